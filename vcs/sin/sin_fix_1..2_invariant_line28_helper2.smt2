; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, invariant, sin.spec line 28:
;     invariant abs(ts - sin_term(x, n)) <= drift
; `unsat` means that the invariant holds on entry: abs(ts - sin_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const x!1 Real)
(declare-const D.step!2 Real)
(declare-const round_nearest!3 Real) ; round_nearest((1/2*x), D.step)
(declare-const product!4 Real) ; x^2
(declare-const product!5 Real) ; x^2*(-1/2*x + round_nearest((1/2*x), D.step))
(declare-const product!6 Real) ; D.step*x^2
(declare-const D.step!7 Real)
(declare-const x!8 Real)
(declare-const round_nearest!9 Real) ; round_nearest((1/3*x), D.step)
(declare-const product!10 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const product!11 Real) ; x^2
(declare-const product!12 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))
(declare-const x!13 Real)
(declare-const round_nearest!14 Real) ; round_nearest((1/2*x), D.step)
(declare-const round_nearest!15 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const D.step!16 Real)
(declare-const product!17 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!18 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const x!19 Real)
(declare-const round_nearest!20 Real) ; round_nearest((1/3*x), D.step)
(declare-const product!21 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*(-1/3*x + round_...
(declare-const product!22 Real) ; D.step*(-1/3*x + round_nearest((1/3*x), D.step))
(declare-const product!23 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const product!24 Real) ; x^2
(declare-const product!25 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))
(declare-const x!26 Real)
(declare-const round_nearest!27 Real) ; round_nearest((1/2*x), D.step)
(declare-const round_nearest!28 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const D.step!29 Real)
(declare-const product!30 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!31 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const x!32 Real)
(declare-const round_nearest!33 Real) ; round_nearest((1/3*x), D.step)
(declare-const product!34 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*(-1/3*x + round_...
(declare-const product!35 Real) ; D.step*(-1/3*x + round_nearest((1/3*x), D.step))
(declare-const x!36 Real)
(declare-const D.step!37 Real)
(declare-const round_nearest!38 Real) ; round_nearest((1/2*x), D.step)
(declare-const product!39 Real) ; x^2
(declare-const product!40 Real) ; x^2*(-1/2*x + round_nearest((1/2*x), D.step))
(declare-const product!41 Real) ; D.step*x^2
(declare-const D.step!42 Real)
(declare-const x!43 Real)
(declare-const round_nearest!44 Real) ; round_nearest((1/3*x), D.step)
(declare-const D.step!45 Real)
(declare-const product!46 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!47 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const D.step!48 Real)
(declare-const x!49 Real)
(declare-const round_nearest!50 Real) ; round_nearest((1/2*x), D.step)
(declare-const x!51 Real)
(declare-const D.step!52 Real)
(declare-const round_nearest!53 Real) ; round_nearest((1/3*x), D.step)
(declare-const product!54 Real) ; x^2
(declare-const product!55 Real) ; x^2*abs((-1/3*x + round_nearest((1/3*x), D.step)))
(declare-const product!56 Real) ; D.step*x^2
(declare-const x!57 Real)
(declare-const product!58 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!59 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(define-fun abs!60 () Real (let ((a (+ (- product!58) round_nearest!59))) (ite (>= a 0.0) a (- a))))
(declare-const product!61 Real) ; abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)))*abs(x)
(declare-const product!62 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*abs(x)
(declare-const D.step!63 Real)
(declare-const product!64 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!65 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const product!66 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!67 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const x!68 Real)
(declare-const round_nearest!69 Real) ; round_nearest((1/3*x), D.step)
(define-fun abs!70 () Real (let ((a (+ (* (- (/ 1.0 3.0)) x!68) round_nearest!69))) (ite (>= a 0.0) a (- a))))
(declare-const product!71 Real) ; abs((-1/3*x + round_nearest((1/3*x), D.step)))*abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_...
(declare-const product!72 Real) ; (-1/3*x + round_nearest((1/3*x), D.step))*abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_neare...
(declare-const D.step!73 Real)
(declare-const x!74 Real)
(declare-const round_nearest!75 Real) ; round_nearest((1/2*x), D.step)
(declare-const x!76 Real)
(declare-const round_nearest!77 Real) ; round_nearest((1/3*x), D.step)
(declare-const round_nearest!78 Real) ; round_nearest((1/2*x), D.step)
(declare-const product!79 Real) ; abs((-1/2*x + round_nearest((1/2*x), D.step)))*abs(x)
(define-fun abs!80 () Real (let ((a (+ (* (- (/ 1.0 2.0)) x!76) round_nearest!78))) (ite (>= a 0.0) a (- a))))
(declare-const product!81 Real) ; abs((-1/3*x + round_nearest((1/3*x), D.step)))*abs((-1/2*x + round_nearest((1/2*x), D.step)))*abs(x)
(assert (or
; (-2*x^2*(-1/2*x + round_nearest((1/2*x), D.step)) + D.step*x^2) >= 0
(and (>= x!1 (- 1.0)) (>= (- x!1) (- 1.0)) (>= (+ D.step!2 x!1 (* (- 2.0) round_nearest!3)) 0.0) (or (> (- x!1) 1.0) (>= (+ (* 2.0 x!1) product!4) (- 1.0))) (or (> (- x!1) 1.0) (> x!1 1.0) (>= (- product!4) (- 1.0))) (or (> x!1 1.0) (>= (+ (* (- 2.0) x!1) product!4) (- 1.0))) (>= product!4 0.0) (or (> (- product!4) 0.0) (>= (+ (* (- 2.0) product!5) product!6) 0.0) (> (+ (- D.step!2) (* 2.0 (+ (* (- (/ 1.0 2.0)) x!1) round_nearest!3))) 0.0)) (> (+ (* 2.0 product!5) (- product!6)) 0.0))
; and(((-1/3*x + round_nearest((1/3*x), D.step)) + 1/4) >= 0, (-(-1/3*x + round_nearest((1/3*x), D.step)) + 1/4)...
(and (>= (- D.step!7) (- (/ 1.0 2.0))) (> D.step!7 0.0) (>= (+ (* 3.0 D.step!7) (* (- 2.0) x!8) (* 6.0 round_nearest!9)) 0.0) (>= (+ (* 3.0 D.step!7) (* 2.0 x!8) (* (- 6.0) round_nearest!9)) 0.0) (or (> (- (+ (* (- (/ 1.0 3.0)) x!8) round_nearest!9)) (/ 1.0 4.0)) (> (+ (* (- (/ 1.0 3.0)) x!8) round_nearest!9) (/ 1.0 4.0))))
; (x*round_nearest((1/2*x), D.step) - round_nearest(x*round_nearest((1/2*x), D.step), D.step) + (-x*round_neares...
(and (or (= (+ (* (- 2.0) product!10) product!11 (* 2.0 product!12)) 0.0) (not (= (+ x!13 (* (- 2.0) round_nearest!14) (* 2.0 (+ (* (- (/ 1.0 2.0)) x!13) round_nearest!14))) 0.0))) (not (= (+ product!10 (- round_nearest!15) (+ (- product!10) round_nearest!15)) 0.0)))
; (D.step + 2*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)) + 8*...
(and (>= (+ D.step!16 (* (- 2.0) product!17) (* 2.0 round_nearest!18)) 0.0) (>= (+ (* (- (/ 1.0 3.0)) x!19) round_nearest!20) (- (/ 1.0 4.0))) (>= (- (+ (* (- (/ 1.0 3.0)) x!19) round_nearest!20)) (- (/ 1.0 4.0))) (= (+ product!17 (- round_nearest!18) (+ (- product!17) round_nearest!18)) 0.0) (or (>= (+ D.step!16 (* 2.0 (+ (- product!17) round_nearest!18)) (* 8.0 product!21) (* 4.0 product!22)) 0.0) (> (- (+ (* (- (/ 1.0 3.0)) x!19) round_nearest!20)) (/ 1.0 4.0)) (> (+ (- D.step!16) (* (- 2.0) (+ (- product!17) round_nearest!18))) 0.0)) (> (+ (- D.step!16) (* (- 2.0) (+ (- product!17) round_nearest!18)) (* (- 8.0) product!21) (* (- 4.0) product!22)) 0.0))
; (x*round_nearest((1/2*x), D.step) - round_nearest(x*round_nearest((1/2*x), D.step), D.step) + (-x*round_neares...
(and (or (= (+ (* (- 2.0) product!23) product!24 (* 2.0 product!25)) 0.0) (not (= (+ x!26 (* (- 2.0) round_nearest!27) (* 2.0 (+ (* (- (/ 1.0 2.0)) x!26) round_nearest!27))) 0.0))) (not (= (+ product!23 (- round_nearest!28) (+ (- product!23) round_nearest!28)) 0.0)))
; (D.step - 2*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)) + 8*...
(and (>= (+ D.step!29 (* 2.0 product!30) (* (- 2.0) round_nearest!31)) 0.0) (>= (+ (* (- (/ 1.0 3.0)) x!32) round_nearest!33) (- (/ 1.0 4.0))) (>= (- (+ (* (- (/ 1.0 3.0)) x!32) round_nearest!33)) (- (/ 1.0 4.0))) (= (+ product!30 (- round_nearest!31) (+ (- product!30) round_nearest!31)) 0.0) (or (>= (+ D.step!29 (* (- 2.0) (+ (- product!30) round_nearest!31)) (* 8.0 product!34) (* (- 4.0) product!35)) 0.0) (> (+ (* (- (/ 1.0 3.0)) x!32) round_nearest!33) (/ 1.0 4.0)) (> (+ (- D.step!29) (* 2.0 (+ (- product!30) round_nearest!31))) 0.0)) (> (+ (- D.step!29) (* 2.0 (+ (- product!30) round_nearest!31)) (* (- 8.0) product!34) (* 4.0 product!35)) 0.0))
; (2*x^2*(-1/2*x + round_nearest((1/2*x), D.step)) + D.step*x^2) >= 0
(and (>= x!36 (- 1.0)) (>= (- x!36) (- 1.0)) (>= (+ D.step!37 (- x!36) (* 2.0 round_nearest!38)) 0.0) (or (> (- x!36) 1.0) (>= (+ (* 2.0 x!36) product!39) (- 1.0))) (or (> (- x!36) 1.0) (> x!36 1.0) (>= (- product!39) (- 1.0))) (or (> x!36 1.0) (>= (+ (* (- 2.0) x!36) product!39) (- 1.0))) (>= product!39 0.0) (or (> (- product!39) 0.0) (>= (+ (* 2.0 product!40) product!41) 0.0) (> (+ (- D.step!37) (* (- 2.0) (+ (* (- (/ 1.0 2.0)) x!36) round_nearest!38))) 0.0)) (> (+ (* (- 2.0) product!40) (- product!41)) 0.0))
; (D.step - 2*abs((-1/3*x + round_nearest((1/3*x), D.step)))) >= 0
(and (>= (+ (* 3.0 D.step!42) (* (- 2.0) x!43) (* 6.0 round_nearest!44)) 0.0) (>= (+ (* 3.0 D.step!42) (* 2.0 x!43) (* (- 6.0) round_nearest!44)) 0.0) (> (+ (- D.step!42) (* 2.0 (let ((a (+ (* (- (/ 1.0 3.0)) x!43) round_nearest!44))) (ite (>= a 0.0) a (- a))))) 0.0))
; (D.step - 2*abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)))...
(and (>= (+ D.step!45 (* (- 2.0) product!46) (* 2.0 round_nearest!47)) 0.0) (>= (+ D.step!45 (* 2.0 product!46) (* (- 2.0) round_nearest!47)) 0.0) (= (+ product!46 (- round_nearest!47) (+ (- product!46) round_nearest!47)) 0.0) (> (+ (- D.step!45) (* 2.0 (let ((a (+ (- product!46) round_nearest!47))) (ite (>= a 0.0) a (- a))))) 0.0))
; (D.step - 2*abs((-1/2*x + round_nearest((1/2*x), D.step)))) >= 0
(and (>= (+ D.step!48 (- x!49) (* 2.0 round_nearest!50)) 0.0) (>= (+ D.step!48 x!49 (* (- 2.0) round_nearest!50)) 0.0) (> (+ (- D.step!48) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) x!49) round_nearest!50))) (ite (>= a 0.0) a (- a))))) 0.0))
; (-2*x^2*abs((-1/3*x + round_nearest((1/3*x), D.step))) + D.step*x^2) >= 0
(and (>= x!51 (- 1.0)) (>= (- x!51) (- 1.0)) (>= (+ (* 3.0 D.step!52) (* (- 2.0) x!51) (* 6.0 round_nearest!53)) 0.0) (>= (+ (* 3.0 D.step!52) (* 2.0 x!51) (* (- 6.0) round_nearest!53)) 0.0) (or (> (- x!51) 1.0) (>= (+ (* 2.0 x!51) product!54) (- 1.0))) (or (> (- x!51) 1.0) (> x!51 1.0) (>= (- product!54) (- 1.0))) (or (> x!51 1.0) (>= (+ (* (- 2.0) x!51) product!54) (- 1.0))) (>= product!54 0.0) (or (> (- product!54) 0.0) (>= (+ (* (- 2.0) product!55) product!56) 0.0) (> (+ (- D.step!52) (* 2.0 (let ((a (+ (* (- (/ 1.0 3.0)) x!51) round_nearest!53))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!55) (- product!56)) 0.0))
; (-(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)) + abs((-x*roun...
(and (>= x!57 (- 1.0)) (>= (- x!57) (- 1.0)) (or (>= (+ (- (+ (- product!58) round_nearest!59)) abs!60 (- product!61) product!62) 0.0) (> (+ (+ (- product!58) round_nearest!59) (- abs!60)) 0.0) (> (let ((a x!57)) (ite (>= a 0.0) a (- a))) 1.0)) (> (+ (+ (- product!58) round_nearest!59) (- abs!60) product!61 (- product!62)) 0.0))
; and(((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)) + 1/4) >= 0...
(and (>= (- D.step!63) (- (/ 1.0 2.0))) (> D.step!63 0.0) (>= (+ D.step!63 (* (- 2.0) product!64) (* 2.0 round_nearest!65)) 0.0) (>= (+ D.step!63 (* 2.0 product!64) (* (- 2.0) round_nearest!65)) 0.0) (or (> (+ (- product!64) round_nearest!65) (/ 1.0 4.0)) (> (- (+ (- product!64) round_nearest!65)) (/ 1.0 4.0))))
; (-(-1/3*x + round_nearest((1/3*x), D.step)) + abs((-1/3*x + round_nearest((1/3*x), D.step))) - 4*abs((-1/3*x +...
(and (>= (+ (- product!66) round_nearest!67) (- (/ 1.0 4.0))) (>= (- (+ (- product!66) round_nearest!67)) (- (/ 1.0 4.0))) (or (>= (+ (- (+ (* (- (/ 1.0 3.0)) x!68) round_nearest!69)) abs!70 (* (- 4.0) product!71) (* 4.0 product!72)) 0.0) (> (+ (+ (* (- (/ 1.0 3.0)) x!68) round_nearest!69) (- abs!70)) 0.0) (> (let ((a (+ (- product!66) round_nearest!67))) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (> (+ (+ (* (- (/ 1.0 3.0)) x!68) round_nearest!69) (- abs!70) (* 4.0 product!71) (* (- 4.0) product!72)) 0.0))
; and(((-1/2*x + round_nearest((1/2*x), D.step)) + 1/4) >= 0, (-(-1/2*x + round_nearest((1/2*x), D.step)) + 1/4)...
(and (>= (- D.step!73) (- (/ 1.0 2.0))) (> D.step!73 0.0) (>= (+ D.step!73 (- x!74) (* 2.0 round_nearest!75)) 0.0) (>= (+ D.step!73 x!74 (* (- 2.0) round_nearest!75)) 0.0) (or (> (- (+ (* (- (/ 1.0 2.0)) x!74) round_nearest!75)) (/ 1.0 4.0)) (> (+ (* (- (/ 1.0 2.0)) x!74) round_nearest!75) (/ 1.0 4.0))))
; (-4*abs((-1/3*x + round_nearest((1/3*x), D.step)))*abs((-1/2*x + round_nearest((1/2*x), D.step)))*abs(x) + abs...
(and (>= x!76 (- 1.0)) (>= (- x!76) (- 1.0)) (>= (+ (* (- (/ 1.0 3.0)) x!76) round_nearest!77) (- (/ 1.0 4.0))) (>= (- (+ (* (- (/ 1.0 3.0)) x!76) round_nearest!77)) (- (/ 1.0 4.0))) (>= (+ (* (- (/ 1.0 2.0)) x!76) round_nearest!78) (- (/ 1.0 4.0))) (>= (- (+ (* (- (/ 1.0 2.0)) x!76) round_nearest!78)) (- (/ 1.0 4.0))) (or (>= product!79 0.0) (> (- abs!80) 0.0) (> (- (let ((a x!76)) (ite (>= a 0.0) a (- a)))) 0.0)) (or (> (let ((a x!76)) (ite (>= a 0.0) a (- a))) 1.0) (> (- abs!80) 0.0) (>= (+ abs!80 (- product!79)) 0.0)) (or (> (- (let ((a x!76)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!76)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!79)) 0.0) (> abs!80 (/ 1.0 4.0))) (or (> (let ((a x!76)) (ite (>= a 0.0) a (- a))) 1.0) (> abs!80 (/ 1.0 4.0)) (>= (+ (* (- 4.0) abs!80) (- (let ((a x!76)) (ite (>= a 0.0) a (- a)))) (* 4.0 product!79)) (- 1.0))) (or (>= (+ (* (- 4.0) product!81) product!79) 0.0) (> (- product!79) 0.0) (> (let ((a (+ (* (- (/ 1.0 3.0)) x!76) round_nearest!77))) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (> (+ (* 4.0 product!81) (- product!79)) 0.0))
false))
(check-sat)
