; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, overflow, sin.spec line 20:
;     var ts: D := -(x * (x / 2)) * (x / 3);
; `unsat` means that the result is in range: -(x * (x / 2))
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const eps!1 Real)
(declare-const N!2 Real)
(declare-const fact!3 Real) ; fact((2*N + 1))
(declare-const D.step!4 Real)
(declare-const x!5 Real)
(declare-const round_nearest!6 Real) ; round_nearest((1/2*x), D.step)
(declare-const product!7 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!8 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(assert (or
; and(eps > 0, (-eps + 1) > 0)
(and (> eps!1 0.0) (> (- eps!1) (- 1.0)) (or (>= (- eps!1) 0.0) (>= eps!1 1.0)))
; N >= 0
(and (>= N!2 0.0) (>= (- N!2) 1.0))
; (fact((2*N + 1)) - 1) >= 0
(and (>= fact!3 1.0) (>= (- fact!3) 0.0))
; and((round_nearest(x*round_nearest((1/2*x), D.step), D.step) + 1) >= 0, (-round_nearest(x*round_nearest((1/2*x...
(and (>= (- D.step!4) (- (/ 1.0 2.0))) (> D.step!4 0.0) (>= x!5 (- 1.0)) (>= (- x!5) (- 1.0)) (>= (+ D.step!4 (- x!5) (* 2.0 round_nearest!6)) 0.0) (>= (+ D.step!4 x!5 (* (- 2.0) round_nearest!6)) 0.0) (>= (+ D.step!4 (* (- 2.0) product!7) (* 2.0 round_nearest!8)) 0.0) (>= (+ D.step!4 (* 2.0 product!7) (* (- 2.0) round_nearest!8)) 0.0) (or (> (- x!5) 1.0) (>= (+ (* 3.0 x!5) (* 4.0 round_nearest!6) (* 4.0 product!7)) (- 3.0)) (> (- round_nearest!6) (/ 3.0 4.0))) (or (> (- x!5) 1.0) (>= (+ (* 3.0 x!5) (* (- 4.0) round_nearest!6) (* (- 4.0) product!7)) (- 3.0)) (> round_nearest!6 (/ 3.0 4.0))) (or (> x!5 1.0) (> (- round_nearest!6) (/ 3.0 4.0)) (>= (+ (* (- 3.0) x!5) (* 4.0 round_nearest!6) (* (- 4.0) product!7)) (- 3.0))) (or (> x!5 1.0) (> round_nearest!6 (/ 3.0 4.0)) (>= (+ (* (- 3.0) x!5) (* (- 4.0) round_nearest!6) (* 4.0 product!7)) (- 3.0))) (or (> (- round_nearest!8) 1.0) (> round_nearest!8 1.0)))
false))
(check-sat)
