; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; `unsat` means that the schema `expansion_4_4` is true of all real numbers.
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
(declare-const v9 Real)
(declare-const v10 Real)
(assert (and (= (+ (- v1) v2) 0.0) (= (+ (- v3) v4) 0.0) (not (= (+ (- (* (+ (- v2) v5 v6 v7) (+ (- v4) v8 v9 v10))) (* v8 (+ (- v2) v5 v6 v7)) (* v9 (+ (- v2) v5 v6 v7)) (* v10 (+ (- v2) v5 v6 v7)) (* v5 (+ (- v4) v8 v9 v10)) (- (* v5 v8)) (- (* v5 v9)) (- (* v5 v10)) (* v6 (+ (- v4) v8 v9 v10)) (- (* v6 v8)) (- (* v6 v9)) (- (* v6 v10)) (* v7 (+ (- v4) v8 v9 v10)) (- (* v7 v8)) (- (* v7 v9)) (- (* v7 v10)) (* v1 v3)) 0.0))))
(check-sat)
