; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, overflow, sin.spec line 32:
;     sn := sn + ts;
; `unsat` means that the result is in range: sn + ts
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const n!2 Real)
(declare-const N!3 Real)
(declare-const sin_term!4 Real) ; sin_term(x, n)
(declare-const product!5 Real) ; D.step*inverse((D.step - 1))
(declare-const ts!6 Real)
(declare-const product!7 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!8 Real) ; inverse((D.step - 1))
(declare-const product!9 Real) ; N*(2*N + 1)
(declare-const product!10 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const D.min!11 Real)
(declare-const D.max!12 Real)
(declare-const sin_sum!13 Real) ; sin_sum(x, n)
(declare-const sn!14 Real)
; the format axioms
(assert (>= (- D.step!1) (- (/ 1.0 2.0))))
; the format axioms
(assert (> D.step!1 0.0))
; line 22: 1 <= n <= N
(assert (>= n!2 1.0))
; line 22: 1 <= n <= N
(assert (>= (+ N!3 (- n!2)) 0.0))
; line 25: abs(sin_term(x, n)) <= 1/6
(assert (>= (- (let ((a sin_term!4)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))))
; line 28: abs(ts - sin_term(x, n)) <= drift
(assert (>= (+ (* (- 3.0) product!5) (* (- 2.0) (let ((a (+ (- ts!6) sin_term!4))) (ite (>= a 0.0) a (- a))))) 0.0))
; the meaning of an operation
(assert (and (or (>= (- D.step!1) (- 1.0)) (and (= product!7 1.0) (> inverse!8 0.0))) (or (>= D.step!1 1.0) (and (= product!7 1.0) (> (- inverse!8) 0.0))) (or (not (= D.step!1 1.0)) (= inverse!8 0.0))))
; an instance of the schema `plane`
(assert (or (> inverse!8 0.0) (>= (+ (- inverse!8) (- product!7)) 0.0) (> (- D.step!1) 0.0)))
; an instance of the schema `plane`
(assert (or (> D.step!1 (/ 1.0 2.0)) (> inverse!8 0.0) (>= (+ inverse!8 (* 2.0 product!7)) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- D.step!1) 0.0) (>= (+ (* 2.0 D.step!1) product!5) 0.0) (> (- inverse!8) 2.0)))
; an instance of the schema `plane`
(assert (or (> D.step!1 (/ 1.0 2.0)) (> inverse!8 (- 1.0)) (>= (+ (* 2.0 D.step!1) (- inverse!8) (* 2.0 product!5)) 1.0)))
; an instance of the schema `plane`
(assert (or (>= (- N!3) 0.0) (>= (+ (* (- 5.0) N!3) product!9) (- 2.0))))
; an instance of the schema `plane`
(assert (or (>= (- n!2) 0.0) (>= (+ n!2 product!10) 1.0) (> (- product!5) 1.0)))
; line 6: D.step < 1
(assert (> (- D.step!1) (- 1.0)))
; line 10: D.min <= -2 * N * (2 * N + 1)
(assert (>= (+ (- D.min!11) (* (- 2.0) product!9)) 0.0))
; line 10: 2 * N * (2 * N + 1) <= D.max
(assert (>= (+ D.max!12 (* (- 2.0) product!9)) 0.0))
; a variable's type
(assert (>= (+ D.max!12 (- ts!6)) 0.0))
; line 27: abs(sin_sum(x, n)) <= n
(assert (>= (+ n!2 (- (let ((a sin_sum!13)) (ite (>= a 0.0) a (- a))))) 0.0))
; line 29: abs(sn - sin_sum(x, n)) <= (n - 1) * drift
(assert (>= (+ (* (- 2.0) (let ((a (+ (- sn!14) sin_sum!13))) (ite (>= a 0.0) a (- a)))) (* (- 3.0) product!10)) 0.0))
; the claim, denied
(assert (or (> (+ D.min!11 (- sn!14) (- ts!6)) 0.0) (> (+ (- D.max!12) sn!14 ts!6) 0.0)))
; the meaning of the grid
(assert (or (>= (+ (- D.min!11) sn!14 ts!6) 0.0) (>= (+ (- D.step!1) D.min!11 (- sn!14) (- ts!6)) 0.0)))
; the meaning of the grid
(assert (or (>= (+ D.max!12 (- sn!14) (- ts!6)) 0.0) (>= (+ (- D.step!1) (- D.max!12) sn!14 ts!6) 0.0)))
(check-sat)
