; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 41:
;     invariant abs(tc - cos_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(tc - cos_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const product!2 Real) ; D.step^2
(declare-const D.step!3 Real)
(declare-const x!4 Real)
(declare-const cos_term!5 Real) ; cos_term(x, n)
(declare-const inverse!6 Real) ; inverse((2*n + 1))
(declare-const product!7 Real) ; D.step*abs(cos_term(x, n))
(define-fun part!8 () Bool (> (let ((a cos_term!5)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)))
(declare-const product!9 Real) ; D.step*abs(cos_term(x, n))*abs(x)
(declare-const product!10 Real) ; D.step*abs(cos_term(x, n))*inverse((2*n + 1))*abs(x)
(declare-const D.step!11 Real)
(declare-const x!12 Real)
(declare-const cos_term!13 Real) ; cos_term(x, n)
(declare-const inverse!14 Real) ; inverse((n + 1))
(declare-const product!15 Real) ; D.step*abs(cos_term(x, n))
(define-fun part!16 () Bool (> (let ((a cos_term!13)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)))
(declare-const product!17 Real) ; D.step*abs(cos_term(x, n))*abs(x)
(declare-const product!18 Real) ; D.step*abs(cos_term(x, n))*inverse((n + 1))*abs(x)
(declare-const cos_term!19 Real) ; cos_term(x, n)
(declare-const part!20 Real)
(declare-const product!21 Real) ; abs(cos_term(x, n))*abs(part)
(declare-const D.step!22 Real)
(declare-const x!23 Real)
(declare-const product!24 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!25 Real)
(declare-const cos_term!26 Real) ; cos_term(x, n)
(declare-const inverse!27 Real) ; inverse((2*n + 1))
(declare-const product!28 Real) ; D.step*inverse((2*n + 1))
(declare-const product!29 Real) ; D.step*inverse((2*n + 1))*abs(x)
(declare-const product!30 Real) ; D.step*inverse((2*n + 1))*abs((tc - cos_term(x, n)))*abs(x)
(declare-const product!31 Real) ; D.step^2*inverse((D.step - 1))*inverse((2*n + 1))*abs(x)
(declare-const D.step!32 Real)
(declare-const x!33 Real)
(declare-const product!34 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!35 Real)
(declare-const cos_term!36 Real) ; cos_term(x, n)
(declare-const inverse!37 Real) ; inverse((n + 1))
(declare-const product!38 Real) ; D.step*inverse((n + 1))
(declare-const product!39 Real) ; D.step*inverse((n + 1))*abs(x)
(declare-const product!40 Real) ; D.step*inverse((n + 1))*abs((tc - cos_term(x, n)))*abs(x)
(declare-const product!41 Real) ; D.step^2*inverse((D.step - 1))*inverse((n + 1))*abs(x)
(declare-const D.step!42 Real)
(declare-const product!43 Real) ; x*inverse((2*n + 1))
(declare-const round_nearest!44 Real) ; round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const part!45 Real)
(declare-const product!46 Real) ; D.step*abs(part)
(declare-const product!47 Real) ; D.step*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step)))*abs(part)
(declare-const product!48 Real) ; D.step^2*abs(part)
(declare-const D.step!49 Real)
(declare-const x!50 Real)
(declare-const inverse!51 Real) ; inverse((2*n + 1))
(declare-const inverse!52 Real) ; inverse((D.step - 1))
(declare-const product!53 Real) ; x^2
(declare-const product!54 Real) ; D.step*x^2
(declare-const product!55 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const product!56 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1))
(declare-const D.step!57 Real)
(declare-const x!58 Real)
(declare-const product!59 Real) ; D.step*abs(x)
(declare-const D.step!60 Real)
(declare-const x!61 Real)
(declare-const cos_term!62 Real) ; cos_term(x, n)
(declare-const product!63 Real) ; D.step*abs(x)
(declare-const product!64 Real) ; D.step*abs(cos_term(x, n))*abs(x)
(declare-const D.step!65 Real)
(declare-const x!66 Real)
(declare-const inverse!67 Real) ; inverse((2*n + 1))
(declare-const inverse!68 Real) ; inverse((D.step - 1))
(declare-const product!69 Real) ; D.step^2
(declare-const product!70 Real) ; D.step^2*inverse((D.step - 1))
(declare-const product!71 Real) ; D.step^2*inverse((D.step - 1))*abs(x)
(declare-const product!72 Real) ; D.step^2*inverse((D.step - 1))*inverse((2*n + 1))*abs(x)
(declare-const D.step!73 Real)
(declare-const x!74 Real)
(declare-const inverse!75 Real) ; inverse((n + 1))
(declare-const inverse!76 Real) ; inverse((D.step - 1))
(declare-const product!77 Real) ; D.step^2
(declare-const product!78 Real) ; D.step^2*inverse((D.step - 1))
(declare-const product!79 Real) ; D.step^2*inverse((D.step - 1))*abs(x)
(declare-const product!80 Real) ; D.step^2*inverse((D.step - 1))*inverse((n + 1))*abs(x)
(declare-const D.step!81 Real)
(declare-const product!82 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!83 Real)
(declare-const cos_term!84 Real) ; cos_term(x, n)
(declare-const product!85 Real) ; D.step^2
(declare-const product!86 Real) ; D.step^2*abs((tc - cos_term(x, n)))
(declare-const product!87 Real) ; D.step^3*inverse((D.step - 1))
(declare-const D.step!88 Real)
(declare-const x!89 Real)
(declare-const inverse!90 Real) ; inverse((D.step - 1))
(declare-const product!91 Real) ; D.step*inverse((D.step - 1))
(declare-const product!92 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const product!93 Real) ; D.step*x^2*inverse((D.step - 1))
(assert (or
; D.step^2 > 0
(and (>= (- D.step!1) (- (/ 1.0 2.0))) (> D.step!1 0.0) (or (> D.step!1 (/ 1.0 2.0)) (> (- D.step!1) 0.0) (>= (+ D.step!1 (* (- 2.0) product!2)) 0.0)) (or (> (- D.step!1) 0.0) (>= product!2 0.0)) (or (> D.step!1 (/ 1.0 2.0)) (>= (+ (- D.step!1) product!2) (- (/ 1.0 4.0)))) (or (>= (- D.step!1) 0.0) (> product!2 0.0)) (>= (- product!2) 0.0))
; (-3*D.step*abs(cos_term(x, n))*inverse((2*n + 1))*abs(x) + D.step*abs(cos_term(x, n))*abs(x)) >= 0
(and (>= (- D.step!3) (- (/ 1.0 2.0))) (> D.step!3 0.0) (>= x!4 (- 1.0)) (>= (- x!4) (- 1.0)) (>= (- (let ((a cos_term!5)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (> inverse!6 0.0) (>= (- inverse!6) (- (/ 1.0 3.0))) (>= (let ((a cos_term!5)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- D.step!3) 0.0) (> (- (let ((a cos_term!5)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!7 0.0)) (or part!8 (> (- D.step!3) 0.0) (>= (+ D.step!3 (* (- 2.0) product!7)) 0.0)) (or (> D.step!3 (/ 1.0 2.0)) (> (- (let ((a cos_term!5)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a cos_term!5)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!7)) 0.0)) (or (> D.step!3 (/ 1.0 2.0)) part!8 (>= (+ (- D.step!3) (- (let ((a cos_term!5)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!7)) (- (/ 1.0 2.0)))) (or (> (- (let ((a x!4)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!9 0.0) (> (- product!7) 0.0)) (or (> (let ((a x!4)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!7) 0.0) (>= (+ product!7 (- product!9)) 0.0)) (or (> (- (let ((a x!4)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!4)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!9)) 0.0) (> product!7 (/ 1.0 4.0))) (or (> (let ((a x!4)) (ite (>= a 0.0) a (- a))) 1.0) (> product!7 (/ 1.0 4.0)) (>= (+ (- (let ((a x!4)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) product!7) (* 4.0 product!9)) (- 1.0))) (or (> inverse!6 (/ 1.0 3.0)) (>= (+ (* (- 3.0) product!10) product!9) 0.0) (> (- product!9) 0.0)) (> (+ (* 3.0 product!10) (- product!9)) 0.0))
; (-2*D.step*abs(cos_term(x, n))*inverse((n + 1))*abs(x) + D.step*abs(cos_term(x, n))*abs(x)) >= 0
(and (>= (- D.step!11) (- (/ 1.0 2.0))) (> D.step!11 0.0) (>= x!12 (- 1.0)) (>= (- x!12) (- 1.0)) (>= (- (let ((a cos_term!13)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (> inverse!14 0.0) (>= (- inverse!14) (- (/ 1.0 2.0))) (>= (let ((a cos_term!13)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- D.step!11) 0.0) (> (- (let ((a cos_term!13)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!15 0.0)) (or part!16 (> (- D.step!11) 0.0) (>= (+ D.step!11 (* (- 2.0) product!15)) 0.0)) (or (> D.step!11 (/ 1.0 2.0)) (> (- (let ((a cos_term!13)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a cos_term!13)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!15)) 0.0)) (or (> D.step!11 (/ 1.0 2.0)) part!16 (>= (+ (- D.step!11) (- (let ((a cos_term!13)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!15)) (- (/ 1.0 2.0)))) (or (> (- (let ((a x!12)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!17 0.0) (> (- product!15) 0.0)) (or (> (let ((a x!12)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!15) 0.0) (>= (+ product!15 (- product!17)) 0.0)) (or (> (- (let ((a x!12)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!12)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!17)) 0.0) (> product!15 (/ 1.0 4.0))) (or (> (let ((a x!12)) (ite (>= a 0.0) a (- a))) 1.0) (> product!15 (/ 1.0 4.0)) (>= (+ (- (let ((a x!12)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) product!15) (* 4.0 product!17)) (- 1.0))) (or (> inverse!14 (/ 1.0 2.0)) (> (- product!17) 0.0) (>= (+ (* (- 2.0) product!18) product!17) 0.0)) (> (+ (* 2.0 product!18) (- product!17)) 0.0))
; (abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step))) - 2*abs(cos_term(x, n))*abs((-x*in...
(and (>= (- (let ((a cos_term!19)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (>= part!20 (- (/ 1.0 4.0))) (>= (- part!20) (- (/ 1.0 4.0))) (or (> (let ((a cos_term!19)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)) (> (- (let ((a part!20)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a part!20)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!21)) 0.0)) (> (+ (- (let ((a part!20)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!21)) 0.0))
; (-2*D.step*inverse((2*n + 1))*abs((tc - cos_term(x, n)))*abs(x) - 3*D.step^2*inverse((D.step - 1))*inverse((2*...
(and (>= (- D.step!22) (- (/ 1.0 2.0))) (> D.step!22 0.0) (>= x!23 (- 1.0)) (>= (- x!23) (- 1.0)) (>= (+ (* (- 3.0) product!24) (* (- 2.0) (let ((a (+ (- tc!25) cos_term!26))) (ite (>= a 0.0) a (- a))))) 0.0) (> inverse!27 0.0) (>= (- inverse!27) (- (/ 1.0 3.0))) (or (> (- inverse!27) 0.0) (> (- D.step!22) 0.0) (>= product!28 0.0)) (or (> (- D.step!22) 0.0) (> inverse!27 (/ 1.0 3.0)) (>= (+ D.step!22 (* (- 3.0) product!28)) 0.0)) (or (> D.step!22 (/ 1.0 2.0)) (> (- inverse!27) 0.0) (>= (+ inverse!27 (* (- 2.0) product!28)) 0.0)) (or (> D.step!22 (/ 1.0 2.0)) (> inverse!27 (/ 1.0 3.0)) (>= (+ (* (- 2.0) D.step!22) (* (- 3.0) inverse!27) (* 6.0 product!28)) (- 1.0))) (or (>= (- D.step!22) 0.0) (>= (- inverse!27) 0.0) (> product!28 0.0)) (or (> (- (let ((a x!23)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!29 0.0) (> (- product!28) 0.0)) (or (> (let ((a x!23)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!28) 0.0) (>= (+ (- product!29) product!28) 0.0)) (or (> (- (let ((a x!23)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!23)) (ite (>= a 0.0) a (- a))) (* (- 6.0) product!29)) 0.0) (> product!28 (/ 1.0 6.0))) (or (> (let ((a x!23)) (ite (>= a 0.0) a (- a))) 1.0) (> product!28 (/ 1.0 6.0)) (>= (+ (- (let ((a x!23)) (ite (>= a 0.0) a (- a)))) (* 6.0 product!29) (* (- 6.0) product!28)) (- 1.0))) (or (>= (+ (* (- 2.0) product!30) (* (- 3.0) product!31)) 0.0) (> (- product!29) 0.0) (> (+ (* 3.0 product!24) (* 2.0 (let ((a (+ tc!25 (- cos_term!26)))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!30) (* 3.0 product!31)) 0.0))
; (-2*D.step*inverse((n + 1))*abs((tc - cos_term(x, n)))*abs(x) - 3*D.step^2*inverse((D.step - 1))*inverse((n + ...
(and (>= (- D.step!32) (- (/ 1.0 2.0))) (> D.step!32 0.0) (>= x!33 (- 1.0)) (>= (- x!33) (- 1.0)) (>= (+ (* (- 3.0) product!34) (* (- 2.0) (let ((a (+ (- tc!35) cos_term!36))) (ite (>= a 0.0) a (- a))))) 0.0) (> inverse!37 0.0) (>= (- inverse!37) (- (/ 1.0 2.0))) (or (> (- inverse!37) 0.0) (> (- D.step!32) 0.0) (>= product!38 0.0)) (or (> (- D.step!32) 0.0) (> inverse!37 (/ 1.0 2.0)) (>= (+ D.step!32 (* (- 2.0) product!38)) 0.0)) (or (> D.step!32 (/ 1.0 2.0)) (> (- inverse!37) 0.0) (>= (+ inverse!37 (* (- 2.0) product!38)) 0.0)) (or (> D.step!32 (/ 1.0 2.0)) (> inverse!37 (/ 1.0 2.0)) (>= (+ (- D.step!32) (- inverse!37) (* 2.0 product!38)) (- (/ 1.0 2.0)))) (or (>= (- D.step!32) 0.0) (>= (- inverse!37) 0.0) (> product!38 0.0)) (or (> (- (let ((a x!33)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!39 0.0) (> (- product!38) 0.0)) (or (> (let ((a x!33)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!38) 0.0) (>= (+ (- product!39) product!38) 0.0)) (or (> (- (let ((a x!33)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!33)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!39)) 0.0) (> product!38 (/ 1.0 4.0))) (or (> (let ((a x!33)) (ite (>= a 0.0) a (- a))) 1.0) (> product!38 (/ 1.0 4.0)) (>= (+ (- (let ((a x!33)) (ite (>= a 0.0) a (- a)))) (* 4.0 product!39) (* (- 4.0) product!38)) (- 1.0))) (or (> (+ (* 3.0 product!34) (* 2.0 (let ((a (+ tc!35 (- cos_term!36)))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!40) (* (- 3.0) product!41)) 0.0) (> (- product!39) 0.0)) (> (+ (* 2.0 product!40) (* 3.0 product!41)) 0.0))
; (-2*D.step*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step)))*abs((tc - cos_term(x, n)...
(and (>= (- D.step!42) (- (/ 1.0 2.0))) (> D.step!42 0.0) (>= (+ D.step!42 (* (- 2.0) product!43) (* 2.0 round_nearest!44)) 0.0) (>= (+ D.step!42 (* 2.0 product!43) (* (- 2.0) round_nearest!44)) 0.0) (>= part!45 (- (/ 3.0 2.0))) (>= (- part!45) (- (/ 3.0 2.0))) (or (> (- D.step!42) 0.0) (> (- (let ((a part!45)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!46 0.0)) (or (> (- D.step!42) 0.0) (> (let ((a part!45)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* 3.0 D.step!42) (* (- 2.0) product!46)) 0.0)) (or (> D.step!42 (/ 1.0 2.0)) (> (- (let ((a part!45)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a part!45)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!46)) 0.0)) (or (> D.step!42 (/ 1.0 2.0)) (> (let ((a part!45)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* (- 3.0) D.step!42) (- (let ((a part!45)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!46)) (- (/ 3.0 2.0)))) (or (> (+ (- D.step!42) (* 2.0 (let ((a (+ (- product!43) round_nearest!44))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!47) product!48) 0.0) (> (- product!46) 0.0)) (> (+ (* 2.0 product!47) (- product!48)) 0.0))
; (3*D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1)) - D.step*x^2*inverse((D.step - 1))) >= 0
(and (>= (- D.step!49) (- (/ 1.0 2.0))) (> D.step!49 0.0) (>= x!50 (- 1.0)) (>= (- x!50) (- 1.0)) (> inverse!51 0.0) (>= inverse!52 (- 2.0)) (>= (- inverse!52) 1.0) (>= (- inverse!51) (- (/ 1.0 3.0))) (or (> (- x!50) 1.0) (>= (+ (* 2.0 x!50) product!53) (- 1.0))) (or (> (- x!50) 1.0) (> x!50 1.0) (>= (- product!53) (- 1.0))) (or (> x!50 1.0) (>= (+ (* (- 2.0) x!50) product!53) (- 1.0))) (>= product!53 0.0) (or (> (- D.step!49) 0.0) (> (- product!53) 0.0) (>= product!54 0.0)) (or (> (- D.step!49) 0.0) (> product!53 1.0) (>= (+ D.step!49 (- product!54)) 0.0)) (or (> D.step!49 (/ 1.0 2.0)) (> (- product!53) 0.0) (>= (+ product!53 (* (- 2.0) product!54)) 0.0)) (or (> D.step!49 (/ 1.0 2.0)) (> product!53 1.0) (>= (+ (* (- 2.0) D.step!49) (- product!53) (* 2.0 product!54)) (- 1.0))) (or (> (- inverse!52) 2.0) (>= (+ product!55 (* 2.0 product!54)) 0.0) (> (- product!54) 0.0)) (or (> inverse!52 (- 1.0)) (> (- product!54) 0.0) (>= (+ (- product!55) (- product!54)) 0.0)) (or (> (- inverse!52) 2.0) (>= (+ inverse!52 (* (- 2.0) product!55) (* (- 4.0) product!54)) (- 2.0)) (> product!54 (/ 1.0 2.0))) (or (> inverse!52 (- 1.0)) (> product!54 (/ 1.0 2.0)) (>= (+ (- inverse!52) (* 2.0 product!55) (* 2.0 product!54)) 1.0)) (or (> inverse!51 (/ 1.0 3.0)) (> product!55 0.0) (>= (+ (* 3.0 product!56) (- product!55)) 0.0)) (> (+ (* (- 3.0) product!56) product!55) 0.0))
; (D.step - D.step*abs(x)) >= 0
(and (>= (- D.step!57) (- (/ 1.0 2.0))) (> D.step!57 0.0) (>= x!58 (- 1.0)) (>= (- x!58) (- 1.0)) (or (> (- D.step!57) 0.0) (> (let ((a x!58)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!57 (- product!59)) 0.0)) (> (+ (- D.step!57) product!59) 0.0))
; (D.step*abs(x) - 2*D.step*abs(cos_term(x, n))*abs(x)) >= 0
(and (>= (- D.step!60) (- (/ 1.0 2.0))) (> D.step!60 0.0) (>= x!61 (- 1.0)) (>= (- x!61) (- 1.0)) (>= (- (let ((a cos_term!62)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (or (> (- D.step!60) 0.0) (> (- (let ((a x!61)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!63 0.0)) (or (> (- D.step!60) 0.0) (> (let ((a x!61)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!60 (- product!63)) 0.0)) (or (> D.step!60 (/ 1.0 2.0)) (> (- (let ((a x!61)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!61)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!63)) 0.0)) (or (> D.step!60 (/ 1.0 2.0)) (> (let ((a x!61)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) D.step!60) (- (let ((a x!61)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!63)) (- 1.0))) (or (> (let ((a cos_term!62)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)) (> (- product!63) 0.0) (>= (+ product!63 (* (- 2.0) product!64)) 0.0)) (> (+ (- product!63) (* 2.0 product!64)) 0.0))
; (3*D.step^2*inverse((D.step - 1))*inverse((2*n + 1))*abs(x) - D.step^2*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!65) (- (/ 1.0 2.0))) (> D.step!65 0.0) (>= x!66 (- 1.0)) (>= (- x!66) (- 1.0)) (> inverse!67 0.0) (>= inverse!68 (- 2.0)) (>= (- inverse!68) 1.0) (>= (- inverse!67) (- (/ 1.0 3.0))) (or (> D.step!65 (/ 1.0 2.0)) (> (- D.step!65) 0.0) (>= (+ D.step!65 (* (- 2.0) product!69)) 0.0)) (or (> (- D.step!65) 0.0) (>= product!69 0.0)) (or (> D.step!65 (/ 1.0 2.0)) (>= (+ (- D.step!65) product!69) (- (/ 1.0 4.0)))) (or (>= (- D.step!65) 0.0) (> product!69 0.0)) (or (> (- inverse!68) 2.0) (>= (+ (* 2.0 product!69) product!70) 0.0) (> (- product!69) 0.0)) (or (> inverse!68 (- 1.0)) (> (- product!69) 0.0) (>= (+ (- product!69) (- product!70)) 0.0)) (or (> (- inverse!68) 2.0) (>= (+ inverse!68 (* (- 8.0) product!69) (* (- 4.0) product!70)) (- 2.0)) (> product!69 (/ 1.0 4.0))) (or (> inverse!68 (- 1.0)) (> product!69 (/ 1.0 4.0)) (>= (+ (- inverse!68) (* 4.0 product!69) (* 4.0 product!70)) 1.0)) (or (>= inverse!68 0.0) (> (- product!70) 0.0) (>= (- product!69) 0.0)) (or (> (- (let ((a x!66)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!66)) (ite (>= a 0.0) a (- a))) (* 2.0 product!71)) 0.0) (> (- product!70) (/ 1.0 2.0))) (or (> (let ((a x!66)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!70) (/ 1.0 2.0)) (>= (+ (- (let ((a x!66)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!70) (* (- 2.0) product!71)) (- 1.0))) (or (> (- (let ((a x!66)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- product!71) 0.0) (> product!70 0.0)) (or (> (let ((a x!66)) (ite (>= a 0.0) a (- a))) 1.0) (> product!70 0.0) (>= (+ (- product!70) product!71) 0.0)) (or (> inverse!67 (/ 1.0 3.0)) (>= (+ (* 3.0 product!72) (- product!71)) 0.0) (> product!71 0.0)) (> (+ (* (- 3.0) product!72) product!71) 0.0))
; (2*D.step^2*inverse((D.step - 1))*inverse((n + 1))*abs(x) - D.step^2*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!73) (- (/ 1.0 2.0))) (> D.step!73 0.0) (>= x!74 (- 1.0)) (>= (- x!74) (- 1.0)) (> inverse!75 0.0) (>= inverse!76 (- 2.0)) (>= (- inverse!76) 1.0) (>= (- inverse!75) (- (/ 1.0 2.0))) (or (> D.step!73 (/ 1.0 2.0)) (> (- D.step!73) 0.0) (>= (+ D.step!73 (* (- 2.0) product!77)) 0.0)) (or (> (- D.step!73) 0.0) (>= product!77 0.0)) (or (> D.step!73 (/ 1.0 2.0)) (>= (+ (- D.step!73) product!77) (- (/ 1.0 4.0)))) (or (>= (- D.step!73) 0.0) (> product!77 0.0)) (or (> (- inverse!76) 2.0) (>= (+ (* 2.0 product!77) product!78) 0.0) (> (- product!77) 0.0)) (or (> inverse!76 (- 1.0)) (> (- product!77) 0.0) (>= (+ (- product!77) (- product!78)) 0.0)) (or (> (- inverse!76) 2.0) (>= (+ inverse!76 (* (- 8.0) product!77) (* (- 4.0) product!78)) (- 2.0)) (> product!77 (/ 1.0 4.0))) (or (> inverse!76 (- 1.0)) (> product!77 (/ 1.0 4.0)) (>= (+ (- inverse!76) (* 4.0 product!77) (* 4.0 product!78)) 1.0)) (or (>= inverse!76 0.0) (> (- product!78) 0.0) (>= (- product!77) 0.0)) (or (> (- (let ((a x!74)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!74)) (ite (>= a 0.0) a (- a))) (* 2.0 product!79)) 0.0) (> (- product!78) (/ 1.0 2.0))) (or (> (let ((a x!74)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!78) (/ 1.0 2.0)) (>= (+ (- (let ((a x!74)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!78) (* (- 2.0) product!79)) (- 1.0))) (or (> (- (let ((a x!74)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- product!79) 0.0) (> product!78 0.0)) (or (> (let ((a x!74)) (ite (>= a 0.0) a (- a))) 1.0) (> product!78 0.0) (>= (+ (- product!78) product!79) 0.0)) (or (> inverse!75 (/ 1.0 2.0)) (> product!79 0.0) (>= (+ (* 2.0 product!80) (- product!79)) 0.0)) (> (+ (* (- 2.0) product!80) product!79) 0.0))
; (-2*D.step^2*abs((tc - cos_term(x, n))) - 3*D.step^3*inverse((D.step - 1))) >= 0
(and (>= (- D.step!81) (- (/ 1.0 2.0))) (> D.step!81 0.0) (>= (+ (* (- 3.0) product!82) (* (- 2.0) (let ((a (+ (- tc!83) cos_term!84))) (ite (>= a 0.0) a (- a))))) 0.0) (or (> D.step!81 (/ 1.0 2.0)) (> (- D.step!81) 0.0) (>= (+ D.step!81 (* (- 2.0) product!85)) 0.0)) (or (> (- D.step!81) 0.0) (>= product!85 0.0)) (or (> D.step!81 (/ 1.0 2.0)) (>= (+ (- D.step!81) product!85) (- (/ 1.0 4.0)))) (or (>= (- D.step!81) 0.0) (> product!85 0.0)) (or (> (+ (* 3.0 product!82) (* 2.0 (let ((a (+ tc!83 (- cos_term!84)))) (ite (>= a 0.0) a (- a))))) 0.0) (> (- product!85) 0.0) (>= (+ (* (- 2.0) product!86) (* (- 3.0) product!87)) 0.0)) (> (+ (* 2.0 product!86) (* 3.0 product!87)) 0.0))
; (D.step*x^2*inverse((D.step - 1)) - D.step*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!88) (- (/ 1.0 2.0))) (> D.step!88 0.0) (>= x!89 (- 1.0)) (>= (- x!89) (- 1.0)) (>= inverse!90 (- 2.0)) (or (> (- D.step!88) 0.0) (>= (+ (* 2.0 D.step!88) product!91) 0.0) (> (- inverse!90) 2.0)) (>= (- inverse!90) 1.0) (or (> (- D.step!88) 0.0) (>= (+ (- D.step!88) (- product!91)) 0.0) (> inverse!90 (- 1.0))) (or (> D.step!88 (/ 1.0 2.0)) (> (- inverse!90) 2.0) (>= (+ (* (- 4.0) D.step!88) inverse!90 (* (- 2.0) product!91)) (- 2.0))) (or (> D.step!88 (/ 1.0 2.0)) (> inverse!90 (- 1.0)) (>= (+ (* 2.0 D.step!88) (- inverse!90) (* 2.0 product!91)) 1.0)) (or (>= (- D.step!88) 0.0) (> (- product!91) 0.0) (>= inverse!90 0.0)) (or (> (- (let ((a x!89)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!89)) (ite (>= a 0.0) a (- a))) product!92) 0.0) (> (- product!91) 1.0)) (or (> (let ((a x!89)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!91) 1.0) (>= (+ product!91 (- (let ((a x!89)) (ite (>= a 0.0) a (- a)))) (- product!92)) (- 1.0))) (or (> product!91 0.0) (> (- (let ((a x!89)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- product!92) 0.0)) (or (> product!91 0.0) (> (let ((a x!89)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!91) product!92) 0.0)) (or (> (let ((a x!89)) (ite (>= a 0.0) a (- a))) 1.0) (> product!92 0.0) (>= (+ product!93 (- product!92)) 0.0)) (> (+ (- product!93) product!92) 0.0))
false))
(check-sat)
