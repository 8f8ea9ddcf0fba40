; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, invariant, sin.spec line 25:
;     invariant abs(sin_term(x, n)) <= 1/6
; `unsat` means that the invariant holds on entry: abs(sin_term(x, n)) <= 1/6
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const x!1 Real)
(declare-const sin_term!2 Real) ; sin_term(x, 1)
(declare-const product!3 Real) ; x^3
(declare-const product!4 Real) ; x^2
; line 8: -1 <= x <= 1
(assert (>= x!1 (- 1.0)))
; line 8: -1 <= x <= 1
(assert (>= (- x!1) (- 1.0)))
; the claim, denied
(assert (> (let ((a sin_term!2)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
; the meaning of a function
(assert (= (+ (* 6.0 sin_term!2) product!3) 0.0))
; an instance of the schema `plane`
(assert (or (> (- x!1) 1.0) (> x!1 1.0) (>= (- product!4) (- 1.0))))
; an instance of the schema `tangent`
(assert (>= product!4 0.0))
; an instance of the schema `plane`
(assert (or (> (- x!1) 1.0) (>= (+ product!3 product!4) 0.0) (> (- product!4) 0.0)))
; an instance of the schema `plane`
(assert (or (> x!1 1.0) (> (- product!4) 0.0) (>= (+ (- product!3) product!4) 0.0)))
(check-sat)
