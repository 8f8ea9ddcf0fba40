; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 25:
;     invariant abs(sin_term(x, n)) <= 1/6
; `unsat` means that the invariant is kept: abs(sin_term(x, n)) <= 1/6
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const x!1 Real)
(declare-const n!2 Real)
(declare-const sin_term!3 Real) ; sin_term(x, n)
(declare-const sin_term!4 Real) ; sin_term(x, (n + 1))
(declare-const product!5 Real) ; x^2*sin_term(x, n)*inverse((n + 1))*inverse((2*n + 3))
(declare-const product!6 Real) ; x^2
(declare-const product!7 Real) ; x^2*sin_term(x, n)
(declare-const product!8 Real) ; (n + 1)*inverse((n + 1))
(declare-const inverse!9 Real) ; inverse((n + 1))
(declare-const product!10 Real) ; x^2*sin_term(x, n)*inverse((n + 1))
(declare-const product!11 Real) ; (2*n + 3)*inverse((2*n + 3))
(declare-const inverse!12 Real) ; inverse((2*n + 3))
; line 8: -1 <= x <= 1
(assert (>= x!1 (- 1.0)))
; line 8: -1 <= x <= 1
(assert (>= (- x!1) (- 1.0)))
; line 22: 1 <= n <= N
(assert (>= n!2 1.0))
; line 25: abs(sin_term(x, n)) <= 1/6
(assert (>= (- (let ((a sin_term!3)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))))
; the claim, denied
(assert (> (let ((a sin_term!4)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
; the meaning of a function
(assert (or (>= (- n!2) 1.0) (= (+ (* 2.0 sin_term!4) product!5) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- x!1) 1.0) (> x!1 1.0) (>= (- product!6) (- 1.0))))
; an instance of the schema `tangent`
(assert (>= product!6 0.0))
; an instance of the schema `plane`
(assert (or (>= (+ (* 6.0 product!7) product!6) 0.0) (> (- product!6) 0.0) (> (- sin_term!3) (/ 1.0 6.0))))
; an instance of the schema `plane`
(assert (or (> (- product!6) 0.0) (>= (+ (* (- 6.0) product!7) product!6) 0.0) (> sin_term!3 (/ 1.0 6.0))))
; an instance of the schema `plane`
(assert (or (> sin_term!3 (/ 1.0 6.0)) (> product!6 1.0) (>= (+ (* (- 6.0) sin_term!3) (* 6.0 product!7) (- product!6)) (- 1.0))))
; the meaning of an operation
(assert (and (or (>= (- n!2) 1.0) (and (= product!8 1.0) (> inverse!9 0.0))) (or (>= n!2 (- 1.0)) (and (= product!8 1.0) (> (- inverse!9) 0.0))) (or (not (= n!2 (- 1.0))) (= inverse!9 0.0))))
; an instance of the schema `plane`
(assert (or (>= (- n!2) 0.0) (> (- inverse!9) 0.0) (>= (+ (* (- 2.0) inverse!9) product!8) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- inverse!9) 0.0) (>= (+ inverse!9 (* 6.0 product!10)) 0.0) (> (- product!7) (/ 1.0 6.0))))
; an instance of the schema `plane`
(assert (or (> (- product!7) (/ 1.0 6.0)) (>= (+ (- inverse!9) (* (- 6.0) product!10) (* 3.0 product!7)) (- (/ 1.0 2.0))) (> inverse!9 (/ 1.0 2.0))))
; an instance of the schema `plane`
(assert (or (> (- inverse!9) 0.0) (>= (+ inverse!9 (* (- 6.0) product!10)) 0.0) (> product!7 (/ 1.0 6.0))))
; an instance of the schema `plane`
(assert (or (> inverse!9 (/ 1.0 2.0)) (> product!7 (/ 1.0 6.0)) (>= (+ (- inverse!9) (* 6.0 product!10) (* (- 3.0) product!7)) (- (/ 1.0 2.0)))))
; the meaning of an operation
(assert (and (or (>= (- n!2) 2.0) (and (= product!11 1.0) (> inverse!12 0.0))) (or (>= n!2 (- 1.0)) (and (= product!11 1.0) (> (- inverse!12) 0.0)))))
; an instance of the schema `plane`
(assert (or (>= (- n!2) 0.0) (> (- inverse!12) 0.0) (>= (+ (* (- 5.0) inverse!12) product!11) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- inverse!12) 0.0) (>= (+ inverse!12 (* 12.0 product!5)) 0.0) (> (- product!10) (/ 1.0 12.0))))
; an instance of the schema `plane`
(assert (or (> (- product!10) (/ 1.0 12.0)) (>= (+ (* (- 5.0) inverse!12) (* (- 60.0) product!5) (* 12.0 product!10)) (- 1.0)) (> inverse!12 (/ 1.0 5.0))))
; an instance of the schema `plane`
(assert (or (> (- inverse!12) 0.0) (>= (+ inverse!12 (* (- 12.0) product!5)) 0.0) (> product!10 (/ 1.0 12.0))))
; an instance of the schema `plane`
(assert (or (> inverse!12 (/ 1.0 5.0)) (> product!10 (/ 1.0 12.0)) (>= (+ (* (- 5.0) inverse!12) (* 60.0 product!5) (* (- 12.0) product!10)) (- 1.0))))
(check-sat)
