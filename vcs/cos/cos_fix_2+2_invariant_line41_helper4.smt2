; Written by `vcgen emit`, which may replace or remove it.
; spec: cos.spec
; cos_fix, path 2+2, invariant, cos.spec line 41:
;     invariant abs(tc - cos_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(tc - cos_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const cos_term!2 Real) ; cos_term(x, n)
(declare-const product!3 Real) ; D.step*inverse((D.step - 1))
(declare-const tc!4 Real)
(declare-const product!5 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!6 Real) ; inverse((D.step - 1))
(declare-const x!7 Real)
(declare-const inverse!8 Real) ; inverse((2*n + 1))
(declare-const D.step!9 Real)
(declare-const product!10 Real) ; x*inverse((n + 1))
(declare-const round_nearest!11 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const part!12 Real)
(declare-const product!13 Real) ; inverse((2*n + 1))*abs(part)
(declare-const product!14 Real) ; inverse((2*n + 1))*abs(x)*abs(part)
(declare-const product!15 Real) ; inverse((2*n + 1))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs(x)*abs...
(declare-const product!16 Real) ; D.step*inverse((2*n + 1))*abs(x)*abs(part)
(declare-const x!17 Real)
(declare-const D.step!18 Real)
(declare-const product!19 Real) ; x*inverse((2*n + 1))
(declare-const round_nearest!20 Real) ; round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const inverse!21 Real) ; inverse((n + 1))
(declare-const part!22 Real)
(declare-const product!23 Real) ; inverse((n + 1))*abs(part)
(declare-const product!24 Real) ; inverse((n + 1))*abs(x)*abs(part)
(declare-const product!25 Real) ; inverse((n + 1))*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step)))*abs(x)*abs(part)
(declare-const product!26 Real) ; D.step*inverse((n + 1))*abs(x)*abs(part)
(declare-const D.step!27 Real)
(declare-const product!28 Real) ; x*inverse((n + 1))
(declare-const round_nearest!29 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const part!30 Real)
(declare-const part!31 Real)
(declare-const product!32 Real) ; abs(part)*abs(part)
(declare-const product!33 Real) ; abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs(part)*abs(part)
(declare-const product!34 Real) ; D.step*abs(part)*abs(part)
(declare-const D.step!35 Real)
(declare-const product!36 Real) ; D.step^2
(declare-const D.step!37 Real)
(declare-const x!38 Real)
(declare-const inverse!39 Real) ; inverse((2*n + 1))
(declare-const inverse!40 Real) ; inverse((n + 1))
(declare-const inverse!41 Real) ; inverse((D.step - 1))
(declare-const product!42 Real) ; x^2
(declare-const product!43 Real) ; D.step*x^2
(declare-const product!44 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const product!45 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1))
(declare-const product!46 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1))*inverse((n + 1))
(declare-const D.step!47 Real)
(declare-const x!48 Real)
(declare-const inverse!49 Real) ; inverse((n + 1))
(declare-const product!50 Real) ; D.step*abs(x)
(declare-const product!51 Real) ; D.step*inverse((n + 1))*abs(x)
(declare-const D.step!52 Real)
(declare-const product!53 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!54 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(define-fun abs!55 () Real (let ((a (+ (- product!53) round_nearest!54))) (ite (>= a 0.0) a (- a))))
(declare-const product!56 Real) ; D.step*(-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)),...
(declare-const product!57 Real) ; D.step*abs((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + ...
(declare-const D.step!58 Real)
(declare-const product!59 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!60 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(declare-const part!61 Real)
(declare-const product!62 Real) ; (-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step...
(declare-const product!63 Real) ; D.step*abs(part)
(declare-const D.step!64 Real)
(declare-const product!65 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!66 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(declare-const part!67 Real)
(declare-const product!68 Real) ; x*inverse((n + 1))
(declare-const round_nearest!69 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(define-fun abs!70 () Real (let ((a (+ (* (- (/ 1.0 2.0)) product!68) round_nearest!69))) (ite (>= a 0.0) a (- a))))
(declare-const product!71 Real) ; (-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))*part
(declare-const product!72 Real) ; abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*part
(declare-const D.step!73 Real)
(declare-const product!74 Real) ; x*inverse((n + 1))
(declare-const round_nearest!75 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(define-fun abs!76 () Real (let ((a (+ (* (- (/ 1.0 2.0)) product!74) round_nearest!75))) (ite (>= a 0.0) a (- a))))
(declare-const product!77 Real) ; D.step*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))
(declare-const product!78 Real) ; D.step*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const part!79 Real)
(declare-const product!80 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!81 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(define-fun abs!82 () Real (let ((a (+ (- product!80) round_nearest!81))) (ite (>= a 0.0) a (- a))))
(declare-const product!83 Real) ; (-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step...
(declare-const product!84 Real) ; abs((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D....
(declare-const D.step!85 Real)
(declare-const product!86 Real) ; x*inverse((n + 1))
(declare-const round_nearest!87 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!88 Real) ; (-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step...
(declare-const product!89 Real) ; D.step*(-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)),...
(declare-const product!90 Real) ; D.step*abs((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + ...
(declare-const product!91 Real) ; (-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))*abs((-tc*round_nearest(x*inverse((...
(declare-const product!92 Real) ; tc*round_nearest(x*inverse((2*n + 1)), D.step)
(declare-const round_nearest!93 Real) ; round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.step), D.step)
(assert (or
; and(((tc - cos_term(x, n)) + 3/2) >= 0, (-(tc - cos_term(x, n)) + 3/2) >= 0)
(and (>= (- D.step!1) (- (/ 1.0 2.0))) (> D.step!1 0.0) (>= (- (let ((a cos_term!2)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 2.0))) (>= (+ (* (- 3.0) product!3) (* (- 2.0) (let ((a (+ (- tc!4) cos_term!2))) (ite (>= a 0.0) a (- a))))) 0.0) (or (>= (- D.step!1) (- 1.0)) (and (= product!5 1.0) (> inverse!6 0.0))) (or (>= D.step!1 1.0) (and (= product!5 1.0) (> (- inverse!6) 0.0))) (or (not (= D.step!1 1.0)) (= inverse!6 0.0)) (or (> inverse!6 0.0) (>= (+ (- inverse!6) (- product!5)) 0.0) (> (- D.step!1) 0.0)) (or (> D.step!1 (/ 1.0 2.0)) (> inverse!6 0.0) (>= (+ inverse!6 (* 2.0 product!5)) 0.0)) (or (> (- D.step!1) 0.0) (>= (+ (* 2.0 D.step!1) product!3) 0.0) (> (- inverse!6) 2.0)) (or (> (- D.step!1) 0.0) (>= (+ (- D.step!1) (- product!3)) 0.0) (> inverse!6 (- 1.0))) (or (> D.step!1 (/ 1.0 2.0)) (> (- inverse!6) 2.0) (>= (+ (* (- 4.0) D.step!1) inverse!6 (* (- 2.0) product!3)) (- 2.0))) (or (> D.step!1 (/ 1.0 2.0)) (> inverse!6 (- 1.0)) (>= (+ (* 2.0 D.step!1) (- inverse!6) (* 2.0 product!3)) 1.0)) (or (>= (- D.step!1) 0.0) (> (- product!3) 0.0) (>= inverse!6 0.0)) (or (> (- (+ tc!4 (- cos_term!2))) (/ 3.0 2.0)) (> (+ tc!4 (- cos_term!2)) (/ 3.0 2.0))))
; (-2*inverse((2*n + 1))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((t...
(and (>= x!7 (- 1.0)) (>= (- x!7) (- 1.0)) (> inverse!8 0.0) (>= (+ D.step!9 (- product!10) (* 2.0 round_nearest!11)) 0.0) (>= (+ D.step!9 product!10 (* (- 2.0) round_nearest!11)) 0.0) (>= (- inverse!8) (- (/ 1.0 3.0))) (>= part!12 (- (/ 3.0 2.0))) (>= (- part!12) (- (/ 3.0 2.0))) (or (> (- inverse!8) 0.0) (>= product!13 0.0) (> (- (let ((a part!12)) (ite (>= a 0.0) a (- a)))) 0.0)) (or (> (- inverse!8) 0.0) (>= (+ (* 3.0 inverse!8) (* (- 2.0) product!13)) 0.0) (> (let ((a part!12)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0))) (or (> inverse!8 (/ 1.0 3.0)) (> (- (let ((a part!12)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a part!12)) (ite (>= a 0.0) a (- a))) (* (- 3.0) product!13)) 0.0)) (or (> inverse!8 (/ 1.0 3.0)) (> (let ((a part!12)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* (- 9.0) inverse!8) (* (- 2.0) (let ((a part!12)) (ite (>= a 0.0) a (- a)))) (* 6.0 product!13)) (- 3.0))) (or (> (- (let ((a x!7)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!14 0.0) (> (- product!13) 0.0)) (or (> (let ((a x!7)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!13) 0.0) (>= (+ product!13 (- product!14)) 0.0)) (or (> (- (let ((a x!7)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!7)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!14)) 0.0) (> product!13 (/ 1.0 2.0))) (or (> (let ((a x!7)) (ite (>= a 0.0) a (- a))) 1.0) (> product!13 (/ 1.0 2.0)) (>= (+ (- (let ((a x!7)) (ite (>= a 0.0) a (- a)))) (* (- 2.0) product!13) (* 2.0 product!14)) (- 1.0))) (or (> (+ (- D.step!9) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!10) round_nearest!11))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!15) product!16) 0.0) (> (- product!14) 0.0)) (> (+ (* 2.0 product!15) (- product!16)) 0.0))
; (-2*inverse((n + 1))*abs((-x*inverse((2*n + 1)) + round_nearest(x*inverse((2*n + 1)), D.step)))*abs((tc - cos_...
(and (>= x!17 (- 1.0)) (>= (- x!17) (- 1.0)) (>= (+ D.step!18 (* (- 2.0) product!19) (* 2.0 round_nearest!20)) 0.0) (>= (+ D.step!18 (* 2.0 product!19) (* (- 2.0) round_nearest!20)) 0.0) (> inverse!21 0.0) (>= (- inverse!21) (- (/ 1.0 2.0))) (>= part!22 (- (/ 3.0 2.0))) (>= (- part!22) (- (/ 3.0 2.0))) (or (> (- inverse!21) 0.0) (> (- (let ((a part!22)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!23 0.0)) (or (> (- inverse!21) 0.0) (> (let ((a part!22)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* 3.0 inverse!21) (* (- 2.0) product!23)) 0.0)) (or (> inverse!21 (/ 1.0 2.0)) (> (- (let ((a part!22)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a part!22)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!23)) 0.0)) (or (> inverse!21 (/ 1.0 2.0)) (> (let ((a part!22)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* (- 3.0) inverse!21) (- (let ((a part!22)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!23)) (- (/ 3.0 2.0)))) (or (> (- (let ((a x!17)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!24 0.0) (> (- product!23) 0.0)) (or (> (let ((a x!17)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!23) 0.0) (>= (+ product!23 (- product!24)) 0.0)) (or (> (- (let ((a x!17)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (* 3.0 (let ((a x!17)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) product!24)) 0.0) (> product!23 (/ 3.0 4.0))) (or (> (let ((a x!17)) (ite (>= a 0.0) a (- a))) 1.0) (> product!23 (/ 3.0 4.0)) (>= (+ (* (- 3.0) (let ((a x!17)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) product!23) (* 4.0 product!24)) (- 3.0))) (or (> (+ (- D.step!18) (* 2.0 (let ((a (+ (- product!19) round_nearest!20))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!25) product!26) 0.0) (> (- product!24) 0.0)) (> (+ (* 2.0 product!25) (- product!26)) 0.0))
; (-2*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((-x*inverse((2*n + 1)...
(and (>= (+ D.step!27 (- product!28) (* 2.0 round_nearest!29)) 0.0) (>= (+ D.step!27 product!28 (* (- 2.0) round_nearest!29)) 0.0) (>= part!30 (- (/ 3.0 2.0))) (>= (- part!30) (- (/ 3.0 2.0))) (>= part!31 (- (/ 1.0 4.0))) (>= (- part!31) (- (/ 1.0 4.0))) (or (> (- (let ((a part!31)) (ite (>= a 0.0) a (- a)))) 0.0) (> (- (let ((a part!30)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!32 0.0)) (or (> (- (let ((a part!31)) (ite (>= a 0.0) a (- a)))) 0.0) (> (let ((a part!30)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* 3.0 (let ((a part!31)) (ite (>= a 0.0) a (- a)))) (* (- 2.0) product!32)) 0.0)) (or (> (- (let ((a part!30)) (ite (>= a 0.0) a (- a)))) 0.0) (> (let ((a part!31)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (>= (+ (let ((a part!30)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!32)) 0.0)) (or (> (let ((a part!30)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (> (let ((a part!31)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (>= (+ (* (- 6.0) (let ((a part!31)) (ite (>= a 0.0) a (- a)))) (- (let ((a part!30)) (ite (>= a 0.0) a (- a)))) (* 4.0 product!32)) (- (/ 3.0 2.0)))) (or (> (+ (- D.step!27) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!28) round_nearest!29))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!33) product!34) 0.0) (> (- product!32) 0.0)) (> (+ (* 2.0 product!33) (- product!34)) 0.0))
; (D.step - 2*D.step^2) >= 0
(and (>= (- D.step!35) (- (/ 1.0 2.0))) (> D.step!35 0.0) (or (> D.step!35 (/ 1.0 2.0)) (> (- D.step!35) 0.0) (>= (+ D.step!35 (* (- 2.0) product!36)) 0.0)) (> (+ (- D.step!35) (* 2.0 product!36)) 0.0))
; (2*D.step*x^2*inverse((D.step - 1))*inverse((2*n + 1))*inverse((n + 1)) - D.step*x^2*inverse((D.step - 1))*inv...
(and (>= (- D.step!37) (- (/ 1.0 2.0))) (> D.step!37 0.0) (>= x!38 (- 1.0)) (>= (- x!38) (- 1.0)) (> inverse!39 0.0) (> inverse!40 0.0) (>= inverse!41 (- 2.0)) (>= (- inverse!41) 1.0) (>= (- inverse!39) (- (/ 1.0 3.0))) (>= (- inverse!40) (- (/ 1.0 2.0))) (or (> (- x!38) 1.0) (>= (+ (* 2.0 x!38) product!42) (- 1.0))) (or (> (- x!38) 1.0) (> x!38 1.0) (>= (- product!42) (- 1.0))) (or (> x!38 1.0) (>= (+ (* (- 2.0) x!38) product!42) (- 1.0))) (>= product!42 0.0) (or (> (- D.step!37) 0.0) (> (- product!42) 0.0) (>= product!43 0.0)) (or (> (- D.step!37) 0.0) (> product!42 1.0) (>= (+ D.step!37 (- product!43)) 0.0)) (or (> D.step!37 (/ 1.0 2.0)) (> (- product!42) 0.0) (>= (+ product!42 (* (- 2.0) product!43)) 0.0)) (or (> D.step!37 (/ 1.0 2.0)) (> product!42 1.0) (>= (+ (* (- 2.0) D.step!37) (- product!42) (* 2.0 product!43)) (- 1.0))) (or (> (- inverse!41) 2.0) (>= (+ product!44 (* 2.0 product!43)) 0.0) (> (- product!43) 0.0)) (or (> inverse!41 (- 1.0)) (> (- product!43) 0.0) (>= (+ (- product!44) (- product!43)) 0.0)) (or (> (- inverse!41) 2.0) (>= (+ inverse!41 (* (- 2.0) product!44) (* (- 4.0) product!43)) (- 2.0)) (> product!43 (/ 1.0 2.0))) (or (> inverse!41 (- 1.0)) (> product!43 (/ 1.0 2.0)) (>= (+ (- inverse!41) (* 2.0 product!44) (* 2.0 product!43)) 1.0)) (or (> (- inverse!39) 0.0) (>= (+ inverse!39 product!45) 0.0) (> (- product!44) 1.0)) (or (> inverse!39 (/ 1.0 3.0)) (> (- product!44) 1.0) (>= (+ (* (- 3.0) inverse!39) (* (- 3.0) product!45) product!44) (- 1.0))) (or (> (- inverse!39) 0.0) (>= (- product!45) 0.0) (> product!44 0.0)) (or (> inverse!39 (/ 1.0 3.0)) (> product!44 0.0) (>= (+ (* 3.0 product!45) (- product!44)) 0.0)) (or (> inverse!40 (/ 1.0 2.0)) (>= (+ (* 2.0 product!46) (- product!45)) 0.0) (> product!45 0.0)) (> (+ (* (- 2.0) product!46) product!45) 0.0))
; (-2*D.step*inverse((n + 1))*abs(x) + D.step*abs(x)) >= 0
(and (>= (- D.step!47) (- (/ 1.0 2.0))) (> D.step!47 0.0) (>= x!48 (- 1.0)) (>= (- x!48) (- 1.0)) (> inverse!49 0.0) (>= (- inverse!49) (- (/ 1.0 2.0))) (or (> (- D.step!47) 0.0) (> (- (let ((a x!48)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!50 0.0)) (or (> (- D.step!47) 0.0) (> (let ((a x!48)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!47 (- product!50)) 0.0)) (or (> D.step!47 (/ 1.0 2.0)) (> (- (let ((a x!48)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!48)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!50)) 0.0)) (or (> D.step!47 (/ 1.0 2.0)) (> (let ((a x!48)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) D.step!47) (- (let ((a x!48)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!50)) (- 1.0))) (or (> inverse!49 (/ 1.0 2.0)) (>= (+ (* (- 2.0) product!51) product!50) 0.0) (> (- product!50) 0.0)) (> (+ (* 2.0 product!51) (- product!50)) 0.0))
; ((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.ste...
(and (>= (- D.step!52) (- (/ 1.0 2.0))) (> D.step!52 0.0) (or (> D.step!52 (/ 1.0 2.0)) (>= (+ (+ (- product!53) round_nearest!54) abs!55 (* (- 2.0) product!56) (* (- 2.0) product!57)) 0.0) (> (+ (- (+ (- product!53) round_nearest!54)) (- abs!55)) 0.0)) (> (+ (- (+ (- product!53) round_nearest!54)) (- abs!55) (* 2.0 product!56) (* 2.0 product!57)) 0.0))
; (-2*(-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D....
(and (>= (+ D.step!58 (* 2.0 product!59) (* (- 2.0) round_nearest!60)) 0.0) (= (+ product!59 (- round_nearest!60) (+ (- product!59) round_nearest!60)) 0.0) (>= part!61 (- (/ 1.0 4.0))) (>= (- part!61) (- (/ 1.0 4.0))) (or (> (+ (- D.step!58) (* 2.0 (+ (- product!59) round_nearest!60))) 0.0) (>= (+ (* (- 2.0) product!62) product!63) 0.0) (> (- (let ((a part!61)) (ite (>= a 0.0) a (- a)))) 0.0)) (> (+ (* 2.0 product!62) (- product!63)) 0.0))
; and(((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D...
(and (>= (- D.step!64) (- (/ 1.0 2.0))) (> D.step!64 0.0) (>= (+ D.step!64 (* (- 2.0) product!65) (* 2.0 round_nearest!66)) 0.0) (>= (+ D.step!64 (* 2.0 product!65) (* (- 2.0) round_nearest!66)) 0.0) (or (> (- (+ (- product!65) round_nearest!66)) (/ 1.0 4.0)) (> (+ (- product!65) round_nearest!66) (/ 1.0 4.0))))
; (-(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)) - 4*(-tc*round_nearest(x*inverse...
(and (>= part!67 (- (/ 1.0 4.0))) (>= (- part!67) (- (/ 1.0 4.0))) (or (> (+ (+ (* (- (/ 1.0 2.0)) product!68) round_nearest!69) (- abs!70)) 0.0) (>= (+ (- (+ (* (- (/ 1.0 2.0)) product!68) round_nearest!69)) abs!70 (* (- 4.0) product!71) (* 4.0 product!72)) 0.0) (> (- part!67) (/ 1.0 4.0))) (> (+ (+ (* (- (/ 1.0 2.0)) product!68) round_nearest!69) (- abs!70) (* 4.0 product!71) (* (- 4.0) product!72)) 0.0))
; (-(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)) + abs((-1/2*x*inverse((n + 1)) +...
(and (>= (- D.step!73) (- 1.0)) (or (> D.step!73 1.0) (> (+ (+ (* (- (/ 1.0 2.0)) product!74) round_nearest!75) (- abs!76)) 0.0) (>= (+ (- (+ (* (- (/ 1.0 2.0)) product!74) round_nearest!75)) abs!76 product!77 (- product!78)) 0.0)) (> (+ (+ (* (- (/ 1.0 2.0)) product!74) round_nearest!75) (- abs!76) (- product!77) product!78) 0.0))
; ((-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D.ste...
(and (>= part!79 (- (/ 1.0 4.0))) (>= (- part!79) (- (/ 1.0 4.0))) (or (> (+ (- (+ (- product!80) round_nearest!81)) (- abs!82)) 0.0) (> part!79 (/ 1.0 4.0)) (>= (+ (+ (- product!80) round_nearest!81) abs!82 (* (- 4.0) product!83) (* (- 4.0) product!84)) 0.0)) (> (+ (- (+ (- product!80) round_nearest!81)) (- abs!82) (* 4.0 product!83) (* 4.0 product!84)) 0.0))
; (-2*(-tc*round_nearest(x*inverse((2*n + 1)), D.step) + round_nearest(tc*round_nearest(x*inverse((2*n + 1)), D....
(and (>= (+ D.step!85 (- product!86) (* 2.0 round_nearest!87)) 0.0) (or (>= (+ (* (- 2.0) product!88) (- product!89) product!90 (* 2.0 product!91)) 0.0) (> (+ (+ (- product!92) round_nearest!93) (- (let ((a (+ (- product!92) round_nearest!93))) (ite (>= a 0.0) a (- a))))) 0.0) (> (+ (- D.step!85) (* (- 2.0) (+ (* (- (/ 1.0 2.0)) product!86) round_nearest!87))) 0.0)) (> (+ (* 2.0 product!88) product!89 (- product!90) (* (- 2.0) product!91)) 0.0))
false))
(check-sat)
