; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, termination, cos.spec line 43:
;     decreases N - n
; `unsat` means that the measure falls: decreases N - n
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const N!1 Real)
(declare-const n!2 Real)
; line 33: 1 <= n <= N
(assert (>= (+ N!1 (- n!2)) 0.0))
; the claim, denied
(assert (>= (+ (- N!1) n!2) 1.0))
(check-sat)
