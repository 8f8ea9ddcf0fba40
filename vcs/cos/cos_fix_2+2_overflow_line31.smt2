; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, overflow, cos.spec line 31:
;     while abs(ep) < 1
; `unsat` means that the result is in range: abs(ep)
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
; the claim, denied; see cos_fix_2+2_overflow_line31_helper1.smt2
(assert false)
(check-sat)
