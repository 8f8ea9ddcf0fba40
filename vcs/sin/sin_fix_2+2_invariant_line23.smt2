; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 23:
;     invariant ep == fact(2 * n + 1) * eps && ep > 0
; `unsat` means that the invariant is kept: ep == fact(2 * n + 1) * eps
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const product!1 Real) ; eps*fact((2*n + 3))
(declare-const product!2 Real) ; eps*fact((2*n + 1))*(n + 1)*(2*n + 3)
; a helper fact; see sin_fix_2+2_invariant_line23_helper1.smt2
(assert (= (+ (- product!1) (* 2.0 product!2)) 0.0))
; the claim, denied
(assert (not (= (+ (- product!1) (* 2.0 product!2)) 0.0)))
(check-sat)
