; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, overflow, cos.spec line 48:
;     tc := -(tc * (x / (m - 1))) * (x / m);
; `unsat` means that the result is in range: -(tc * (x / (m - 1))) * (x / m)
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const x!2 Real)
(declare-const D.min!3 Real)
(declare-const product!4 Real) ; N^2
(declare-const D.max!5 Real)
(declare-const n!6 Real)
(declare-const N!7 Real)
(declare-const cos_term!8 Real) ; cos_term(x, n)
(declare-const product!9 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!10 Real)
(declare-const product!11 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)*round_nearest((1/2*x*inverse((n + 1))), ...
(declare-const product!12 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!13 Real) ; inverse((D.step - 1))
(declare-const product!14 Real) ; (2*n + 1)*inverse((2*n + 1))
(declare-const inverse!15 Real) ; inverse((2*n + 1))
(declare-const product!16 Real) ; x*inverse((2*n + 1))
(declare-const round_nearest!17 Real) ; round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const product!18 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!19 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(declare-const product!20 Real) ; (n + 1)*inverse((n + 1))
(declare-const inverse!21 Real) ; inverse((n + 1))
(declare-const product!22 Real) ; x*inverse((n + 1))
(declare-const round_nearest!23 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
; the format axioms
(assert (>= (- D.step!1) (- (/ 1.0 2.0))))
; the format axioms
(assert (> D.step!1 0.0))
; line 13: -1 <= x <= 1
(assert (>= x!2 (- 1.0)))
; line 13: -1 <= x <= 1
(assert (>= (- x!2) (- 1.0)))
; line 16: D.min <= -4 * N * N
(assert (>= (+ (- D.min!3) (* (- 4.0) product!4)) 0.0))
; a variable's type
(assert (>= (+ D.max!5 (* (- 2.0) n!6)) 0.0))
; line 33: 1 <= n <= N
(assert (>= n!6 1.0))
; line 33: 1 <= n <= N
(assert (>= (+ N!7 (- n!6)) 0.0))
; line 37: abs(cos_term(x, n)) <= 1/2
(assert (>= (- (let ((a cos_term!8)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))))
; line 41: abs(tc - cos_term(x, n)) <= drift
(assert (>= (+ (* (- 3.0) product!9) (* (- 2.0) (let ((a (+ (- tc!10) cos_term!8))) (ite (>= a 0.0) a (- a))))) 0.0))
; the claim, denied
(assert (or (> (+ D.min!3 product!11) 0.0) (> (+ (- D.max!5) (- product!11)) 0.0)))
; the meaning of an operation
(assert (and (or (>= (- D.step!1) (- 1.0)) (and (= product!12 1.0) (> inverse!13 0.0))) (or (>= D.step!1 1.0) (and (= product!12 1.0) (> (- inverse!13) 0.0))) (or (not (= D.step!1 1.0)) (= inverse!13 0.0))))
; an instance of the schema `plane`
(assert (or (> inverse!13 0.0) (>= (+ (- inverse!13) (- product!12)) 0.0) (> (- D.step!1) 0.0)))
; an instance of the schema `plane`
(assert (or (> D.step!1 (/ 1.0 2.0)) (> inverse!13 0.0) (>= (+ inverse!13 (* 2.0 product!12)) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- D.step!1) 0.0) (>= (+ (* 2.0 D.step!1) product!9) 0.0) (> (- inverse!13) 2.0)))
; an instance of the schema `plane`
(assert (or (> D.step!1 (/ 1.0 2.0)) (> inverse!13 (- 1.0)) (>= (+ (* 2.0 D.step!1) (- inverse!13) (* 2.0 product!9)) 1.0)))
; the meaning of an operation
(assert (and (or (>= (- n!6) 1.0) (and (= product!14 1.0) (> inverse!15 0.0))) (or (>= n!6 0.0) (and (= product!14 1.0) (> (- inverse!15) 0.0)))))
; an instance of the schema `plane`
(assert (or (>= (- n!6) 0.0) (> (- inverse!15) 0.0) (>= (+ (* (- 3.0) inverse!15) product!14) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- x!2) 1.0) (> (- inverse!15) 0.0) (>= (+ inverse!15 product!16) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- x!2) 1.0) (>= (+ x!2 (* (- 3.0) inverse!15) (* (- 3.0) product!16)) (- 1.0)) (> inverse!15 (/ 1.0 3.0))))
; an instance of the schema `plane`
(assert (or (> x!2 1.0) (> (- inverse!15) 0.0) (>= (+ inverse!15 (- product!16)) 0.0)))
; an instance of the schema `plane`
(assert (or (> x!2 1.0) (> inverse!15 (/ 1.0 3.0)) (>= (+ (- x!2) (* (- 3.0) inverse!15) (* 3.0 product!16)) (- 1.0))))
; the meaning of an operation
(assert (and (>= (+ D.step!1 (* (- 2.0) product!16) (* 2.0 round_nearest!17)) 0.0) (>= (+ D.step!1 (* 2.0 product!16) (* (- 2.0) round_nearest!17)) 0.0)))
; an instance of the schema `plane`
(assert (or (>= (+ (* 7.0 tc!10) (* 24.0 round_nearest!17) (* 12.0 product!18)) (- 14.0)) (> (- tc!10) 2.0) (> (- round_nearest!17) (/ 7.0 12.0))))
; an instance of the schema `plane`
(assert (or (> (- tc!10) 2.0) (>= (+ (* 7.0 tc!10) (* (- 24.0) round_nearest!17) (* (- 12.0) product!18)) (- 14.0)) (> round_nearest!17 (/ 7.0 12.0))))
; an instance of the schema `plane`
(assert (or (> (- round_nearest!17) (/ 7.0 12.0)) (>= (+ (* (- 7.0) tc!10) (* 24.0 round_nearest!17) (* (- 12.0) product!18)) (- 14.0)) (> tc!10 2.0)))
; an instance of the schema `plane`
(assert (or (> round_nearest!17 (/ 7.0 12.0)) (> tc!10 2.0) (>= (+ (* (- 7.0) tc!10) (* (- 24.0) round_nearest!17) (* 12.0 product!18)) (- 14.0))))
; the meaning of an operation
(assert (and (>= (+ D.step!1 (* (- 2.0) product!18) (* 2.0 round_nearest!19)) 0.0) (>= (+ D.step!1 (* 2.0 product!18) (* (- 2.0) round_nearest!19)) 0.0)))
; the meaning of an operation
(assert (and (or (>= (- n!6) 1.0) (and (= product!20 1.0) (> inverse!21 0.0))) (or (>= n!6 (- 1.0)) (and (= product!20 1.0) (> (- inverse!21) 0.0))) (or (not (= n!6 (- 1.0))) (= inverse!21 0.0))))
; an instance of the schema `plane`
(assert (or (>= (- n!6) 0.0) (> (- inverse!21) 0.0) (>= (+ (* (- 2.0) inverse!21) product!20) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- x!2) 1.0) (> (- inverse!21) 0.0) (>= (+ inverse!21 product!22) 0.0)))
; an instance of the schema `plane`
(assert (or (> (- x!2) 1.0) (>= (+ x!2 (* (- 2.0) inverse!21) (* (- 2.0) product!22)) (- 1.0)) (> inverse!21 (/ 1.0 2.0))))
; an instance of the schema `plane`
(assert (or (> x!2 1.0) (> (- inverse!21) 0.0) (>= (+ inverse!21 (- product!22)) 0.0)))
; an instance of the schema `plane`
(assert (or (> x!2 1.0) (> inverse!21 (/ 1.0 2.0)) (>= (+ (- x!2) (* (- 2.0) inverse!21) (* 2.0 product!22)) (- 1.0))))
; the meaning of an operation
(assert (and (>= (+ D.step!1 (- product!22) (* 2.0 round_nearest!23)) 0.0) (>= (+ D.step!1 product!22 (* (- 2.0) round_nearest!23)) 0.0)))
; an instance of the schema `plane`
(assert (or (>= (+ (* 6.0 round_nearest!19) (* 17.0 round_nearest!23) (* 12.0 product!11)) (- (/ 17.0 2.0))) (> (- round_nearest!19) (/ 17.0 12.0)) (> (- round_nearest!23) (/ 1.0 2.0))))
; an instance of the schema `plane`
(assert (or (> (- round_nearest!19) (/ 17.0 12.0)) (>= (+ (* 6.0 round_nearest!19) (* (- 17.0) round_nearest!23) (* (- 12.0) product!11)) (- (/ 17.0 2.0))) (> round_nearest!23 (/ 1.0 2.0))))
; an instance of the schema `plane`
(assert (or (> round_nearest!23 (/ 1.0 2.0)) (> round_nearest!19 (/ 17.0 12.0)) (>= (+ (* (- 6.0) round_nearest!19) (* (- 17.0) round_nearest!23) (* 12.0 product!11)) (- (/ 17.0 2.0)))))
; an instance of the schema `positive`
(assert (or (>= (- N!7) 0.0) (>= product!4 1.0)))
(check-sat)
