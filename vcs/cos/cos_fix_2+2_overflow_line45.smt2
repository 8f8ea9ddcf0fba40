; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, overflow, cos.spec line 45:
;     cs := cs + tc;
; `unsat` means that the result is in range: cs + tc
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const n!2 Real)
(declare-const N!3 Real)
(declare-const cos_term!4 Real) ; cos_term(x, n)
(declare-const product!5 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!6 Real)
(declare-const product!7 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!8 Real) ; inverse((D.step - 1))
(declare-const product!9 Real) ; N^2
(declare-const product!10 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const D.min!11 Real)
(declare-const D.max!12 Real)
(declare-const cos_sum!13 Real) ; cos_sum(x, n)
(declare-const cs!14 Real)
; the format axioms
(assert (>= (- D.step!1) (- (/ 1.0 2.0))))
; the format axioms
(assert (> D.step!1 0.0))
; line 33: 1 <= n <= N
(assert (>= n!2 1.0))
; line 33: 1 <= n <= N
(assert (>= (+ N!3 (- n!2)) 0.0))
; line 37: abs(cos_term(x, n)) <= 1/2
(assert (>= (- (let ((a cos_term!4)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))))
; line 41: abs(tc - cos_term(x, n)) <= drift
(assert (>= (+ (* (- 3.0) product!5) (* (- 2.0) (let ((a (+ (- tc!6) cos_term!4))) (ite (>= a 0.0) a (- a))))) 0.0))
; the meaning of an operation
(assert (and (or (>= (- D.step!1) (- 1.0)) (and (= product!7 1.0) (> inverse!8 0.0))) (or (>= D.step!1 1.0) (and (= product!7 1.0) (> (- inverse!8) 0.0))) (or (not (= D.step!1 1.0)) (= inverse!8 0.0))))
; an instance of the schema `plane`
(assert (or (> inverse!8 0.0) (>= (+ (- inverse!8) (- product!7)) 0.0) (> (- D.step!1) 0.0)))
; an instance of the schema `plane`
(assert (or (> D.step!1 (/ 1.0 2.0)) (> inverse!8 (- 1.0)) (>= (+ (* 2.0 D.step!1) (- inverse!8) (* 2.0 product!5)) 1.0)))
; an instance of the schema `plane`
(assert (or (>= (- N!3) 0.0) (>= (+ (* (- 2.0) N!3) product!9) (- 1.0))))
; an instance of the schema `plane`
(assert (or (>= (- n!2) 0.0) (>= (+ n!2 product!10) 1.0) (> (- product!5) 1.0)))
; an instance of the schema `plane`
(assert (or (> D.step!1 (/ 1.0 2.0)) (> inverse!8 (- 1.0)) (>= (+ (* 2.0 D.step!1) inverse!8 (* 2.0 product!7)) 1.0)))
; line 11: D.step < 1
(assert (> (- D.step!1) (- 1.0)))
; line 16: D.min <= -4 * N * N
(assert (>= (+ (- D.min!11) (* (- 4.0) product!9)) 0.0))
; line 16: 4 * N * N <= D.max
(assert (>= (+ D.max!12 (* (- 4.0) product!9)) 0.0))
; line 39: abs(cos_sum(x, n)) <= n
(assert (>= (+ n!2 (- (let ((a cos_sum!13)) (ite (>= a 0.0) a (- a))))) 0.0))
; line 42: abs(cs - cos_sum(x, n)) <= (n - 1) * drift
(assert (>= (+ (* (- 2.0) (let ((a (+ (- cs!14) cos_sum!13))) (ite (>= a 0.0) a (- a)))) (* (- 3.0) product!10)) 0.0))
; the claim, denied
(assert (or (> (+ D.min!11 (- cs!14) (- tc!6)) 0.0) (> (+ (- D.max!12) cs!14 tc!6) 0.0)))
; the meaning of the grid
(assert (or (>= (+ (- D.min!11) cs!14 tc!6) 0.0) (>= (+ (- D.step!1) D.min!11 (- cs!14) (- tc!6)) 0.0)))
; the meaning of the grid
(assert (or (>= (+ D.max!12 (- cs!14) (- tc!6)) 0.0) (>= (+ (- D.step!1) (- D.max!12) cs!14 tc!6) 0.0)))
(check-sat)
