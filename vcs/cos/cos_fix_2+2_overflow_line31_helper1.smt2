; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, overflow, cos.spec line 31:
;     while abs(ep) < 1
; `unsat` means that the result is in range: abs(ep)
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const eps!1 Real)
(declare-const n!2 Real)
(declare-const fact!3 Real) ; fact((2*n))
(assert (or
; (-eps + abs(eps)) == 0
(and (> eps!1 0.0) (> (- eps!1) (- 1.0)) (not (= (+ (- eps!1) (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-fact((2*n)) + abs(fact((2*n)))) == 0
(and (>= n!2 1.0) (>= fact!3 1.0) (>= (+ (* (- 2.0) n!2) fact!3) 0.0) (not (= (+ (- fact!3) (let ((a fact!3)) (ite (>= a 0.0) a (- a)))) 0.0)))
false))
(check-sat)
