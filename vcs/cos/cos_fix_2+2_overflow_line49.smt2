; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, overflow, cos.spec line 49:
;     ep := m * ((m - 1) * ep);
; `unsat` means that the result is in range: m - 1
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const n!1 Real)
(declare-const N!2 Real)
(declare-const product!3 Real) ; N^2
(declare-const D.max!4 Real)
(declare-const D.min!5 Real)
; line 33: 1 <= n <= N
(assert (>= n!1 1.0))
; line 33: 1 <= n <= N
(assert (>= (+ N!2 (- n!1)) 0.0))
; an instance of the schema `plane`
(assert (or (>= (- N!2) 0.0) (>= (+ (* (- 2.0) N!2) product!3) (- 1.0))))
; an instance of the schema `positive`
(assert (or (>= (- N!2) 0.0) (>= product!3 1.0)))
; line 16: 4 * N * N <= D.max
(assert (>= (+ D.max!4 (* (- 4.0) product!3)) 0.0))
; a variable's type
(assert (>= (+ (- D.min!5) (* 2.0 n!1)) 0.0))
; the claim, denied
(assert (or (> (+ D.min!5 (* (- 2.0) n!1)) 1.0) (> (+ (- D.max!4) (* 2.0 n!1)) (- 1.0))))
(check-sat)
