; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, overflow, sin.spec line 35:
;     ts := -(ts * (x / (m - 1))) * (x / m);
; `unsat` means that the result is in range: ts * (x / (m - 1))
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const x!2 Real)
(declare-const D.min!3 Real)
(declare-const product!4 Real) ; N*(2*N + 1)
(declare-const D.max!5 Real)
(declare-const n!6 Real)
(declare-const N!7 Real)
(declare-const sin_term!8 Real) ; sin_term(x, n)
(declare-const product!9 Real) ; D.step*inverse((D.step - 1))
(declare-const ts!10 Real)
(declare-const product!11 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!12 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!13 Real) ; inverse((D.step - 1))
(declare-const product!14 Real) ; (n + 1)*inverse((n + 1))
(declare-const inverse!15 Real) ; inverse((n + 1))
(declare-const product!16 Real) ; x*inverse((n + 1))
(declare-const round_nearest!17 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
; the format axioms
(assert (>= (- D.step!1) (- (/ 1.0 2.0))))
; the format axioms
(assert (> D.step!1 0.0))
; line 8: -1 <= x <= 1
(assert (>= x!2 (- 1.0)))
; line 8: -1 <= x <= 1
(assert (>= (- x!2) (- 1.0)))
; line 10: D.min <= -2 * N * (2 * N + 1)
(assert (>= (+ (- D.min!3) (* (- 2.0) product!4)) 0.0))
; a variable's type
(assert (>= (+ D.max!5 (* (- 2.0) n!6)) 1.0))
; line 22: 1 <= n <= N
(assert (>= n!6 1.0))
; line 22: 1 <= n <= N
(assert (>= (+ N!7 (- n!6)) 0.0))
; line 25: abs(sin_term(x, n)) <= 1/6
(assert (>= (- (let ((a sin_term!8)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))))
; line 28: abs(ts - sin_term(x, n)) <= drift
(assert (>= (+ (* (- 3.0) product!9) (* (- 2.0) (let ((a (+ (- ts!10) sin_term!8))) (ite (>= a 0.0) a (- a))))) 0.0))
; the claim, denied
(assert (or (> (+ D.min!3 (- product!11)) 0.0) (> (+ (- D.max!5) product!11) 0.0)))
; the meaning of an operation
(assert (and (or (>= (- D.step!1) (- 1.0)) (and (= product!12 1.0) (> inverse!13 0.0))) (or (>= D.step!1 1.0) (and (= product!12 1.0) (> (- inverse!13) 0.0))) (or (not (= D.step!1 1.0)) (= inverse!13 0.0))))
; an instance of the schema `plane`
(assert (or (> inverse!13 0.0) (>= (+ (- inverse!13) (- product!12)) 0.0) (> (- D.step!1) 0.0)))
; an instance of the schema `plane`
(assert (or (> D.step!1 (/ 1.0 2.0)) (> inverse!13 0.0) (>= (+ inverse!13 (* 2.0 product!12)) 0.0)))
; an instance of the schema `plane`
(assert (or (> D.step!1 (/ 1.0 2.0)) (> inverse!13 (- 1.0)) (>= (+ (* 2.0 D.step!1) (- inverse!13) (* 2.0 product!9)) 1.0)))
; the meaning of an operation
(assert (and (or (>= (- n!6) 1.0) (and (= product!14 1.0) (> inverse!15 0.0))) (or (>= n!6 (- 1.0)) (and (= product!14 1.0) (> (- inverse!15) 0.0))) (or (not (= n!6 (- 1.0))) (= inverse!15 0.0))))
; an instance of the schema `plane`
(assert (or (>= (- n!6) 0.0) (> (- inverse!15) 0.0) (>= (+ (* (- 2.0) inverse!15) product!14) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- x!2) 1.0) (> (- inverse!15) 0.0) (>= (+ inverse!15 product!16) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- x!2) 1.0) (>= (+ x!2 (* (- 2.0) inverse!15) (* (- 2.0) product!16)) (- 1.0)) (> inverse!15 (/ 1.0 2.0))))
; an instance of the schema `plane`
(assert (or (> x!2 1.0) (> (- inverse!15) 0.0) (>= (+ inverse!15 (- product!16)) 0.0)))
; an instance of the schema `plane`
(assert (or (> x!2 1.0) (> inverse!15 (/ 1.0 2.0)) (>= (+ (- x!2) (* (- 2.0) inverse!15) (* 2.0 product!16)) (- 1.0))))
; the meaning of an operation
(assert (and (>= (+ D.step!1 (- product!16) (* 2.0 round_nearest!17)) 0.0) (>= (+ D.step!1 product!16 (* (- 2.0) round_nearest!17)) 0.0)))
; an instance of the schema `plane`
(assert (or (>= (+ (* 3.0 ts!10) (* 10.0 round_nearest!17) (* 6.0 product!11)) (- 5.0)) (> (- ts!10) (/ 5.0 3.0)) (> (- round_nearest!17) (/ 1.0 2.0))))
; an instance of the schema `plane`
(assert (or (> (- ts!10) (/ 5.0 3.0)) (>= (+ (* 3.0 ts!10) (* (- 10.0) round_nearest!17) (* (- 6.0) product!11)) (- 5.0)) (> round_nearest!17 (/ 1.0 2.0))))
; an instance of the schema `plane`
(assert (or (> (- round_nearest!17) (/ 1.0 2.0)) (>= (+ (* (- 3.0) ts!10) (* 10.0 round_nearest!17) (* (- 6.0) product!11)) (- 5.0)) (> ts!10 (/ 5.0 3.0))))
; an instance of the schema `plane`
(assert (or (> round_nearest!17 (/ 1.0 2.0)) (> ts!10 (/ 5.0 3.0)) (>= (+ (* (- 3.0) ts!10) (* (- 10.0) round_nearest!17) (* 6.0 product!11)) (- 5.0))))
; an instance of the schema `plane`
(assert (or (>= (- N!7) 0.0) (>= (+ (* (- 5.0) N!7) product!4) (- 2.0))))
(check-sat)
