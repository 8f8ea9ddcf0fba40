; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 28:
;     invariant abs(ts - sin_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(ts - sin_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const x!2 Real)
(declare-const inverse!3 Real) ; inverse((n + 1))
(declare-const inverse!4 Real) ; inverse((2*n + 3))
(declare-const inverse!5 Real) ; inverse((D.step - 1))
(declare-const product!6 Real) ; x^2
(declare-const product!7 Real) ; D.step*x^2
(declare-const product!8 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const product!9 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((n + 1))
(declare-const product!10 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((n + 1))*inverse((2*n + 3))
(declare-const D.step!11 Real)
(declare-const x!12 Real)
(declare-const inverse!13 Real) ; inverse((2*n + 3))
(declare-const product!14 Real) ; D.step*abs(x)
(declare-const product!15 Real) ; D.step*inverse((2*n + 3))*abs(x)
(declare-const D.step!16 Real)
(declare-const product!17 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!18 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const D.step!19 Real)
(declare-const product!20 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!21 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(define-fun abs!22 () Real (let ((a (+ (- product!20) round_nearest!21))) (ite (>= a 0.0) a (- a))))
(declare-const product!23 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const D.step!24 Real)
(declare-const product!25 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!26 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(define-fun abs!27 () Real (let ((a (+ (- product!25) round_nearest!26))) (ite (>= a 0.0) a (- a))))
(declare-const product!28 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(declare-const product!29 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const product!30 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!31 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const product!32 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!33 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!34 Real) ; (-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1)))...
(define-fun abs!35 () Real (let ((a (+ (- product!32) round_nearest!33))) (ite (>= a 0.0) a (- a))))
(declare-const product!36 Real) ; (-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1)))...
(declare-const D.step!37 Real)
(declare-const product!38 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!39 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!40 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!41 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const product!42 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const product!43 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*abs((-ts*round_nearest((1/2*x*inverse((n...
(declare-const D.step!44 Real)
(declare-const product!45 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!46 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const product!47 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!48 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(define-fun abs!49 () Real (let ((a (+ (- product!45) round_nearest!46))) (ite (>= a 0.0) a (- a))))
(declare-const product!50 Real) ; D.step*(-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))
(declare-const product!51 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*abs((-ts*round_nearest((1/2*x*inverse((n...
(declare-const D.step!52 Real)
(declare-const product!53 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!54 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!55 Real) ; (-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1)))...
(declare-const product!56 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(declare-const product!57 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const product!58 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*abs((-ts*round_nearest((1/2*x*inverse((n...
(declare-const product!59 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!60 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const product!61 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!62 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!63 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!64 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(define-fun abs!65 () Real (let ((a (+ (- product!63) round_nearest!64))) (ite (>= a 0.0) a (- a))))
(declare-const product!66 Real) ; (-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1)))...
(declare-const product!67 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*abs((-ts*round_nearest((1/2*x*inverse((n...
(declare-const D.step!68 Real)
(declare-const product!69 Real) ; D.step^2
(declare-const D.step!70 Real)
(declare-const x!71 Real)
(declare-const sin_term!72 Real) ; sin_term(x, n)
(declare-const inverse!73 Real) ; inverse((n + 1))
(declare-const product!74 Real) ; D.step*abs(sin_term(x, n))
(define-fun part!75 () Bool (> (let ((a sin_term!72)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
(declare-const product!76 Real) ; D.step*abs(sin_term(x, n))*abs(x)
(declare-const product!77 Real) ; D.step*abs(sin_term(x, n))*inverse((n + 1))*abs(x)
(declare-const D.step!78 Real)
(declare-const x!79 Real)
(declare-const sin_term!80 Real) ; sin_term(x, n)
(declare-const inverse!81 Real) ; inverse((2*n + 3))
(declare-const product!82 Real) ; D.step*abs(sin_term(x, n))
(define-fun part!83 () Bool (> (let ((a sin_term!80)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
(declare-const product!84 Real) ; D.step*abs(sin_term(x, n))*abs(x)
(declare-const product!85 Real) ; D.step*abs(sin_term(x, n))*inverse((2*n + 3))*abs(x)
(declare-const D.step!86 Real)
(declare-const product!87 Real) ; x*inverse((n + 1))
(declare-const round_nearest!88 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!89 Real) ; abs(sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const product!90 Real) ; D.step*abs(sin_term(x, n))
(declare-const product!91 Real) ; D.step*sin_term(x, n)
(declare-const product!92 Real) ; sin_term(x, n)*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const sin_term!93 Real) ; sin_term(x, n)
(declare-const sin_term!94 Real) ; sin_term(x, n)
(declare-const product!95 Real) ; x*inverse((n + 1))
(declare-const round_nearest!96 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(define-fun abs!97 () Real (let ((a (+ (* (- (/ 1.0 2.0)) product!95) round_nearest!96))) (ite (>= a 0.0) a (- a))))
(declare-const product!98 Real) ; abs(sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const product!99 Real) ; abs(sin_term(x, n))*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))
(declare-const x!100 Real)
(declare-const product!101 Real) ; D.step*inverse((D.step - 1))
(declare-const ts!102 Real)
(declare-const sin_term!103 Real) ; sin_term(x, n)
(declare-const inverse!104 Real) ; inverse((n + 1))
(declare-const product!105 Real) ; inverse((n + 1))*abs(x)
(declare-const product!106 Real) ; inverse((n + 1))*abs((ts - sin_term(x, n)))*abs(x)
(declare-const product!107 Real) ; D.step*inverse((D.step - 1))*inverse((n + 1))*abs(x)
(assert (or
; (5*D.step*x^2*inverse((D.step - 1))*inverse((n + 1))*inverse((2*n + 3)) - D.step*x^2*inverse((D.step - 1))*inv...
(and (>= (- D.step!1) (- (/ 1.0 2.0))) (> D.step!1 0.0) (>= x!2 (- 1.0)) (>= (- x!2) (- 1.0)) (> inverse!3 0.0) (> inverse!4 0.0) (>= inverse!5 (- 2.0)) (>= (- inverse!5) 1.0) (>= (- inverse!3) (- (/ 1.0 2.0))) (>= (- inverse!4) (- (/ 1.0 5.0))) (or (> (- x!2) 1.0) (>= (+ (* 2.0 x!2) product!6) (- 1.0))) (or (> (- x!2) 1.0) (> x!2 1.0) (>= (- product!6) (- 1.0))) (or (> x!2 1.0) (>= (+ (* (- 2.0) x!2) product!6) (- 1.0))) (>= product!6 0.0) (or (> (- D.step!1) 0.0) (> (- product!6) 0.0) (>= product!7 0.0)) (or (> (- D.step!1) 0.0) (> product!6 1.0) (>= (+ D.step!1 (- product!7)) 0.0)) (or (> D.step!1 (/ 1.0 2.0)) (> (- product!6) 0.0) (>= (+ product!6 (* (- 2.0) product!7)) 0.0)) (or (> D.step!1 (/ 1.0 2.0)) (> product!6 1.0) (>= (+ (* (- 2.0) D.step!1) (- product!6) (* 2.0 product!7)) (- 1.0))) (or (> (- inverse!5) 2.0) (>= (+ product!8 (* 2.0 product!7)) 0.0) (> (- product!7) 0.0)) (or (> inverse!5 (- 1.0)) (> (- product!7) 0.0) (>= (+ (- product!8) (- product!7)) 0.0)) (or (> (- inverse!5) 2.0) (>= (+ inverse!5 (* (- 2.0) product!8) (* (- 4.0) product!7)) (- 2.0)) (> product!7 (/ 1.0 2.0))) (or (> inverse!5 (- 1.0)) (> product!7 (/ 1.0 2.0)) (>= (+ (- inverse!5) (* 2.0 product!8) (* 2.0 product!7)) 1.0)) (or (> (- inverse!3) 0.0) (>= (+ inverse!3 product!9) 0.0) (> (- product!8) 1.0)) (or (> inverse!3 (/ 1.0 2.0)) (> (- product!8) 1.0) (>= (+ (* (- 2.0) inverse!3) (* (- 2.0) product!9) product!8) (- 1.0))) (or (> (- inverse!3) 0.0) (>= (- product!9) 0.0) (> product!8 0.0)) (or (> inverse!3 (/ 1.0 2.0)) (> product!8 0.0) (>= (+ (* 2.0 product!9) (- product!8)) 0.0)) (or (> inverse!4 (/ 1.0 5.0)) (>= (+ (* 5.0 product!10) (- product!9)) 0.0) (> product!9 0.0)) (> (+ (* (- 5.0) product!10) product!9) 0.0))
; (-5*D.step*inverse((2*n + 3))*abs(x) + D.step*abs(x)) >= 0
(and (>= (- D.step!11) (- (/ 1.0 2.0))) (> D.step!11 0.0) (>= x!12 (- 1.0)) (>= (- x!12) (- 1.0)) (> inverse!13 0.0) (>= (- inverse!13) (- (/ 1.0 5.0))) (or (> (- D.step!11) 0.0) (> (- (let ((a x!12)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!14 0.0)) (or (> (- D.step!11) 0.0) (> (let ((a x!12)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!11 (- product!14)) 0.0)) (or (> D.step!11 (/ 1.0 2.0)) (> (- (let ((a x!12)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!12)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!14)) 0.0)) (or (> D.step!11 (/ 1.0 2.0)) (> (let ((a x!12)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) D.step!11) (- (let ((a x!12)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!14)) (- 1.0))) (or (> inverse!13 (/ 1.0 5.0)) (>= (+ (* (- 5.0) product!15) product!14) 0.0) (> (- product!14) 0.0)) (> (+ (* 5.0 product!15) (- product!14)) 0.0))
; and(((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n +...
(and (>= (- D.step!16) (- (/ 1.0 2.0))) (> D.step!16 0.0) (>= (+ D.step!16 (* (- 2.0) product!17) (* 2.0 round_nearest!18)) 0.0) (>= (+ D.step!16 (* 2.0 product!17) (* (- 2.0) round_nearest!18)) 0.0) (or (> (- (+ (- product!17) round_nearest!18)) (/ 1.0 4.0)) (> (+ (- product!17) round_nearest!18) (/ 1.0 4.0))))
; (abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n +...
(and (>= (- D.step!19) (- (/ 1.0 2.0))) (> D.step!19 0.0) (>= (+ (- product!20) round_nearest!21) (- (/ 1.0 4.0))) (>= (- (+ (- product!20) round_nearest!21)) (- (/ 1.0 4.0))) (or (> D.step!19 (/ 1.0 2.0)) (>= (+ abs!22 (* (- 2.0) product!23)) 0.0) (> (- abs!22) 0.0)) (> (+ (- abs!22) (* 2.0 product!23)) 0.0))
; ((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))...
(and (>= (- D.step!24) (- 1.0)) (or (> D.step!24 1.0) (> (+ (- (+ (- product!25) round_nearest!26)) (- abs!27)) 0.0) (>= (+ (+ (- product!25) round_nearest!26) abs!27 (- product!28) (- product!29)) 0.0)) (> (+ (- (+ (- product!25) round_nearest!26)) (- abs!27) product!28 product!29) 0.0))
; (-(-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)) - 4*(-ts*round_nearest((1/2*x*inverse(...
(and (>= (+ (- product!30) round_nearest!31) (- (/ 1.0 4.0))) (>= (- (+ (- product!30) round_nearest!31)) (- (/ 1.0 4.0))) (or (>= (+ (- (+ (- product!32) round_nearest!33)) (* (- 4.0) product!34) abs!35 (* 4.0 product!36)) 0.0) (> (+ (+ (- product!32) round_nearest!33) (- abs!35)) 0.0) (> (- (+ (- product!30) round_nearest!31)) (/ 1.0 4.0))) (> (+ (+ (- product!32) round_nearest!33) (* 4.0 product!34) (- abs!35) (* (- 4.0) product!36)) 0.0))
; (D.step + 2*(-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)) - 4*D.step*abs((-ts*round_ne...
(and (>= (+ D.step!37 (* (- 2.0) product!38) (* 2.0 round_nearest!39)) 0.0) (>= (+ (- product!40) round_nearest!41) (- (/ 1.0 4.0))) (>= (- (+ (- product!40) round_nearest!41)) (- (/ 1.0 4.0))) (or (>= (+ D.step!37 (* 2.0 (+ (- product!38) round_nearest!39)) (* (- 4.0) product!42) (* (- 8.0) product!43)) 0.0) (> (+ (- D.step!37) (* (- 2.0) (+ (- product!38) round_nearest!39))) 0.0) (> (let ((a (+ (- product!40) round_nearest!41))) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (> (+ (- D.step!37) (* (- 2.0) (+ (- product!38) round_nearest!39)) (* 4.0 product!42) (* 8.0 product!43)) 0.0))
; (D.step - 2*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*i...
(and (>= (+ D.step!44 (* (- 2.0) product!45) (* 2.0 round_nearest!46)) 0.0) (>= (+ D.step!44 (* 2.0 product!45) (* (- 2.0) round_nearest!46)) 0.0) (>= (+ (- product!47) round_nearest!48) (- (/ 1.0 4.0))) (>= (- (+ (- product!47) round_nearest!48)) (- (/ 1.0 4.0))) (= (+ product!45 (- round_nearest!46) (+ (- product!45) round_nearest!46)) 0.0) (or (> (+ (- D.step!44) (* 2.0 abs!49)) 0.0) (>= (+ D.step!44 (* (- 2.0) abs!49) (* 4.0 product!50) (* (- 8.0) product!51)) 0.0) (> (- (+ (- product!47) round_nearest!48)) (/ 1.0 4.0))) (> (+ (- D.step!44) (* 2.0 abs!49) (* (- 4.0) product!50) (* 8.0 product!51)) 0.0))
; (-2*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + ...
(and (>= (+ D.step!52 (* (- 2.0) product!53) (* 2.0 round_nearest!54)) 0.0) (or (> (+ (- D.step!52) (* (- 2.0) (+ (- product!53) round_nearest!54))) 0.0) (>= (+ (* (- 2.0) product!55) (- product!56) product!57 (* 2.0 product!58)) 0.0) (> (+ (+ (- product!59) round_nearest!60) (- (let ((a (+ (- product!59) round_nearest!60))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!55) product!56 (- product!57) (* (- 2.0) product!58)) 0.0))
; ((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))...
(and (>= (+ (- product!61) round_nearest!62) (- (/ 1.0 4.0))) (>= (- (+ (- product!61) round_nearest!62)) (- (/ 1.0 4.0))) (or (> (+ (- (+ (- product!63) round_nearest!64)) (- abs!65)) 0.0) (> (- (+ (- product!61) round_nearest!62)) (/ 1.0 4.0)) (>= (+ (+ (- product!63) round_nearest!64) (* 4.0 product!66) abs!65 (* 4.0 product!67)) 0.0)) (> (+ (- (+ (- product!63) round_nearest!64)) (* (- 4.0) product!66) (- abs!65) (* (- 4.0) product!67)) 0.0))
; D.step^2 > 0
(and (>= (- D.step!68) (- (/ 1.0 2.0))) (> D.step!68 0.0) (or (> (- D.step!68) 0.0) (>= product!69 0.0)) (or (> D.step!68 (/ 1.0 2.0)) (> (- D.step!68) 0.0) (>= (+ D.step!68 (* (- 2.0) product!69)) 0.0)) (or (> D.step!68 (/ 1.0 2.0)) (>= (+ (- D.step!68) product!69) (- (/ 1.0 4.0)))) (or (>= (- D.step!68) 0.0) (> product!69 0.0)) (>= (- product!69) 0.0))
; (-2*D.step*abs(sin_term(x, n))*inverse((n + 1))*abs(x) + D.step*abs(sin_term(x, n))*abs(x)) >= 0
(and (>= (- D.step!70) (- (/ 1.0 2.0))) (> D.step!70 0.0) (>= x!71 (- 1.0)) (>= (- x!71) (- 1.0)) (>= (- (let ((a sin_term!72)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (> inverse!73 0.0) (>= (- inverse!73) (- (/ 1.0 2.0))) (>= (let ((a sin_term!72)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- D.step!70) 0.0) (> (- (let ((a sin_term!72)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!74 0.0)) (or part!75 (> (- D.step!70) 0.0) (>= (+ D.step!70 (* (- 6.0) product!74)) 0.0)) (or (> D.step!70 (/ 1.0 2.0)) (> (- (let ((a sin_term!72)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a sin_term!72)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!74)) 0.0)) (or (> D.step!70 (/ 1.0 2.0)) part!75 (>= (+ (- D.step!70) (* (- 3.0) (let ((a sin_term!72)) (ite (>= a 0.0) a (- a)))) (* 6.0 product!74)) (- (/ 1.0 2.0)))) (or (> (- (let ((a x!71)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!76 0.0) (> (- product!74) 0.0)) (or (> (let ((a x!71)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!74) 0.0) (>= (+ product!74 (- product!76)) 0.0)) (or (> (- (let ((a x!71)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!71)) (ite (>= a 0.0) a (- a))) (* (- 12.0) product!76)) 0.0) (> product!74 (/ 1.0 12.0))) (or (> (let ((a x!71)) (ite (>= a 0.0) a (- a))) 1.0) (> product!74 (/ 1.0 12.0)) (>= (+ (- (let ((a x!71)) (ite (>= a 0.0) a (- a)))) (* (- 12.0) product!74) (* 12.0 product!76)) (- 1.0))) (or (> inverse!73 (/ 1.0 2.0)) (>= (+ (* (- 2.0) product!77) product!76) 0.0) (> (- product!76) 0.0)) (> (+ (* 2.0 product!77) (- product!76)) 0.0))
; (-5*D.step*abs(sin_term(x, n))*inverse((2*n + 3))*abs(x) + D.step*abs(sin_term(x, n))*abs(x)) >= 0
(and (>= (- D.step!78) (- (/ 1.0 2.0))) (> D.step!78 0.0) (>= x!79 (- 1.0)) (>= (- x!79) (- 1.0)) (>= (- (let ((a sin_term!80)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (> inverse!81 0.0) (>= (- inverse!81) (- (/ 1.0 5.0))) (>= (let ((a sin_term!80)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- D.step!78) 0.0) (> (- (let ((a sin_term!80)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!82 0.0)) (or part!83 (> (- D.step!78) 0.0) (>= (+ D.step!78 (* (- 6.0) product!82)) 0.0)) (or (> D.step!78 (/ 1.0 2.0)) (> (- (let ((a sin_term!80)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a sin_term!80)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!82)) 0.0)) (or (> D.step!78 (/ 1.0 2.0)) part!83 (>= (+ (- D.step!78) (* (- 3.0) (let ((a sin_term!80)) (ite (>= a 0.0) a (- a)))) (* 6.0 product!82)) (- (/ 1.0 2.0)))) (or (> (- (let ((a x!79)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!84 0.0) (> (- product!82) 0.0)) (or (> (let ((a x!79)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!82) 0.0) (>= (+ product!82 (- product!84)) 0.0)) (or (> (- (let ((a x!79)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!79)) (ite (>= a 0.0) a (- a))) (* (- 12.0) product!84)) 0.0) (> product!82 (/ 1.0 12.0))) (or (> (let ((a x!79)) (ite (>= a 0.0) a (- a))) 1.0) (> product!82 (/ 1.0 12.0)) (>= (+ (- (let ((a x!79)) (ite (>= a 0.0) a (- a)))) (* (- 12.0) product!82) (* 12.0 product!84)) (- 1.0))) (or (> inverse!81 (/ 1.0 5.0)) (> (- product!84) 0.0) (>= (+ (* (- 5.0) product!85) product!84) 0.0)) (> (+ (* 5.0 product!85) (- product!84)) 0.0))
; (-2*abs(sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))) + D.s...
(and (>= (+ D.step!86 (- product!87) (* 2.0 round_nearest!88)) 0.0) (>= (+ D.step!86 product!87 (* (- 2.0) round_nearest!88)) 0.0) (or (> (+ (- D.step!86) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!87) round_nearest!88))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!89) product!90 (- product!91) (* 2.0 product!92)) 0.0) (> (+ sin_term!93 (- (let ((a sin_term!93)) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!89) (- product!90) product!91 (* (- 2.0) product!92)) 0.0))
; ((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)) + abs((-1/2*x*inverse((n + 1)) + ...
(and (>= (- (let ((a sin_term!94)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (or (> (let ((a sin_term!94)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)) (>= (+ (+ (* (- (/ 1.0 2.0)) product!95) round_nearest!96) abs!97 (* (- 6.0) product!98) (* (- 6.0) product!99)) 0.0) (> (+ (- (+ (* (- (/ 1.0 2.0)) product!95) round_nearest!96)) (- abs!97)) 0.0)) (> (+ (- (+ (* (- (/ 1.0 2.0)) product!95) round_nearest!96)) (- abs!97) (* 6.0 product!98) (* 6.0 product!99)) 0.0))
; (-2*inverse((n + 1))*abs((ts - sin_term(x, n)))*abs(x) - 3*D.step*inverse((D.step - 1))*inverse((n + 1))*abs(x...
(and (>= x!100 (- 1.0)) (>= (- x!100) (- 1.0)) (>= (+ (* (- 3.0) product!101) (* (- 2.0) (let ((a (+ (- ts!102) sin_term!103))) (ite (>= a 0.0) a (- a))))) 0.0) (> inverse!104 0.0) (>= (- inverse!104) (- (/ 1.0 2.0))) (or (> (- inverse!104) 0.0) (> (- (let ((a x!100)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!105 0.0)) (or (> (- inverse!104) 0.0) (> (let ((a x!100)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ inverse!104 (- product!105)) 0.0)) (or (> inverse!104 (/ 1.0 2.0)) (> (- (let ((a x!100)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!100)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!105)) 0.0)) (or (> inverse!104 (/ 1.0 2.0)) (> (let ((a x!100)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) inverse!104) (- (let ((a x!100)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!105)) (- 1.0))) (or (>= (+ (* (- 2.0) product!106) (* (- 3.0) product!107)) 0.0) (> (- product!105) 0.0) (> (+ (* 3.0 product!101) (* 2.0 (let ((a (+ ts!102 (- sin_term!103)))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!106) (* 3.0 product!107)) 0.0))
false))
(check-sat)
