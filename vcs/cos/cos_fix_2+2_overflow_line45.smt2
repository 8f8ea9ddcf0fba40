; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, overflow, cos.spec line 45:
;     cs := cs + tc;
; `unsat` means that the result is in range: cs + tc
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const eps!2 Real)
(declare-const n!3 Real)
(declare-const N!4 Real)
(declare-const cos_term!5 Real) ; cos_term(x, n)
(declare-const product!6 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!7 Real)
(declare-const product!8 Real) ; abs(eps)*abs(fact((2*n)))
(declare-const fact!9 Real) ; fact((2*n))
(declare-const product!10 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!11 Real) ; inverse((D.step - 1))
(declare-const product!12 Real) ; N^2
(declare-const product!13 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const D.min!14 Real)
(declare-const D.max!15 Real)
(declare-const cos_sum!16 Real) ; cos_sum(x, n)
(declare-const cs!17 Real)
; the format axioms
(assert (>= (- D.step!1) (- (/ 1.0 2.0))))
; the format axioms
(assert (> D.step!1 0.0))
; line 12: 0 < eps < 1
(assert (> eps!2 0.0))
; line 33: 1 <= n <= N
(assert (>= n!3 1.0))
; line 33: 1 <= n <= N
(assert (>= (+ N!4 (- n!3)) 0.0))
; line 37: abs(cos_term(x, n)) <= 1/2
(assert (>= (- (let ((a cos_term!5)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))))
; line 41: abs(tc - cos_term(x, n)) <= drift
(assert (>= (+ (* (- 3.0) product!6) (* (- 2.0) (let ((a (+ (- tc!7) cos_term!5))) (ite (>= a 0.0) a (- a))))) 0.0))
; line 31: while abs(ep) < 1 // The counters. invariant 1 <= n <= N && m == 2*n invariant ep == fact(2*n) * eps && ep > 0 invariant forall k in 0..n :: …
(assert (> (- product!8) (- 1.0)))
; the prelude's `fact_positive`
(assert (>= fact!9 1.0))
; the prelude's `fact_positive`
(assert (>= (+ (* (- 2.0) n!3) fact!9) 0.0))
; the meaning of an operation
(assert (and (or (>= (- D.step!1) (- 1.0)) (and (= product!10 1.0) (> inverse!11 0.0))) (or (>= D.step!1 1.0) (and (= product!10 1.0) (> (- inverse!11) 0.0))) (or (not (= D.step!1 1.0)) (= inverse!11 0.0))))
; an instance of the schema `plane`
(assert (or (> inverse!11 0.0) (>= (+ (- inverse!11) (- product!10)) 0.0) (> (- D.step!1) 0.0)))
; an instance of the schema `plane`
(assert (or (> D.step!1 (/ 1.0 2.0)) (> inverse!11 (- 1.0)) (>= (+ (* 2.0 D.step!1) (- inverse!11) (* 2.0 product!6)) 1.0)))
; an instance of the schema `plane`
(assert (or (>= (- N!4) 0.0) (>= (+ (* (- 2.0) N!4) product!12) (- 1.0))))
; an instance of the schema `positive`
(assert (or (>= (- N!4) 0.0) (>= product!12 1.0)))
; an instance of the schema `plane`
(assert (or (>= (- n!3) 0.0) (>= (+ n!3 product!13) 1.0) (> (- product!6) 1.0)))
; an instance of the schema `plane`
(assert (or (> (- (let ((a eps!2)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- (let ((a fact!9)) (ite (>= a 0.0) a (- a)))) (- 1.0)) (>= (+ (* (- 2.0) (let ((a eps!2)) (ite (>= a 0.0) a (- a)))) product!8) 0.0)))
; an instance of the schema `plane`
(assert (or (> D.step!1 (/ 1.0 2.0)) (> inverse!11 (- 1.0)) (>= (+ (* 2.0 D.step!1) inverse!11 (* 2.0 product!10)) 1.0)))
; line 11: D.step < 1
(assert (> (- D.step!1) (- 1.0)))
; line 16: D.min <= -4*N*N
(assert (>= (+ (- D.min!14) (* (- 4.0) product!12)) 0.0))
; line 16: 4*N*N <= D.max
(assert (>= (+ D.max!15 (* (- 4.0) product!12)) 0.0))
; line 39: abs(cos_sum(x, n)) <= n
(assert (>= (+ n!3 (- (let ((a cos_sum!16)) (ite (>= a 0.0) a (- a))))) 0.0))
; line 42: abs(cs - cos_sum(x, n)) <= (n - 1) * drift
(assert (>= (+ (* (- 2.0) (let ((a (+ (- cs!17) cos_sum!16))) (ite (>= a 0.0) a (- a)))) (* (- 3.0) product!13)) 0.0))
; the claim, denied
(assert (or (> (+ D.min!14 (- cs!17) (- tc!7)) 0.0) (> (+ (- D.max!15) cs!17 tc!7) 0.0)))
; the meaning of the grid
(assert (or (>= (- eps!2) 0.0) (>= (+ (- D.step!1) eps!2) 0.0)))
; the meaning of the grid
(assert (or (>= (+ (- D.min!14) cs!17 tc!7) 0.0) (>= (+ (- D.step!1) D.min!14 (- cs!17) (- tc!7)) 0.0)))
; the meaning of the grid
(assert (or (>= (+ D.max!15 (- cs!17) (- tc!7)) 0.0) (>= (+ (- D.step!1) (- D.max!15) cs!17 tc!7) 0.0)))
; the meaning of the grid
(assert (or (>= product!8 1.0) (>= (+ (- D.step!1) (- product!8)) (- 1.0))))
(check-sat)
