; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 22:
;     invariant 1 <= n <= N && m == 2 * n + 1
; `unsat` means that the invariant is kept: 1 <= n <= N
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const fact!1 Real) ; fact((2*N + 1))
(declare-const fact!2 Real) ; fact((2*n + 1))
(declare-const product!3 Real) ; eps*fact((2*N + 1))
(declare-const product!4 Real) ; eps*fact((2*n + 1))
; a helper fact; see sin_fix_2+2_invariant_line22_helper1.smt2
(assert (= (+ (- fact!1) fact!2) 0.0))
; line 9: fact(2 * N + 1) * eps >= 1
(assert (>= product!3 1.0))
; line 21: while abs(ep) < 1 invariant 1 <= n <= N && m == 2 * n + 1 invariant ep == fact(2 * n + 1) * eps && ep > 0 invariant forall k in 0..n :: fact(2 …; see sin_fix_2+2_invariant_line22_helper1.smt2
(assert (> (- product!4) (- 1.0)))
; an instance of the schema `expansion_1_1`
(assert (or (= (+ (- product!3) product!4) 0.0) (not (= (+ (- fact!1) fact!2) 0.0))))
(check-sat)
