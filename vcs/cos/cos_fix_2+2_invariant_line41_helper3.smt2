; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 41:
;     invariant abs(tc - cos_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(tc - cos_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const x!1 Real)
(declare-const product!2 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!3 Real)
(declare-const cos_term!4 Real) ; cos_term(x, n)
(declare-const inverse!5 Real) ; inverse((2*n + 1))
(declare-const inverse!6 Real) ; inverse((n + 1))
(declare-const product!7 Real) ; x^2
(declare-const product!8 Real) ; x^2*inverse((2*n + 1))
(declare-const product!9 Real) ; x^2*inverse((2*n + 1))*inverse((n + 1))
(declare-const product!10 Real) ; x^2*inverse((2*n + 1))*inverse((n + 1))*(tc - cos_term(x, n))
(declare-const product!11 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1))*inverse((n + 1))
(declare-const D.step!12 Real)
(declare-const product!13 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!14 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(declare-const product!15 Real) ; x*inverse((n + 1))
(declare-const round_nearest!16 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!17 Real) ; (-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step...
(declare-const product!18 Real) ; D.step^2
(declare-const product!19 Real) ; D.step*(-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)),...
(declare-const product!20 Real) ; D.step*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))
(declare-const x!21 Real)
(declare-const product!22 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!23 Real)
(declare-const cos_term!24 Real) ; cos_term(x, n)
(declare-const inverse!25 Real) ; inverse((2*n + 1))
(declare-const inverse!26 Real) ; inverse((n + 1))
(declare-const product!27 Real) ; x^2
(declare-const product!28 Real) ; x^2*inverse((2*n + 1))
(declare-const product!29 Real) ; x^2*inverse((2*n + 1))*inverse((n + 1))
(declare-const product!30 Real) ; x^2*inverse((2*n + 1))*inverse((n + 1))*(tc - cos_term(x, n))
(declare-const product!31 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1))*inverse((n + 1))
(declare-const D.step!32 Real)
(declare-const product!33 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!34 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(declare-const D.step!35 Real)
(declare-const product!36 Real) ; x*inverse((2*n + 1))
(declare-const round_nearest!37 Real) ; round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const x!38 Real)
(declare-const D.step!39 Real)
(declare-const product!40 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!41 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(declare-const inverse!42 Real) ; inverse((n + 1))
(declare-const product!43 Real) ; inverse((n + 1))*abs(x)
(declare-const product!44 Real) ; inverse((n + 1))*abs((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inver...
(declare-const product!45 Real) ; D.step*inverse((n + 1))*abs(x)
(declare-const product!46 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!47 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(define-fun abs!48 () Real (let ((a (+ (- product!46) round_nearest!47))) (ite (>= a 0.0) a (- a))))
(declare-const cos_term!49 Real) ; cos_term(x, n)
(declare-const x!50 Real)
(declare-const cos_term!51 Real) ; cos_term(x, n)
(declare-const inverse!52 Real) ; inverse((2*n + 1))
(declare-const D.step!53 Real)
(declare-const product!54 Real) ; x*inverse((n + 1))
(declare-const round_nearest!55 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!56 Real) ; abs(cos_term(x, n))*inverse((2*n + 1))
(define-fun part!57 () Bool (> (let ((a cos_term!51)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)))
(declare-const product!58 Real) ; abs(cos_term(x, n))*inverse((2*n + 1))*abs(x)
(declare-const product!59 Real) ; abs(cos_term(x, n))*inverse((2*n + 1))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), ...
(declare-const product!60 Real) ; D.step*abs(cos_term(x, n))*inverse((2*n + 1))*abs(x)
(declare-const x!61 Real)
(declare-const cos_term!62 Real) ; cos_term(x, n)
(declare-const D.step!63 Real)
(declare-const product!64 Real) ; x*inverse((2*n + 1))
(declare-const round_nearest!65 Real) ; round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const inverse!66 Real) ; inverse((n + 1))
(declare-const product!67 Real) ; abs(cos_term(x, n))*inverse((n + 1))
(define-fun part!68 () Bool (> (let ((a cos_term!62)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)))
(declare-const product!69 Real) ; abs(cos_term(x, n))*inverse((n + 1))*abs(x)
(declare-const product!70 Real) ; abs(cos_term(x, n))*inverse((n + 1))*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step))...
(declare-const product!71 Real) ; D.step*abs(cos_term(x, n))*inverse((n + 1))*abs(x)
(declare-const D.step!72 Real)
(declare-const product!73 Real) ; x*inverse((2*n + 1))
(declare-const round_nearest!74 Real) ; round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const cos_term!75 Real) ; cos_term(x, n)
(declare-const part!76 Real)
(declare-const part!77 Real)
(declare-const product!78 Real) ; abs(cos_term(x, n))*abs(part)
(define-fun part!79 () Bool (> (let ((a cos_term!75)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)))
(declare-const product!80 Real) ; abs(cos_term(x, n))*abs(part)*abs(part)
(declare-const D.step!81 Real)
(declare-const cos_term!82 Real) ; cos_term(x, n)
(declare-const product!83 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!84 Real)
(declare-const product!85 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!86 Real) ; inverse((D.step - 1))
(declare-const x!87 Real)
(declare-const inverse!88 Real) ; inverse((2*n + 1))
(declare-const D.step!89 Real)
(declare-const product!90 Real) ; x*inverse((n + 1))
(declare-const round_nearest!91 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const part!92 Real)
(declare-const product!93 Real) ; inverse((2*n + 1))*abs(part)
(declare-const product!94 Real) ; inverse((2*n + 1))*abs(x)*abs(part)
(declare-const product!95 Real) ; inverse((2*n + 1))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs(x)*abs...
(declare-const product!96 Real) ; D.step*inverse((2*n + 1))*abs(x)*abs(part)
(assert (or
; (2*x^2*inverse((2*n + 1))*inverse((n + 1))*(tc - cos_term(x, n)) - 3*D.step*x^2*inverse((D.step - 1))*inverse(...
(and (>= x!1 (- 1.0)) (>= (- x!1) (- 1.0)) (>= (+ (* (- 3.0) product!2) (* (- 2.0) (let ((a (+ (- tc!3) cos_term!4))) (ite (>= a 0.0) a (- a))))) 0.0) (> inverse!5 0.0) (> inverse!6 0.0) (>= (- inverse!5) (- (/ 1.0 3.0))) (>= (- inverse!6) (- (/ 1.0 2.0))) (or (> (- x!1) 1.0) (>= (+ (* 2.0 x!1) product!7) (- 1.0))) (or (> (- x!1) 1.0) (> x!1 1.0) (>= (- product!7) (- 1.0))) (or (> x!1 1.0) (>= (+ (* (- 2.0) x!1) product!7) (- 1.0))) (>= product!7 0.0) (or (> (- inverse!5) 0.0) (> (- product!7) 0.0) (>= product!8 0.0)) (or (> inverse!5 (/ 1.0 3.0)) (> (- product!7) 0.0) (>= (+ product!7 (* (- 3.0) product!8)) 0.0)) (or (> (- inverse!5) 0.0) (> product!7 1.0) (>= (+ inverse!5 (- product!8)) 0.0)) (or (> inverse!5 (/ 1.0 3.0)) (> product!7 1.0) (>= (+ (- product!7) (* (- 3.0) inverse!5) (* 3.0 product!8)) (- 1.0))) (or (> (- inverse!6) 0.0) (>= product!9 0.0) (> (- product!8) 0.0)) (or (> inverse!6 (/ 1.0 2.0)) (> (- product!8) 0.0) (>= (+ (* (- 2.0) product!9) product!8) 0.0)) (or (> (- inverse!6) 0.0) (>= (+ inverse!6 (* (- 3.0) product!9)) 0.0) (> product!8 (/ 1.0 3.0))) (or (> inverse!6 (/ 1.0 2.0)) (> product!8 (/ 1.0 3.0)) (>= (+ (* (- 2.0) inverse!6) (* 6.0 product!9) (* (- 3.0) product!8)) (- 1.0))) (or (>= (+ (* 2.0 product!10) (* (- 3.0) product!11)) 0.0) (> (- product!9) 0.0) (> (+ (* 3.0 product!2) (* (- 2.0) (+ tc!3 (- cos_term!4)))) 0.0)) (> (+ (* (- 2.0) product!10) (* 3.0 product!11)) 0.0))
; (-4*(-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D....
(and (>= (+ D.step!12 (* (- 2.0) product!13) (* 2.0 round_nearest!14)) 0.0) (>= (+ D.step!12 product!15 (* (- 2.0) round_nearest!16)) 0.0) (= (+ product!13 (- round_nearest!14) (+ (- product!13) round_nearest!14)) 0.0) (or (> (+ (- D.step!12) (* (- 2.0) (+ (- product!13) round_nearest!14))) 0.0) (>= (+ (* (- 4.0) product!17) product!18 (* 2.0 product!19) (* (- 2.0) product!20)) 0.0) (> (+ (- D.step!12) (* 2.0 (+ (* (- (/ 1.0 2.0)) product!15) round_nearest!16))) 0.0)) (> (+ (* 4.0 product!17) (- product!18) (* (- 2.0) product!19) (* 2.0 product!20)) 0.0))
; (-2*x^2*inverse((2*n + 1))*inverse((n + 1))*(tc - cos_term(x, n)) - 3*D.step*x^2*inverse((D.step - 1))*inverse...
(and (>= x!21 (- 1.0)) (>= (- x!21) (- 1.0)) (>= (+ (* (- 3.0) product!22) (* (- 2.0) (let ((a (+ (- tc!23) cos_term!24))) (ite (>= a 0.0) a (- a))))) 0.0) (> inverse!25 0.0) (> inverse!26 0.0) (>= (- inverse!25) (- (/ 1.0 3.0))) (>= (- inverse!26) (- (/ 1.0 2.0))) (or (> (- x!21) 1.0) (>= (+ (* 2.0 x!21) product!27) (- 1.0))) (or (> (- x!21) 1.0) (> x!21 1.0) (>= (- product!27) (- 1.0))) (or (> x!21 1.0) (>= (+ (* (- 2.0) x!21) product!27) (- 1.0))) (>= product!27 0.0) (or (> (- inverse!25) 0.0) (> (- product!27) 0.0) (>= product!28 0.0)) (or (> inverse!25 (/ 1.0 3.0)) (> (- product!27) 0.0) (>= (+ product!27 (* (- 3.0) product!28)) 0.0)) (or (> (- inverse!25) 0.0) (> product!27 1.0) (>= (+ inverse!25 (- product!28)) 0.0)) (or (> inverse!25 (/ 1.0 3.0)) (> product!27 1.0) (>= (+ (- product!27) (* (- 3.0) inverse!25) (* 3.0 product!28)) (- 1.0))) (or (> (- inverse!26) 0.0) (>= product!29 0.0) (> (- product!28) 0.0)) (or (> inverse!26 (/ 1.0 2.0)) (> (- product!28) 0.0) (>= (+ (* (- 2.0) product!29) product!28) 0.0)) (or (> (- inverse!26) 0.0) (>= (+ inverse!26 (* (- 3.0) product!29)) 0.0) (> product!28 (/ 1.0 3.0))) (or (> inverse!26 (/ 1.0 2.0)) (> product!28 (/ 1.0 3.0)) (>= (+ (* (- 2.0) inverse!26) (* 6.0 product!29) (* (- 3.0) product!28)) (- 1.0))) (or (> (- product!29) 0.0) (>= (+ (* (- 2.0) product!30) (* (- 3.0) product!31)) 0.0) (> (+ (* 3.0 product!22) (* 2.0 (+ tc!23 (- cos_term!24)))) 0.0)) (> (+ (* 2.0 product!30) (* 3.0 product!31)) 0.0))
; (D.step - 2*abs((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2...
(and (>= (+ D.step!32 (* (- 2.0) product!33) (* 2.0 round_nearest!34)) 0.0) (>= (+ D.step!32 (* 2.0 product!33) (* (- 2.0) round_nearest!34)) 0.0) (= (+ product!33 (- round_nearest!34) (+ (- product!33) round_nearest!34)) 0.0) (> (+ (- D.step!32) (* 2.0 (let ((a (+ (- product!33) round_nearest!34))) (ite (>= a 0.0) a (- a))))) 0.0))
; (D.step - 2*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step)))) >= 0
(and (>= (+ D.step!35 (* (- 2.0) product!36) (* 2.0 round_nearest!37)) 0.0) (>= (+ D.step!35 (* 2.0 product!36) (* (- 2.0) round_nearest!37)) 0.0) (> (+ (- D.step!35) (* 2.0 (let ((a (+ (- product!36) round_nearest!37))) (ite (>= a 0.0) a (- a))))) 0.0))
; (-2*inverse((n + 1))*abs((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*i...
(and (>= x!38 (- 1.0)) (>= (- x!38) (- 1.0)) (>= (+ D.step!39 (* (- 2.0) product!40) (* 2.0 round_nearest!41)) 0.0) (>= (+ D.step!39 (* 2.0 product!40) (* (- 2.0) round_nearest!41)) 0.0) (> inverse!42 0.0) (>= (- inverse!42) (- (/ 1.0 2.0))) (= (+ product!40 (- round_nearest!41) (+ (- product!40) round_nearest!41)) 0.0) (or (> (- inverse!42) 0.0) (>= product!43 0.0) (> (- (let ((a x!38)) (ite (>= a 0.0) a (- a)))) 0.0)) (or (> (- inverse!42) 0.0) (>= (+ inverse!42 (- product!43)) 0.0) (> (let ((a x!38)) (ite (>= a 0.0) a (- a))) 1.0)) (or (> inverse!42 (/ 1.0 2.0)) (> (- (let ((a x!38)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!38)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!43)) 0.0)) (or (> inverse!42 (/ 1.0 2.0)) (> (let ((a x!38)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) inverse!42) (- (let ((a x!38)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!43)) (- 1.0))) (or (>= (+ (* (- 2.0) product!44) product!45) 0.0) (> (+ (- D.step!39) (* 2.0 (let ((a (+ (- product!40) round_nearest!41))) (ite (>= a 0.0) a (- a))))) 0.0) (> (- product!43) 0.0)) (> (+ (* 2.0 product!44) (- product!45)) 0.0))
; (-(-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.st...
(and (>= (+ (+ (- product!46) round_nearest!47) abs!48) 0.0) (>= (+ (- (+ (- product!46) round_nearest!47)) abs!48) 0.0) (> (+ (+ (- product!46) round_nearest!47) (- abs!48)) 0.0))
; and((-abs(cos_term(x, n)) + 1/2) >= 0, abs(cos_term(x, n)) >= 0)
(and (>= (- (let ((a cos_term!49)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (or (> (let ((a cos_term!49)) (ite (>= a 0.0) a (- a))) (/ 1.0 2.0)) (> (- (let ((a cos_term!49)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-2*abs(cos_term(x, n))*inverse((2*n + 1))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1)...
(and (>= x!50 (- 1.0)) (>= (- x!50) (- 1.0)) (>= (- (let ((a cos_term!51)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (> inverse!52 0.0) (>= (+ D.step!53 (- product!54) (* 2.0 round_nearest!55)) 0.0) (>= (+ D.step!53 product!54 (* (- 2.0) round_nearest!55)) 0.0) (>= (- inverse!52) (- (/ 1.0 3.0))) (>= (let ((a cos_term!51)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- inverse!52) 0.0) (> (- (let ((a cos_term!51)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!56 0.0)) (or (> inverse!52 (/ 1.0 3.0)) (> (- (let ((a cos_term!51)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a cos_term!51)) (ite (>= a 0.0) a (- a))) (* (- 3.0) product!56)) 0.0)) (or part!57 (> (- inverse!52) 0.0) (>= (+ inverse!52 (* (- 2.0) product!56)) 0.0)) (or part!57 (> inverse!52 (/ 1.0 3.0)) (>= (+ (* (- 2.0) (let ((a cos_term!51)) (ite (>= a 0.0) a (- a)))) (* (- 3.0) inverse!52) (* 6.0 product!56)) (- 1.0))) (or (> (- (let ((a x!50)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!58 0.0) (> (- product!56) 0.0)) (or (> (let ((a x!50)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!56) 0.0) (>= (+ product!56 (- product!58)) 0.0)) (or (> (- (let ((a x!50)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!50)) (ite (>= a 0.0) a (- a))) (* (- 6.0) product!58)) 0.0) (> product!56 (/ 1.0 6.0))) (or (> (let ((a x!50)) (ite (>= a 0.0) a (- a))) 1.0) (> product!56 (/ 1.0 6.0)) (>= (+ (- (let ((a x!50)) (ite (>= a 0.0) a (- a)))) (* (- 6.0) product!56) (* 6.0 product!58)) (- 1.0))) (or (>= (+ (* (- 2.0) product!59) product!60) 0.0) (> (+ (- D.step!53) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!54) round_nearest!55))) (ite (>= a 0.0) a (- a))))) 0.0) (> (- product!58) 0.0)) (> (+ (* 2.0 product!59) (- product!60)) 0.0))
; (-2*abs(cos_term(x, n))*inverse((n + 1))*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.st...
(and (>= x!61 (- 1.0)) (>= (- x!61) (- 1.0)) (>= (- (let ((a cos_term!62)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (>= (+ D.step!63 (* (- 2.0) product!64) (* 2.0 round_nearest!65)) 0.0) (>= (+ D.step!63 (* 2.0 product!64) (* (- 2.0) round_nearest!65)) 0.0) (> inverse!66 0.0) (>= (- inverse!66) (- (/ 1.0 2.0))) (>= (let ((a cos_term!62)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- inverse!66) 0.0) (> (- (let ((a cos_term!62)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!67 0.0)) (or (> inverse!66 (/ 1.0 2.0)) (> (- (let ((a cos_term!62)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a cos_term!62)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!67)) 0.0)) (or part!68 (> (- inverse!66) 0.0) (>= (+ inverse!66 (* (- 2.0) product!67)) 0.0)) (or part!68 (> inverse!66 (/ 1.0 2.0)) (>= (+ (- (let ((a cos_term!62)) (ite (>= a 0.0) a (- a)))) (- inverse!66) (* 2.0 product!67)) (- (/ 1.0 2.0)))) (or (> (- (let ((a x!61)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!69 0.0) (> (- product!67) 0.0)) (or (> (let ((a x!61)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!67) 0.0) (>= (+ product!67 (- product!69)) 0.0)) (or (> (- (let ((a x!61)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!61)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!69)) 0.0) (> product!67 (/ 1.0 4.0))) (or (> (let ((a x!61)) (ite (>= a 0.0) a (- a))) 1.0) (> product!67 (/ 1.0 4.0)) (>= (+ (- (let ((a x!61)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) product!67) (* 4.0 product!69)) (- 1.0))) (or (>= (+ (* (- 2.0) product!70) product!71) 0.0) (> (+ (- D.step!63) (* 2.0 (let ((a (+ (- product!64) round_nearest!65))) (ite (>= a 0.0) a (- a))))) 0.0) (> (- product!69) 0.0)) (> (+ (* 2.0 product!70) (- product!71)) 0.0))
; and(((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step)) + 1/4) >= 0, (-(-x*inverse((2*n + 1...
(and (>= (- D.step!72) (- (/ 1.0 2.0))) (> D.step!72 0.0) (>= (+ D.step!72 (* (- 2.0) product!73) (* 2.0 round_nearest!74)) 0.0) (>= (+ D.step!72 (* 2.0 product!73) (* (- 2.0) round_nearest!74)) 0.0) (or (> (- (+ (- product!73) round_nearest!74)) (/ 1.0 4.0)) (> (+ (- product!73) round_nearest!74) (/ 1.0 4.0))))
; (abs(cos_term(x, n))*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step))) - 4*abs(cos_te...
(and (>= (- (let ((a cos_term!75)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (>= (let ((a cos_term!75)) (ite (>= a 0.0) a (- a))) 0.0) (>= part!76 (- (/ 1.0 4.0))) (>= (- part!76) (- (/ 1.0 4.0))) (>= part!77 (- (/ 1.0 4.0))) (>= (- part!77) (- (/ 1.0 4.0))) (or (> (- (let ((a cos_term!75)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!78 0.0) (> (- (let ((a part!76)) (ite (>= a 0.0) a (- a)))) 0.0)) (or (> (- (let ((a cos_term!75)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a cos_term!75)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!78)) 0.0) (> (let ((a part!76)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (or part!79 (> (- (let ((a part!76)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a part!76)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!78)) 0.0)) (or part!79 (> (let ((a part!76)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (>= (+ (- (let ((a cos_term!75)) (ite (>= a 0.0) a (- a)))) (* (- 2.0) (let ((a part!76)) (ite (>= a 0.0) a (- a)))) (* 4.0 product!78)) (- (/ 1.0 2.0)))) (or (>= (+ product!78 (* (- 4.0) product!80)) 0.0) (> (- product!78) 0.0) (> (let ((a part!77)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (> (+ (- product!78) (* 4.0 product!80)) 0.0))
; and(((tc - cos_term(x, n)) + 3/2) >= 0, (-(tc - cos_term(x, n)) + 3/2) >= 0)
(and (>= (- D.step!81) (- (/ 1.0 2.0))) (> D.step!81 0.0) (>= (- (let ((a cos_term!82)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (>= (+ (* (- 3.0) product!83) (* (- 2.0) (let ((a (+ (- tc!84) cos_term!82))) (ite (>= a 0.0) a (- a))))) 0.0) (or (>= (- D.step!81) (- 1.0)) (and (= product!85 1.0) (> inverse!86 0.0))) (or (>= D.step!81 1.0) (and (= product!85 1.0) (> (- inverse!86) 0.0))) (or (not (= D.step!81 1.0)) (= inverse!86 0.0)) (or (> inverse!86 0.0) (>= (+ (- inverse!86) (- product!85)) 0.0) (> (- D.step!81) 0.0)) (or (> D.step!81 (/ 1.0 2.0)) (> inverse!86 0.0) (>= (+ inverse!86 (* 2.0 product!85)) 0.0)) (or (> (- D.step!81) 0.0) (>= (+ (* 2.0 D.step!81) product!83) 0.0) (> (- inverse!86) 2.0)) (or (> (- D.step!81) 0.0) (>= (+ (- D.step!81) (- product!83)) 0.0) (> inverse!86 (- 1.0))) (or (> D.step!81 (/ 1.0 2.0)) (> (- inverse!86) 2.0) (>= (+ (* (- 4.0) D.step!81) inverse!86 (* (- 2.0) product!83)) (- 2.0))) (or (> D.step!81 (/ 1.0 2.0)) (> inverse!86 (- 1.0)) (>= (+ (* 2.0 D.step!81) (- inverse!86) (* 2.0 product!83)) 1.0)) (or (>= (- D.step!81) 0.0) (> (- product!83) 0.0) (>= inverse!86 0.0)) (or (> (- (+ tc!84 (- cos_term!82))) (/ 3.0 2.0)) (> (+ tc!84 (- cos_term!82)) (/ 3.0 2.0))))
; (-2*inverse((2*n + 1))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((t...
(and (>= x!87 (- 1.0)) (>= (- x!87) (- 1.0)) (> inverse!88 0.0) (>= (+ D.step!89 (- product!90) (* 2.0 round_nearest!91)) 0.0) (>= (+ D.step!89 product!90 (* (- 2.0) round_nearest!91)) 0.0) (>= (- inverse!88) (- (/ 1.0 3.0))) (>= part!92 (- (/ 3.0 2.0))) (>= (- part!92) (- (/ 3.0 2.0))) (or (> (- inverse!88) 0.0) (>= product!93 0.0) (> (- (let ((a part!92)) (ite (>= a 0.0) a (- a)))) 0.0)) (or (> (- inverse!88) 0.0) (>= (+ (* 3.0 inverse!88) (* (- 2.0) product!93)) 0.0) (> (let ((a part!92)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0))) (or (> inverse!88 (/ 1.0 3.0)) (> (- (let ((a part!92)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a part!92)) (ite (>= a 0.0) a (- a))) (* (- 3.0) product!93)) 0.0)) (or (> inverse!88 (/ 1.0 3.0)) (> (let ((a part!92)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* (- 9.0) inverse!88) (* (- 2.0) (let ((a part!92)) (ite (>= a 0.0) a (- a)))) (* 6.0 product!93)) (- 3.0))) (or (> (- (let ((a x!87)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!94 0.0) (> (- product!93) 0.0)) (or (> (let ((a x!87)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!93) 0.0) (>= (+ product!93 (- product!94)) 0.0)) (or (> (- (let ((a x!87)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!87)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!94)) 0.0) (> product!93 (/ 1.0 2.0))) (or (> (let ((a x!87)) (ite (>= a 0.0) a (- a))) 1.0) (> product!93 (/ 1.0 2.0)) (>= (+ (- (let ((a x!87)) (ite (>= a 0.0) a (- a)))) (* (- 2.0) product!93) (* 2.0 product!94)) (- 1.0))) (or (> (+ (- D.step!89) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!90) round_nearest!91))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!95) product!96) 0.0) (> (- product!94) 0.0)) (> (+ (* 2.0 product!95) (- product!96)) 0.0))
false))
(check-sat)
