; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, overflow, sin.spec line 32:
;     sn := sn + ts;
; `unsat` means that the result is in range: sn + ts
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const eps!2 Real)
(declare-const n!3 Real)
(declare-const N!4 Real)
(declare-const sin_term!5 Real) ; sin_term(x, n)
(declare-const product!6 Real) ; D.step*inverse((D.step - 1))
(declare-const ts!7 Real)
(declare-const product!8 Real) ; abs(eps)*abs(fact((2*n + 1)))
(declare-const fact!9 Real) ; fact((2*n + 1))
(declare-const product!10 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!11 Real) ; inverse((D.step - 1))
(declare-const product!12 Real) ; N*(2*N + 1)
(declare-const product!13 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const D.min!14 Real)
(declare-const D.max!15 Real)
(declare-const sin_sum!16 Real) ; sin_sum(x, n)
(declare-const sn!17 Real)
; the format axioms
(assert (>= (- D.step!1) (- (/ 1.0 2.0))))
; the format axioms
(assert (> D.step!1 0.0))
; line 7: 0 < eps < 1
(assert (> eps!2 0.0))
; line 22: 1 <= n <= N
(assert (>= n!3 1.0))
; line 22: 1 <= n <= N
(assert (>= (+ N!4 (- n!3)) 0.0))
; line 25: abs(sin_term(x, n)) <= 1/6
(assert (>= (- (let ((a sin_term!5)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))))
; line 28: abs(ts - sin_term(x, n)) <= drift
(assert (>= (+ (* (- 3.0) product!6) (* (- 2.0) (let ((a (+ (- ts!7) sin_term!5))) (ite (>= a 0.0) a (- a))))) 0.0))
; line 21: while abs(ep) < 1 invariant 1 <= n <= N && m == 2*n + 1 invariant ep == fact(2*n + 1) * eps && ep > 0 invariant forall k in 0..n :: fact(2*k …
(assert (> (- product!8) (- 1.0)))
; the prelude's `fact_positive`
(assert (>= fact!9 1.0))
; the prelude's `fact_positive`
(assert (>= (+ (* (- 2.0) n!3) fact!9) 1.0))
; the meaning of an operation
(assert (and (or (>= (- D.step!1) (- 1.0)) (and (= product!10 1.0) (> inverse!11 0.0))) (or (>= D.step!1 1.0) (and (= product!10 1.0) (> (- inverse!11) 0.0))) (or (not (= D.step!1 1.0)) (= inverse!11 0.0))))
; an instance of the schema `plane`
(assert (or (> inverse!11 0.0) (>= (+ (- inverse!11) (- product!10)) 0.0) (> (- D.step!1) 0.0)))
; an instance of the schema `plane`
(assert (or (> D.step!1 (/ 1.0 2.0)) (> inverse!11 (- 1.0)) (>= (+ (* 2.0 D.step!1) (- inverse!11) (* 2.0 product!6)) 1.0)))
; an instance of the schema `plane`
(assert (or (>= (- N!4) 0.0) (>= (+ (* (- 5.0) N!4) product!12) (- 2.0))))
; an instance of the schema `plane`
(assert (or (>= (- n!3) 0.0) (>= (+ n!3 product!13) 1.0) (> (- product!6) 1.0)))
; an instance of the schema `plane`
(assert (or (> (- (let ((a eps!2)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- (let ((a fact!9)) (ite (>= a 0.0) a (- a)))) (- 2.0)) (>= (+ (* (- 3.0) (let ((a eps!2)) (ite (>= a 0.0) a (- a)))) product!8) 0.0)))
; an instance of the schema `plane`
(assert (or (> D.step!1 (/ 1.0 2.0)) (> inverse!11 (- 1.0)) (>= (+ (* 2.0 D.step!1) inverse!11 (* 2.0 product!10)) 1.0)))
; line 6: D.step < 1
(assert (> (- D.step!1) (- 1.0)))
; line 10: D.min <= -2*N*(2*N + 1)
(assert (>= (+ (- D.min!14) (* (- 2.0) product!12)) 0.0))
; line 10: 2*N*(2*N + 1) <= D.max
(assert (>= (+ D.max!15 (* (- 2.0) product!12)) 0.0))
; a variable's type
(assert (>= (+ D.max!15 (- ts!7)) 0.0))
; line 27: abs(sin_sum(x, n)) <= n
(assert (>= (+ n!3 (- (let ((a sin_sum!16)) (ite (>= a 0.0) a (- a))))) 0.0))
; line 29: abs(sn - sin_sum(x, n)) <= (n - 1) * drift
(assert (>= (+ (* (- 2.0) (let ((a (+ (- sn!17) sin_sum!16))) (ite (>= a 0.0) a (- a)))) (* (- 3.0) product!13)) 0.0))
; the claim, denied
(assert (or (> (+ D.min!14 (- sn!17) (- ts!7)) 0.0) (> (+ (- D.max!15) sn!17 ts!7) 0.0)))
; the meaning of the grid
(assert (or (>= (- eps!2) 0.0) (>= (+ (- D.step!1) eps!2) 0.0)))
; the meaning of the grid
(assert (or (>= (+ D.max!15 (- sn!17) (- ts!7)) 0.0) (>= (+ (- D.step!1) (- D.max!15) sn!17 ts!7) 0.0)))
; the meaning of the grid
(assert (or (>= product!8 1.0) (>= (+ (- D.step!1) (- product!8)) (- 1.0))))
(check-sat)
