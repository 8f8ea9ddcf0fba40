; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, invariant, sin.spec line 28:
;     invariant abs(ts - sin_term(x, n)) <= drift
; `unsat` means that the invariant holds on entry: abs(ts - sin_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const x!2 Real)
(declare-const product!3 Real) ; D.step*abs(x)
(declare-const product!4 Real) ; D.step*x^2
(declare-const product!5 Real) ; abs((-1/3*x + round_nearest((1/3*x), D.step)))*abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_...
(declare-const product!6 Real) ; (-1/3*x + round_nearest((1/3*x), D.step))*abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_neare...
(declare-const D.step!7 Real)
(declare-const product!8 Real) ; D.step^2
(declare-const D.step!9 Real)
(declare-const x!10 Real)
(declare-const product!11 Real) ; D.step*abs(x)
(declare-const D.step!12 Real)
(declare-const product!13 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!14 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const product!15 Real) ; x*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))
(declare-const product!16 Real) ; D.step*x
(declare-const product!17 Real) ; D.step*abs(x)
(declare-const product!18 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*abs(x)
(declare-const x!19 Real)
(declare-const x!20 Real)
(declare-const D.step!21 Real)
(declare-const product!22 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!23 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const product!24 Real) ; D.step*abs(x)
(declare-const product!25 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*abs(x)
(declare-const x!26 Real)
(declare-const D.step!27 Real)
(declare-const product!28 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!29 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const product!30 Real) ; D.step*abs(x)
(declare-const product!31 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*abs(x)
(declare-const D.step!32 Real)
(declare-const product!33 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!34 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const product!35 Real) ; x*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))
(declare-const product!36 Real) ; D.step*x
(declare-const product!37 Real) ; D.step*abs(x)
(declare-const product!38 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*abs(x)
(declare-const x!39 Real)
(declare-const product!40 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!41 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const x!42 Real)
(declare-const round_nearest!43 Real) ; round_nearest((1/3*x), D.step)
(declare-const product!44 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*(-1/3*x + round_...
(define-fun abs!45 () Real (let ((a (+ (* (- (/ 1.0 3.0)) x!42) round_nearest!43))) (ite (>= a 0.0) a (- a))))
(declare-const product!46 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*abs((-1/3*x + ro...
(declare-const D.step!47 Real)
(declare-const product!48 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!49 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const x!50 Real)
(declare-const round_nearest!51 Real) ; round_nearest((1/3*x), D.step)
(declare-const product!52 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*(-1/3*x + round_...
(declare-const product!53 Real) ; D.step*(-1/3*x + round_nearest((1/3*x), D.step))
(declare-const product!54 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*abs((-1/3*x + ro...
(declare-const product!55 Real) ; D.step*abs((-1/3*x + round_nearest((1/3*x), D.step)))
(declare-const D.step!56 Real)
(declare-const x!57 Real)
(declare-const round_nearest!58 Real) ; round_nearest((1/3*x), D.step)
(define-fun abs!59 () Real (let ((a (+ (* (- (/ 1.0 3.0)) x!57) round_nearest!58))) (ite (>= a 0.0) a (- a))))
(declare-const product!60 Real) ; D.step*abs((-1/3*x + round_nearest((1/3*x), D.step)))
(declare-const D.step!61 Real)
(declare-const product!62 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!63 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const x!64 Real)
(declare-const round_nearest!65 Real) ; round_nearest((1/3*x), D.step)
(define-fun abs!66 () Real (let ((a (+ (- product!62) round_nearest!63))) (ite (>= a 0.0) a (- a))))
(declare-const product!67 Real) ; D.step*(-1/3*x + round_nearest((1/3*x), D.step))
(declare-const product!68 Real) ; (-1/3*x + round_nearest((1/3*x), D.step))*abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_neare...
(declare-const x!69 Real)
(declare-const round_nearest!70 Real) ; round_nearest((1/3*x), D.step)
(declare-const product!71 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!72 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const product!73 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*(-1/3*x + round_...
(define-fun abs!74 () Real (let ((a (+ (- product!71) round_nearest!72))) (ite (>= a 0.0) a (- a))))
(declare-const product!75 Real) ; (-1/3*x + round_nearest((1/3*x), D.step))*abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_neare...
(declare-const D.step!76 Real)
(declare-const product!77 Real) ; D.step^2
(declare-const D.step!78 Real)
(declare-const x!79 Real)
(declare-const round_nearest!80 Real) ; round_nearest((1/2*x), D.step)
(declare-const product!81 Real) ; D.step*x
(declare-const product!82 Real) ; x*abs((-1/2*x + round_nearest((1/2*x), D.step)))
(declare-const product!83 Real) ; abs((-1/2*x + round_nearest((1/2*x), D.step)))*abs(x)
(declare-const product!84 Real) ; D.step*abs(x)
(declare-const D.step!85 Real)
(declare-const x!86 Real)
(declare-const round_nearest!87 Real) ; round_nearest((1/2*x), D.step)
(declare-const product!88 Real) ; D.step*x
(declare-const product!89 Real) ; x*abs((-1/2*x + round_nearest((1/2*x), D.step)))
(declare-const product!90 Real) ; abs((-1/2*x + round_nearest((1/2*x), D.step)))*abs(x)
(declare-const product!91 Real) ; D.step*abs(x)
(assert (or
; (-D.step*x^2 + D.step*abs(x)) >= 0
(and (>= (- D.step!1) (- (/ 1.0 2.0))) (> D.step!1 0.0) (>= x!2 (- 1.0)) (>= (- x!2) (- 1.0)) (or (> (- D.step!1) 0.0) (> (- (let ((a x!2)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!3 0.0)) (or (> (- D.step!1) 0.0) (> (let ((a x!2)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!1 (- product!3)) 0.0)) (or (> D.step!1 (/ 1.0 2.0)) (> (- (let ((a x!2)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!2)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!3)) 0.0)) (or (> D.step!1 (/ 1.0 2.0)) (> (let ((a x!2)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) D.step!1) (- (let ((a x!2)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!3)) (- 1.0))) (or (> (let ((a x!2)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!4) product!3) 0.0) (> (- product!3) 0.0)) (> (+ product!4 (- product!3)) 0.0))
; (abs((-1/3*x + round_nearest((1/3*x), D.step)))*abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round...
(and (>= (+ product!5 product!6) 0.0) (>= (+ product!5 (- product!6)) 0.0) (> (+ (- product!5) (- product!6)) 0.0))
; (D.step - 2*D.step^2) >= 0
(and (>= (- D.step!7) (- (/ 1.0 2.0))) (> D.step!7 0.0) (or (> D.step!7 (/ 1.0 2.0)) (> (- D.step!7) 0.0) (>= (+ D.step!7 (* (- 2.0) product!8)) 0.0)) (> (+ (- D.step!7) (* 2.0 product!8)) 0.0))
; (D.step - D.step*abs(x)) >= 0
(and (>= (- D.step!9) (- (/ 1.0 2.0))) (> D.step!9 0.0) (>= x!10 (- 1.0)) (>= (- x!10) (- 1.0)) (or (> (- D.step!9) 0.0) (> (let ((a x!10)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!9 (- product!11)) 0.0)) (> (+ (- D.step!9) product!11) 0.0))
; (-2*x*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)) + D.step*x...
(and (>= (+ D.step!12 (* 2.0 product!13) (* (- 2.0) round_nearest!14)) 0.0) (= (+ product!13 (- round_nearest!14) (+ (- product!13) round_nearest!14)) 0.0) (or (> (+ (- D.step!12) (* 2.0 (+ (- product!13) round_nearest!14))) 0.0) (>= (+ (* (- 2.0) product!15) product!16 product!17 (* (- 2.0) product!18)) 0.0) (> (+ (- x!19) (- (let ((a x!19)) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!15) (- product!16) (- product!17) (* 2.0 product!18)) 0.0))
; (D.step + 2*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)) - D....
(and (>= x!20 (- 1.0)) (>= (- x!20) (- 1.0)) (>= (+ D.step!21 (* (- 2.0) product!22) (* 2.0 round_nearest!23)) 0.0) (= (+ product!22 (- round_nearest!23) (+ (- product!22) round_nearest!23)) 0.0) (or (> (+ (- D.step!21) (* (- 2.0) (+ (- product!22) round_nearest!23))) 0.0) (> (let ((a x!20)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!21 (* 2.0 (+ (- product!22) round_nearest!23)) (- product!24) (* (- 2.0) product!25)) 0.0)) (> (+ (- D.step!21) (* (- 2.0) (+ (- product!22) round_nearest!23)) product!24 (* 2.0 product!25)) 0.0))
; (D.step - 2*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)) - D....
(and (>= x!26 (- 1.0)) (>= (- x!26) (- 1.0)) (>= (+ D.step!27 (* 2.0 product!28) (* (- 2.0) round_nearest!29)) 0.0) (= (+ product!28 (- round_nearest!29) (+ (- product!28) round_nearest!29)) 0.0) (or (> (+ (- D.step!27) (* 2.0 (+ (- product!28) round_nearest!29))) 0.0) (> (let ((a x!26)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!27 (* (- 2.0) (+ (- product!28) round_nearest!29)) (- product!30) (* 2.0 product!31)) 0.0)) (> (+ (- D.step!27) (* 2.0 (+ (- product!28) round_nearest!29)) product!30 (* (- 2.0) product!31)) 0.0))
; (-2*x*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)) - D.step*x...
(and (>= (+ D.step!32 (* (- 2.0) product!33) (* 2.0 round_nearest!34)) 0.0) (= (+ product!33 (- round_nearest!34) (+ (- product!33) round_nearest!34)) 0.0) (or (> (+ (- D.step!32) (* (- 2.0) (+ (- product!33) round_nearest!34))) 0.0) (>= (+ (* (- 2.0) product!35) (- product!36) product!37 (* 2.0 product!38)) 0.0) (> (+ x!39 (- (let ((a x!39)) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!35) product!36 (- product!37) (* (- 2.0) product!38)) 0.0))
; ((-1/3*x + round_nearest((1/3*x), D.step)) - 4*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_near...
(and (>= (+ (- product!40) round_nearest!41) (- (/ 1.0 4.0))) (>= (- (+ (- product!40) round_nearest!41)) (- (/ 1.0 4.0))) (or (>= (+ (+ (* (- (/ 1.0 3.0)) x!42) round_nearest!43) (* (- 4.0) product!44) abs!45 (* (- 4.0) product!46)) 0.0) (> (+ (- product!40) round_nearest!41) (/ 1.0 4.0)) (> (+ (- (+ (* (- (/ 1.0 3.0)) x!42) round_nearest!43)) (- abs!45)) 0.0)) (> (+ (- (+ (* (- (/ 1.0 3.0)) x!42) round_nearest!43)) (* 4.0 product!44) (- abs!45) (* 4.0 product!46)) 0.0))
; (-2*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*(-1/3*x + ro...
(and (>= (+ D.step!47 (* (- 2.0) product!48) (* 2.0 round_nearest!49)) 0.0) (= (+ product!48 (- round_nearest!49) (+ (- product!48) round_nearest!49)) 0.0) (or (> (+ (- D.step!47) (* (- 2.0) (+ (- product!48) round_nearest!49))) 0.0) (> (+ (+ (* (- (/ 1.0 3.0)) x!50) round_nearest!51) (- (let ((a (+ (* (- (/ 1.0 3.0)) x!50) round_nearest!51))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!52) (- product!53) (* 2.0 product!54) product!55) 0.0)) (> (+ (* 2.0 product!52) product!53 (* (- 2.0) product!54) (- product!55)) 0.0))
; (abs((-1/3*x + round_nearest((1/3*x), D.step))) - D.step*abs((-1/3*x + round_nearest((1/3*x), D.step)))) >= 0
(and (>= (- D.step!56) (- 1.0)) (>= (+ (* (- (/ 1.0 3.0)) x!57) round_nearest!58) (- (/ 1.0 4.0))) (>= (- (+ (* (- (/ 1.0 3.0)) x!57) round_nearest!58)) (- (/ 1.0 4.0))) (or (> D.step!56 1.0) (>= (+ abs!59 (- product!60)) 0.0) (> (- abs!59) 0.0)) (> (+ (- abs!59) product!60) 0.0))
; (D.step - 2*abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)))...
(and (>= (+ D.step!61 (* (- 2.0) product!62) (* 2.0 round_nearest!63)) 0.0) (>= (+ D.step!61 (* 2.0 product!62) (* (- 2.0) round_nearest!63)) 0.0) (>= (+ (* (- (/ 1.0 3.0)) x!64) round_nearest!65) (- (/ 1.0 4.0))) (>= (- (+ (* (- (/ 1.0 3.0)) x!64) round_nearest!65)) (- (/ 1.0 4.0))) (= (+ product!62 (- round_nearest!63) (+ (- product!62) round_nearest!63)) 0.0) (or (> (- (+ (* (- (/ 1.0 3.0)) x!64) round_nearest!65)) (/ 1.0 4.0)) (>= (+ D.step!61 (* (- 2.0) abs!66) (* 4.0 product!67) (* (- 8.0) product!68)) 0.0) (> (+ (- D.step!61) (* 2.0 abs!66)) 0.0)) (> (+ (- D.step!61) (* 2.0 abs!66) (* (- 4.0) product!67) (* 8.0 product!68)) 0.0))
; ((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)) - 4*(-x*round_n...
(and (>= (+ (* (- (/ 1.0 3.0)) x!69) round_nearest!70) (- (/ 1.0 4.0))) (>= (- (+ (* (- (/ 1.0 3.0)) x!69) round_nearest!70)) (- (/ 1.0 4.0))) (or (> (+ (* (- (/ 1.0 3.0)) x!69) round_nearest!70) (/ 1.0 4.0)) (>= (+ (+ (- product!71) round_nearest!72) (* (- 4.0) product!73) abs!74 (* (- 4.0) product!75)) 0.0) (> (+ (- (+ (- product!71) round_nearest!72)) (- abs!74)) 0.0)) (> (+ (- (+ (- product!71) round_nearest!72)) (* 4.0 product!73) (- abs!74) (* 4.0 product!75)) 0.0))
; D.step^2 > 0
(and (>= (- D.step!76) (- (/ 1.0 2.0))) (> D.step!76 0.0) (or (> D.step!76 (/ 1.0 2.0)) (> (- D.step!76) 0.0) (>= (+ D.step!76 (* (- 2.0) product!77)) 0.0)) (or (> (- D.step!76) 0.0) (>= product!77 0.0)) (or (> D.step!76 (/ 1.0 2.0)) (>= (+ (- D.step!76) product!77) (- (/ 1.0 4.0)))) (or (>= (- D.step!76) 0.0) (> product!77 0.0)) (>= (- product!77) 0.0))
; (-D.step*x + 2*x*abs((-1/2*x + round_nearest((1/2*x), D.step))) - 2*abs((-1/2*x + round_nearest((1/2*x), D.ste...
(and (>= (+ D.step!78 (- x!79) (* 2.0 round_nearest!80)) 0.0) (>= (+ D.step!78 x!79 (* (- 2.0) round_nearest!80)) 0.0) (or (> (+ x!79 (- (let ((a x!79)) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (- product!81) (* 2.0 product!82) (* (- 2.0) product!83) product!84) 0.0) (> (+ (- D.step!78) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) x!79) round_nearest!80))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ product!81 (* (- 2.0) product!82) (* 2.0 product!83) (- product!84)) 0.0))
; (D.step*x - 2*x*abs((-1/2*x + round_nearest((1/2*x), D.step))) - 2*abs((-1/2*x + round_nearest((1/2*x), D.step...
(and (>= (+ D.step!85 (- x!86) (* 2.0 round_nearest!87)) 0.0) (>= (+ D.step!85 x!86 (* (- 2.0) round_nearest!87)) 0.0) (or (> (+ (- x!86) (- (let ((a x!86)) (ite (>= a 0.0) a (- a))))) 0.0) (> (+ (- D.step!85) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) x!86) round_nearest!87))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ product!88 (* (- 2.0) product!89) (* (- 2.0) product!90) product!91) 0.0)) (> (+ (- product!88) (* 2.0 product!89) (* 2.0 product!90) (- product!91)) 0.0))
false))
(check-sat)
