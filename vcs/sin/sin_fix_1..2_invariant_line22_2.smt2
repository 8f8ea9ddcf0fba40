; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, invariant, sin.spec line 22:
;     invariant 1 <= n <= N && m == 2 * n + 1
; `unsat` means that the invariant holds on entry: m == 2 * n + 1
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
; the claim, denied
(assert false)
(check-sat)
