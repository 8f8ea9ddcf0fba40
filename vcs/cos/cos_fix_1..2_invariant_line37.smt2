; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 1..2, invariant, cos.spec line 37:
;     invariant abs(cos_term(x, n)) <= 1/2
; `unsat` means that the invariant holds on entry: abs(cos_term(x, n)) <= 1/2
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const x!1 Real)
(declare-const cos_term!2 Real) ; cos_term(x, 1)
(declare-const product!3 Real) ; x^2
; line 13: -1 <= x <= 1
(assert (>= x!1 (- 1.0)))
; line 13: -1 <= x <= 1
(assert (>= (- x!1) (- 1.0)))
; the claim, denied
(assert (> (let ((a cos_term!2)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)))
; the meaning of a function
(assert (= (+ product!3 (* 2.0 cos_term!2)) 0.0))
; an instance of the schema `plane`
(assert (or (> (- x!1) 1.0) (> x!1 1.0) (>= (- product!3) (- 1.0))))
; an instance of the schema `tangent`
(assert (>= product!3 0.0))
(check-sat)
