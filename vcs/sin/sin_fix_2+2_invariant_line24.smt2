; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 24:
;     invariant forall k in 0..n :: fact(2 * k + 1) * eps < 1
; `unsat` means that the invariant is kept: forall k in 0..n :: fact(2 * k + 1) * eps < 1
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const product!1 Real) ; eps*fact((2*n + 1))
; line 21: while abs(ep) < 1 invariant 1 <= n <= N && m == 2 * n + 1 invariant ep == fact(2 * n + 1) * eps && ep > 0 invariant forall k in 0..n :: fact(2 …; see sin_fix_2+2_invariant_line24_helper1.smt2
(assert (> (- product!1) (- 1.0)))
; the meaning of a quantifier; see sin_fix_2+2_invariant_line24_helper1.smt2
(assert (>= product!1 1.0))
(check-sat)
