; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 41:
;     invariant abs(tc - cos_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(tc - cos_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const product!2 Real) ; D.step^2
(declare-const D.step!3 Real)
(declare-const x!4 Real)
(declare-const inverse!5 Real) ; inverse((2*n + 1))
(declare-const inverse!6 Real) ; inverse((n + 1))
(declare-const inverse!7 Real) ; inverse((D.step - 1))
(declare-const product!8 Real) ; x^2
(declare-const product!9 Real) ; D.step*x^2
(declare-const product!10 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const product!11 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1))
(declare-const product!12 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1))*inverse((n + 1))
(declare-const D.step!13 Real)
(declare-const x!14 Real)
(declare-const inverse!15 Real) ; inverse((n + 1))
(declare-const product!16 Real) ; D.step*abs(x)
(declare-const product!17 Real) ; D.step*inverse((n + 1))*abs(x)
(declare-const D.step!18 Real)
(declare-const product!19 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!20 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(define-fun abs!21 () Real (let ((a (+ (- product!19) round_nearest!20))) (ite (>= a 0.0) a (- a))))
(declare-const product!22 Real) ; D.step*(-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)),...
(declare-const product!23 Real) ; D.step*abs((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + ...
(declare-const product!24 Real) ; x*inverse((n + 1))
(declare-const round_nearest!25 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!26 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!27 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(define-fun abs!28 () Real (let ((a (+ (- product!26) round_nearest!27))) (ite (>= a 0.0) a (- a))))
(declare-const product!29 Real) ; (-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step...
(declare-const product!30 Real) ; (-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))*abs((-tc*round_nearest(x*inverse((...
(declare-const D.step!31 Real)
(declare-const product!32 Real) ; x*inverse((n + 1))
(declare-const round_nearest!33 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!34 Real) ; (-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step...
(declare-const product!35 Real) ; D.step*(-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)),...
(declare-const product!36 Real) ; D.step*abs((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + ...
(declare-const product!37 Real) ; (-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))*abs((-tc*round_nearest(x*inverse((...
(declare-const product!38 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!39 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(declare-const D.step!40 Real)
(declare-const product!41 Real) ; D.step^2
(declare-const D.step!42 Real)
(declare-const x!43 Real)
(declare-const cos_term!44 Real) ; cos_term(x, n)
(declare-const inverse!45 Real) ; inverse((2*n + 1))
(declare-const product!46 Real) ; D.step*abs(cos_term(x, n))
(define-fun part!47 () Bool (> (let ((a cos_term!44)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)))
(declare-const product!48 Real) ; D.step*abs(cos_term(x, n))*abs(x)
(declare-const product!49 Real) ; D.step*abs(cos_term(x, n))*inverse((2*n + 1))*abs(x)
(declare-const D.step!50 Real)
(declare-const x!51 Real)
(declare-const cos_term!52 Real) ; cos_term(x, n)
(declare-const inverse!53 Real) ; inverse((n + 1))
(declare-const product!54 Real) ; D.step*abs(cos_term(x, n))
(define-fun part!55 () Bool (> (let ((a cos_term!52)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)))
(declare-const product!56 Real) ; D.step*abs(cos_term(x, n))*abs(x)
(declare-const product!57 Real) ; D.step*abs(cos_term(x, n))*inverse((n + 1))*abs(x)
(declare-const cos_term!58 Real) ; cos_term(x, n)
(declare-const product!59 Real) ; x*inverse((2*n + 1))
(declare-const round_nearest!60 Real) ; round_nearest(x*inverse((2*n + 1)), D.step)
(define-fun abs!61 () Real (let ((a (+ (- product!59) round_nearest!60))) (ite (>= a 0.0) a (- a))))
(declare-const product!62 Real) ; abs(cos_term(x, n))*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step)))
(declare-const D.step!63 Real)
(declare-const x!64 Real)
(declare-const product!65 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!66 Real)
(declare-const cos_term!67 Real) ; cos_term(x, n)
(declare-const inverse!68 Real) ; inverse((2*n + 1))
(declare-const product!69 Real) ; D.step*inverse((2*n + 1))
(declare-const product!70 Real) ; D.step*inverse((2*n + 1))*abs(x)
(declare-const product!71 Real) ; D.step*inverse((2*n + 1))*abs((tc - cos_term(x, n)))*abs(x)
(declare-const product!72 Real) ; D.step^2*inverse((D.step - 1))*inverse((2*n + 1))*abs(x)
(declare-const D.step!73 Real)
(declare-const x!74 Real)
(declare-const product!75 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!76 Real)
(declare-const cos_term!77 Real) ; cos_term(x, n)
(declare-const inverse!78 Real) ; inverse((n + 1))
(declare-const product!79 Real) ; D.step*inverse((n + 1))
(declare-const product!80 Real) ; D.step*inverse((n + 1))*abs(x)
(declare-const product!81 Real) ; D.step*inverse((n + 1))*abs((tc - cos_term(x, n)))*abs(x)
(declare-const product!82 Real) ; D.step^2*inverse((D.step - 1))*inverse((n + 1))*abs(x)
(declare-const D.step!83 Real)
(declare-const product!84 Real) ; x*inverse((2*n + 1))
(declare-const round_nearest!85 Real) ; round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const tc!86 Real)
(declare-const cos_term!87 Real) ; cos_term(x, n)
(define-fun abs!88 () Real (let ((a (+ tc!86 (- cos_term!87)))) (ite (>= a 0.0) a (- a))))
(declare-const product!89 Real) ; D.step*abs((tc - cos_term(x, n)))
(declare-const product!90 Real) ; D.step*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step)))*abs((tc - cos_term(x, n)))
(declare-const product!91 Real) ; D.step^2*abs((tc - cos_term(x, n)))
(declare-const D.step!92 Real)
(declare-const x!93 Real)
(declare-const inverse!94 Real) ; inverse((2*n + 1))
(declare-const inverse!95 Real) ; inverse((D.step - 1))
(declare-const product!96 Real) ; x^2
(declare-const product!97 Real) ; D.step*x^2
(declare-const product!98 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const product!99 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1))
(declare-const D.step!100 Real)
(declare-const x!101 Real)
(declare-const product!102 Real) ; D.step*abs(x)
(declare-const D.step!103 Real)
(declare-const x!104 Real)
(declare-const cos_term!105 Real) ; cos_term(x, n)
(declare-const product!106 Real) ; D.step*abs(x)
(declare-const product!107 Real) ; D.step*abs(cos_term(x, n))*abs(x)
(assert (or
; (D.step - 2*D.step^2) >= 0
(and (>= (- D.step!1) (- (/ 1.0 2.0))) (> D.step!1 0.0) (or (> D.step!1 (/ 1.0 2.0)) (> (- D.step!1) 0.0) (>= (+ D.step!1 (* (- 2.0) product!2)) 0.0)) (> (+ (- D.step!1) (* 2.0 product!2)) 0.0))
; (2*D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1))*inverse((n + 1)) - D.step*x^2*inverse((D.step - 1))*inv...
(and (>= (- D.step!3) (- (/ 1.0 2.0))) (> D.step!3 0.0) (>= x!4 (- 1.0)) (>= (- x!4) (- 1.0)) (> inverse!5 0.0) (> inverse!6 0.0) (>= inverse!7 (- 2.0)) (>= (- inverse!7) 1.0) (>= (- inverse!5) (- (/ 1.0 3.0))) (>= (- inverse!6) (- (/ 1.0 2.0))) (or (> (- x!4) 1.0) (>= (+ (* 2.0 x!4) product!8) (- 1.0))) (or (> (- x!4) 1.0) (> x!4 1.0) (>= (- product!8) (- 1.0))) (or (> x!4 1.0) (>= (+ (* (- 2.0) x!4) product!8) (- 1.0))) (>= product!8 0.0) (or (> (- D.step!3) 0.0) (> (- product!8) 0.0) (>= product!9 0.0)) (or (> (- D.step!3) 0.0) (> product!8 1.0) (>= (+ D.step!3 (- product!9)) 0.0)) (or (> D.step!3 (/ 1.0 2.0)) (> (- product!8) 0.0) (>= (+ product!8 (* (- 2.0) product!9)) 0.0)) (or (> D.step!3 (/ 1.0 2.0)) (> product!8 1.0) (>= (+ (* (- 2.0) D.step!3) (- product!8) (* 2.0 product!9)) (- 1.0))) (or (> (- inverse!7) 2.0) (>= (+ product!10 (* 2.0 product!9)) 0.0) (> (- product!9) 0.0)) (or (> inverse!7 (- 1.0)) (> (- product!9) 0.0) (>= (+ (- product!10) (- product!9)) 0.0)) (or (> (- inverse!7) 2.0) (>= (+ inverse!7 (* (- 2.0) product!10) (* (- 4.0) product!9)) (- 2.0)) (> product!9 (/ 1.0 2.0))) (or (> inverse!7 (- 1.0)) (> product!9 (/ 1.0 2.0)) (>= (+ (- inverse!7) (* 2.0 product!10) (* 2.0 product!9)) 1.0)) (or (> (- inverse!5) 0.0) (>= (+ inverse!5 product!11) 0.0) (> (- product!10) 1.0)) (or (> inverse!5 (/ 1.0 3.0)) (> (- product!10) 1.0) (>= (+ (* (- 3.0) inverse!5) (* (- 3.0) product!11) product!10) (- 1.0))) (or (> (- inverse!5) 0.0) (>= (- product!11) 0.0) (> product!10 0.0)) (or (> inverse!5 (/ 1.0 3.0)) (> product!10 0.0) (>= (+ (* 3.0 product!11) (- product!10)) 0.0)) (or (> inverse!6 (/ 1.0 2.0)) (>= (+ (* 2.0 product!12) (- product!11)) 0.0) (> product!11 0.0)) (> (+ (* (- 2.0) product!12) product!11) 0.0))
; (-2*D.step*inverse((n + 1))*abs(x) + D.step*abs(x)) >= 0
(and (>= (- D.step!13) (- (/ 1.0 2.0))) (> D.step!13 0.0) (>= x!14 (- 1.0)) (>= (- x!14) (- 1.0)) (> inverse!15 0.0) (>= (- inverse!15) (- (/ 1.0 2.0))) (or (> (- D.step!13) 0.0) (> (- (let ((a x!14)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!16 0.0)) (or (> (- D.step!13) 0.0) (> (let ((a x!14)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!13 (- product!16)) 0.0)) (or (> D.step!13 (/ 1.0 2.0)) (> (- (let ((a x!14)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!14)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!16)) 0.0)) (or (> D.step!13 (/ 1.0 2.0)) (> (let ((a x!14)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) D.step!13) (- (let ((a x!14)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!16)) (- 1.0))) (or (> inverse!15 (/ 1.0 2.0)) (>= (+ (* (- 2.0) product!17) product!16) 0.0) (> (- product!16) 0.0)) (> (+ (* 2.0 product!17) (- product!16)) 0.0))
; ((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.ste...
(and (>= (- D.step!18) (- (/ 1.0 2.0))) (> D.step!18 0.0) (or (> D.step!18 (/ 1.0 2.0)) (>= (+ (+ (- product!19) round_nearest!20) abs!21 (* (- 2.0) product!22) (* (- 2.0) product!23)) 0.0) (> (+ (- (+ (- product!19) round_nearest!20)) (- abs!21)) 0.0)) (> (+ (- (+ (- product!19) round_nearest!20)) (- abs!21) (* 2.0 product!22) (* 2.0 product!23)) 0.0))
; ((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.ste...
(and (>= (+ (* (- (/ 1.0 2.0)) product!24) round_nearest!25) (- (/ 1.0 4.0))) (>= (- (+ (* (- (/ 1.0 2.0)) product!24) round_nearest!25)) (- (/ 1.0 4.0))) (or (> (+ (* (- (/ 1.0 2.0)) product!24) round_nearest!25) (/ 1.0 4.0)) (> (+ (- (+ (- product!26) round_nearest!27)) (- abs!28)) 0.0) (>= (+ (+ (- product!26) round_nearest!27) (* (- 4.0) product!29) abs!28 (* (- 4.0) product!30)) 0.0)) (> (+ (- (+ (- product!26) round_nearest!27)) (* 4.0 product!29) (- abs!28) (* 4.0 product!30)) 0.0))
; (-2*(-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D....
(and (>= (+ D.step!31 (- product!32) (* 2.0 round_nearest!33)) 0.0) (or (>= (+ (* (- 2.0) product!34) (- product!35) product!36 (* 2.0 product!37)) 0.0) (> (+ (+ (- product!38) round_nearest!39) (- (let ((a (+ (- product!38) round_nearest!39))) (ite (>= a 0.0) a (- a))))) 0.0) (> (+ (- D.step!31) (* (- 2.0) (+ (* (- (/ 1.0 2.0)) product!32) round_nearest!33))) 0.0)) (> (+ (* 2.0 product!34) product!35 (- product!36) (* (- 2.0) product!37)) 0.0))
; D.step^2 > 0
(and (>= (- D.step!40) (- (/ 1.0 2.0))) (> D.step!40 0.0) (or (> D.step!40 (/ 1.0 2.0)) (> (- D.step!40) 0.0) (>= (+ D.step!40 (* (- 2.0) product!41)) 0.0)) (or (> (- D.step!40) 0.0) (>= product!41 0.0)) (or (> D.step!40 (/ 1.0 2.0)) (>= (+ (- D.step!40) product!41) (- (/ 1.0 4.0)))) (or (>= (- D.step!40) 0.0) (> product!41 0.0)) (>= (- product!41) 0.0))
; (-3*D.step*abs(cos_term(x, n))*inverse((2*n + 1))*abs(x) + D.step*abs(cos_term(x, n))*abs(x)) >= 0
(and (>= (- D.step!42) (- (/ 1.0 2.0))) (> D.step!42 0.0) (>= x!43 (- 1.0)) (>= (- x!43) (- 1.0)) (>= (- (let ((a cos_term!44)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (> inverse!45 0.0) (>= (- inverse!45) (- (/ 1.0 3.0))) (>= (let ((a cos_term!44)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- D.step!42) 0.0) (> (- (let ((a cos_term!44)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!46 0.0)) (or part!47 (> (- D.step!42) 0.0) (>= (+ D.step!42 (* (- 2.0) product!46)) 0.0)) (or (> D.step!42 (/ 1.0 2.0)) (> (- (let ((a cos_term!44)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a cos_term!44)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!46)) 0.0)) (or (> D.step!42 (/ 1.0 2.0)) part!47 (>= (+ (- D.step!42) (- (let ((a cos_term!44)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!46)) (- (/ 1.0 2.0)))) (or (> (- (let ((a x!43)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!48 0.0) (> (- product!46) 0.0)) (or (> (let ((a x!43)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!46) 0.0) (>= (+ product!46 (- product!48)) 0.0)) (or (> (- (let ((a x!43)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!43)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!48)) 0.0) (> product!46 (/ 1.0 4.0))) (or (> (let ((a x!43)) (ite (>= a 0.0) a (- a))) 1.0) (> product!46 (/ 1.0 4.0)) (>= (+ (- (let ((a x!43)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) product!46) (* 4.0 product!48)) (- 1.0))) (or (> inverse!45 (/ 1.0 3.0)) (>= (+ (* (- 3.0) product!49) product!48) 0.0) (> (- product!48) 0.0)) (> (+ (* 3.0 product!49) (- product!48)) 0.0))
; (-2*D.step*abs(cos_term(x, n))*inverse((n + 1))*abs(x) + D.step*abs(cos_term(x, n))*abs(x)) >= 0
(and (>= (- D.step!50) (- (/ 1.0 2.0))) (> D.step!50 0.0) (>= x!51 (- 1.0)) (>= (- x!51) (- 1.0)) (>= (- (let ((a cos_term!52)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (> inverse!53 0.0) (>= (- inverse!53) (- (/ 1.0 2.0))) (>= (let ((a cos_term!52)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- D.step!50) 0.0) (> (- (let ((a cos_term!52)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!54 0.0)) (or part!55 (> (- D.step!50) 0.0) (>= (+ D.step!50 (* (- 2.0) product!54)) 0.0)) (or (> D.step!50 (/ 1.0 2.0)) (> (- (let ((a cos_term!52)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a cos_term!52)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!54)) 0.0)) (or (> D.step!50 (/ 1.0 2.0)) part!55 (>= (+ (- D.step!50) (- (let ((a cos_term!52)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!54)) (- (/ 1.0 2.0)))) (or (> (- (let ((a x!51)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!56 0.0) (> (- product!54) 0.0)) (or (> (let ((a x!51)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!54) 0.0) (>= (+ product!54 (- product!56)) 0.0)) (or (> (- (let ((a x!51)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!51)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!56)) 0.0) (> product!54 (/ 1.0 4.0))) (or (> (let ((a x!51)) (ite (>= a 0.0) a (- a))) 1.0) (> product!54 (/ 1.0 4.0)) (>= (+ (- (let ((a x!51)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) product!54) (* 4.0 product!56)) (- 1.0))) (or (> inverse!53 (/ 1.0 2.0)) (> (- product!56) 0.0) (>= (+ (* (- 2.0) product!57) product!56) 0.0)) (> (+ (* 2.0 product!57) (- product!56)) 0.0))
; (abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step))) - 2*abs(cos_term(x, n))*abs((-x*in...
(and (>= (- (let ((a cos_term!58)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (>= (+ (- product!59) round_nearest!60) (- (/ 1.0 4.0))) (>= (- (+ (- product!59) round_nearest!60)) (- (/ 1.0 4.0))) (or (> (let ((a cos_term!58)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)) (> (- abs!61) 0.0) (>= (+ abs!61 (* (- 2.0) product!62)) 0.0)) (> (+ (- abs!61) (* 2.0 product!62)) 0.0))
; (-2*D.step*inverse((2*n + 1))*abs((tc - cos_term(x, n)))*abs(x) - 3*D.step^2*inverse((D.step - 1))*inverse((2*...
(and (>= (- D.step!63) (- (/ 1.0 2.0))) (> D.step!63 0.0) (>= x!64 (- 1.0)) (>= (- x!64) (- 1.0)) (>= (+ (* (- 3.0) product!65) (* (- 2.0) (let ((a (+ (- tc!66) cos_term!67))) (ite (>= a 0.0) a (- a))))) 0.0) (> inverse!68 0.0) (>= (- inverse!68) (- (/ 1.0 3.0))) (or (> (- inverse!68) 0.0) (> (- D.step!63) 0.0) (>= product!69 0.0)) (or (> (- D.step!63) 0.0) (> inverse!68 (/ 1.0 3.0)) (>= (+ D.step!63 (* (- 3.0) product!69)) 0.0)) (or (> D.step!63 (/ 1.0 2.0)) (> (- inverse!68) 0.0) (>= (+ inverse!68 (* (- 2.0) product!69)) 0.0)) (or (> D.step!63 (/ 1.0 2.0)) (> inverse!68 (/ 1.0 3.0)) (>= (+ (* (- 2.0) D.step!63) (* (- 3.0) inverse!68) (* 6.0 product!69)) (- 1.0))) (or (>= (- D.step!63) 0.0) (>= (- inverse!68) 0.0) (> product!69 0.0)) (or (> (- (let ((a x!64)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!70 0.0) (> (- product!69) 0.0)) (or (> (let ((a x!64)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!69) 0.0) (>= (+ (- product!70) product!69) 0.0)) (or (> (- (let ((a x!64)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!64)) (ite (>= a 0.0) a (- a))) (* (- 6.0) product!70)) 0.0) (> product!69 (/ 1.0 6.0))) (or (> (let ((a x!64)) (ite (>= a 0.0) a (- a))) 1.0) (> product!69 (/ 1.0 6.0)) (>= (+ (- (let ((a x!64)) (ite (>= a 0.0) a (- a)))) (* 6.0 product!70) (* (- 6.0) product!69)) (- 1.0))) (or (>= (+ (* (- 2.0) product!71) (* (- 3.0) product!72)) 0.0) (> (- product!70) 0.0) (> (+ (* 3.0 product!65) (* 2.0 (let ((a (+ tc!66 (- cos_term!67)))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!71) (* 3.0 product!72)) 0.0))
; (-2*D.step*inverse((n + 1))*abs((tc - cos_term(x, n)))*abs(x) - 3*D.step^2*inverse((D.step - 1))*inverse((n + ...
(and (>= (- D.step!73) (- (/ 1.0 2.0))) (> D.step!73 0.0) (>= x!74 (- 1.0)) (>= (- x!74) (- 1.0)) (>= (+ (* (- 3.0) product!75) (* (- 2.0) (let ((a (+ (- tc!76) cos_term!77))) (ite (>= a 0.0) a (- a))))) 0.0) (> inverse!78 0.0) (>= (- inverse!78) (- (/ 1.0 2.0))) (or (> (- inverse!78) 0.0) (> (- D.step!73) 0.0) (>= product!79 0.0)) (or (> (- D.step!73) 0.0) (> inverse!78 (/ 1.0 2.0)) (>= (+ D.step!73 (* (- 2.0) product!79)) 0.0)) (or (> D.step!73 (/ 1.0 2.0)) (> (- inverse!78) 0.0) (>= (+ inverse!78 (* (- 2.0) product!79)) 0.0)) (or (> D.step!73 (/ 1.0 2.0)) (> inverse!78 (/ 1.0 2.0)) (>= (+ (- D.step!73) (- inverse!78) (* 2.0 product!79)) (- (/ 1.0 2.0)))) (or (>= (- D.step!73) 0.0) (>= (- inverse!78) 0.0) (> product!79 0.0)) (or (> (- (let ((a x!74)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!80 0.0) (> (- product!79) 0.0)) (or (> (let ((a x!74)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!79) 0.0) (>= (+ (- product!80) product!79) 0.0)) (or (> (- (let ((a x!74)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!74)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!80)) 0.0) (> product!79 (/ 1.0 4.0))) (or (> (let ((a x!74)) (ite (>= a 0.0) a (- a))) 1.0) (> product!79 (/ 1.0 4.0)) (>= (+ (- (let ((a x!74)) (ite (>= a 0.0) a (- a)))) (* 4.0 product!80) (* (- 4.0) product!79)) (- 1.0))) (or (> (+ (* 3.0 product!75) (* 2.0 (let ((a (+ tc!76 (- cos_term!77)))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!81) (* (- 3.0) product!82)) 0.0) (> (- product!80) 0.0)) (> (+ (* 2.0 product!81) (* 3.0 product!82)) 0.0))
; (-2*D.step*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step)))*abs((tc - cos_term(x, n)...
(and (>= (- D.step!83) (- (/ 1.0 2.0))) (> D.step!83 0.0) (>= (+ D.step!83 (* (- 2.0) product!84) (* 2.0 round_nearest!85)) 0.0) (>= (+ D.step!83 (* 2.0 product!84) (* (- 2.0) round_nearest!85)) 0.0) (>= (+ tc!86 (- cos_term!87)) (- (/ 3.0 2.0))) (>= (- (+ tc!86 (- cos_term!87))) (- (/ 3.0 2.0))) (or (> (- D.step!83) 0.0) (> (- abs!88) 0.0) (>= product!89 0.0)) (or (> (- D.step!83) 0.0) (> abs!88 (/ 3.0 2.0)) (>= (+ (* 3.0 D.step!83) (* (- 2.0) product!89)) 0.0)) (or (> D.step!83 (/ 1.0 2.0)) (> (- abs!88) 0.0) (>= (+ abs!88 (* (- 2.0) product!89)) 0.0)) (or (> D.step!83 (/ 1.0 2.0)) (> abs!88 (/ 3.0 2.0)) (>= (+ (* (- 3.0) D.step!83) (- abs!88) (* 2.0 product!89)) (- (/ 3.0 2.0)))) (or (> (+ (- D.step!83) (* 2.0 (let ((a (+ (- product!84) round_nearest!85))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!90) product!91) 0.0) (> (- product!89) 0.0)) (> (+ (* 2.0 product!90) (- product!91)) 0.0))
; (3*D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1)) - D.step*x^2*inverse((D.step - 1))) >= 0
(and (>= (- D.step!92) (- (/ 1.0 2.0))) (> D.step!92 0.0) (>= x!93 (- 1.0)) (>= (- x!93) (- 1.0)) (> inverse!94 0.0) (>= inverse!95 (- 2.0)) (>= (- inverse!95) 1.0) (>= (- inverse!94) (- (/ 1.0 3.0))) (or (> (- x!93) 1.0) (>= (+ (* 2.0 x!93) product!96) (- 1.0))) (or (> (- x!93) 1.0) (> x!93 1.0) (>= (- product!96) (- 1.0))) (or (> x!93 1.0) (>= (+ (* (- 2.0) x!93) product!96) (- 1.0))) (>= product!96 0.0) (or (> (- D.step!92) 0.0) (> (- product!96) 0.0) (>= product!97 0.0)) (or (> (- D.step!92) 0.0) (> product!96 1.0) (>= (+ D.step!92 (- product!97)) 0.0)) (or (> D.step!92 (/ 1.0 2.0)) (> (- product!96) 0.0) (>= (+ product!96 (* (- 2.0) product!97)) 0.0)) (or (> D.step!92 (/ 1.0 2.0)) (> product!96 1.0) (>= (+ (* (- 2.0) D.step!92) (- product!96) (* 2.0 product!97)) (- 1.0))) (or (> (- inverse!95) 2.0) (>= (+ product!98 (* 2.0 product!97)) 0.0) (> (- product!97) 0.0)) (or (> inverse!95 (- 1.0)) (> (- product!97) 0.0) (>= (+ (- product!98) (- product!97)) 0.0)) (or (> (- inverse!95) 2.0) (>= (+ inverse!95 (* (- 2.0) product!98) (* (- 4.0) product!97)) (- 2.0)) (> product!97 (/ 1.0 2.0))) (or (> inverse!95 (- 1.0)) (> product!97 (/ 1.0 2.0)) (>= (+ (- inverse!95) (* 2.0 product!98) (* 2.0 product!97)) 1.0)) (or (> inverse!94 (/ 1.0 3.0)) (> product!98 0.0) (>= (+ (* 3.0 product!99) (- product!98)) 0.0)) (> (+ (* (- 3.0) product!99) product!98) 0.0))
; (D.step - D.step*abs(x)) >= 0
(and (>= (- D.step!100) (- (/ 1.0 2.0))) (> D.step!100 0.0) (>= x!101 (- 1.0)) (>= (- x!101) (- 1.0)) (or (> (- D.step!100) 0.0) (> (let ((a x!101)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!100 (- product!102)) 0.0)) (> (+ (- D.step!100) product!102) 0.0))
; (D.step*abs(x) - 2*D.step*abs(cos_term(x, n))*abs(x)) >= 0
(and (>= (- D.step!103) (- (/ 1.0 2.0))) (> D.step!103 0.0) (>= x!104 (- 1.0)) (>= (- x!104) (- 1.0)) (>= (- (let ((a cos_term!105)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (or (> (- D.step!103) 0.0) (> (- (let ((a x!104)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!106 0.0)) (or (> (- D.step!103) 0.0) (> (let ((a x!104)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!103 (- product!106)) 0.0)) (or (> D.step!103 (/ 1.0 2.0)) (> (- (let ((a x!104)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!104)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!106)) 0.0)) (or (> D.step!103 (/ 1.0 2.0)) (> (let ((a x!104)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) D.step!103) (- (let ((a x!104)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!106)) (- 1.0))) (or (> (let ((a cos_term!105)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)) (> (- product!106) 0.0) (>= (+ product!106 (* (- 2.0) product!107)) 0.0)) (> (+ (- product!106) (* 2.0 product!107)) 0.0))
false))
(check-sat)
