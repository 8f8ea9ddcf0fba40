; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 33:
;     invariant 1 <= n <= N && m == 2 * n
; `unsat` means that the invariant is kept: 1 <= n <= N
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const fact!1 Real) ; fact((2*N))
(declare-const fact!2 Real) ; fact((2*n))
(declare-const product!3 Real) ; eps*fact((2*N))
(declare-const product!4 Real) ; eps*fact((2*n))
; a helper fact; see cos_fix_2+2_invariant_line33_helper1.smt2
(assert (= (+ (- fact!1) fact!2) 0.0))
; line 14: fact(2 * N) * eps >= 1
(assert (>= product!3 1.0))
; line 31: while abs(ep) < 1 // The counters. invariant 1 <= n <= N && m == 2 * n invariant ep == fact(2 * n) * eps && ep > 0 invariant forall k in 0..n …; see cos_fix_2+2_invariant_line33_helper1.smt2
(assert (> (- product!4) (- 1.0)))
; an instance of the schema `expansion_1_1`
(assert (or (= (+ (- product!3) product!4) 0.0) (not (= (+ (- fact!1) fact!2) 0.0))))
(check-sat)
