; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, invariant, sin.spec line 28:
;     invariant abs(ts - sin_term(x, n)) <= drift
; `unsat` means that the invariant holds on entry: abs(ts - sin_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const x!1 Real)
(declare-const round_nearest!2 Real) ; round_nearest((1/2*x), D.step)
(define-fun abs!3 () Real (let ((a (+ (* (- (/ 1.0 2.0)) x!1) round_nearest!2))) (ite (>= a 0.0) a (- a))))
(declare-const product!4 Real) ; (-1/2*x + round_nearest((1/2*x), D.step))*abs(x)
(declare-const product!5 Real) ; abs((-1/2*x + round_nearest((1/2*x), D.step)))*abs(x)
(declare-const x!6 Real)
(declare-const round_nearest!7 Real) ; round_nearest((1/2*x), D.step)
(define-fun abs!8 () Real (let ((a (+ (* (- (/ 1.0 2.0)) x!6) round_nearest!7))) (ite (>= a 0.0) a (- a))))
(declare-const product!9 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))
(declare-const product!10 Real) ; x*abs((-1/2*x + round_nearest((1/2*x), D.step)))
(declare-const D.step!11 Real)
(declare-const x!12 Real)
(declare-const round_nearest!13 Real) ; round_nearest((1/2*x), D.step)
(declare-const product!14 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))
(declare-const product!15 Real) ; (-1/2*x + round_nearest((1/2*x), D.step))*abs(x)
(declare-const product!16 Real) ; D.step*x
(declare-const product!17 Real) ; D.step*abs(x)
(assert (or
; (-(-1/2*x + round_nearest((1/2*x), D.step)) + abs((-1/2*x + round_nearest((1/2*x), D.step))) + (-1/2*x + round...
(and (>= x!1 (- 1.0)) (>= (- x!1) (- 1.0)) (or (> (let ((a x!1)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- (+ (* (- (/ 1.0 2.0)) x!1) round_nearest!2)) abs!3 product!4 (- product!5)) 0.0) (> (+ (+ (* (- (/ 1.0 2.0)) x!1) round_nearest!2) (- abs!3)) 0.0)) (> (+ (+ (* (- (/ 1.0 2.0)) x!1) round_nearest!2) (- abs!3) (- product!4) product!5) 0.0))
; ((-1/2*x + round_nearest((1/2*x), D.step)) - x*(-1/2*x + round_nearest((1/2*x), D.step)) + abs((-1/2*x + round...
(and (>= (- x!6) (- 1.0)) (or (> x!6 1.0) (> (+ (- (+ (* (- (/ 1.0 2.0)) x!6) round_nearest!7)) (- abs!8)) 0.0) (>= (+ (+ (* (- (/ 1.0 2.0)) x!6) round_nearest!7) (- product!9) abs!8 (- product!10)) 0.0)) (> (+ (- (+ (* (- (/ 1.0 2.0)) x!6) round_nearest!7)) product!9 (- abs!8) product!10) 0.0))
; (2*x*(-1/2*x + round_nearest((1/2*x), D.step)) - 2*(-1/2*x + round_nearest((1/2*x), D.step))*abs(x) - D.step*x...
(and (>= (+ D.step!11 x!12 (* (- 2.0) round_nearest!13)) 0.0) (or (> (+ (- D.step!11) (* 2.0 (+ (* (- (/ 1.0 2.0)) x!12) round_nearest!13))) 0.0) (> (+ x!12 (- (let ((a x!12)) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* 2.0 product!14) (* (- 2.0) product!15) (- product!16) product!17) 0.0)) (> (+ (* (- 2.0) product!14) (* 2.0 product!15) product!16 (- product!17)) 0.0))
false))
(check-sat)
