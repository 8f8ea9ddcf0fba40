; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2-3, requires, cos.spec line 52:
;     use cos_taylor(x, n);
; `unsat` means that the callee's `requires` holds: use cos_taylor(x, n);
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const n!1 Real)
; line 33: 1 <= n <= N
(assert (>= n!1 1.0))
; the claim, denied
(assert (>= (- n!1) 1.0))
(check-sat)
