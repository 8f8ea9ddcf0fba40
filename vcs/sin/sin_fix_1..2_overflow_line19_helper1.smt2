; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, overflow, sin.spec line 19:
;     var ep: D := 6 * eps;
; `unsat` means that the result is in range: 6 * eps
; This helper file rules out one case.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const eps!1 Real)
(declare-const product!2 Real) ; eps*fact(1)
(declare-const fact!3 Real) ; fact(1)
; line 7: 0 < eps < 1
(assert (> (- eps!1) (- 1.0)))
; line 9: fact(2 * N + 1) * eps >= 1
(assert (>= product!2 1.0))
; the meaning of a function
(assert (= fact!3 1.0))
; an instance of the schema `plane`
(assert (or (>= (- fact!3) 0.0) (> eps!1 1.0) (>= (+ eps!1 fact!3 (- product!2)) 1.0)))
(check-sat)
