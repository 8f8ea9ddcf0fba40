; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, overflow, cos.spec line 48:
;     tc := -(tc * (x / (m - 1))) * (x / m);
; `unsat` means that the result is in range: x / m
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const x!1 Real)
(declare-const D.min!2 Real)
(declare-const product!3 Real) ; N^2
(declare-const D.max!4 Real)
(declare-const n!5 Real)
(declare-const N!6 Real)
(declare-const product!7 Real) ; x*inverse((n + 1))
(declare-const product!8 Real) ; (n + 1)*inverse((n + 1))
(declare-const inverse!9 Real) ; inverse((n + 1))
; line 13: -1 <= x <= 1
(assert (>= x!1 (- 1.0)))
; line 13: -1 <= x <= 1
(assert (>= (- x!1) (- 1.0)))
; line 16: D.min <= -4 * N * N
(assert (>= (+ (- D.min!2) (* (- 4.0) product!3)) 0.0))
; a variable's type
(assert (>= (+ D.max!4 (* (- 2.0) n!5)) 0.0))
; line 33: 1 <= n <= N
(assert (>= n!5 1.0))
; line 33: 1 <= n <= N
(assert (>= (+ N!6 (- n!5)) 0.0))
; the claim, denied
(assert (or (> (+ (* 2.0 D.min!2) (- product!7)) 0.0) (> (+ (* (- 2.0) D.max!4) product!7) 0.0)))
; the meaning of an operation
(assert (and (or (>= (- n!5) 1.0) (and (= product!8 1.0) (> inverse!9 0.0))) (or (>= n!5 (- 1.0)) (and (= product!8 1.0) (> (- inverse!9) 0.0))) (or (not (= n!5 (- 1.0))) (= inverse!9 0.0))))
; an instance of the schema `plane`
(assert (or (>= (- n!5) 0.0) (> (- inverse!9) 0.0) (>= (+ (* (- 2.0) inverse!9) product!8) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- x!1) 1.0) (> (- inverse!9) 0.0) (>= (+ inverse!9 product!7) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- x!1) 1.0) (>= (+ x!1 (* (- 2.0) inverse!9) (* (- 2.0) product!7)) (- 1.0)) (> inverse!9 (/ 1.0 2.0))))
; an instance of the schema `positive`
(assert (or (>= (- N!6) 0.0) (>= product!3 1.0)))
(check-sat)
