; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 28:
;     invariant abs(ts - sin_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(ts - sin_term(x, n)) <= drift
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const product!1 Real) ; D.step*inverse((D.step - 1))
(declare-const sin_term!2 Real) ; sin_term(x, (n + 1))
(declare-const round_nearest!3 Real) ; round_nearest((-round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)*round_nearest(x*inve...
(declare-const product!4 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)*round_nearest(x*inverse((2*n + 3)), ...
(declare-const product!5 Real) ; x*inverse((2*n + 3))*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/...
(declare-const product!6 Real) ; (-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1)))...
(declare-const product!7 Real) ; x*sin_term(x, n)*inverse((n + 1))*(-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))
(declare-const product!8 Real) ; x*sin_term(x, n)*inverse((2*n + 3))*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)...
(declare-const product!9 Real) ; sin_term(x, n)*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))*(-x*inverse((2*n + ...
(declare-const product!10 Real) ; x^2*inverse((n + 1))*inverse((2*n + 3))*(ts - sin_term(x, n))
(declare-const product!11 Real) ; x*inverse((n + 1))*(ts - sin_term(x, n))*(-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))
(declare-const product!12 Real) ; x*inverse((2*n + 3))*(ts - sin_term(x, n))*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), ...
(declare-const product!13 Real) ; (ts - sin_term(x, n))*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))*(-x*inverse(...
(define-fun abs!14 () Real (let ((a (+ product!4 round_nearest!3))) (ite (>= a 0.0) a (- a))))
(declare-const product!15 Real) ; inverse((2*n + 3))*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((...
(declare-const product!16 Real) ; abs(sin_term(x, n))*inverse((n + 1))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))...
(declare-const product!17 Real) ; abs(sin_term(x, n))*inverse((2*n + 3))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), ...
(declare-const product!18 Real) ; abs(sin_term(x, n))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-1/2*x*inv...
(declare-const product!19 Real) ; inverse((n + 1))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((ts - sin_term...
(declare-const product!20 Real) ; inverse((2*n + 3))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - ...
(declare-const product!21 Real) ; abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-1/2*x*inverse((n + 1)) + roun...
(declare-const D.step!22 Real)
(declare-const product!23 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!24 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const product!25 Real) ; D.step*(-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))
(declare-const product!26 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((n + 1))*inverse((2*n + 3))
(declare-const product!27 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!28 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(define-fun abs!29 () Real (let ((a (+ (- product!27) round_nearest!28))) (ite (>= a 0.0) a (- a))))
(define-fun abs!30 () Real (let ((a (+ (- product!23) round_nearest!24))) (ite (>= a 0.0) a (- a))))
(declare-const product!31 Real) ; D.step*inverse((2*n + 3))*abs(x)
(declare-const product!32 Real) ; abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-ts*round_nearest((1/2*x*inver...
(declare-const product!33 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(declare-const product!34 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const product!35 Real) ; (-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1)))...
(declare-const product!36 Real) ; D.step*abs(sin_term(x, n))*inverse((n + 1))*abs(x)
(declare-const product!37 Real) ; D.step*abs(sin_term(x, n))*inverse((2*n + 3))*abs(x)
(declare-const product!38 Real) ; abs(sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const product!39 Real) ; inverse((n + 1))*abs((ts - sin_term(x, n)))*abs(x)
(declare-const product!40 Real) ; D.step*inverse((2*n + 3))*abs((ts - sin_term(x, n)))*abs(x)
(declare-const product!41 Real) ; abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n)))
(declare-const product!42 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*abs((-ts*round_nearest((1/2*x*inverse((n...
(declare-const product!43 Real) ; D.step^2
(declare-const product!44 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((n + 1))
(declare-const product!45 Real) ; D.step*abs(x)
(declare-const product!46 Real) ; D.step*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))
(declare-const product!47 Real) ; D.step*abs(sin_term(x, n))*abs(x)
(declare-const product!48 Real) ; D.step*abs(sin_term(x, n))
(declare-const product!49 Real) ; D.step*sin_term(x, n)
(declare-const product!50 Real) ; sin_term(x, n)*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const product!51 Real) ; x*inverse((n + 1))
(declare-const round_nearest!52 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(define-fun abs!53 () Real (let ((a (+ (* (- (/ 1.0 2.0)) product!51) round_nearest!52))) (ite (>= a 0.0) a (- a))))
(declare-const product!54 Real) ; abs(sin_term(x, n))*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))
(declare-const product!55 Real) ; D.step*inverse((D.step - 1))*inverse((n + 1))*abs(x)
(declare-const product!56 Real) ; D.step*abs((ts - sin_term(x, n)))
(declare-const product!57 Real) ; D.step*(ts - sin_term(x, n))
(declare-const product!58 Real) ; (ts - sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const product!59 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const product!60 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const product!61 Real) ; D.step^2*inverse((D.step - 1))
; the claim, denied
(assert (> (+ (* 3.0 product!1) (* 2.0 (let ((a (+ (- sin_term!2) round_nearest!3))) (ite (>= a 0.0) a (- a))))) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper1.smt2
(assert (= (+ (* (- 2.0) sin_term!2) (* 2.0 round_nearest!3) (* (- 2.0) (+ product!4 round_nearest!3)) (* 2.0 product!5) (* 2.0 product!6) product!7 (* 2.0 product!8) (* 2.0 product!9) product!10 product!11 (* 2.0 product!12) (* 2.0 product!13)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper1.smt2
(assert (>= (+ (- (+ product!4 round_nearest!3)) abs!14) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper1.smt2
(assert (>= (+ product!5 product!15) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper1.smt2
(assert (>= (+ product!7 product!16) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper1.smt2
(assert (>= (+ product!8 product!17) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper1.smt2
(assert (>= (+ product!9 product!18) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper1.smt2
(assert (>= (+ product!11 product!19) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper1.smt2
(assert (>= (+ product!12 product!20) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper1.smt2
(assert (>= (+ product!13 product!21) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper1.smt2
(assert (>= (+ (+ product!4 round_nearest!3) abs!14) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper1.smt2
(assert (>= (+ (- product!5) product!15) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper1.smt2
(assert (>= (+ (- product!7) product!16) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper2.smt2
(assert (>= (+ (- product!8) product!17) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper2.smt2
(assert (>= (+ (- product!9) product!18) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper2.smt2
(assert (>= (+ (- product!11) product!19) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper2.smt2
(assert (>= (+ (- product!12) product!20) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper2.smt2
(assert (>= (+ (- product!13) product!21) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper2.smt2
(assert (>= (+ D.step!22 (* (- 2.0) abs!14)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper2.smt2
(assert (>= (+ D.step!22 (* (- 2.0) (+ (- product!23) round_nearest!24)) (* 8.0 product!6) (* (- 4.0) product!25)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper2.smt2
(assert (>= (+ (* 2.0 product!10) (* (- 3.0) product!26)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper2.smt2
(assert (>= (+ (* (- 2.0) product!10) (* (- 3.0) product!26)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper3.smt2
(assert (>= (+ D.step!22 (* (- 2.0) abs!29)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper3.smt2
(assert (>= (+ D.step!22 (* (- 2.0) abs!30)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper3.smt2
(assert (>= (+ (* (- 2.0) product!15) product!31) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper3.smt2
(assert (>= (+ (* (- 2.0) product!32) product!33 product!34 (* (- 2.0) product!35)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper3.smt2
(assert (>= (+ product!33 product!34) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper3.smt2
(assert (>= (+ (+ (- product!27) round_nearest!28) abs!29) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper3.smt2
(assert (>= (+ (* (- 2.0) product!16) product!36) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper3.smt2
(assert (>= (+ (* (- 2.0) product!17) product!37) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper3.smt2
(assert (>= (+ product!38 (* (- 4.0) product!18)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper3.smt2
(assert (>= (+ (* (- 4.0) product!19) product!39) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper3.smt2
(assert (>= (+ (* (- 2.0) product!20) product!40) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper4.smt2
(assert (>= (+ product!41 (* (- 4.0) product!21)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper4.smt2
(assert (>= (+ product!32 (- product!42)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper4.smt2
(assert (>= (+ D.step!22 (* (- 2.0) (+ (- product!23) round_nearest!24)) (* (- 2.0) product!43) (* 4.0 product!33)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper4.smt2
(assert (>= (+ (* 5.0 product!26) (- product!44)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper4.smt2
(assert (>= (+ (* (- 5.0) product!31) product!45) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper4.smt2
(assert (>= (+ abs!30 (* (- 2.0) product!34)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper4.smt2
(assert (>= (+ (+ (- product!23) round_nearest!24) abs!30 (- product!33) (- product!34)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper4.smt2
(assert (>= (+ (- (+ (- product!27) round_nearest!28)) (* (- 4.0) product!6) abs!29 (* 4.0 product!35)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper4.smt2
(assert (>= (+ (- (+ (- product!27) round_nearest!28)) abs!29 (* 2.0 product!25) (* (- 2.0) product!46)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper4.smt2
(assert (>= (+ D.step!22 (* 2.0 (+ (- product!27) round_nearest!28)) (* (- 4.0) product!34) (* (- 8.0) product!42)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper4.smt2
(assert (>= (+ D.step!22 (* (- 2.0) abs!30) (* 4.0 product!25) (* (- 8.0) product!42)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper4.smt2
(assert (>= (+ (* (- 2.0) product!6) (- product!33) product!34 (* 2.0 product!42)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper4.smt2
(assert (>= (+ (+ (- product!23) round_nearest!24) (* 4.0 product!6) abs!30 (* 4.0 product!42)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper5.smt2
(assert (> product!43 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper5.smt2
(assert (>= (+ (* (- 2.0) product!36) product!47) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper5.smt2
(assert (>= (+ (* (- 5.0) product!37) product!47) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper5.smt2
(assert (>= (+ (* (- 2.0) product!38) product!48 (- product!49) (* 2.0 product!50)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper5.smt2
(assert (>= (+ (+ (* (- (/ 1.0 2.0)) product!51) round_nearest!52) abs!53 (* (- 6.0) product!38) (* (- 6.0) product!54)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper5.smt2
(assert (>= (+ (* (- 2.0) product!39) (* (- 3.0) product!55)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper5.smt2
(assert (>= (+ (* 3.0 product!31) (* (- 2.0) product!40)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper5.smt2
(assert (>= (+ (* (- 2.0) product!41) product!56 (- product!57) (* 2.0 product!58)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper5.smt2
(assert (>= (+ (* (- 2.0) product!41) product!56 product!57 (* (- 2.0) product!58)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper5.smt2
(assert (>= (+ (* 2.0 product!44) (- product!59)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper5.smt2
(assert (>= (+ D.step!22 (- product!45)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper5.smt2
(assert (>= (+ D.step!22 (* (- 2.0) abs!29) (- product!43) (* 2.0 product!46)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper5.smt2
(assert (>= (+ D.step!22 (* (- 2.0) abs!30) (- product!43) (* 2.0 product!34)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper5.smt2
(assert (>= (+ product!45 (* (- 6.0) product!47)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper5.smt2
(assert (>= (+ D.step!22 (* (- 2.0) abs!53) (* 6.0 product!49) (* (- 12.0) product!50)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper6.smt2
(assert (>= (+ D.step!22 (* (- 2.0) (+ (* (- (/ 1.0 2.0)) product!51) round_nearest!52)) (* (- 6.0) product!48) (* 12.0 product!54)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper6.smt2
(assert (>= (+ (* 2.0 product!55) (- product!60)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper6.smt2
(assert (>= (+ (* (- 2.0) product!56) (* (- 3.0) product!61)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper6.smt2
(assert (>= (+ product!59 (- product!60)) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper6.smt2
(assert (> (- product!61) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper6.smt2
(assert (>= (+ (- product!1) product!60) 0.0))
; a helper fact; see sin_fix_2+2_invariant_line28_helper6.smt2
(assert (= (+ (- D.step!22) (- product!1) product!61) 0.0))
(check-sat)
