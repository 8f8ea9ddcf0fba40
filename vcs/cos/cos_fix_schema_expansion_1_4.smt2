; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; `unsat` means that the schema `expansion_1_4` is true of all real numbers.
(set-info :smt-lib-version 2.6)
(set-logic QF_NRA)
(declare-const v1 Real)
(declare-const v2 Real)
(declare-const v3 Real)
(declare-const v4 Real)
(declare-const v5 Real)
(declare-const v6 Real)
(declare-const v7 Real)
(assert (and (= (+ (- v1) v2) 0.0) (= (+ (- v3) v4) 0.0) (not (= (+ (* v2 (+ (- v4) v5 v6 v7)) (- (* v2 v5)) (- (* v2 v6)) (- (* v2 v7)) (* v1 v3)) 0.0))))
(check-sat)
