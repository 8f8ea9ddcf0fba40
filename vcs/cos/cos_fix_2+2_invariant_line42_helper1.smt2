; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 42:
;     invariant abs(cs - cos_sum(x, n)) <= (n - 1) * drift
; `unsat` means that the invariant is kept: abs(cs - cos_sum(x, n)) <= (n - 1) * drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const n!1 Real)
(declare-const cos_term!2 Real) ; cos_term(x, n)
(declare-const cos_sum!3 Real) ; cos_sum(x, n)
(declare-const cos_sum!4 Real) ; cos_sum(x, (n + 1))
(declare-const cs!5 Real)
(declare-const tc!6 Real)
(declare-const product!7 Real) ; D.step*inverse((D.step - 1))
(declare-const product!8 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const product!9 Real) ; D.step*inverse((D.step - 1))*n
(declare-const cs!10 Real)
(declare-const cos_sum!11 Real) ; cos_sum(x, n)
(declare-const cs!12 Real)
(declare-const cos_sum!13 Real) ; cos_sum(x, n)
(declare-const product!14 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const product!15 Real) ; D.step*inverse((D.step - 1))
(declare-const product!16 Real) ; D.step*inverse((D.step - 1))*n
(declare-const product!17 Real) ; D.step*inverse((D.step - 1))
(declare-const product!18 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const product!19 Real) ; D.step*inverse((D.step - 1))*n
(declare-const cs!20 Real)
(declare-const cos_sum!21 Real) ; cos_sum(x, n)
(declare-const cs!22 Real)
(declare-const cos_sum!23 Real) ; cos_sum(x, n)
(declare-const product!24 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const product!25 Real) ; D.step*inverse((D.step - 1))
(declare-const product!26 Real) ; D.step*inverse((D.step - 1))*n
(declare-const product!27 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!28 Real)
(declare-const cos_term!29 Real) ; cos_term(x, n)
(declare-const cs!30 Real)
(declare-const cos_sum!31 Real) ; cos_sum(x, n)
(define-fun abs!32 () Real (let ((a (+ cs!30 (- cos_sum!31)))) (ite (>= a 0.0) a (- a))))
(declare-const product!33 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!34 Real)
(declare-const cos_term!35 Real) ; cos_term(x, n)
(assert (or
; (-cs - tc + cos_sum(x, (n + 1)) + (cs - cos_sum(x, n)) + (tc - cos_term(x, n))) == 0
(and (>= n!1 1.0) (or (>= (- n!1) 1.0) (= (+ (- cos_term!2) (- cos_sum!3) cos_sum!4) 0.0)) (not (= (+ (- cs!5) (- tc!6) cos_sum!4 (+ cs!5 (- cos_sum!3)) (+ tc!6 (- cos_term!2))) 0.0)))
; (3*D.step*inverse((D.step - 1)) - 2*cs + 2*cos_sum(x, n) + 3*D.step*inverse((D.step - 1))*(n - 1) - 3*D.step*i...
(and (= (+ (- product!7) (- product!8) product!9) 0.0) (not (= (+ (* 3.0 product!7) (* (- 2.0) cs!10) (* 2.0 cos_sum!11) (* 3.0 product!8) (* (- 3.0) product!9) (* 2.0 (+ cs!10 (- cos_sum!11)))) 0.0)))
; (3*D.step*inverse((D.step - 1)) - 3*D.step*inverse((D.step - 1))*n + 2*(cs - cos_sum(x, n))) >= 0
(and (>= (+ (* (- 2.0) (let ((a (+ (- cs!12) cos_sum!13))) (ite (>= a 0.0) a (- a)))) (* (- 3.0) product!14)) 0.0) (= (+ (* 3.0 product!15) (* (- 2.0) cs!12) (* 2.0 cos_sum!13) (* 3.0 product!14) (* (- 3.0) product!16) (* 2.0 (+ cs!12 (- cos_sum!13)))) 0.0) (> (+ (* (- 3.0) product!15) (* 3.0 product!16) (* (- 2.0) (+ cs!12 (- cos_sum!13)))) 0.0))
; (-3*D.step*inverse((D.step - 1)) - 2*cs + 2*cos_sum(x, n) - 3*D.step*inverse((D.step - 1))*(n - 1) + 3*D.step*...
(and (= (+ (- product!17) (- product!18) product!19) 0.0) (not (= (+ (* (- 3.0) product!17) (* (- 2.0) cs!20) (* 2.0 cos_sum!21) (* (- 3.0) product!18) (* 3.0 product!19) (* 2.0 (+ cs!20 (- cos_sum!21)))) 0.0)))
; (3*D.step*inverse((D.step - 1)) - 3*D.step*inverse((D.step - 1))*n - 2*abs((cs - cos_sum(x, n)))) >= 0
(and (>= (+ (* (- 2.0) (let ((a (+ (- cs!22) cos_sum!23))) (ite (>= a 0.0) a (- a)))) (* (- 3.0) product!24)) 0.0) (= (+ (* 3.0 product!25) (* (- 2.0) cs!22) (* 2.0 cos_sum!23) (* 3.0 product!24) (* (- 3.0) product!26) (* 2.0 (+ cs!22 (- cos_sum!23)))) 0.0) (= (+ (* (- 3.0) product!25) (* (- 2.0) cs!22) (* 2.0 cos_sum!23) (* (- 3.0) product!24) (* 3.0 product!26) (* 2.0 (+ cs!22 (- cos_sum!23)))) 0.0) (> (+ (* (- 3.0) product!25) (* 3.0 product!26) (* 2.0 (let ((a (+ cs!22 (- cos_sum!23)))) (ite (>= a 0.0) a (- a))))) 0.0))
; (-3*D.step*inverse((D.step - 1)) + 2*(tc - cos_term(x, n))) >= 0
(and (>= (+ (* (- 3.0) product!27) (* (- 2.0) (let ((a (+ (- tc!28) cos_term!29))) (ite (>= a 0.0) a (- a))))) 0.0) (> (+ (* 3.0 product!27) (* (- 2.0) (+ tc!28 (- cos_term!29)))) 0.0))
; (-(cs - cos_sum(x, n)) + abs((cs - cos_sum(x, n)))) >= 0
(and (>= (+ (+ cs!30 (- cos_sum!31)) abs!32) 0.0) (>= (+ (- (+ cs!30 (- cos_sum!31))) abs!32) 0.0) (> (+ (+ cs!30 (- cos_sum!31)) (- abs!32)) 0.0))
; (-3*D.step*inverse((D.step - 1)) - 2*(tc - cos_term(x, n))) >= 0
(and (>= (+ (* (- 3.0) product!33) (* (- 2.0) (let ((a (+ (- tc!34) cos_term!35))) (ite (>= a 0.0) a (- a))))) 0.0) (> (+ (* 3.0 product!33) (* 2.0 (+ tc!34 (- cos_term!35)))) 0.0))
false))
(check-sat)
