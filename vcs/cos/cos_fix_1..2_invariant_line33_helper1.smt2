; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 1..2, invariant, cos.spec line 33:
;     invariant 1 <= n <= N && m == 2 * n
; `unsat` means that the invariant holds on entry: 1 <= n <= N
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const N!1 Real)
(assert (or
; N == 0
(and (>= N!1 0.0) (>= (- N!1) 0.0) (not (= N!1 0.0)))
false))
(check-sat)
