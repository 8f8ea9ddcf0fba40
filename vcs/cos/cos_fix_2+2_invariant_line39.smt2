; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 39:
;     invariant abs(cos_sum(x, n)) <= n
; `unsat` means that the invariant is kept: abs(cos_sum(x, n)) <= n
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const n!1 Real)
(declare-const cos_term!2 Real) ; cos_term(x, n)
(declare-const cos_sum!3 Real) ; cos_sum(x, (n + 1))
(declare-const cos_sum!4 Real) ; cos_sum(x, n)
; line 33: 1 <= n <= N
(assert (>= n!1 1.0))
; line 37: abs(cos_term(x, n)) <= 1/2
(assert (>= (- (let ((a cos_term!2)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))))
; the claim, denied
(assert (> (+ (- n!1) (let ((a cos_sum!3)) (ite (>= a 0.0) a (- a)))) 1.0))
; line 39: abs(cos_sum(x, n)) <= n
(assert (>= (+ n!1 (- (let ((a cos_sum!4)) (ite (>= a 0.0) a (- a))))) 0.0))
; the meaning of a function
(assert (or (>= (- n!1) 1.0) (= (+ (- cos_term!2) (- cos_sum!4) cos_sum!3) 0.0)))
(check-sat)
