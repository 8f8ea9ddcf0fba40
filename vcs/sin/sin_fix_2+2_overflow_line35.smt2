; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, overflow, sin.spec line 35:
;     ts := -(ts * (x / (m - 1))) * (x / m);
; `unsat` means that the result is in range: m - 1
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const n!1 Real)
(declare-const N!2 Real)
(declare-const product!3 Real) ; N*(2*N + 1)
(declare-const D.max!4 Real)
(declare-const D.min!5 Real)
; line 22: 1 <= n <= N
(assert (>= n!1 1.0))
; line 22: 1 <= n <= N
(assert (>= (+ N!2 (- n!1)) 0.0))
; an instance of the schema `plane`
(assert (or (>= (- N!2) 0.0) (>= (+ (* (- 5.0) N!2) product!3) (- 2.0))))
; line 10: 2 * N * (2 * N + 1) <= D.max
(assert (>= (+ D.max!4 (* (- 2.0) product!3)) 0.0))
; a variable's type
(assert (>= (+ (- D.min!5) (* 2.0 n!1)) (- 1.0)))
; the claim, denied
(assert (or (> (+ D.min!5 (* (- 2.0) n!1)) 2.0) (> (+ (- D.max!4) (* 2.0 n!1)) (- 2.0))))
(check-sat)
