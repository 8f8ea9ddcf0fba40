; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 41:
;     invariant abs(tc - cos_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(tc - cos_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const x!1 Real)
(declare-const D.step!2 Real)
(declare-const product!3 Real) ; x*inverse((2*n + 1))
(declare-const round_nearest!4 Real) ; round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const inverse!5 Real) ; inverse((n + 1))
(declare-const part!6 Real)
(declare-const product!7 Real) ; inverse((n + 1))*abs(part)
(declare-const product!8 Real) ; inverse((n + 1))*abs(x)*abs(part)
(declare-const product!9 Real) ; inverse((n + 1))*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step)))*abs(x)*abs(part)
(declare-const product!10 Real) ; D.step*inverse((n + 1))*abs(x)*abs(part)
(declare-const D.step!11 Real)
(declare-const product!12 Real) ; x*inverse((n + 1))
(declare-const round_nearest!13 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const part!14 Real)
(declare-const part!15 Real)
(declare-const product!16 Real) ; abs(part)*abs(part)
(declare-const product!17 Real) ; abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs(part)*abs(part)
(declare-const product!18 Real) ; D.step*abs(part)*abs(part)
(declare-const D.step!19 Real)
(declare-const product!20 Real) ; D.step^2
(declare-const D.step!21 Real)
(declare-const x!22 Real)
(declare-const inverse!23 Real) ; inverse((2*n + 1))
(declare-const inverse!24 Real) ; inverse((n + 1))
(declare-const inverse!25 Real) ; inverse((D.step - 1))
(declare-const product!26 Real) ; x^2
(declare-const product!27 Real) ; D.step*x^2
(declare-const product!28 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const product!29 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1))
(declare-const product!30 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1))*inverse((n + 1))
(declare-const D.step!31 Real)
(declare-const x!32 Real)
(declare-const inverse!33 Real) ; inverse((n + 1))
(declare-const product!34 Real) ; D.step*abs(x)
(declare-const product!35 Real) ; D.step*inverse((n + 1))*abs(x)
(declare-const D.step!36 Real)
(declare-const product!37 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!38 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(define-fun abs!39 () Real (let ((a (+ (- product!37) round_nearest!38))) (ite (>= a 0.0) a (- a))))
(declare-const product!40 Real) ; D.step*(-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)),...
(declare-const product!41 Real) ; D.step*abs((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + ...
(declare-const part!42 Real)
(declare-const product!43 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!44 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(define-fun abs!45 () Real (let ((a (+ (- product!43) round_nearest!44))) (ite (>= a 0.0) a (- a))))
(declare-const product!46 Real) ; (-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step...
(declare-const product!47 Real) ; abs((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D....
(declare-const D.step!48 Real)
(declare-const product!49 Real) ; x*inverse((n + 1))
(declare-const round_nearest!50 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!51 Real) ; (-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step...
(declare-const product!52 Real) ; D.step*(-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)),...
(declare-const product!53 Real) ; D.step*abs((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + ...
(declare-const product!54 Real) ; (-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))*abs((-tc*round_nearest(x*inverse((...
(declare-const product!55 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!56 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(declare-const D.step!57 Real)
(declare-const product!58 Real) ; D.step^2
(declare-const D.step!59 Real)
(declare-const x!60 Real)
(declare-const cos_term!61 Real) ; cos_term(x, n)
(declare-const inverse!62 Real) ; inverse((2*n + 1))
(declare-const product!63 Real) ; D.step*abs(cos_term(x, n))
(define-fun part!64 () Bool (> (let ((a cos_term!61)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)))
(declare-const product!65 Real) ; D.step*abs(cos_term(x, n))*abs(x)
(declare-const product!66 Real) ; D.step*abs(cos_term(x, n))*inverse((2*n + 1))*abs(x)
(declare-const D.step!67 Real)
(declare-const x!68 Real)
(declare-const cos_term!69 Real) ; cos_term(x, n)
(declare-const inverse!70 Real) ; inverse((n + 1))
(declare-const product!71 Real) ; D.step*abs(cos_term(x, n))
(define-fun part!72 () Bool (> (let ((a cos_term!69)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)))
(declare-const product!73 Real) ; D.step*abs(cos_term(x, n))*abs(x)
(declare-const product!74 Real) ; D.step*abs(cos_term(x, n))*inverse((n + 1))*abs(x)
(declare-const cos_term!75 Real) ; cos_term(x, n)
(declare-const part!76 Real)
(declare-const product!77 Real) ; abs(cos_term(x, n))*abs(part)
(declare-const D.step!78 Real)
(declare-const x!79 Real)
(declare-const product!80 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!81 Real)
(declare-const cos_term!82 Real) ; cos_term(x, n)
(declare-const inverse!83 Real) ; inverse((2*n + 1))
(declare-const product!84 Real) ; D.step*inverse((2*n + 1))
(declare-const product!85 Real) ; D.step*inverse((2*n + 1))*abs(x)
(declare-const product!86 Real) ; D.step*inverse((2*n + 1))*abs((tc - cos_term(x, n)))*abs(x)
(declare-const product!87 Real) ; D.step^2*inverse((D.step - 1))*inverse((2*n + 1))*abs(x)
(declare-const D.step!88 Real)
(declare-const x!89 Real)
(declare-const product!90 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!91 Real)
(declare-const cos_term!92 Real) ; cos_term(x, n)
(declare-const inverse!93 Real) ; inverse((n + 1))
(declare-const product!94 Real) ; D.step*inverse((n + 1))
(declare-const product!95 Real) ; D.step*inverse((n + 1))*abs(x)
(declare-const product!96 Real) ; D.step*inverse((n + 1))*abs((tc - cos_term(x, n)))*abs(x)
(declare-const product!97 Real) ; D.step^2*inverse((D.step - 1))*inverse((n + 1))*abs(x)
(assert (or
; (-2*inverse((n + 1))*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step)))*abs((tc - cos_...
(and (>= x!1 (- 1.0)) (>= (- x!1) (- 1.0)) (>= (+ D.step!2 (* (- 2.0) product!3) (* 2.0 round_nearest!4)) 0.0) (>= (+ D.step!2 (* 2.0 product!3) (* (- 2.0) round_nearest!4)) 0.0) (> inverse!5 0.0) (>= (- inverse!5) (- (/ 1.0 2.0))) (>= part!6 (- (/ 3.0 2.0))) (>= (- part!6) (- (/ 3.0 2.0))) (or (> (- inverse!5) 0.0) (> (- (let ((a part!6)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!7 0.0)) (or (> (- inverse!5) 0.0) (> (let ((a part!6)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* 3.0 inverse!5) (* (- 2.0) product!7)) 0.0)) (or (> inverse!5 (/ 1.0 2.0)) (> (- (let ((a part!6)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a part!6)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!7)) 0.0)) (or (> inverse!5 (/ 1.0 2.0)) (> (let ((a part!6)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* (- 3.0) inverse!5) (- (let ((a part!6)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!7)) (- (/ 3.0 2.0)))) (or (> (- (let ((a x!1)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!8 0.0) (> (- product!7) 0.0)) (or (> (let ((a x!1)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!7) 0.0) (>= (+ product!7 (- product!8)) 0.0)) (or (> (- (let ((a x!1)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (* 3.0 (let ((a x!1)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) product!8)) 0.0) (> product!7 (/ 3.0 4.0))) (or (> (let ((a x!1)) (ite (>= a 0.0) a (- a))) 1.0) (> product!7 (/ 3.0 4.0)) (>= (+ (* (- 3.0) (let ((a x!1)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) product!7) (* 4.0 product!8)) (- 3.0))) (or (> (+ (- D.step!2) (* 2.0 (let ((a (+ (- product!3) round_nearest!4))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!9) product!10) 0.0) (> (- product!8) 0.0)) (> (+ (* 2.0 product!9) (- product!10)) 0.0))
; (-2*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((-x*inverse((2*n + 1)...
(and (>= (+ D.step!11 (- product!12) (* 2.0 round_nearest!13)) 0.0) (>= (+ D.step!11 product!12 (* (- 2.0) round_nearest!13)) 0.0) (>= part!14 (- (/ 3.0 2.0))) (>= (- part!14) (- (/ 3.0 2.0))) (>= part!15 (- (/ 1.0 4.0))) (>= (- part!15) (- (/ 1.0 4.0))) (or (> (- (let ((a part!15)) (ite (>= a 0.0) a (- a)))) 0.0) (> (- (let ((a part!14)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!16 0.0)) (or (> (- (let ((a part!15)) (ite (>= a 0.0) a (- a)))) 0.0) (> (let ((a part!14)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* 3.0 (let ((a part!15)) (ite (>= a 0.0) a (- a)))) (* (- 2.0) product!16)) 0.0)) (or (> (- (let ((a part!14)) (ite (>= a 0.0) a (- a)))) 0.0) (> (let ((a part!15)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (>= (+ (let ((a part!14)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!16)) 0.0)) (or (> (let ((a part!14)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (> (let ((a part!15)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (>= (+ (* (- 6.0) (let ((a part!15)) (ite (>= a 0.0) a (- a)))) (- (let ((a part!14)) (ite (>= a 0.0) a (- a)))) (* 4.0 product!16)) (- (/ 3.0 2.0)))) (or (> (+ (- D.step!11) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!12) round_nearest!13))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!17) product!18) 0.0) (> (- product!16) 0.0)) (> (+ (* 2.0 product!17) (- product!18)) 0.0))
; (D.step - 2*D.step^2) >= 0
(and (>= (- D.step!19) (- (/ 1.0 2.0))) (> D.step!19 0.0) (or (> D.step!19 (/ 1.0 2.0)) (> (- D.step!19) 0.0) (>= (+ D.step!19 (* (- 2.0) product!20)) 0.0)) (> (+ (- D.step!19) (* 2.0 product!20)) 0.0))
; (2*D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1))*inverse((n + 1)) - D.step*x^2*inverse((D.step - 1))*inv...
(and (>= (- D.step!21) (- (/ 1.0 2.0))) (> D.step!21 0.0) (>= x!22 (- 1.0)) (>= (- x!22) (- 1.0)) (> inverse!23 0.0) (> inverse!24 0.0) (>= inverse!25 (- 2.0)) (>= (- inverse!25) 1.0) (>= (- inverse!23) (- (/ 1.0 3.0))) (>= (- inverse!24) (- (/ 1.0 2.0))) (or (> (- x!22) 1.0) (>= (+ (* 2.0 x!22) product!26) (- 1.0))) (or (> (- x!22) 1.0) (> x!22 1.0) (>= (- product!26) (- 1.0))) (or (> x!22 1.0) (>= (+ (* (- 2.0) x!22) product!26) (- 1.0))) (>= product!26 0.0) (or (> (- D.step!21) 0.0) (> (- product!26) 0.0) (>= product!27 0.0)) (or (> (- D.step!21) 0.0) (> product!26 1.0) (>= (+ D.step!21 (- product!27)) 0.0)) (or (> D.step!21 (/ 1.0 2.0)) (> (- product!26) 0.0) (>= (+ product!26 (* (- 2.0) product!27)) 0.0)) (or (> D.step!21 (/ 1.0 2.0)) (> product!26 1.0) (>= (+ (* (- 2.0) D.step!21) (- product!26) (* 2.0 product!27)) (- 1.0))) (or (> (- inverse!25) 2.0) (>= (+ product!28 (* 2.0 product!27)) 0.0) (> (- product!27) 0.0)) (or (> inverse!25 (- 1.0)) (> (- product!27) 0.0) (>= (+ (- product!28) (- product!27)) 0.0)) (or (> (- inverse!25) 2.0) (>= (+ inverse!25 (* (- 2.0) product!28) (* (- 4.0) product!27)) (- 2.0)) (> product!27 (/ 1.0 2.0))) (or (> inverse!25 (- 1.0)) (> product!27 (/ 1.0 2.0)) (>= (+ (- inverse!25) (* 2.0 product!28) (* 2.0 product!27)) 1.0)) (or (> (- inverse!23) 0.0) (>= (+ inverse!23 product!29) 0.0) (> (- product!28) 1.0)) (or (> inverse!23 (/ 1.0 3.0)) (> (- product!28) 1.0) (>= (+ (* (- 3.0) inverse!23) (* (- 3.0) product!29) product!28) (- 1.0))) (or (> (- inverse!23) 0.0) (>= (- product!29) 0.0) (> product!28 0.0)) (or (> inverse!23 (/ 1.0 3.0)) (> product!28 0.0) (>= (+ (* 3.0 product!29) (- product!28)) 0.0)) (or (> inverse!24 (/ 1.0 2.0)) (>= (+ (* 2.0 product!30) (- product!29)) 0.0) (> product!29 0.0)) (> (+ (* (- 2.0) product!30) product!29) 0.0))
; (-2*D.step*inverse((n + 1))*abs(x) + D.step*abs(x)) >= 0
(and (>= (- D.step!31) (- (/ 1.0 2.0))) (> D.step!31 0.0) (>= x!32 (- 1.0)) (>= (- x!32) (- 1.0)) (> inverse!33 0.0) (>= (- inverse!33) (- (/ 1.0 2.0))) (or (> (- D.step!31) 0.0) (> (- (let ((a x!32)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!34 0.0)) (or (> (- D.step!31) 0.0) (> (let ((a x!32)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!31 (- product!34)) 0.0)) (or (> D.step!31 (/ 1.0 2.0)) (> (- (let ((a x!32)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!32)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!34)) 0.0)) (or (> D.step!31 (/ 1.0 2.0)) (> (let ((a x!32)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) D.step!31) (- (let ((a x!32)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!34)) (- 1.0))) (or (> inverse!33 (/ 1.0 2.0)) (>= (+ (* (- 2.0) product!35) product!34) 0.0) (> (- product!34) 0.0)) (> (+ (* 2.0 product!35) (- product!34)) 0.0))
; ((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.ste...
(and (>= (- D.step!36) (- (/ 1.0 2.0))) (> D.step!36 0.0) (or (> D.step!36 (/ 1.0 2.0)) (>= (+ (+ (- product!37) round_nearest!38) abs!39 (* (- 2.0) product!40) (* (- 2.0) product!41)) 0.0) (> (+ (- (+ (- product!37) round_nearest!38)) (- abs!39)) 0.0)) (> (+ (- (+ (- product!37) round_nearest!38)) (- abs!39) (* 2.0 product!40) (* 2.0 product!41)) 0.0))
; ((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.ste...
(and (>= part!42 (- (/ 1.0 4.0))) (>= (- part!42) (- (/ 1.0 4.0))) (or (> (+ (- (+ (- product!43) round_nearest!44)) (- abs!45)) 0.0) (> part!42 (/ 1.0 4.0)) (>= (+ (+ (- product!43) round_nearest!44) abs!45 (* (- 4.0) product!46) (* (- 4.0) product!47)) 0.0)) (> (+ (- (+ (- product!43) round_nearest!44)) (- abs!45) (* 4.0 product!46) (* 4.0 product!47)) 0.0))
; (-2*(-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D....
(and (>= (+ D.step!48 (- product!49) (* 2.0 round_nearest!50)) 0.0) (or (>= (+ (* (- 2.0) product!51) (- product!52) product!53 (* 2.0 product!54)) 0.0) (> (+ (+ (- product!55) round_nearest!56) (- (let ((a (+ (- product!55) round_nearest!56))) (ite (>= a 0.0) a (- a))))) 0.0) (> (+ (- D.step!48) (* (- 2.0) (+ (* (- (/ 1.0 2.0)) product!49) round_nearest!50))) 0.0)) (> (+ (* 2.0 product!51) product!52 (- product!53) (* (- 2.0) product!54)) 0.0))
; D.step^2 > 0
(and (>= (- D.step!57) (- (/ 1.0 2.0))) (> D.step!57 0.0) (or (> D.step!57 (/ 1.0 2.0)) (> (- D.step!57) 0.0) (>= (+ D.step!57 (* (- 2.0) product!58)) 0.0)) (or (> (- D.step!57) 0.0) (>= product!58 0.0)) (or (> D.step!57 (/ 1.0 2.0)) (>= (+ (- D.step!57) product!58) (- (/ 1.0 4.0)))) (or (>= (- D.step!57) 0.0) (> product!58 0.0)) (>= (- product!58) 0.0))
; (-3*D.step*abs(cos_term(x, n))*inverse((2*n + 1))*abs(x) + D.step*abs(cos_term(x, n))*abs(x)) >= 0
(and (>= (- D.step!59) (- (/ 1.0 2.0))) (> D.step!59 0.0) (>= x!60 (- 1.0)) (>= (- x!60) (- 1.0)) (>= (- (let ((a cos_term!61)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (> inverse!62 0.0) (>= (- inverse!62) (- (/ 1.0 3.0))) (>= (let ((a cos_term!61)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- D.step!59) 0.0) (> (- (let ((a cos_term!61)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!63 0.0)) (or part!64 (> (- D.step!59) 0.0) (>= (+ D.step!59 (* (- 2.0) product!63)) 0.0)) (or (> D.step!59 (/ 1.0 2.0)) (> (- (let ((a cos_term!61)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a cos_term!61)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!63)) 0.0)) (or (> D.step!59 (/ 1.0 2.0)) part!64 (>= (+ (- D.step!59) (- (let ((a cos_term!61)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!63)) (- (/ 1.0 2.0)))) (or (> (- (let ((a x!60)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!65 0.0) (> (- product!63) 0.0)) (or (> (let ((a x!60)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!63) 0.0) (>= (+ product!63 (- product!65)) 0.0)) (or (> (- (let ((a x!60)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!60)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!65)) 0.0) (> product!63 (/ 1.0 4.0))) (or (> (let ((a x!60)) (ite (>= a 0.0) a (- a))) 1.0) (> product!63 (/ 1.0 4.0)) (>= (+ (- (let ((a x!60)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) product!63) (* 4.0 product!65)) (- 1.0))) (or (> inverse!62 (/ 1.0 3.0)) (>= (+ (* (- 3.0) product!66) product!65) 0.0) (> (- product!65) 0.0)) (> (+ (* 3.0 product!66) (- product!65)) 0.0))
; (-2*D.step*abs(cos_term(x, n))*inverse((n + 1))*abs(x) + D.step*abs(cos_term(x, n))*abs(x)) >= 0
(and (>= (- D.step!67) (- (/ 1.0 2.0))) (> D.step!67 0.0) (>= x!68 (- 1.0)) (>= (- x!68) (- 1.0)) (>= (- (let ((a cos_term!69)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (> inverse!70 0.0) (>= (- inverse!70) (- (/ 1.0 2.0))) (>= (let ((a cos_term!69)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- D.step!67) 0.0) (> (- (let ((a cos_term!69)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!71 0.0)) (or part!72 (> (- D.step!67) 0.0) (>= (+ D.step!67 (* (- 2.0) product!71)) 0.0)) (or (> D.step!67 (/ 1.0 2.0)) (> (- (let ((a cos_term!69)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a cos_term!69)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!71)) 0.0)) (or (> D.step!67 (/ 1.0 2.0)) part!72 (>= (+ (- D.step!67) (- (let ((a cos_term!69)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!71)) (- (/ 1.0 2.0)))) (or (> (- (let ((a x!68)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!73 0.0) (> (- product!71) 0.0)) (or (> (let ((a x!68)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!71) 0.0) (>= (+ product!71 (- product!73)) 0.0)) (or (> (- (let ((a x!68)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!68)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!73)) 0.0) (> product!71 (/ 1.0 4.0))) (or (> (let ((a x!68)) (ite (>= a 0.0) a (- a))) 1.0) (> product!71 (/ 1.0 4.0)) (>= (+ (- (let ((a x!68)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) product!71) (* 4.0 product!73)) (- 1.0))) (or (> inverse!70 (/ 1.0 2.0)) (> (- product!73) 0.0) (>= (+ (* (- 2.0) product!74) product!73) 0.0)) (> (+ (* 2.0 product!74) (- product!73)) 0.0))
; (abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step))) - 2*abs(cos_term(x, n))*abs((-x*in...
(and (>= (- (let ((a cos_term!75)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (>= part!76 (- (/ 1.0 4.0))) (>= (- part!76) (- (/ 1.0 4.0))) (or (> (let ((a cos_term!75)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)) (> (- (let ((a part!76)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a part!76)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!77)) 0.0)) (> (+ (- (let ((a part!76)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!77)) 0.0))
; (-2*D.step*inverse((2*n + 1))*abs((tc - cos_term(x, n)))*abs(x) - 3*D.step^2*inverse((D.step - 1))*inverse((2*...
(and (>= (- D.step!78) (- (/ 1.0 2.0))) (> D.step!78 0.0) (>= x!79 (- 1.0)) (>= (- x!79) (- 1.0)) (>= (+ (* (- 3.0) product!80) (* (- 2.0) (let ((a (+ (- tc!81) cos_term!82))) (ite (>= a 0.0) a (- a))))) 0.0) (> inverse!83 0.0) (>= (- inverse!83) (- (/ 1.0 3.0))) (or (> (- inverse!83) 0.0) (> (- D.step!78) 0.0) (>= product!84 0.0)) (or (> (- D.step!78) 0.0) (> inverse!83 (/ 1.0 3.0)) (>= (+ D.step!78 (* (- 3.0) product!84)) 0.0)) (or (> D.step!78 (/ 1.0 2.0)) (> (- inverse!83) 0.0) (>= (+ inverse!83 (* (- 2.0) product!84)) 0.0)) (or (> D.step!78 (/ 1.0 2.0)) (> inverse!83 (/ 1.0 3.0)) (>= (+ (* (- 2.0) D.step!78) (* (- 3.0) inverse!83) (* 6.0 product!84)) (- 1.0))) (or (>= (- D.step!78) 0.0) (>= (- inverse!83) 0.0) (> product!84 0.0)) (or (> (- (let ((a x!79)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!85 0.0) (> (- product!84) 0.0)) (or (> (let ((a x!79)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!84) 0.0) (>= (+ (- product!85) product!84) 0.0)) (or (> (- (let ((a x!79)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!79)) (ite (>= a 0.0) a (- a))) (* (- 6.0) product!85)) 0.0) (> product!84 (/ 1.0 6.0))) (or (> (let ((a x!79)) (ite (>= a 0.0) a (- a))) 1.0) (> product!84 (/ 1.0 6.0)) (>= (+ (- (let ((a x!79)) (ite (>= a 0.0) a (- a)))) (* 6.0 product!85) (* (- 6.0) product!84)) (- 1.0))) (or (>= (+ (* (- 2.0) product!86) (* (- 3.0) product!87)) 0.0) (> (- product!85) 0.0) (> (+ (* 3.0 product!80) (* 2.0 (let ((a (+ tc!81 (- cos_term!82)))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!86) (* 3.0 product!87)) 0.0))
; (-2*D.step*inverse((n + 1))*abs((tc - cos_term(x, n)))*abs(x) - 3*D.step^2*inverse((D.step - 1))*inverse((n + ...
(and (>= (- D.step!88) (- (/ 1.0 2.0))) (> D.step!88 0.0) (>= x!89 (- 1.0)) (>= (- x!89) (- 1.0)) (>= (+ (* (- 3.0) product!90) (* (- 2.0) (let ((a (+ (- tc!91) cos_term!92))) (ite (>= a 0.0) a (- a))))) 0.0) (> inverse!93 0.0) (>= (- inverse!93) (- (/ 1.0 2.0))) (or (> (- inverse!93) 0.0) (> (- D.step!88) 0.0) (>= product!94 0.0)) (or (> (- D.step!88) 0.0) (> inverse!93 (/ 1.0 2.0)) (>= (+ D.step!88 (* (- 2.0) product!94)) 0.0)) (or (> D.step!88 (/ 1.0 2.0)) (> (- inverse!93) 0.0) (>= (+ inverse!93 (* (- 2.0) product!94)) 0.0)) (or (> D.step!88 (/ 1.0 2.0)) (> inverse!93 (/ 1.0 2.0)) (>= (+ (- D.step!88) (- inverse!93) (* 2.0 product!94)) (- (/ 1.0 2.0)))) (or (>= (- D.step!88) 0.0) (>= (- inverse!93) 0.0) (> product!94 0.0)) (or (> (- (let ((a x!89)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!95 0.0) (> (- product!94) 0.0)) (or (> (let ((a x!89)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!94) 0.0) (>= (+ (- product!95) product!94) 0.0)) (or (> (- (let ((a x!89)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!89)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!95)) 0.0) (> product!94 (/ 1.0 4.0))) (or (> (let ((a x!89)) (ite (>= a 0.0) a (- a))) 1.0) (> product!94 (/ 1.0 4.0)) (>= (+ (- (let ((a x!89)) (ite (>= a 0.0) a (- a)))) (* 4.0 product!95) (* (- 4.0) product!94)) (- 1.0))) (or (> (+ (* 3.0 product!90) (* 2.0 (let ((a (+ tc!91 (- cos_term!92)))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!96) (* (- 3.0) product!97)) 0.0) (> (- product!95) 0.0)) (> (+ (* 2.0 product!96) (* 3.0 product!97)) 0.0))
false))
(check-sat)
