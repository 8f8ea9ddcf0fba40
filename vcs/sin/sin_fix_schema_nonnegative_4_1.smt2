; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; `unsat` means that the schema `nonnegative_4_1` is true of all real numbers.
(set-info :smt-lib-version 2.6)
(set-logic QF_NRA)
(declare-const v1 Real)
(declare-const v2 Real)
(declare-const v3 Real)
(declare-const v4 Real)
(declare-const v5 Real)
(assert (and (>= v1 0.0) (>= v2 0.0) (> (+ (* v2 (+ (- v1) v3 v4 v5)) (- (* v3 v2)) (- (* v4 v2)) (- (* v5 v2))) 0.0)))
(check-sat)
