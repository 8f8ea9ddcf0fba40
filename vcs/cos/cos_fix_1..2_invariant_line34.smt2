; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 1..2, invariant, cos.spec line 34:
;     invariant ep == fact(2 * n) * eps && ep > 0
; `unsat` means that the invariant holds on entry: ep == fact(2 * n) * eps
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const eps!1 Real)
(declare-const fact!2 Real) ; fact(2)
(declare-const product!3 Real) ; eps*fact(2)
; line 12: 0 < eps < 1
(assert (> eps!1 0.0))
; the meaning of a function
(assert (= fact!2 2.0))
; an instance of the schema `plane`
(assert (or (>= (+ (* (- 2.0) eps!1) product!3) 0.0) (>= (- fact!2) (- 1.0)) (> (- eps!1) 0.0)))
; an instance of the schema `plane`
(assert (or (>= (+ (* 2.0 eps!1) (- product!3)) 0.0) (>= fact!2 3.0) (> (- eps!1) 0.0)))
; the claim, denied
(assert (not (= (+ (* (- 2.0) eps!1) product!3) 0.0)))
(check-sat)
