; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, division, sin.spec line 15:
;     ghost var drift: real := 3 * D.step / (2 * (1 - D.step));
; `unsat` means that the divisor is not zero: 3 * D.step / (2 * (1 - D.step))
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
; line 6: D.step < 1
(assert (> (- D.step!1) (- 1.0)))
; the claim, denied
(assert (= D.step!1 1.0))
(check-sat)
