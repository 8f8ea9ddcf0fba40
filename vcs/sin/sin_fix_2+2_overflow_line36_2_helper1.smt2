; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, overflow, sin.spec line 36:
;     ep := m * ((m - 1) * ep);
; `unsat` means that the result is in range: (m - 1) * ep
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
(declare-const n!13 Real)
(declare-const product!14 Real) ; eps*fact((2*n + 1))
(declare-const product!15 Real) ; eps*n*fact((2*n + 1))
(declare-const product!16 Real) ; eps*fact((2*n + 1))
(declare-const product!17 Real) ; eps*fact((2*n + 1))*(n + 1)
(declare-const product!18 Real) ; eps*n*fact((2*n + 1))
(declare-const n!19 Real)
(declare-const product!20 Real) ; eps*fact((2*n + 1))
(declare-const D.min!21 Real)
(declare-const product!22 Real) ; eps*fact((2*n + 1))*(n + 1)
(declare-const D.max!23 Real)
(declare-const product!24 Real) ; eps*n*fact((2*n + 1))
(declare-const N!25 Real)
(declare-const product!26 Real) ; N*(2*N + 1)
(declare-const product!27 Real) ; N^2
(declare-const D.max!28 Real)
(declare-const product!29 Real) ; N*(2*N + 1)
(declare-const N!30 Real)
(declare-const product!31 Real) ; N^2
(declare-const D.step!32 Real)
(declare-const D.max!33 Real)
(declare-const N!34 Real)
(declare-const product!35 Real) ; N*(2*N + 1)
(declare-const n!36 Real)
(declare-const D.max!37 Real)
(declare-const N!38 Real)
(declare-const n!39 Real)
(declare-const sin_term!40 Real) ; sin_term(x, n)
(declare-const product!41 Real) ; N*sin_term(x, n)
(declare-const product!42 Real) ; n*sin_term(x, n)
(declare-const N!43 Real)
(declare-const n!44 Real)
(declare-const sin_term!45 Real) ; sin_term(x, n)
(declare-const product!46 Real) ; N*sin_term(x, n)
(declare-const product!47 Real) ; n*sin_term(x, n)
(declare-const N!48 Real)
(declare-const n!49 Real)
(declare-const N!50 Real)
(declare-const n!51 Real)
(declare-const product!52 Real) ; N^2
(declare-const product!53 Real) ; N*n
(declare-const N!54 Real)
(declare-const n!55 Real)
(declare-const sin_sum!56 Real) ; sin_sum(x, n)
(declare-const product!57 Real) ; N*n
(declare-const product!58 Real) ; N*sin_sum(x, n)
(assert (or
; (-eps + abs(eps)) == 0
(and (> eps!1 0.0) (> (- eps!1) (- 1.0)) (>= n!2 1.0) (> (- product!3) (- 1.0)) (>= fact!4 1.0) (>= (+ (* (- 2.0) n!2) fact!4) 1.0) (or (>= (+ (* (- 9.0) (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) (- (let ((a fact!4)) (ite (>= a 0.0) a (- a)))) (* 3.0 product!3)) (- 3.0)) (> (- (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 3.0))) (>= (- (let ((a fact!4)) (ite (>= a 0.0) a (- a)))) (- 2.0))) (or (> product!3 0.0) (>= (- (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- (let ((a fact!4)) (ite (>= a 0.0) a (- a)))) 0.0)) (not (= (+ (- eps!1) (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-fact((2*n + 1)) + abs(fact((2*n + 1)))) == 0
(and (>= n!5 1.0) (>= fact!6 1.0) (>= (+ (* (- 2.0) n!5) fact!6) 1.0) (not (= (+ (- fact!6) (let ((a fact!6)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-D.min - 6) >= 0
(and (>= (- D.step!7) (- (/ 1.0 2.0))) (> D.step!7 0.0) (>= (+ (- D.step!7) (- D.min!8)) 0.0) (>= N!9 0.0) (>= (+ (- D.min!8) (* (- 2.0) product!10)) 0.0) (>= n!11 1.0) (>= (+ N!9 (- n!11)) 0.0) (or (>= (- N!9) 0.0) (>= (+ (* (- 5.0) N!9) product!10) (- 2.0))) (or (>= (- N!9) 0.0) (>= (- N!9) 1.0) (>= product!10 1.0)) (> D.min!8 (- 6.0)))
; (n - 1) >= 0
(and (>= n!12 1.0) (>= (- n!12) 0.0))
; (n - eps*n*fact((2*n + 1))) > 0
(and (>= n!13 1.0) (> (- product!14) (- 1.0)) (or (>= (- n!13) 1.0) (> product!14 1.0) (>= (+ n!13 (- product!15)) 0.0)) (or (>= (- n!13) 0.0) (>= product!14 1.0) (> (+ n!13 (- product!15)) 0.0)) (>= (+ (- n!13) product!15) 0.0) (or (>= n!13 1.0) (> product!14 1.0) (>= (+ (- n!13) product!15) 0.0)) (or (>= n!13 0.0) (>= product!14 1.0) (> (+ (- n!13) product!15) 0.0)) (or (>= (- n!13) 1.0) (> (- product!14) (- 1.0)) (>= (+ (- n!13) product!15) 0.0)) (or (>= (- n!13) 0.0) (>= (- product!14) (- 1.0)) (> (+ (- n!13) product!15) 0.0)) (or (>= n!13 1.0) (> (- product!14) (- 1.0)) (>= (+ n!13 (- product!15)) 0.0)) (or (>= n!13 0.0) (>= (- product!14) (- 1.0)) (> (+ n!13 (- product!15)) 0.0)))
; (eps*fact((2*n + 1)) - eps*fact((2*n + 1))*(n + 1) + eps*n*fact((2*n + 1))) == 0
(and (= (+ product!16 (- product!17) product!18) 0.0) (not (= (+ product!16 (- product!17) product!18) 0.0)))
; (-D.max + 2*eps*fact((2*n + 1)) + 2*eps*n*fact((2*n + 1))) > 0
(and (>= n!19 1.0) (> product!20 0.0) (or (> (+ D.min!21 (* (- 2.0) product!22)) 0.0) (> (+ (- D.max!23) (* 2.0 product!22)) 0.0)) (> (- product!20) (- 1.0)) (or (>= (- n!19) 0.0) (>= (+ (* (- 2.0) product!20) product!22) 0.0) (> (- product!20) 0.0)) (or (>= (- n!19) 1.0) (>= (- product!20) 0.0) (> product!22 0.0)) (>= (- D.min!21) 6.0) (or (>= (- n!19) 0.0) (> product!20 1.0) (>= (+ n!19 (* 2.0 product!20) (- product!22)) 1.0)) (= (+ product!20 (- product!22) product!24) 0.0) (>= (+ D.max!23 (* (- 2.0) product!20) (* (- 2.0) product!24)) 0.0))
; (N - N*(2*N + 1) + 2*N^2) == 0
(and (= (+ N!25 (- product!26) (* 2.0 product!27)) 0.0) (not (= (+ N!25 (- product!26) (* 2.0 product!27)) 0.0)))
; (D.max - 2*N - 4*N^2) >= 0
(and (>= (+ D.max!28 (* (- 2.0) product!29)) 0.0) (= (+ N!30 (- product!29) (* 2.0 product!31)) 0.0) (> (+ (- D.max!28) (* 2.0 N!30) (* 4.0 product!31)) 0.0))
; (D.max - 6) >= 0
(and (>= (- D.step!32) (- (/ 1.0 2.0))) (> D.step!32 0.0) (>= (+ (- D.step!32) D.max!33) 0.0) (>= N!34 0.0) (>= (+ D.max!33 (* (- 2.0) product!35)) 0.0) (>= (+ D.max!33 (- n!36)) 0.0) (>= n!36 1.0) (>= (+ N!34 (- n!36)) 0.0) (>= (+ D.max!33 (* (- 2.0) n!36)) 1.0) (or (>= (- N!34) 0.0) (>= (+ (* (- 5.0) N!34) product!35) (- 2.0))) (or (>= (- N!34) 0.0) (>= (- N!34) 1.0) (>= product!35 1.0)) (> (- D.max!33) (- 6.0)))
; (D.max - 6) >= 0
(and (>= D.max!37 6.0) (> (- D.max!37) (- 6.0)))
; (N - n + 6*N*sin_term(x, n) - 6*n*sin_term(x, n)) >= 0
(and (>= (+ N!38 (- n!39)) 0.0) (>= (- (let ((a sin_term!40)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (or (>= (+ (- N!38) n!39) 1.0) (>= (+ N!38 (- n!39) (* 6.0 product!41) (* (- 6.0) product!42)) 0.0) (> (- sin_term!40) (/ 1.0 6.0))) (> (+ (- N!38) n!39 (* (- 6.0) product!41) (* 6.0 product!42)) 0.0))
; (N - n - 6*N*sin_term(x, n) + 6*n*sin_term(x, n)) >= 0
(and (>= (+ N!43 (- n!44)) 0.0) (>= (- (let ((a sin_term!45)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (or (>= (+ (- N!43) n!44) 1.0) (>= (+ N!43 (- n!44) (* (- 6.0) product!46) (* 6.0 product!47)) 0.0) (> sin_term!45 (/ 1.0 6.0))) (> (+ (- N!43) n!44 (* 6.0 product!46) (* (- 6.0) product!47)) 0.0))
; (N - 1) >= 0
(and (>= N!48 0.0) (>= n!49 1.0) (>= (+ N!48 (- n!49)) 0.0) (>= (- N!48) 0.0))
; (-N + n + N^2 - N*n) >= 0
(and (>= N!50 1.0) (>= (+ N!50 (- n!51)) 0.0) (or (>= (- N!50) 0.0) (>= (+ (- N!50) n!51) 1.0) (>= (+ (- N!50) n!51 product!52 (- product!53)) 0.0)) (>= (+ N!50 (- n!51) (- product!52) product!53) 1.0))
; (-n + sin_sum(x, n) + N*n - N*sin_sum(x, n)) >= 0
(and (>= N!54 1.0) (>= (+ n!55 (- (let ((a sin_sum!56)) (ite (>= a 0.0) a (- a))))) 0.0) (or (>= (- N!54) 0.0) (>= (+ (- n!55) sin_sum!56 product!57 (- product!58)) 0.0) (> (+ (- n!55) sin_sum!56) 0.0)) (> (+ n!55 (- sin_sum!56) (- product!57) product!58) 0.0))
false))
(check-sat)
