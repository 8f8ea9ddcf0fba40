; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2-3, ensures, cos.spec line 21:
;     ensures forall k in 0..n :: fact(2 * k) * eps < 1
; `unsat` means that the postcondition holds: forall k in 0..n :: fact(2 * k) * eps < 1
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const forall!1 Bool) ; forall(0, n, (-eps*fact((2*k)) + 1) > 0)
(declare-const forall!2 Bool) ; forall(0, n, (-eps*fact((2*k)) + 1) > 0)
(declare-const witness!3 Real)
(declare-const n!4 Real)
(declare-const product!5 Real) ; eps*fact((2*witness))
; line 35: forall k in 0..n :: fact(2 * k) * eps < 1
(assert forall!1)
; the claim, denied
(assert (not forall!2))
; the meaning of a quantifier
(assert (or forall!2 (and (>= witness!3 0.0) (>= (+ n!4 (- witness!3)) 1.0) (>= product!5 1.0))))
; the meaning of a quantifier
(assert (or (not forall!1) (> (- product!5) (- 1.0)) (>= (- witness!3) 1.0) (>= (+ (- n!4) witness!3) 0.0)))
(check-sat)
