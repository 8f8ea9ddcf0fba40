; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, invariant, sin.spec line 23:
;     invariant ep == fact(2 * n + 1) * eps && ep > 0
; `unsat` means that the invariant holds on entry: ep == fact(2 * n + 1) * eps
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const eps!1 Real)
(declare-const fact!2 Real) ; fact(3)
(declare-const product!3 Real) ; eps*fact(3)
; line 7: 0 < eps < 1
(assert (> eps!1 0.0))
; the meaning of a function
(assert (= fact!2 6.0))
; an instance of the schema `plane`
(assert (or (>= (+ (* (- 6.0) eps!1) product!3) 0.0) (>= (- fact!2) (- 5.0)) (> (- eps!1) 0.0)))
; an instance of the schema `plane`
(assert (or (>= (+ (* 6.0 eps!1) (- product!3)) 0.0) (>= fact!2 7.0) (> (- eps!1) 0.0)))
; the claim, denied
(assert (not (= (+ (* (- 6.0) eps!1) product!3) 0.0)))
(check-sat)
