; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 1..2, overflow, cos.spec line 30:
;     var tc: D := -(x * x) / 2;
; `unsat` means that the result is in range: -(x * x) / 2
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const D.max!2 Real)
(declare-const eps!3 Real)
(declare-const x!4 Real)
(declare-const product!5 Real) ; eps*fact((2*N))
(declare-const D.min!6 Real)
(declare-const product!7 Real) ; N^2
(declare-const round_nearest!8 Real) ; round_nearest(x^2, D.step)
(declare-const N!9 Real)
(declare-const fact!10 Real) ; fact((2*N))
(declare-const product!11 Real) ; x^2
; the format axioms
(assert (> D.step!1 0.0))
; the format axioms
(assert (>= (+ (- D.step!1) D.max!2) 0.0))
; line 12: 0 < eps < 1
(assert (> (- eps!3) (- 1.0)))
; line 13: -1 <= x <= 1
(assert (>= x!4 (- 1.0)))
; line 13: -1 <= x <= 1
(assert (>= (- x!4) (- 1.0)))
; line 14: fact(2 * N) * eps >= 1
(assert (>= product!5 1.0))
; line 16: D.min <= -4 * N * N
(assert (>= (+ (- D.min!6) (* (- 4.0) product!7)) 0.0))
; the claim, denied
(assert (or (> (+ (* 2.0 D.min!6) round_nearest!8) 0.0) (> (+ (* (- 2.0) D.max!2) (- round_nearest!8)) 0.0)))
; the meaning of a function
(assert (or (>= N!9 1.0) (= fact!10 1.0)))
; an instance of the schema `plane`
(assert (or (> (- x!4) 1.0) (> x!4 1.0) (>= (- product!11) (- 1.0))))
; an instance of the schema `tangent`
(assert (>= product!11 0.0))
; the meaning of an operation
(assert (and (or (>= round_nearest!8 0.0) (> (- product!11) 0.0)) (or (>= (- round_nearest!8) 0.0) (> product!11 0.0))))
; the meaning of an operation
(assert (and (or (>= round_nearest!8 1.0) (> (- product!11) (- 1.0))) (or (>= (- round_nearest!8) (- 1.0)) (> product!11 1.0))))
; an instance of the schema `positive`
(assert (or (>= (- N!9) 0.0) (>= product!7 1.0)))
; an instance of the schema `plane`
(assert (or (>= (- fact!10) 0.0) (>= (+ eps!3 fact!10 (- product!5)) 1.0) (> eps!3 1.0)))
(check-sat)
