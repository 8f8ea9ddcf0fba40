; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 22:
;     invariant 1 <= n <= N && m == 2 * n + 1
; `unsat` means that the invariant is kept: m == 2 * n + 1
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const n!1 Real)
(declare-const m!2 Real)
; line 22: m == 2 * n + 1
(assert (= (+ (* (- 2.0) n!1) m!2) 1.0))
; the claim, denied
(assert (not (= (+ (* (- 2.0) n!1) m!2) 1.0)))
(check-sat)
