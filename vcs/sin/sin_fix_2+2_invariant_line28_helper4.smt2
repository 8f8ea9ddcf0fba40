; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 28:
;     invariant abs(ts - sin_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(ts - sin_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const product!2 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!3 Real) ; inverse((D.step - 1))
(declare-const D.step!4 Real)
(declare-const x!5 Real)
(declare-const inverse!6 Real) ; inverse((n + 1))
(declare-const inverse!7 Real) ; inverse((2*n + 3))
(declare-const inverse!8 Real) ; inverse((D.step - 1))
(declare-const product!9 Real) ; x^2
(declare-const product!10 Real) ; D.step*x^2
(declare-const product!11 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const product!12 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((n + 1))
(declare-const product!13 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((n + 1))*inverse((2*n + 3))
(declare-const D.step!14 Real)
(declare-const x!15 Real)
(declare-const inverse!16 Real) ; inverse((2*n + 3))
(declare-const product!17 Real) ; D.step*abs(x)
(declare-const product!18 Real) ; D.step*inverse((2*n + 3))*abs(x)
(declare-const D.step!19 Real)
(declare-const product!20 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!21 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const D.step!22 Real)
(declare-const product!23 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!24 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(define-fun abs!25 () Real (let ((a (+ (- product!23) round_nearest!24))) (ite (>= a 0.0) a (- a))))
(declare-const product!26 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const D.step!27 Real)
(declare-const product!28 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!29 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(define-fun abs!30 () Real (let ((a (+ (- product!28) round_nearest!29))) (ite (>= a 0.0) a (- a))))
(declare-const product!31 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(declare-const product!32 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const product!33 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!34 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const product!35 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!36 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!37 Real) ; (-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1)))...
(define-fun abs!38 () Real (let ((a (+ (- product!35) round_nearest!36))) (ite (>= a 0.0) a (- a))))
(declare-const product!39 Real) ; (-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1)))...
(declare-const D.step!40 Real)
(declare-const product!41 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!42 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!43 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!44 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const product!45 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const product!46 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*abs((-ts*round_nearest((1/2*x*inverse((n...
(declare-const D.step!47 Real)
(declare-const product!48 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!49 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const product!50 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!51 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(define-fun abs!52 () Real (let ((a (+ (- product!48) round_nearest!49))) (ite (>= a 0.0) a (- a))))
(declare-const product!53 Real) ; D.step*(-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))
(declare-const product!54 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*abs((-ts*round_nearest((1/2*x*inverse((n...
(declare-const D.step!55 Real)
(declare-const product!56 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!57 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!58 Real) ; (-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1)))...
(declare-const product!59 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(declare-const product!60 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const product!61 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*abs((-ts*round_nearest((1/2*x*inverse((n...
(declare-const product!62 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!63 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const product!64 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!65 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!66 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!67 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(define-fun abs!68 () Real (let ((a (+ (- product!66) round_nearest!67))) (ite (>= a 0.0) a (- a))))
(declare-const product!69 Real) ; (-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1)))...
(declare-const product!70 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*abs((-ts*round_nearest((1/2*x*inverse((n...
(declare-const D.step!71 Real)
(declare-const product!72 Real) ; D.step^2
(declare-const D.step!73 Real)
(declare-const x!74 Real)
(declare-const sin_term!75 Real) ; sin_term(x, n)
(declare-const inverse!76 Real) ; inverse((n + 1))
(declare-const product!77 Real) ; D.step*abs(sin_term(x, n))
(define-fun part!78 () Bool (> (let ((a sin_term!75)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
(declare-const product!79 Real) ; D.step*abs(sin_term(x, n))*abs(x)
(declare-const product!80 Real) ; D.step*abs(sin_term(x, n))*inverse((n + 1))*abs(x)
(declare-const D.step!81 Real)
(declare-const x!82 Real)
(declare-const sin_term!83 Real) ; sin_term(x, n)
(declare-const inverse!84 Real) ; inverse((2*n + 3))
(declare-const product!85 Real) ; D.step*abs(sin_term(x, n))
(define-fun part!86 () Bool (> (let ((a sin_term!83)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
(declare-const product!87 Real) ; D.step*abs(sin_term(x, n))*abs(x)
(declare-const product!88 Real) ; D.step*abs(sin_term(x, n))*inverse((2*n + 3))*abs(x)
(declare-const D.step!89 Real)
(declare-const product!90 Real) ; x*inverse((n + 1))
(declare-const round_nearest!91 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!92 Real) ; abs(sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const product!93 Real) ; D.step*abs(sin_term(x, n))
(declare-const product!94 Real) ; D.step*sin_term(x, n)
(declare-const product!95 Real) ; sin_term(x, n)*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const sin_term!96 Real) ; sin_term(x, n)
(declare-const sin_term!97 Real) ; sin_term(x, n)
(declare-const product!98 Real) ; x*inverse((n + 1))
(declare-const round_nearest!99 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(define-fun abs!100 () Real (let ((a (+ (* (- (/ 1.0 2.0)) product!98) round_nearest!99))) (ite (>= a 0.0) a (- a))))
(declare-const product!101 Real) ; abs(sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const product!102 Real) ; abs(sin_term(x, n))*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))
(assert (or
; and((inverse((D.step - 1)) + 2) >= 0, (-inverse((D.step - 1)) - 1) >= 0)
(and (>= (- D.step!1) (- (/ 1.0 2.0))) (> D.step!1 0.0) (or (>= (- D.step!1) (- 1.0)) (and (= product!2 1.0) (> inverse!3 0.0))) (or (>= D.step!1 1.0) (and (= product!2 1.0) (> (- inverse!3) 0.0))) (or (not (= D.step!1 1.0)) (= inverse!3 0.0)) (or (> inverse!3 0.0) (>= (+ (- inverse!3) (- product!2)) 0.0) (> (- D.step!1) 0.0)) (or (> D.step!1 (/ 1.0 2.0)) (> inverse!3 0.0) (>= (+ inverse!3 (* 2.0 product!2)) 0.0)) (or (> (- inverse!3) 2.0) (> inverse!3 (- 1.0))))
; (5*D.step*x^2*inverse((D.step - 1))*inverse((n + 1))*inverse((2*n + 3)) - D.step*x^2*inverse((D.step - 1))*inv...
(and (>= (- D.step!4) (- (/ 1.0 2.0))) (> D.step!4 0.0) (>= x!5 (- 1.0)) (>= (- x!5) (- 1.0)) (> inverse!6 0.0) (> inverse!7 0.0) (>= inverse!8 (- 2.0)) (>= (- inverse!8) 1.0) (>= (- inverse!6) (- (/ 1.0 2.0))) (>= (- inverse!7) (- (/ 1.0 5.0))) (or (> (- x!5) 1.0) (>= (+ (* 2.0 x!5) product!9) (- 1.0))) (or (> (- x!5) 1.0) (> x!5 1.0) (>= (- product!9) (- 1.0))) (or (> x!5 1.0) (>= (+ (* (- 2.0) x!5) product!9) (- 1.0))) (>= product!9 0.0) (or (> (- D.step!4) 0.0) (> (- product!9) 0.0) (>= product!10 0.0)) (or (> (- D.step!4) 0.0) (> product!9 1.0) (>= (+ D.step!4 (- product!10)) 0.0)) (or (> D.step!4 (/ 1.0 2.0)) (> (- product!9) 0.0) (>= (+ product!9 (* (- 2.0) product!10)) 0.0)) (or (> D.step!4 (/ 1.0 2.0)) (> product!9 1.0) (>= (+ (* (- 2.0) D.step!4) (- product!9) (* 2.0 product!10)) (- 1.0))) (or (> (- inverse!8) 2.0) (>= (+ product!11 (* 2.0 product!10)) 0.0) (> (- product!10) 0.0)) (or (> inverse!8 (- 1.0)) (> (- product!10) 0.0) (>= (+ (- product!11) (- product!10)) 0.0)) (or (> (- inverse!8) 2.0) (>= (+ inverse!8 (* (- 2.0) product!11) (* (- 4.0) product!10)) (- 2.0)) (> product!10 (/ 1.0 2.0))) (or (> inverse!8 (- 1.0)) (> product!10 (/ 1.0 2.0)) (>= (+ (- inverse!8) (* 2.0 product!11) (* 2.0 product!10)) 1.0)) (or (> (- inverse!6) 0.0) (>= (+ inverse!6 product!12) 0.0) (> (- product!11) 1.0)) (or (> inverse!6 (/ 1.0 2.0)) (> (- product!11) 1.0) (>= (+ (* (- 2.0) inverse!6) (* (- 2.0) product!12) product!11) (- 1.0))) (or (> (- inverse!6) 0.0) (>= (- product!12) 0.0) (> product!11 0.0)) (or (> inverse!6 (/ 1.0 2.0)) (> product!11 0.0) (>= (+ (* 2.0 product!12) (- product!11)) 0.0)) (or (> inverse!7 (/ 1.0 5.0)) (>= (+ (* 5.0 product!13) (- product!12)) 0.0) (> product!12 0.0)) (> (+ (* (- 5.0) product!13) product!12) 0.0))
; (-5*D.step*inverse((2*n + 3))*abs(x) + D.step*abs(x)) >= 0
(and (>= (- D.step!14) (- (/ 1.0 2.0))) (> D.step!14 0.0) (>= x!15 (- 1.0)) (>= (- x!15) (- 1.0)) (> inverse!16 0.0) (>= (- inverse!16) (- (/ 1.0 5.0))) (or (> (- D.step!14) 0.0) (> (- (let ((a x!15)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!17 0.0)) (or (> (- D.step!14) 0.0) (> (let ((a x!15)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!14 (- product!17)) 0.0)) (or (> D.step!14 (/ 1.0 2.0)) (> (- (let ((a x!15)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!15)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!17)) 0.0)) (or (> D.step!14 (/ 1.0 2.0)) (> (let ((a x!15)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) D.step!14) (- (let ((a x!15)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!17)) (- 1.0))) (or (> inverse!16 (/ 1.0 5.0)) (>= (+ (* (- 5.0) product!18) product!17) 0.0) (> (- product!17) 0.0)) (> (+ (* 5.0 product!18) (- product!17)) 0.0))
; and(((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n +...
(and (>= (- D.step!19) (- (/ 1.0 2.0))) (> D.step!19 0.0) (>= (+ D.step!19 (* (- 2.0) product!20) (* 2.0 round_nearest!21)) 0.0) (>= (+ D.step!19 (* 2.0 product!20) (* (- 2.0) round_nearest!21)) 0.0) (or (> (- (+ (- product!20) round_nearest!21)) (/ 1.0 4.0)) (> (+ (- product!20) round_nearest!21) (/ 1.0 4.0))))
; (abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n +...
(and (>= (- D.step!22) (- (/ 1.0 2.0))) (> D.step!22 0.0) (>= (+ (- product!23) round_nearest!24) (- (/ 1.0 4.0))) (>= (- (+ (- product!23) round_nearest!24)) (- (/ 1.0 4.0))) (or (> D.step!22 (/ 1.0 2.0)) (>= (+ abs!25 (* (- 2.0) product!26)) 0.0) (> (- abs!25) 0.0)) (> (+ (- abs!25) (* 2.0 product!26)) 0.0))
; ((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))...
(and (>= (- D.step!27) (- 1.0)) (or (> D.step!27 1.0) (> (+ (- (+ (- product!28) round_nearest!29)) (- abs!30)) 0.0) (>= (+ (+ (- product!28) round_nearest!29) abs!30 (- product!31) (- product!32)) 0.0)) (> (+ (- (+ (- product!28) round_nearest!29)) (- abs!30) product!31 product!32) 0.0))
; (-(-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)) - 4*(-ts*round_nearest((1/2*x*inverse(...
(and (>= (+ (- product!33) round_nearest!34) (- (/ 1.0 4.0))) (>= (- (+ (- product!33) round_nearest!34)) (- (/ 1.0 4.0))) (or (>= (+ (- (+ (- product!35) round_nearest!36)) (* (- 4.0) product!37) abs!38 (* 4.0 product!39)) 0.0) (> (+ (+ (- product!35) round_nearest!36) (- abs!38)) 0.0) (> (- (+ (- product!33) round_nearest!34)) (/ 1.0 4.0))) (> (+ (+ (- product!35) round_nearest!36) (* 4.0 product!37) (- abs!38) (* (- 4.0) product!39)) 0.0))
; (D.step + 2*(-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)) - 4*D.step*abs((-ts*round_ne...
(and (>= (+ D.step!40 (* (- 2.0) product!41) (* 2.0 round_nearest!42)) 0.0) (>= (+ (- product!43) round_nearest!44) (- (/ 1.0 4.0))) (>= (- (+ (- product!43) round_nearest!44)) (- (/ 1.0 4.0))) (or (>= (+ D.step!40 (* 2.0 (+ (- product!41) round_nearest!42)) (* (- 4.0) product!45) (* (- 8.0) product!46)) 0.0) (> (+ (- D.step!40) (* (- 2.0) (+ (- product!41) round_nearest!42))) 0.0) (> (let ((a (+ (- product!43) round_nearest!44))) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (> (+ (- D.step!40) (* (- 2.0) (+ (- product!41) round_nearest!42)) (* 4.0 product!45) (* 8.0 product!46)) 0.0))
; (D.step - 2*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*i...
(and (>= (+ D.step!47 (* (- 2.0) product!48) (* 2.0 round_nearest!49)) 0.0) (>= (+ D.step!47 (* 2.0 product!48) (* (- 2.0) round_nearest!49)) 0.0) (>= (+ (- product!50) round_nearest!51) (- (/ 1.0 4.0))) (>= (- (+ (- product!50) round_nearest!51)) (- (/ 1.0 4.0))) (= (+ product!48 (- round_nearest!49) (+ (- product!48) round_nearest!49)) 0.0) (or (> (+ (- D.step!47) (* 2.0 abs!52)) 0.0) (>= (+ D.step!47 (* (- 2.0) abs!52) (* 4.0 product!53) (* (- 8.0) product!54)) 0.0) (> (- (+ (- product!50) round_nearest!51)) (/ 1.0 4.0))) (> (+ (- D.step!47) (* 2.0 abs!52) (* (- 4.0) product!53) (* 8.0 product!54)) 0.0))
; (-2*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + ...
(and (>= (+ D.step!55 (* (- 2.0) product!56) (* 2.0 round_nearest!57)) 0.0) (or (> (+ (- D.step!55) (* (- 2.0) (+ (- product!56) round_nearest!57))) 0.0) (>= (+ (* (- 2.0) product!58) (- product!59) product!60 (* 2.0 product!61)) 0.0) (> (+ (+ (- product!62) round_nearest!63) (- (let ((a (+ (- product!62) round_nearest!63))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!58) product!59 (- product!60) (* (- 2.0) product!61)) 0.0))
; ((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))...
(and (>= (+ (- product!64) round_nearest!65) (- (/ 1.0 4.0))) (>= (- (+ (- product!64) round_nearest!65)) (- (/ 1.0 4.0))) (or (> (+ (- (+ (- product!66) round_nearest!67)) (- abs!68)) 0.0) (> (- (+ (- product!64) round_nearest!65)) (/ 1.0 4.0)) (>= (+ (+ (- product!66) round_nearest!67) (* 4.0 product!69) abs!68 (* 4.0 product!70)) 0.0)) (> (+ (- (+ (- product!66) round_nearest!67)) (* (- 4.0) product!69) (- abs!68) (* (- 4.0) product!70)) 0.0))
; D.step^2 > 0
(and (>= (- D.step!71) (- (/ 1.0 2.0))) (> D.step!71 0.0) (or (> (- D.step!71) 0.0) (>= product!72 0.0)) (or (> D.step!71 (/ 1.0 2.0)) (> (- D.step!71) 0.0) (>= (+ D.step!71 (* (- 2.0) product!72)) 0.0)) (or (> D.step!71 (/ 1.0 2.0)) (>= (+ (- D.step!71) product!72) (- (/ 1.0 4.0)))) (or (>= (- D.step!71) 0.0) (> product!72 0.0)) (>= (- product!72) 0.0))
; (-2*D.step*abs(sin_term(x, n))*inverse((n + 1))*abs(x) + D.step*abs(sin_term(x, n))*abs(x)) >= 0
(and (>= (- D.step!73) (- (/ 1.0 2.0))) (> D.step!73 0.0) (>= x!74 (- 1.0)) (>= (- x!74) (- 1.0)) (>= (- (let ((a sin_term!75)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (> inverse!76 0.0) (>= (- inverse!76) (- (/ 1.0 2.0))) (>= (let ((a sin_term!75)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- D.step!73) 0.0) (> (- (let ((a sin_term!75)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!77 0.0)) (or part!78 (> (- D.step!73) 0.0) (>= (+ D.step!73 (* (- 6.0) product!77)) 0.0)) (or (> D.step!73 (/ 1.0 2.0)) (> (- (let ((a sin_term!75)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a sin_term!75)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!77)) 0.0)) (or (> D.step!73 (/ 1.0 2.0)) part!78 (>= (+ (- D.step!73) (* (- 3.0) (let ((a sin_term!75)) (ite (>= a 0.0) a (- a)))) (* 6.0 product!77)) (- (/ 1.0 2.0)))) (or (> (- (let ((a x!74)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!79 0.0) (> (- product!77) 0.0)) (or (> (let ((a x!74)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!77) 0.0) (>= (+ product!77 (- product!79)) 0.0)) (or (> (- (let ((a x!74)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!74)) (ite (>= a 0.0) a (- a))) (* (- 12.0) product!79)) 0.0) (> product!77 (/ 1.0 12.0))) (or (> (let ((a x!74)) (ite (>= a 0.0) a (- a))) 1.0) (> product!77 (/ 1.0 12.0)) (>= (+ (- (let ((a x!74)) (ite (>= a 0.0) a (- a)))) (* (- 12.0) product!77) (* 12.0 product!79)) (- 1.0))) (or (> inverse!76 (/ 1.0 2.0)) (>= (+ (* (- 2.0) product!80) product!79) 0.0) (> (- product!79) 0.0)) (> (+ (* 2.0 product!80) (- product!79)) 0.0))
; (-5*D.step*abs(sin_term(x, n))*inverse((2*n + 3))*abs(x) + D.step*abs(sin_term(x, n))*abs(x)) >= 0
(and (>= (- D.step!81) (- (/ 1.0 2.0))) (> D.step!81 0.0) (>= x!82 (- 1.0)) (>= (- x!82) (- 1.0)) (>= (- (let ((a sin_term!83)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (> inverse!84 0.0) (>= (- inverse!84) (- (/ 1.0 5.0))) (>= (let ((a sin_term!83)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- D.step!81) 0.0) (> (- (let ((a sin_term!83)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!85 0.0)) (or part!86 (> (- D.step!81) 0.0) (>= (+ D.step!81 (* (- 6.0) product!85)) 0.0)) (or (> D.step!81 (/ 1.0 2.0)) (> (- (let ((a sin_term!83)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a sin_term!83)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!85)) 0.0)) (or (> D.step!81 (/ 1.0 2.0)) part!86 (>= (+ (- D.step!81) (* (- 3.0) (let ((a sin_term!83)) (ite (>= a 0.0) a (- a)))) (* 6.0 product!85)) (- (/ 1.0 2.0)))) (or (> (- (let ((a x!82)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!87 0.0) (> (- product!85) 0.0)) (or (> (let ((a x!82)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!85) 0.0) (>= (+ product!85 (- product!87)) 0.0)) (or (> (- (let ((a x!82)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!82)) (ite (>= a 0.0) a (- a))) (* (- 12.0) product!87)) 0.0) (> product!85 (/ 1.0 12.0))) (or (> (let ((a x!82)) (ite (>= a 0.0) a (- a))) 1.0) (> product!85 (/ 1.0 12.0)) (>= (+ (- (let ((a x!82)) (ite (>= a 0.0) a (- a)))) (* (- 12.0) product!85) (* 12.0 product!87)) (- 1.0))) (or (> inverse!84 (/ 1.0 5.0)) (> (- product!87) 0.0) (>= (+ (* (- 5.0) product!88) product!87) 0.0)) (> (+ (* 5.0 product!88) (- product!87)) 0.0))
; (-2*abs(sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))) + D.s...
(and (>= (+ D.step!89 (- product!90) (* 2.0 round_nearest!91)) 0.0) (>= (+ D.step!89 product!90 (* (- 2.0) round_nearest!91)) 0.0) (or (> (+ (- D.step!89) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!90) round_nearest!91))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!92) product!93 (- product!94) (* 2.0 product!95)) 0.0) (> (+ sin_term!96 (- (let ((a sin_term!96)) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!92) (- product!93) product!94 (* (- 2.0) product!95)) 0.0))
; ((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)) + abs((-1/2*x*inverse((n + 1)) + ...
(and (>= (- (let ((a sin_term!97)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (or (> (let ((a sin_term!97)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)) (>= (+ (+ (* (- (/ 1.0 2.0)) product!98) round_nearest!99) abs!100 (* (- 6.0) product!101) (* (- 6.0) product!102)) 0.0) (> (+ (- (+ (* (- (/ 1.0 2.0)) product!98) round_nearest!99)) (- abs!100)) 0.0)) (> (+ (- (+ (* (- (/ 1.0 2.0)) product!98) round_nearest!99)) (- abs!100) (* 6.0 product!101) (* 6.0 product!102)) 0.0))
false))
(check-sat)
