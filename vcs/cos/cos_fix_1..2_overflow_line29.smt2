; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 1..2, overflow, cos.spec line 29:
;     var ep: D := 2 * eps;
; `unsat` means that the result is in range: 2 * eps
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const D.min!2 Real)
(declare-const eps!3 Real)
(declare-const product!4 Real) ; eps*fact((2*N))
(declare-const D.max!5 Real)
(declare-const product!6 Real) ; N^2
(declare-const N!7 Real)
(declare-const fact!8 Real) ; fact((2*N))
; the format axioms
(assert (> D.step!1 0.0))
; the format axioms
(assert (>= (+ (- D.step!1) (- D.min!2)) 0.0))
; line 12: 0 < eps < 1
(assert (> eps!3 0.0))
; line 12: 0 < eps < 1
(assert (> (- eps!3) (- 1.0)))
; line 14: fact(2 * N) * eps >= 1
(assert (>= product!4 1.0))
; line 16: 4 * N * N <= D.max
(assert (>= (+ D.max!5 (* (- 4.0) product!6)) 0.0))
; the claim, denied
(assert (or (> (+ D.min!2 (* (- 2.0) eps!3)) 0.0) (> (+ (- D.max!5) (* 2.0 eps!3)) 0.0)))
; the meaning of a function
(assert (or (>= N!7 1.0) (= fact!8 1.0)))
; an instance of the schema `positive`
(assert (or (>= (- N!7) 0.0) (>= product!6 1.0)))
; an instance of the schema `plane`
(assert (or (>= (- fact!8) 0.0) (>= (+ eps!3 fact!8 (- product!4)) 1.0) (> eps!3 1.0)))
(check-sat)
