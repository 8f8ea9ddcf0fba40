; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, overflow, sin.spec line 18:
;     var m: D.int := 3;
; `unsat` means that the result is in range: 3
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const D.min!2 Real)
(declare-const eps!3 Real)
(declare-const N!4 Real)
(declare-const product!5 Real) ; eps*fact((2*N + 1))
(declare-const D.max!6 Real)
(declare-const product!7 Real) ; N*(2*N + 1)
(declare-const fact!8 Real) ; fact(1)
(declare-const fact!9 Real) ; fact((2*N + 1))
; the format axioms
(assert (> D.step!1 0.0))
; the format axioms
(assert (>= (+ (- D.step!1) (- D.min!2)) 0.0))
; line 7: 0 < eps < 1
(assert (> (- eps!3) (- 1.0)))
; line 9: N >= 0
(assert (>= N!4 0.0))
; line 9: fact(2 * N + 1) * eps >= 1
(assert (>= product!5 1.0))
; line 10: 2 * N * (2 * N + 1) <= D.max
(assert (>= (+ D.max!6 (* (- 2.0) product!7)) 0.0))
; the claim, denied
(assert (or (> D.min!2 3.0) (> (- D.max!6) (- 3.0))))
; the meaning of a function
(assert (= fact!8 1.0))
; the prelude's `fact_positive`
(assert (>= fact!9 1.0))
; an instance of the schema `plane`
(assert (or (>= (- N!4) 0.0) (>= (- N!4) 1.0) (>= (+ (* (- 3.0) N!4) product!7) 0.0)))
; an instance of the schema `plane`
(assert (or (>= (- fact!9) 0.0) (>= (+ eps!3 fact!9 (- product!5)) 1.0) (> eps!3 1.0)))
; the meaning of a function
(assert (or (= (+ (- fact!9) fact!8) 0.0) (not (= N!4 0.0))))
; the meaning of the grid
(assert (or (>= N!4 1.0) (>= (- N!4) 0.0)))
(check-sat)
