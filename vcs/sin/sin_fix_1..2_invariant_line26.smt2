; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, invariant, sin.spec line 26:
;     invariant abs(sin_term(x, n)) * fact(2 * n + 1) <= 1
; `unsat` means that the invariant holds on entry: abs(sin_term(x, n)) * fact(2 * n + 1) <= 1
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const x!1 Real)
(declare-const product!2 Real) ; fact(3)*abs(sin_term(x, 1))
(declare-const fact!3 Real) ; fact(3)
(declare-const sin_term!4 Real) ; sin_term(x, 1)
(declare-const product!5 Real) ; x^3
(declare-const product!6 Real) ; x^2
; line 8: -1 <= x <= 1
(assert (>= x!1 (- 1.0)))
; line 8: -1 <= x <= 1
(assert (>= (- x!1) (- 1.0)))
; the claim, denied
(assert (> product!2 1.0))
; the meaning of a function
(assert (= fact!3 6.0))
; the meaning of a function
(assert (= (+ (* 6.0 sin_term!4) product!5) 0.0))
; an instance of the schema `plane`
(assert (or (> (- x!1) 1.0) (> x!1 1.0) (>= (- product!6) (- 1.0))))
; an instance of the schema `tangent`
(assert (>= product!6 0.0))
; an instance of the schema `plane`
(assert (or (> (- x!1) 1.0) (>= (+ product!5 product!6) 0.0) (> (- product!6) 0.0)))
; an instance of the schema `plane`
(assert (or (> x!1 1.0) (> (- product!6) 0.0) (>= (+ (- product!5) product!6) 0.0)))
; an instance of the schema `plane`
(assert (or (>= (- fact!3) (- 5.0)) (>= (+ fact!3 (* 36.0 (let ((a sin_term!4)) (ite (>= a 0.0) a (- a)))) (* (- 6.0) product!2)) 6.0) (> (let ((a sin_term!4)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0))))
; an instance of the schema `plane`
(assert (or (>= fact!3 7.0) (> (- (let ((a sin_term!4)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (* 6.0 (let ((a sin_term!4)) (ite (>= a 0.0) a (- a)))) (- product!2)) 0.0)))
(check-sat)
