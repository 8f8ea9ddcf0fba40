; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, overflow, cos.spec line 49:
;     ep := m * ((m - 1) * ep);
; `unsat` means that the result is in range: (m - 1) * ep
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const product!1 Real) ; eps*fact((2*n))
(declare-const n!2 Real)
(declare-const product!3 Real) ; eps*n*fact((2*n))
(declare-const D.max!4 Real)
(declare-const product!5 Real) ; N^2
(declare-const N!6 Real)
(declare-const product!7 Real) ; N*cos_term(x, n)
(declare-const product!8 Real) ; n*cos_term(x, n)
; line 31: while abs(ep) < 1 // The counters. invariant 1 <= n <= N && m == 2 * n invariant ep == fact(2 * n) * eps && ep > 0 invariant forall k in 0..n …; see cos_fix_2+2_overflow_line49_2_helper1.smt2
(assert (> (- product!1) (- 1.0)))
; a helper fact; see cos_fix_2+2_overflow_line49_2_helper1.smt2
(assert (> (+ n!2 (- product!3)) 0.0))
; a helper fact; see cos_fix_2+2_overflow_line49_2_helper1.smt2
(assert (> (+ (- D.max!4) product!1 (* 2.0 product!3)) 0.0))
; a helper fact; see cos_fix_2+2_overflow_line49_2_helper1.smt2
(assert (>= (+ D.max!4 (* (- 4.0) product!5)) 0.0))
; a helper fact; see cos_fix_2+2_overflow_line49_2_helper1.smt2
(assert (>= D.max!4 4.0))
; a helper fact; see cos_fix_2+2_overflow_line49_2_helper1.smt2
(assert (>= (+ (- N!6) product!5) 0.0))
; a helper fact; see cos_fix_2+2_overflow_line49_2_helper1.smt2
(assert (>= (+ N!6 (- n!2) (* 2.0 product!7) (* (- 2.0) product!8)) 0.0))
; a helper fact; see cos_fix_2+2_overflow_line49_2_helper1.smt2
(assert (>= (+ N!6 (- n!2) (* (- 2.0) product!7) (* 2.0 product!8)) 0.0))
(check-sat)
