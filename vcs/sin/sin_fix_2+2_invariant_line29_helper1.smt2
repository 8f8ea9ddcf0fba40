; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 29:
;     invariant abs(sn - sin_sum(x, n)) <= (n - 1) * drift
; `unsat` means that the invariant is kept: abs(sn - sin_sum(x, n)) <= (n - 1) * drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const n!1 Real)
(declare-const sin_term!2 Real) ; sin_term(x, n)
(declare-const sin_sum!3 Real) ; sin_sum(x, n)
(declare-const sin_sum!4 Real) ; sin_sum(x, (n + 1))
(declare-const sn!5 Real)
(declare-const ts!6 Real)
(declare-const product!7 Real) ; D.step*inverse((D.step - 1))
(declare-const product!8 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const product!9 Real) ; D.step*inverse((D.step - 1))*n
(declare-const sn!10 Real)
(declare-const sin_sum!11 Real) ; sin_sum(x, n)
(declare-const sn!12 Real)
(declare-const sin_sum!13 Real) ; sin_sum(x, n)
(declare-const product!14 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const product!15 Real) ; D.step*inverse((D.step - 1))
(declare-const product!16 Real) ; D.step*inverse((D.step - 1))*n
(declare-const product!17 Real) ; D.step*inverse((D.step - 1))
(declare-const product!18 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const product!19 Real) ; D.step*inverse((D.step - 1))*n
(declare-const sn!20 Real)
(declare-const sin_sum!21 Real) ; sin_sum(x, n)
(declare-const sn!22 Real)
(declare-const sin_sum!23 Real) ; sin_sum(x, n)
(declare-const product!24 Real) ; D.step*inverse((D.step - 1))*(n - 1)
(declare-const product!25 Real) ; D.step*inverse((D.step - 1))
(declare-const product!26 Real) ; D.step*inverse((D.step - 1))*n
(declare-const product!27 Real) ; D.step*inverse((D.step - 1))
(declare-const ts!28 Real)
(declare-const sin_term!29 Real) ; sin_term(x, n)
(declare-const product!30 Real) ; D.step*inverse((D.step - 1))
(declare-const ts!31 Real)
(declare-const sin_term!32 Real) ; sin_term(x, n)
(assert (or
; (-sn - ts + sin_sum(x, (n + 1)) + (sn - sin_sum(x, n)) + (ts - sin_term(x, n))) == 0
(and (>= n!1 1.0) (or (>= (- n!1) 1.0) (= (+ (- sin_term!2) (- sin_sum!3) sin_sum!4) 0.0)) (not (= (+ (- sn!5) (- ts!6) sin_sum!4 (+ sn!5 (- sin_sum!3)) (+ ts!6 (- sin_term!2))) 0.0)))
; (3*D.step*inverse((D.step - 1)) - 2*sn + 2*sin_sum(x, n) + 3*D.step*inverse((D.step - 1))*(n - 1) - 3*D.step*i...
(and (= (+ (- product!7) (- product!8) product!9) 0.0) (not (= (+ (* 3.0 product!7) (* (- 2.0) sn!10) (* 2.0 sin_sum!11) (* 3.0 product!8) (* (- 3.0) product!9) (* 2.0 (+ sn!10 (- sin_sum!11)))) 0.0)))
; (3*D.step*inverse((D.step - 1)) - 3*D.step*inverse((D.step - 1))*n + 2*(sn - sin_sum(x, n))) >= 0
(and (>= (+ (* (- 2.0) (let ((a (+ (- sn!12) sin_sum!13))) (ite (>= a 0.0) a (- a)))) (* (- 3.0) product!14)) 0.0) (= (+ (* 3.0 product!15) (* (- 2.0) sn!12) (* 2.0 sin_sum!13) (* 3.0 product!14) (* (- 3.0) product!16) (* 2.0 (+ sn!12 (- sin_sum!13)))) 0.0) (> (+ (* (- 3.0) product!15) (* 3.0 product!16) (* (- 2.0) (+ sn!12 (- sin_sum!13)))) 0.0))
; (-3*D.step*inverse((D.step - 1)) - 2*sn + 2*sin_sum(x, n) - 3*D.step*inverse((D.step - 1))*(n - 1) + 3*D.step*...
(and (= (+ (- product!17) (- product!18) product!19) 0.0) (not (= (+ (* (- 3.0) product!17) (* (- 2.0) sn!20) (* 2.0 sin_sum!21) (* (- 3.0) product!18) (* 3.0 product!19) (* 2.0 (+ sn!20 (- sin_sum!21)))) 0.0)))
; (3*D.step*inverse((D.step - 1)) - 3*D.step*inverse((D.step - 1))*n - 2*(sn - sin_sum(x, n))) >= 0
(and (>= (+ (* (- 2.0) (let ((a (+ (- sn!22) sin_sum!23))) (ite (>= a 0.0) a (- a)))) (* (- 3.0) product!24)) 0.0) (= (+ (* (- 3.0) product!25) (* (- 2.0) sn!22) (* 2.0 sin_sum!23) (* (- 3.0) product!24) (* 3.0 product!26) (* 2.0 (+ sn!22 (- sin_sum!23)))) 0.0) (> (+ (* (- 3.0) product!25) (* 3.0 product!26) (* 2.0 (+ sn!22 (- sin_sum!23)))) 0.0))
; (-3*D.step*inverse((D.step - 1)) + 2*(ts - sin_term(x, n))) >= 0
(and (>= (+ (* (- 3.0) product!27) (* (- 2.0) (let ((a (+ (- ts!28) sin_term!29))) (ite (>= a 0.0) a (- a))))) 0.0) (> (+ (* 3.0 product!27) (* (- 2.0) (+ ts!28 (- sin_term!29)))) 0.0))
; (-3*D.step*inverse((D.step - 1)) - 2*(ts - sin_term(x, n))) >= 0
(and (>= (+ (* (- 3.0) product!30) (* (- 2.0) (let ((a (+ (- ts!31) sin_term!32))) (ite (>= a 0.0) a (- a))))) 0.0) (> (+ (* 3.0 product!30) (* 2.0 (+ ts!31 (- sin_term!32)))) 0.0))
false))
(check-sat)
