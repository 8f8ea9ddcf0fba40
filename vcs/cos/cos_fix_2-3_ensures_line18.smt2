; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2-3, ensures, cos.spec line 18:
;     ensures abs(cs - cos(x)) <= eps + 3 * n * D.step / (2 * (1 - D.step))
; `unsat` means that the postcondition holds: abs(cs - cos(x)) <= eps + 3 * n * D.step / (2 * (1 - D.step))
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const eps!1 Real)
(declare-const product!2 Real) ; D.step*inverse((D.step - 1))*n
(declare-const cs!3 Real)
(declare-const cos!4 Real) ; cos(x)
(declare-const cos_term!5 Real) ; cos_term(x, n)
(declare-const product!6 Real) ; eps*fact((2*n))*abs(cos_term(x, n))
(declare-const product!7 Real) ; D.step*inverse((D.step - 1))
(declare-const cos_sum!8 Real) ; cos_sum(x, n)
; the claim, denied
(assert (> (+ (* (- 2.0) eps!1) (* 3.0 product!2) (* 2.0 (let ((a (+ (- cs!3) cos!4))) (ite (>= a 0.0) a (- a))))) 0.0))
; a helper fact; see cos_fix_2-3_ensures_line18_helper1.smt2
(assert (>= (+ (- (let ((a cos_term!5)) (ite (>= a 0.0) a (- a)))) product!6) 0.0))
; a helper fact; see cos_fix_2-3_ensures_line18_helper1.smt2
(assert (>= (+ eps!1 (- product!6)) 0.0))
; a helper fact; see cos_fix_2-3_ensures_line18_helper1.smt2
(assert (>= (+ (* 3.0 product!7) (* (- 3.0) product!2) (* (- 2.0) (+ cs!3 (- cos_sum!8)))) 0.0))
; a helper fact; see cos_fix_2-3_ensures_line18_helper1.smt2
(assert (>= (+ (* 3.0 product!7) (* (- 3.0) product!2) (* (- 2.0) (let ((a (+ cs!3 (- cos_sum!8)))) (ite (>= a 0.0) a (- a))))) 0.0))
; a helper fact; see cos_fix_2-3_ensures_line18_helper1.smt2
(assert (>= (+ (+ cs!3 (- cos_sum!8)) (let ((a (+ cs!3 (- cos_sum!8)))) (ite (>= a 0.0) a (- a)))) 0.0))
; a helper fact; see cos_fix_2-3_ensures_line18_helper1.smt2
(assert (>= (+ (let ((a cos_term!5)) (ite (>= a 0.0) a (- a))) (+ cos_sum!8 (- cos!4))) 0.0))
; a helper fact; see cos_fix_2-3_ensures_line18_helper1.smt2
(assert (>= (+ (- (+ cos_sum!8 (- cos!4))) (let ((a (+ cos_sum!8 (- cos!4)))) (ite (>= a 0.0) a (- a)))) 0.0))
; a helper fact; see cos_fix_2-3_ensures_line18_helper1.smt2
(assert (> (- product!7) 0.0))
; a helper fact; see cos_fix_2-3_ensures_line18_helper2.smt2
(assert (>= (+ (let ((a cos_term!5)) (ite (>= a 0.0) a (- a))) (- (let ((a (+ cos_sum!8 (- cos!4)))) (ite (>= a 0.0) a (- a))))) 0.0))
(check-sat)
