; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, division, cos.spec line 48:
;     tc := -(tc * (x / (m - 1))) * (x / m);
; `unsat` means that the divisor is not zero: x / m
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const n!1 Real)
(declare-const m!2 Real)
; line 33: 1 <= n <= N
(assert (>= n!1 1.0))
; line 33: m == 2 * n
(assert (= (+ (* (- 2.0) n!1) m!2) 0.0))
; the claim, denied
(assert (= m!2 (- 2.0)))
(check-sat)
