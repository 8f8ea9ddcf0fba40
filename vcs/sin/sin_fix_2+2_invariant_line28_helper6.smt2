; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 28:
;     invariant abs(ts - sin_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(ts - sin_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const product!2 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!3 Real) ; inverse((D.step - 1))
(declare-const product!4 Real) ; D.step*inverse((D.step - 1))
(declare-const product!5 Real) ; D.step^2*inverse((D.step - 1))
(assert (or
; (-D.step - D.step*inverse((D.step - 1)) + D.step^2*inverse((D.step - 1))) == 0
(and (>= (- D.step!1) (- (/ 1.0 2.0))) (> D.step!1 0.0) (or (>= D.step!1 1.0) (and (= product!2 1.0) (> (- inverse!3) 0.0))) (= (+ inverse!3 (- product!4) product!2) 0.0) (or (= (+ (- D.step!1) (- product!4) product!5) 0.0) (not (= (+ (- inverse!3) product!4) 1.0))) (not (= (+ (- D.step!1) (- product!4) product!5) 0.0)))
false))
(check-sat)
