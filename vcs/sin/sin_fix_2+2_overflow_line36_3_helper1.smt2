; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, overflow, sin.spec line 36:
;     ep := m * ((m - 1) * ep);
; `unsat` means that the result is in range: m * ((m - 1) * ep)
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const eps!1 Real)
(declare-const n!2 Real)
(declare-const product!3 Real) ; abs(eps)*abs(fact((2*n + 1)))
(declare-const fact!4 Real) ; fact((2*n + 1))
(declare-const n!5 Real)
(declare-const fact!6 Real) ; fact((2*n + 1))
(declare-const D.step!7 Real)
(declare-const D.min!8 Real)
(declare-const N!9 Real)
(declare-const product!10 Real) ; N*(2*N + 1)
(declare-const n!11 Real)
(declare-const n!12 Real)
(declare-const product!13 Real) ; eps*fact((2*n + 1))
(declare-const product!14 Real) ; eps*fact((2*n + 1))*(n + 1)
(declare-const product!15 Real) ; eps*n*fact((2*n + 1))
(declare-const product!16 Real) ; eps*fact((2*n + 1))*(n + 1)*(2*n + 3)
(declare-const product!17 Real) ; eps*n^2*fact((2*n + 1))
(define-fun part!18 () Bool (= (+ (* 3.0 product!13) (- product!16) (* 5.0 product!15) (* 2.0 product!17)) 0.0))
(declare-const n!19 Real)
(declare-const product!20 Real) ; eps*fact((2*n + 1))
(declare-const D.min!21 Real)
(declare-const product!22 Real) ; eps*fact((2*n + 1))*(n + 1)*(2*n + 3)
(declare-const D.max!23 Real)
(declare-const product!24 Real) ; eps*fact((2*n + 1))*(n + 1)
(declare-const product!25 Real) ; eps*n*fact((2*n + 1))
(declare-const product!26 Real) ; eps*n^2*fact((2*n + 1))
(declare-const N!27 Real)
(declare-const product!28 Real) ; N*(2*N + 1)
(declare-const product!29 Real) ; N^2
(declare-const D.max!30 Real)
(declare-const product!31 Real) ; N*(2*N + 1)
(declare-const N!32 Real)
(declare-const product!33 Real) ; N^2
(declare-const n!34 Real)
(declare-const product!35 Real) ; eps*fact((2*n + 1))
(declare-const product!36 Real) ; eps*n*fact((2*n + 1))
(declare-const n!37 Real)
(declare-const product!38 Real) ; eps*fact((2*n + 1))
(declare-const product!39 Real) ; n^2
(declare-const product!40 Real) ; eps*n^2*fact((2*n + 1))
(assert (or
; (-eps + abs(eps)) == 0
(and (> eps!1 0.0) (> (- eps!1) (- 1.0)) (>= n!2 1.0) (> (- product!3) (- 1.0)) (>= fact!4 1.0) (>= (+ (* (- 2.0) n!2) fact!4) 1.0) (or (>= (+ (* (- 9.0) (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) (- (let ((a fact!4)) (ite (>= a 0.0) a (- a)))) (* 3.0 product!3)) (- 3.0)) (> (- (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 3.0))) (>= (- (let ((a fact!4)) (ite (>= a 0.0) a (- a)))) (- 2.0))) (or (> product!3 0.0) (>= (- (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- (let ((a fact!4)) (ite (>= a 0.0) a (- a)))) 0.0)) (not (= (+ (- eps!1) (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-fact((2*n + 1)) + abs(fact((2*n + 1)))) == 0
(and (>= n!5 1.0) (>= fact!6 1.0) (>= (+ (* (- 2.0) n!5) fact!6) 1.0) (not (= (+ (- fact!6) (let ((a fact!6)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-D.min - 6) >= 0
(and (>= (- D.step!7) (- (/ 1.0 2.0))) (> D.step!7 0.0) (>= (+ (- D.step!7) (- D.min!8)) 0.0) (>= N!9 0.0) (>= (+ (- D.min!8) (* (- 2.0) product!10)) 0.0) (>= n!11 1.0) (>= (+ N!9 (- n!11)) 0.0) (or (>= (- N!9) 0.0) (>= (+ (* (- 5.0) N!9) product!10) (- 2.0))) (or (>= (- N!9) 0.0) (>= (- N!9) 1.0) (>= product!10 1.0)) (> D.min!8 (- 6.0)))
; (n - 1) >= 0
(and (>= n!12 1.0) (>= (- n!12) 0.0))
; (3*eps*fact((2*n + 1)) - eps*fact((2*n + 1))*(n + 1)*(2*n + 3) + 5*eps*n*fact((2*n + 1)) + 2*eps*n^2*fact((2*n...
(and (= (+ product!13 (- product!14) product!15) 0.0) (or part!18 (not (= (+ product!13 (- product!14) product!15) 0.0))) (not part!18))
; (-D.max + 6*eps*fact((2*n + 1)) + 10*eps*n*fact((2*n + 1)) + 4*eps*n^2*fact((2*n + 1))) > 0
(and (>= n!19 1.0) (> product!20 0.0) (or (> (+ D.min!21 (* (- 2.0) product!22)) 0.0) (> (+ (- D.max!23) (* 2.0 product!22)) 0.0)) (> (- product!20) (- 1.0)) (or (>= (- n!19) 0.0) (>= (+ (* (- 2.0) product!20) product!24) 0.0) (> (- product!20) 0.0)) (or (>= (- n!19) 1.0) (>= (- product!20) 0.0) (> product!24 0.0)) (or (>= (- n!19) 0.0) (>= (+ product!22 (* (- 5.0) product!24)) 0.0) (> (- product!24) 0.0)) (or (>= (- n!19) 2.0) (> product!22 0.0) (>= (- product!24) 0.0)) (>= (- D.min!21) 6.0) (or (>= (- n!19) 0.0) (> product!20 1.0) (>= (+ n!19 (* 2.0 product!20) (- product!24)) 1.0)) (= (+ (* 3.0 product!20) (- product!22) (* 5.0 product!25) (* 2.0 product!26)) 0.0) (>= (+ D.max!23 (* (- 6.0) product!20) (* (- 10.0) product!25) (* (- 4.0) product!26)) 0.0))
; (N - N*(2*N + 1) + 2*N^2) == 0
(and (= (+ N!27 (- product!28) (* 2.0 product!29)) 0.0) (not (= (+ N!27 (- product!28) (* 2.0 product!29)) 0.0)))
; (D.max - 2*N - 4*N^2) >= 0
(and (>= (+ D.max!30 (* (- 2.0) product!31)) 0.0) (= (+ N!32 (- product!31) (* 2.0 product!33)) 0.0) (> (+ (- D.max!30) (* 2.0 N!32) (* 4.0 product!33)) 0.0))
; (n - eps*n*fact((2*n + 1))) > 0
(and (>= n!34 1.0) (> (- product!35) (- 1.0)) (or (>= (- n!34) 1.0) (> product!35 1.0) (>= (+ n!34 (- product!36)) 0.0)) (or (>= (- n!34) 0.0) (>= product!35 1.0) (> (+ n!34 (- product!36)) 0.0)) (>= (+ (- n!34) product!36) 0.0) (or (>= n!34 1.0) (> product!35 1.0) (>= (+ (- n!34) product!36) 0.0)) (or (>= n!34 0.0) (>= product!35 1.0) (> (+ (- n!34) product!36) 0.0)) (or (>= (- n!34) 1.0) (> (- product!35) (- 1.0)) (>= (+ (- n!34) product!36) 0.0)) (or (>= (- n!34) 0.0) (>= (- product!35) (- 1.0)) (> (+ (- n!34) product!36) 0.0)) (or (>= n!34 1.0) (> (- product!35) (- 1.0)) (>= (+ n!34 (- product!36)) 0.0)) (or (>= n!34 0.0) (>= (- product!35) (- 1.0)) (> (+ n!34 (- product!36)) 0.0)))
; (-eps*n^2*fact((2*n + 1)) + n^2) > 0
(and (>= n!37 1.0) (> (- product!38) (- 1.0)) (or (>= (- n!37) 0.0) (>= (+ (* (- 2.0) n!37) product!39) (- 1.0))) (or (>= (- n!37) 0.0) (>= product!39 1.0)) (or (> product!38 1.0) (>= (+ (- product!40) product!39) 0.0) (>= (- product!39) 1.0)) (or (>= product!38 1.0) (> (+ (- product!40) product!39) 0.0) (>= (- product!39) 0.0)) (>= (+ product!40 (- product!39)) 0.0) (or (> product!38 1.0) (>= product!39 1.0) (>= (+ product!40 (- product!39)) 0.0)) (or (>= product!38 1.0) (>= product!39 0.0) (> (+ product!40 (- product!39)) 0.0)) (or (> (- product!38) (- 1.0)) (>= (- product!39) 1.0) (>= (+ product!40 (- product!39)) 0.0)) (or (>= (- product!38) (- 1.0)) (>= (- product!39) 0.0) (> (+ product!40 (- product!39)) 0.0)) (or (> (- product!38) (- 1.0)) (>= product!39 1.0) (>= (+ (- product!40) product!39) 0.0)) (or (>= (- product!38) (- 1.0)) (>= product!39 0.0) (> (+ (- product!40) product!39) 0.0)))
false))
(check-sat)
