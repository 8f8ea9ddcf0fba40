; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 1..2, invariant, cos.spec line 42:
;     invariant abs(cs - cos_sum(x, n)) <= (n - 1) * drift
; `unsat` means that the invariant holds on entry: abs(cs - cos_sum(x, n)) <= (n - 1) * drift
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const cos_sum!1 Real) ; cos_sum(x, 1)
; the claim, denied
(assert (> (let ((a (+ cos_sum!1 (- 1.0)))) (ite (>= a 0.0) a (- a))) 0.0))
; the meaning of a function
(assert (= cos_sum!1 1.0))
(check-sat)
