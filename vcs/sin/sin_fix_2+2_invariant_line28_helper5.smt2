; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 28:
;     invariant abs(ts - sin_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(ts - sin_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const x!1 Real)
(declare-const product!2 Real) ; D.step*inverse((D.step - 1))
(declare-const ts!3 Real)
(declare-const sin_term!4 Real) ; sin_term(x, n)
(declare-const inverse!5 Real) ; inverse((n + 1))
(declare-const product!6 Real) ; inverse((n + 1))*abs(x)
(declare-const product!7 Real) ; inverse((n + 1))*abs((ts - sin_term(x, n)))*abs(x)
(declare-const product!8 Real) ; D.step*inverse((D.step - 1))*inverse((n + 1))*abs(x)
(declare-const D.step!9 Real)
(declare-const x!10 Real)
(declare-const inverse!11 Real) ; inverse((2*n + 3))
(declare-const ts!12 Real)
(declare-const sin_term!13 Real) ; sin_term(x, n)
(declare-const product!14 Real) ; D.step*inverse((2*n + 3))
(declare-const product!15 Real) ; D.step*inverse((2*n + 3))*abs(x)
(declare-const product!16 Real) ; D.step*inverse((2*n + 3))*abs((ts - sin_term(x, n)))*abs(x)
(declare-const D.step!17 Real)
(declare-const product!18 Real) ; x*inverse((n + 1))
(declare-const round_nearest!19 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!20 Real) ; abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n)))
(declare-const product!21 Real) ; D.step*abs((ts - sin_term(x, n)))
(declare-const product!22 Real) ; D.step*(ts - sin_term(x, n))
(declare-const product!23 Real) ; (ts - sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const ts!24 Real)
(declare-const sin_term!25 Real) ; sin_term(x, n)
(declare-const D.step!26 Real)
(declare-const product!27 Real) ; x*inverse((n + 1))
(declare-const round_nearest!28 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!29 Real) ; abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n)))
(declare-const product!30 Real) ; D.step*abs((ts - sin_term(x, n)))
(declare-const product!31 Real) ; D.step*(ts - sin_term(x, n))
(declare-const product!32 Real) ; (ts - sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const ts!33 Real)
(declare-const sin_term!34 Real) ; sin_term(x, n)
(declare-const D.step!35 Real)
(declare-const x!36 Real)
(declare-const inverse!37 Real) ; inverse((n + 1))
(declare-const inverse!38 Real) ; inverse((D.step - 1))
(declare-const product!39 Real) ; x^2
(declare-const product!40 Real) ; D.step*x^2
(declare-const product!41 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const product!42 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((n + 1))
(declare-const D.step!43 Real)
(declare-const x!44 Real)
(declare-const product!45 Real) ; D.step*abs(x)
(declare-const D.step!46 Real)
(declare-const product!47 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!48 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(define-fun abs!49 () Real (let ((a (+ (- product!47) round_nearest!48))) (ite (>= a 0.0) a (- a))))
(declare-const product!50 Real) ; D.step^2
(declare-const product!51 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const D.step!52 Real)
(declare-const x!53 Real)
(declare-const sin_term!54 Real) ; sin_term(x, n)
(declare-const product!55 Real) ; D.step*abs(x)
(declare-const product!56 Real) ; D.step*abs(sin_term(x, n))*abs(x)
(declare-const sin_term!57 Real) ; sin_term(x, n)
(declare-const D.step!58 Real)
(declare-const product!59 Real) ; x*inverse((n + 1))
(declare-const round_nearest!60 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(define-fun abs!61 () Real (let ((a (+ (* (- (/ 1.0 2.0)) product!59) round_nearest!60))) (ite (>= a 0.0) a (- a))))
(declare-const product!62 Real) ; D.step*sin_term(x, n)
(declare-const product!63 Real) ; sin_term(x, n)*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const sin_term!64 Real) ; sin_term(x, n)
(declare-const D.step!65 Real)
(declare-const product!66 Real) ; x*inverse((n + 1))
(declare-const round_nearest!67 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!68 Real) ; D.step*abs(sin_term(x, n))
(declare-const product!69 Real) ; abs(sin_term(x, n))*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))
(declare-const D.step!70 Real)
(declare-const x!71 Real)
(declare-const inverse!72 Real) ; inverse((n + 1))
(declare-const inverse!73 Real) ; inverse((D.step - 1))
(declare-const product!74 Real) ; D.step*inverse((D.step - 1))
(declare-const product!75 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const product!76 Real) ; D.step*inverse((D.step - 1))*inverse((n + 1))*abs(x)
(declare-const D.step!77 Real)
(declare-const product!78 Real) ; D.step*inverse((D.step - 1))
(declare-const ts!79 Real)
(declare-const sin_term!80 Real) ; sin_term(x, n)
(declare-const product!81 Real) ; D.step*abs((ts - sin_term(x, n)))
(declare-const product!82 Real) ; D.step^2*inverse((D.step - 1))
(declare-const D.step!83 Real)
(declare-const x!84 Real)
(declare-const inverse!85 Real) ; inverse((D.step - 1))
(declare-const product!86 Real) ; D.step*inverse((D.step - 1))
(declare-const product!87 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const product!88 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const D.step!89 Real)
(declare-const inverse!90 Real) ; inverse((D.step - 1))
(declare-const product!91 Real) ; D.step^2
(declare-const product!92 Real) ; D.step^2*inverse((D.step - 1))
(declare-const D.step!93 Real)
(declare-const x!94 Real)
(declare-const inverse!95 Real) ; inverse((D.step - 1))
(declare-const product!96 Real) ; D.step*inverse((D.step - 1))
(declare-const product!97 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const inverse!98 Real) ; inverse((D.step - 1))
(declare-const product!99 Real) ; D.step*inverse((D.step - 1))
(declare-const product!100 Real) ; (D.step - 1)*inverse((D.step - 1))
(assert (or
; (-2*inverse((n + 1))*abs((ts - sin_term(x, n)))*abs(x) - 3*D.step*inverse((D.step - 1))*inverse((n + 1))*abs(x...
(and (>= x!1 (- 1.0)) (>= (- x!1) (- 1.0)) (>= (+ (* (- 3.0) product!2) (* (- 2.0) (let ((a (+ (- ts!3) sin_term!4))) (ite (>= a 0.0) a (- a))))) 0.0) (> inverse!5 0.0) (>= (- inverse!5) (- (/ 1.0 2.0))) (or (> (- inverse!5) 0.0) (> (- (let ((a x!1)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!6 0.0)) (or (> (- inverse!5) 0.0) (> (let ((a x!1)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ inverse!5 (- product!6)) 0.0)) (or (> inverse!5 (/ 1.0 2.0)) (> (- (let ((a x!1)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!1)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!6)) 0.0)) (or (> inverse!5 (/ 1.0 2.0)) (> (let ((a x!1)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) inverse!5) (- (let ((a x!1)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!6)) (- 1.0))) (or (>= (+ (* (- 2.0) product!7) (* (- 3.0) product!8)) 0.0) (> (- product!6) 0.0) (> (+ (* 3.0 product!2) (* 2.0 (let ((a (+ ts!3 (- sin_term!4)))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!7) (* 3.0 product!8)) 0.0))
; (3*D.step*inverse((2*n + 3))*abs(x) - 2*D.step*inverse((2*n + 3))*abs((ts - sin_term(x, n)))*abs(x)) >= 0
(and (>= (- D.step!9) (- (/ 1.0 2.0))) (> D.step!9 0.0) (>= x!10 (- 1.0)) (>= (- x!10) (- 1.0)) (> inverse!11 0.0) (>= (- inverse!11) (- (/ 1.0 5.0))) (>= (+ ts!12 (- sin_term!13)) (- (/ 3.0 2.0))) (>= (- (+ ts!12 (- sin_term!13))) (- (/ 3.0 2.0))) (or (> (- inverse!11) 0.0) (> (- D.step!9) 0.0) (>= product!14 0.0)) (or (> (- D.step!9) 0.0) (> inverse!11 (/ 1.0 5.0)) (>= (+ D.step!9 (* (- 5.0) product!14)) 0.0)) (or (> D.step!9 (/ 1.0 2.0)) (> (- inverse!11) 0.0) (>= (+ inverse!11 (* (- 2.0) product!14)) 0.0)) (or (> D.step!9 (/ 1.0 2.0)) (> inverse!11 (/ 1.0 5.0)) (>= (+ (* (- 2.0) D.step!9) (* (- 5.0) inverse!11) (* 10.0 product!14)) (- 1.0))) (or (>= (- D.step!9) 0.0) (>= (- inverse!11) 0.0) (> product!14 0.0)) (or (> (- (let ((a x!10)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!15 0.0) (> (- product!14) 0.0)) (or (> (let ((a x!10)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!14) 0.0) (>= (+ (- product!15) product!14) 0.0)) (or (> (- (let ((a x!10)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!10)) (ite (>= a 0.0) a (- a))) (* (- 10.0) product!15)) 0.0) (> product!14 (/ 1.0 10.0))) (or (> (let ((a x!10)) (ite (>= a 0.0) a (- a))) 1.0) (> product!14 (/ 1.0 10.0)) (>= (+ (- (let ((a x!10)) (ite (>= a 0.0) a (- a)))) (* 10.0 product!15) (* (- 10.0) product!14)) (- 1.0))) (or (> (let ((a (+ ts!12 (- sin_term!13)))) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* 3.0 product!15) (* (- 2.0) product!16)) 0.0) (> (- product!15) 0.0)) (> (+ (* (- 3.0) product!15) (* 2.0 product!16)) 0.0))
; (-2*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n))...
(and (>= (+ D.step!17 (- product!18) (* 2.0 round_nearest!19)) 0.0) (>= (+ D.step!17 product!18 (* (- 2.0) round_nearest!19)) 0.0) (or (> (+ (- D.step!17) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!18) round_nearest!19))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!20) product!21 (- product!22) (* 2.0 product!23)) 0.0) (> (+ (+ ts!24 (- sin_term!25)) (- (let ((a (+ ts!24 (- sin_term!25)))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!20) (- product!21) product!22 (* (- 2.0) product!23)) 0.0))
; (-2*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n))...
(and (>= (+ D.step!26 (- product!27) (* 2.0 round_nearest!28)) 0.0) (>= (+ D.step!26 product!27 (* (- 2.0) round_nearest!28)) 0.0) (or (> (+ (- D.step!26) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!27) round_nearest!28))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!29) product!30 product!31 (* (- 2.0) product!32)) 0.0) (> (+ (- (+ ts!33 (- sin_term!34))) (- (let ((a (+ ts!33 (- sin_term!34)))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!29) (- product!30) (- product!31) (* 2.0 product!32)) 0.0))
; (2*D.step*x^2*inverse((D.step - 1))*inverse((n + 1)) - D.step*x^2*inverse((D.step - 1))) >= 0
(and (>= (- D.step!35) (- (/ 1.0 2.0))) (> D.step!35 0.0) (>= x!36 (- 1.0)) (>= (- x!36) (- 1.0)) (> inverse!37 0.0) (>= inverse!38 (- 2.0)) (>= (- inverse!38) 1.0) (>= (- inverse!37) (- (/ 1.0 2.0))) (or (> (- x!36) 1.0) (>= (+ (* 2.0 x!36) product!39) (- 1.0))) (or (> (- x!36) 1.0) (> x!36 1.0) (>= (- product!39) (- 1.0))) (or (> x!36 1.0) (>= (+ (* (- 2.0) x!36) product!39) (- 1.0))) (>= product!39 0.0) (or (> (- D.step!35) 0.0) (> (- product!39) 0.0) (>= product!40 0.0)) (or (> (- D.step!35) 0.0) (> product!39 1.0) (>= (+ D.step!35 (- product!40)) 0.0)) (or (> D.step!35 (/ 1.0 2.0)) (> (- product!39) 0.0) (>= (+ product!39 (* (- 2.0) product!40)) 0.0)) (or (> D.step!35 (/ 1.0 2.0)) (> product!39 1.0) (>= (+ (* (- 2.0) D.step!35) (- product!39) (* 2.0 product!40)) (- 1.0))) (or (> (- inverse!38) 2.0) (>= (+ product!41 (* 2.0 product!40)) 0.0) (> (- product!40) 0.0)) (or (> inverse!38 (- 1.0)) (> (- product!40) 0.0) (>= (+ (- product!41) (- product!40)) 0.0)) (or (> (- inverse!38) 2.0) (>= (+ inverse!38 (* (- 2.0) product!41) (* (- 4.0) product!40)) (- 2.0)) (> product!40 (/ 1.0 2.0))) (or (> inverse!38 (- 1.0)) (> product!40 (/ 1.0 2.0)) (>= (+ (- inverse!38) (* 2.0 product!41) (* 2.0 product!40)) 1.0)) (or (> inverse!37 (/ 1.0 2.0)) (> product!41 0.0) (>= (+ (* 2.0 product!42) (- product!41)) 0.0)) (> (+ (* (- 2.0) product!42) product!41) 0.0))
; (D.step - D.step*abs(x)) >= 0
(and (>= (- D.step!43) (- (/ 1.0 2.0))) (> D.step!43 0.0) (>= x!44 (- 1.0)) (>= (- x!44) (- 1.0)) (or (> (- D.step!43) 0.0) (> (let ((a x!44)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!43 (- product!45)) 0.0)) (> (+ (- D.step!43) product!45) 0.0))
; (D.step - 2*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*i...
(and (>= (- D.step!46) (- 1.0)) (>= (+ D.step!46 (* (- 2.0) product!47) (* 2.0 round_nearest!48)) 0.0) (>= (+ D.step!46 (* 2.0 product!47) (* (- 2.0) round_nearest!48)) 0.0) (= (+ product!47 (- round_nearest!48) (+ (- product!47) round_nearest!48)) 0.0) (or (> D.step!46 1.0) (> (+ (- D.step!46) (* 2.0 abs!49)) 0.0) (>= (+ D.step!46 (* (- 2.0) abs!49) (- product!50) (* 2.0 product!51)) 0.0)) (> (+ (- D.step!46) (* 2.0 abs!49) product!50 (* (- 2.0) product!51)) 0.0))
; (D.step*abs(x) - 6*D.step*abs(sin_term(x, n))*abs(x)) >= 0
(and (>= (- D.step!52) (- (/ 1.0 2.0))) (> D.step!52 0.0) (>= x!53 (- 1.0)) (>= (- x!53) (- 1.0)) (>= (- (let ((a sin_term!54)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (or (> (- D.step!52) 0.0) (> (- (let ((a x!53)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!55 0.0)) (or (> (- D.step!52) 0.0) (> (let ((a x!53)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!52 (- product!55)) 0.0)) (or (> D.step!52 (/ 1.0 2.0)) (> (- (let ((a x!53)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!53)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!55)) 0.0)) (or (> D.step!52 (/ 1.0 2.0)) (> (let ((a x!53)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) D.step!52) (- (let ((a x!53)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!55)) (- 1.0))) (or (> (let ((a sin_term!54)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)) (> (- product!55) 0.0) (>= (+ product!55 (* (- 6.0) product!56)) 0.0)) (> (+ (- product!55) (* 6.0 product!56)) 0.0))
; (D.step - 2*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))) + 6*D.step*sin_te...
(and (>= (- (let ((a sin_term!57)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= (+ D.step!58 (- product!59) (* 2.0 round_nearest!60)) 0.0) (>= (+ D.step!58 product!59 (* (- 2.0) round_nearest!60)) 0.0) (or (> (- sin_term!57) (/ 1.0 6.0)) (> (+ (- D.step!58) (* 2.0 abs!61)) 0.0) (>= (+ D.step!58 (* (- 2.0) abs!61) (* 6.0 product!62) (* (- 12.0) product!63)) 0.0)) (> (+ (- D.step!58) (* 2.0 abs!61) (* (- 6.0) product!62) (* 12.0 product!63)) 0.0))
; (D.step - 2*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)) - 6*D.step*abs(sin_ter...
(and (>= (- (let ((a sin_term!64)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= (+ D.step!65 product!66 (* (- 2.0) round_nearest!67)) 0.0) (or (> (let ((a sin_term!64)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)) (>= (+ D.step!65 (* (- 2.0) (+ (* (- (/ 1.0 2.0)) product!66) round_nearest!67)) (* (- 6.0) product!68) (* 12.0 product!69)) 0.0) (> (+ (- D.step!65) (* 2.0 (+ (* (- (/ 1.0 2.0)) product!66) round_nearest!67))) 0.0)) (> (+ (- D.step!65) (* 2.0 (+ (* (- (/ 1.0 2.0)) product!66) round_nearest!67)) (* 6.0 product!68) (* (- 12.0) product!69)) 0.0))
; (2*D.step*inverse((D.step - 1))*inverse((n + 1))*abs(x) - D.step*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!70) (- (/ 1.0 2.0))) (> D.step!70 0.0) (>= x!71 (- 1.0)) (>= (- x!71) (- 1.0)) (> inverse!72 0.0) (>= inverse!73 (- 2.0)) (or (> (- D.step!70) 0.0) (>= (+ (* 2.0 D.step!70) product!74) 0.0) (> (- inverse!73) 2.0)) (>= (- inverse!73) 1.0) (or (> (- D.step!70) 0.0) (>= (+ (- D.step!70) (- product!74)) 0.0) (> inverse!73 (- 1.0))) (or (> D.step!70 (/ 1.0 2.0)) (> (- inverse!73) 2.0) (>= (+ (* (- 4.0) D.step!70) inverse!73 (* (- 2.0) product!74)) (- 2.0))) (or (> D.step!70 (/ 1.0 2.0)) (> inverse!73 (- 1.0)) (>= (+ (* 2.0 D.step!70) (- inverse!73) (* 2.0 product!74)) 1.0)) (or (>= (- D.step!70) 0.0) (> (- product!74) 0.0) (>= inverse!73 0.0)) (>= (- inverse!72) (- (/ 1.0 2.0))) (or (> (- (let ((a x!71)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!71)) (ite (>= a 0.0) a (- a))) product!75) 0.0) (> (- product!74) 1.0)) (or (> (let ((a x!71)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!74) 1.0) (>= (+ product!74 (- (let ((a x!71)) (ite (>= a 0.0) a (- a)))) (- product!75)) (- 1.0))) (or (> product!74 0.0) (> (- (let ((a x!71)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- product!75) 0.0)) (or (> product!74 0.0) (> (let ((a x!71)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!74) product!75) 0.0)) (or (> inverse!72 (/ 1.0 2.0)) (>= (+ (* 2.0 product!76) (- product!75)) 0.0) (> product!75 0.0)) (> (+ (* (- 2.0) product!76) product!75) 0.0))
; (-2*D.step*abs((ts - sin_term(x, n))) - 3*D.step^2*inverse((D.step - 1))) >= 0
(and (>= (- D.step!77) (- (/ 1.0 2.0))) (> D.step!77 0.0) (>= (+ (* (- 3.0) product!78) (* (- 2.0) (let ((a (+ (- ts!79) sin_term!80))) (ite (>= a 0.0) a (- a))))) 0.0) (or (> (- D.step!77) 0.0) (> (+ (* 3.0 product!78) (* 2.0 (let ((a (+ ts!79 (- sin_term!80)))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!81) (* (- 3.0) product!82)) 0.0)) (> (+ (* 2.0 product!81) (* 3.0 product!82)) 0.0))
; (D.step*x^2*inverse((D.step - 1)) - D.step*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!83) (- (/ 1.0 2.0))) (> D.step!83 0.0) (>= x!84 (- 1.0)) (>= (- x!84) (- 1.0)) (>= inverse!85 (- 2.0)) (or (> (- D.step!83) 0.0) (>= (+ (* 2.0 D.step!83) product!86) 0.0) (> (- inverse!85) 2.0)) (>= (- inverse!85) 1.0) (or (> (- D.step!83) 0.0) (>= (+ (- D.step!83) (- product!86)) 0.0) (> inverse!85 (- 1.0))) (or (> D.step!83 (/ 1.0 2.0)) (> (- inverse!85) 2.0) (>= (+ (* (- 4.0) D.step!83) inverse!85 (* (- 2.0) product!86)) (- 2.0))) (or (> D.step!83 (/ 1.0 2.0)) (> inverse!85 (- 1.0)) (>= (+ (* 2.0 D.step!83) (- inverse!85) (* 2.0 product!86)) 1.0)) (or (>= (- D.step!83) 0.0) (> (- product!86) 0.0) (>= inverse!85 0.0)) (or (> (- (let ((a x!84)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!84)) (ite (>= a 0.0) a (- a))) product!87) 0.0) (> (- product!86) 1.0)) (or (> (let ((a x!84)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!86) 1.0) (>= (+ product!86 (- (let ((a x!84)) (ite (>= a 0.0) a (- a)))) (- product!87)) (- 1.0))) (or (> product!86 0.0) (> (- (let ((a x!84)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- product!87) 0.0)) (or (> product!86 0.0) (> (let ((a x!84)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!86) product!87) 0.0)) (or (> (let ((a x!84)) (ite (>= a 0.0) a (- a))) 1.0) (> product!87 0.0) (>= (+ product!88 (- product!87)) 0.0)) (> (+ (- product!88) product!87) 0.0))
; (-D.step^2*inverse((D.step - 1))) > 0
(and (>= (- D.step!89) (- (/ 1.0 2.0))) (> D.step!89 0.0) (>= inverse!90 (- 2.0)) (>= (- inverse!90) 1.0) (or (> (- D.step!89) 0.0) (>= product!91 0.0)) (or (> D.step!89 (/ 1.0 2.0)) (> (- D.step!89) 0.0) (>= (+ D.step!89 (* (- 2.0) product!91)) 0.0)) (or (> D.step!89 (/ 1.0 2.0)) (>= (+ (- D.step!89) product!91) (- (/ 1.0 4.0)))) (or (>= (- D.step!89) 0.0) (> product!91 0.0)) (or (> (- inverse!90) 2.0) (>= (+ (* 2.0 product!91) product!92) 0.0) (> (- product!91) 0.0)) (or (> inverse!90 (- 1.0)) (> (- product!91) 0.0) (>= (+ (- product!91) (- product!92)) 0.0)) (or (> (- inverse!90) 2.0) (>= (+ inverse!90 (* (- 8.0) product!91) (* (- 4.0) product!92)) (- 2.0)) (> product!91 (/ 1.0 4.0))) (or (> inverse!90 (- 1.0)) (> product!91 (/ 1.0 4.0)) (>= (+ (- inverse!90) (* 4.0 product!91) (* 4.0 product!92)) 1.0)) (or (>= inverse!90 0.0) (> (- product!92) 0.0) (>= (- product!91) 0.0)) (>= product!92 0.0))
; (-D.step*inverse((D.step - 1)) + D.step*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!93) (- (/ 1.0 2.0))) (> D.step!93 0.0) (>= x!94 (- 1.0)) (>= (- x!94) (- 1.0)) (>= inverse!95 (- 2.0)) (or (> (- D.step!93) 0.0) (>= (+ (* 2.0 D.step!93) product!96) 0.0) (> (- inverse!95) 2.0)) (>= (- inverse!95) 1.0) (or (> (- D.step!93) 0.0) (>= (+ (- D.step!93) (- product!96)) 0.0) (> inverse!95 (- 1.0))) (or (> D.step!93 (/ 1.0 2.0)) (> (- inverse!95) 2.0) (>= (+ (* (- 4.0) D.step!93) inverse!95 (* (- 2.0) product!96)) (- 2.0))) (or (> D.step!93 (/ 1.0 2.0)) (> inverse!95 (- 1.0)) (>= (+ (* 2.0 D.step!93) (- inverse!95) (* 2.0 product!96)) 1.0)) (or (>= (- D.step!93) 0.0) (> (- product!96) 0.0) (>= inverse!95 0.0)) (or (> product!96 0.0) (> (let ((a x!94)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!96) product!97) 0.0)) (> (+ product!96 (- product!97)) 0.0))
; (inverse((D.step - 1)) - D.step*inverse((D.step - 1)) + (D.step - 1)*inverse((D.step - 1))) == 0
(and (= (+ inverse!98 (- product!99) product!100) 0.0) (not (= (+ inverse!98 (- product!99) product!100) 0.0)))
false))
(check-sat)
