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
(declare-const x!7 Real)
(declare-const D.step!8 Real)
(declare-const product!9 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!10 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const inverse!11 Real) ; inverse((2*n + 3))
(declare-const product!12 Real) ; inverse((2*n + 3))*abs(x)
(declare-const product!13 Real) ; inverse((2*n + 3))*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((...
(declare-const product!14 Real) ; D.step*inverse((2*n + 3))*abs(x)
(declare-const D.step!15 Real)
(declare-const product!16 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!17 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!18 Real) ; abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-ts*round_nearest((1/2*x*inver...
(declare-const product!19 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(declare-const product!20 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const product!21 Real) ; (-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1)))...
(declare-const product!22 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!23 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const D.step!24 Real)
(declare-const product!25 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const product!26 Real) ; abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + ...
(declare-const product!27 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(declare-const sin_term!28 Real) ; sin_term(x, n)
(declare-const x!29 Real)
(declare-const sin_term!30 Real) ; sin_term(x, n)
(declare-const inverse!31 Real) ; inverse((n + 1))
(declare-const D.step!32 Real)
(declare-const product!33 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!34 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!35 Real) ; abs(sin_term(x, n))*inverse((n + 1))
(define-fun part!36 () Bool (> (let ((a sin_term!30)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
(declare-const product!37 Real) ; abs(sin_term(x, n))*inverse((n + 1))*abs(x)
(declare-const product!38 Real) ; abs(sin_term(x, n))*inverse((n + 1))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))...
(declare-const product!39 Real) ; D.step*abs(sin_term(x, n))*inverse((n + 1))*abs(x)
(declare-const x!40 Real)
(declare-const sin_term!41 Real) ; sin_term(x, n)
(declare-const D.step!42 Real)
(declare-const product!43 Real) ; x*inverse((n + 1))
(declare-const round_nearest!44 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const inverse!45 Real) ; inverse((2*n + 3))
(declare-const product!46 Real) ; abs(sin_term(x, n))*inverse((2*n + 3))
(define-fun part!47 () Bool (> (let ((a sin_term!41)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
(declare-const product!48 Real) ; abs(sin_term(x, n))*inverse((2*n + 3))*abs(x)
(declare-const product!49 Real) ; abs(sin_term(x, n))*inverse((2*n + 3))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), ...
(declare-const product!50 Real) ; D.step*abs(sin_term(x, n))*inverse((2*n + 3))*abs(x)
(declare-const D.step!51 Real)
(declare-const product!52 Real) ; x*inverse((n + 1))
(declare-const round_nearest!53 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const sin_term!54 Real) ; sin_term(x, n)
(declare-const product!55 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!56 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!57 Real) ; x*inverse((n + 1))
(declare-const round_nearest!58 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!59 Real) ; abs(sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(define-fun abs!60 () Real (let ((a (+ (* (- (/ 1.0 2.0)) product!57) round_nearest!58))) (ite (>= a 0.0) a (- a))))
(define-fun part!61 () Bool (> (let ((a sin_term!54)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
(declare-const product!62 Real) ; abs(sin_term(x, n))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-1/2*x*inv...
(declare-const D.step!63 Real)
(declare-const sin_term!64 Real) ; sin_term(x, n)
(declare-const product!65 Real) ; D.step*inverse((D.step - 1))
(declare-const ts!66 Real)
(declare-const product!67 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!68 Real) ; inverse((D.step - 1))
(declare-const x!69 Real)
(declare-const inverse!70 Real) ; inverse((n + 1))
(declare-const product!71 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!72 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const ts!73 Real)
(declare-const sin_term!74 Real) ; sin_term(x, n)
(declare-const product!75 Real) ; inverse((n + 1))*abs((ts - sin_term(x, n)))
(define-fun abs!76 () Real (let ((a (+ ts!73 (- sin_term!74)))) (ite (>= a 0.0) a (- a))))
(declare-const product!77 Real) ; inverse((n + 1))*abs((ts - sin_term(x, n)))*abs(x)
(declare-const product!78 Real) ; inverse((n + 1))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((ts - sin_term...
(declare-const x!79 Real)
(declare-const D.step!80 Real)
(declare-const product!81 Real) ; x*inverse((n + 1))
(declare-const round_nearest!82 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const inverse!83 Real) ; inverse((2*n + 3))
(declare-const ts!84 Real)
(declare-const sin_term!85 Real) ; sin_term(x, n)
(define-fun abs!86 () Real (let ((a (+ ts!84 (- sin_term!85)))) (ite (>= a 0.0) a (- a))))
(declare-const product!87 Real) ; inverse((2*n + 3))*abs((ts - sin_term(x, n)))
(declare-const product!88 Real) ; inverse((2*n + 3))*abs((ts - sin_term(x, n)))*abs(x)
(declare-const product!89 Real) ; inverse((2*n + 3))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - ...
(declare-const product!90 Real) ; D.step*inverse((2*n + 3))*abs((ts - sin_term(x, n)))*abs(x)
(declare-const product!91 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!92 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!93 Real) ; x*inverse((n + 1))
(declare-const round_nearest!94 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const ts!95 Real)
(declare-const sin_term!96 Real) ; sin_term(x, n)
(define-fun abs!97 () Real (let ((a (+ (* (- (/ 1.0 2.0)) product!93) round_nearest!94))) (ite (>= a 0.0) a (- a))))
(define-fun abs!98 () Real (let ((a (+ ts!95 (- sin_term!96)))) (ite (>= a 0.0) a (- a))))
(declare-const product!99 Real) ; abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n)))
(declare-const product!100 Real) ; abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-1/2*x*inverse((n + 1)) + roun...
(declare-const product!101 Real) ; abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-ts*round_nearest((1/2*x*inver...
(declare-const product!102 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*abs((-ts*round_nearest((1/2*x*inverse((n...
(declare-const D.step!103 Real)
(declare-const product!104 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!105 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const product!106 Real) ; D.step^2
(declare-const product!107 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(declare-const D.step!108 Real)
(declare-const product!109 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!110 Real) ; inverse((D.step - 1))
(assert (or
; (ts*round_nearest((1/2*x*inverse((n + 1))), D.step) - round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))),...
(and (= (+ (* (- 2.0) product!1) product!2 (* 2.0 product!3) product!4 (* 2.0 product!5)) 0.0) (not (= (+ product!1 (- round_nearest!6) (+ (- product!1) round_nearest!6)) 0.0)))
; (-2*inverse((2*n + 3))*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_neare...
(and (>= x!7 (- 1.0)) (>= (- x!7) (- 1.0)) (>= (+ D.step!8 (* (- 2.0) product!9) (* 2.0 round_nearest!10)) 0.0) (>= (+ D.step!8 (* 2.0 product!9) (* (- 2.0) round_nearest!10)) 0.0) (> inverse!11 0.0) (>= (- inverse!11) (- (/ 1.0 5.0))) (= (+ product!9 (- round_nearest!10) (+ (- product!9) round_nearest!10)) 0.0) (or (> (- inverse!11) 0.0) (>= product!12 0.0) (> (- (let ((a x!7)) (ite (>= a 0.0) a (- a)))) 0.0)) (or (> (- inverse!11) 0.0) (>= (+ inverse!11 (- product!12)) 0.0) (> (let ((a x!7)) (ite (>= a 0.0) a (- a))) 1.0)) (or (> inverse!11 (/ 1.0 5.0)) (> (- (let ((a x!7)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!7)) (ite (>= a 0.0) a (- a))) (* (- 5.0) product!12)) 0.0)) (or (> inverse!11 (/ 1.0 5.0)) (> (let ((a x!7)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 5.0) inverse!11) (- (let ((a x!7)) (ite (>= a 0.0) a (- a)))) (* 5.0 product!12)) (- 1.0))) (or (>= (+ (* (- 2.0) product!13) product!14) 0.0) (> (+ (- D.step!8) (* 2.0 (let ((a (+ (- product!9) round_nearest!10))) (ite (>= a 0.0) a (- a))))) 0.0) (> (- product!12) 0.0)) (> (+ (* 2.0 product!13) (- product!14)) 0.0))
; (-2*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-ts*round_nearest((1/2*x*i...
(and (>= (+ D.step!15 (* (- 2.0) product!16) (* 2.0 round_nearest!17)) 0.0) (>= (+ D.step!15 (* 2.0 product!16) (* (- 2.0) round_nearest!17)) 0.0) (or (>= (+ (* (- 2.0) product!18) product!19 product!20 (* (- 2.0) product!21)) 0.0) (> (+ (- D.step!15) (* 2.0 (let ((a (+ (- product!16) round_nearest!17))) (ite (>= a 0.0) a (- a))))) 0.0) (> (+ (- (+ (- product!22) round_nearest!23)) (- (let ((a (+ (- product!22) round_nearest!23))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!18) (- product!19) (- product!20) (* 2.0 product!21)) 0.0))
; (D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((...
(and (>= (- D.step!24) (- (/ 1.0 2.0))) (> D.step!24 0.0) (or (= (+ (- product!25) product!26) 0.0) (not (= (+ (- D.step!24) (let ((a D.step!24)) (ite (>= a 0.0) a (- a)))) 0.0))) (>= (+ product!27 product!26) 0.0) (>= (+ (- product!27) product!26) 0.0) (> (+ (- product!27) (- product!25)) 0.0))
; and((-abs(sin_term(x, n)) + 1/6) >= 0, abs(sin_term(x, n)) >= 0)
(and (>= (- (let ((a sin_term!28)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (or (> (let ((a sin_term!28)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)) (> (- (let ((a sin_term!28)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-2*abs(sin_term(x, n))*inverse((n + 1))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.st...
(and (>= x!29 (- 1.0)) (>= (- x!29) (- 1.0)) (>= (- (let ((a sin_term!30)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (> inverse!31 0.0) (>= (+ D.step!32 (* (- 2.0) product!33) (* 2.0 round_nearest!34)) 0.0) (>= (+ D.step!32 (* 2.0 product!33) (* (- 2.0) round_nearest!34)) 0.0) (>= (- inverse!31) (- (/ 1.0 2.0))) (>= (let ((a sin_term!30)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- inverse!31) 0.0) (> (- (let ((a sin_term!30)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!35 0.0)) (or (> inverse!31 (/ 1.0 2.0)) (> (- (let ((a sin_term!30)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a sin_term!30)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!35)) 0.0)) (or part!36 (> (- inverse!31) 0.0) (>= (+ inverse!31 (* (- 6.0) product!35)) 0.0)) (or part!36 (> inverse!31 (/ 1.0 2.0)) (>= (+ (* (- 3.0) (let ((a sin_term!30)) (ite (>= a 0.0) a (- a)))) (- inverse!31) (* 6.0 product!35)) (- (/ 1.0 2.0)))) (or (> (- (let ((a x!29)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!37 0.0) (> (- product!35) 0.0)) (or (> (let ((a x!29)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!35) 0.0) (>= (+ product!35 (- product!37)) 0.0)) (or (> (- (let ((a x!29)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!29)) (ite (>= a 0.0) a (- a))) (* (- 12.0) product!37)) 0.0) (> product!35 (/ 1.0 12.0))) (or (> (let ((a x!29)) (ite (>= a 0.0) a (- a))) 1.0) (> product!35 (/ 1.0 12.0)) (>= (+ (- (let ((a x!29)) (ite (>= a 0.0) a (- a)))) (* (- 12.0) product!35) (* 12.0 product!37)) (- 1.0))) (or (> (+ (- D.step!32) (* 2.0 (let ((a (+ (- product!33) round_nearest!34))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!38) product!39) 0.0) (> (- product!37) 0.0)) (> (+ (* 2.0 product!38) (- product!39)) 0.0))
; (-2*abs(sin_term(x, n))*inverse((2*n + 3))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1)...
(and (>= x!40 (- 1.0)) (>= (- x!40) (- 1.0)) (>= (- (let ((a sin_term!41)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= (+ D.step!42 (- product!43) (* 2.0 round_nearest!44)) 0.0) (>= (+ D.step!42 product!43 (* (- 2.0) round_nearest!44)) 0.0) (> inverse!45 0.0) (>= (- inverse!45) (- (/ 1.0 5.0))) (>= (let ((a sin_term!41)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- inverse!45) 0.0) (> (- (let ((a sin_term!41)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!46 0.0)) (or (> inverse!45 (/ 1.0 5.0)) (> (- (let ((a sin_term!41)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a sin_term!41)) (ite (>= a 0.0) a (- a))) (* (- 5.0) product!46)) 0.0)) (or part!47 (> (- inverse!45) 0.0) (>= (+ inverse!45 (* (- 6.0) product!46)) 0.0)) (or part!47 (> inverse!45 (/ 1.0 5.0)) (>= (+ (* (- 6.0) (let ((a sin_term!41)) (ite (>= a 0.0) a (- a)))) (* (- 5.0) inverse!45) (* 30.0 product!46)) (- 1.0))) (or (> (- (let ((a x!40)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!48 0.0) (> (- product!46) 0.0)) (or (> (let ((a x!40)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!46) 0.0) (>= (+ product!46 (- product!48)) 0.0)) (or (> (- (let ((a x!40)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!40)) (ite (>= a 0.0) a (- a))) (* (- 30.0) product!48)) 0.0) (> product!46 (/ 1.0 30.0))) (or (> (let ((a x!40)) (ite (>= a 0.0) a (- a))) 1.0) (> product!46 (/ 1.0 30.0)) (>= (+ (- (let ((a x!40)) (ite (>= a 0.0) a (- a)))) (* (- 30.0) product!46) (* 30.0 product!48)) (- 1.0))) (or (>= (+ (* (- 2.0) product!49) product!50) 0.0) (> (- product!48) 0.0) (> (+ (- D.step!42) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!43) round_nearest!44))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!49) (- product!50)) 0.0))
; and(((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)) + 1/4) >= 0, (-(-1/2*x*invers...
(and (>= (- D.step!51) (- (/ 1.0 2.0))) (> D.step!51 0.0) (>= (+ D.step!51 (- product!52) (* 2.0 round_nearest!53)) 0.0) (>= (+ D.step!51 product!52 (* (- 2.0) round_nearest!53)) 0.0) (or (> (+ (* (- (/ 1.0 2.0)) product!52) round_nearest!53) (/ 1.0 4.0)) (> (- (+ (* (- (/ 1.0 2.0)) product!52) round_nearest!53)) (/ 1.0 4.0))))
; (abs(sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))) - 4*abs(...
(and (>= (- (let ((a sin_term!54)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= (let ((a sin_term!54)) (ite (>= a 0.0) a (- a))) 0.0) (>= (+ (- product!55) round_nearest!56) (- (/ 1.0 4.0))) (>= (- (+ (- product!55) round_nearest!56)) (- (/ 1.0 4.0))) (>= (+ (* (- (/ 1.0 2.0)) product!57) round_nearest!58) (- (/ 1.0 4.0))) (>= (- (+ (* (- (/ 1.0 2.0)) product!57) round_nearest!58)) (- (/ 1.0 4.0))) (or (> (- (let ((a sin_term!54)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!59 0.0) (> (- abs!60) 0.0)) (or (> (- (let ((a sin_term!54)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a sin_term!54)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!59)) 0.0) (> abs!60 (/ 1.0 4.0))) (or part!61 (> (- abs!60) 0.0) (>= (+ abs!60 (* (- 6.0) product!59)) 0.0)) (or part!61 (> abs!60 (/ 1.0 4.0)) (>= (+ (* (- 3.0) (let ((a sin_term!54)) (ite (>= a 0.0) a (- a)))) (* (- 2.0) abs!60) (* 12.0 product!59)) (- (/ 1.0 2.0)))) (or (>= (+ product!59 (* (- 4.0) product!62)) 0.0) (> (- product!59) 0.0) (> (let ((a (+ (- product!55) round_nearest!56))) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (> (+ (- product!59) (* 4.0 product!62)) 0.0))
; and(((ts - sin_term(x, n)) + 3/2) >= 0, (-(ts - sin_term(x, n)) + 3/2) >= 0)
(and (>= (- D.step!63) (- (/ 1.0 2.0))) (> D.step!63 0.0) (>= (- (let ((a sin_term!64)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= (+ (* (- 3.0) product!65) (* (- 2.0) (let ((a (+ (- ts!66) sin_term!64))) (ite (>= a 0.0) a (- a))))) 0.0) (or (>= (- D.step!63) (- 1.0)) (and (= product!67 1.0) (> inverse!68 0.0))) (or (>= D.step!63 1.0) (and (= product!67 1.0) (> (- inverse!68) 0.0))) (or (not (= D.step!63 1.0)) (= inverse!68 0.0)) (or (> inverse!68 0.0) (>= (+ (- inverse!68) (- product!67)) 0.0) (> (- D.step!63) 0.0)) (or (> D.step!63 (/ 1.0 2.0)) (> inverse!68 0.0) (>= (+ inverse!68 (* 2.0 product!67)) 0.0)) (or (> (- D.step!63) 0.0) (>= (+ (* 2.0 D.step!63) product!65) 0.0) (> (- inverse!68) 2.0)) (or (> (- D.step!63) 0.0) (>= (+ (- D.step!63) (- product!65)) 0.0) (> inverse!68 (- 1.0))) (or (> D.step!63 (/ 1.0 2.0)) (> (- inverse!68) 2.0) (>= (+ (* (- 4.0) D.step!63) inverse!68 (* (- 2.0) product!65)) (- 2.0))) (or (> D.step!63 (/ 1.0 2.0)) (> inverse!68 (- 1.0)) (>= (+ (* 2.0 D.step!63) (- inverse!68) (* 2.0 product!65)) 1.0)) (or (>= (- D.step!63) 0.0) (> (- product!65) 0.0) (>= inverse!68 0.0)) (or (> (+ ts!66 (- sin_term!64)) (/ 3.0 2.0)) (> (- (+ ts!66 (- sin_term!64))) (/ 3.0 2.0))))
; (-4*inverse((n + 1))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((ts - sin_...
(and (>= x!69 (- 1.0)) (>= (- x!69) (- 1.0)) (> inverse!70 0.0) (>= (- inverse!70) (- (/ 1.0 2.0))) (>= (+ (- product!71) round_nearest!72) (- (/ 1.0 4.0))) (>= (- (+ (- product!71) round_nearest!72)) (- (/ 1.0 4.0))) (>= (+ ts!73 (- sin_term!74)) (- (/ 3.0 2.0))) (>= (- (+ ts!73 (- sin_term!74))) (- (/ 3.0 2.0))) (or (> (- inverse!70) 0.0) (>= product!75 0.0) (> (- abs!76) 0.0)) (or (> (- inverse!70) 0.0) (>= (+ (* 3.0 inverse!70) (* (- 2.0) product!75)) 0.0) (> abs!76 (/ 3.0 2.0))) (or (> inverse!70 (/ 1.0 2.0)) (> (- abs!76) 0.0) (>= (+ abs!76 (* (- 2.0) product!75)) 0.0)) (or (> inverse!70 (/ 1.0 2.0)) (> abs!76 (/ 3.0 2.0)) (>= (+ (* (- 3.0) inverse!70) (- abs!76) (* 2.0 product!75)) (- (/ 3.0 2.0)))) (or (> (- (let ((a x!69)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!77 0.0) (> (- product!75) 0.0)) (or (> (let ((a x!69)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!75) 0.0) (>= (+ (- product!77) product!75) 0.0)) (or (> (- (let ((a x!69)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (* 3.0 (let ((a x!69)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) product!77)) 0.0) (> product!75 (/ 3.0 4.0))) (or (> (let ((a x!69)) (ite (>= a 0.0) a (- a))) 1.0) (> product!75 (/ 3.0 4.0)) (>= (+ (* (- 3.0) (let ((a x!69)) (ite (>= a 0.0) a (- a)))) (* 4.0 product!77) (* (- 4.0) product!75)) (- 3.0))) (or (> (let ((a (+ (- product!71) round_nearest!72))) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (> (- product!77) 0.0) (>= (+ (* (- 4.0) product!78) product!77) 0.0)) (> (+ (* 4.0 product!78) (- product!77)) 0.0))
; (-2*inverse((2*n + 3))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((t...
(and (>= x!79 (- 1.0)) (>= (- x!79) (- 1.0)) (>= (+ D.step!80 (- product!81) (* 2.0 round_nearest!82)) 0.0) (>= (+ D.step!80 product!81 (* (- 2.0) round_nearest!82)) 0.0) (> inverse!83 0.0) (>= (- inverse!83) (- (/ 1.0 5.0))) (>= (+ ts!84 (- sin_term!85)) (- (/ 3.0 2.0))) (>= (- (+ ts!84 (- sin_term!85))) (- (/ 3.0 2.0))) (or (> (- inverse!83) 0.0) (> (- abs!86) 0.0) (>= product!87 0.0)) (or (> (- inverse!83) 0.0) (> abs!86 (/ 3.0 2.0)) (>= (+ (* 3.0 inverse!83) (* (- 2.0) product!87)) 0.0)) (or (> inverse!83 (/ 1.0 5.0)) (> (- abs!86) 0.0) (>= (+ abs!86 (* (- 5.0) product!87)) 0.0)) (or (> inverse!83 (/ 1.0 5.0)) (> abs!86 (/ 3.0 2.0)) (>= (+ (* (- 15.0) inverse!83) (* (- 2.0) abs!86) (* 10.0 product!87)) (- 3.0))) (or (> (- (let ((a x!79)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!88 0.0) (> (- product!87) 0.0)) (or (> (let ((a x!79)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!87) 0.0) (>= (+ (- product!88) product!87) 0.0)) (or (> (- (let ((a x!79)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (* 3.0 (let ((a x!79)) (ite (>= a 0.0) a (- a)))) (* (- 10.0) product!88)) 0.0) (> product!87 (/ 3.0 10.0))) (or (> (let ((a x!79)) (ite (>= a 0.0) a (- a))) 1.0) (> product!87 (/ 3.0 10.0)) (>= (+ (* (- 3.0) (let ((a x!79)) (ite (>= a 0.0) a (- a)))) (* 10.0 product!88) (* (- 10.0) product!87)) (- 3.0))) (or (> (+ (- D.step!80) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!81) round_nearest!82))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!89) product!90) 0.0) (> (- product!88) 0.0)) (> (+ (* 2.0 product!89) (- product!90)) 0.0))
; (abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n))) -...
(and (>= (+ (- product!91) round_nearest!92) (- (/ 1.0 4.0))) (>= (- (+ (- product!91) round_nearest!92)) (- (/ 1.0 4.0))) (>= (+ (* (- (/ 1.0 2.0)) product!93) round_nearest!94) (- (/ 1.0 4.0))) (>= (- (+ (* (- (/ 1.0 2.0)) product!93) round_nearest!94)) (- (/ 1.0 4.0))) (>= (+ ts!95 (- sin_term!96)) (- (/ 3.0 2.0))) (>= (- (+ ts!95 (- sin_term!96))) (- (/ 3.0 2.0))) (or (> (- abs!97) 0.0) (> (- abs!98) 0.0) (>= product!99 0.0)) (or (> (- abs!97) 0.0) (> abs!98 (/ 3.0 2.0)) (>= (+ (* 3.0 abs!97) (* (- 2.0) product!99)) 0.0)) (or (> abs!97 (/ 1.0 4.0)) (> (- abs!98) 0.0) (>= (+ abs!98 (* (- 4.0) product!99)) 0.0)) (or (> abs!97 (/ 1.0 4.0)) (> abs!98 (/ 3.0 2.0)) (>= (+ (* (- 6.0) abs!97) (- abs!98) (* 4.0 product!99)) (- (/ 3.0 2.0)))) (or (> (let ((a (+ (- product!91) round_nearest!92))) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (>= (+ product!99 (* (- 4.0) product!100)) 0.0) (> (- product!99) 0.0)) (> (+ (- product!99) (* 4.0 product!100)) 0.0))
; (abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-ts*round_nearest((1/2*x*inve...
(and (>= (+ product!101 product!102) 0.0) (>= (+ product!101 (- product!102)) 0.0) (> (+ (- product!101) product!102) 0.0))
; (D.step - 2*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inver...
(and (>= (- D.step!103) (- (/ 1.0 2.0))) (> D.step!103 0.0) (>= (+ D.step!103 (* 2.0 product!104) (* (- 2.0) round_nearest!105)) 0.0) (= (+ product!104 (- round_nearest!105) (+ (- product!104) round_nearest!105)) 0.0) (or (> D.step!103 (/ 1.0 2.0)) (> (+ (- D.step!103) (* 2.0 (+ (- product!104) round_nearest!105))) 0.0) (>= (+ D.step!103 (* (- 2.0) (+ (- product!104) round_nearest!105)) (* (- 2.0) product!106) (* 4.0 product!107)) 0.0)) (> (+ (- D.step!103) (* 2.0 (+ (- product!104) round_nearest!105)) (* 2.0 product!106) (* (- 4.0) product!107)) 0.0))
; and((inverse((D.step - 1)) + 2) >= 0, (-inverse((D.step - 1)) - 1) >= 0)
(and (>= (- D.step!108) (- (/ 1.0 2.0))) (> D.step!108 0.0) (or (>= (- D.step!108) (- 1.0)) (and (= product!109 1.0) (> inverse!110 0.0))) (or (>= D.step!108 1.0) (and (= product!109 1.0) (> (- inverse!110) 0.0))) (or (not (= D.step!108 1.0)) (= inverse!110 0.0)) (or (> inverse!110 0.0) (>= (+ (- inverse!110) (- product!109)) 0.0) (> (- D.step!108) 0.0)) (or (> D.step!108 (/ 1.0 2.0)) (> inverse!110 0.0) (>= (+ inverse!110 (* 2.0 product!109)) 0.0)) (or (> (- inverse!110) 2.0) (> inverse!110 (- 1.0))))
false))
(check-sat)
