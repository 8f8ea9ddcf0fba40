; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 33:
;     invariant 1 <= n <= N && m == 2 * n
; `unsat` means that the invariant is kept: 1 <= n <= N
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const eps!1 Real)
(declare-const n!2 Real)
(declare-const product!3 Real) ; abs(eps)*abs(fact((2*n)))
(declare-const fact!4 Real) ; fact((2*n))
(declare-const n!5 Real)
(declare-const fact!6 Real) ; fact((2*n))
(declare-const n!7 Real)
(declare-const N!8 Real)
(declare-const fact!9 Real) ; fact((2*N))
(declare-const fact!10 Real) ; fact((2*n))
(assert (or
; (-eps + abs(eps)) == 0
(and (> eps!1 0.0) (> (- eps!1) (- 1.0)) (>= n!2 1.0) (> (- product!3) (- 1.0)) (>= fact!4 1.0) (>= (+ (* (- 2.0) n!2) fact!4) 0.0) (or (>= (+ (* (- 4.0) (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) (- (let ((a fact!4)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!3)) (- 2.0)) (> (- (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (>= (- (let ((a fact!4)) (ite (>= a 0.0) a (- a)))) (- 1.0))) (or (> product!3 0.0) (>= (- (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- (let ((a fact!4)) (ite (>= a 0.0) a (- a)))) 0.0)) (not (= (+ (- eps!1) (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-fact((2*n)) + abs(fact((2*n)))) == 0
(and (>= n!5 1.0) (>= fact!6 1.0) (>= (+ (* (- 2.0) n!5) fact!6) 0.0) (not (= (+ (- fact!6) (let ((a fact!6)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-fact((2*N)) + fact((2*n))) == 0
(and (>= n!7 1.0) (>= (+ N!8 (- n!7)) 0.0) (or (>= (- n!7) 1.0) (>= (+ (- N!8) n!7) 0.0)) (or (= (+ (- fact!9) fact!10) 0.0) (not (= (+ (- N!8) n!7) 0.0))) (not (= (+ (- fact!9) fact!10) 0.0)))
false))
(check-sat)
