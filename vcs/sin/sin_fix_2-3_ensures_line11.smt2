; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2-3, ensures, sin.spec line 11:
;     ensures abs(sn - sin(x)) <= eps + 3 * n * D.step / (2 * (1 - D.step))
; `unsat` means that the postcondition holds: abs(sn - sin(x)) <= eps + 3 * n * D.step / (2 * (1 - D.step))
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const eps!1 Real)
(declare-const product!2 Real) ; D.step*inverse((D.step - 1))*n
(declare-const sn!3 Real)
(declare-const sin!4 Real) ; sin(x)
(declare-const sin_term!5 Real) ; sin_term(x, n)
(declare-const product!6 Real) ; eps*fact((2*n + 1))*abs(sin_term(x, n))
(declare-const product!7 Real) ; D.step*inverse((D.step - 1))
(declare-const sin_sum!8 Real) ; sin_sum(x, n)
; the claim, denied
(assert (> (+ (* (- 2.0) eps!1) (* 3.0 product!2) (* 2.0 (let ((a (+ (- sn!3) sin!4))) (ite (>= a 0.0) a (- a))))) 0.0))
; a helper fact; see sin_fix_2-3_ensures_line11_helper1.smt2
(assert (>= (+ (- (let ((a sin_term!5)) (ite (>= a 0.0) a (- a)))) product!6) 0.0))
; a helper fact; see sin_fix_2-3_ensures_line11_helper1.smt2
(assert (>= (+ eps!1 (- product!6)) 0.0))
; a helper fact; see sin_fix_2-3_ensures_line11_helper1.smt2
(assert (>= (+ (* 3.0 product!7) (* (- 3.0) product!2) (* (- 2.0) (let ((a (+ sn!3 (- sin_sum!8)))) (ite (>= a 0.0) a (- a))))) 0.0))
; a helper fact; see sin_fix_2-3_ensures_line11_helper1.smt2
(assert (>= (+ (+ sn!3 (- sin_sum!8)) (let ((a (+ sn!3 (- sin_sum!8)))) (ite (>= a 0.0) a (- a)))) 0.0))
; a helper fact; see sin_fix_2-3_ensures_line11_helper1.smt2
(assert (>= (+ (let ((a sin_term!5)) (ite (>= a 0.0) a (- a))) (+ sin_sum!8 (- sin!4))) 0.0))
; a helper fact; see sin_fix_2-3_ensures_line11_helper1.smt2
(assert (>= (+ (- (+ sn!3 (- sin_sum!8))) (let ((a (+ sn!3 (- sin_sum!8)))) (ite (>= a 0.0) a (- a)))) 0.0))
; a helper fact; see sin_fix_2-3_ensures_line11_helper1.smt2
(assert (>= (+ (let ((a sin_term!5)) (ite (>= a 0.0) a (- a))) (- (+ sin_sum!8 (- sin!4)))) 0.0))
; a helper fact; see sin_fix_2-3_ensures_line11_helper1.smt2
(assert (> (- product!7) 0.0))
(check-sat)
