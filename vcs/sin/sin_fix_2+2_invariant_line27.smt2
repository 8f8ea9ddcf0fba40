; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 27:
;     invariant abs(sin_sum(x, n)) <= n
; `unsat` means that the invariant is kept: abs(sin_sum(x, n)) <= n
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const n!1 Real)
(declare-const sin_term!2 Real) ; sin_term(x, n)
(declare-const sin_sum!3 Real) ; sin_sum(x, (n + 1))
(declare-const sin_sum!4 Real) ; sin_sum(x, n)
; line 22: 1 <= n <= N
(assert (>= n!1 1.0))
; line 25: abs(sin_term(x, n)) <= 1/6
(assert (>= (- (let ((a sin_term!2)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))))
; the claim, denied
(assert (> (+ (- n!1) (let ((a sin_sum!3)) (ite (>= a 0.0) a (- a)))) 1.0))
; line 27: abs(sin_sum(x, n)) <= n
(assert (>= (+ n!1 (- (let ((a sin_sum!4)) (ite (>= a 0.0) a (- a))))) 0.0))
; the meaning of a function
(assert (or (>= (- n!1) 1.0) (= (+ (- sin_term!2) (- sin_sum!4) sin_sum!3) 0.0)))
(check-sat)
