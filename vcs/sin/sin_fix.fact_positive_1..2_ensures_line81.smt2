; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; fact_positive, path 1..2, ensures, <prelude> line 81:
;     lemma fact_positive(n: int) ensures fact(n) >= 1 && fact(n) >= n decreases n {
; `unsat` means that the postcondition holds: fact(n) >= 1
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const fact!1 Real) ; fact((n - 1))
(declare-const n!2 Real)
(declare-const fact!3 Real) ; fact(n)
(declare-const product!4 Real) ; n*fact((n - 1))
; line 81: fact(n) >= 1
(assert (or (>= fact!1 1.0) (>= (- n!2) 0.0)))
; the claim, denied
(assert (>= (- fact!3) 0.0))
; the meaning of a function
(assert (or (>= (- n!2) 0.0) (= (+ (- fact!3) product!4) 0.0)))
; the meaning of a function
(assert (or (>= n!2 1.0) (= fact!3 1.0)))
; an instance of the schema `plane`
(assert (or (>= (- n!2) 0.0) (>= (- fact!1) 0.0) (>= (+ (- n!2) (- fact!1) product!4) (- 1.0))))
(check-sat)
