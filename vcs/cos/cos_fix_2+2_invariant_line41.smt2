; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 41:
;     invariant abs(tc - cos_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(tc - cos_term(x, n)) <= drift
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const product!1 Real) ; D.step*inverse((D.step - 1))
(declare-const cos_term!2 Real) ; cos_term(x, (n + 1))
(declare-const round_nearest!3 Real) ; round_nearest((-round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)*round_nearest((1/2*x*inv...
(declare-const product!4 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)*round_nearest((1/2*x*inverse((n + 1))), ...
(declare-const product!5 Real) ; x*inverse((n + 1))*(-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse...
(declare-const product!6 Real) ; (-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step...
(declare-const product!7 Real) ; x*cos_term(x, n)*inverse((2*n + 1))*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)...
(declare-const product!8 Real) ; x*cos_term(x, n)*inverse((n + 1))*(-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step))
(declare-const product!9 Real) ; cos_term(x, n)*(-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step))*(-1/2*x*inverse((n + 1)) ...
(declare-const product!10 Real) ; x^2*inverse((2*n + 1))*inverse((n + 1))*(tc - cos_term(x, n))
(declare-const product!11 Real) ; x*inverse((2*n + 1))*(tc - cos_term(x, n))*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), ...
(declare-const product!12 Real) ; x*inverse((n + 1))*(tc - cos_term(x, n))*(-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step))
(declare-const product!13 Real) ; (tc - cos_term(x, n))*(-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step))*(-1/2*x*inverse((n...
(define-fun abs!14 () Real (let ((a (+ product!4 round_nearest!3))) (ite (>= a 0.0) a (- a))))
(declare-const product!15 Real) ; inverse((n + 1))*abs((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inver...
(declare-const product!16 Real) ; abs(cos_term(x, n))*inverse((2*n + 1))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), ...
(declare-const product!17 Real) ; abs(cos_term(x, n))*inverse((n + 1))*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step))...
(declare-const product!18 Real) ; abs(cos_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((-x*i...
(declare-const product!19 Real) ; inverse((2*n + 1))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((tc - ...
(declare-const product!20 Real) ; inverse((n + 1))*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step)))*abs((tc - cos_term...
(declare-const product!21 Real) ; abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((-x*inverse((2*n + 1)) + ...
(declare-const D.step!22 Real)
(declare-const product!23 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!24 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(declare-const product!25 Real) ; D.step*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))
(declare-const product!26 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1))*inverse((n + 1))
(declare-const product!27 Real) ; D.step^2
(declare-const product!28 Real) ; D.step*(-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)),...
(declare-const product!29 Real) ; x*inverse((n + 1))
(declare-const round_nearest!30 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(define-fun abs!31 () Real (let ((a (+ (* (- (/ 1.0 2.0)) product!29) round_nearest!30))) (ite (>= a 0.0) a (- a))))
(define-fun abs!32 () Real (let ((a (+ (- product!23) round_nearest!24))) (ite (>= a 0.0) a (- a))))
(declare-const product!33 Real) ; x*inverse((2*n + 1))
(declare-const round_nearest!34 Real) ; round_nearest(x*inverse((2*n + 1)), D.step)
(define-fun abs!35 () Real (let ((a (+ (- product!33) round_nearest!34))) (ite (>= a 0.0) a (- a))))
(declare-const product!36 Real) ; D.step*inverse((n + 1))*abs(x)
(declare-const product!37 Real) ; D.step*abs(cos_term(x, n))*inverse((2*n + 1))*abs(x)
(declare-const product!38 Real) ; D.step*abs(cos_term(x, n))*inverse((n + 1))*abs(x)
(declare-const product!39 Real) ; abs(cos_term(x, n))*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step)))
(declare-const product!40 Real) ; D.step*inverse((2*n + 1))*abs((tc - cos_term(x, n)))*abs(x)
(declare-const product!41 Real) ; D.step*inverse((n + 1))*abs((tc - cos_term(x, n)))*abs(x)
(declare-const product!42 Real) ; D.step*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step)))*abs((tc - cos_term(x, n)))
(declare-const product!43 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1))
(declare-const product!44 Real) ; D.step*abs(x)
(declare-const product!45 Real) ; D.step*abs((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + ...
(declare-const product!46 Real) ; (-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step...
(declare-const product!47 Real) ; D.step*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const product!48 Real) ; (-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))*abs((-tc*round_nearest(x*inverse((...
(declare-const product!49 Real) ; D.step*abs(cos_term(x, n))*abs(x)
(declare-const product!50 Real) ; D.step^2*inverse((D.step - 1))*inverse((2*n + 1))*abs(x)
(declare-const product!51 Real) ; D.step^2*inverse((D.step - 1))*inverse((n + 1))*abs(x)
(declare-const product!52 Real) ; D.step^2*abs((tc - cos_term(x, n)))
(declare-const product!53 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const product!54 Real) ; D.step^2*inverse((D.step - 1))*abs(x)
(declare-const product!55 Real) ; D.step^3*inverse((D.step - 1))
(declare-const product!56 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const product!57 Real) ; D.step^2*inverse((D.step - 1))
; the claim, denied
(assert (> (+ (* 3.0 product!1) (* 2.0 (let ((a (+ (- cos_term!2) round_nearest!3))) (ite (>= a 0.0) a (- a))))) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper1.smt2
(assert (= (+ (* (- 2.0) cos_term!2) (* 2.0 round_nearest!3) (* (- 2.0) (+ product!4 round_nearest!3)) product!5 (* 2.0 product!6) (* 2.0 product!7) product!8 (* 2.0 product!9) product!10 (* 2.0 product!11) product!12 (* 2.0 product!13)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper1.smt2
(assert (>= (+ (- (+ product!4 round_nearest!3)) abs!14) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper1.smt2
(assert (>= (+ product!5 product!15) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper1.smt2
(assert (>= (+ product!7 product!16) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper1.smt2
(assert (>= (+ product!8 product!17) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper1.smt2
(assert (>= (+ product!9 product!18) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper1.smt2
(assert (>= (+ product!11 product!19) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper1.smt2
(assert (>= (+ product!12 product!20) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper1.smt2
(assert (>= (+ product!13 product!21) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper1.smt2
(assert (>= (+ (+ product!4 round_nearest!3) abs!14) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper2.smt2
(assert (>= (+ (- product!5) product!15) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper2.smt2
(assert (>= (+ (- product!7) product!16) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper2.smt2
(assert (>= (+ (- product!8) product!17) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper2.smt2
(assert (>= (+ (- product!9) product!18) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper2.smt2
(assert (>= (+ (- product!11) product!19) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper2.smt2
(assert (>= (+ (- product!12) product!20) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper2.smt2
(assert (>= (+ (- product!13) product!21) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper2.smt2
(assert (>= (+ D.step!22 (* (- 2.0) abs!14)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper2.smt2
(assert (>= (+ D.step!22 (* 2.0 (+ (- product!23) round_nearest!24)) (* 8.0 product!6) (* 4.0 product!25)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper2.smt2
(assert (>= (+ D.step!22 (* (- 2.0) (+ (- product!23) round_nearest!24)) (* 8.0 product!6) (* (- 4.0) product!25)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper3.smt2
(assert (>= (+ (* 2.0 product!10) (* (- 3.0) product!26)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper3.smt2
(assert (>= (+ (* (- 4.0) product!6) product!27 (* 2.0 product!28) (* (- 2.0) product!25)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper3.smt2
(assert (>= (+ (* (- 2.0) product!10) (* (- 3.0) product!26)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper3.smt2
(assert (>= (+ D.step!22 (* (- 2.0) abs!31)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper3.smt2
(assert (>= (+ D.step!22 (* (- 2.0) abs!32)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper3.smt2
(assert (>= (+ D.step!22 (* (- 2.0) abs!35)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper3.smt2
(assert (>= (+ (* (- 2.0) product!15) product!36) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper3.smt2
(assert (>= (+ (+ (* (- (/ 1.0 2.0)) product!29) round_nearest!30) abs!31) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper3.smt2
(assert (>= (+ (- (+ (- product!23) round_nearest!24)) abs!32) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper3.smt2
(assert (>= (+ (* (- 2.0) product!16) product!37) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper3.smt2
(assert (>= (+ (* (- 2.0) product!17) product!38) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper3.smt2
(assert (>= (+ product!39 (* (- 4.0) product!18)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper4.smt2
(assert (>= (+ (* (- 2.0) product!19) product!40) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper4.smt2
(assert (>= (+ (* (- 2.0) product!20) product!41) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper4.smt2
(assert (>= (+ (* (- 2.0) product!21) product!42) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper4.smt2
(assert (>= (+ D.step!22 (* (- 2.0) product!27)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper4.smt2
(assert (>= (+ (* 2.0 product!26) (- product!43)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper4.smt2
(assert (>= (+ (* (- 2.0) product!36) product!44) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper4.smt2
(assert (>= (+ (+ (- product!23) round_nearest!24) abs!32 (* (- 2.0) product!28) (* (- 2.0) product!45)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper4.smt2
(assert (>= (+ (* (- 2.0) product!46) product!47) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper4.smt2
(assert (>= (+ (- (+ (* (- (/ 1.0 2.0)) product!29) round_nearest!30)) (* (- 4.0) product!6) abs!31 (* 4.0 product!46)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper4.smt2
(assert (>= (+ (- (+ (* (- (/ 1.0 2.0)) product!29) round_nearest!30)) abs!31 product!25 (- product!47)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper4.smt2
(assert (>= (+ (+ (- product!23) round_nearest!24) (* (- 4.0) product!6) abs!32 (* (- 4.0) product!48)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper4.smt2
(assert (>= (+ (* (- 2.0) product!6) (- product!28) product!45 (* 2.0 product!48)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper5.smt2
(assert (> product!27 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper5.smt2
(assert (>= (+ (* (- 3.0) product!37) product!49) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper5.smt2
(assert (>= (+ (* (- 2.0) product!38) product!49) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper5.smt2
(assert (>= (+ abs!35 (* (- 2.0) product!39)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper5.smt2
(assert (>= (+ (* (- 2.0) product!40) (* (- 3.0) product!50)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper5.smt2
(assert (>= (+ (* (- 2.0) product!41) (* (- 3.0) product!51)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper5.smt2
(assert (>= (+ (* (- 2.0) product!42) product!52) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper5.smt2
(assert (>= (+ (* 3.0 product!43) (- product!53)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper5.smt2
(assert (>= (+ D.step!22 (- product!44)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper5.smt2
(assert (>= (+ product!44 (* (- 2.0) product!49)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper5.smt2
(assert (>= (+ (* 3.0 product!50) (- product!54)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper5.smt2
(assert (>= (+ (* 2.0 product!51) (- product!54)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper5.smt2
(assert (>= (+ (* (- 2.0) product!52) (* (- 3.0) product!55)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper5.smt2
(assert (>= (+ product!53 (- product!56)) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper6.smt2
(assert (>= (+ (- product!57) product!54) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper6.smt2
(assert (>= (+ (- product!1) product!56) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper6.smt2
(assert (= (+ (- product!27) (- product!57) product!55) 0.0))
; a helper fact; see cos_fix_2+2_invariant_line41_helper6.smt2
(assert (= (+ (- D.step!22) (- product!1) product!57) 0.0))
(check-sat)
