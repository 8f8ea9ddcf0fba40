; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2-3, ensures, sin.spec line 11:
;     ensures abs(sn - sin(x)) <= eps + 3 * n * D.step / (2 * (1 - D.step))
; `unsat` means that the postcondition holds: abs(sn - sin(x)) <= eps + 3 * n * D.step / (2 * (1 - D.step))
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const eps!1 Real)
(declare-const n!2 Real)
(declare-const fact!3 Real) ; fact((2*n + 1))
(declare-const sin_term!4 Real) ; sin_term(x, n)
(declare-const sin_term!5 Real) ; sin_term(x, n)
(declare-const product!6 Real) ; eps*fact((2*n + 1))
(declare-const product!7 Real) ; eps*fact((2*n + 1))*abs(sin_term(x, n))
(define-fun part!8 () Bool (>= (+ (- (let ((a sin_term!5)) (ite (>= a 0.0) a (- a)))) product!7) 0.0))
(define-fun part!9 () Bool (> (+ (- (let ((a sin_term!5)) (ite (>= a 0.0) a (- a)))) product!7) 0.0))
(define-fun part!10 () Bool (>= (+ (let ((a sin_term!5)) (ite (>= a 0.0) a (- a))) (- product!7)) 0.0))
(define-fun part!11 () Bool (> (+ (let ((a sin_term!5)) (ite (>= a 0.0) a (- a))) (- product!7)) 0.0))
(declare-const eps!12 Real)
(declare-const eps!13 Real)
(declare-const product!14 Real) ; fact((2*n + 1))*abs(sin_term(x, n))
(declare-const product!15 Real) ; eps*fact((2*n + 1))*abs(sin_term(x, n))
(declare-const product!16 Real) ; D.step*inverse((D.step - 1))
(declare-const product!17 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const product!18 Real) ; D.step*inverse((D.step - 1))*n
(declare-const sn!19 Real)
(declare-const sin_sum!20 Real) ; sin_sum(x, n)
(declare-const product!21 Real) ; D.step*inverse((D.step - 1))
(declare-const product!22 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const product!23 Real) ; D.step*inverse((D.step - 1))*n
(declare-const sn!24 Real)
(declare-const sin_sum!25 Real) ; sin_sum(x, n)
(declare-const sn!26 Real)
(declare-const sin_sum!27 Real) ; sin_sum(x, n)
(declare-const product!28 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const product!29 Real) ; D.step*inverse((D.step - 1))
(declare-const product!30 Real) ; D.step*inverse((D.step - 1))*n
(declare-const sn!31 Real)
(declare-const sin_sum!32 Real) ; sin_sum(x, n)
(define-fun abs!33 () Real (let ((a (+ sn!31 (- sin_sum!32)))) (ite (>= a 0.0) a (- a))))
(declare-const sin_term!34 Real) ; sin_term(x, n)
(declare-const sin_sum!35 Real) ; sin_sum(x, n)
(declare-const sin!36 Real) ; sin(x)
(declare-const sn!37 Real)
(declare-const sin_sum!38 Real) ; sin_sum(x, n)
(define-fun abs!39 () Real (let ((a (+ sn!37 (- sin_sum!38)))) (ite (>= a 0.0) a (- a))))
(declare-const sin_term!40 Real) ; sin_term(x, n)
(declare-const sin_sum!41 Real) ; sin_sum(x, n)
(declare-const sin!42 Real) ; sin(x)
(declare-const D.step!43 Real)
(declare-const D.step!44 Real)
(declare-const product!45 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!46 Real) ; inverse((D.step - 1))
(declare-const D.step!47 Real)
(declare-const inverse!48 Real) ; inverse((D.step - 1))
(declare-const product!49 Real) ; D.step*inverse((D.step - 1))
(assert (or
; (-eps + abs(eps)) == 0
(and (> eps!1 0.0) (> (- eps!1) (- 1.0)) (not (= (+ (- eps!1) (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-fact((2*n + 1)) + abs(fact((2*n + 1)))) == 0
(and (>= n!2 1.0) (>= fact!3 1.0) (>= (+ (* (- 2.0) n!2) fact!3) 1.0) (not (= (+ (- fact!3) (let ((a fact!3)) (ite (>= a 0.0) a (- a)))) 0.0)))
; and((-abs(sin_term(x, n)) + 1/6) >= 0, abs(sin_term(x, n)) >= 0)
(and (>= (- (let ((a sin_term!4)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (or (> (let ((a sin_term!4)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)) (> (- (let ((a sin_term!4)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-abs(sin_term(x, n)) + eps*fact((2*n + 1))*abs(sin_term(x, n))) >= 0
(and (>= (- (let ((a sin_term!5)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= product!6 1.0) (>= (let ((a sin_term!5)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- product!6) (- 1.0)) (> (- (let ((a sin_term!5)) (ite (>= a 0.0) a (- a)))) 0.0) part!8) (or part!9 (>= (- product!6) (- 1.0)) (>= (- (let ((a sin_term!5)) (ite (>= a 0.0) a (- a)))) 0.0)) (or (> (- product!6) (- 1.0)) (> (let ((a sin_term!5)) (ite (>= a 0.0) a (- a))) 0.0) part!10) part!11 (or (>= (let ((a sin_term!5)) (ite (>= a 0.0) a (- a))) 0.0) (>= (- product!6) (- 1.0)) part!11) (or (> (- (let ((a sin_term!5)) (ite (>= a 0.0) a (- a)))) 0.0) (> product!6 1.0) part!10) (or (>= product!6 1.0) (>= (- (let ((a sin_term!5)) (ite (>= a 0.0) a (- a)))) 0.0) part!11) (or part!8 (> product!6 1.0) (> (let ((a sin_term!5)) (ite (>= a 0.0) a (- a))) 0.0)) (or (>= product!6 1.0) (>= (let ((a sin_term!5)) (ite (>= a 0.0) a (- a))) 0.0) part!9))
; and(eps > 0, (-eps + 1) > 0)
(and (> eps!12 0.0) (> (- eps!12) (- 1.0)) (or (>= (- eps!12) 0.0) (>= eps!12 1.0)))
; (eps - eps*fact((2*n + 1))*abs(sin_term(x, n))) >= 0
(and (> eps!13 0.0) (> (- eps!13) (- 1.0)) (>= (- product!14) (- 1.0)) (or (> product!14 1.0) (> (- eps!13) 0.0) (>= (+ eps!13 (- product!15)) 0.0)) (or (>= (- eps!13) 0.0) (> (+ eps!13 (- product!15)) 0.0) (>= product!14 1.0)) (or (> eps!13 0.0) (> product!14 1.0) (>= (+ (- eps!13) product!15) 0.0)) (> (+ (- eps!13) product!15) 0.0) (or (>= eps!13 0.0) (>= product!14 1.0) (> (+ (- eps!13) product!15) 0.0)) (or (> (- eps!13) 0.0) (> (- product!14) (- 1.0)) (>= (+ (- eps!13) product!15) 0.0)) (or (>= (- product!14) (- 1.0)) (>= (- eps!13) 0.0) (> (+ (- eps!13) product!15) 0.0)) (or (> eps!13 0.0) (>= (+ eps!13 (- product!15)) 0.0) (> (- product!14) (- 1.0))) (or (>= (- product!14) (- 1.0)) (>= eps!13 0.0) (> (+ eps!13 (- product!15)) 0.0)))
; (3*D.step*inverse((D.step - 1)) - 2*sn + 2*sin_sum(x, n) + 3*D.step*inverse((D.step - 1))*(n - 1) - 3*D.step*i...
(and (= (+ (- product!16) (- product!17) product!18) 0.0) (not (= (+ (* 3.0 product!16) (* (- 2.0) sn!19) (* 2.0 sin_sum!20) (* 3.0 product!17) (* (- 3.0) product!18) (* 2.0 (+ sn!19 (- sin_sum!20)))) 0.0)))
; (-3*D.step*inverse((D.step - 1)) - 2*sn + 2*sin_sum(x, n) - 3*D.step*inverse((D.step - 1))*(n - 1) + 3*D.step*...
(and (= (+ (- product!21) (- product!22) product!23) 0.0) (not (= (+ (* (- 3.0) product!21) (* (- 2.0) sn!24) (* 2.0 sin_sum!25) (* (- 3.0) product!22) (* 3.0 product!23) (* 2.0 (+ sn!24 (- sin_sum!25)))) 0.0)))
; (3*D.step*inverse((D.step - 1)) - 3*D.step*inverse((D.step - 1))*n - 2*abs((sn - sin_sum(x, n)))) >= 0
(and (>= (+ (* (- 2.0) (let ((a (+ (- sn!26) sin_sum!27))) (ite (>= a 0.0) a (- a)))) (* (- 3.0) product!28)) 0.0) (= (+ (* 3.0 product!29) (* (- 2.0) sn!26) (* 2.0 sin_sum!27) (* 3.0 product!28) (* (- 3.0) product!30) (* 2.0 (+ sn!26 (- sin_sum!27)))) 0.0) (= (+ (* (- 3.0) product!29) (* (- 2.0) sn!26) (* 2.0 sin_sum!27) (* (- 3.0) product!28) (* 3.0 product!30) (* 2.0 (+ sn!26 (- sin_sum!27)))) 0.0) (> (+ (* (- 3.0) product!29) (* 3.0 product!30) (* 2.0 (let ((a (+ sn!26 (- sin_sum!27)))) (ite (>= a 0.0) a (- a))))) 0.0))
; ((sn - sin_sum(x, n)) + abs((sn - sin_sum(x, n)))) >= 0
(and (>= (+ (+ sn!31 (- sin_sum!32)) abs!33) 0.0) (>= (+ (- (+ sn!31 (- sin_sum!32))) abs!33) 0.0) (> (+ (- (+ sn!31 (- sin_sum!32))) (- abs!33)) 0.0))
; (abs(sin_term(x, n)) + (sin_sum(x, n) - sin(x))) >= 0
(and (>= (+ (let ((a sin_term!34)) (ite (>= a 0.0) a (- a))) (- (let ((a (+ (- sin_sum!35) sin!36))) (ite (>= a 0.0) a (- a))))) 0.0) (> (+ (- (let ((a sin_term!34)) (ite (>= a 0.0) a (- a)))) (- (+ sin_sum!35 (- sin!36)))) 0.0))
; (-(sn - sin_sum(x, n)) + abs((sn - sin_sum(x, n)))) >= 0
(and (>= (+ (+ sn!37 (- sin_sum!38)) abs!39) 0.0) (>= (+ (- (+ sn!37 (- sin_sum!38))) abs!39) 0.0) (> (+ (+ sn!37 (- sin_sum!38)) (- abs!39)) 0.0))
; (abs(sin_term(x, n)) - (sin_sum(x, n) - sin(x))) >= 0
(and (>= (+ (let ((a sin_term!40)) (ite (>= a 0.0) a (- a))) (- (let ((a (+ (- sin_sum!41) sin!42))) (ite (>= a 0.0) a (- a))))) 0.0) (> (+ (- (let ((a sin_term!40)) (ite (>= a 0.0) a (- a)))) (+ sin_sum!41 (- sin!42))) 0.0))
; and((-D.step + 1/2) >= 0, D.step > 0)
(and (>= (- D.step!43) (- (/ 1.0 2.0))) (> D.step!43 0.0) (or (> D.step!43 (/ 1.0 2.0)) (>= (- D.step!43) 0.0)))
; and((inverse((D.step - 1)) + 2) >= 0, (-inverse((D.step - 1)) - 1) >= 0)
(and (>= (- D.step!44) (- (/ 1.0 2.0))) (> D.step!44 0.0) (or (>= (- D.step!44) (- 1.0)) (and (= product!45 1.0) (> inverse!46 0.0))) (or (>= D.step!44 1.0) (and (= product!45 1.0) (> (- inverse!46) 0.0))) (or (not (= D.step!44 1.0)) (= inverse!46 0.0)) (or (> inverse!46 0.0) (>= (+ (- inverse!46) (- product!45)) 0.0) (> (- D.step!44) 0.0)) (or (> D.step!44 (/ 1.0 2.0)) (> inverse!46 0.0) (>= (+ inverse!46 (* 2.0 product!45)) 0.0)) (or (> (- inverse!46) 2.0) (> inverse!46 (- 1.0))))
; (-D.step*inverse((D.step - 1))) > 0
(and (>= (- D.step!47) (- (/ 1.0 2.0))) (> D.step!47 0.0) (>= inverse!48 (- 2.0)) (or (> (- D.step!47) 0.0) (>= (+ (* 2.0 D.step!47) product!49) 0.0) (> (- inverse!48) 2.0)) (>= (- inverse!48) 1.0) (or (> (- D.step!47) 0.0) (>= (+ (- D.step!47) (- product!49)) 0.0) (> inverse!48 (- 1.0))) (or (> D.step!47 (/ 1.0 2.0)) (> (- inverse!48) 2.0) (>= (+ (* (- 4.0) D.step!47) inverse!48 (* (- 2.0) product!49)) (- 2.0))) (or (> D.step!47 (/ 1.0 2.0)) (> inverse!48 (- 1.0)) (>= (+ (* 2.0 D.step!47) (- inverse!48) (* 2.0 product!49)) 1.0)) (or (>= (- D.step!47) 0.0) (> (- product!49) 0.0) (>= inverse!48 0.0)) (>= product!49 0.0))
false))
(check-sat)
