; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2-3, requires, sin.spec line 38:
;     use sin_taylor(x, n);
; `unsat` means that the callee's `requires` holds: use sin_taylor(x, n);
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const n!1 Real)
; line 22: 1 <= n <= N
(assert (>= n!1 1.0))
; the claim, denied
(assert (>= (- n!1) 1.0))
(check-sat)
