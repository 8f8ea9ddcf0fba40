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
(declare-const part!19 Real)
(declare-const product!20 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*part
(declare-const product!21 Real) ; D.step*part
(declare-const product!22 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const product!23 Real) ; x^2
(declare-const product!24 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))
(declare-const x!25 Real)
(declare-const round_nearest!26 Real) ; round_nearest((1/2*x), D.step)
(declare-const round_nearest!27 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const D.step!28 Real)
(declare-const product!29 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!30 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const part!31 Real)
(declare-const product!32 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*part
(declare-const product!33 Real) ; D.step*part
(declare-const x!34 Real)
(declare-const D.step!35 Real)
(declare-const round_nearest!36 Real) ; round_nearest((1/2*x), D.step)
(declare-const product!37 Real) ; x^2
(declare-const product!38 Real) ; x^2*(-1/2*x + round_nearest((1/2*x), D.step))
(declare-const product!39 Real) ; D.step*x^2
(declare-const D.step!40 Real)
(declare-const x!41 Real)
(declare-const round_nearest!42 Real) ; round_nearest((1/3*x), D.step)
(declare-const D.step!43 Real)
(declare-const product!44 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!45 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const D.step!46 Real)
(declare-const x!47 Real)
(declare-const round_nearest!48 Real) ; round_nearest((1/2*x), D.step)
(declare-const x!49 Real)
(declare-const D.step!50 Real)
(declare-const round_nearest!51 Real) ; round_nearest((1/3*x), D.step)
(declare-const product!52 Real) ; x^2
(declare-const product!53 Real) ; x^2*abs((-1/3*x + round_nearest((1/3*x), D.step)))
(declare-const product!54 Real) ; D.step*x^2
(declare-const x!55 Real)
(declare-const product!56 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!57 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(define-fun abs!58 () Real (let ((a (+ (- product!56) round_nearest!57))) (ite (>= a 0.0) a (- a))))
(declare-const product!59 Real) ; abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)))*abs(x)
(declare-const product!60 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*abs(x)
(declare-const D.step!61 Real)
(declare-const product!62 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!63 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const part!64 Real)
(declare-const x!65 Real)
(declare-const round_nearest!66 Real) ; round_nearest((1/3*x), D.step)
(define-fun abs!67 () Real (let ((a (+ (* (- (/ 1.0 3.0)) x!65) round_nearest!66))) (ite (>= a 0.0) a (- a))))
(declare-const product!68 Real) ; abs((-1/3*x + round_nearest((1/3*x), D.step)))*abs(part)
(declare-const product!69 Real) ; (-1/3*x + round_nearest((1/3*x), D.step))*abs(part)
(declare-const D.step!70 Real)
(declare-const x!71 Real)
(declare-const round_nearest!72 Real) ; round_nearest((1/2*x), D.step)
(declare-const x!73 Real)
(declare-const part!74 Real)
(declare-const part!75 Real)
(declare-const product!76 Real) ; abs(x)*abs(part)
(declare-const product!77 Real) ; abs(x)*abs(part)*abs(part)
(assert (or
; (-2*x^2*(-1/2*x + round_nearest((1/2*x), D.step)) + D.step*x^2) >= 0
(and (>= x!1 (- 1.0)) (>= (- x!1) (- 1.0)) (>= (+ D.step!2 x!1 (* (- 2.0) round_nearest!3)) 0.0) (or (> (- x!1) 1.0) (>= (+ (* 2.0 x!1) product!4) (- 1.0))) (or (> (- x!1) 1.0) (> x!1 1.0) (>= (- product!4) (- 1.0))) (or (> x!1 1.0) (>= (+ (* (- 2.0) x!1) product!4) (- 1.0))) (>= product!4 0.0) (or (> (- product!4) 0.0) (>= (+ (* (- 2.0) product!5) product!6) 0.0) (> (+ (- D.step!2) (* 2.0 (+ (* (- (/ 1.0 2.0)) x!1) round_nearest!3))) 0.0)) (> (+ (* 2.0 product!5) (- product!6)) 0.0))
; and(((-1/3*x + round_nearest((1/3*x), D.step)) + 1/4) >= 0, (-(-1/3*x + round_nearest((1/3*x), D.step)) + 1/4)...
(and (>= (- D.step!7) (- (/ 1.0 2.0))) (> D.step!7 0.0) (>= (+ (* 3.0 D.step!7) (* (- 2.0) x!8) (* 6.0 round_nearest!9)) 0.0) (>= (+ (* 3.0 D.step!7) (* 2.0 x!8) (* (- 6.0) round_nearest!9)) 0.0) (or (> (- (+ (* (- (/ 1.0 3.0)) x!8) round_nearest!9)) (/ 1.0 4.0)) (> (+ (* (- (/ 1.0 3.0)) x!8) round_nearest!9) (/ 1.0 4.0))))
; (x*round_nearest((1/2*x), D.step) - round_nearest(x*round_nearest((1/2*x), D.step), D.step) + (-x*round_neares...
(and (or (= (+ (* (- 2.0) product!10) product!11 (* 2.0 product!12)) 0.0) (not (= (+ x!13 (* (- 2.0) round_nearest!14) (* 2.0 (+ (* (- (/ 1.0 2.0)) x!13) round_nearest!14))) 0.0))) (not (= (+ product!10 (- round_nearest!15) (+ (- product!10) round_nearest!15)) 0.0)))
; (D.step + 2*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)) + 8*...
(and (>= (+ D.step!16 (* (- 2.0) product!17) (* 2.0 round_nearest!18)) 0.0) (= (+ product!17 (- round_nearest!18) (+ (- product!17) round_nearest!18)) 0.0) (>= part!19 (- (/ 1.0 4.0))) (>= (- part!19) (- (/ 1.0 4.0))) (or (> (+ (- D.step!16) (* (- 2.0) (+ (- product!17) round_nearest!18))) 0.0) (>= (+ D.step!16 (* 2.0 (+ (- product!17) round_nearest!18)) (* 8.0 product!20) (* 4.0 product!21)) 0.0) (> (- part!19) (/ 1.0 4.0))) (> (+ (- D.step!16) (* (- 2.0) (+ (- product!17) round_nearest!18)) (* (- 8.0) product!20) (* (- 4.0) product!21)) 0.0))
; (x*round_nearest((1/2*x), D.step) - round_nearest(x*round_nearest((1/2*x), D.step), D.step) + (-x*round_neares...
(and (or (= (+ (* (- 2.0) product!22) product!23 (* 2.0 product!24)) 0.0) (not (= (+ x!25 (* (- 2.0) round_nearest!26) (* 2.0 (+ (* (- (/ 1.0 2.0)) x!25) round_nearest!26))) 0.0))) (not (= (+ product!22 (- round_nearest!27) (+ (- product!22) round_nearest!27)) 0.0)))
; (D.step - 2*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)) + 8*...
(and (>= (+ D.step!28 (* 2.0 product!29) (* (- 2.0) round_nearest!30)) 0.0) (= (+ product!29 (- round_nearest!30) (+ (- product!29) round_nearest!30)) 0.0) (>= part!31 (- (/ 1.0 4.0))) (>= (- part!31) (- (/ 1.0 4.0))) (or (> (+ (- D.step!28) (* 2.0 (+ (- product!29) round_nearest!30))) 0.0) (>= (+ D.step!28 (* (- 2.0) (+ (- product!29) round_nearest!30)) (* 8.0 product!32) (* (- 4.0) product!33)) 0.0) (> part!31 (/ 1.0 4.0))) (> (+ (- D.step!28) (* 2.0 (+ (- product!29) round_nearest!30)) (* (- 8.0) product!32) (* 4.0 product!33)) 0.0))
; (2*x^2*(-1/2*x + round_nearest((1/2*x), D.step)) + D.step*x^2) >= 0
(and (>= x!34 (- 1.0)) (>= (- x!34) (- 1.0)) (>= (+ D.step!35 (- x!34) (* 2.0 round_nearest!36)) 0.0) (or (> (- x!34) 1.0) (>= (+ (* 2.0 x!34) product!37) (- 1.0))) (or (> (- x!34) 1.0) (> x!34 1.0) (>= (- product!37) (- 1.0))) (or (> x!34 1.0) (>= (+ (* (- 2.0) x!34) product!37) (- 1.0))) (>= product!37 0.0) (or (> (- product!37) 0.0) (>= (+ (* 2.0 product!38) product!39) 0.0) (> (+ (- D.step!35) (* (- 2.0) (+ (* (- (/ 1.0 2.0)) x!34) round_nearest!36))) 0.0)) (> (+ (* (- 2.0) product!38) (- product!39)) 0.0))
; (D.step - 2*abs((-1/3*x + round_nearest((1/3*x), D.step)))) >= 0
(and (>= (+ (* 3.0 D.step!40) (* (- 2.0) x!41) (* 6.0 round_nearest!42)) 0.0) (>= (+ (* 3.0 D.step!40) (* 2.0 x!41) (* (- 6.0) round_nearest!42)) 0.0) (> (+ (- D.step!40) (* 2.0 (let ((a (+ (* (- (/ 1.0 3.0)) x!41) round_nearest!42))) (ite (>= a 0.0) a (- a))))) 0.0))
; (D.step - 2*abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)))...
(and (>= (+ D.step!43 (* (- 2.0) product!44) (* 2.0 round_nearest!45)) 0.0) (>= (+ D.step!43 (* 2.0 product!44) (* (- 2.0) round_nearest!45)) 0.0) (= (+ product!44 (- round_nearest!45) (+ (- product!44) round_nearest!45)) 0.0) (> (+ (- D.step!43) (* 2.0 (let ((a (+ (- product!44) round_nearest!45))) (ite (>= a 0.0) a (- a))))) 0.0))
; (D.step - 2*abs((-1/2*x + round_nearest((1/2*x), D.step)))) >= 0
(and (>= (+ D.step!46 (- x!47) (* 2.0 round_nearest!48)) 0.0) (>= (+ D.step!46 x!47 (* (- 2.0) round_nearest!48)) 0.0) (> (+ (- D.step!46) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) x!47) round_nearest!48))) (ite (>= a 0.0) a (- a))))) 0.0))
; (-2*x^2*abs((-1/3*x + round_nearest((1/3*x), D.step))) + D.step*x^2) >= 0
(and (>= x!49 (- 1.0)) (>= (- x!49) (- 1.0)) (>= (+ (* 3.0 D.step!50) (* (- 2.0) x!49) (* 6.0 round_nearest!51)) 0.0) (>= (+ (* 3.0 D.step!50) (* 2.0 x!49) (* (- 6.0) round_nearest!51)) 0.0) (or (> (- x!49) 1.0) (>= (+ (* 2.0 x!49) product!52) (- 1.0))) (or (> (- x!49) 1.0) (> x!49 1.0) (>= (- product!52) (- 1.0))) (or (> x!49 1.0) (>= (+ (* (- 2.0) x!49) product!52) (- 1.0))) (>= product!52 0.0) (or (> (- product!52) 0.0) (>= (+ (* (- 2.0) product!53) product!54) 0.0) (> (+ (- D.step!50) (* 2.0 (let ((a (+ (* (- (/ 1.0 3.0)) x!49) round_nearest!51))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!53) (- product!54)) 0.0))
; (-(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)) + abs((-x*roun...
(and (>= x!55 (- 1.0)) (>= (- x!55) (- 1.0)) (or (>= (+ (- (+ (- product!56) round_nearest!57)) abs!58 (- product!59) product!60) 0.0) (> (+ (+ (- product!56) round_nearest!57) (- abs!58)) 0.0) (> (let ((a x!55)) (ite (>= a 0.0) a (- a))) 1.0)) (> (+ (+ (- product!56) round_nearest!57) (- abs!58) product!59 (- product!60)) 0.0))
; and(((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)) + 1/4) >= 0...
(and (>= (- D.step!61) (- (/ 1.0 2.0))) (> D.step!61 0.0) (>= (+ D.step!61 (* (- 2.0) product!62) (* 2.0 round_nearest!63)) 0.0) (>= (+ D.step!61 (* 2.0 product!62) (* (- 2.0) round_nearest!63)) 0.0) (or (> (+ (- product!62) round_nearest!63) (/ 1.0 4.0)) (> (- (+ (- product!62) round_nearest!63)) (/ 1.0 4.0))))
; (-(-1/3*x + round_nearest((1/3*x), D.step)) + abs((-1/3*x + round_nearest((1/3*x), D.step))) - 4*abs((-1/3*x +...
(and (>= part!64 (- (/ 1.0 4.0))) (>= (- part!64) (- (/ 1.0 4.0))) (or (> (+ (+ (* (- (/ 1.0 3.0)) x!65) round_nearest!66) (- abs!67)) 0.0) (>= (+ (- (+ (* (- (/ 1.0 3.0)) x!65) round_nearest!66)) abs!67 (* (- 4.0) product!68) (* 4.0 product!69)) 0.0) (> (let ((a part!64)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (> (+ (+ (* (- (/ 1.0 3.0)) x!65) round_nearest!66) (- abs!67) (* 4.0 product!68) (* (- 4.0) product!69)) 0.0))
; and(((-1/2*x + round_nearest((1/2*x), D.step)) + 1/4) >= 0, (-(-1/2*x + round_nearest((1/2*x), D.step)) + 1/4)...
(and (>= (- D.step!70) (- (/ 1.0 2.0))) (> D.step!70 0.0) (>= (+ D.step!70 (- x!71) (* 2.0 round_nearest!72)) 0.0) (>= (+ D.step!70 x!71 (* (- 2.0) round_nearest!72)) 0.0) (or (> (- (+ (* (- (/ 1.0 2.0)) x!71) round_nearest!72)) (/ 1.0 4.0)) (> (+ (* (- (/ 1.0 2.0)) x!71) round_nearest!72) (/ 1.0 4.0))))
; (-4*abs((-1/3*x + round_nearest((1/3*x), D.step)))*abs((-1/2*x + round_nearest((1/2*x), D.step)))*abs(x) + abs...
(and (>= x!73 (- 1.0)) (>= (- x!73) (- 1.0)) (>= part!74 (- (/ 1.0 4.0))) (>= (- part!74) (- (/ 1.0 4.0))) (>= part!75 (- (/ 1.0 4.0))) (>= (- part!75) (- (/ 1.0 4.0))) (or (> (- (let ((a x!73)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!76 0.0) (> (- (let ((a part!74)) (ite (>= a 0.0) a (- a)))) 0.0)) (or (> (let ((a x!73)) (ite (>= a 0.0) a (- a))) 1.0) (> (- (let ((a part!74)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a part!74)) (ite (>= a 0.0) a (- a))) (- product!76)) 0.0)) (or (> (- (let ((a x!73)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!73)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!76)) 0.0) (> (let ((a part!74)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (or (> (let ((a x!73)) (ite (>= a 0.0) a (- a))) 1.0) (> (let ((a part!74)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (>= (+ (- (let ((a x!73)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) (let ((a part!74)) (ite (>= a 0.0) a (- a)))) (* 4.0 product!76)) (- 1.0))) (or (>= (+ product!76 (* (- 4.0) product!77)) 0.0) (> (- product!76) 0.0) (> (let ((a part!75)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (> (+ (- product!76) (* 4.0 product!77)) 0.0))
false))
(check-sat)
