; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, overflow, sin.spec line 36:
;     ep := m * ((m - 1) * ep);
; `unsat` means that the result is in range: (m - 1) * ep
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const N!1 Real)
(declare-const n!2 Real)
(declare-const sin_sum!3 Real) ; sin_sum(x, n)
(declare-const product!4 Real) ; N*n
(declare-const product!5 Real) ; N*sin_sum(x, n)
(assert (or
; (-n - sin_sum(x, n) + N*n + N*sin_sum(x, n)) >= 0
(and (>= N!1 1.0) (>= (+ n!2 (- (let ((a sin_sum!3)) (ite (>= a 0.0) a (- a))))) 0.0) (or (>= (- N!1) 0.0) (>= (+ (- n!2) (- sin_sum!3) product!4 product!5) 0.0) (> (+ (- n!2) (- sin_sum!3)) 0.0)) (> (+ n!2 sin_sum!3 (- product!4) (- product!5)) 0.0))
false))
(check-sat)
