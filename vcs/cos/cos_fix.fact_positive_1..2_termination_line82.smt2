; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; fact_positive, path 1..2, termination, <prelude> line 82:
;     if n > 0 { use fact_positive(n - 1); }
; `unsat` means that the measure falls at this call: use fact_positive(n - 1);
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const n!1 Real)
; the branch taken
(assert (>= n!1 1.0))
; the claim, denied
(assert (>= (- n!1) 1.0))
(check-sat)
