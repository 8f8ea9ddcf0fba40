; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, invariant, sin.spec line 27:
;     invariant abs(sin_sum(x, n)) <= n
; `unsat` means that the invariant holds on entry: abs(sin_sum(x, n)) <= n
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const x!1 Real)
(declare-const sin_sum!2 Real) ; sin_sum(x, 1)
; line 8: -1 <= x <= 1
(assert (>= x!1 (- 1.0)))
; line 8: -1 <= x <= 1
(assert (>= (- x!1) (- 1.0)))
; the claim, denied
(assert (> (let ((a sin_sum!2)) (ite (>= a 0.0) a (- a))) 1.0))
; the meaning of a function
(assert (= (+ (- x!1) sin_sum!2) 0.0))
(check-sat)
