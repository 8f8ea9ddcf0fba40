; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, overflow, sin.spec line 20:
;     var ts: D := -(x * (x / 2)) * (x / 3);
; `unsat` means that the result is in range: x / 2
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const eps!1 Real)
(declare-const N!2 Real)
(declare-const product!3 Real) ; eps*fact((2*N + 1))
(declare-const fact!4 Real) ; fact(1)
(declare-const fact!5 Real) ; fact((2*N + 1))
(declare-const product!6 Real) ; N*(2*N + 1)
(declare-const D.min!7 Real)
(declare-const x!8 Real)
(declare-const D.max!9 Real)
; line 7: 0 < eps < 1
(assert (> (- eps!1) (- 1.0)))
; line 9: N >= 0
(assert (>= N!2 0.0))
; line 9: fact(2 * N + 1) * eps >= 1
(assert (>= product!3 1.0))
; the meaning of a function
(assert (= fact!4 1.0))
; the prelude's `fact_positive`
(assert (>= fact!5 1.0))
; an instance of the schema `plane`
(assert (or (>= (- fact!5) 0.0) (>= (+ eps!1 fact!5 (- product!3)) 1.0) (> eps!1 1.0)))
; an instance of the schema `plane`
(assert (or (>= (- N!2) 1.0) (>= (+ (- N!2) product!6) 0.0)))
; a variable's type
(assert (>= (+ (- D.min!7) x!8) 0.0))
; a variable's type
(assert (>= (+ D.max!9 (- x!8)) 0.0))
; line 10: D.min <= -2 * N * (2 * N + 1)
(assert (>= (+ (- D.min!7) (* (- 2.0) product!6)) 0.0))
; line 10: 2 * N * (2 * N + 1) <= D.max
(assert (>= (+ D.max!9 (* (- 2.0) product!6)) 0.0))
; the claim, denied
(assert (or (> (+ (* 2.0 D.min!7) (- x!8)) 0.0) (> (+ (* (- 2.0) D.max!9) x!8) 0.0)))
; the meaning of a function
(assert (or (= (+ (- fact!5) fact!4) 0.0) (not (= N!2 0.0))))
(check-sat)
