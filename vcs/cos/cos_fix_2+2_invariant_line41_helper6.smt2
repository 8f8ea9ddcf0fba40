; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 41:
;     invariant abs(tc - cos_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(tc - cos_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const x!2 Real)
(declare-const inverse!3 Real) ; inverse((D.step - 1))
(declare-const product!4 Real) ; D.step^2
(declare-const product!5 Real) ; D.step^2*inverse((D.step - 1))
(declare-const product!6 Real) ; D.step^2*inverse((D.step - 1))*abs(x)
(declare-const D.step!7 Real)
(declare-const x!8 Real)
(declare-const inverse!9 Real) ; inverse((D.step - 1))
(declare-const product!10 Real) ; D.step*inverse((D.step - 1))
(declare-const product!11 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const inverse!12 Real) ; inverse((D.step - 1))
(declare-const product!13 Real) ; D.step*inverse((D.step - 1))
(declare-const product!14 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const D.step!15 Real)
(declare-const product!16 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!17 Real) ; inverse((D.step - 1))
(declare-const product!18 Real) ; D.step*inverse((D.step - 1))
(declare-const product!19 Real) ; D.step^2
(declare-const product!20 Real) ; D.step^2*inverse((D.step - 1))
(declare-const product!21 Real) ; D.step^3*inverse((D.step - 1))
(declare-const D.step!22 Real)
(declare-const product!23 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!24 Real) ; inverse((D.step - 1))
(declare-const product!25 Real) ; D.step*inverse((D.step - 1))
(declare-const product!26 Real) ; D.step^2*inverse((D.step - 1))
(assert (or
; (-D.step^2*inverse((D.step - 1)) + D.step^2*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!1) (- (/ 1.0 2.0))) (> D.step!1 0.0) (>= x!2 (- 1.0)) (>= (- x!2) (- 1.0)) (>= inverse!3 (- 2.0)) (>= (- inverse!3) 1.0) (or (> D.step!1 (/ 1.0 2.0)) (> (- D.step!1) 0.0) (>= (+ D.step!1 (* (- 2.0) product!4)) 0.0)) (or (> (- D.step!1) 0.0) (>= product!4 0.0)) (or (> D.step!1 (/ 1.0 2.0)) (>= (+ (- D.step!1) product!4) (- (/ 1.0 4.0)))) (or (>= (- D.step!1) 0.0) (> product!4 0.0)) (or (> (- inverse!3) 2.0) (>= (+ (* 2.0 product!4) product!5) 0.0) (> (- product!4) 0.0)) (or (> inverse!3 (- 1.0)) (> (- product!4) 0.0) (>= (+ (- product!4) (- product!5)) 0.0)) (or (> (- inverse!3) 2.0) (>= (+ inverse!3 (* (- 8.0) product!4) (* (- 4.0) product!5)) (- 2.0)) (> product!4 (/ 1.0 4.0))) (or (> inverse!3 (- 1.0)) (> product!4 (/ 1.0 4.0)) (>= (+ (- inverse!3) (* 4.0 product!4) (* 4.0 product!5)) 1.0)) (or (>= inverse!3 0.0) (> (- product!5) 0.0) (>= (- product!4) 0.0)) (or (> (let ((a x!2)) (ite (>= a 0.0) a (- a))) 1.0) (> product!5 0.0) (>= (+ (- product!5) product!6) 0.0)) (> (+ product!5 (- product!6)) 0.0))
; (-D.step*inverse((D.step - 1)) + D.step*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!7) (- (/ 1.0 2.0))) (> D.step!7 0.0) (>= x!8 (- 1.0)) (>= (- x!8) (- 1.0)) (>= inverse!9 (- 2.0)) (or (> (- D.step!7) 0.0) (>= (+ (* 2.0 D.step!7) product!10) 0.0) (> (- inverse!9) 2.0)) (>= (- inverse!9) 1.0) (or (> (- D.step!7) 0.0) (>= (+ (- D.step!7) (- product!10)) 0.0) (> inverse!9 (- 1.0))) (or (> D.step!7 (/ 1.0 2.0)) (> (- inverse!9) 2.0) (>= (+ (* (- 4.0) D.step!7) inverse!9 (* (- 2.0) product!10)) (- 2.0))) (or (> D.step!7 (/ 1.0 2.0)) (> inverse!9 (- 1.0)) (>= (+ (* 2.0 D.step!7) (- inverse!9) (* 2.0 product!10)) 1.0)) (or (>= (- D.step!7) 0.0) (> (- product!10) 0.0) (>= inverse!9 0.0)) (or (> product!10 0.0) (> (let ((a x!8)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!10) product!11) 0.0)) (> (+ product!10 (- product!11)) 0.0))
; (inverse((D.step - 1)) - D.step*inverse((D.step - 1)) + (D.step - 1)*inverse((D.step - 1))) == 0
(and (= (+ inverse!12 (- product!13) product!14) 0.0) (not (= (+ inverse!12 (- product!13) product!14) 0.0)))
; (-D.step^2 - D.step^2*inverse((D.step - 1)) + D.step^3*inverse((D.step - 1))) == 0
(and (>= (- D.step!15) (- (/ 1.0 2.0))) (> D.step!15 0.0) (or (>= D.step!15 1.0) (and (= product!16 1.0) (> (- inverse!17) 0.0))) (= (+ inverse!17 (- product!18) product!16) 0.0) (or (= (+ (- product!19) (- product!20) product!21) 0.0) (not (= (+ (- inverse!17) product!18) 1.0))) (not (= (+ (- product!19) (- product!20) product!21) 0.0)))
; (-D.step - D.step*inverse((D.step - 1)) + D.step^2*inverse((D.step - 1))) == 0
(and (>= (- D.step!22) (- (/ 1.0 2.0))) (> D.step!22 0.0) (or (>= D.step!22 1.0) (and (= product!23 1.0) (> (- inverse!24) 0.0))) (= (+ inverse!24 (- product!25) product!23) 0.0) (or (not (= (+ (- inverse!24) product!25) 1.0)) (= (+ (- D.step!22) (- product!25) product!26) 0.0)) (not (= (+ (- D.step!22) (- product!25) product!26) 0.0)))
false))
(check-sat)
