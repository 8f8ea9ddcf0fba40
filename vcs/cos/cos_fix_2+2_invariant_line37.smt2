; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 37:
;     invariant abs(cos_term(x, n)) <= 1/2
; `unsat` means that the invariant is kept: abs(cos_term(x, n)) <= 1/2
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const x!1 Real)
(declare-const n!2 Real)
(declare-const cos_term!3 Real) ; cos_term(x, n)
(declare-const cos_term!4 Real) ; cos_term(x, (n + 1))
(declare-const product!5 Real) ; x^2*cos_term(x, n)*inverse((2*n + 1))*inverse((n + 1))
(declare-const product!6 Real) ; x^2
(declare-const product!7 Real) ; x^2*cos_term(x, n)
(declare-const product!8 Real) ; (2*n + 1)*inverse((2*n + 1))
(declare-const inverse!9 Real) ; inverse((2*n + 1))
(declare-const product!10 Real) ; x^2*cos_term(x, n)*inverse((2*n + 1))
(declare-const product!11 Real) ; (n + 1)*inverse((n + 1))
(declare-const inverse!12 Real) ; inverse((n + 1))
; line 13: -1 <= x <= 1
(assert (>= x!1 (- 1.0)))
; line 13: -1 <= x <= 1
(assert (>= (- x!1) (- 1.0)))
; line 33: 1 <= n <= N
(assert (>= n!2 1.0))
; line 37: abs(cos_term(x, n)) <= 1/2
(assert (>= (- (let ((a cos_term!3)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))))
; the claim, denied
(assert (> (let ((a cos_term!4)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)))
; the meaning of a function
(assert (or (>= (- n!2) 1.0) (= (+ (* 2.0 cos_term!4) product!5) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- x!1) 1.0) (> x!1 1.0) (>= (- product!6) (- 1.0))))
; an instance of the schema `tangent`
(assert (>= product!6 0.0))
; an instance of the schema `plane`
(assert (or (>= (+ product!6 (* 2.0 product!7)) 0.0) (> (- product!6) 0.0) (> (- cos_term!3) (/ 1.0 2.0))))
; an instance of the schema `plane`
(assert (or (> (- product!6) 0.0) (>= (+ product!6 (* (- 2.0) product!7)) 0.0) (> cos_term!3 (/ 1.0 2.0))))
; an instance of the schema `plane`
(assert (or (> cos_term!3 (/ 1.0 2.0)) (> product!6 1.0) (>= (+ (- product!6) (* (- 2.0) cos_term!3) (* 2.0 product!7)) (- 1.0))))
; the meaning of an operation
(assert (and (or (>= (- n!2) 1.0) (and (= product!8 1.0) (> inverse!9 0.0))) (or (>= n!2 0.0) (and (= product!8 1.0) (> (- inverse!9) 0.0)))))
; an instance of the schema `plane`
(assert (or (>= (- n!2) 0.0) (> (- inverse!9) 0.0) (>= (+ (* (- 3.0) inverse!9) product!8) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- inverse!9) 0.0) (>= (+ inverse!9 (* 2.0 product!10)) 0.0) (> (- product!7) (/ 1.0 2.0))))
; an instance of the schema `plane`
(assert (or (> (- product!7) (/ 1.0 2.0)) (>= (+ (* (- 3.0) inverse!9) (* (- 6.0) product!10) (* 2.0 product!7)) (- 1.0)) (> inverse!9 (/ 1.0 3.0))))
; an instance of the schema `plane`
(assert (or (> (- inverse!9) 0.0) (>= (+ inverse!9 (* (- 2.0) product!10)) 0.0) (> product!7 (/ 1.0 2.0))))
; an instance of the schema `plane`
(assert (or (> inverse!9 (/ 1.0 3.0)) (> product!7 (/ 1.0 2.0)) (>= (+ (* (- 3.0) inverse!9) (* 6.0 product!10) (* (- 2.0) product!7)) (- 1.0))))
; the meaning of an operation
(assert (and (or (>= (- n!2) 1.0) (and (= product!11 1.0) (> inverse!12 0.0))) (or (>= n!2 (- 1.0)) (and (= product!11 1.0) (> (- inverse!12) 0.0))) (or (not (= n!2 (- 1.0))) (= inverse!12 0.0))))
; an instance of the schema `plane`
(assert (or (>= (- n!2) 0.0) (> (- inverse!12) 0.0) (>= (+ (* (- 2.0) inverse!12) product!11) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- inverse!12) 0.0) (>= (+ inverse!12 (* 6.0 product!5)) 0.0) (> (- product!10) (/ 1.0 6.0))))
; an instance of the schema `plane`
(assert (or (> (- product!10) (/ 1.0 6.0)) (>= (+ (- inverse!12) (* (- 6.0) product!5) (* 3.0 product!10)) (- (/ 1.0 2.0))) (> inverse!12 (/ 1.0 2.0))))
; an instance of the schema `plane`
(assert (or (> (- inverse!12) 0.0) (>= (+ inverse!12 (* (- 6.0) product!5)) 0.0) (> product!10 (/ 1.0 6.0))))
; an instance of the schema `plane`
(assert (or (> inverse!12 (/ 1.0 2.0)) (> product!10 (/ 1.0 6.0)) (>= (+ (- inverse!12) (* 6.0 product!5) (* (- 3.0) product!10)) (- (/ 1.0 2.0)))))
(check-sat)
