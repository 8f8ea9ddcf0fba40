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
(declare-const inverse!4 Real) ; inverse((D.step - 1))
(declare-const product!5 Real) ; D.step*inverse((D.step - 1))
(declare-const product!6 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const product!7 Real) ; D.step*inverse((D.step - 1))*inverse((n + 1))*abs(x)
(declare-const D.step!8 Real)
(declare-const product!9 Real) ; D.step*inverse((D.step - 1))
(declare-const ts!10 Real)
(declare-const sin_term!11 Real) ; sin_term(x, n)
(declare-const product!12 Real) ; D.step*abs((ts - sin_term(x, n)))
(declare-const product!13 Real) ; D.step^2*inverse((D.step - 1))
(declare-const D.step!14 Real)
(declare-const x!15 Real)
(declare-const inverse!16 Real) ; inverse((D.step - 1))
(declare-const product!17 Real) ; D.step*inverse((D.step - 1))
(declare-const product!18 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const product!19 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const D.step!20 Real)
(declare-const inverse!21 Real) ; inverse((D.step - 1))
(declare-const product!22 Real) ; D.step^2
(declare-const product!23 Real) ; D.step^2*inverse((D.step - 1))
(declare-const D.step!24 Real)
(declare-const x!25 Real)
(declare-const inverse!26 Real) ; inverse((D.step - 1))
(declare-const product!27 Real) ; D.step*inverse((D.step - 1))
(declare-const product!28 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const inverse!29 Real) ; inverse((D.step - 1))
(declare-const product!30 Real) ; D.step*inverse((D.step - 1))
(declare-const product!31 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const D.step!32 Real)
(declare-const product!33 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!34 Real) ; inverse((D.step - 1))
(declare-const product!35 Real) ; D.step*inverse((D.step - 1))
(declare-const product!36 Real) ; D.step^2*inverse((D.step - 1))
(assert (or
; (2*D.step*inverse((D.step - 1))*inverse((n + 1))*abs(x) - D.step*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!1) (- (/ 1.0 2.0))) (> D.step!1 0.0) (>= x!2 (- 1.0)) (>= (- x!2) (- 1.0)) (> inverse!3 0.0) (>= inverse!4 (- 2.0)) (or (> (- D.step!1) 0.0) (>= (+ (* 2.0 D.step!1) product!5) 0.0) (> (- inverse!4) 2.0)) (>= (- inverse!4) 1.0) (or (> (- D.step!1) 0.0) (>= (+ (- D.step!1) (- product!5)) 0.0) (> inverse!4 (- 1.0))) (or (> D.step!1 (/ 1.0 2.0)) (> (- inverse!4) 2.0) (>= (+ (* (- 4.0) D.step!1) inverse!4 (* (- 2.0) product!5)) (- 2.0))) (or (> D.step!1 (/ 1.0 2.0)) (> inverse!4 (- 1.0)) (>= (+ (* 2.0 D.step!1) (- inverse!4) (* 2.0 product!5)) 1.0)) (or (>= (- D.step!1) 0.0) (> (- product!5) 0.0) (>= inverse!4 0.0)) (>= (- inverse!3) (- (/ 1.0 2.0))) (or (> (- (let ((a x!2)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!2)) (ite (>= a 0.0) a (- a))) product!6) 0.0) (> (- product!5) 1.0)) (or (> (let ((a x!2)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!5) 1.0) (>= (+ product!5 (- (let ((a x!2)) (ite (>= a 0.0) a (- a)))) (- product!6)) (- 1.0))) (or (> product!5 0.0) (> (- (let ((a x!2)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- product!6) 0.0)) (or (> product!5 0.0) (> (let ((a x!2)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!5) product!6) 0.0)) (or (> inverse!3 (/ 1.0 2.0)) (>= (+ (* 2.0 product!7) (- product!6)) 0.0) (> product!6 0.0)) (> (+ (* (- 2.0) product!7) product!6) 0.0))
; (-2*D.step*abs((ts - sin_term(x, n))) - 3*D.step^2*inverse((D.step - 1))) >= 0
(and (>= (- D.step!8) (- (/ 1.0 2.0))) (> D.step!8 0.0) (>= (+ (* (- 3.0) product!9) (* (- 2.0) (let ((a (+ (- ts!10) sin_term!11))) (ite (>= a 0.0) a (- a))))) 0.0) (or (> (- D.step!8) 0.0) (> (+ (* 3.0 product!9) (* 2.0 (let ((a (+ ts!10 (- sin_term!11)))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!12) (* (- 3.0) product!13)) 0.0)) (> (+ (* 2.0 product!12) (* 3.0 product!13)) 0.0))
; (D.step*x^2*inverse((D.step - 1)) - D.step*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!14) (- (/ 1.0 2.0))) (> D.step!14 0.0) (>= x!15 (- 1.0)) (>= (- x!15) (- 1.0)) (>= inverse!16 (- 2.0)) (or (> (- D.step!14) 0.0) (>= (+ (* 2.0 D.step!14) product!17) 0.0) (> (- inverse!16) 2.0)) (>= (- inverse!16) 1.0) (or (> (- D.step!14) 0.0) (>= (+ (- D.step!14) (- product!17)) 0.0) (> inverse!16 (- 1.0))) (or (> D.step!14 (/ 1.0 2.0)) (> (- inverse!16) 2.0) (>= (+ (* (- 4.0) D.step!14) inverse!16 (* (- 2.0) product!17)) (- 2.0))) (or (> D.step!14 (/ 1.0 2.0)) (> inverse!16 (- 1.0)) (>= (+ (* 2.0 D.step!14) (- inverse!16) (* 2.0 product!17)) 1.0)) (or (>= (- D.step!14) 0.0) (> (- product!17) 0.0) (>= inverse!16 0.0)) (or (> (- (let ((a x!15)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!15)) (ite (>= a 0.0) a (- a))) product!18) 0.0) (> (- product!17) 1.0)) (or (> (let ((a x!15)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!17) 1.0) (>= (+ product!17 (- (let ((a x!15)) (ite (>= a 0.0) a (- a)))) (- product!18)) (- 1.0))) (or (> product!17 0.0) (> (- (let ((a x!15)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- product!18) 0.0)) (or (> product!17 0.0) (> (let ((a x!15)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!17) product!18) 0.0)) (or (> (let ((a x!15)) (ite (>= a 0.0) a (- a))) 1.0) (> product!18 0.0) (>= (+ product!19 (- product!18)) 0.0)) (> (+ (- product!19) product!18) 0.0))
; (-D.step^2*inverse((D.step - 1))) > 0
(and (>= (- D.step!20) (- (/ 1.0 2.0))) (> D.step!20 0.0) (>= inverse!21 (- 2.0)) (>= (- inverse!21) 1.0) (or (> (- D.step!20) 0.0) (>= product!22 0.0)) (or (> D.step!20 (/ 1.0 2.0)) (> (- D.step!20) 0.0) (>= (+ D.step!20 (* (- 2.0) product!22)) 0.0)) (or (> D.step!20 (/ 1.0 2.0)) (>= (+ (- D.step!20) product!22) (- (/ 1.0 4.0)))) (or (>= (- D.step!20) 0.0) (> product!22 0.0)) (or (> (- inverse!21) 2.0) (>= (+ (* 2.0 product!22) product!23) 0.0) (> (- product!22) 0.0)) (or (> inverse!21 (- 1.0)) (> (- product!22) 0.0) (>= (+ (- product!22) (- product!23)) 0.0)) (or (> (- inverse!21) 2.0) (>= (+ inverse!21 (* (- 8.0) product!22) (* (- 4.0) product!23)) (- 2.0)) (> product!22 (/ 1.0 4.0))) (or (> inverse!21 (- 1.0)) (> product!22 (/ 1.0 4.0)) (>= (+ (- inverse!21) (* 4.0 product!22) (* 4.0 product!23)) 1.0)) (or (>= inverse!21 0.0) (> (- product!23) 0.0) (>= (- product!22) 0.0)) (>= product!23 0.0))
; (-D.step*inverse((D.step - 1)) + D.step*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!24) (- (/ 1.0 2.0))) (> D.step!24 0.0) (>= x!25 (- 1.0)) (>= (- x!25) (- 1.0)) (>= inverse!26 (- 2.0)) (or (> (- D.step!24) 0.0) (>= (+ (* 2.0 D.step!24) product!27) 0.0) (> (- inverse!26) 2.0)) (>= (- inverse!26) 1.0) (or (> (- D.step!24) 0.0) (>= (+ (- D.step!24) (- product!27)) 0.0) (> inverse!26 (- 1.0))) (or (> D.step!24 (/ 1.0 2.0)) (> (- inverse!26) 2.0) (>= (+ (* (- 4.0) D.step!24) inverse!26 (* (- 2.0) product!27)) (- 2.0))) (or (> D.step!24 (/ 1.0 2.0)) (> inverse!26 (- 1.0)) (>= (+ (* 2.0 D.step!24) (- inverse!26) (* 2.0 product!27)) 1.0)) (or (>= (- D.step!24) 0.0) (> (- product!27) 0.0) (>= inverse!26 0.0)) (or (> product!27 0.0) (> (let ((a x!25)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!27) product!28) 0.0)) (> (+ product!27 (- product!28)) 0.0))
; (inverse((D.step - 1)) - D.step*inverse((D.step - 1)) + (D.step - 1)*inverse((D.step - 1))) == 0
(and (= (+ inverse!29 (- product!30) product!31) 0.0) (not (= (+ inverse!29 (- product!30) product!31) 0.0)))
; (-D.step - D.step*inverse((D.step - 1)) + D.step^2*inverse((D.step - 1))) == 0
(and (>= (- D.step!32) (- (/ 1.0 2.0))) (> D.step!32 0.0) (or (>= D.step!32 1.0) (and (= product!33 1.0) (> (- inverse!34) 0.0))) (= (+ inverse!34 (- product!35) product!33) 0.0) (or (= (+ (- D.step!32) (- product!35) product!36) 0.0) (not (= (+ (- inverse!34) product!35) 1.0))) (not (= (+ (- D.step!32) (- product!35) product!36) 0.0)))
false))
(check-sat)
