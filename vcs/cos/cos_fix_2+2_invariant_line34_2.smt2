; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 34:
;     invariant ep == fact(2 * n) * eps && ep > 0
; `unsat` means that the invariant is kept: ep > 0
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const n!1 Real)
(declare-const product!2 Real) ; eps*fact((2*n))
(declare-const product!3 Real) ; eps*fact((2*n))*(n + 1)*(2*n + 1)
(declare-const product!4 Real) ; eps*fact((2*n))*(n + 1)
; line 33: 1 <= n <= N
(assert (>= n!1 1.0))
; line 34: ep > 0
(assert (> product!2 0.0))
; the claim, denied
(assert (>= (- product!3) 0.0))
; an instance of the schema `positive`
(assert (or (>= (- n!1) 1.0) (>= (- product!2) 0.0) (> product!4 0.0)))
; an instance of the schema `positive`
(assert (or (>= (- n!1) 1.0) (> product!3 0.0) (>= (- product!4) 0.0)))
(check-sat)
