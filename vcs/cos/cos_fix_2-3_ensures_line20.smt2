; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2-3, ensures, cos.spec line 20:
;     ensures fact(2 * n) * eps >= 1
; `unsat` means that the postcondition holds: fact(2 * n) * eps >= 1
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const product!1 Real) ; eps*fact((2*n))
; line 31: while abs(ep) < 1 // The counters. invariant 1 <= n <= N && m == 2 * n invariant ep == fact(2 * n) * eps && ep > 0 invariant forall k in 0..n …; see cos_fix_2-3_ensures_line20_helper1.smt2
(assert (>= product!1 1.0))
; the claim, denied
(assert (> (- product!1) (- 1.0)))
(check-sat)
