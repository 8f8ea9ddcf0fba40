; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; `unsat` means that the schema `magnitude` is true of all real numbers.
(set-info :smt-lib-version 2.6)
(set-logic QF_NRA)
(declare-const v1 Real)
(declare-const v2 Real)
(assert (or (> (+ (- v1) (- (let ((a v1)) (ite (>= a 0.0) a (- a))))) 0.0) (> (+ v1 (- (let ((a v1)) (ite (>= a 0.0) a (- a))))) 0.0) (and (= (+ (- v1) v2) 0.0) (not (= (+ (- (let ((a v1)) (ite (>= a 0.0) a (- a)))) (let ((a v2)) (ite (>= a 0.0) a (- a)))) 0.0)))))
(check-sat)
