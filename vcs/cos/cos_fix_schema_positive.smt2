; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; `unsat` means that the schema `positive` is true of all real numbers.
(set-info :smt-lib-version 2.6)
(set-logic QF_NRA)
(declare-const v1 Real)
(declare-const v2 Real)
(assert (and (> v1 0.0) (> v2 0.0) (>= (- (* v1 v2)) 0.0)))
(check-sat)
