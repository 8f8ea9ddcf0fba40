; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, invariant, sin.spec line 23:
;     invariant ep == fact(2 * n + 1) * eps && ep > 0
; `unsat` means that the invariant holds on entry: ep > 0
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const eps!1 Real)
; line 7: 0 < eps < 1
(assert (> eps!1 0.0))
; the claim, denied
(assert (>= (- eps!1) 0.0))
(check-sat)
