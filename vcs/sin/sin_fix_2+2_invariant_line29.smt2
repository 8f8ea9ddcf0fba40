; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 29:
;     invariant abs(sn - sin_sum(x, n)) <= (n - 1) * drift
; `unsat` means that the invariant is kept: abs(sn - sin_sum(x, n)) <= (n - 1) * drift
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const sn!1 Real)
(declare-const ts!2 Real)
(declare-const sin_sum!3 Real) ; sin_sum(x, (n + 1))
(declare-const product!4 Real) ; D.step*inverse((D.step - 1))*n
(declare-const sin_sum!5 Real) ; sin_sum(x, n)
(declare-const sin_term!6 Real) ; sin_term(x, n)
(declare-const product!7 Real) ; D.step*inverse((D.step - 1))
; the claim, denied
(assert (> (+ (* 2.0 (let ((a (+ (- sn!1) (- ts!2) sin_sum!3))) (ite (>= a 0.0) a (- a)))) (* 3.0 product!4)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line29_helper1.smt2
(assert (= (+ (- sn!1) (- ts!2) sin_sum!3 (+ sn!1 (- sin_sum!5)) (+ ts!2 (- sin_term!6))) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line29_helper1.smt2
(assert (>= (+ (* 3.0 product!7) (* (- 3.0) product!4) (* 2.0 (+ sn!1 (- sin_sum!5)))) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line29_helper1.smt2
(assert (>= (+ (* 3.0 product!7) (* (- 3.0) product!4) (* (- 2.0) (+ sn!1 (- sin_sum!5)))) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line29_helper1.smt2
(assert (>= (+ (* (- 3.0) product!7) (* 2.0 (+ ts!2 (- sin_term!6)))) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line29_helper1.smt2
(assert (>= (+ (* (- 3.0) product!7) (* (- 2.0) (+ ts!2 (- sin_term!6)))) 0.0))
(check-sat)
