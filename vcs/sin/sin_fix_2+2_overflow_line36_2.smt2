; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, overflow, sin.spec line 36:
;     ep := m * ((m - 1) * ep);
; `unsat` means that the result is in range: (m - 1) * ep
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const product!1 Real) ; eps*fact((2*n + 1))
(declare-const n!2 Real)
(declare-const product!3 Real) ; eps*n*fact((2*n + 1))
(declare-const D.max!4 Real)
(declare-const N!5 Real)
(declare-const product!6 Real) ; N^2
(declare-const product!7 Real) ; N*sin_term(x, n)
(declare-const product!8 Real) ; n*sin_term(x, n)
(declare-const product!9 Real) ; N*n
(declare-const sin_sum!10 Real) ; sin_sum(x, n)
(declare-const product!11 Real) ; N*sin_sum(x, n)
; line 21: while abs(ep) < 1 invariant 1 <= n <= N && m == 2 * n + 1 invariant ep == fact(2 * n + 1) * eps && ep > 0 invariant forall k in 0..n :: fact(2 …; see sin_fix_2+2_overflow_line36_2_helper1.smt2
(assert (> (- product!1) (- 1.0)))
; a helper fact; see sin_fix_2+2_overflow_line36_2_helper1.smt2
(assert (> (+ n!2 (- product!3)) 0.0))
; a helper fact; see sin_fix_2+2_overflow_line36_2_helper1.smt2
(assert (> (+ (- D.max!4) (* 2.0 product!1) (* 2.0 product!3)) 0.0))
; a helper fact; see sin_fix_2+2_overflow_line36_2_helper1.smt2
(assert (>= (+ D.max!4 (* (- 2.0) N!5) (* (- 4.0) product!6)) 0.0))
; a helper fact; see sin_fix_2+2_overflow_line36_2_helper1.smt2
(assert (>= D.max!4 6.0))
; a helper fact; see sin_fix_2+2_overflow_line36_2_helper1.smt2
(assert (>= (+ N!5 (- n!2) (* 6.0 product!7) (* (- 6.0) product!8)) 0.0))
; a helper fact; see sin_fix_2+2_overflow_line36_2_helper1.smt2
(assert (>= (+ N!5 (- n!2) (* (- 6.0) product!7) (* 6.0 product!8)) 0.0))
; a helper fact; see sin_fix_2+2_overflow_line36_2_helper1.smt2
(assert (>= (+ (- N!5) n!2 product!6 (- product!9)) 0.0))
; a helper fact; see sin_fix_2+2_overflow_line36_2_helper1.smt2
(assert (>= (+ (- n!2) sin_sum!10 product!9 (- product!11)) 0.0))
; a helper fact; see sin_fix_2+2_overflow_line36_2_helper2.smt2
(assert (>= (+ (- n!2) (- sin_sum!10) product!9 product!11) 0.0))
(check-sat)
