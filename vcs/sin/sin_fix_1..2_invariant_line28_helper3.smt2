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
(declare-const part!40 Real)
(declare-const x!41 Real)
(declare-const round_nearest!42 Real) ; round_nearest((1/3*x), D.step)
(define-fun abs!43 () Real (let ((a (+ (* (- (/ 1.0 3.0)) x!41) round_nearest!42))) (ite (>= a 0.0) a (- a))))
(declare-const product!44 Real) ; (-1/3*x + round_nearest((1/3*x), D.step))*part
(declare-const product!45 Real) ; abs((-1/3*x + round_nearest((1/3*x), D.step)))*part
(declare-const D.step!46 Real)
(declare-const product!47 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!48 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const x!49 Real)
(declare-const round_nearest!50 Real) ; round_nearest((1/3*x), D.step)
(declare-const product!51 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*(-1/3*x + round_...
(declare-const product!52 Real) ; D.step*(-1/3*x + round_nearest((1/3*x), D.step))
(declare-const product!53 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*abs((-1/3*x + ro...
(declare-const product!54 Real) ; D.step*abs((-1/3*x + round_nearest((1/3*x), D.step)))
(declare-const D.step!55 Real)
(declare-const part!56 Real)
(declare-const product!57 Real) ; D.step*abs(part)
(declare-const D.step!58 Real)
(declare-const product!59 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!60 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const part!61 Real)
(define-fun abs!62 () Real (let ((a (+ (- product!59) round_nearest!60))) (ite (>= a 0.0) a (- a))))
(declare-const product!63 Real) ; D.step*part
(declare-const product!64 Real) ; abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)))*part
(declare-const part!65 Real)
(declare-const product!66 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const round_nearest!67 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(define-fun abs!68 () Real (let ((a (+ (- product!66) round_nearest!67))) (ite (>= a 0.0) a (- a))))
(declare-const product!69 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*part
(declare-const product!70 Real) ; abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)))*part
(declare-const D.step!71 Real)
(declare-const product!72 Real) ; D.step^2
(declare-const D.step!73 Real)
(declare-const x!74 Real)
(declare-const round_nearest!75 Real) ; round_nearest((1/2*x), D.step)
(declare-const product!76 Real) ; D.step*x
(declare-const product!77 Real) ; x*abs((-1/2*x + round_nearest((1/2*x), D.step)))
(declare-const product!78 Real) ; abs((-1/2*x + round_nearest((1/2*x), D.step)))*abs(x)
(declare-const product!79 Real) ; D.step*abs(x)
(declare-const D.step!80 Real)
(declare-const x!81 Real)
(declare-const round_nearest!82 Real) ; round_nearest((1/2*x), D.step)
(declare-const product!83 Real) ; D.step*x
(declare-const product!84 Real) ; x*abs((-1/2*x + round_nearest((1/2*x), D.step)))
(declare-const product!85 Real) ; abs((-1/2*x + round_nearest((1/2*x), D.step)))*abs(x)
(declare-const product!86 Real) ; D.step*abs(x)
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
(and (>= part!40 (- (/ 1.0 4.0))) (>= (- part!40) (- (/ 1.0 4.0))) (or (> (+ (- (+ (* (- (/ 1.0 3.0)) x!41) round_nearest!42)) (- abs!43)) 0.0) (>= (+ (+ (* (- (/ 1.0 3.0)) x!41) round_nearest!42) abs!43 (* (- 4.0) product!44) (* (- 4.0) product!45)) 0.0) (> part!40 (/ 1.0 4.0))) (> (+ (- (+ (* (- (/ 1.0 3.0)) x!41) round_nearest!42)) (- abs!43) (* 4.0 product!44) (* 4.0 product!45)) 0.0))
; (-2*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*(-1/3*x + ro...
(and (>= (+ D.step!46 (* (- 2.0) product!47) (* 2.0 round_nearest!48)) 0.0) (= (+ product!47 (- round_nearest!48) (+ (- product!47) round_nearest!48)) 0.0) (or (> (+ (- D.step!46) (* (- 2.0) (+ (- product!47) round_nearest!48))) 0.0) (> (+ (+ (* (- (/ 1.0 3.0)) x!49) round_nearest!50) (- (let ((a (+ (* (- (/ 1.0 3.0)) x!49) round_nearest!50))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!51) (- product!52) (* 2.0 product!53) product!54) 0.0)) (> (+ (* 2.0 product!51) product!52 (* (- 2.0) product!53) (- product!54)) 0.0))
; (abs((-1/3*x + round_nearest((1/3*x), D.step))) - D.step*abs((-1/3*x + round_nearest((1/3*x), D.step)))) >= 0
(and (>= (- D.step!55) (- 1.0)) (>= part!56 (- (/ 1.0 4.0))) (>= (- part!56) (- (/ 1.0 4.0))) (or (> D.step!55 1.0) (>= (+ (let ((a part!56)) (ite (>= a 0.0) a (- a))) (- product!57)) 0.0) (> (- (let ((a part!56)) (ite (>= a 0.0) a (- a)))) 0.0)) (> (+ (- (let ((a part!56)) (ite (>= a 0.0) a (- a)))) product!57) 0.0))
; (D.step - 2*abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)))...
(and (>= (+ D.step!58 (* (- 2.0) product!59) (* 2.0 round_nearest!60)) 0.0) (>= (+ D.step!58 (* 2.0 product!59) (* (- 2.0) round_nearest!60)) 0.0) (= (+ product!59 (- round_nearest!60) (+ (- product!59) round_nearest!60)) 0.0) (>= part!61 (- (/ 1.0 4.0))) (>= (- part!61) (- (/ 1.0 4.0))) (or (> (+ (- D.step!58) (* 2.0 abs!62)) 0.0) (> (- part!61) (/ 1.0 4.0)) (>= (+ D.step!58 (* (- 2.0) abs!62) (* 4.0 product!63) (* (- 8.0) product!64)) 0.0)) (> (+ (- D.step!58) (* 2.0 abs!62) (* (- 4.0) product!63) (* 8.0 product!64)) 0.0))
; ((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)) - 4*(-x*round_n...
(and (>= part!65 (- (/ 1.0 4.0))) (>= (- part!65) (- (/ 1.0 4.0))) (or (> (+ (- (+ (- product!66) round_nearest!67)) (- abs!68)) 0.0) (> part!65 (/ 1.0 4.0)) (>= (+ (+ (- product!66) round_nearest!67) abs!68 (* (- 4.0) product!69) (* (- 4.0) product!70)) 0.0)) (> (+ (- (+ (- product!66) round_nearest!67)) (- abs!68) (* 4.0 product!69) (* 4.0 product!70)) 0.0))
; D.step^2 > 0
(and (>= (- D.step!71) (- (/ 1.0 2.0))) (> D.step!71 0.0) (or (> D.step!71 (/ 1.0 2.0)) (> (- D.step!71) 0.0) (>= (+ D.step!71 (* (- 2.0) product!72)) 0.0)) (or (> (- D.step!71) 0.0) (>= product!72 0.0)) (or (> D.step!71 (/ 1.0 2.0)) (>= (+ (- D.step!71) product!72) (- (/ 1.0 4.0)))) (or (>= (- D.step!71) 0.0) (> product!72 0.0)) (>= (- product!72) 0.0))
; (-D.step*x + 2*x*abs((-1/2*x + round_nearest((1/2*x), D.step))) - 2*abs((-1/2*x + round_nearest((1/2*x), D.ste...
(and (>= (+ D.step!73 (- x!74) (* 2.0 round_nearest!75)) 0.0) (>= (+ D.step!73 x!74 (* (- 2.0) round_nearest!75)) 0.0) (or (> (+ x!74 (- (let ((a x!74)) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (- product!76) (* 2.0 product!77) (* (- 2.0) product!78) product!79) 0.0) (> (+ (- D.step!73) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) x!74) round_nearest!75))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ product!76 (* (- 2.0) product!77) (* 2.0 product!78) (- product!79)) 0.0))
; (D.step*x - 2*x*abs((-1/2*x + round_nearest((1/2*x), D.step))) - 2*abs((-1/2*x + round_nearest((1/2*x), D.step...
(and (>= (+ D.step!80 (- x!81) (* 2.0 round_nearest!82)) 0.0) (>= (+ D.step!80 x!81 (* (- 2.0) round_nearest!82)) 0.0) (or (> (+ (- x!81) (- (let ((a x!81)) (ite (>= a 0.0) a (- a))))) 0.0) (> (+ (- D.step!80) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) x!81) round_nearest!82))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ product!83 (* (- 2.0) product!84) (* (- 2.0) product!85) product!86) 0.0)) (> (+ (- product!83) (* 2.0 product!84) (* 2.0 product!85) (- product!86)) 0.0))
false))
(check-sat)
