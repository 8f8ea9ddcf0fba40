; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 1..2, overflow, sin.spec line 20:
;     var ts: D := -(x * (x / 2)) * (x / 3);
; `unsat` means that the result is in range: x * (x / 2)
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const product!1 Real) ; x*round_nearest((1/2*x), D.step)
(declare-const product!2 Real) ; x^2
(declare-const product!3 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))
(define-fun part!4 () Bool (= (+ (* (- 2.0) product!1) product!2 (* 2.0 product!3)) 0.0))
(declare-const x!5 Real)
(declare-const round_nearest!6 Real) ; round_nearest((1/2*x), D.step)
(declare-const x!7 Real)
(declare-const x!8 Real)
(declare-const product!9 Real) ; x^2
(declare-const product!10 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))
(declare-const product!11 Real) ; abs((-1/2*x + round_nearest((1/2*x), D.step)))*abs(x)
(declare-const x!12 Real)
(declare-const D.step!13 Real)
(declare-const round_nearest!14 Real) ; round_nearest((1/2*x), D.step)
(declare-const product!15 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))
(declare-const product!16 Real) ; D.step*x
(declare-const D.step!17 Real)
(declare-const x!18 Real)
(declare-const round_nearest!19 Real) ; round_nearest((1/2*x), D.step)
(declare-const product!20 Real) ; abs((-1/2*x + round_nearest((1/2*x), D.step)))*abs(x)
(declare-const product!21 Real) ; D.step*x
(declare-const product!22 Real) ; D.step*abs(x)
(declare-const product!23 Real) ; x*abs((-1/2*x + round_nearest((1/2*x), D.step)))
(declare-const x!24 Real)
(declare-const D.step!25 Real)
(declare-const round_nearest!26 Real) ; round_nearest((1/2*x), D.step)
(define-fun abs!27 () Real (let ((a (+ (* (- (/ 1.0 2.0)) x!24) round_nearest!26))) (ite (>= a 0.0) a (- a))))
(declare-const product!28 Real) ; D.step*x
(declare-const product!29 Real) ; x*abs((-1/2*x + round_nearest((1/2*x), D.step)))
(declare-const x!30 Real)
(declare-const round_nearest!31 Real) ; round_nearest((1/2*x), D.step)
(declare-const product!32 Real) ; x*(-1/2*x + round_nearest((1/2*x), D.step))
(define-fun abs!33 () Real (let ((a (+ (* (- (/ 1.0 2.0)) x!30) round_nearest!31))) (ite (>= a 0.0) a (- a))))
(declare-const product!34 Real) ; x*abs((-1/2*x + round_nearest((1/2*x), D.step)))
(declare-const x!35 Real)
(declare-const D.step!36 Real)
(declare-const round_nearest!37 Real) ; round_nearest((1/2*x), D.step)
(declare-const product!38 Real) ; D.step*abs(x)
(declare-const product!39 Real) ; (-1/2*x + round_nearest((1/2*x), D.step))*abs(x)
(declare-const x!40 Real)
(declare-const D.step!41 Real)
(declare-const round_nearest!42 Real) ; round_nearest((1/2*x), D.step)
(declare-const product!43 Real) ; D.step*abs(x)
(declare-const product!44 Real) ; (-1/2*x + round_nearest((1/2*x), D.step))*abs(x)
(declare-const D.step!45 Real)
(declare-const x!46 Real)
(declare-const eps!47 Real)
(declare-const N!48 Real)
(declare-const fact!49 Real) ; fact((2*N + 1))
(declare-const D.step!50 Real)
(declare-const x!51 Real)
(declare-const round_nearest!52 Real) ; round_nearest((1/2*x), D.step)
(assert (or
; (-2*x*round_nearest((1/2*x), D.step) + x^2 + 2*x*(-1/2*x + round_nearest((1/2*x), D.step))) == 0
(and (or part!4 (not (= (+ x!5 (* (- 2.0) round_nearest!6) (* 2.0 (+ (* (- (/ 1.0 2.0)) x!5) round_nearest!6))) 0.0))) (not part!4))
; and((x + 1) >= 0, (-x + 1) >= 0)
(and (>= x!7 (- 1.0)) (>= (- x!7) (- 1.0)) (or (> (- x!7) 1.0) (> x!7 1.0)))
; x^2 >= 0
(and (>= x!8 (- 1.0)) (>= (- x!8) (- 1.0)) (or (> (- x!8) 1.0) (>= (+ (* 2.0 x!8) product!9) (- 1.0))) (or (> (- x!8) 1.0) (> x!8 1.0) (>= (- product!9) (- 1.0))) (or (> x!8 1.0) (>= (+ (* (- 2.0) x!8) product!9) (- 1.0))) (>= product!9 0.0) (> (- product!9) 0.0))
; (x*(-1/2*x + round_nearest((1/2*x), D.step)) + abs((-1/2*x + round_nearest((1/2*x), D.step)))*abs(x)) >= 0
(and (>= (+ product!10 product!11) 0.0) (>= (+ (- product!10) product!11) 0.0) (> (+ (- product!10) (- product!11)) 0.0))
; (D.step + 2*(-1/2*x + round_nearest((1/2*x), D.step)) + 2*x*(-1/2*x + round_nearest((1/2*x), D.step)) + D.step...
(and (>= x!12 (- 1.0)) (>= (+ D.step!13 (- x!12) (* 2.0 round_nearest!14)) 0.0) (or (> (- x!12) 1.0) (>= (+ D.step!13 (* 2.0 (+ (* (- (/ 1.0 2.0)) x!12) round_nearest!14)) (* 2.0 product!15) product!16) 0.0) (> (+ (- D.step!13) (* (- 2.0) (+ (* (- (/ 1.0 2.0)) x!12) round_nearest!14))) 0.0)) (> (+ (- D.step!13) (* (- 2.0) (+ (* (- (/ 1.0 2.0)) x!12) round_nearest!14)) (* (- 2.0) product!15) (- product!16)) 0.0))
; (-2*abs((-1/2*x + round_nearest((1/2*x), D.step)))*abs(x) - D.step*x + D.step*abs(x) + 2*x*abs((-1/2*x + round...
(and (>= (+ D.step!17 (- x!18) (* 2.0 round_nearest!19)) 0.0) (>= (+ D.step!17 x!18 (* (- 2.0) round_nearest!19)) 0.0) (or (>= (+ (* (- 2.0) product!20) (- product!21) product!22 (* 2.0 product!23)) 0.0) (> (+ (- D.step!17) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) x!18) round_nearest!19))) (ite (>= a 0.0) a (- a))))) 0.0) (> (+ x!18 (- (let ((a x!18)) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!20) product!21 (- product!22) (* (- 2.0) product!23)) 0.0))
; (D.step - 2*abs((-1/2*x + round_nearest((1/2*x), D.step))) + D.step*x - 2*x*abs((-1/2*x + round_nearest((1/2*x...
(and (>= x!24 (- 1.0)) (>= (+ D.step!25 (- x!24) (* 2.0 round_nearest!26)) 0.0) (>= (+ D.step!25 x!24 (* (- 2.0) round_nearest!26)) 0.0) (or (> (- x!24) 1.0) (> (+ (- D.step!25) (* 2.0 abs!27)) 0.0) (>= (+ D.step!25 (* (- 2.0) abs!27) product!28 (* (- 2.0) product!29)) 0.0)) (> (+ (- D.step!25) (* 2.0 abs!27) (- product!28) (* 2.0 product!29)) 0.0))
; (-(-1/2*x + round_nearest((1/2*x), D.step)) + x*(-1/2*x + round_nearest((1/2*x), D.step)) + abs((-1/2*x + roun...
(and (>= (- x!30) (- 1.0)) (or (> x!30 1.0) (>= (+ (- (+ (* (- (/ 1.0 2.0)) x!30) round_nearest!31)) product!32 abs!33 (- product!34)) 0.0) (> (+ (+ (* (- (/ 1.0 2.0)) x!30) round_nearest!31) (- abs!33)) 0.0)) (> (+ (+ (* (- (/ 1.0 2.0)) x!30) round_nearest!31) (- product!32) (- abs!33) product!34) 0.0))
; (D.step + 2*(-1/2*x + round_nearest((1/2*x), D.step)) - D.step*abs(x) - 2*(-1/2*x + round_nearest((1/2*x), D.s...
(and (>= x!35 (- 1.0)) (>= (- x!35) (- 1.0)) (>= (+ D.step!36 (- x!35) (* 2.0 round_nearest!37)) 0.0) (or (> (+ (- D.step!36) (* (- 2.0) (+ (* (- (/ 1.0 2.0)) x!35) round_nearest!37))) 0.0) (> (let ((a x!35)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!36 (* 2.0 (+ (* (- (/ 1.0 2.0)) x!35) round_nearest!37)) (- product!38) (* (- 2.0) product!39)) 0.0)) (> (+ (- D.step!36) (* (- 2.0) (+ (* (- (/ 1.0 2.0)) x!35) round_nearest!37)) product!38 (* 2.0 product!39)) 0.0))
; (D.step - 2*(-1/2*x + round_nearest((1/2*x), D.step)) - D.step*abs(x) + 2*(-1/2*x + round_nearest((1/2*x), D.s...
(and (>= x!40 (- 1.0)) (>= (- x!40) (- 1.0)) (>= (+ D.step!41 x!40 (* (- 2.0) round_nearest!42)) 0.0) (or (> (let ((a x!40)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!41 (* (- 2.0) (+ (* (- (/ 1.0 2.0)) x!40) round_nearest!42)) (- product!43) (* 2.0 product!44)) 0.0) (> (+ (- D.step!41) (* 2.0 (+ (* (- (/ 1.0 2.0)) x!40) round_nearest!42))) 0.0)) (> (+ (- D.step!41) (* 2.0 (+ (* (- (/ 1.0 2.0)) x!40) round_nearest!42)) product!43 (* (- 2.0) product!44)) 0.0))
; and((-D.step + 1/2) >= 0, D.step > 0)
(and (>= (- D.step!45) (- (/ 1.0 2.0))) (> D.step!45 0.0) (or (> D.step!45 (/ 1.0 2.0)) (>= (- D.step!45) 0.0)))
; and((x + 1) >= 0, (-x + 1) >= 0)
(and (>= x!46 (- 1.0)) (>= (- x!46) (- 1.0)) (or (> (- x!46) 1.0) (> x!46 1.0)))
; and(eps > 0, (-eps + 1) > 0)
(and (> eps!47 0.0) (> (- eps!47) (- 1.0)) (or (>= (- eps!47) 0.0) (>= eps!47 1.0)))
; N >= 0
(and (>= N!48 0.0) (>= (- N!48) 1.0))
; (fact((2*N + 1)) - 1) >= 0
(and (>= fact!49 1.0) (>= (- fact!49) 0.0))
; and((round_nearest((1/2*x), D.step) + 3/4) >= 0, (-round_nearest((1/2*x), D.step) + 3/4) >= 0)
(and (>= (- D.step!50) (- (/ 1.0 2.0))) (> D.step!50 0.0) (>= x!51 (- 1.0)) (>= (- x!51) (- 1.0)) (>= (+ D.step!50 (- x!51) (* 2.0 round_nearest!52)) 0.0) (>= (+ D.step!50 x!51 (* (- 2.0) round_nearest!52)) 0.0) (or (> (- round_nearest!52) (/ 3.0 4.0)) (> round_nearest!52 (/ 3.0 4.0))))
false))
(check-sat)
