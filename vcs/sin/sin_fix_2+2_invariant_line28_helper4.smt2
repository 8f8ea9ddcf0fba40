; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 28:
;     invariant abs(ts - sin_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(ts - sin_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const part!1 Real)
(declare-const part!2 Real)
(declare-const part!3 Real)
(declare-const product!4 Real) ; abs(part)*abs(part)
(declare-const product!5 Real) ; abs(part)*abs(part)*abs(part)
(declare-const product!6 Real) ; abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-ts*round_nearest((1/2*x*inver...
(declare-const product!7 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*abs((-ts*round_nearest((1/2*x*inverse((n...
(declare-const D.step!8 Real)
(declare-const product!9 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!10 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const product!11 Real) ; D.step^2
(declare-const product!12 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(declare-const D.step!13 Real)
(declare-const product!14 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!15 Real) ; inverse((D.step - 1))
(declare-const D.step!16 Real)
(declare-const x!17 Real)
(declare-const inverse!18 Real) ; inverse((n + 1))
(declare-const inverse!19 Real) ; inverse((2*n + 3))
(declare-const inverse!20 Real) ; inverse((D.step - 1))
(declare-const product!21 Real) ; x^2
(declare-const product!22 Real) ; D.step*x^2
(declare-const product!23 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const product!24 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((n + 1))
(declare-const product!25 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((n + 1))*inverse((2*n + 3))
(declare-const D.step!26 Real)
(declare-const x!27 Real)
(declare-const inverse!28 Real) ; inverse((2*n + 3))
(declare-const product!29 Real) ; D.step*abs(x)
(declare-const product!30 Real) ; D.step*inverse((2*n + 3))*abs(x)
(declare-const D.step!31 Real)
(declare-const product!32 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!33 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const D.step!34 Real)
(declare-const part!35 Real)
(declare-const product!36 Real) ; D.step*abs(part)
(declare-const D.step!37 Real)
(declare-const product!38 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!39 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(define-fun abs!40 () Real (let ((a (+ (- product!38) round_nearest!39))) (ite (>= a 0.0) a (- a))))
(declare-const product!41 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(declare-const product!42 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const part!43 Real)
(declare-const product!44 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!45 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(define-fun abs!46 () Real (let ((a (+ (- product!44) round_nearest!45))) (ite (>= a 0.0) a (- a))))
(declare-const product!47 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*part
(declare-const product!48 Real) ; abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*part
(declare-const D.step!49 Real)
(declare-const product!50 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!51 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(define-fun abs!52 () Real (let ((a (+ (- product!50) round_nearest!51))) (ite (>= a 0.0) a (- a))))
(declare-const product!53 Real) ; D.step*(-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))
(declare-const product!54 Real) ; D.step*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))
(declare-const D.step!55 Real)
(declare-const product!56 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!57 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const part!58 Real)
(declare-const product!59 Real) ; D.step*abs(part)
(declare-const product!60 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*abs(part)
(declare-const D.step!61 Real)
(declare-const product!62 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!63 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const part!64 Real)
(define-fun abs!65 () Real (let ((a (+ (- product!62) round_nearest!63))) (ite (>= a 0.0) a (- a))))
(declare-const product!66 Real) ; D.step*part
(declare-const product!67 Real) ; abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + ...
(declare-const D.step!68 Real)
(declare-const product!69 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!70 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!71 Real) ; (-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1)))...
(declare-const product!72 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(declare-const product!73 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const product!74 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*abs((-ts*round_nearest((1/2*x*inverse((n...
(declare-const product!75 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!76 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const part!77 Real)
(declare-const product!78 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!79 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(define-fun abs!80 () Real (let ((a (+ (- product!78) round_nearest!79))) (ite (>= a 0.0) a (- a))))
(declare-const product!81 Real) ; (-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1)))...
(declare-const product!82 Real) ; abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + ...
(assert (or
; (abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n))) -...
(and (>= part!1 (- (/ 3.0 2.0))) (>= (- part!1) (- (/ 3.0 2.0))) (>= part!2 (- (/ 1.0 4.0))) (>= (- part!2) (- (/ 1.0 4.0))) (>= part!3 (- (/ 1.0 4.0))) (>= (- part!3) (- (/ 1.0 4.0))) (or (> (- (let ((a part!2)) (ite (>= a 0.0) a (- a)))) 0.0) (> (- (let ((a part!1)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!4 0.0)) (or (> (- (let ((a part!2)) (ite (>= a 0.0) a (- a)))) 0.0) (> (let ((a part!1)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* 3.0 (let ((a part!2)) (ite (>= a 0.0) a (- a)))) (* (- 2.0) product!4)) 0.0)) (or (> (- (let ((a part!1)) (ite (>= a 0.0) a (- a)))) 0.0) (> (let ((a part!2)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (>= (+ (let ((a part!1)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!4)) 0.0)) (or (> (let ((a part!1)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (> (let ((a part!2)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (>= (+ (* (- 6.0) (let ((a part!2)) (ite (>= a 0.0) a (- a)))) (- (let ((a part!1)) (ite (>= a 0.0) a (- a)))) (* 4.0 product!4)) (- (/ 3.0 2.0)))) (or (> (let ((a part!3)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (>= (+ product!4 (* (- 4.0) product!5)) 0.0) (> (- product!4) 0.0)) (> (+ (- product!4) (* 4.0 product!5)) 0.0))
; (abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-ts*round_nearest((1/2*x*inve...
(and (>= (+ product!6 product!7) 0.0) (>= (+ product!6 (- product!7)) 0.0) (> (+ (- product!6) product!7) 0.0))
; (D.step - 2*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inver...
(and (>= (- D.step!8) (- (/ 1.0 2.0))) (> D.step!8 0.0) (>= (+ D.step!8 (* 2.0 product!9) (* (- 2.0) round_nearest!10)) 0.0) (= (+ product!9 (- round_nearest!10) (+ (- product!9) round_nearest!10)) 0.0) (or (> D.step!8 (/ 1.0 2.0)) (> (+ (- D.step!8) (* 2.0 (+ (- product!9) round_nearest!10))) 0.0) (>= (+ D.step!8 (* (- 2.0) (+ (- product!9) round_nearest!10)) (* (- 2.0) product!11) (* 4.0 product!12)) 0.0)) (> (+ (- D.step!8) (* 2.0 (+ (- product!9) round_nearest!10)) (* 2.0 product!11) (* (- 4.0) product!12)) 0.0))
; and((inverse((D.step - 1)) + 2) >= 0, (-inverse((D.step - 1)) - 1) >= 0)
(and (>= (- D.step!13) (- (/ 1.0 2.0))) (> D.step!13 0.0) (or (>= (- D.step!13) (- 1.0)) (and (= product!14 1.0) (> inverse!15 0.0))) (or (>= D.step!13 1.0) (and (= product!14 1.0) (> (- inverse!15) 0.0))) (or (not (= D.step!13 1.0)) (= inverse!15 0.0)) (or (> inverse!15 0.0) (>= (+ (- inverse!15) (- product!14)) 0.0) (> (- D.step!13) 0.0)) (or (> D.step!13 (/ 1.0 2.0)) (> inverse!15 0.0) (>= (+ inverse!15 (* 2.0 product!14)) 0.0)) (or (> (- inverse!15) 2.0) (> inverse!15 (- 1.0))))
; (5*D.step*x^2*inverse((D.step - 1))*inverse((n + 1))*inverse((2*n + 3)) - D.step*x^2*inverse((D.step - 1))*inv...
(and (>= (- D.step!16) (- (/ 1.0 2.0))) (> D.step!16 0.0) (>= x!17 (- 1.0)) (>= (- x!17) (- 1.0)) (> inverse!18 0.0) (> inverse!19 0.0) (>= inverse!20 (- 2.0)) (>= (- inverse!20) 1.0) (>= (- inverse!18) (- (/ 1.0 2.0))) (>= (- inverse!19) (- (/ 1.0 5.0))) (or (> (- x!17) 1.0) (>= (+ (* 2.0 x!17) product!21) (- 1.0))) (or (> (- x!17) 1.0) (> x!17 1.0) (>= (- product!21) (- 1.0))) (or (> x!17 1.0) (>= (+ (* (- 2.0) x!17) product!21) (- 1.0))) (>= product!21 0.0) (or (> (- D.step!16) 0.0) (> (- product!21) 0.0) (>= product!22 0.0)) (or (> (- D.step!16) 0.0) (> product!21 1.0) (>= (+ D.step!16 (- product!22)) 0.0)) (or (> D.step!16 (/ 1.0 2.0)) (> (- product!21) 0.0) (>= (+ product!21 (* (- 2.0) product!22)) 0.0)) (or (> D.step!16 (/ 1.0 2.0)) (> product!21 1.0) (>= (+ (* (- 2.0) D.step!16) (- product!21) (* 2.0 product!22)) (- 1.0))) (or (> (- inverse!20) 2.0) (>= (+ product!23 (* 2.0 product!22)) 0.0) (> (- product!22) 0.0)) (or (> inverse!20 (- 1.0)) (> (- product!22) 0.0) (>= (+ (- product!23) (- product!22)) 0.0)) (or (> (- inverse!20) 2.0) (>= (+ inverse!20 (* (- 2.0) product!23) (* (- 4.0) product!22)) (- 2.0)) (> product!22 (/ 1.0 2.0))) (or (> inverse!20 (- 1.0)) (> product!22 (/ 1.0 2.0)) (>= (+ (- inverse!20) (* 2.0 product!23) (* 2.0 product!22)) 1.0)) (or (> (- inverse!18) 0.0) (>= (+ inverse!18 product!24) 0.0) (> (- product!23) 1.0)) (or (> inverse!18 (/ 1.0 2.0)) (> (- product!23) 1.0) (>= (+ (* (- 2.0) inverse!18) (* (- 2.0) product!24) product!23) (- 1.0))) (or (> (- inverse!18) 0.0) (>= (- product!24) 0.0) (> product!23 0.0)) (or (> inverse!18 (/ 1.0 2.0)) (> product!23 0.0) (>= (+ (* 2.0 product!24) (- product!23)) 0.0)) (or (> inverse!19 (/ 1.0 5.0)) (>= (+ (* 5.0 product!25) (- product!24)) 0.0) (> product!24 0.0)) (> (+ (* (- 5.0) product!25) product!24) 0.0))
; (-5*D.step*inverse((2*n + 3))*abs(x) + D.step*abs(x)) >= 0
(and (>= (- D.step!26) (- (/ 1.0 2.0))) (> D.step!26 0.0) (>= x!27 (- 1.0)) (>= (- x!27) (- 1.0)) (> inverse!28 0.0) (>= (- inverse!28) (- (/ 1.0 5.0))) (or (> (- D.step!26) 0.0) (> (- (let ((a x!27)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!29 0.0)) (or (> (- D.step!26) 0.0) (> (let ((a x!27)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!26 (- product!29)) 0.0)) (or (> D.step!26 (/ 1.0 2.0)) (> (- (let ((a x!27)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!27)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!29)) 0.0)) (or (> D.step!26 (/ 1.0 2.0)) (> (let ((a x!27)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) D.step!26) (- (let ((a x!27)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!29)) (- 1.0))) (or (> inverse!28 (/ 1.0 5.0)) (>= (+ (* (- 5.0) product!30) product!29) 0.0) (> (- product!29) 0.0)) (> (+ (* 5.0 product!30) (- product!29)) 0.0))
; and(((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n +...
(and (>= (- D.step!31) (- (/ 1.0 2.0))) (> D.step!31 0.0) (>= (+ D.step!31 (* (- 2.0) product!32) (* 2.0 round_nearest!33)) 0.0) (>= (+ D.step!31 (* 2.0 product!32) (* (- 2.0) round_nearest!33)) 0.0) (or (> (- (+ (- product!32) round_nearest!33)) (/ 1.0 4.0)) (> (+ (- product!32) round_nearest!33) (/ 1.0 4.0))))
; (abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n +...
(and (>= (- D.step!34) (- (/ 1.0 2.0))) (> D.step!34 0.0) (>= part!35 (- (/ 1.0 4.0))) (>= (- part!35) (- (/ 1.0 4.0))) (or (> D.step!34 (/ 1.0 2.0)) (>= (+ (let ((a part!35)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!36)) 0.0) (> (- (let ((a part!35)) (ite (>= a 0.0) a (- a)))) 0.0)) (> (+ (- (let ((a part!35)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!36)) 0.0))
; ((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))...
(and (>= (- D.step!37) (- 1.0)) (or (> D.step!37 1.0) (> (+ (- (+ (- product!38) round_nearest!39)) (- abs!40)) 0.0) (>= (+ (+ (- product!38) round_nearest!39) abs!40 (- product!41) (- product!42)) 0.0)) (> (+ (- (+ (- product!38) round_nearest!39)) (- abs!40) product!41 product!42) 0.0))
; (-(-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)) - 4*(-ts*round_nearest((1/2*x*inverse(...
(and (>= part!43 (- (/ 1.0 4.0))) (>= (- part!43) (- (/ 1.0 4.0))) (or (> (+ (+ (- product!44) round_nearest!45) (- abs!46)) 0.0) (>= (+ (- (+ (- product!44) round_nearest!45)) abs!46 (* (- 4.0) product!47) (* 4.0 product!48)) 0.0) (> (- part!43) (/ 1.0 4.0))) (> (+ (+ (- product!44) round_nearest!45) (- abs!46) (* 4.0 product!47) (* (- 4.0) product!48)) 0.0))
; (-(-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)) + abs((-x*inverse((2*n + 3)) + round_n...
(and (>= (- D.step!49) (- (/ 1.0 2.0))) (> D.step!49 0.0) (or (> D.step!49 (/ 1.0 2.0)) (> (+ (+ (- product!50) round_nearest!51) (- abs!52)) 0.0) (>= (+ (- (+ (- product!50) round_nearest!51)) abs!52 (* 2.0 product!53) (* (- 2.0) product!54)) 0.0)) (> (+ (+ (- product!50) round_nearest!51) (- abs!52) (* (- 2.0) product!53) (* 2.0 product!54)) 0.0))
; (D.step + 2*(-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)) - 4*D.step*abs((-ts*round_ne...
(and (>= (+ D.step!55 (* (- 2.0) product!56) (* 2.0 round_nearest!57)) 0.0) (>= part!58 (- (/ 1.0 4.0))) (>= (- part!58) (- (/ 1.0 4.0))) (or (> (+ (- D.step!55) (* (- 2.0) (+ (- product!56) round_nearest!57))) 0.0) (>= (+ D.step!55 (* 2.0 (+ (- product!56) round_nearest!57)) (* (- 4.0) product!59) (* (- 8.0) product!60)) 0.0) (> (let ((a part!58)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (> (+ (- D.step!55) (* (- 2.0) (+ (- product!56) round_nearest!57)) (* 4.0 product!59) (* 8.0 product!60)) 0.0))
; (D.step - 2*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*i...
(and (>= (+ D.step!61 (* (- 2.0) product!62) (* 2.0 round_nearest!63)) 0.0) (>= (+ D.step!61 (* 2.0 product!62) (* (- 2.0) round_nearest!63)) 0.0) (= (+ product!62 (- round_nearest!63) (+ (- product!62) round_nearest!63)) 0.0) (>= part!64 (- (/ 1.0 4.0))) (>= (- part!64) (- (/ 1.0 4.0))) (or (> (+ (- D.step!61) (* 2.0 abs!65)) 0.0) (>= (+ D.step!61 (* (- 2.0) abs!65) (* 4.0 product!66) (* (- 8.0) product!67)) 0.0) (> (- part!64) (/ 1.0 4.0))) (> (+ (- D.step!61) (* 2.0 abs!65) (* (- 4.0) product!66) (* 8.0 product!67)) 0.0))
; (-2*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + ...
(and (>= (+ D.step!68 (* (- 2.0) product!69) (* 2.0 round_nearest!70)) 0.0) (or (> (+ (- D.step!68) (* (- 2.0) (+ (- product!69) round_nearest!70))) 0.0) (>= (+ (* (- 2.0) product!71) (- product!72) product!73 (* 2.0 product!74)) 0.0) (> (+ (+ (- product!75) round_nearest!76) (- (let ((a (+ (- product!75) round_nearest!76))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!71) product!72 (- product!73) (* (- 2.0) product!74)) 0.0))
; ((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))...
(and (>= part!77 (- (/ 1.0 4.0))) (>= (- part!77) (- (/ 1.0 4.0))) (or (> (+ (- (+ (- product!78) round_nearest!79)) (- abs!80)) 0.0) (> (- part!77) (/ 1.0 4.0)) (>= (+ (+ (- product!78) round_nearest!79) abs!80 (* 4.0 product!81) (* 4.0 product!82)) 0.0)) (> (+ (- (+ (- product!78) round_nearest!79)) (- abs!80) (* (- 4.0) product!81) (* (- 4.0) product!82)) 0.0))
false))
(check-sat)
