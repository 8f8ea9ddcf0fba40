; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, overflow, sin.spec line 33:
;     n := n + 1;
; `unsat` means that the result is in range: n + 1
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.max!1 Real)
(declare-const n!2 Real)
(declare-const D.min!3 Real)
; a variable's type
(assert (>= (+ D.max!1 (* (- 2.0) n!2)) 1.0))
; line 22: 1 <= n <= N
(assert (>= n!2 1.0))
; the claim, denied
(assert (or (> (+ D.min!3 (- n!2)) 1.0) (> (+ (- D.max!1) n!2) (- 1.0))))
; a variable's type
(assert (>= (+ (- D.min!3) n!2) 0.0))
(check-sat)
