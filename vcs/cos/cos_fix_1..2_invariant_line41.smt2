; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 1..2, invariant, cos.spec line 41:
;     invariant abs(tc - cos_term(x, n)) <= drift
; `unsat` means that the invariant holds on entry: abs(tc - cos_term(x, n)) <= drift
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const product!2 Real) ; D.step*inverse((D.step - 1))
(declare-const round_nearest!3 Real) ; round_nearest((-1/2*round_nearest(x^2, D.step)), D.step)
(declare-const cos_term!4 Real) ; cos_term(x, 1)
(declare-const product!5 Real) ; x^2
(declare-const product!6 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!7 Real) ; inverse((D.step - 1))
(declare-const round_nearest!8 Real) ; round_nearest(x^2, D.step)
; the format axioms
(assert (> D.step!1 0.0))
; the claim, denied
(assert (> (+ (* 3.0 product!2) (* 2.0 (let ((a (+ (- round_nearest!3) cos_term!4))) (ite (>= a 0.0) a (- a))))) 0.0))
; the meaning of a function
(assert (= (+ product!5 (* 2.0 cos_term!4)) 0.0))
; the meaning of an operation
(assert (and (or (>= (- D.step!1) (- 1.0)) (and (= product!6 1.0) (> inverse!7 0.0))) (or (>= D.step!1 1.0) (and (= product!6 1.0) (> (- inverse!7) 0.0))) (or (not (= D.step!1 1.0)) (= inverse!7 0.0))))
; an instance of the schema `plane`
(assert (or (> inverse!7 0.0) (>= (+ (- inverse!7) (- product!6)) 0.0) (> (- D.step!1) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- D.step!1) 0.0) (>= (+ (- D.step!1) (- product!2)) 0.0) (> inverse!7 (- 1.0))))
; an instance of the schema `positive`
(assert (or (>= (- D.step!1) 0.0) (> (- product!2) 0.0) (>= inverse!7 0.0)))
; the meaning of an operation
(assert (and (>= (+ D.step!1 round_nearest!8 (* 2.0 round_nearest!3)) 0.0) (>= (+ D.step!1 (- round_nearest!8) (* (- 2.0) round_nearest!3)) 0.0)))
; line 11: D.step < 1
(assert (> (- D.step!1) (- 1.0)))
; the meaning of an operation
(assert (>= (+ D.step!1 (* (- 2.0) product!5) (* 2.0 round_nearest!8)) 0.0))
; the meaning of an operation
(assert (>= (+ D.step!1 (* 2.0 product!5) (* (- 2.0) round_nearest!8)) 0.0))
(check-sat)
