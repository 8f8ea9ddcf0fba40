; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, overflow, cos.spec line 49:
;     ep := m * ((m - 1) * ep);
; `unsat` means that the result is in range: (m - 1) * ep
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
(declare-const n!13 Real)
(declare-const product!14 Real) ; eps*fact((2*n))
(declare-const product!15 Real) ; eps*n*fact((2*n))
(declare-const product!16 Real) ; eps*fact((2*n))
(declare-const product!17 Real) ; eps*fact((2*n))*(2*n + 1)
(declare-const product!18 Real) ; eps*n*fact((2*n))
(declare-const n!19 Real)
(declare-const product!20 Real) ; eps*fact((2*n))
(declare-const D.min!21 Real)
(declare-const product!22 Real) ; eps*fact((2*n))*(2*n + 1)
(declare-const D.max!23 Real)
(declare-const product!24 Real) ; eps*n*fact((2*n))
(declare-const D.max!25 Real)
(declare-const product!26 Real) ; N^2
(declare-const D.step!27 Real)
(declare-const D.max!28 Real)
(declare-const N!29 Real)
(declare-const product!30 Real) ; N^2
(declare-const n!31 Real)
(declare-const D.max!32 Real)
(declare-const N!33 Real)
(declare-const n!34 Real)
(declare-const N!35 Real)
(declare-const product!36 Real) ; N^2
(declare-const N!37 Real)
(declare-const n!38 Real)
(declare-const cos_term!39 Real) ; cos_term(x, n)
(declare-const product!40 Real) ; N*cos_term(x, n)
(declare-const product!41 Real) ; n*cos_term(x, n)
(declare-const N!42 Real)
(declare-const n!43 Real)
(declare-const cos_term!44 Real) ; cos_term(x, n)
(declare-const product!45 Real) ; N*cos_term(x, n)
(declare-const product!46 Real) ; n*cos_term(x, n)
(assert (or
; (-eps + abs(eps)) == 0
(and (> eps!1 0.0) (> (- eps!1) (- 1.0)) (>= n!2 1.0) (> (- product!3) (- 1.0)) (>= fact!4 1.0) (>= (+ (* (- 2.0) n!2) fact!4) 0.0) (or (>= (+ (* (- 4.0) (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) (- (let ((a fact!4)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!3)) (- 2.0)) (> (- (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (>= (- (let ((a fact!4)) (ite (>= a 0.0) a (- a)))) (- 1.0))) (or (> product!3 0.0) (>= (- (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- (let ((a fact!4)) (ite (>= a 0.0) a (- a)))) 0.0)) (not (= (+ (- eps!1) (let ((a eps!1)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-fact((2*n)) + abs(fact((2*n)))) == 0
(and (>= n!5 1.0) (>= fact!6 1.0) (>= (+ (* (- 2.0) n!5) fact!6) 0.0) (not (= (+ (- fact!6) (let ((a fact!6)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-D.min - 4) >= 0
(and (>= (- D.step!7) (- (/ 1.0 2.0))) (> D.step!7 0.0) (>= (+ (- D.step!7) (- D.min!8)) 0.0) (>= N!9 0.0) (>= (+ (- D.min!8) (* (- 4.0) product!10)) 0.0) (>= n!11 1.0) (>= (+ N!9 (- n!11)) 0.0) (or (>= (- N!9) 0.0) (>= (+ (* (- 2.0) N!9) product!10) (- 1.0))) (or (>= (- N!9) 0.0) (>= product!10 1.0)) (> D.min!8 (- 4.0)))
; (n - 1) >= 0
(and (>= n!12 1.0) (>= (- n!12) 0.0))
; (n - eps*n*fact((2*n))) > 0
(and (>= n!13 1.0) (> (- product!14) (- 1.0)) (or (>= (- n!13) 1.0) (> product!14 1.0) (>= (+ n!13 (- product!15)) 0.0)) (or (>= (- n!13) 0.0) (>= product!14 1.0) (> (+ n!13 (- product!15)) 0.0)) (>= (+ (- n!13) product!15) 0.0) (or (>= n!13 1.0) (> product!14 1.0) (>= (+ (- n!13) product!15) 0.0)) (or (>= n!13 0.0) (>= product!14 1.0) (> (+ (- n!13) product!15) 0.0)) (or (>= (- n!13) 1.0) (> (- product!14) (- 1.0)) (>= (+ (- n!13) product!15) 0.0)) (or (>= (- n!13) 0.0) (>= (- product!14) (- 1.0)) (> (+ (- n!13) product!15) 0.0)) (or (>= n!13 1.0) (> (- product!14) (- 1.0)) (>= (+ n!13 (- product!15)) 0.0)) (or (>= n!13 0.0) (>= (- product!14) (- 1.0)) (> (+ n!13 (- product!15)) 0.0)))
; (eps*fact((2*n)) - eps*fact((2*n))*(2*n + 1) + 2*eps*n*fact((2*n))) == 0
(and (= (+ product!16 (- product!17) (* 2.0 product!18)) 0.0) (not (= (+ product!16 (- product!17) (* 2.0 product!18)) 0.0)))
; (-D.max + eps*fact((2*n)) + 2*eps*n*fact((2*n))) > 0
(and (>= n!19 1.0) (> product!20 0.0) (or (> (+ D.min!21 (- product!22)) 0.0) (> (+ (- D.max!23) product!22) 0.0)) (> (- product!20) (- 1.0)) (or (>= (- n!19) 0.0) (>= (+ (* (- 3.0) product!20) product!22) 0.0) (> (- product!20) 0.0)) (or (>= (- n!19) 1.0) (>= (- product!20) 0.0) (> product!22 0.0)) (>= (- D.min!21) 4.0) (or (>= (- n!19) 0.0) (> product!20 1.0) (>= (+ (* 2.0 n!19) (* 3.0 product!20) (- product!22)) 2.0)) (= (+ product!20 (- product!22) (* 2.0 product!24)) 0.0) (>= (+ D.max!23 (- product!20) (* (- 2.0) product!24)) 0.0))
; (D.max - 4*N^2) >= 0
(and (>= (+ D.max!25 (* (- 4.0) product!26)) 0.0) (> (+ (- D.max!25) (* 4.0 product!26)) 0.0))
; (D.max - 4) >= 0
(and (>= (- D.step!27) (- (/ 1.0 2.0))) (> D.step!27 0.0) (>= (+ (- D.step!27) D.max!28) 0.0) (>= N!29 0.0) (>= (+ D.max!28 (* (- 4.0) product!30)) 0.0) (>= (+ D.max!28 (- n!31)) 0.0) (>= n!31 1.0) (>= (+ N!29 (- n!31)) 0.0) (>= (+ D.max!28 (* (- 2.0) n!31)) 0.0) (or (>= (- N!29) 0.0) (>= (+ (* (- 2.0) N!29) product!30) (- 1.0))) (or (>= (- N!29) 0.0) (>= product!30 1.0)) (> (- D.max!28) (- 4.0)))
; (D.max - 4) >= 0
(and (>= D.max!32 4.0) (> (- D.max!32) (- 4.0)))
; (N - 1) >= 0
(and (>= N!33 0.0) (>= n!34 1.0) (>= (+ N!33 (- n!34)) 0.0) (>= (- N!33) 0.0))
; (-N + N^2) >= 0
(and (>= N!35 1.0) (or (>= (- N!35) 0.0) (>= (- N!35) 1.0) (>= (+ (- N!35) product!36) 0.0)) (>= (+ N!35 (- product!36)) 1.0))
; (N - n + 2*N*cos_term(x, n) - 2*n*cos_term(x, n)) >= 0
(and (>= (+ N!37 (- n!38)) 0.0) (>= (- (let ((a cos_term!39)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (or (>= (+ (- N!37) n!38) 1.0) (>= (+ N!37 (- n!38) (* 2.0 product!40) (* (- 2.0) product!41)) 0.0) (> (- cos_term!39) (/ 1.0 2.0))) (> (+ (- N!37) n!38 (* (- 2.0) product!40) (* 2.0 product!41)) 0.0))
; (N - n - 2*N*cos_term(x, n) + 2*n*cos_term(x, n)) >= 0
(and (>= (+ N!42 (- n!43)) 0.0) (>= (- (let ((a cos_term!44)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (or (>= (+ (- N!42) n!43) 1.0) (>= (+ N!42 (- n!43) (* (- 2.0) product!45) (* 2.0 product!46)) 0.0) (> cos_term!44 (/ 1.0 2.0))) (> (+ (- N!42) n!43 (* 2.0 product!45) (* (- 2.0) product!46)) 0.0))
false))
(check-sat)
