; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, invariant, sin.spec line 29:
;     invariant abs(sn - sin_sum(x, n)) <= (n - 1) * drift
; `unsat` means that the invariant holds on entry: abs(sn - sin_sum(x, n)) <= (n - 1) * drift
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const x!1 Real)
(declare-const sin_sum!2 Real) ; sin_sum(x, 1)
; the claim, denied
(assert (> (let ((a (+ (- x!1) sin_sum!2))) (ite (>= a 0.0) a (- a))) 0.0))
; the meaning of a function
(assert (= (+ (- x!1) sin_sum!2) 0.0))
(check-sat)
