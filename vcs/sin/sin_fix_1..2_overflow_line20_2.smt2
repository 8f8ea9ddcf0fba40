; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, overflow, sin.spec line 20:
;     var ts: D := -(x * (x / 2)) * (x / 3);
; `unsat` means that the result is in range: x * (x / 2)
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.min!1 Real)
(declare-const product!2 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const D.max!3 Real)
(declare-const fact!4 Real) ; fact(1)
(declare-const product!5 Real) ; x^2
(declare-const product!6 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))
(declare-const product!7 Real) ; abs((-1/2*x + round_nearest((1/2*x), D.step)))*abs(x)
(declare-const D.step!8 Real)
(declare-const x!9 Real)
(declare-const round_nearest!10 Real) ; round_nearest((1/2*x), D.step)
(declare-const product!11 Real) ; D.step*x
(declare-const product!12 Real) ; D.step*abs(x)
(declare-const product!13 Real) ; x*abs((-1/2*x + round_nearest((1/2*x), D.step)))
(define-fun abs!14 () Real (let ((a (+ (* (- (/ 1.0 2.0)) x!9) round_nearest!10))) (ite (>= a 0.0) a (- a))))
(declare-const product!15 Real) ; (-1/2*x + round_nearest((1/2*x), D.step))*abs(x)
(declare-const product!16 Real) ; eps*fact((2*N + 1))
(declare-const eps!17 Real)
(declare-const N!18 Real)
(declare-const fact!19 Real) ; fact((2*N + 1))
(declare-const product!20 Real) ; N*(2*N + 1)
; the claim, denied
(assert (or (> (+ D.min!1 (- product!2)) 0.0) (> (+ (- D.max!3) product!2) 0.0)))
; the meaning of a function
(assert (= fact!4 1.0))
; a helper fact; see sin_fix_1..2_overflow_line20_2_helper1.smt2
(assert (= (+ (* (- 2.0) product!2) product!5 (* 2.0 product!6)) 0.0))
; a helper fact; see sin_fix_1..2_overflow_line20_2_helper1.smt2
(assert (>= product!5 0.0))
; a helper fact; see sin_fix_1..2_overflow_line20_2_helper1.smt2
(assert (>= (+ product!6 product!7) 0.0))
; a helper fact; see sin_fix_1..2_overflow_line20_2_helper1.smt2
(assert (>= (+ D.step!8 (* 2.0 (+ (* (- (/ 1.0 2.0)) x!9) round_nearest!10)) (* 2.0 product!6) product!11) 0.0))
; a helper fact; see sin_fix_1..2_overflow_line20_2_helper1.smt2
(assert (>= (+ (* (- 2.0) product!7) (- product!11) product!12 (* 2.0 product!13)) 0.0))
; a helper fact; see sin_fix_1..2_overflow_line20_2_helper1.smt2
(assert (>= (+ D.step!8 (* (- 2.0) abs!14) product!11 (* (- 2.0) product!13)) 0.0))
; a helper fact; see sin_fix_1..2_overflow_line20_2_helper1.smt2
(assert (>= (+ (- (+ (* (- (/ 1.0 2.0)) x!9) round_nearest!10)) product!6 abs!14 (- product!13)) 0.0))
; a helper fact; see sin_fix_1..2_overflow_line20_2_helper1.smt2
(assert (>= (+ D.step!8 (* 2.0 (+ (* (- (/ 1.0 2.0)) x!9) round_nearest!10)) (- product!12) (* (- 2.0) product!15)) 0.0))
; a helper fact; see sin_fix_1..2_overflow_line20_2_helper1.smt2
(assert (>= (+ D.step!8 (* (- 2.0) (+ (* (- (/ 1.0 2.0)) x!9) round_nearest!10)) (- product!12) (* 2.0 product!15)) 0.0))
; line 9: fact(2 * N + 1) * eps >= 1
(assert (>= product!16 1.0))
; a helper fact; see sin_fix_1..2_overflow_line20_2_helper1.smt2
(assert (and (>= (- D.step!8) (- (/ 1.0 2.0))) (> D.step!8 0.0)))
; a helper fact; see sin_fix_1..2_overflow_line20_2_helper1.smt2
(assert (and (>= x!9 (- 1.0)) (>= (- x!9) (- 1.0))))
; a helper fact; see sin_fix_1..2_overflow_line20_2_helper1.smt2
(assert (and (> eps!17 0.0) (> (- eps!17) (- 1.0))))
; a helper fact; see sin_fix_1..2_overflow_line20_2_helper1.smt2
(assert (>= N!18 0.0))
; a helper fact; see sin_fix_1..2_overflow_line20_2_helper1.smt2
(assert (>= fact!19 1.0))
; a helper fact; see sin_fix_1..2_overflow_line20_2_helper1.smt2
(assert (and (>= round_nearest!10 (- (/ 3.0 4.0))) (>= (- round_nearest!10) (- (/ 3.0 4.0)))))
; an instance of the schema `plane`
(assert (or (> (- x!9) 1.0) (>= (+ (* 3.0 x!9) (* (- 4.0) round_nearest!10) (* (- 4.0) product!2)) (- 3.0)) (> round_nearest!10 (/ 3.0 4.0))))
; an instance of the schema `plane`
(assert (or (> x!9 1.0) (> (- round_nearest!10) (/ 3.0 4.0)) (>= (+ (* (- 3.0) x!9) (* 4.0 round_nearest!10) (* (- 4.0) product!2)) (- 3.0))))
; an instance of the schema `plane`
(assert (or (>= (- fact!19) 0.0) (>= (+ eps!17 fact!19 (- product!16)) 1.0) (> eps!17 1.0)))
; an instance of the schema `plane`
(assert (or (>= (- N!18) 1.0) (>= (+ (- N!18) product!20) 0.0)))
; line 10: D.min <= -2 * N * (2 * N + 1)
(assert (>= (+ (- D.min!1) (* (- 2.0) product!20)) 0.0))
; line 10: 2 * N * (2 * N + 1) <= D.max
(assert (>= (+ D.max!3 (* (- 2.0) product!20)) 0.0))
; the meaning of a function
(assert (or (= (+ (- fact!19) fact!4) 0.0) (not (= N!18 0.0))))
; the meaning of the grid
(assert (or (>= N!18 1.0) (>= (- N!18) 0.0)))
(check-sat)
