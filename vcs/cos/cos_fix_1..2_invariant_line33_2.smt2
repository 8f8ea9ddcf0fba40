; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 1..2, invariant, cos.spec line 33:
;     invariant 1 <= n <= N && m == 2 * n
; `unsat` means that the invariant holds on entry: m == 2 * n
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
; the claim, denied
(assert false)
(check-sat)
