; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 28:
;     invariant abs(ts - sin_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(ts - sin_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const product!1 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!2 Real) ; x*sin_term(x, n)*inverse((n + 1))
(declare-const product!3 Real) ; sin_term(x, n)*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))
(declare-const product!4 Real) ; x*inverse((n + 1))*(ts - sin_term(x, n))
(declare-const product!5 Real) ; (ts - sin_term(x, n))*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))
(declare-const round_nearest!6 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const D.step!7 Real)
(declare-const product!8 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!9 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const x!10 Real)
(declare-const D.step!11 Real)
(declare-const product!12 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!13 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const inverse!14 Real) ; inverse((2*n + 3))
(declare-const product!15 Real) ; inverse((2*n + 3))*abs(x)
(declare-const product!16 Real) ; inverse((2*n + 3))*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((...
(declare-const product!17 Real) ; D.step*inverse((2*n + 3))*abs(x)
(declare-const D.step!18 Real)
(declare-const product!19 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!20 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!21 Real) ; abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-ts*round_nearest((1/2*x*inver...
(declare-const product!22 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(declare-const product!23 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const product!24 Real) ; (-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1)))...
(declare-const product!25 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!26 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const D.step!27 Real)
(declare-const product!28 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const product!29 Real) ; abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + ...
(declare-const product!30 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(declare-const sin_term!31 Real) ; sin_term(x, n)
(declare-const x!32 Real)
(declare-const sin_term!33 Real) ; sin_term(x, n)
(declare-const inverse!34 Real) ; inverse((n + 1))
(declare-const D.step!35 Real)
(declare-const product!36 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!37 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!38 Real) ; abs(sin_term(x, n))*inverse((n + 1))
(define-fun part!39 () Bool (> (let ((a sin_term!33)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
(declare-const product!40 Real) ; abs(sin_term(x, n))*inverse((n + 1))*abs(x)
(declare-const product!41 Real) ; abs(sin_term(x, n))*inverse((n + 1))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))...
(declare-const product!42 Real) ; D.step*abs(sin_term(x, n))*inverse((n + 1))*abs(x)
(declare-const x!43 Real)
(declare-const sin_term!44 Real) ; sin_term(x, n)
(declare-const D.step!45 Real)
(declare-const product!46 Real) ; x*inverse((n + 1))
(declare-const round_nearest!47 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const inverse!48 Real) ; inverse((2*n + 3))
(declare-const product!49 Real) ; abs(sin_term(x, n))*inverse((2*n + 3))
(define-fun part!50 () Bool (> (let ((a sin_term!44)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
(declare-const product!51 Real) ; abs(sin_term(x, n))*inverse((2*n + 3))*abs(x)
(declare-const product!52 Real) ; abs(sin_term(x, n))*inverse((2*n + 3))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), ...
(declare-const product!53 Real) ; D.step*abs(sin_term(x, n))*inverse((2*n + 3))*abs(x)
(declare-const D.step!54 Real)
(declare-const product!55 Real) ; x*inverse((n + 1))
(declare-const round_nearest!56 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const sin_term!57 Real) ; sin_term(x, n)
(declare-const product!58 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!59 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!60 Real) ; x*inverse((n + 1))
(declare-const round_nearest!61 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!62 Real) ; abs(sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(define-fun abs!63 () Real (let ((a (+ (* (- (/ 1.0 2.0)) product!60) round_nearest!61))) (ite (>= a 0.0) a (- a))))
(define-fun part!64 () Bool (> (let ((a sin_term!57)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
(declare-const product!65 Real) ; abs(sin_term(x, n))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-1/2*x*inv...
(declare-const D.step!66 Real)
(declare-const sin_term!67 Real) ; sin_term(x, n)
(declare-const product!68 Real) ; D.step*inverse((D.step - 1))
(declare-const ts!69 Real)
(declare-const product!70 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!71 Real) ; inverse((D.step - 1))
(declare-const x!72 Real)
(declare-const inverse!73 Real) ; inverse((n + 1))
(declare-const product!74 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!75 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const ts!76 Real)
(declare-const sin_term!77 Real) ; sin_term(x, n)
(declare-const product!78 Real) ; inverse((n + 1))*abs((ts - sin_term(x, n)))
(define-fun abs!79 () Real (let ((a (+ ts!76 (- sin_term!77)))) (ite (>= a 0.0) a (- a))))
(declare-const product!80 Real) ; inverse((n + 1))*abs((ts - sin_term(x, n)))*abs(x)
(declare-const product!81 Real) ; inverse((n + 1))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((ts - sin_term...
(declare-const x!82 Real)
(declare-const D.step!83 Real)
(declare-const product!84 Real) ; x*inverse((n + 1))
(declare-const round_nearest!85 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const inverse!86 Real) ; inverse((2*n + 3))
(declare-const ts!87 Real)
(declare-const sin_term!88 Real) ; sin_term(x, n)
(define-fun abs!89 () Real (let ((a (+ ts!87 (- sin_term!88)))) (ite (>= a 0.0) a (- a))))
(declare-const product!90 Real) ; inverse((2*n + 3))*abs((ts - sin_term(x, n)))
(declare-const product!91 Real) ; inverse((2*n + 3))*abs((ts - sin_term(x, n)))*abs(x)
(declare-const product!92 Real) ; inverse((2*n + 3))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - ...
(declare-const product!93 Real) ; D.step*inverse((2*n + 3))*abs((ts - sin_term(x, n)))*abs(x)
(declare-const product!94 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!95 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!96 Real) ; x*inverse((n + 1))
(declare-const round_nearest!97 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const ts!98 Real)
(declare-const sin_term!99 Real) ; sin_term(x, n)
(define-fun abs!100 () Real (let ((a (+ (* (- (/ 1.0 2.0)) product!96) round_nearest!97))) (ite (>= a 0.0) a (- a))))
(define-fun abs!101 () Real (let ((a (+ ts!98 (- sin_term!99)))) (ite (>= a 0.0) a (- a))))
(declare-const product!102 Real) ; abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n)))
(declare-const product!103 Real) ; abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-1/2*x*inverse((n + 1)) + roun...
(declare-const product!104 Real) ; abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-ts*round_nearest((1/2*x*inver...
(declare-const product!105 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*abs((-ts*round_nearest((1/2*x*inverse((n...
(declare-const D.step!106 Real)
(declare-const product!107 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!108 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const product!109 Real) ; D.step^2
(declare-const product!110 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(assert (or
; (ts*round_nearest((1/2*x*inverse((n + 1))), D.step) - round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))),...
(and (= (+ (* (- 2.0) product!1) product!2 (* 2.0 product!3) product!4 (* 2.0 product!5)) 0.0) (not (= (+ product!1 (- round_nearest!6) (+ (- product!1) round_nearest!6)) 0.0)))
; (D.step - 2*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*i...
(and (>= (+ D.step!7 (* (- 2.0) product!8) (* 2.0 round_nearest!9)) 0.0) (>= (+ D.step!7 (* 2.0 product!8) (* (- 2.0) round_nearest!9)) 0.0) (= (+ product!8 (- round_nearest!9) (+ (- product!8) round_nearest!9)) 0.0) (> (+ (- D.step!7) (* 2.0 (let ((a (+ (- product!8) round_nearest!9))) (ite (>= a 0.0) a (- a))))) 0.0))
; (-2*inverse((2*n + 3))*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_neare...
(and (>= x!10 (- 1.0)) (>= (- x!10) (- 1.0)) (>= (+ D.step!11 (* (- 2.0) product!12) (* 2.0 round_nearest!13)) 0.0) (>= (+ D.step!11 (* 2.0 product!12) (* (- 2.0) round_nearest!13)) 0.0) (> inverse!14 0.0) (>= (- inverse!14) (- (/ 1.0 5.0))) (= (+ product!12 (- round_nearest!13) (+ (- product!12) round_nearest!13)) 0.0) (or (> (- inverse!14) 0.0) (>= product!15 0.0) (> (- (let ((a x!10)) (ite (>= a 0.0) a (- a)))) 0.0)) (or (> (- inverse!14) 0.0) (>= (+ inverse!14 (- product!15)) 0.0) (> (let ((a x!10)) (ite (>= a 0.0) a (- a))) 1.0)) (or (> inverse!14 (/ 1.0 5.0)) (> (- (let ((a x!10)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!10)) (ite (>= a 0.0) a (- a))) (* (- 5.0) product!15)) 0.0)) (or (> inverse!14 (/ 1.0 5.0)) (> (let ((a x!10)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 5.0) inverse!14) (- (let ((a x!10)) (ite (>= a 0.0) a (- a)))) (* 5.0 product!15)) (- 1.0))) (or (>= (+ (* (- 2.0) product!16) product!17) 0.0) (> (+ (- D.step!11) (* 2.0 (let ((a (+ (- product!12) round_nearest!13))) (ite (>= a 0.0) a (- a))))) 0.0) (> (- product!15) 0.0)) (> (+ (* 2.0 product!16) (- product!17)) 0.0))
; (-2*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-ts*round_nearest((1/2*x*i...
(and (>= (+ D.step!18 (* (- 2.0) product!19) (* 2.0 round_nearest!20)) 0.0) (>= (+ D.step!18 (* 2.0 product!19) (* (- 2.0) round_nearest!20)) 0.0) (or (>= (+ (* (- 2.0) product!21) product!22 product!23 (* (- 2.0) product!24)) 0.0) (> (+ (- D.step!18) (* 2.0 (let ((a (+ (- product!19) round_nearest!20))) (ite (>= a 0.0) a (- a))))) 0.0) (> (+ (- (+ (- product!25) round_nearest!26)) (- (let ((a (+ (- product!25) round_nearest!26))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!21) (- product!22) (- product!23) (* 2.0 product!24)) 0.0))
; (D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((...
(and (>= (- D.step!27) (- (/ 1.0 2.0))) (> D.step!27 0.0) (or (= (+ (- product!28) product!29) 0.0) (not (= (+ (- D.step!27) (let ((a D.step!27)) (ite (>= a 0.0) a (- a)))) 0.0))) (>= (+ product!30 product!29) 0.0) (>= (+ (- product!30) product!29) 0.0) (> (+ (- product!30) (- product!28)) 0.0))
; and((-abs(sin_term(x, n)) + 1/6) >= 0, abs(sin_term(x, n)) >= 0)
(and (>= (- (let ((a sin_term!31)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (or (> (let ((a sin_term!31)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)) (> (- (let ((a sin_term!31)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-2*abs(sin_term(x, n))*inverse((n + 1))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.st...
(and (>= x!32 (- 1.0)) (>= (- x!32) (- 1.0)) (>= (- (let ((a sin_term!33)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (> inverse!34 0.0) (>= (+ D.step!35 (* (- 2.0) product!36) (* 2.0 round_nearest!37)) 0.0) (>= (+ D.step!35 (* 2.0 product!36) (* (- 2.0) round_nearest!37)) 0.0) (>= (- inverse!34) (- (/ 1.0 2.0))) (>= (let ((a sin_term!33)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- inverse!34) 0.0) (> (- (let ((a sin_term!33)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!38 0.0)) (or (> inverse!34 (/ 1.0 2.0)) (> (- (let ((a sin_term!33)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a sin_term!33)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!38)) 0.0)) (or part!39 (> (- inverse!34) 0.0) (>= (+ inverse!34 (* (- 6.0) product!38)) 0.0)) (or part!39 (> inverse!34 (/ 1.0 2.0)) (>= (+ (* (- 3.0) (let ((a sin_term!33)) (ite (>= a 0.0) a (- a)))) (- inverse!34) (* 6.0 product!38)) (- (/ 1.0 2.0)))) (or (> (- (let ((a x!32)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!40 0.0) (> (- product!38) 0.0)) (or (> (let ((a x!32)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!38) 0.0) (>= (+ product!38 (- product!40)) 0.0)) (or (> (- (let ((a x!32)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!32)) (ite (>= a 0.0) a (- a))) (* (- 12.0) product!40)) 0.0) (> product!38 (/ 1.0 12.0))) (or (> (let ((a x!32)) (ite (>= a 0.0) a (- a))) 1.0) (> product!38 (/ 1.0 12.0)) (>= (+ (- (let ((a x!32)) (ite (>= a 0.0) a (- a)))) (* (- 12.0) product!38) (* 12.0 product!40)) (- 1.0))) (or (> (+ (- D.step!35) (* 2.0 (let ((a (+ (- product!36) round_nearest!37))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!41) product!42) 0.0) (> (- product!40) 0.0)) (> (+ (* 2.0 product!41) (- product!42)) 0.0))
; (-2*abs(sin_term(x, n))*inverse((2*n + 3))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1)...
(and (>= x!43 (- 1.0)) (>= (- x!43) (- 1.0)) (>= (- (let ((a sin_term!44)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= (+ D.step!45 (- product!46) (* 2.0 round_nearest!47)) 0.0) (>= (+ D.step!45 product!46 (* (- 2.0) round_nearest!47)) 0.0) (> inverse!48 0.0) (>= (- inverse!48) (- (/ 1.0 5.0))) (>= (let ((a sin_term!44)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- inverse!48) 0.0) (> (- (let ((a sin_term!44)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!49 0.0)) (or (> inverse!48 (/ 1.0 5.0)) (> (- (let ((a sin_term!44)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a sin_term!44)) (ite (>= a 0.0) a (- a))) (* (- 5.0) product!49)) 0.0)) (or part!50 (> (- inverse!48) 0.0) (>= (+ inverse!48 (* (- 6.0) product!49)) 0.0)) (or part!50 (> inverse!48 (/ 1.0 5.0)) (>= (+ (* (- 6.0) (let ((a sin_term!44)) (ite (>= a 0.0) a (- a)))) (* (- 5.0) inverse!48) (* 30.0 product!49)) (- 1.0))) (or (> (- (let ((a x!43)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!51 0.0) (> (- product!49) 0.0)) (or (> (let ((a x!43)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!49) 0.0) (>= (+ product!49 (- product!51)) 0.0)) (or (> (- (let ((a x!43)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!43)) (ite (>= a 0.0) a (- a))) (* (- 30.0) product!51)) 0.0) (> product!49 (/ 1.0 30.0))) (or (> (let ((a x!43)) (ite (>= a 0.0) a (- a))) 1.0) (> product!49 (/ 1.0 30.0)) (>= (+ (- (let ((a x!43)) (ite (>= a 0.0) a (- a)))) (* (- 30.0) product!49) (* 30.0 product!51)) (- 1.0))) (or (>= (+ (* (- 2.0) product!52) product!53) 0.0) (> (- product!51) 0.0) (> (+ (- D.step!45) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!46) round_nearest!47))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!52) (- product!53)) 0.0))
; and(((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)) + 1/4) >= 0, (-(-1/2*x*invers...
(and (>= (- D.step!54) (- (/ 1.0 2.0))) (> D.step!54 0.0) (>= (+ D.step!54 (- product!55) (* 2.0 round_nearest!56)) 0.0) (>= (+ D.step!54 product!55 (* (- 2.0) round_nearest!56)) 0.0) (or (> (+ (* (- (/ 1.0 2.0)) product!55) round_nearest!56) (/ 1.0 4.0)) (> (- (+ (* (- (/ 1.0 2.0)) product!55) round_nearest!56)) (/ 1.0 4.0))))
; (abs(sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))) - 4*abs(...
(and (>= (- (let ((a sin_term!57)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= (let ((a sin_term!57)) (ite (>= a 0.0) a (- a))) 0.0) (>= (+ (- product!58) round_nearest!59) (- (/ 1.0 4.0))) (>= (- (+ (- product!58) round_nearest!59)) (- (/ 1.0 4.0))) (>= (+ (* (- (/ 1.0 2.0)) product!60) round_nearest!61) (- (/ 1.0 4.0))) (>= (- (+ (* (- (/ 1.0 2.0)) product!60) round_nearest!61)) (- (/ 1.0 4.0))) (or (> (- (let ((a sin_term!57)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!62 0.0) (> (- abs!63) 0.0)) (or (> (- (let ((a sin_term!57)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a sin_term!57)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!62)) 0.0) (> abs!63 (/ 1.0 4.0))) (or part!64 (> (- abs!63) 0.0) (>= (+ abs!63 (* (- 6.0) product!62)) 0.0)) (or part!64 (> abs!63 (/ 1.0 4.0)) (>= (+ (* (- 3.0) (let ((a sin_term!57)) (ite (>= a 0.0) a (- a)))) (* (- 2.0) abs!63) (* 12.0 product!62)) (- (/ 1.0 2.0)))) (or (>= (+ product!62 (* (- 4.0) product!65)) 0.0) (> (- product!62) 0.0) (> (let ((a (+ (- product!58) round_nearest!59))) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (> (+ (- product!62) (* 4.0 product!65)) 0.0))
; and(((ts - sin_term(x, n)) + 3/2) >= 0, (-(ts - sin_term(x, n)) + 3/2) >= 0)
(and (>= (- D.step!66) (- (/ 1.0 2.0))) (> D.step!66 0.0) (>= (- (let ((a sin_term!67)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= (+ (* (- 3.0) product!68) (* (- 2.0) (let ((a (+ (- ts!69) sin_term!67))) (ite (>= a 0.0) a (- a))))) 0.0) (or (>= (- D.step!66) (- 1.0)) (and (= product!70 1.0) (> inverse!71 0.0))) (or (>= D.step!66 1.0) (and (= product!70 1.0) (> (- inverse!71) 0.0))) (or (not (= D.step!66 1.0)) (= inverse!71 0.0)) (or (> inverse!71 0.0) (>= (+ (- inverse!71) (- product!70)) 0.0) (> (- D.step!66) 0.0)) (or (> D.step!66 (/ 1.0 2.0)) (> inverse!71 0.0) (>= (+ inverse!71 (* 2.0 product!70)) 0.0)) (or (> (- D.step!66) 0.0) (>= (+ (* 2.0 D.step!66) product!68) 0.0) (> (- inverse!71) 2.0)) (or (> (- D.step!66) 0.0) (>= (+ (- D.step!66) (- product!68)) 0.0) (> inverse!71 (- 1.0))) (or (> D.step!66 (/ 1.0 2.0)) (> (- inverse!71) 2.0) (>= (+ (* (- 4.0) D.step!66) inverse!71 (* (- 2.0) product!68)) (- 2.0))) (or (> D.step!66 (/ 1.0 2.0)) (> inverse!71 (- 1.0)) (>= (+ (* 2.0 D.step!66) (- inverse!71) (* 2.0 product!68)) 1.0)) (or (>= (- D.step!66) 0.0) (> (- product!68) 0.0) (>= inverse!71 0.0)) (or (> (+ ts!69 (- sin_term!67)) (/ 3.0 2.0)) (> (- (+ ts!69 (- sin_term!67))) (/ 3.0 2.0))))
; (-4*inverse((n + 1))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((ts - sin_...
(and (>= x!72 (- 1.0)) (>= (- x!72) (- 1.0)) (> inverse!73 0.0) (>= (- inverse!73) (- (/ 1.0 2.0))) (>= (+ (- product!74) round_nearest!75) (- (/ 1.0 4.0))) (>= (- (+ (- product!74) round_nearest!75)) (- (/ 1.0 4.0))) (>= (+ ts!76 (- sin_term!77)) (- (/ 3.0 2.0))) (>= (- (+ ts!76 (- sin_term!77))) (- (/ 3.0 2.0))) (or (> (- inverse!73) 0.0) (>= product!78 0.0) (> (- abs!79) 0.0)) (or (> (- inverse!73) 0.0) (>= (+ (* 3.0 inverse!73) (* (- 2.0) product!78)) 0.0) (> abs!79 (/ 3.0 2.0))) (or (> inverse!73 (/ 1.0 2.0)) (> (- abs!79) 0.0) (>= (+ abs!79 (* (- 2.0) product!78)) 0.0)) (or (> inverse!73 (/ 1.0 2.0)) (> abs!79 (/ 3.0 2.0)) (>= (+ (* (- 3.0) inverse!73) (- abs!79) (* 2.0 product!78)) (- (/ 3.0 2.0)))) (or (> (- (let ((a x!72)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!80 0.0) (> (- product!78) 0.0)) (or (> (let ((a x!72)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!78) 0.0) (>= (+ (- product!80) product!78) 0.0)) (or (> (- (let ((a x!72)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (* 3.0 (let ((a x!72)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) product!80)) 0.0) (> product!78 (/ 3.0 4.0))) (or (> (let ((a x!72)) (ite (>= a 0.0) a (- a))) 1.0) (> product!78 (/ 3.0 4.0)) (>= (+ (* (- 3.0) (let ((a x!72)) (ite (>= a 0.0) a (- a)))) (* 4.0 product!80) (* (- 4.0) product!78)) (- 3.0))) (or (> (let ((a (+ (- product!74) round_nearest!75))) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (> (- product!80) 0.0) (>= (+ (* (- 4.0) product!81) product!80) 0.0)) (> (+ (* 4.0 product!81) (- product!80)) 0.0))
; (-2*inverse((2*n + 3))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((t...
(and (>= x!82 (- 1.0)) (>= (- x!82) (- 1.0)) (>= (+ D.step!83 (- product!84) (* 2.0 round_nearest!85)) 0.0) (>= (+ D.step!83 product!84 (* (- 2.0) round_nearest!85)) 0.0) (> inverse!86 0.0) (>= (- inverse!86) (- (/ 1.0 5.0))) (>= (+ ts!87 (- sin_term!88)) (- (/ 3.0 2.0))) (>= (- (+ ts!87 (- sin_term!88))) (- (/ 3.0 2.0))) (or (> (- inverse!86) 0.0) (> (- abs!89) 0.0) (>= product!90 0.0)) (or (> (- inverse!86) 0.0) (> abs!89 (/ 3.0 2.0)) (>= (+ (* 3.0 inverse!86) (* (- 2.0) product!90)) 0.0)) (or (> inverse!86 (/ 1.0 5.0)) (> (- abs!89) 0.0) (>= (+ abs!89 (* (- 5.0) product!90)) 0.0)) (or (> inverse!86 (/ 1.0 5.0)) (> abs!89 (/ 3.0 2.0)) (>= (+ (* (- 15.0) inverse!86) (* (- 2.0) abs!89) (* 10.0 product!90)) (- 3.0))) (or (> (- (let ((a x!82)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!91 0.0) (> (- product!90) 0.0)) (or (> (let ((a x!82)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!90) 0.0) (>= (+ (- product!91) product!90) 0.0)) (or (> (- (let ((a x!82)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (* 3.0 (let ((a x!82)) (ite (>= a 0.0) a (- a)))) (* (- 10.0) product!91)) 0.0) (> product!90 (/ 3.0 10.0))) (or (> (let ((a x!82)) (ite (>= a 0.0) a (- a))) 1.0) (> product!90 (/ 3.0 10.0)) (>= (+ (* (- 3.0) (let ((a x!82)) (ite (>= a 0.0) a (- a)))) (* 10.0 product!91) (* (- 10.0) product!90)) (- 3.0))) (or (> (+ (- D.step!83) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!84) round_nearest!85))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!92) product!93) 0.0) (> (- product!91) 0.0)) (> (+ (* 2.0 product!92) (- product!93)) 0.0))
; (abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n))) -...
(and (>= (+ (- product!94) round_nearest!95) (- (/ 1.0 4.0))) (>= (- (+ (- product!94) round_nearest!95)) (- (/ 1.0 4.0))) (>= (+ (* (- (/ 1.0 2.0)) product!96) round_nearest!97) (- (/ 1.0 4.0))) (>= (- (+ (* (- (/ 1.0 2.0)) product!96) round_nearest!97)) (- (/ 1.0 4.0))) (>= (+ ts!98 (- sin_term!99)) (- (/ 3.0 2.0))) (>= (- (+ ts!98 (- sin_term!99))) (- (/ 3.0 2.0))) (or (> (- abs!100) 0.0) (> (- abs!101) 0.0) (>= product!102 0.0)) (or (> (- abs!100) 0.0) (> abs!101 (/ 3.0 2.0)) (>= (+ (* 3.0 abs!100) (* (- 2.0) product!102)) 0.0)) (or (> abs!100 (/ 1.0 4.0)) (> (- abs!101) 0.0) (>= (+ abs!101 (* (- 4.0) product!102)) 0.0)) (or (> abs!100 (/ 1.0 4.0)) (> abs!101 (/ 3.0 2.0)) (>= (+ (* (- 6.0) abs!100) (- abs!101) (* 4.0 product!102)) (- (/ 3.0 2.0)))) (or (> (let ((a (+ (- product!94) round_nearest!95))) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (>= (+ product!102 (* (- 4.0) product!103)) 0.0) (> (- product!102) 0.0)) (> (+ (- product!102) (* 4.0 product!103)) 0.0))
; (abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-ts*round_nearest((1/2*x*inve...
(and (>= (+ product!104 product!105) 0.0) (>= (+ product!104 (- product!105)) 0.0) (> (+ (- product!104) product!105) 0.0))
; (D.step - 2*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inver...
(and (>= (- D.step!106) (- (/ 1.0 2.0))) (> D.step!106 0.0) (>= (+ D.step!106 (* 2.0 product!107) (* (- 2.0) round_nearest!108)) 0.0) (= (+ product!107 (- round_nearest!108) (+ (- product!107) round_nearest!108)) 0.0) (or (> D.step!106 (/ 1.0 2.0)) (> (+ (- D.step!106) (* 2.0 (+ (- product!107) round_nearest!108))) 0.0) (>= (+ D.step!106 (* (- 2.0) (+ (- product!107) round_nearest!108)) (* (- 2.0) product!109) (* 4.0 product!110)) 0.0)) (> (+ (- D.step!106) (* 2.0 (+ (- product!107) round_nearest!108)) (* 2.0 product!109) (* (- 4.0) product!110)) 0.0))
false))
(check-sat)
