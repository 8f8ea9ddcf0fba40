; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 34:
;     invariant ep == fact(2 * n) * eps && ep > 0
; `unsat` means that the invariant is kept: ep == fact(2 * n) * eps
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const n!1 Real)
(declare-const product!2 Real) ; eps*fact((2*n + 2))
(declare-const product!3 Real) ; eps*fact((2*n))*(n + 1)*(2*n + 1)
(declare-const fact!4 Real) ; fact((2*n + 2))
(declare-const product!5 Real) ; (n + 1)*fact((2*n + 1))
(declare-const fact!6 Real) ; fact((2*n + 1))
(declare-const product!7 Real) ; fact((2*n))*(2*n + 1)
(declare-const fact!8 Real) ; fact((2*n))
(declare-const product!9 Real) ; n*fact((2*n))
(declare-const product!10 Real) ; n^2*fact((2*n))
(declare-const product!11 Real) ; eps*fact((2*n))
(declare-const product!12 Real) ; eps*n*fact((2*n))
(declare-const product!13 Real) ; eps*n^2*fact((2*n))
(declare-const product!14 Real) ; eps*fact((2*n))*(n + 1)
(assert (or
; (-eps*fact((2*n + 2)) + 2*eps*fact((2*n))*(n + 1)*(2*n + 1)) == 0
(and (>= n!1 1.0) (not (= (+ (- product!2) (* 2.0 product!3)) 0.0)) (or (>= (- n!1) 1.0) (= (+ (- fact!4) (* 2.0 product!5)) 0.0)) (or (>= (- n!1) 1.0) (= (+ (- fact!6) product!7) 0.0)) (= (+ fact!8 (- product!7) (* 2.0 product!9)) 0.0) (or (= (+ fact!8 (- product!5) (* 3.0 product!9) (* 2.0 product!10)) 0.0) (not (= (+ fact!8 (- fact!6) (* 2.0 product!9)) 0.0))) (or (= (+ (* 2.0 product!11) (- product!2) (* 6.0 product!12) (* 4.0 product!13)) 0.0) (not (= (+ (* 2.0 fact!8) (- fact!4) (* 6.0 product!9) (* 4.0 product!10)) 0.0))) (= (+ product!11 (- product!14) product!12) 0.0) (or (= (+ product!11 (- product!3) (* 3.0 product!12) (* 2.0 product!13)) 0.0) (not (= (+ product!11 (- product!14) product!12) 0.0))))
false))
(check-sat)
