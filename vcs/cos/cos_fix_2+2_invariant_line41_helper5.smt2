; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 41:
;     invariant abs(tc - cos_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(tc - cos_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const x!2 Real)
(declare-const inverse!3 Real) ; inverse((2*n + 1))
(declare-const inverse!4 Real) ; inverse((D.step - 1))
(declare-const product!5 Real) ; D.step^2
(declare-const product!6 Real) ; D.step^2*inverse((D.step - 1))
(declare-const product!7 Real) ; D.step^2*inverse((D.step - 1))*abs(x)
(declare-const product!8 Real) ; D.step^2*inverse((D.step - 1))*inverse((2*n + 1))*abs(x)
(declare-const D.step!9 Real)
(declare-const x!10 Real)
(declare-const inverse!11 Real) ; inverse((n + 1))
(declare-const inverse!12 Real) ; inverse((D.step - 1))
(declare-const product!13 Real) ; D.step^2
(declare-const product!14 Real) ; D.step^2*inverse((D.step - 1))
(declare-const product!15 Real) ; D.step^2*inverse((D.step - 1))*abs(x)
(declare-const product!16 Real) ; D.step^2*inverse((D.step - 1))*inverse((n + 1))*abs(x)
(declare-const D.step!17 Real)
(declare-const product!18 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!19 Real)
(declare-const cos_term!20 Real) ; cos_term(x, n)
(declare-const product!21 Real) ; D.step^2
(declare-const product!22 Real) ; D.step^2*abs((tc - cos_term(x, n)))
(declare-const product!23 Real) ; D.step^3*inverse((D.step - 1))
(declare-const D.step!24 Real)
(declare-const x!25 Real)
(declare-const inverse!26 Real) ; inverse((D.step - 1))
(declare-const product!27 Real) ; D.step*inverse((D.step - 1))
(declare-const product!28 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const product!29 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const D.step!30 Real)
(declare-const x!31 Real)
(declare-const inverse!32 Real) ; inverse((D.step - 1))
(declare-const product!33 Real) ; D.step^2
(declare-const product!34 Real) ; D.step^2*inverse((D.step - 1))
(declare-const product!35 Real) ; D.step^2*inverse((D.step - 1))*abs(x)
(declare-const D.step!36 Real)
(declare-const x!37 Real)
(declare-const inverse!38 Real) ; inverse((D.step - 1))
(declare-const product!39 Real) ; D.step*inverse((D.step - 1))
(declare-const product!40 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const inverse!41 Real) ; inverse((D.step - 1))
(declare-const product!42 Real) ; D.step*inverse((D.step - 1))
(declare-const product!43 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const D.step!44 Real)
(declare-const product!45 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!46 Real) ; inverse((D.step - 1))
(declare-const product!47 Real) ; D.step*inverse((D.step - 1))
(declare-const product!48 Real) ; D.step^2
(declare-const product!49 Real) ; D.step^2*inverse((D.step - 1))
(declare-const product!50 Real) ; D.step^3*inverse((D.step - 1))
(declare-const D.step!51 Real)
(declare-const product!52 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!53 Real) ; inverse((D.step - 1))
(declare-const product!54 Real) ; D.step*inverse((D.step - 1))
(declare-const product!55 Real) ; D.step^2*inverse((D.step - 1))
(assert (or
; (3*D.step^2*inverse((D.step - 1))*inverse((2*n + 1))*abs(x) - D.step^2*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!1) (- (/ 1.0 2.0))) (> D.step!1 0.0) (>= x!2 (- 1.0)) (>= (- x!2) (- 1.0)) (> inverse!3 0.0) (>= inverse!4 (- 2.0)) (>= (- inverse!4) 1.0) (>= (- inverse!3) (- (/ 1.0 3.0))) (or (> D.step!1 (/ 1.0 2.0)) (> (- D.step!1) 0.0) (>= (+ D.step!1 (* (- 2.0) product!5)) 0.0)) (or (> (- D.step!1) 0.0) (>= product!5 0.0)) (or (> D.step!1 (/ 1.0 2.0)) (>= (+ (- D.step!1) product!5) (- (/ 1.0 4.0)))) (or (>= (- D.step!1) 0.0) (> product!5 0.0)) (or (> (- inverse!4) 2.0) (>= (+ (* 2.0 product!5) product!6) 0.0) (> (- product!5) 0.0)) (or (> inverse!4 (- 1.0)) (> (- product!5) 0.0) (>= (+ (- product!5) (- product!6)) 0.0)) (or (> (- inverse!4) 2.0) (>= (+ inverse!4 (* (- 8.0) product!5) (* (- 4.0) product!6)) (- 2.0)) (> product!5 (/ 1.0 4.0))) (or (> inverse!4 (- 1.0)) (> product!5 (/ 1.0 4.0)) (>= (+ (- inverse!4) (* 4.0 product!5) (* 4.0 product!6)) 1.0)) (or (>= inverse!4 0.0) (> (- product!6) 0.0) (>= (- product!5) 0.0)) (or (> (- (let ((a x!2)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!2)) (ite (>= a 0.0) a (- a))) (* 2.0 product!7)) 0.0) (> (- product!6) (/ 1.0 2.0))) (or (> (let ((a x!2)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!6) (/ 1.0 2.0)) (>= (+ (- (let ((a x!2)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!6) (* (- 2.0) product!7)) (- 1.0))) (or (> (- (let ((a x!2)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- product!7) 0.0) (> product!6 0.0)) (or (> (let ((a x!2)) (ite (>= a 0.0) a (- a))) 1.0) (> product!6 0.0) (>= (+ (- product!6) product!7) 0.0)) (or (> inverse!3 (/ 1.0 3.0)) (>= (+ (* 3.0 product!8) (- product!7)) 0.0) (> product!7 0.0)) (> (+ (* (- 3.0) product!8) product!7) 0.0))
; (2*D.step^2*inverse((D.step - 1))*inverse((n + 1))*abs(x) - D.step^2*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!9) (- (/ 1.0 2.0))) (> D.step!9 0.0) (>= x!10 (- 1.0)) (>= (- x!10) (- 1.0)) (> inverse!11 0.0) (>= inverse!12 (- 2.0)) (>= (- inverse!12) 1.0) (>= (- inverse!11) (- (/ 1.0 2.0))) (or (> D.step!9 (/ 1.0 2.0)) (> (- D.step!9) 0.0) (>= (+ D.step!9 (* (- 2.0) product!13)) 0.0)) (or (> (- D.step!9) 0.0) (>= product!13 0.0)) (or (> D.step!9 (/ 1.0 2.0)) (>= (+ (- D.step!9) product!13) (- (/ 1.0 4.0)))) (or (>= (- D.step!9) 0.0) (> product!13 0.0)) (or (> (- inverse!12) 2.0) (>= (+ (* 2.0 product!13) product!14) 0.0) (> (- product!13) 0.0)) (or (> inverse!12 (- 1.0)) (> (- product!13) 0.0) (>= (+ (- product!13) (- product!14)) 0.0)) (or (> (- inverse!12) 2.0) (>= (+ inverse!12 (* (- 8.0) product!13) (* (- 4.0) product!14)) (- 2.0)) (> product!13 (/ 1.0 4.0))) (or (> inverse!12 (- 1.0)) (> product!13 (/ 1.0 4.0)) (>= (+ (- inverse!12) (* 4.0 product!13) (* 4.0 product!14)) 1.0)) (or (>= inverse!12 0.0) (> (- product!14) 0.0) (>= (- product!13) 0.0)) (or (> (- (let ((a x!10)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!10)) (ite (>= a 0.0) a (- a))) (* 2.0 product!15)) 0.0) (> (- product!14) (/ 1.0 2.0))) (or (> (let ((a x!10)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!14) (/ 1.0 2.0)) (>= (+ (- (let ((a x!10)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!14) (* (- 2.0) product!15)) (- 1.0))) (or (> (- (let ((a x!10)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- product!15) 0.0) (> product!14 0.0)) (or (> (let ((a x!10)) (ite (>= a 0.0) a (- a))) 1.0) (> product!14 0.0) (>= (+ (- product!14) product!15) 0.0)) (or (> inverse!11 (/ 1.0 2.0)) (> product!15 0.0) (>= (+ (* 2.0 product!16) (- product!15)) 0.0)) (> (+ (* (- 2.0) product!16) product!15) 0.0))
; (-2*D.step^2*abs((tc - cos_term(x, n))) - 3*D.step^3*inverse((D.step - 1))) >= 0
(and (>= (- D.step!17) (- (/ 1.0 2.0))) (> D.step!17 0.0) (>= (+ (* (- 3.0) product!18) (* (- 2.0) (let ((a (+ (- tc!19) cos_term!20))) (ite (>= a 0.0) a (- a))))) 0.0) (or (> D.step!17 (/ 1.0 2.0)) (> (- D.step!17) 0.0) (>= (+ D.step!17 (* (- 2.0) product!21)) 0.0)) (or (> (- D.step!17) 0.0) (>= product!21 0.0)) (or (> D.step!17 (/ 1.0 2.0)) (>= (+ (- D.step!17) product!21) (- (/ 1.0 4.0)))) (or (>= (- D.step!17) 0.0) (> product!21 0.0)) (or (> (+ (* 3.0 product!18) (* 2.0 (let ((a (+ tc!19 (- cos_term!20)))) (ite (>= a 0.0) a (- a))))) 0.0) (> (- product!21) 0.0) (>= (+ (* (- 2.0) product!22) (* (- 3.0) product!23)) 0.0)) (> (+ (* 2.0 product!22) (* 3.0 product!23)) 0.0))
; (D.step*x^2*inverse((D.step - 1)) - D.step*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!24) (- (/ 1.0 2.0))) (> D.step!24 0.0) (>= x!25 (- 1.0)) (>= (- x!25) (- 1.0)) (>= inverse!26 (- 2.0)) (or (> (- D.step!24) 0.0) (>= (+ (* 2.0 D.step!24) product!27) 0.0) (> (- inverse!26) 2.0)) (>= (- inverse!26) 1.0) (or (> (- D.step!24) 0.0) (>= (+ (- D.step!24) (- product!27)) 0.0) (> inverse!26 (- 1.0))) (or (> D.step!24 (/ 1.0 2.0)) (> (- inverse!26) 2.0) (>= (+ (* (- 4.0) D.step!24) inverse!26 (* (- 2.0) product!27)) (- 2.0))) (or (> D.step!24 (/ 1.0 2.0)) (> inverse!26 (- 1.0)) (>= (+ (* 2.0 D.step!24) (- inverse!26) (* 2.0 product!27)) 1.0)) (or (>= (- D.step!24) 0.0) (> (- product!27) 0.0) (>= inverse!26 0.0)) (or (> (- (let ((a x!25)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!25)) (ite (>= a 0.0) a (- a))) product!28) 0.0) (> (- product!27) 1.0)) (or (> (let ((a x!25)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!27) 1.0) (>= (+ product!27 (- (let ((a x!25)) (ite (>= a 0.0) a (- a)))) (- product!28)) (- 1.0))) (or (> product!27 0.0) (> (- (let ((a x!25)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- product!28) 0.0)) (or (> product!27 0.0) (> (let ((a x!25)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!27) product!28) 0.0)) (or (> (let ((a x!25)) (ite (>= a 0.0) a (- a))) 1.0) (> product!28 0.0) (>= (+ product!29 (- product!28)) 0.0)) (> (+ (- product!29) product!28) 0.0))
; (-D.step^2*inverse((D.step - 1)) + D.step^2*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!30) (- (/ 1.0 2.0))) (> D.step!30 0.0) (>= x!31 (- 1.0)) (>= (- x!31) (- 1.0)) (>= inverse!32 (- 2.0)) (>= (- inverse!32) 1.0) (or (> D.step!30 (/ 1.0 2.0)) (> (- D.step!30) 0.0) (>= (+ D.step!30 (* (- 2.0) product!33)) 0.0)) (or (> (- D.step!30) 0.0) (>= product!33 0.0)) (or (> D.step!30 (/ 1.0 2.0)) (>= (+ (- D.step!30) product!33) (- (/ 1.0 4.0)))) (or (>= (- D.step!30) 0.0) (> product!33 0.0)) (or (> (- inverse!32) 2.0) (>= (+ (* 2.0 product!33) product!34) 0.0) (> (- product!33) 0.0)) (or (> inverse!32 (- 1.0)) (> (- product!33) 0.0) (>= (+ (- product!33) (- product!34)) 0.0)) (or (> (- inverse!32) 2.0) (>= (+ inverse!32 (* (- 8.0) product!33) (* (- 4.0) product!34)) (- 2.0)) (> product!33 (/ 1.0 4.0))) (or (> inverse!32 (- 1.0)) (> product!33 (/ 1.0 4.0)) (>= (+ (- inverse!32) (* 4.0 product!33) (* 4.0 product!34)) 1.0)) (or (>= inverse!32 0.0) (> (- product!34) 0.0) (>= (- product!33) 0.0)) (or (> (let ((a x!31)) (ite (>= a 0.0) a (- a))) 1.0) (> product!34 0.0) (>= (+ (- product!34) product!35) 0.0)) (> (+ product!34 (- product!35)) 0.0))
; (-D.step*inverse((D.step - 1)) + D.step*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!36) (- (/ 1.0 2.0))) (> D.step!36 0.0) (>= x!37 (- 1.0)) (>= (- x!37) (- 1.0)) (>= inverse!38 (- 2.0)) (or (> (- D.step!36) 0.0) (>= (+ (* 2.0 D.step!36) product!39) 0.0) (> (- inverse!38) 2.0)) (>= (- inverse!38) 1.0) (or (> (- D.step!36) 0.0) (>= (+ (- D.step!36) (- product!39)) 0.0) (> inverse!38 (- 1.0))) (or (> D.step!36 (/ 1.0 2.0)) (> (- inverse!38) 2.0) (>= (+ (* (- 4.0) D.step!36) inverse!38 (* (- 2.0) product!39)) (- 2.0))) (or (> D.step!36 (/ 1.0 2.0)) (> inverse!38 (- 1.0)) (>= (+ (* 2.0 D.step!36) (- inverse!38) (* 2.0 product!39)) 1.0)) (or (>= (- D.step!36) 0.0) (> (- product!39) 0.0) (>= inverse!38 0.0)) (or (> product!39 0.0) (> (let ((a x!37)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!39) product!40) 0.0)) (> (+ product!39 (- product!40)) 0.0))
; (inverse((D.step - 1)) - D.step*inverse((D.step - 1)) + (D.step - 1)*inverse((D.step - 1))) == 0
(and (= (+ inverse!41 (- product!42) product!43) 0.0) (not (= (+ inverse!41 (- product!42) product!43) 0.0)))
; (-D.step^2 - D.step^2*inverse((D.step - 1)) + D.step^3*inverse((D.step - 1))) == 0
(and (>= (- D.step!44) (- (/ 1.0 2.0))) (> D.step!44 0.0) (or (>= D.step!44 1.0) (and (= product!45 1.0) (> (- inverse!46) 0.0))) (= (+ inverse!46 (- product!47) product!45) 0.0) (or (= (+ (- product!48) (- product!49) product!50) 0.0) (not (= (+ (- inverse!46) product!47) 1.0))) (not (= (+ (- product!48) (- product!49) product!50) 0.0)))
; (-D.step - D.step*inverse((D.step - 1)) + D.step^2*inverse((D.step - 1))) == 0
(and (>= (- D.step!51) (- (/ 1.0 2.0))) (> D.step!51 0.0) (or (>= D.step!51 1.0) (and (= product!52 1.0) (> (- inverse!53) 0.0))) (= (+ inverse!53 (- product!54) product!52) 0.0) (or (not (= (+ (- inverse!53) product!54) 1.0)) (= (+ (- D.step!51) (- product!54) product!55) 0.0)) (not (= (+ (- D.step!51) (- product!54) product!55) 0.0)))
false))
(check-sat)
