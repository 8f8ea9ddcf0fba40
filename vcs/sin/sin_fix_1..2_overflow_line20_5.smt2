; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, overflow, sin.spec line 20:
;     var ts: D := -(x * (x / 2)) * (x / 3);
; `unsat` means that the result is in range: -(x * (x / 2)) * (x / 3)
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const eps!2 Real)
(declare-const x!3 Real)
(declare-const N!4 Real)
(declare-const product!5 Real) ; eps*fact((2*N + 1))
(declare-const fact!6 Real) ; fact(1)
(declare-const fact!7 Real) ; fact((2*N + 1))
(declare-const product!8 Real) ; N*(2*N + 1)
(declare-const round_nearest!9 Real) ; round_nearest((1/2*x), D.step)
(declare-const product!10 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!11 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const round_nearest!12 Real) ; round_nearest((1/3*x), D.step)
(declare-const product!13 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step)
(declare-const D.min!14 Real)
(declare-const D.max!15 Real)
; the format axioms
(assert (>= (- D.step!1) (- (/ 1.0 2.0))))
; line 7: 0 < eps < 1
(assert (> (- eps!2) (- 1.0)))
; line 8: -1 <= x <= 1
(assert (>= x!3 (- 1.0)))
; line 8: -1 <= x <= 1
(assert (>= (- x!3) (- 1.0)))
; line 9: N >= 0
(assert (>= N!4 0.0))
; line 9: fact(2 * N + 1) * eps >= 1
(assert (>= product!5 1.0))
; the meaning of a function
(assert (= fact!6 1.0))
; the prelude's `fact_positive`
(assert (>= fact!7 1.0))
; an instance of the schema `plane`
(assert (or (>= (- fact!7) 0.0) (>= (+ eps!2 fact!7 (- product!5)) 1.0) (> eps!2 1.0)))
; an instance of the schema `plane`
(assert (or (>= (- N!4) 1.0) (>= (+ (- N!4) product!8) 0.0)))
; the meaning of an operation
(assert (and (>= (+ D.step!1 (- x!3) (* 2.0 round_nearest!9)) 0.0) (>= (+ D.step!1 x!3 (* (- 2.0) round_nearest!9)) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- x!3) 1.0) (>= (+ (* 3.0 x!3) (* 4.0 round_nearest!9) (* 4.0 product!10)) (- 3.0)) (> (- round_nearest!9) (/ 3.0 4.0))))
; an instance of the schema `plane`
(assert (or (> (- x!3) 1.0) (>= (+ (* 3.0 x!3) (* (- 4.0) round_nearest!9) (* (- 4.0) product!10)) (- 3.0)) (> round_nearest!9 (/ 3.0 4.0))))
; an instance of the schema `plane`
(assert (or (> x!3 1.0) (> (- round_nearest!9) (/ 3.0 4.0)) (>= (+ (* (- 3.0) x!3) (* 4.0 round_nearest!9) (* (- 4.0) product!10)) (- 3.0))))
; an instance of the schema `plane`
(assert (or (> x!3 1.0) (> round_nearest!9 (/ 3.0 4.0)) (>= (+ (* (- 3.0) x!3) (* (- 4.0) round_nearest!9) (* 4.0 product!10)) (- 3.0))))
; the meaning of an operation
(assert (and (>= (+ D.step!1 (* (- 2.0) product!10) (* 2.0 round_nearest!11)) 0.0) (>= (+ D.step!1 (* 2.0 product!10) (* (- 2.0) round_nearest!11)) 0.0)))
; the meaning of an operation
(assert (and (>= (+ (* 3.0 D.step!1) (* (- 2.0) x!3) (* 6.0 round_nearest!12)) 0.0) (>= (+ (* 3.0 D.step!1) (* 2.0 x!3) (* (- 6.0) round_nearest!12)) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- round_nearest!12) (/ 7.0 12.0)) (>= (+ (* (- 7.0) round_nearest!11) (* 12.0 round_nearest!12) (* (- 12.0) product!13)) (- 7.0)) (> round_nearest!11 1.0)))
; an instance of the schema `plane`
(assert (or (> round_nearest!12 (/ 7.0 12.0)) (> round_nearest!11 1.0) (>= (+ (* (- 7.0) round_nearest!11) (* (- 12.0) round_nearest!12) (* 12.0 product!13)) (- 7.0))))
; line 10: D.min <= -2 * N * (2 * N + 1)
(assert (>= (+ (- D.min!14) (* (- 2.0) product!8)) 0.0))
; line 10: 2 * N * (2 * N + 1) <= D.max
(assert (>= (+ D.max!15 (* (- 2.0) product!8)) 0.0))
; the claim, denied
(assert (or (> (+ D.min!14 product!13) 0.0) (> (+ (- D.max!15) (- product!13)) 0.0)))
; the meaning of a function
(assert (or (= (+ (- fact!7) fact!6) 0.0) (not (= N!4 0.0))))
; the meaning of the grid
(assert (or (>= N!4 1.0) (>= (- N!4) 0.0)))
(check-sat)
