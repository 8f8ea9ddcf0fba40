; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, overflow, sin.spec line 19:
;     var ep: D := 6 * eps;
; `unsat` means that the result is in range: 6 * eps
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const D.min!2 Real)
(declare-const eps!3 Real)
(declare-const N!4 Real)
(declare-const D.max!5 Real)
(declare-const product!6 Real) ; N*(2*N + 1)
; the format axioms
(assert (> D.step!1 0.0))
; the format axioms
(assert (>= (+ (- D.step!1) (- D.min!2)) 0.0))
; line 7: 0 < eps < 1
(assert (> eps!3 0.0))
; line 7: 0 < eps < 1
(assert (> (- eps!3) (- 1.0)))
; line 9: N >= 0
(assert (>= N!4 0.0))
; line 10: 2 * N * (2 * N + 1) <= D.max
(assert (>= (+ D.max!5 (* (- 2.0) product!6)) 0.0))
; the claim, denied
(assert (or (> (+ D.min!2 (* (- 6.0) eps!3)) 0.0) (> (+ (- D.max!5) (* 6.0 eps!3)) 0.0)))
; an instance of the schema `plane`
(assert (or (>= (- N!4) 1.0) (>= (+ (* (- 5.0) N!4) product!6) 0.0) (>= (- N!4) (- 1.0))))
; the meaning of the grid
(assert (and (or (>= N!4 1.0) (>= (- N!4) 0.0)) (or (>= N!4 0.0) (>= (- N!4) 1.0))))
; the meaning of the grid
(assert (and (or (>= N!4 1.0) (>= (- N!4) 0.0)) (or (>= N!4 2.0) (>= (- N!4) (- 1.0)))))
; the meaning of the grid
(assert (and (or (>= N!4 2.0) (>= (- N!4) (- 1.0))) (or (>= (- N!4) (- 2.0)) (>= N!4 3.0))))
; a helper fact; see sin_fix_1..2_overflow_line19_helper1.smt2
(assert (not (= N!4 0.0)))
; a helper fact; see sin_fix_1..2_overflow_line19_helper2.smt2
(assert (not (= N!4 1.0)))
; a helper fact; see sin_fix_1..2_overflow_line19_helper3.smt2
(assert (not (= N!4 2.0)))
(check-sat)
