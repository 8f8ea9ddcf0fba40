; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 42:
;     invariant abs(cs - cos_sum(x, n)) <= (n - 1) * drift
; `unsat` means that the invariant is kept: abs(cs - cos_sum(x, n)) <= (n - 1) * drift
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const cs!1 Real)
(declare-const tc!2 Real)
(declare-const cos_sum!3 Real) ; cos_sum(x, (n + 1))
(declare-const product!4 Real) ; D.step*inverse((D.step - 1))*n
(declare-const cos_sum!5 Real) ; cos_sum(x, n)
(declare-const cos_term!6 Real) ; cos_term(x, n)
(declare-const product!7 Real) ; D.step*inverse((D.step - 1))
; the claim, denied
(assert (> (+ (* 2.0 (let ((a (+ (- cs!1) (- tc!2) cos_sum!3))) (ite (>= a 0.0) a (- a)))) (* 3.0 product!4)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line42_helper1.smt2
(assert (= (+ (- cs!1) (- tc!2) cos_sum!3 (+ cs!1 (- cos_sum!5)) (+ tc!2 (- cos_term!6))) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line42_helper1.smt2
(assert (>= (+ (* 3.0 product!7) (* (- 3.0) product!4) (* 2.0 (+ cs!1 (- cos_sum!5)))) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line42_helper1.smt2
(assert (>= (+ (* 3.0 product!7) (* (- 3.0) product!4) (* (- 2.0) (let ((a (+ cs!1 (- cos_sum!5)))) (ite (>= a 0.0) a (- a))))) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line42_helper1.smt2
(assert (>= (+ (* (- 3.0) product!7) (* 2.0 (+ tc!2 (- cos_term!6)))) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line42_helper1.smt2
(assert (>= (+ (- (+ cs!1 (- cos_sum!5))) (let ((a (+ cs!1 (- cos_sum!5)))) (ite (>= a 0.0) a (- a)))) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line42_helper1.smt2
(assert (>= (+ (* (- 3.0) product!7) (* (- 2.0) (+ tc!2 (- cos_term!6)))) 0.0))
(check-sat)
