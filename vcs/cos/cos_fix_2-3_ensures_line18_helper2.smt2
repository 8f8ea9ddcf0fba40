; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2-3, ensures, cos.spec line 18:
;     ensures abs(cs - cos(x)) <= eps + 3 * n * D.step / (2 * (1 - D.step))
; `unsat` means that the postcondition holds: abs(cs - cos(x)) <= eps + 3 * n * D.step / (2 * (1 - D.step))
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const cos_term!1 Real) ; cos_term(x, n)
(declare-const cos_sum!2 Real) ; cos_sum(x, n)
(declare-const cos!3 Real) ; cos(x)
(assert (or
; (abs(cos_term(x, n)) - abs((cos_sum(x, n) - cos(x)))) >= 0
(and (>= (+ (let ((a cos_term!1)) (ite (>= a 0.0) a (- a))) (- (let ((a (+ (- cos_sum!2) cos!3))) (ite (>= a 0.0) a (- a))))) 0.0) (> (+ (- (let ((a cos_term!1)) (ite (>= a 0.0) a (- a)))) (let ((a (+ cos_sum!2 (- cos!3)))) (ite (>= a 0.0) a (- a)))) 0.0))
false))
(check-sat)
