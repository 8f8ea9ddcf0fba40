; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; `unsat` means that the schema `nonnegative_4_4` is true of all real numbers.
(set-info :smt-lib-version 2.6)
(set-logic QF_NRA)
(declare-const v1 Real)
(declare-const v2 Real)
(declare-const v3 Real)
(declare-const v4 Real)
(declare-const v5 Real)
(declare-const v6 Real)
(declare-const v7 Real)
(declare-const v8 Real)
(assert (and (>= v1 0.0) (>= v2 0.0) (> (+ (- (* (+ (- v1) v3 v4 v5) (+ (- v2) v6 v7 v8))) (* v6 (+ (- v1) v3 v4 v5)) (* v7 (+ (- v1) v3 v4 v5)) (* v8 (+ (- v1) v3 v4 v5)) (* v3 (+ (- v2) v6 v7 v8)) (- (* v3 v6)) (- (* v3 v7)) (- (* v3 v8)) (* v4 (+ (- v2) v6 v7 v8)) (- (* v4 v6)) (- (* v4 v7)) (- (* v4 v8)) (* v5 (+ (- v2) v6 v7 v8)) (- (* v5 v6)) (- (* v5 v7)) (- (* v5 v8))) 0.0)))
(check-sat)
