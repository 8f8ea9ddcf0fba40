; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, overflow, cos.spec line 49:
;     ep := m * ((m - 1) * ep);
; `unsat` means that the result is in range: m * ((m - 1) * ep)
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const eps!1 Real)
(declare-const n!2 Real)
(declare-const product!3 Real) ; abs(eps)*abs(fact((2*n)))
(declare-const fact!4 Real) ; fact((2*n))
(declare-const n!5 Real)
(declare-const fact!6 Real) ; fact((2*n))
(declare-const D.step!7 Real)
(declare-const D.min!8 Real)
(declare-const N!9 Real)
(declare-const product!10 Real) ; N^2
(declare-const n!11 Real)
(declare-const n!12 Real)
(declare-const product!13 Real) ; eps*fact((2*n))
(declare-const product!14 Real) ; eps*fact((2*n))*(n + 1)
(declare-const product!15 Real) ; eps*n*fact((2*n))
(declare-const product!16 Real) ; eps*fact((2*n))*(n + 1)*(2*n + 1)
(declare-const product!17 Real) ; eps*n^2*fact((2*n))
(define-fun part!18 () Bool (= (+ product!13 (- product!16) (* 3.0 product!15) (* 2.0 product!17)) 0.0))
(declare-const n!19 Real)
(declare-const product!20 Real) ; eps*fact((2*n))
(declare-const D.min!21 Real)
(declare-const product!22 Real) ; eps*fact((2*n))*(n + 1)*(2*n + 1)
(declare-const D.max!23 Real)
(declare-const product!24 Real) ; eps*fact((2*n))*(n + 1)
(declare-const product!25 Real) ; eps*n*fact((2*n))
(declare-const product!26 Real) ; eps*n^2*fact((2*n))
(declare-const D.max!27 Real)
(declare-const product!28 Real) ; N^2
(declare-const n!29 Real)
(declare-const product!30 Real) ; eps*fact((2*n))
(declare-const product!31 Real) ; eps*n*fact((2*n))
(declare-const n!32 Real)
(declare-const product!33 Real) ; eps*fact((2*n))
(declare-const product!34 Real) ; n^2
(declare-const product!35 Real) ; eps*n^2*fact((2*n))
(assert (or
; (-eps + abs(eps)) == 0
(and (> eps!1 0.0) (> (- eps!1) (- 1.0)) (>= n!2 1.0) (> (- product!3) (- 1.0)) (>= fact!4 1.0) (>= (+ (* (- 2.0) n!2) fact!4) 0.0) (or (>= (+ (* (- 4.0) (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) (- (let ((a fact!4)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!3)) (- 2.0)) (> (- (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (>= (- (let ((a fact!4)) (ite (>= a 0.0) a (- a)))) (- 1.0))) (or (> product!3 0.0) (>= (- (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- (let ((a fact!4)) (ite (>= a 0.0) a (- a)))) 0.0)) (not (= (+ (- eps!1) (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-fact((2*n)) + abs(fact((2*n)))) == 0
(and (>= n!5 1.0) (>= fact!6 1.0) (>= (+ (* (- 2.0) n!5) fact!6) 0.0) (not (= (+ (- fact!6) (let ((a fact!6)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-D.min - 4) >= 0
(and (>= (- D.step!7) (- (/ 1.0 2.0))) (> D.step!7 0.0) (>= (+ (- D.step!7) (- D.min!8)) 0.0) (>= N!9 0.0) (>= (+ (- D.min!8) (* (- 4.0) product!10)) 0.0) (>= n!11 1.0) (>= (+ N!9 (- n!11)) 0.0) (or (>= (- N!9) 0.0) (>= (+ (* (- 2.0) N!9) product!10) (- 1.0))) (or (>= (- N!9) 0.0) (>= product!10 1.0)) (> D.min!8 (- 4.0)))
; (n - 1) >= 0
(and (>= n!12 1.0) (>= (- n!12) 0.0))
; (eps*fact((2*n)) - eps*fact((2*n))*(n + 1)*(2*n + 1) + 3*eps*n*fact((2*n)) + 2*eps*n^2*fact((2*n))) == 0
(and (= (+ product!13 (- product!14) product!15) 0.0) (or part!18 (not (= (+ product!13 (- product!14) product!15) 0.0))) (not part!18))
; (-D.max + 2*eps*fact((2*n)) + 6*eps*n*fact((2*n)) + 4*eps*n^2*fact((2*n))) > 0
(and (>= n!19 1.0) (> product!20 0.0) (or (> (+ D.min!21 (* (- 2.0) product!22)) 0.0) (> (+ (- D.max!23) (* 2.0 product!22)) 0.0)) (> (- product!20) (- 1.0)) (or (>= (- n!19) 0.0) (>= (+ (* (- 2.0) product!20) product!24) 0.0) (> (- product!20) 0.0)) (or (>= (- n!19) 1.0) (>= (- product!20) 0.0) (> product!24 0.0)) (or (>= (- n!19) 0.0) (>= (+ product!22 (* (- 3.0) product!24)) 0.0) (> (- product!24) 0.0)) (or (>= (- n!19) 1.0) (> product!22 0.0) (>= (- product!24) 0.0)) (>= (- D.min!21) 4.0) (or (>= (- n!19) 0.0) (> product!20 1.0) (>= (+ n!19 (* 2.0 product!20) (- product!24)) 1.0)) (= (+ product!20 (- product!22) (* 3.0 product!25) (* 2.0 product!26)) 0.0) (>= (+ D.max!23 (* (- 2.0) product!20) (* (- 6.0) product!25) (* (- 4.0) product!26)) 0.0))
; (D.max - 4*N^2) >= 0
(and (>= (+ D.max!27 (* (- 4.0) product!28)) 0.0) (> (+ (- D.max!27) (* 4.0 product!28)) 0.0))
; (n - eps*n*fact((2*n))) > 0
(and (>= n!29 1.0) (> (- product!30) (- 1.0)) (or (>= (- n!29) 1.0) (> product!30 1.0) (>= (+ n!29 (- product!31)) 0.0)) (or (>= (- n!29) 0.0) (>= product!30 1.0) (> (+ n!29 (- product!31)) 0.0)) (>= (+ (- n!29) product!31) 0.0) (or (>= n!29 1.0) (> product!30 1.0) (>= (+ (- n!29) product!31) 0.0)) (or (>= n!29 0.0) (>= product!30 1.0) (> (+ (- n!29) product!31) 0.0)) (or (>= (- n!29) 1.0) (> (- product!30) (- 1.0)) (>= (+ (- n!29) product!31) 0.0)) (or (>= (- n!29) 0.0) (>= (- product!30) (- 1.0)) (> (+ (- n!29) product!31) 0.0)) (or (>= n!29 1.0) (> (- product!30) (- 1.0)) (>= (+ n!29 (- product!31)) 0.0)) (or (>= n!29 0.0) (>= (- product!30) (- 1.0)) (> (+ n!29 (- product!31)) 0.0)))
; (-eps*n^2*fact((2*n)) + n^2) > 0
(and (>= n!32 1.0) (> (- product!33) (- 1.0)) (or (>= (- n!32) 0.0) (>= (+ (* (- 2.0) n!32) product!34) (- 1.0))) (or (>= (- n!32) 0.0) (>= product!34 1.0)) (or (> product!33 1.0) (>= (+ (- product!35) product!34) 0.0) (>= (- product!34) 1.0)) (or (>= product!33 1.0) (> (+ (- product!35) product!34) 0.0) (>= (- product!34) 0.0)) (>= (+ product!35 (- product!34)) 0.0) (or (> product!33 1.0) (>= product!34 1.0) (>= (+ product!35 (- product!34)) 0.0)) (or (>= product!33 1.0) (>= product!34 0.0) (> (+ product!35 (- product!34)) 0.0)) (or (> (- product!33) (- 1.0)) (>= (- product!34) 1.0) (>= (+ product!35 (- product!34)) 0.0)) (or (>= (- product!33) (- 1.0)) (>= (- product!34) 0.0) (> (+ product!35 (- product!34)) 0.0)) (or (> (- product!33) (- 1.0)) (>= product!34 1.0) (>= (+ (- product!35) product!34) 0.0)) (or (>= (- product!33) (- 1.0)) (>= product!34 0.0) (> (+ (- product!35) product!34) 0.0)))
false))
(check-sat)
