; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; `unsat` means that the schema `signs_4_1` is true of all real numbers.
(set-info :smt-lib-version 2.6)
(set-logic QF_NRA)
(declare-const v1 Real)
(declare-const v2 Real)
(declare-const v3 Real)
(declare-const v4 Real)
(declare-const v5 Real)
(define-fun v6 () Bool (> (+ (* v2 (+ (- v1) v3 v4 v5)) (- (* v3 v2)) (- (* v4 v2)) (- (* v5 v2))) 0.0))
(define-fun v7 () Bool (>= (+ (* v2 (+ (- v1) v3 v4 v5)) (- (* v3 v2)) (- (* v4 v2)) (- (* v5 v2))) 0.0))
(define-fun v8 () Bool (> (+ (- (* v2 (+ (- v1) v3 v4 v5))) (* v3 v2) (* v4 v2) (* v5 v2)) 0.0))
(define-fun v9 () Bool (>= (+ (- (* v2 (+ (- v1) v3 v4 v5))) (* v3 v2) (* v4 v2) (* v5 v2)) 0.0))
(assert (or (and (>= v1 0.0) (>= v2 0.0) v6) (and (> v1 0.0) (> v2 0.0) v7) (and (>= v1 0.0) v8 (>= (- v2) 0.0)) (and v9 (> (- v2) 0.0) (> v1 0.0)) (and (>= v2 0.0) v8 (>= (- v1) 0.0)) (and v9 (> (- v1) 0.0) (> v2 0.0)) (and (>= (- v1) 0.0) (>= (- v2) 0.0) v6) (and (> (- v1) 0.0) (> (- v2) 0.0) v7)))
(check-sat)
