; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2-3, ensures, cos.spec line 18:
;     ensures abs(cs - cos(x)) <= eps + 3 * n * D.step / (2 * (1 - D.step))
; `unsat` means that the postcondition holds: abs(cs - cos(x)) <= eps + 3 * n * D.step / (2 * (1 - D.step))
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const eps!1 Real)
(declare-const n!2 Real)
(declare-const fact!3 Real) ; fact((2*n))
(declare-const cos_term!4 Real) ; cos_term(x, n)
(declare-const cos_term!5 Real) ; cos_term(x, n)
(declare-const product!6 Real) ; eps*fact((2*n))
(declare-const product!7 Real) ; eps*fact((2*n))*abs(cos_term(x, n))
(define-fun part!8 () Bool (>= (+ (- (let ((a cos_term!5)) (ite (>= a 0.0) a (- a)))) product!7) 0.0))
(define-fun part!9 () Bool (> (+ (- (let ((a cos_term!5)) (ite (>= a 0.0) a (- a)))) product!7) 0.0))
(define-fun part!10 () Bool (>= (+ (let ((a cos_term!5)) (ite (>= a 0.0) a (- a))) (- product!7)) 0.0))
(define-fun part!11 () Bool (> (+ (let ((a cos_term!5)) (ite (>= a 0.0) a (- a))) (- product!7)) 0.0))
(declare-const eps!12 Real)
(declare-const eps!13 Real)
(declare-const product!14 Real) ; fact((2*n))*abs(cos_term(x, n))
(declare-const product!15 Real) ; eps*fact((2*n))*abs(cos_term(x, n))
(declare-const product!16 Real) ; D.step*inverse((D.step - 1))
(declare-const product!17 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const product!18 Real) ; D.step*inverse((D.step - 1))*n
(declare-const cs!19 Real)
(declare-const cos_sum!20 Real) ; cos_sum(x, n)
(declare-const cs!21 Real)
(declare-const cos_sum!22 Real) ; cos_sum(x, n)
(declare-const product!23 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const product!24 Real) ; D.step*inverse((D.step - 1))
(declare-const product!25 Real) ; D.step*inverse((D.step - 1))*n
(declare-const product!26 Real) ; D.step*inverse((D.step - 1))
(declare-const product!27 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const product!28 Real) ; D.step*inverse((D.step - 1))*n
(declare-const cs!29 Real)
(declare-const cos_sum!30 Real) ; cos_sum(x, n)
(declare-const cs!31 Real)
(declare-const cos_sum!32 Real) ; cos_sum(x, n)
(declare-const product!33 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const product!34 Real) ; D.step*inverse((D.step - 1))
(declare-const product!35 Real) ; D.step*inverse((D.step - 1))*n
(declare-const cs!36 Real)
(declare-const cos_sum!37 Real) ; cos_sum(x, n)
(define-fun abs!38 () Real (let ((a (+ cs!36 (- cos_sum!37)))) (ite (>= a 0.0) a (- a))))
(declare-const cos_term!39 Real) ; cos_term(x, n)
(declare-const cos_sum!40 Real) ; cos_sum(x, n)
(declare-const cos!41 Real) ; cos(x)
(declare-const cos_sum!42 Real) ; cos_sum(x, n)
(declare-const cos!43 Real) ; cos(x)
(define-fun abs!44 () Real (let ((a (+ cos_sum!42 (- cos!43)))) (ite (>= a 0.0) a (- a))))
(declare-const D.step!45 Real)
(declare-const D.step!46 Real)
(declare-const product!47 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!48 Real) ; inverse((D.step - 1))
(declare-const D.step!49 Real)
(declare-const inverse!50 Real) ; inverse((D.step - 1))
(declare-const product!51 Real) ; D.step*inverse((D.step - 1))
(assert (or
; (-eps + abs(eps)) == 0
(and (> eps!1 0.0) (> (- eps!1) (- 1.0)) (not (= (+ (- eps!1) (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-fact((2*n)) + abs(fact((2*n)))) == 0
(and (>= n!2 1.0) (>= fact!3 1.0) (>= (+ (* (- 2.0) n!2) fact!3) 0.0) (not (= (+ (- fact!3) (let ((a fact!3)) (ite (>= a 0.0) a (- a)))) 0.0)))
; and((-abs(cos_term(x, n)) + 1/2) >= 0, abs(cos_term(x, n)) >= 0)
(and (>= (- (let ((a cos_term!4)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (or (> (let ((a cos_term!4)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)) (> (- (let ((a cos_term!4)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-abs(cos_term(x, n)) + eps*fact((2*n))*abs(cos_term(x, n))) >= 0
(and (>= (- (let ((a cos_term!5)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (>= product!6 1.0) (>= (let ((a cos_term!5)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- product!6) (- 1.0)) (> (- (let ((a cos_term!5)) (ite (>= a 0.0) a (- a)))) 0.0) part!8) (or part!9 (>= (- product!6) (- 1.0)) (>= (- (let ((a cos_term!5)) (ite (>= a 0.0) a (- a)))) 0.0)) (or (> (- product!6) (- 1.0)) (> (let ((a cos_term!5)) (ite (>= a 0.0) a (- a))) 0.0) part!10) part!11 (or (>= (let ((a cos_term!5)) (ite (>= a 0.0) a (- a))) 0.0) (>= (- product!6) (- 1.0)) part!11) (or (> (- (let ((a cos_term!5)) (ite (>= a 0.0) a (- a)))) 0.0) (> product!6 1.0) part!10) (or (>= product!6 1.0) (>= (- (let ((a cos_term!5)) (ite (>= a 0.0) a (- a)))) 0.0) part!11) (or part!8 (> product!6 1.0) (> (let ((a cos_term!5)) (ite (>= a 0.0) a (- a))) 0.0)) (or (>= product!6 1.0) (>= (let ((a cos_term!5)) (ite (>= a 0.0) a (- a))) 0.0) part!9))
; and(eps > 0, (-eps + 1) > 0)
(and (> eps!12 0.0) (> (- eps!12) (- 1.0)) (or (>= (- eps!12) 0.0) (>= eps!12 1.0)))
; (eps - eps*fact((2*n))*abs(cos_term(x, n))) >= 0
(and (> eps!13 0.0) (> (- eps!13) (- 1.0)) (>= (- product!14) (- 1.0)) (or (> product!14 1.0) (> (- eps!13) 0.0) (>= (+ eps!13 (- product!15)) 0.0)) (or (>= (- eps!13) 0.0) (> (+ eps!13 (- product!15)) 0.0) (>= product!14 1.0)) (or (> eps!13 0.0) (> product!14 1.0) (>= (+ (- eps!13) product!15) 0.0)) (> (+ (- eps!13) product!15) 0.0) (or (>= eps!13 0.0) (>= product!14 1.0) (> (+ (- eps!13) product!15) 0.0)) (or (> (- eps!13) 0.0) (> (- product!14) (- 1.0)) (>= (+ (- eps!13) product!15) 0.0)) (or (>= (- product!14) (- 1.0)) (>= (- eps!13) 0.0) (> (+ (- eps!13) product!15) 0.0)) (or (> eps!13 0.0) (>= (+ eps!13 (- product!15)) 0.0) (> (- product!14) (- 1.0))) (or (>= (- product!14) (- 1.0)) (>= eps!13 0.0) (> (+ eps!13 (- product!15)) 0.0)))
; (-3*D.step*inverse((D.step - 1)) - 2*cs + 2*cos_sum(x, n) - 3*D.step*inverse((D.step - 1))*(n - 1) + 3*D.step*...
(and (= (+ (- product!16) (- product!17) product!18) 0.0) (not (= (+ (* (- 3.0) product!16) (* (- 2.0) cs!19) (* 2.0 cos_sum!20) (* (- 3.0) product!17) (* 3.0 product!18) (* 2.0 (+ cs!19 (- cos_sum!20)))) 0.0)))
; (3*D.step*inverse((D.step - 1)) - 3*D.step*inverse((D.step - 1))*n - 2*(cs - cos_sum(x, n))) >= 0
(and (>= (+ (* (- 2.0) (let ((a (+ (- cs!21) cos_sum!22))) (ite (>= a 0.0) a (- a)))) (* (- 3.0) product!23)) 0.0) (= (+ (* (- 3.0) product!24) (* (- 2.0) cs!21) (* 2.0 cos_sum!22) (* (- 3.0) product!23) (* 3.0 product!25) (* 2.0 (+ cs!21 (- cos_sum!22)))) 0.0) (> (+ (* (- 3.0) product!24) (* 3.0 product!25) (* 2.0 (+ cs!21 (- cos_sum!22)))) 0.0))
; (3*D.step*inverse((D.step - 1)) - 2*cs + 2*cos_sum(x, n) + 3*D.step*inverse((D.step - 1))*(n - 1) - 3*D.step*i...
(and (= (+ (- product!26) (- product!27) product!28) 0.0) (not (= (+ (* 3.0 product!26) (* (- 2.0) cs!29) (* 2.0 cos_sum!30) (* 3.0 product!27) (* (- 3.0) product!28) (* 2.0 (+ cs!29 (- cos_sum!30)))) 0.0)))
; (3*D.step*inverse((D.step - 1)) - 3*D.step*inverse((D.step - 1))*n - 2*abs((cs - cos_sum(x, n)))) >= 0
(and (>= (+ (* (- 2.0) (let ((a (+ (- cs!31) cos_sum!32))) (ite (>= a 0.0) a (- a)))) (* (- 3.0) product!33)) 0.0) (= (+ (* (- 3.0) product!34) (* (- 2.0) cs!31) (* 2.0 cos_sum!32) (* (- 3.0) product!33) (* 3.0 product!35) (* 2.0 (+ cs!31 (- cos_sum!32)))) 0.0) (= (+ (* 3.0 product!34) (* (- 2.0) cs!31) (* 2.0 cos_sum!32) (* 3.0 product!33) (* (- 3.0) product!35) (* 2.0 (+ cs!31 (- cos_sum!32)))) 0.0) (> (+ (* (- 3.0) product!34) (* 3.0 product!35) (* 2.0 (let ((a (+ cs!31 (- cos_sum!32)))) (ite (>= a 0.0) a (- a))))) 0.0))
; ((cs - cos_sum(x, n)) + abs((cs - cos_sum(x, n)))) >= 0
(and (>= (+ (+ cs!36 (- cos_sum!37)) abs!38) 0.0) (>= (+ (- (+ cs!36 (- cos_sum!37))) abs!38) 0.0) (> (+ (- (+ cs!36 (- cos_sum!37))) (- abs!38)) 0.0))
; (abs(cos_term(x, n)) + (cos_sum(x, n) - cos(x))) >= 0
(and (>= (+ (let ((a cos_term!39)) (ite (>= a 0.0) a (- a))) (- (let ((a (+ (- cos_sum!40) cos!41))) (ite (>= a 0.0) a (- a))))) 0.0) (> (+ (- (let ((a cos_term!39)) (ite (>= a 0.0) a (- a)))) (- (+ cos_sum!40 (- cos!41)))) 0.0))
; (-(cos_sum(x, n) - cos(x)) + abs((cos_sum(x, n) - cos(x)))) >= 0
(and (>= (+ (+ cos_sum!42 (- cos!43)) abs!44) 0.0) (>= (+ (- (+ cos_sum!42 (- cos!43))) abs!44) 0.0) (> (+ (+ cos_sum!42 (- cos!43)) (- abs!44)) 0.0))
; and((-D.step + 1/2) >= 0, D.step > 0)
(and (>= (- D.step!45) (- (/ 1.0 2.0))) (> D.step!45 0.0) (or (> D.step!45 (/ 1.0 2.0)) (>= (- D.step!45) 0.0)))
; and((inverse((D.step - 1)) + 2) >= 0, (-inverse((D.step - 1)) - 1) >= 0)
(and (>= (- D.step!46) (- (/ 1.0 2.0))) (> D.step!46 0.0) (or (>= (- D.step!46) (- 1.0)) (and (= product!47 1.0) (> inverse!48 0.0))) (or (>= D.step!46 1.0) (and (= product!47 1.0) (> (- inverse!48) 0.0))) (or (not (= D.step!46 1.0)) (= inverse!48 0.0)) (or (> inverse!48 0.0) (>= (+ (- inverse!48) (- product!47)) 0.0) (> (- D.step!46) 0.0)) (or (> D.step!46 (/ 1.0 2.0)) (> inverse!48 0.0) (>= (+ inverse!48 (* 2.0 product!47)) 0.0)) (or (> (- inverse!48) 2.0) (> inverse!48 (- 1.0))))
; (-D.step*inverse((D.step - 1))) > 0
(and (>= (- D.step!49) (- (/ 1.0 2.0))) (> D.step!49 0.0) (>= inverse!50 (- 2.0)) (or (> (- D.step!49) 0.0) (>= (+ (* 2.0 D.step!49) product!51) 0.0) (> (- inverse!50) 2.0)) (>= (- inverse!50) 1.0) (or (> (- D.step!49) 0.0) (>= (+ (- D.step!49) (- product!51)) 0.0) (> inverse!50 (- 1.0))) (or (> D.step!49 (/ 1.0 2.0)) (> (- inverse!50) 2.0) (>= (+ (* (- 4.0) D.step!49) inverse!50 (* (- 2.0) product!51)) (- 2.0))) (or (> D.step!49 (/ 1.0 2.0)) (> inverse!50 (- 1.0)) (>= (+ (* 2.0 D.step!49) (- inverse!50) (* 2.0 product!51)) 1.0)) (or (>= (- D.step!49) 0.0) (> (- product!51) 0.0) (>= inverse!50 0.0)) (>= product!51 0.0))
false))
(check-sat)
