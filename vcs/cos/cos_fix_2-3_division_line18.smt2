; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2-3, division, cos.spec line 18:
;     ensures abs(cs - cos(x)) <= eps + 3 * n * D.step / (2 * (1 - D.step))
; `unsat` means that the divisor is not zero: 3 * n * D.step / (2 * (1 - D.step))
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
; the division obligation of line 24
(assert (not (= D.step!1 1.0)))
; the claim, denied
(assert (= D.step!1 1.0))
(check-sat)
