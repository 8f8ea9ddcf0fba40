; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 41:
;     invariant abs(tc - cos_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(tc - cos_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const product!2 Real) ; x*inverse((2*n + 1))
(declare-const round_nearest!3 Real) ; round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const part!4 Real)
(declare-const product!5 Real) ; D.step*abs(part)
(declare-const product!6 Real) ; D.step*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step)))*abs(part)
(declare-const product!7 Real) ; D.step^2*abs(part)
(declare-const D.step!8 Real)
(declare-const x!9 Real)
(declare-const inverse!10 Real) ; inverse((2*n + 1))
(declare-const inverse!11 Real) ; inverse((D.step - 1))
(declare-const product!12 Real) ; x^2
(declare-const product!13 Real) ; D.step*x^2
(declare-const product!14 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const product!15 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1))
(declare-const D.step!16 Real)
(declare-const x!17 Real)
(declare-const product!18 Real) ; D.step*abs(x)
(declare-const D.step!19 Real)
(declare-const x!20 Real)
(declare-const cos_term!21 Real) ; cos_term(x, n)
(declare-const product!22 Real) ; D.step*abs(x)
(declare-const product!23 Real) ; D.step*abs(cos_term(x, n))*abs(x)
(declare-const D.step!24 Real)
(declare-const x!25 Real)
(declare-const inverse!26 Real) ; inverse((2*n + 1))
(declare-const inverse!27 Real) ; inverse((D.step - 1))
(declare-const product!28 Real) ; D.step^2
(declare-const product!29 Real) ; D.step^2*inverse((D.step - 1))
(declare-const product!30 Real) ; D.step^2*inverse((D.step - 1))*abs(x)
(declare-const product!31 Real) ; D.step^2*inverse((D.step - 1))*inverse((2*n + 1))*abs(x)
(declare-const D.step!32 Real)
(declare-const x!33 Real)
(declare-const inverse!34 Real) ; inverse((n + 1))
(declare-const inverse!35 Real) ; inverse((D.step - 1))
(declare-const product!36 Real) ; D.step^2
(declare-const product!37 Real) ; D.step^2*inverse((D.step - 1))
(declare-const product!38 Real) ; D.step^2*inverse((D.step - 1))*abs(x)
(declare-const product!39 Real) ; D.step^2*inverse((D.step - 1))*inverse((n + 1))*abs(x)
(declare-const D.step!40 Real)
(declare-const product!41 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!42 Real)
(declare-const cos_term!43 Real) ; cos_term(x, n)
(declare-const product!44 Real) ; D.step^2
(declare-const product!45 Real) ; D.step^2*abs((tc - cos_term(x, n)))
(declare-const product!46 Real) ; D.step^3*inverse((D.step - 1))
(declare-const D.step!47 Real)
(declare-const x!48 Real)
(declare-const inverse!49 Real) ; inverse((D.step - 1))
(declare-const product!50 Real) ; D.step*inverse((D.step - 1))
(declare-const product!51 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const product!52 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const D.step!53 Real)
(declare-const x!54 Real)
(declare-const inverse!55 Real) ; inverse((D.step - 1))
(declare-const product!56 Real) ; D.step^2
(declare-const product!57 Real) ; D.step^2*inverse((D.step - 1))
(declare-const product!58 Real) ; D.step^2*inverse((D.step - 1))*abs(x)
(declare-const D.step!59 Real)
(declare-const x!60 Real)
(declare-const inverse!61 Real) ; inverse((D.step - 1))
(declare-const product!62 Real) ; D.step*inverse((D.step - 1))
(declare-const product!63 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const inverse!64 Real) ; inverse((D.step - 1))
(declare-const product!65 Real) ; D.step*inverse((D.step - 1))
(declare-const product!66 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const D.step!67 Real)
(declare-const product!68 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!69 Real) ; inverse((D.step - 1))
(declare-const product!70 Real) ; D.step*inverse((D.step - 1))
(declare-const product!71 Real) ; D.step^2
(declare-const product!72 Real) ; D.step^2*inverse((D.step - 1))
(declare-const product!73 Real) ; D.step^3*inverse((D.step - 1))
(declare-const D.step!74 Real)
(declare-const product!75 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!76 Real) ; inverse((D.step - 1))
(declare-const product!77 Real) ; D.step*inverse((D.step - 1))
(declare-const product!78 Real) ; D.step^2*inverse((D.step - 1))
(assert (or
; (-2*D.step*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step)))*abs((tc - cos_term(x, n)...
(and (>= (- D.step!1) (- (/ 1.0 2.0))) (> D.step!1 0.0) (>= (+ D.step!1 (* (- 2.0) product!2) (* 2.0 round_nearest!3)) 0.0) (>= (+ D.step!1 (* 2.0 product!2) (* (- 2.0) round_nearest!3)) 0.0) (>= part!4 (- (/ 3.0 2.0))) (>= (- part!4) (- (/ 3.0 2.0))) (or (> (- D.step!1) 0.0) (> (- (let ((a part!4)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!5 0.0)) (or (> (- D.step!1) 0.0) (> (let ((a part!4)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* 3.0 D.step!1) (* (- 2.0) product!5)) 0.0)) (or (> D.step!1 (/ 1.0 2.0)) (> (- (let ((a part!4)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a part!4)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!5)) 0.0)) (or (> D.step!1 (/ 1.0 2.0)) (> (let ((a part!4)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* (- 3.0) D.step!1) (- (let ((a part!4)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!5)) (- (/ 3.0 2.0)))) (or (> (+ (- D.step!1) (* 2.0 (let ((a (+ (- product!2) round_nearest!3))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!6) product!7) 0.0) (> (- product!5) 0.0)) (> (+ (* 2.0 product!6) (- product!7)) 0.0))
; (3*D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1)) - D.step*x^2*inverse((D.step - 1))) >= 0
(and (>= (- D.step!8) (- (/ 1.0 2.0))) (> D.step!8 0.0) (>= x!9 (- 1.0)) (>= (- x!9) (- 1.0)) (> inverse!10 0.0) (>= inverse!11 (- 2.0)) (>= (- inverse!11) 1.0) (>= (- inverse!10) (- (/ 1.0 3.0))) (or (> (- x!9) 1.0) (>= (+ (* 2.0 x!9) product!12) (- 1.0))) (or (> (- x!9) 1.0) (> x!9 1.0) (>= (- product!12) (- 1.0))) (or (> x!9 1.0) (>= (+ (* (- 2.0) x!9) product!12) (- 1.0))) (>= product!12 0.0) (or (> (- D.step!8) 0.0) (> (- product!12) 0.0) (>= product!13 0.0)) (or (> (- D.step!8) 0.0) (> product!12 1.0) (>= (+ D.step!8 (- product!13)) 0.0)) (or (> D.step!8 (/ 1.0 2.0)) (> (- product!12) 0.0) (>= (+ product!12 (* (- 2.0) product!13)) 0.0)) (or (> D.step!8 (/ 1.0 2.0)) (> product!12 1.0) (>= (+ (* (- 2.0) D.step!8) (- product!12) (* 2.0 product!13)) (- 1.0))) (or (> (- inverse!11) 2.0) (>= (+ product!14 (* 2.0 product!13)) 0.0) (> (- product!13) 0.0)) (or (> inverse!11 (- 1.0)) (> (- product!13) 0.0) (>= (+ (- product!14) (- product!13)) 0.0)) (or (> (- inverse!11) 2.0) (>= (+ inverse!11 (* (- 2.0) product!14) (* (- 4.0) product!13)) (- 2.0)) (> product!13 (/ 1.0 2.0))) (or (> inverse!11 (- 1.0)) (> product!13 (/ 1.0 2.0)) (>= (+ (- inverse!11) (* 2.0 product!14) (* 2.0 product!13)) 1.0)) (or (> inverse!10 (/ 1.0 3.0)) (> product!14 0.0) (>= (+ (* 3.0 product!15) (- product!14)) 0.0)) (> (+ (* (- 3.0) product!15) product!14) 0.0))
; (D.step - D.step*abs(x)) >= 0
(and (>= (- D.step!16) (- (/ 1.0 2.0))) (> D.step!16 0.0) (>= x!17 (- 1.0)) (>= (- x!17) (- 1.0)) (or (> (- D.step!16) 0.0) (> (let ((a x!17)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!16 (- product!18)) 0.0)) (> (+ (- D.step!16) product!18) 0.0))
; (D.step*abs(x) - 2*D.step*abs(cos_term(x, n))*abs(x)) >= 0
(and (>= (- D.step!19) (- (/ 1.0 2.0))) (> D.step!19 0.0) (>= x!20 (- 1.0)) (>= (- x!20) (- 1.0)) (>= (- (let ((a cos_term!21)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (or (> (- D.step!19) 0.0) (> (- (let ((a x!20)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!22 0.0)) (or (> (- D.step!19) 0.0) (> (let ((a x!20)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!19 (- product!22)) 0.0)) (or (> D.step!19 (/ 1.0 2.0)) (> (- (let ((a x!20)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!20)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!22)) 0.0)) (or (> D.step!19 (/ 1.0 2.0)) (> (let ((a x!20)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) D.step!19) (- (let ((a x!20)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!22)) (- 1.0))) (or (> (let ((a cos_term!21)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)) (> (- product!22) 0.0) (>= (+ product!22 (* (- 2.0) product!23)) 0.0)) (> (+ (- product!22) (* 2.0 product!23)) 0.0))
; (3*D.step^2*inverse((D.step - 1))*inverse((2*n + 1))*abs(x) - D.step^2*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!24) (- (/ 1.0 2.0))) (> D.step!24 0.0) (>= x!25 (- 1.0)) (>= (- x!25) (- 1.0)) (> inverse!26 0.0) (>= inverse!27 (- 2.0)) (>= (- inverse!27) 1.0) (>= (- inverse!26) (- (/ 1.0 3.0))) (or (> D.step!24 (/ 1.0 2.0)) (> (- D.step!24) 0.0) (>= (+ D.step!24 (* (- 2.0) product!28)) 0.0)) (or (> (- D.step!24) 0.0) (>= product!28 0.0)) (or (> D.step!24 (/ 1.0 2.0)) (>= (+ (- D.step!24) product!28) (- (/ 1.0 4.0)))) (or (>= (- D.step!24) 0.0) (> product!28 0.0)) (or (> (- inverse!27) 2.0) (>= (+ (* 2.0 product!28) product!29) 0.0) (> (- product!28) 0.0)) (or (> inverse!27 (- 1.0)) (> (- product!28) 0.0) (>= (+ (- product!28) (- product!29)) 0.0)) (or (> (- inverse!27) 2.0) (>= (+ inverse!27 (* (- 8.0) product!28) (* (- 4.0) product!29)) (- 2.0)) (> product!28 (/ 1.0 4.0))) (or (> inverse!27 (- 1.0)) (> product!28 (/ 1.0 4.0)) (>= (+ (- inverse!27) (* 4.0 product!28) (* 4.0 product!29)) 1.0)) (or (>= inverse!27 0.0) (> (- product!29) 0.0) (>= (- product!28) 0.0)) (or (> (- (let ((a x!25)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!25)) (ite (>= a 0.0) a (- a))) (* 2.0 product!30)) 0.0) (> (- product!29) (/ 1.0 2.0))) (or (> (let ((a x!25)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!29) (/ 1.0 2.0)) (>= (+ (- (let ((a x!25)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!29) (* (- 2.0) product!30)) (- 1.0))) (or (> (- (let ((a x!25)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- product!30) 0.0) (> product!29 0.0)) (or (> (let ((a x!25)) (ite (>= a 0.0) a (- a))) 1.0) (> product!29 0.0) (>= (+ (- product!29) product!30) 0.0)) (or (> inverse!26 (/ 1.0 3.0)) (>= (+ (* 3.0 product!31) (- product!30)) 0.0) (> product!30 0.0)) (> (+ (* (- 3.0) product!31) product!30) 0.0))
; (2*D.step^2*inverse((D.step - 1))*inverse((n + 1))*abs(x) - D.step^2*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!32) (- (/ 1.0 2.0))) (> D.step!32 0.0) (>= x!33 (- 1.0)) (>= (- x!33) (- 1.0)) (> inverse!34 0.0) (>= inverse!35 (- 2.0)) (>= (- inverse!35) 1.0) (>= (- inverse!34) (- (/ 1.0 2.0))) (or (> D.step!32 (/ 1.0 2.0)) (> (- D.step!32) 0.0) (>= (+ D.step!32 (* (- 2.0) product!36)) 0.0)) (or (> (- D.step!32) 0.0) (>= product!36 0.0)) (or (> D.step!32 (/ 1.0 2.0)) (>= (+ (- D.step!32) product!36) (- (/ 1.0 4.0)))) (or (>= (- D.step!32) 0.0) (> product!36 0.0)) (or (> (- inverse!35) 2.0) (>= (+ (* 2.0 product!36) product!37) 0.0) (> (- product!36) 0.0)) (or (> inverse!35 (- 1.0)) (> (- product!36) 0.0) (>= (+ (- product!36) (- product!37)) 0.0)) (or (> (- inverse!35) 2.0) (>= (+ inverse!35 (* (- 8.0) product!36) (* (- 4.0) product!37)) (- 2.0)) (> product!36 (/ 1.0 4.0))) (or (> inverse!35 (- 1.0)) (> product!36 (/ 1.0 4.0)) (>= (+ (- inverse!35) (* 4.0 product!36) (* 4.0 product!37)) 1.0)) (or (>= inverse!35 0.0) (> (- product!37) 0.0) (>= (- product!36) 0.0)) (or (> (- (let ((a x!33)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!33)) (ite (>= a 0.0) a (- a))) (* 2.0 product!38)) 0.0) (> (- product!37) (/ 1.0 2.0))) (or (> (let ((a x!33)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!37) (/ 1.0 2.0)) (>= (+ (- (let ((a x!33)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!37) (* (- 2.0) product!38)) (- 1.0))) (or (> (- (let ((a x!33)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- product!38) 0.0) (> product!37 0.0)) (or (> (let ((a x!33)) (ite (>= a 0.0) a (- a))) 1.0) (> product!37 0.0) (>= (+ (- product!37) product!38) 0.0)) (or (> inverse!34 (/ 1.0 2.0)) (> product!38 0.0) (>= (+ (* 2.0 product!39) (- product!38)) 0.0)) (> (+ (* (- 2.0) product!39) product!38) 0.0))
; (-2*D.step^2*abs((tc - cos_term(x, n))) - 3*D.step^3*inverse((D.step - 1))) >= 0
(and (>= (- D.step!40) (- (/ 1.0 2.0))) (> D.step!40 0.0) (>= (+ (* (- 3.0) product!41) (* (- 2.0) (let ((a (+ (- tc!42) cos_term!43))) (ite (>= a 0.0) a (- a))))) 0.0) (or (> D.step!40 (/ 1.0 2.0)) (> (- D.step!40) 0.0) (>= (+ D.step!40 (* (- 2.0) product!44)) 0.0)) (or (> (- D.step!40) 0.0) (>= product!44 0.0)) (or (> D.step!40 (/ 1.0 2.0)) (>= (+ (- D.step!40) product!44) (- (/ 1.0 4.0)))) (or (>= (- D.step!40) 0.0) (> product!44 0.0)) (or (> (+ (* 3.0 product!41) (* 2.0 (let ((a (+ tc!42 (- cos_term!43)))) (ite (>= a 0.0) a (- a))))) 0.0) (> (- product!44) 0.0) (>= (+ (* (- 2.0) product!45) (* (- 3.0) product!46)) 0.0)) (> (+ (* 2.0 product!45) (* 3.0 product!46)) 0.0))
; (D.step*x^2*inverse((D.step - 1)) - D.step*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!47) (- (/ 1.0 2.0))) (> D.step!47 0.0) (>= x!48 (- 1.0)) (>= (- x!48) (- 1.0)) (>= inverse!49 (- 2.0)) (or (> (- D.step!47) 0.0) (>= (+ (* 2.0 D.step!47) product!50) 0.0) (> (- inverse!49) 2.0)) (>= (- inverse!49) 1.0) (or (> (- D.step!47) 0.0) (>= (+ (- D.step!47) (- product!50)) 0.0) (> inverse!49 (- 1.0))) (or (> D.step!47 (/ 1.0 2.0)) (> (- inverse!49) 2.0) (>= (+ (* (- 4.0) D.step!47) inverse!49 (* (- 2.0) product!50)) (- 2.0))) (or (> D.step!47 (/ 1.0 2.0)) (> inverse!49 (- 1.0)) (>= (+ (* 2.0 D.step!47) (- inverse!49) (* 2.0 product!50)) 1.0)) (or (>= (- D.step!47) 0.0) (> (- product!50) 0.0) (>= inverse!49 0.0)) (or (> (- (let ((a x!48)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!48)) (ite (>= a 0.0) a (- a))) product!51) 0.0) (> (- product!50) 1.0)) (or (> (let ((a x!48)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!50) 1.0) (>= (+ product!50 (- (let ((a x!48)) (ite (>= a 0.0) a (- a)))) (- product!51)) (- 1.0))) (or (> product!50 0.0) (> (- (let ((a x!48)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- product!51) 0.0)) (or (> product!50 0.0) (> (let ((a x!48)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!50) product!51) 0.0)) (or (> (let ((a x!48)) (ite (>= a 0.0) a (- a))) 1.0) (> product!51 0.0) (>= (+ product!52 (- product!51)) 0.0)) (> (+ (- product!52) product!51) 0.0))
; (-D.step^2*inverse((D.step - 1)) + D.step^2*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!53) (- (/ 1.0 2.0))) (> D.step!53 0.0) (>= x!54 (- 1.0)) (>= (- x!54) (- 1.0)) (>= inverse!55 (- 2.0)) (>= (- inverse!55) 1.0) (or (> D.step!53 (/ 1.0 2.0)) (> (- D.step!53) 0.0) (>= (+ D.step!53 (* (- 2.0) product!56)) 0.0)) (or (> (- D.step!53) 0.0) (>= product!56 0.0)) (or (> D.step!53 (/ 1.0 2.0)) (>= (+ (- D.step!53) product!56) (- (/ 1.0 4.0)))) (or (>= (- D.step!53) 0.0) (> product!56 0.0)) (or (> (- inverse!55) 2.0) (>= (+ (* 2.0 product!56) product!57) 0.0) (> (- product!56) 0.0)) (or (> inverse!55 (- 1.0)) (> (- product!56) 0.0) (>= (+ (- product!56) (- product!57)) 0.0)) (or (> (- inverse!55) 2.0) (>= (+ inverse!55 (* (- 8.0) product!56) (* (- 4.0) product!57)) (- 2.0)) (> product!56 (/ 1.0 4.0))) (or (> inverse!55 (- 1.0)) (> product!56 (/ 1.0 4.0)) (>= (+ (- inverse!55) (* 4.0 product!56) (* 4.0 product!57)) 1.0)) (or (>= inverse!55 0.0) (> (- product!57) 0.0) (>= (- product!56) 0.0)) (or (> (let ((a x!54)) (ite (>= a 0.0) a (- a))) 1.0) (> product!57 0.0) (>= (+ (- product!57) product!58) 0.0)) (> (+ product!57 (- product!58)) 0.0))
; (-D.step*inverse((D.step - 1)) + D.step*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!59) (- (/ 1.0 2.0))) (> D.step!59 0.0) (>= x!60 (- 1.0)) (>= (- x!60) (- 1.0)) (>= inverse!61 (- 2.0)) (or (> (- D.step!59) 0.0) (>= (+ (* 2.0 D.step!59) product!62) 0.0) (> (- inverse!61) 2.0)) (>= (- inverse!61) 1.0) (or (> (- D.step!59) 0.0) (>= (+ (- D.step!59) (- product!62)) 0.0) (> inverse!61 (- 1.0))) (or (> D.step!59 (/ 1.0 2.0)) (> (- inverse!61) 2.0) (>= (+ (* (- 4.0) D.step!59) inverse!61 (* (- 2.0) product!62)) (- 2.0))) (or (> D.step!59 (/ 1.0 2.0)) (> inverse!61 (- 1.0)) (>= (+ (* 2.0 D.step!59) (- inverse!61) (* 2.0 product!62)) 1.0)) (or (>= (- D.step!59) 0.0) (> (- product!62) 0.0) (>= inverse!61 0.0)) (or (> product!62 0.0) (> (let ((a x!60)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!62) product!63) 0.0)) (> (+ product!62 (- product!63)) 0.0))
; (inverse((D.step - 1)) - D.step*inverse((D.step - 1)) + (D.step - 1)*inverse((D.step - 1))) == 0
(and (= (+ inverse!64 (- product!65) product!66) 0.0) (not (= (+ inverse!64 (- product!65) product!66) 0.0)))
; (-D.step^2 - D.step^2*inverse((D.step - 1)) + D.step^3*inverse((D.step - 1))) == 0
(and (>= (- D.step!67) (- (/ 1.0 2.0))) (> D.step!67 0.0) (or (>= D.step!67 1.0) (and (= product!68 1.0) (> (- inverse!69) 0.0))) (= (+ inverse!69 (- product!70) product!68) 0.0) (or (= (+ (- product!71) (- product!72) product!73) 0.0) (not (= (+ (- inverse!69) product!70) 1.0))) (not (= (+ (- product!71) (- product!72) product!73) 0.0)))
; (-D.step - D.step*inverse((D.step - 1)) + D.step^2*inverse((D.step - 1))) == 0
(and (>= (- D.step!74) (- (/ 1.0 2.0))) (> D.step!74 0.0) (or (>= D.step!74 1.0) (and (= product!75 1.0) (> (- inverse!76) 0.0))) (= (+ inverse!76 (- product!77) product!75) 0.0) (or (not (= (+ (- inverse!76) product!77) 1.0)) (= (+ (- D.step!74) (- product!77) product!78) 0.0)) (not (= (+ (- D.step!74) (- product!77) product!78) 0.0)))
false))
(check-sat)
