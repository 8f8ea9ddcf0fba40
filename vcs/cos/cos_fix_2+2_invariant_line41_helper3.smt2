; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 41:
;     invariant abs(tc - cos_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(tc - cos_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const x!1 Real)
(declare-const product!2 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!3 Real)
(declare-const cos_term!4 Real) ; cos_term(x, n)
(declare-const inverse!5 Real) ; inverse((2*n + 1))
(declare-const inverse!6 Real) ; inverse((n + 1))
(declare-const product!7 Real) ; x^2
(declare-const product!8 Real) ; x^2*inverse((2*n + 1))
(declare-const product!9 Real) ; x^2*inverse((2*n + 1))*inverse((n + 1))
(declare-const product!10 Real) ; x^2*inverse((2*n + 1))*inverse((n + 1))*(tc - cos_term(x, n))
(declare-const product!11 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1))*inverse((n + 1))
(declare-const D.step!12 Real)
(declare-const product!13 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!14 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(declare-const product!15 Real) ; x*inverse((n + 1))
(declare-const round_nearest!16 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!17 Real) ; (-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step...
(declare-const product!18 Real) ; D.step^2
(declare-const product!19 Real) ; D.step*(-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)),...
(declare-const product!20 Real) ; D.step*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))
(declare-const x!21 Real)
(declare-const product!22 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!23 Real)
(declare-const cos_term!24 Real) ; cos_term(x, n)
(declare-const inverse!25 Real) ; inverse((2*n + 1))
(declare-const inverse!26 Real) ; inverse((n + 1))
(declare-const product!27 Real) ; x^2
(declare-const product!28 Real) ; x^2*inverse((2*n + 1))
(declare-const product!29 Real) ; x^2*inverse((2*n + 1))*inverse((n + 1))
(declare-const product!30 Real) ; x^2*inverse((2*n + 1))*inverse((n + 1))*(tc - cos_term(x, n))
(declare-const product!31 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1))*inverse((n + 1))
(declare-const D.step!32 Real)
(declare-const product!33 Real) ; x*inverse((n + 1))
(declare-const round_nearest!34 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const D.step!35 Real)
(declare-const product!36 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!37 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(declare-const D.step!38 Real)
(declare-const product!39 Real) ; x*inverse((2*n + 1))
(declare-const round_nearest!40 Real) ; round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const x!41 Real)
(declare-const D.step!42 Real)
(declare-const product!43 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!44 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(declare-const inverse!45 Real) ; inverse((n + 1))
(declare-const product!46 Real) ; inverse((n + 1))*abs(x)
(declare-const product!47 Real) ; inverse((n + 1))*abs((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inver...
(declare-const product!48 Real) ; D.step*inverse((n + 1))*abs(x)
(declare-const product!49 Real) ; x*inverse((n + 1))
(declare-const round_nearest!50 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(define-fun abs!51 () Real (let ((a (+ (* (- (/ 1.0 2.0)) product!49) round_nearest!50))) (ite (>= a 0.0) a (- a))))
(declare-const product!52 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!53 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(define-fun abs!54 () Real (let ((a (+ (- product!52) round_nearest!53))) (ite (>= a 0.0) a (- a))))
(declare-const cos_term!55 Real) ; cos_term(x, n)
(declare-const x!56 Real)
(declare-const cos_term!57 Real) ; cos_term(x, n)
(declare-const inverse!58 Real) ; inverse((2*n + 1))
(declare-const D.step!59 Real)
(declare-const product!60 Real) ; x*inverse((n + 1))
(declare-const round_nearest!61 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!62 Real) ; abs(cos_term(x, n))*inverse((2*n + 1))
(define-fun part!63 () Bool (> (let ((a cos_term!57)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)))
(declare-const product!64 Real) ; abs(cos_term(x, n))*inverse((2*n + 1))*abs(x)
(declare-const product!65 Real) ; abs(cos_term(x, n))*inverse((2*n + 1))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), ...
(declare-const product!66 Real) ; D.step*abs(cos_term(x, n))*inverse((2*n + 1))*abs(x)
(declare-const x!67 Real)
(declare-const cos_term!68 Real) ; cos_term(x, n)
(declare-const D.step!69 Real)
(declare-const product!70 Real) ; x*inverse((2*n + 1))
(declare-const round_nearest!71 Real) ; round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const inverse!72 Real) ; inverse((n + 1))
(declare-const product!73 Real) ; abs(cos_term(x, n))*inverse((n + 1))
(define-fun part!74 () Bool (> (let ((a cos_term!68)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)))
(declare-const product!75 Real) ; abs(cos_term(x, n))*inverse((n + 1))*abs(x)
(declare-const product!76 Real) ; abs(cos_term(x, n))*inverse((n + 1))*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step))...
(declare-const product!77 Real) ; D.step*abs(cos_term(x, n))*inverse((n + 1))*abs(x)
(declare-const D.step!78 Real)
(declare-const product!79 Real) ; x*inverse((2*n + 1))
(declare-const round_nearest!80 Real) ; round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const cos_term!81 Real) ; cos_term(x, n)
(declare-const part!82 Real)
(declare-const part!83 Real)
(declare-const product!84 Real) ; abs(cos_term(x, n))*abs(part)
(define-fun part!85 () Bool (> (let ((a cos_term!81)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)))
(declare-const product!86 Real) ; abs(cos_term(x, n))*abs(part)*abs(part)
(assert (or
; (2*x^2*inverse((2*n + 1))*inverse((n + 1))*(tc - cos_term(x, n)) - 3*D.step*x^2*inverse((D.step - 1))*inverse(...
(and (>= x!1 (- 1.0)) (>= (- x!1) (- 1.0)) (>= (+ (* (- 3.0) product!2) (* (- 2.0) (let ((a (+ (- tc!3) cos_term!4))) (ite (>= a 0.0) a (- a))))) 0.0) (> inverse!5 0.0) (> inverse!6 0.0) (>= (- inverse!5) (- (/ 1.0 3.0))) (>= (- inverse!6) (- (/ 1.0 2.0))) (or (> (- x!1) 1.0) (>= (+ (* 2.0 x!1) product!7) (- 1.0))) (or (> (- x!1) 1.0) (> x!1 1.0) (>= (- product!7) (- 1.0))) (or (> x!1 1.0) (>= (+ (* (- 2.0) x!1) product!7) (- 1.0))) (>= product!7 0.0) (or (> (- inverse!5) 0.0) (> (- product!7) 0.0) (>= product!8 0.0)) (or (> inverse!5 (/ 1.0 3.0)) (> (- product!7) 0.0) (>= (+ product!7 (* (- 3.0) product!8)) 0.0)) (or (> (- inverse!5) 0.0) (> product!7 1.0) (>= (+ inverse!5 (- product!8)) 0.0)) (or (> inverse!5 (/ 1.0 3.0)) (> product!7 1.0) (>= (+ (- product!7) (* (- 3.0) inverse!5) (* 3.0 product!8)) (- 1.0))) (or (> (- inverse!6) 0.0) (>= product!9 0.0) (> (- product!8) 0.0)) (or (> inverse!6 (/ 1.0 2.0)) (> (- product!8) 0.0) (>= (+ (* (- 2.0) product!9) product!8) 0.0)) (or (> (- inverse!6) 0.0) (>= (+ inverse!6 (* (- 3.0) product!9)) 0.0) (> product!8 (/ 1.0 3.0))) (or (> inverse!6 (/ 1.0 2.0)) (> product!8 (/ 1.0 3.0)) (>= (+ (* (- 2.0) inverse!6) (* 6.0 product!9) (* (- 3.0) product!8)) (- 1.0))) (or (>= (+ (* 2.0 product!10) (* (- 3.0) product!11)) 0.0) (> (- product!9) 0.0) (> (+ (* 3.0 product!2) (* (- 2.0) (+ tc!3 (- cos_term!4)))) 0.0)) (> (+ (* (- 2.0) product!10) (* 3.0 product!11)) 0.0))
; (-4*(-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D....
(and (>= (+ D.step!12 (* (- 2.0) product!13) (* 2.0 round_nearest!14)) 0.0) (>= (+ D.step!12 product!15 (* (- 2.0) round_nearest!16)) 0.0) (= (+ product!13 (- round_nearest!14) (+ (- product!13) round_nearest!14)) 0.0) (or (> (+ (- D.step!12) (* (- 2.0) (+ (- product!13) round_nearest!14))) 0.0) (>= (+ (* (- 4.0) product!17) product!18 (* 2.0 product!19) (* (- 2.0) product!20)) 0.0) (> (+ (- D.step!12) (* 2.0 (+ (* (- (/ 1.0 2.0)) product!15) round_nearest!16))) 0.0)) (> (+ (* 4.0 product!17) (- product!18) (* (- 2.0) product!19) (* 2.0 product!20)) 0.0))
; (-2*x^2*inverse((2*n + 1))*inverse((n + 1))*(tc - cos_term(x, n)) - 3*D.step*x^2*inverse((D.step - 1))*inverse...
(and (>= x!21 (- 1.0)) (>= (- x!21) (- 1.0)) (>= (+ (* (- 3.0) product!22) (* (- 2.0) (let ((a (+ (- tc!23) cos_term!24))) (ite (>= a 0.0) a (- a))))) 0.0) (> inverse!25 0.0) (> inverse!26 0.0) (>= (- inverse!25) (- (/ 1.0 3.0))) (>= (- inverse!26) (- (/ 1.0 2.0))) (or (> (- x!21) 1.0) (>= (+ (* 2.0 x!21) product!27) (- 1.0))) (or (> (- x!21) 1.0) (> x!21 1.0) (>= (- product!27) (- 1.0))) (or (> x!21 1.0) (>= (+ (* (- 2.0) x!21) product!27) (- 1.0))) (>= product!27 0.0) (or (> (- inverse!25) 0.0) (> (- product!27) 0.0) (>= product!28 0.0)) (or (> inverse!25 (/ 1.0 3.0)) (> (- product!27) 0.0) (>= (+ product!27 (* (- 3.0) product!28)) 0.0)) (or (> (- inverse!25) 0.0) (> product!27 1.0) (>= (+ inverse!25 (- product!28)) 0.0)) (or (> inverse!25 (/ 1.0 3.0)) (> product!27 1.0) (>= (+ (- product!27) (* (- 3.0) inverse!25) (* 3.0 product!28)) (- 1.0))) (or (> (- inverse!26) 0.0) (>= product!29 0.0) (> (- product!28) 0.0)) (or (> inverse!26 (/ 1.0 2.0)) (> (- product!28) 0.0) (>= (+ (* (- 2.0) product!29) product!28) 0.0)) (or (> (- inverse!26) 0.0) (>= (+ inverse!26 (* (- 3.0) product!29)) 0.0) (> product!28 (/ 1.0 3.0))) (or (> inverse!26 (/ 1.0 2.0)) (> product!28 (/ 1.0 3.0)) (>= (+ (* (- 2.0) inverse!26) (* 6.0 product!29) (* (- 3.0) product!28)) (- 1.0))) (or (> (- product!29) 0.0) (>= (+ (* (- 2.0) product!30) (* (- 3.0) product!31)) 0.0) (> (+ (* 3.0 product!22) (* 2.0 (+ tc!23 (- cos_term!24)))) 0.0)) (> (+ (* 2.0 product!30) (* 3.0 product!31)) 0.0))
; (D.step - 2*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))) >= 0
(and (>= (+ D.step!32 (- product!33) (* 2.0 round_nearest!34)) 0.0) (>= (+ D.step!32 product!33 (* (- 2.0) round_nearest!34)) 0.0) (> (+ (- D.step!32) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!33) round_nearest!34))) (ite (>= a 0.0) a (- a))))) 0.0))
; (D.step - 2*abs((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2...
(and (>= (+ D.step!35 (* (- 2.0) product!36) (* 2.0 round_nearest!37)) 0.0) (>= (+ D.step!35 (* 2.0 product!36) (* (- 2.0) round_nearest!37)) 0.0) (= (+ product!36 (- round_nearest!37) (+ (- product!36) round_nearest!37)) 0.0) (> (+ (- D.step!35) (* 2.0 (let ((a (+ (- product!36) round_nearest!37))) (ite (>= a 0.0) a (- a))))) 0.0))
; (D.step - 2*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step)))) >= 0
(and (>= (+ D.step!38 (* (- 2.0) product!39) (* 2.0 round_nearest!40)) 0.0) (>= (+ D.step!38 (* 2.0 product!39) (* (- 2.0) round_nearest!40)) 0.0) (> (+ (- D.step!38) (* 2.0 (let ((a (+ (- product!39) round_nearest!40))) (ite (>= a 0.0) a (- a))))) 0.0))
; (-2*inverse((n + 1))*abs((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*i...
(and (>= x!41 (- 1.0)) (>= (- x!41) (- 1.0)) (>= (+ D.step!42 (* (- 2.0) product!43) (* 2.0 round_nearest!44)) 0.0) (>= (+ D.step!42 (* 2.0 product!43) (* (- 2.0) round_nearest!44)) 0.0) (> inverse!45 0.0) (>= (- inverse!45) (- (/ 1.0 2.0))) (= (+ product!43 (- round_nearest!44) (+ (- product!43) round_nearest!44)) 0.0) (or (> (- inverse!45) 0.0) (>= product!46 0.0) (> (- (let ((a x!41)) (ite (>= a 0.0) a (- a)))) 0.0)) (or (> (- inverse!45) 0.0) (>= (+ inverse!45 (- product!46)) 0.0) (> (let ((a x!41)) (ite (>= a 0.0) a (- a))) 1.0)) (or (> inverse!45 (/ 1.0 2.0)) (> (- (let ((a x!41)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!41)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!46)) 0.0)) (or (> inverse!45 (/ 1.0 2.0)) (> (let ((a x!41)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) inverse!45) (- (let ((a x!41)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!46)) (- 1.0))) (or (>= (+ (* (- 2.0) product!47) product!48) 0.0) (> (+ (- D.step!42) (* 2.0 (let ((a (+ (- product!43) round_nearest!44))) (ite (>= a 0.0) a (- a))))) 0.0) (> (- product!46) 0.0)) (> (+ (* 2.0 product!47) (- product!48)) 0.0))
; ((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)) + abs((-1/2*x*inverse((n + 1)) + ...
(and (>= (+ (+ (* (- (/ 1.0 2.0)) product!49) round_nearest!50) abs!51) 0.0) (>= (+ (- (+ (* (- (/ 1.0 2.0)) product!49) round_nearest!50)) abs!51) 0.0) (> (+ (- (+ (* (- (/ 1.0 2.0)) product!49) round_nearest!50)) (- abs!51)) 0.0))
; (-(-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.st...
(and (>= (+ (+ (- product!52) round_nearest!53) abs!54) 0.0) (>= (+ (- (+ (- product!52) round_nearest!53)) abs!54) 0.0) (> (+ (+ (- product!52) round_nearest!53) (- abs!54)) 0.0))
; and((-abs(cos_term(x, n)) + 1/2) >= 0, abs(cos_term(x, n)) >= 0)
(and (>= (- (let ((a cos_term!55)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (or (> (let ((a cos_term!55)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)) (> (- (let ((a cos_term!55)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-2*abs(cos_term(x, n))*inverse((2*n + 1))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1)...
(and (>= x!56 (- 1.0)) (>= (- x!56) (- 1.0)) (>= (- (let ((a cos_term!57)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (> inverse!58 0.0) (>= (+ D.step!59 (- product!60) (* 2.0 round_nearest!61)) 0.0) (>= (+ D.step!59 product!60 (* (- 2.0) round_nearest!61)) 0.0) (>= (- inverse!58) (- (/ 1.0 3.0))) (>= (let ((a cos_term!57)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- inverse!58) 0.0) (> (- (let ((a cos_term!57)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!62 0.0)) (or (> inverse!58 (/ 1.0 3.0)) (> (- (let ((a cos_term!57)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a cos_term!57)) (ite (>= a 0.0) a (- a))) (* (- 3.0) product!62)) 0.0)) (or part!63 (> (- inverse!58) 0.0) (>= (+ inverse!58 (* (- 2.0) product!62)) 0.0)) (or part!63 (> inverse!58 (/ 1.0 3.0)) (>= (+ (* (- 2.0) (let ((a cos_term!57)) (ite (>= a 0.0) a (- a)))) (* (- 3.0) inverse!58) (* 6.0 product!62)) (- 1.0))) (or (> (- (let ((a x!56)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!64 0.0) (> (- product!62) 0.0)) (or (> (let ((a x!56)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!62) 0.0) (>= (+ product!62 (- product!64)) 0.0)) (or (> (- (let ((a x!56)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!56)) (ite (>= a 0.0) a (- a))) (* (- 6.0) product!64)) 0.0) (> product!62 (/ 1.0 6.0))) (or (> (let ((a x!56)) (ite (>= a 0.0) a (- a))) 1.0) (> product!62 (/ 1.0 6.0)) (>= (+ (- (let ((a x!56)) (ite (>= a 0.0) a (- a)))) (* (- 6.0) product!62) (* 6.0 product!64)) (- 1.0))) (or (>= (+ (* (- 2.0) product!65) product!66) 0.0) (> (+ (- D.step!59) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!60) round_nearest!61))) (ite (>= a 0.0) a (- a))))) 0.0) (> (- product!64) 0.0)) (> (+ (* 2.0 product!65) (- product!66)) 0.0))
; (-2*abs(cos_term(x, n))*inverse((n + 1))*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.st...
(and (>= x!67 (- 1.0)) (>= (- x!67) (- 1.0)) (>= (- (let ((a cos_term!68)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (>= (+ D.step!69 (* (- 2.0) product!70) (* 2.0 round_nearest!71)) 0.0) (>= (+ D.step!69 (* 2.0 product!70) (* (- 2.0) round_nearest!71)) 0.0) (> inverse!72 0.0) (>= (- inverse!72) (- (/ 1.0 2.0))) (>= (let ((a cos_term!68)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- inverse!72) 0.0) (> (- (let ((a cos_term!68)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!73 0.0)) (or (> inverse!72 (/ 1.0 2.0)) (> (- (let ((a cos_term!68)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a cos_term!68)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!73)) 0.0)) (or part!74 (> (- inverse!72) 0.0) (>= (+ inverse!72 (* (- 2.0) product!73)) 0.0)) (or part!74 (> inverse!72 (/ 1.0 2.0)) (>= (+ (- (let ((a cos_term!68)) (ite (>= a 0.0) a (- a)))) (- inverse!72) (* 2.0 product!73)) (- (/ 1.0 2.0)))) (or (> (- (let ((a x!67)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!75 0.0) (> (- product!73) 0.0)) (or (> (let ((a x!67)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!73) 0.0) (>= (+ product!73 (- product!75)) 0.0)) (or (> (- (let ((a x!67)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!67)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!75)) 0.0) (> product!73 (/ 1.0 4.0))) (or (> (let ((a x!67)) (ite (>= a 0.0) a (- a))) 1.0) (> product!73 (/ 1.0 4.0)) (>= (+ (- (let ((a x!67)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) product!73) (* 4.0 product!75)) (- 1.0))) (or (>= (+ (* (- 2.0) product!76) product!77) 0.0) (> (+ (- D.step!69) (* 2.0 (let ((a (+ (- product!70) round_nearest!71))) (ite (>= a 0.0) a (- a))))) 0.0) (> (- product!75) 0.0)) (> (+ (* 2.0 product!76) (- product!77)) 0.0))
; and(((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step)) + 1/4) >= 0, (-(-x*inverse((2*n + 1...
(and (>= (- D.step!78) (- (/ 1.0 2.0))) (> D.step!78 0.0) (>= (+ D.step!78 (* (- 2.0) product!79) (* 2.0 round_nearest!80)) 0.0) (>= (+ D.step!78 (* 2.0 product!79) (* (- 2.0) round_nearest!80)) 0.0) (or (> (- (+ (- product!79) round_nearest!80)) (/ 1.0 4.0)) (> (+ (- product!79) round_nearest!80) (/ 1.0 4.0))))
; (abs(cos_term(x, n))*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step))) - 4*abs(cos_te...
(and (>= (- (let ((a cos_term!81)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (>= (let ((a cos_term!81)) (ite (>= a 0.0) a (- a))) 0.0) (>= part!82 (- (/ 1.0 4.0))) (>= (- part!82) (- (/ 1.0 4.0))) (>= part!83 (- (/ 1.0 4.0))) (>= (- part!83) (- (/ 1.0 4.0))) (or (> (- (let ((a cos_term!81)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!84 0.0) (> (- (let ((a part!82)) (ite (>= a 0.0) a (- a)))) 0.0)) (or (> (- (let ((a cos_term!81)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a cos_term!81)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!84)) 0.0) (> (let ((a part!82)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (or part!85 (> (- (let ((a part!82)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a part!82)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!84)) 0.0)) (or part!85 (> (let ((a part!82)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (>= (+ (- (let ((a cos_term!81)) (ite (>= a 0.0) a (- a)))) (* (- 2.0) (let ((a part!82)) (ite (>= a 0.0) a (- a)))) (* 4.0 product!84)) (- (/ 1.0 2.0)))) (or (>= (+ product!84 (* (- 4.0) product!86)) 0.0) (> (- product!84) 0.0) (> (let ((a part!83)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (> (+ (- product!84) (* 4.0 product!86)) 0.0))
false))
(check-sat)
