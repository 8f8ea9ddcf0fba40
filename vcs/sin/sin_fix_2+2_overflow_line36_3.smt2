; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, overflow, sin.spec line 36:
;     ep := m * ((m - 1) * ep);
; `unsat` means that the result is in range: m * ((m - 1) * ep)
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const product!1 Real) ; eps*fact((2*n + 1))
(declare-const n!2 Real)
(declare-const sin_sum!3 Real) ; sin_sum(x, n)
(declare-const N!4 Real)
(declare-const product!5 Real) ; N^2
(declare-const product!6 Real) ; N*n
(declare-const product!7 Real) ; n^2
(declare-const product!8 Real) ; n*sin_sum(x, n)
(declare-const product!9 Real) ; N*sin_sum(x, n)
(declare-const D.max!10 Real)
(declare-const product!11 Real) ; eps*n*fact((2*n + 1))
(declare-const product!12 Real) ; eps*n^2*fact((2*n + 1))
(declare-const product!13 Real) ; eps*fact((2*N + 1))
(declare-const fact!14 Real) ; fact((2*N + 1))
(declare-const fact!15 Real) ; fact((2*n + 1))
; line 21: while abs(ep) < 1 invariant 1 <= n <= N && m == 2 * n + 1 invariant ep == fact(2 * n + 1) * eps && ep > 0 invariant forall k in 0..n :: fact(2 …; see sin_fix_2+2_overflow_line36_3_helper1.smt2
(assert (> (- product!1) (- 1.0)))
; a helper fact; see sin_fix_2+2_overflow_line36_3_helper1.smt2
(assert (>= n!2 1.0))
; line 27: abs(sin_sum(x, n)) <= n
(assert (>= (+ n!2 (- (let ((a sin_sum!3)) (ite (>= a 0.0) a (- a))))) 0.0))
; line 22: 1 <= n <= N
(assert (>= (+ N!4 (- n!2)) 0.0))
; an instance of the schema `nonnegative_4_1`
(assert (or (>= (+ (- N!4) n!2) 0.0) (>= (- N!4) 1.0) (>= (+ (- N!4) product!5 (- product!6)) 0.0)))
; an instance of the schema `nonnegative_4_4`
(assert (or (>= (+ (- N!4) n!2) 0.0) (>= (+ (- n!2) sin_sum!3 (- product!7) product!6 product!8 (- product!9)) 0.0) (> (+ (- n!2) sin_sum!3) 0.0)))
; an instance of the schema `nonnegative_4_4`
(assert (or (>= (+ (- N!4) n!2) 0.0) (>= (+ (- n!2) (- sin_sum!3) (- product!7) product!6 (- product!8) product!9) 0.0) (> (+ (- n!2) (- sin_sum!3)) 0.0)))
; a helper fact; see sin_fix_2+2_overflow_line36_3_helper1.smt2
(assert (> (+ (- D.max!10) (* 6.0 product!1) (* 10.0 product!11) (* 4.0 product!12)) 0.0))
; a helper fact; see sin_fix_2+2_overflow_line36_3_helper1.smt2
(assert (>= (+ D.max!10 (* (- 2.0) N!4) (* (- 4.0) product!5)) 0.0))
; a helper fact; see sin_fix_2+2_overflow_line36_3_helper1.smt2
(assert (> (+ n!2 (- product!11)) 0.0))
; a helper fact; see sin_fix_2+2_overflow_line36_3_helper1.smt2
(assert (> (+ (- product!12) product!7) 0.0))
; line 9: fact(2 * N + 1) * eps >= 1
(assert (>= product!13 1.0))
; line 9: N >= 0
(assert (>= N!4 0.0))
; the meaning of a function
(assert (or (= (+ (- fact!14) fact!15) 0.0) (not (= (+ (- N!4) n!2) 0.0))))
; an instance of the schema `expansion_1_1`
(assert (or (= (+ (- product!13) product!1) 0.0) (not (= (+ (- fact!14) fact!15) 0.0))))
; the meaning of the grid
(assert (or (>= (+ N!4 (- n!2)) 1.0) (>= (+ (- N!4) n!2) 0.0)))
(check-sat)
