; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, overflow, sin.spec line 35:
;     ts := -(ts * (x / (m - 1))) * (x / m);
; `unsat` means that the result is in range: x / m
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const x!1 Real)
(declare-const D.min!2 Real)
(declare-const product!3 Real) ; N*(2*N + 1)
(declare-const D.max!4 Real)
(declare-const n!5 Real)
(declare-const N!6 Real)
(declare-const product!7 Real) ; x*inverse((2*n + 3))
(declare-const product!8 Real) ; (2*n + 3)*inverse((2*n + 3))
(declare-const inverse!9 Real) ; inverse((2*n + 3))
; line 8: -1 <= x <= 1
(assert (>= x!1 (- 1.0)))
; line 8: -1 <= x <= 1
(assert (>= (- x!1) (- 1.0)))
; line 10: D.min <= -2 * N * (2 * N + 1)
(assert (>= (+ (- D.min!2) (* (- 2.0) product!3)) 0.0))
; a variable's type
(assert (>= (+ D.max!4 (* (- 2.0) n!5)) 1.0))
; line 22: 1 <= n <= N
(assert (>= n!5 1.0))
; line 22: 1 <= n <= N
(assert (>= (+ N!6 (- n!5)) 0.0))
; the claim, denied
(assert (or (> (+ D.min!2 (- product!7)) 0.0) (> (+ (- D.max!4) product!7) 0.0)))
; the meaning of an operation
(assert (and (or (>= (- n!5) 2.0) (and (= product!8 1.0) (> inverse!9 0.0))) (or (>= n!5 (- 1.0)) (and (= product!8 1.0) (> (- inverse!9) 0.0)))))
; an instance of the schema `plane`
(assert (or (>= (- n!5) 0.0) (> (- inverse!9) 0.0) (>= (+ (* (- 5.0) inverse!9) product!8) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- x!1) 1.0) (> (- inverse!9) 0.0) (>= (+ inverse!9 product!7) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- x!1) 1.0) (>= (+ x!1 (* (- 5.0) inverse!9) (* (- 5.0) product!7)) (- 1.0)) (> inverse!9 (/ 1.0 5.0))))
; an instance of the schema `plane`
(assert (or (>= (- N!6) 0.0) (>= (+ (* (- 5.0) N!6) product!3) (- 2.0))))
(check-sat)
