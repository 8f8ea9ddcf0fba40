; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, overflow, sin.spec line 20:
;     var ts: D := -(x * (x / 2)) * (x / 3);
; `unsat` means that the result is in range: -(x * (x / 2))
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.min!1 Real)
(declare-const round_nearest!2 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const D.max!3 Real)
(declare-const fact!4 Real) ; fact(1)
(declare-const product!5 Real) ; eps*fact((2*N + 1))
(declare-const eps!6 Real)
(declare-const N!7 Real)
(declare-const fact!8 Real) ; fact((2*N + 1))
(declare-const product!9 Real) ; N*(2*N + 1)
; the claim, denied
(assert (or (> (+ D.min!1 round_nearest!2) 0.0) (> (+ (- D.max!3) (- round_nearest!2)) 0.0)))
; the meaning of a function
(assert (= fact!4 1.0))
; line 9: fact(2 * N + 1) * eps >= 1
(assert (>= product!5 1.0))
; a helper fact; see sin_fix_1..2_overflow_line20_3_helper1.smt2
(assert (and (> eps!6 0.0) (> (- eps!6) (- 1.0))))
; a helper fact; see sin_fix_1..2_overflow_line20_3_helper1.smt2
(assert (>= N!7 0.0))
; a helper fact; see sin_fix_1..2_overflow_line20_3_helper1.smt2
(assert (>= fact!8 1.0))
; a helper fact; see sin_fix_1..2_overflow_line20_3_helper1.smt2
(assert (and (>= round_nearest!2 (- 1.0)) (>= (- round_nearest!2) (- 1.0))))
; an instance of the schema `plane`
(assert (or (>= (- fact!8) 0.0) (>= (+ eps!6 fact!8 (- product!5)) 1.0) (> eps!6 1.0)))
; an instance of the schema `plane`
(assert (or (>= (- N!7) 1.0) (>= (+ (- N!7) product!9) 0.0)))
; line 10: D.min <= -2 * N * (2 * N + 1)
(assert (>= (+ (- D.min!1) (* (- 2.0) product!9)) 0.0))
; line 10: 2 * N * (2 * N + 1) <= D.max
(assert (>= (+ D.max!3 (* (- 2.0) product!9)) 0.0))
; the meaning of a function
(assert (or (= (+ (- fact!8) fact!4) 0.0) (not (= N!7 0.0))))
; the meaning of the grid
(assert (or (>= N!7 1.0) (>= (- N!7) 0.0)))
(check-sat)
