; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 28:
;     invariant abs(ts - sin_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(ts - sin_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const sin_term!1 Real) ; sin_term(x, n)
(declare-const D.step!2 Real)
(declare-const product!3 Real) ; x*inverse((n + 1))
(declare-const round_nearest!4 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!5 Real) ; D.step*abs(sin_term(x, n))
(declare-const product!6 Real) ; abs(sin_term(x, n))*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))
(declare-const D.step!7 Real)
(declare-const x!8 Real)
(declare-const inverse!9 Real) ; inverse((n + 1))
(declare-const inverse!10 Real) ; inverse((D.step - 1))
(declare-const product!11 Real) ; D.step*inverse((D.step - 1))
(declare-const product!12 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const product!13 Real) ; D.step*inverse((D.step - 1))*inverse((n + 1))*abs(x)
(declare-const D.step!14 Real)
(declare-const product!15 Real) ; D.step*inverse((D.step - 1))
(declare-const ts!16 Real)
(declare-const sin_term!17 Real) ; sin_term(x, n)
(declare-const product!18 Real) ; D.step*abs((ts - sin_term(x, n)))
(declare-const product!19 Real) ; D.step^2*inverse((D.step - 1))
(declare-const D.step!20 Real)
(declare-const x!21 Real)
(declare-const inverse!22 Real) ; inverse((D.step - 1))
(declare-const product!23 Real) ; D.step*inverse((D.step - 1))
(declare-const product!24 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const product!25 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const D.step!26 Real)
(declare-const inverse!27 Real) ; inverse((D.step - 1))
(declare-const product!28 Real) ; D.step^2
(declare-const product!29 Real) ; D.step^2*inverse((D.step - 1))
(declare-const D.step!30 Real)
(declare-const x!31 Real)
(declare-const inverse!32 Real) ; inverse((D.step - 1))
(declare-const product!33 Real) ; D.step*inverse((D.step - 1))
(declare-const product!34 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const inverse!35 Real) ; inverse((D.step - 1))
(declare-const product!36 Real) ; D.step*inverse((D.step - 1))
(declare-const product!37 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const D.step!38 Real)
(declare-const product!39 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!40 Real) ; inverse((D.step - 1))
(declare-const product!41 Real) ; D.step*inverse((D.step - 1))
(declare-const product!42 Real) ; D.step^2*inverse((D.step - 1))
(assert (or
; (D.step - 2*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)) - 6*D.step*abs(sin_ter...
(and (>= (- (let ((a sin_term!1)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= (+ D.step!2 product!3 (* (- 2.0) round_nearest!4)) 0.0) (or (> (let ((a sin_term!1)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)) (>= (+ D.step!2 (* (- 2.0) (+ (* (- (/ 1.0 2.0)) product!3) round_nearest!4)) (* (- 6.0) product!5) (* 12.0 product!6)) 0.0) (> (+ (- D.step!2) (* 2.0 (+ (* (- (/ 1.0 2.0)) product!3) round_nearest!4))) 0.0)) (> (+ (- D.step!2) (* 2.0 (+ (* (- (/ 1.0 2.0)) product!3) round_nearest!4)) (* 6.0 product!5) (* (- 12.0) product!6)) 0.0))
; (2*D.step*inverse((D.step - 1))*inverse((n + 1))*abs(x) - D.step*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!7) (- (/ 1.0 2.0))) (> D.step!7 0.0) (>= x!8 (- 1.0)) (>= (- x!8) (- 1.0)) (> inverse!9 0.0) (>= inverse!10 (- 2.0)) (or (> (- D.step!7) 0.0) (>= (+ (* 2.0 D.step!7) product!11) 0.0) (> (- inverse!10) 2.0)) (>= (- inverse!10) 1.0) (or (> (- D.step!7) 0.0) (>= (+ (- D.step!7) (- product!11)) 0.0) (> inverse!10 (- 1.0))) (or (> D.step!7 (/ 1.0 2.0)) (> (- inverse!10) 2.0) (>= (+ (* (- 4.0) D.step!7) inverse!10 (* (- 2.0) product!11)) (- 2.0))) (or (> D.step!7 (/ 1.0 2.0)) (> inverse!10 (- 1.0)) (>= (+ (* 2.0 D.step!7) (- inverse!10) (* 2.0 product!11)) 1.0)) (or (>= (- D.step!7) 0.0) (> (- product!11) 0.0) (>= inverse!10 0.0)) (>= (- inverse!9) (- (/ 1.0 2.0))) (or (> (- (let ((a x!8)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!8)) (ite (>= a 0.0) a (- a))) product!12) 0.0) (> (- product!11) 1.0)) (or (> (let ((a x!8)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!11) 1.0) (>= (+ product!11 (- (let ((a x!8)) (ite (>= a 0.0) a (- a)))) (- product!12)) (- 1.0))) (or (> product!11 0.0) (> (- (let ((a x!8)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- product!12) 0.0)) (or (> product!11 0.0) (> (let ((a x!8)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!11) product!12) 0.0)) (or (> inverse!9 (/ 1.0 2.0)) (>= (+ (* 2.0 product!13) (- product!12)) 0.0) (> product!12 0.0)) (> (+ (* (- 2.0) product!13) product!12) 0.0))
; (-2*D.step*abs((ts - sin_term(x, n))) - 3*D.step^2*inverse((D.step - 1))) >= 0
(and (>= (- D.step!14) (- (/ 1.0 2.0))) (> D.step!14 0.0) (>= (+ (* (- 3.0) product!15) (* (- 2.0) (let ((a (+ (- ts!16) sin_term!17))) (ite (>= a 0.0) a (- a))))) 0.0) (or (> (- D.step!14) 0.0) (> (+ (* 3.0 product!15) (* 2.0 (let ((a (+ ts!16 (- sin_term!17)))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!18) (* (- 3.0) product!19)) 0.0)) (> (+ (* 2.0 product!18) (* 3.0 product!19)) 0.0))
; (D.step*x^2*inverse((D.step - 1)) - D.step*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!20) (- (/ 1.0 2.0))) (> D.step!20 0.0) (>= x!21 (- 1.0)) (>= (- x!21) (- 1.0)) (>= inverse!22 (- 2.0)) (or (> (- D.step!20) 0.0) (>= (+ (* 2.0 D.step!20) product!23) 0.0) (> (- inverse!22) 2.0)) (>= (- inverse!22) 1.0) (or (> (- D.step!20) 0.0) (>= (+ (- D.step!20) (- product!23)) 0.0) (> inverse!22 (- 1.0))) (or (> D.step!20 (/ 1.0 2.0)) (> (- inverse!22) 2.0) (>= (+ (* (- 4.0) D.step!20) inverse!22 (* (- 2.0) product!23)) (- 2.0))) (or (> D.step!20 (/ 1.0 2.0)) (> inverse!22 (- 1.0)) (>= (+ (* 2.0 D.step!20) (- inverse!22) (* 2.0 product!23)) 1.0)) (or (>= (- D.step!20) 0.0) (> (- product!23) 0.0) (>= inverse!22 0.0)) (or (> (- (let ((a x!21)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!21)) (ite (>= a 0.0) a (- a))) product!24) 0.0) (> (- product!23) 1.0)) (or (> (let ((a x!21)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!23) 1.0) (>= (+ product!23 (- (let ((a x!21)) (ite (>= a 0.0) a (- a)))) (- product!24)) (- 1.0))) (or (> product!23 0.0) (> (- (let ((a x!21)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- product!24) 0.0)) (or (> product!23 0.0) (> (let ((a x!21)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!23) product!24) 0.0)) (or (> (let ((a x!21)) (ite (>= a 0.0) a (- a))) 1.0) (> product!24 0.0) (>= (+ product!25 (- product!24)) 0.0)) (> (+ (- product!25) product!24) 0.0))
; (-D.step^2*inverse((D.step - 1))) > 0
(and (>= (- D.step!26) (- (/ 1.0 2.0))) (> D.step!26 0.0) (>= inverse!27 (- 2.0)) (>= (- inverse!27) 1.0) (or (> (- D.step!26) 0.0) (>= product!28 0.0)) (or (> D.step!26 (/ 1.0 2.0)) (> (- D.step!26) 0.0) (>= (+ D.step!26 (* (- 2.0) product!28)) 0.0)) (or (> D.step!26 (/ 1.0 2.0)) (>= (+ (- D.step!26) product!28) (- (/ 1.0 4.0)))) (or (>= (- D.step!26) 0.0) (> product!28 0.0)) (or (> (- inverse!27) 2.0) (>= (+ (* 2.0 product!28) product!29) 0.0) (> (- product!28) 0.0)) (or (> inverse!27 (- 1.0)) (> (- product!28) 0.0) (>= (+ (- product!28) (- product!29)) 0.0)) (or (> (- inverse!27) 2.0) (>= (+ inverse!27 (* (- 8.0) product!28) (* (- 4.0) product!29)) (- 2.0)) (> product!28 (/ 1.0 4.0))) (or (> inverse!27 (- 1.0)) (> product!28 (/ 1.0 4.0)) (>= (+ (- inverse!27) (* 4.0 product!28) (* 4.0 product!29)) 1.0)) (or (>= inverse!27 0.0) (> (- product!29) 0.0) (>= (- product!28) 0.0)) (>= product!29 0.0))
; (-D.step*inverse((D.step - 1)) + D.step*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!30) (- (/ 1.0 2.0))) (> D.step!30 0.0) (>= x!31 (- 1.0)) (>= (- x!31) (- 1.0)) (>= inverse!32 (- 2.0)) (or (> (- D.step!30) 0.0) (>= (+ (* 2.0 D.step!30) product!33) 0.0) (> (- inverse!32) 2.0)) (>= (- inverse!32) 1.0) (or (> (- D.step!30) 0.0) (>= (+ (- D.step!30) (- product!33)) 0.0) (> inverse!32 (- 1.0))) (or (> D.step!30 (/ 1.0 2.0)) (> (- inverse!32) 2.0) (>= (+ (* (- 4.0) D.step!30) inverse!32 (* (- 2.0) product!33)) (- 2.0))) (or (> D.step!30 (/ 1.0 2.0)) (> inverse!32 (- 1.0)) (>= (+ (* 2.0 D.step!30) (- inverse!32) (* 2.0 product!33)) 1.0)) (or (>= (- D.step!30) 0.0) (> (- product!33) 0.0) (>= inverse!32 0.0)) (or (> product!33 0.0) (> (let ((a x!31)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!33) product!34) 0.0)) (> (+ product!33 (- product!34)) 0.0))
; (inverse((D.step - 1)) - D.step*inverse((D.step - 1)) + (D.step - 1)*inverse((D.step - 1))) == 0
(and (= (+ inverse!35 (- product!36) product!37) 0.0) (not (= (+ inverse!35 (- product!36) product!37) 0.0)))
; (-D.step - D.step*inverse((D.step - 1)) + D.step^2*inverse((D.step - 1))) == 0
(and (>= (- D.step!38) (- (/ 1.0 2.0))) (> D.step!38 0.0) (or (>= D.step!38 1.0) (and (= product!39 1.0) (> (- inverse!40) 0.0))) (= (+ inverse!40 (- product!41) product!39) 0.0) (or (= (+ (- D.step!38) (- product!41) product!42) 0.0) (not (= (+ (- inverse!40) product!41) 1.0))) (not (= (+ (- D.step!38) (- product!41) product!42) 0.0)))
false))
(check-sat)
