; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, invariant, sin.spec line 22:
;     invariant 1 <= n <= N && m == 2 * n + 1
; `unsat` means that the invariant holds on entry: 1 <= n <= N
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const eps!1 Real)
(declare-const product!2 Real) ; eps*fact(1)
(declare-const fact!3 Real) ; fact(1)
; line 7: 0 < eps < 1
(assert (> (- eps!1) (- 1.0)))
; line 9: fact(2 * N + 1) * eps >= 1; see sin_fix_1..2_invariant_line22_helper1.smt2
(assert (>= product!2 1.0))
; the meaning of a function
(assert (= fact!3 1.0))
; an instance of the schema `plane`
(assert (or (>= (- fact!3) 0.0) (>= (+ eps!1 fact!3 (- product!2)) 1.0) (> eps!1 1.0)))
(check-sat)
