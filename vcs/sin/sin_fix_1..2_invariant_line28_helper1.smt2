; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, invariant, sin.spec line 28:
;     invariant abs(ts - sin_term(x, n)) <= drift
; `unsat` means that the invariant holds on entry: abs(ts - sin_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const product!1 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const product!2 Real) ; x^2
(declare-const product!3 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))
(declare-const x!4 Real)
(declare-const round_nearest!5 Real) ; round_nearest((1/2*x), D.step)
(declare-const product!6 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step)
(declare-const product!7 Real) ; x^3
(declare-const product!8 Real) ; x^2*(-1/3*x + round_nearest((1/3*x), D.step))
(declare-const product!9 Real) ; x*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))
(declare-const product!10 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*(-1/3*x + round_...
(declare-const product!11 Real) ; x^2*(-1/2*x + round_nearest((1/2*x), D.step))
(declare-const product!12 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))*(-1/3*x + round_nearest((1/3*x), D.step))
(define-fun part!13 () Bool (= (+ (* (- 6.0) product!6) product!7 (* 3.0 product!8) (* 2.0 product!9) (* 6.0 product!10) (* 2.0 product!11) (* 6.0 product!12)) 0.0))
(declare-const round_nearest!14 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)
(declare-const round_nearest!15 Real) ; round_nearest((1/3*x), D.step)
(declare-const sin_term!16 Real) ; sin_term(x, 1)
(declare-const product!17 Real) ; x^3
(declare-const product!18 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step)
(declare-const product!19 Real) ; x^2*(-1/3*x + round_nearest((1/3*x), D.step))
(declare-const product!20 Real) ; x*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))
(declare-const product!21 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*(-1/3*x + round_...
(declare-const product!22 Real) ; x^2*(-1/2*x + round_nearest((1/2*x), D.step))
(declare-const product!23 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))*(-1/3*x + round_nearest((1/3*x), D.step))
(declare-const round_nearest!24 Real) ; round_nearest((-round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step)), D.ste...
(declare-const D.step!25 Real)
(declare-const D.step!26 Real)
(declare-const product!27 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!28 Real) ; inverse((D.step - 1))
(declare-const product!29 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step)
(declare-const round_nearest!30 Real) ; round_nearest((-round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step)), D.ste...
(define-fun abs!31 () Real (let ((a (+ product!29 round_nearest!30))) (ite (>= a 0.0) a (- a))))
(declare-const product!32 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))*(-1/3*x + round_nearest((1/3*x), D.step))
(declare-const product!33 Real) ; abs((-1/3*x + round_nearest((1/3*x), D.step)))*abs((-1/2*x + round_nearest((1/2*x), D.step)))*abs(x)
(declare-const product!34 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step)
(declare-const round_nearest!35 Real) ; round_nearest((-round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step)), D.ste...
(define-fun abs!36 () Real (let ((a (+ product!34 round_nearest!35))) (ite (>= a 0.0) a (- a))))
(declare-const product!37 Real) ; x^2*(-1/3*x + round_nearest((1/3*x), D.step))
(declare-const product!38 Real) ; x^2*abs((-1/3*x + round_nearest((1/3*x), D.step)))
(declare-const product!39 Real) ; x*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))
(declare-const product!40 Real) ; abs((-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)))*abs(x)
(declare-const product!41 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))*(-1/3*x + round_nearest((1/3*x), D.step))
(declare-const product!42 Real) ; abs((-1/3*x + round_nearest((1/3*x), D.step)))*abs((-1/2*x + round_nearest((1/2*x), D.step)))*abs(x)
(declare-const D.step!43 Real)
(declare-const inverse!44 Real) ; inverse((D.step - 1))
(declare-const product!45 Real) ; D.step*inverse((D.step - 1))
(declare-const product!46 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step)
(declare-const product!47 Real) ; x^3
(declare-const product!48 Real) ; x^2*(-1/3*x + round_nearest((1/3*x), D.step))
(declare-const product!49 Real) ; x*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))
(declare-const product!50 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*(-1/3*x + round_...
(declare-const product!51 Real) ; x^2*(-1/2*x + round_nearest((1/2*x), D.step))
(declare-const product!52 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))*(-1/3*x + round_nearest((1/3*x), D.step))
(declare-const round_nearest!53 Real) ; round_nearest((-round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step)), D.ste...
(declare-const product!54 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step)
(declare-const product!55 Real) ; x^3
(declare-const product!56 Real) ; x^2*(-1/3*x + round_nearest((1/3*x), D.step))
(declare-const product!57 Real) ; x*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))
(declare-const product!58 Real) ; (-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step))*(-1/3*x + round_...
(declare-const product!59 Real) ; x^2*(-1/2*x + round_nearest((1/2*x), D.step))
(declare-const product!60 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))*(-1/3*x + round_nearest((1/3*x), D.step))
(declare-const round_nearest!61 Real) ; round_nearest((-round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step)), D.ste...
(declare-const D.step!62 Real)
(declare-const product!63 Real) ; round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step)
(declare-const round_nearest!64 Real) ; round_nearest((-round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step)), D.ste...
(declare-const x!65 Real)
(declare-const x!66 Real)
(declare-const D.step!67 Real)
(declare-const round_nearest!68 Real) ; round_nearest((1/3*x), D.step)
(declare-const product!69 Real) ; x^2
(declare-const product!70 Real) ; x^2*(-1/3*x + round_nearest((1/3*x), D.step))
(declare-const product!71 Real) ; D.step*x^2
(assert (or
; (-6*round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step) + x^3 + 3*x^2*(-1/3...
(and (or (= (+ (* (- 2.0) product!1) product!2 (* 2.0 product!3)) 0.0) (not (= (+ x!4 (* (- 2.0) round_nearest!5) (* 2.0 (+ (* (- (/ 1.0 2.0)) x!4) round_nearest!5))) 0.0))) (or part!13 (not (= (+ (* (- 2.0) round_nearest!14) product!2 (* 2.0 (+ (- product!1) round_nearest!14)) (* 2.0 product!3)) 0.0)) (not (= (+ x!4 (* (- 3.0) round_nearest!15) (* 3.0 (+ (* (- (/ 1.0 3.0)) x!4) round_nearest!15))) 0.0))) (not part!13))
; (6*round_nearest((-round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step)), D....
(and (= (+ (* 6.0 sin_term!16) product!17) 0.0) (= (+ (* (- 6.0) product!18) product!17 (* 3.0 product!19) (* 2.0 product!20) (* 6.0 product!21) (* 2.0 product!22) (* 6.0 product!23)) 0.0) (not (= (+ (* 6.0 round_nearest!24) (* (- 6.0) sin_term!16) (* (- 6.0) (+ product!18 round_nearest!24)) (* 3.0 product!19) (* 2.0 product!20) (* 6.0 product!21) (* 2.0 product!22) (* 6.0 product!23)) 0.0)))
; and((-D.step + 1/2) >= 0, D.step > 0)
(and (>= (- D.step!25) (- (/ 1.0 2.0))) (> D.step!25 0.0) (or (> D.step!25 (/ 1.0 2.0)) (>= (- D.step!25) 0.0)))
; and((inverse((D.step - 1)) + 2) >= 0, (-inverse((D.step - 1)) - 1) >= 0)
(and (>= (- D.step!26) (- (/ 1.0 2.0))) (> D.step!26 0.0) (or (>= (- D.step!26) (- 1.0)) (and (= product!27 1.0) (> inverse!28 0.0))) (or (>= D.step!26 1.0) (and (= product!27 1.0) (> (- inverse!28) 0.0))) (or (not (= D.step!26 1.0)) (= inverse!28 0.0)) (or (> inverse!28 0.0) (>= (+ (- inverse!28) (- product!27)) 0.0) (> (- D.step!26) 0.0)) (or (> D.step!26 (/ 1.0 2.0)) (> inverse!28 0.0) (>= (+ inverse!28 (* 2.0 product!27)) 0.0)) (or (> (- inverse!28) 2.0) (> inverse!28 (- 1.0))))
; ((round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step) + round_nearest((-rou...
(and (>= (+ (+ product!29 round_nearest!30) abs!31) 0.0) (>= (+ (- (+ product!29 round_nearest!30)) abs!31) 0.0) (> (+ (- (+ product!29 round_nearest!30)) (- abs!31)) 0.0))
; (-x*(-1/2*x + round_nearest((1/2*x), D.step))*(-1/3*x + round_nearest((1/3*x), D.step)) + abs((-1/3*x + round_...
(and (>= (+ product!32 product!33) 0.0) (>= (+ (- product!32) product!33) 0.0) (> (+ product!32 (- product!33)) 0.0))
; (-(round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step) + round_nearest((-ro...
(and (>= (+ (+ product!34 round_nearest!35) abs!36) 0.0) (>= (+ (- (+ product!34 round_nearest!35)) abs!36) 0.0) (> (+ (+ product!34 round_nearest!35) (- abs!36)) 0.0))
; (x^2*(-1/3*x + round_nearest((1/3*x), D.step)) + x^2*abs((-1/3*x + round_nearest((1/3*x), D.step)))) >= 0
(and (>= (+ product!37 product!38) 0.0) (>= (+ (- product!37) product!38) 0.0) (> (+ (- product!37) (- product!38)) 0.0))
; (x*(-x*round_nearest((1/2*x), D.step) + round_nearest(x*round_nearest((1/2*x), D.step), D.step)) + abs((-x*rou...
(and (>= (+ product!39 product!40) 0.0) (>= (+ (- product!39) product!40) 0.0) (> (+ (- product!39) (- product!40)) 0.0))
; (x*(-1/2*x + round_nearest((1/2*x), D.step))*(-1/3*x + round_nearest((1/3*x), D.step)) + abs((-1/3*x + round_n...
(and (>= (+ product!41 product!42) 0.0) (>= (+ (- product!41) product!42) 0.0) (> (+ (- product!41) (- product!42)) 0.0))
; (-D.step - D.step*inverse((D.step - 1))) >= 0
(and (>= (- D.step!43) (- (/ 1.0 2.0))) (> D.step!43 0.0) (>= inverse!44 (- 2.0)) (>= (- inverse!44) 1.0) (or (> (- D.step!43) 0.0) (>= (+ (- D.step!43) (- product!45)) 0.0) (> inverse!44 (- 1.0))) (> (+ D.step!43 product!45) 0.0))
; (-round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step) - round_nearest((-rou...
(and (= (+ (* (- 6.0) product!46) product!47 (* 3.0 product!48) (* 2.0 product!49) (* 6.0 product!50) (* 2.0 product!51) (* 6.0 product!52)) 0.0) (not (= (+ (- product!46) (- round_nearest!53) (+ product!46 round_nearest!53)) 0.0)))
; (-round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step) - round_nearest((-rou...
(and (= (+ (* (- 6.0) product!54) product!55 (* 3.0 product!56) (* 2.0 product!57) (* 6.0 product!58) (* 2.0 product!59) (* 6.0 product!60)) 0.0) (not (= (+ (- product!54) (- round_nearest!61) (+ product!54 round_nearest!61)) 0.0)))
; (D.step - 2*abs((round_nearest(x*round_nearest((1/2*x), D.step), D.step)*round_nearest((1/3*x), D.step) + roun...
(and (>= (+ D.step!62 (* 2.0 product!63) (* 2.0 round_nearest!64)) 0.0) (>= (+ D.step!62 (* (- 2.0) product!63) (* (- 2.0) round_nearest!64)) 0.0) (= (+ (- product!63) (- round_nearest!64) (+ product!63 round_nearest!64)) 0.0) (> (+ (- D.step!62) (* 2.0 (let ((a (+ product!63 round_nearest!64))) (ite (>= a 0.0) a (- a))))) 0.0))
; and((x + 1) >= 0, (-x + 1) >= 0)
(and (>= x!65 (- 1.0)) (>= (- x!65) (- 1.0)) (or (> (- x!65) 1.0) (> x!65 1.0)))
; (-2*x^2*(-1/3*x + round_nearest((1/3*x), D.step)) + D.step*x^2) >= 0
(and (>= x!66 (- 1.0)) (>= (- x!66) (- 1.0)) (>= (+ (* 3.0 D.step!67) (* 2.0 x!66) (* (- 6.0) round_nearest!68)) 0.0) (or (> (- x!66) 1.0) (>= (+ (* 2.0 x!66) product!69) (- 1.0))) (or (> (- x!66) 1.0) (> x!66 1.0) (>= (- product!69) (- 1.0))) (or (> x!66 1.0) (>= (+ (* (- 2.0) x!66) product!69) (- 1.0))) (>= product!69 0.0) (or (> (- product!69) 0.0) (>= (+ (* (- 2.0) product!70) product!71) 0.0) (> (+ (- D.step!67) (* 2.0 (+ (* (- (/ 1.0 3.0)) x!66) round_nearest!68))) 0.0)) (> (+ (* 2.0 product!70) (- product!71)) 0.0))
false))
(check-sat)
