; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 1..2, invariant, cos.spec line 38:
;     invariant abs(cos_term(x, n)) * fact(2 * n) <= 1
; `unsat` means that the invariant holds on entry: abs(cos_term(x, n)) * fact(2 * n) <= 1
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const x!1 Real)
(declare-const product!2 Real) ; fact(2)*abs(cos_term(x, 1))
(declare-const fact!3 Real) ; fact(2)
(declare-const product!4 Real) ; x^2
(declare-const cos_term!5 Real) ; cos_term(x, 1)
; line 13: -1 <= x <= 1
(assert (>= x!1 (- 1.0)))
; line 13: -1 <= x <= 1
(assert (>= (- x!1) (- 1.0)))
; the claim, denied
(assert (> product!2 1.0))
; the meaning of a function
(assert (= fact!3 2.0))
; the meaning of a function
(assert (= (+ product!4 (* 2.0 cos_term!5)) 0.0))
; an instance of the schema `plane`
(assert (or (> (- x!1) 1.0) (> x!1 1.0) (>= (- product!4) (- 1.0))))
; an instance of the schema `tangent`
(assert (>= product!4 0.0))
; an instance of the schema `plane`
(assert (or (>= (- fact!3) (- 1.0)) (>= (+ fact!3 (* 4.0 (let ((a cos_term!5)) (ite (>= a 0.0) a (- a)))) (* (- 2.0) product!2)) 2.0) (> (let ((a cos_term!5)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0))))
; an instance of the schema `plane`
(assert (or (>= fact!3 3.0) (> (- (let ((a cos_term!5)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (* 2.0 (let ((a cos_term!5)) (ite (>= a 0.0) a (- a)))) (- product!2)) 0.0)))
(check-sat)
