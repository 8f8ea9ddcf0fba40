; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 1..2, invariant, cos.spec line 33:
;     invariant 1 <= n <= N && m == 2 * n
; `unsat` means that the invariant holds on entry: 1 <= n <= N
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const eps!1 Real)
(declare-const product!2 Real) ; eps*fact(0)
(declare-const fact!3 Real) ; fact(0)
; line 12: 0 < eps < 1
(assert (> (- eps!1) (- 1.0)))
; line 14: fact(2 * N) * eps >= 1; see cos_fix_1..2_invariant_line33_helper1.smt2
(assert (>= product!2 1.0))
; the meaning of a function
(assert (= fact!3 1.0))
; an instance of the schema `plane`
(assert (or (>= (- fact!3) 0.0) (>= (+ eps!1 fact!3 (- product!2)) 1.0) (> eps!1 1.0)))
(check-sat)
