; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, overflow, sin.spec line 19:
;     var ep: D := 6 * eps;
; `unsat` means that the result is in range: 6 * eps
; This helper file rules out one case.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const eps!1 Real)
(declare-const D.min!2 Real)
(declare-const D.max!3 Real)
; line 7: 0 < eps < 1
(assert (> eps!1 0.0))
; line 7: 0 < eps < 1
(assert (> (- eps!1) (- 1.0)))
; line 10: D.min <= -2 * N * (2 * N + 1)
(assert (>= (- D.min!2) 20.0))
; line 10: 2 * N * (2 * N + 1) <= D.max
(assert (>= D.max!3 20.0))
; the claim, denied
(assert (or (> (+ D.min!2 (* (- 6.0) eps!1)) 0.0) (> (+ (- D.max!3) (* 6.0 eps!1)) 0.0)))
(check-sat)
