; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, invariant, sin.spec line 28:
;     invariant abs(ts - sin_term(x, n)) <= drift
; `unsat` means that the invariant holds on entry: abs(ts - sin_term(x, n)) <= drift
; Each assertion says where it comes from.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const product!1 Real) ; D.step*inverse((D.step - 1))
(declare-const round_nearest!2 Real) ; round_nearest((-round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step)), D.ste...
(declare-const sin_term!3 Real) ; sin_term(x, 1)
(declare-const product!4 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step)
(declare-const product!5 Real) ; x^2*(-1/3*x + round_nearest((1/3*x), D.step))
(declare-const product!6 Real) ; x*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))
(declare-const product!7 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*(-1/3*x + round_...
(declare-const product!8 Real) ; x^2*(-1/2*x + round_nearest((1/2*x), D.step))
(declare-const product!9 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))*(-1/3*x + round_nearest((1/3*x), D.step))
(define-fun abs!10 () Real (let ((a (+ product!4 round_nearest!2))) (ite (>= a 0.0) a (- a))))
(declare-const product!11 Real) ; abs((-1/3*x + round_nearest((1/3*x), D.step)))*abs((-1/2*x + round_nearest((1/2*x), D.step)))*abs(x)
(declare-const product!12 Real) ; x^2*abs((-1/3*x + round_nearest((1/3*x), D.step)))
(declare-const product!13 Real) ; abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)))*abs(x)
(declare-const D.step!14 Real)
(declare-const product!15 Real) ; D.step*x^2
(declare-const product!16 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!17 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const product!18 Real) ; D.step*(-1/3*x + round_nearest((1/3*x), D.step))
(declare-const x!19 Real)
(declare-const round_nearest!20 Real) ; round_nearest((1/3*x), D.step)
(define-fun abs!21 () Real (let ((a (+ (* (- (/ 1.0 3.0)) x!19) round_nearest!20))) (ite (>= a 0.0) a (- a))))
(define-fun abs!22 () Real (let ((a (+ (- product!16) round_nearest!17))) (ite (>= a 0.0) a (- a))))
(declare-const round_nearest!23 Real) ; round_nearest((1/2*x), D.step)
(define-fun abs!24 () Real (let ((a (+ (* (- (/ 1.0 2.0)) x!19) round_nearest!23))) (ite (>= a 0.0) a (- a))))
(declare-const product!25 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*abs(x)
(declare-const product!26 Real) ; abs((-1/3*x + round_nearest((1/3*x), D.step)))*abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_...
(declare-const product!27 Real) ; (-1/3*x + round_nearest((1/3*x), D.step))*abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_neare...
(declare-const product!28 Real) ; abs((-1/2*x + round_nearest((1/2*x), D.step)))*abs(x)
(declare-const product!29 Real) ; D.step*abs(x)
(declare-const product!30 Real) ; D.step^2
(declare-const product!31 Real) ; D.step*x
(declare-const product!32 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*abs((-1/3*x + ro...
(declare-const product!33 Real) ; D.step*abs((-1/3*x + round_nearest((1/3*x), D.step)))
(declare-const product!34 Real) ; x*abs((-1/2*x + round_nearest((1/2*x), D.step)))
(declare-const product!35 Real) ; (-1/2*x + round_nearest((1/2*x), D.step))*abs(x)
(declare-const product!36 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))
; the claim, denied
(assert (> (+ (* 3.0 product!1) (* 2.0 (let ((a (+ (- round_nearest!2) sin_term!3))) (ite (>= a 0.0) a (- a))))) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper1.smt2
(assert (= (+ (* 6.0 round_nearest!2) (* (- 6.0) sin_term!3) (* (- 6.0) (+ product!4 round_nearest!2)) (* 3.0 product!5) (* 2.0 product!6) (* 6.0 product!7) (* 2.0 product!8) (* 6.0 product!9)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper1.smt2
(assert (>= (+ (+ product!4 round_nearest!2) abs!10) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper1.smt2
(assert (>= (+ (- product!9) product!11) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper1.smt2
(assert (>= (+ (- (+ product!4 round_nearest!2)) abs!10) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper1.smt2
(assert (>= (+ product!5 product!12) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper1.smt2
(assert (>= (+ product!6 product!13) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper1.smt2
(assert (>= (+ product!9 product!11) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper1.smt2
(assert (>= (+ (- D.step!14) (- product!1)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper1.smt2
(assert (>= (+ D.step!14 (* (- 2.0) abs!10)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper1.smt2
(assert (>= (+ (* (- 2.0) product!5) product!15) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper2.smt2
(assert (>= (+ (* (- 2.0) product!8) product!15) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper2.smt2
(assert (>= (+ D.step!14 (* 2.0 (+ (- product!16) round_nearest!17)) (* 8.0 product!7) (* 4.0 product!18)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper2.smt2
(assert (>= (+ D.step!14 (* (- 2.0) (+ (- product!16) round_nearest!17)) (* 8.0 product!7) (* (- 4.0) product!18)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper2.smt2
(assert (>= (+ (* 2.0 product!8) product!15) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper2.smt2
(assert (>= (+ D.step!14 (* (- 2.0) abs!21)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper2.smt2
(assert (>= (+ D.step!14 (* (- 2.0) abs!22)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper2.smt2
(assert (>= (+ D.step!14 (* (- 2.0) abs!24)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper2.smt2
(assert (>= (+ (* (- 2.0) product!12) product!15) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper2.smt2
(assert (>= (+ (- (+ (- product!16) round_nearest!17)) abs!22 (- product!13) product!25) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper2.smt2
(assert (>= (+ (- (+ (* (- (/ 1.0 3.0)) x!19) round_nearest!20)) abs!21 (* (- 4.0) product!26) (* 4.0 product!27)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper2.smt2
(assert (>= (+ (* (- 4.0) product!11) product!28) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper3.smt2
(assert (>= (+ (- product!15) product!29) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper3.smt2
(assert (>= (+ product!26 product!27) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper3.smt2
(assert (>= (+ D.step!14 (* (- 2.0) product!30)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper3.smt2
(assert (>= (+ D.step!14 (- product!29)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper3.smt2
(assert (>= (+ (* (- 2.0) product!6) product!31 product!29 (* (- 2.0) product!25)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper3.smt2
(assert (>= (+ D.step!14 (* 2.0 (+ (- product!16) round_nearest!17)) (- product!29) (* (- 2.0) product!25)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper3.smt2
(assert (>= (+ D.step!14 (* (- 2.0) (+ (- product!16) round_nearest!17)) (- product!29) (* 2.0 product!25)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper3.smt2
(assert (>= (+ (* (- 2.0) product!6) (- product!31) product!29 (* 2.0 product!25)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper3.smt2
(assert (>= (+ (+ (* (- (/ 1.0 3.0)) x!19) round_nearest!20) (* (- 4.0) product!7) abs!21 (* (- 4.0) product!32)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper3.smt2
(assert (>= (+ (* (- 2.0) product!7) (- product!18) (* 2.0 product!32) product!33) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper3.smt2
(assert (>= (+ abs!21 (- product!33)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper3.smt2
(assert (>= (+ D.step!14 (* (- 2.0) abs!22) (* 4.0 product!18) (* (- 8.0) product!27)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper3.smt2
(assert (>= (+ (+ (- product!16) round_nearest!17) (* (- 4.0) product!7) abs!22 (* (- 4.0) product!27)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper3.smt2
(assert (> product!30 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper3.smt2
(assert (>= (+ (- product!31) (* 2.0 product!34) (* (- 2.0) product!28) product!29) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper3.smt2
(assert (>= (+ product!31 (* (- 2.0) product!34) (* (- 2.0) product!28) product!29) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper4.smt2
(assert (>= (+ (- (+ (* (- (/ 1.0 2.0)) x!19) round_nearest!23)) abs!24 product!35 (- product!28)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper4.smt2
(assert (>= (+ (+ (* (- (/ 1.0 2.0)) x!19) round_nearest!23) (- product!36) abs!24 (- product!34)) 0.0))
; a helper fact; see sin_fix_1..2_invariant_line28_helper4.smt2
(assert (>= (+ (* 2.0 product!36) (* (- 2.0) product!35) (- product!31) product!29) 0.0))
(check-sat)
