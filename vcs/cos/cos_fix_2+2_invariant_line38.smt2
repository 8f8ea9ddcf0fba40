; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 38:
;     invariant abs(cos_term(x, n)) * fact(2 * n) <= 1
; `unsat` means that the invariant is kept: abs(cos_term(x, n)) * fact(2 * n) <= 1
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const product!1 Real) ; x^2*fact((2*n))*abs(cos_term(x, n))*inverse((2*n + 1))*inverse((n + 1))
(declare-const product!2 Real) ; x^2*n*fact((2*n))*abs(cos_term(x, n))*inverse((2*n + 1))*inverse((n + 1))
(declare-const product!3 Real) ; x^2*n^2*fact((2*n))*abs(cos_term(x, n))*inverse((2*n + 1))*inverse((n + 1))
(declare-const product!4 Real) ; x^2*n*fact((2*n))*abs(cos_term(x, n))*inverse((2*n + 1))
(declare-const product!5 Real) ; x^2
(declare-const product!6 Real) ; x^2*fact((2*n))*abs(cos_term(x, n))
(declare-const product!7 Real) ; x^2*fact((2*n))*abs(cos_term(x, n))*inverse((2*n + 1))
; a helper fact; see cos_fix_2+2_invariant_line38_helper1.smt2
(assert (> (+ product!1 (* 3.0 product!2) (* 2.0 product!3)) 1.0))
; a helper fact; see cos_fix_2+2_invariant_line38_helper1.smt2
(assert (= (+ (- product!2) (- product!3) product!4) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line38_helper1.smt2
(assert (>= (+ product!5 (- product!6)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line38_helper1.smt2
(assert (= (+ (- product!1) (- product!2) product!7) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line38_helper1.smt2
(assert (= (+ (- product!7) (* (- 2.0) product!4) product!6) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line38_helper1.smt2
(assert (>= (- product!5) (- 1.0)))
(check-sat)
