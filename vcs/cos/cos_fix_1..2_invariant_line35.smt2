; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 1..2, invariant, cos.spec line 35:
;     invariant forall k in 0..n :: fact(2 * k) * eps < 1
; `unsat` means that the invariant holds on entry: forall k in 0..n :: fact(2 * k) * eps < 1
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const eps!1 Real)
(declare-const forall!2 Bool) ; forall(0, 1, (-eps*fact((2*k)) + 1) > 0)
(declare-const witness!3 Real)
(declare-const product!4 Real) ; eps*fact((2*witness))
(declare-const fact!5 Real) ; fact((2*witness))
; line 12: 0 < eps < 1
(assert (> eps!1 0.0))
; line 12: 0 < eps < 1
(assert (> (- eps!1) (- 1.0)))
; the claim, denied
(assert (not forall!2))
; the meaning of a quantifier
(assert (or forall!2 (and (>= witness!3 0.0) (>= (- witness!3) 0.0) (>= product!4 1.0))))
; the meaning of a function
(assert (or (>= witness!3 1.0) (= fact!5 1.0)))
; an instance of the schema `plane`
(assert (or (>= fact!5 2.0) (> (- eps!1) 0.0) (>= (+ eps!1 (- product!4)) 0.0)))
(check-sat)
