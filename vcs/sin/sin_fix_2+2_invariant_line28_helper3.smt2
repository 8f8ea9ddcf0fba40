; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 28:
;     invariant abs(ts - sin_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(ts - sin_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const product!2 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!3 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!4 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!5 Real) ; x*sin_term(x, n)*inverse((n + 1))
(declare-const product!6 Real) ; sin_term(x, n)*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))
(declare-const product!7 Real) ; x*inverse((n + 1))*(ts - sin_term(x, n))
(declare-const product!8 Real) ; (ts - sin_term(x, n))*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))
(declare-const round_nearest!9 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const D.step!10 Real)
(declare-const product!11 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!12 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const x!13 Real)
(declare-const D.step!14 Real)
(declare-const product!15 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!16 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const inverse!17 Real) ; inverse((2*n + 3))
(declare-const product!18 Real) ; inverse((2*n + 3))*abs(x)
(declare-const product!19 Real) ; inverse((2*n + 3))*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((...
(declare-const product!20 Real) ; D.step*inverse((2*n + 3))*abs(x)
(declare-const D.step!21 Real)
(declare-const product!22 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!23 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!24 Real) ; abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-ts*round_nearest((1/2*x*inver...
(declare-const product!25 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(declare-const product!26 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const product!27 Real) ; (-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1)))...
(declare-const product!28 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!29 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const product!30 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!31 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(define-fun abs!32 () Real (let ((a (+ (- product!30) round_nearest!31))) (ite (>= a 0.0) a (- a))))
(declare-const sin_term!33 Real) ; sin_term(x, n)
(declare-const x!34 Real)
(declare-const sin_term!35 Real) ; sin_term(x, n)
(declare-const inverse!36 Real) ; inverse((n + 1))
(declare-const D.step!37 Real)
(declare-const product!38 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!39 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!40 Real) ; abs(sin_term(x, n))*inverse((n + 1))
(define-fun part!41 () Bool (> (let ((a sin_term!35)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
(declare-const product!42 Real) ; abs(sin_term(x, n))*inverse((n + 1))*abs(x)
(declare-const product!43 Real) ; abs(sin_term(x, n))*inverse((n + 1))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))...
(declare-const product!44 Real) ; D.step*abs(sin_term(x, n))*inverse((n + 1))*abs(x)
(declare-const x!45 Real)
(declare-const sin_term!46 Real) ; sin_term(x, n)
(declare-const D.step!47 Real)
(declare-const product!48 Real) ; x*inverse((n + 1))
(declare-const round_nearest!49 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const inverse!50 Real) ; inverse((2*n + 3))
(declare-const product!51 Real) ; abs(sin_term(x, n))*inverse((2*n + 3))
(define-fun part!52 () Bool (> (let ((a sin_term!46)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
(declare-const product!53 Real) ; abs(sin_term(x, n))*inverse((2*n + 3))*abs(x)
(declare-const product!54 Real) ; abs(sin_term(x, n))*inverse((2*n + 3))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), ...
(declare-const product!55 Real) ; D.step*abs(sin_term(x, n))*inverse((2*n + 3))*abs(x)
(declare-const D.step!56 Real)
(declare-const product!57 Real) ; x*inverse((n + 1))
(declare-const round_nearest!58 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const sin_term!59 Real) ; sin_term(x, n)
(declare-const part!60 Real)
(declare-const part!61 Real)
(declare-const product!62 Real) ; abs(sin_term(x, n))*abs(part)
(define-fun part!63 () Bool (> (let ((a sin_term!59)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
(declare-const product!64 Real) ; abs(sin_term(x, n))*abs(part)*abs(part)
(declare-const D.step!65 Real)
(declare-const sin_term!66 Real) ; sin_term(x, n)
(declare-const product!67 Real) ; D.step*inverse((D.step - 1))
(declare-const ts!68 Real)
(declare-const product!69 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!70 Real) ; inverse((D.step - 1))
(declare-const x!71 Real)
(declare-const inverse!72 Real) ; inverse((n + 1))
(declare-const part!73 Real)
(declare-const part!74 Real)
(declare-const product!75 Real) ; inverse((n + 1))*abs(part)
(declare-const product!76 Real) ; inverse((n + 1))*abs(x)*abs(part)
(declare-const product!77 Real) ; inverse((n + 1))*abs(x)*abs(part)*abs(part)
(declare-const x!78 Real)
(declare-const D.step!79 Real)
(declare-const product!80 Real) ; x*inverse((n + 1))
(declare-const round_nearest!81 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const inverse!82 Real) ; inverse((2*n + 3))
(declare-const part!83 Real)
(declare-const product!84 Real) ; inverse((2*n + 3))*abs(part)
(declare-const product!85 Real) ; inverse((2*n + 3))*abs(x)*abs(part)
(declare-const product!86 Real) ; inverse((2*n + 3))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs(x)*abs...
(declare-const product!87 Real) ; D.step*inverse((2*n + 3))*abs(x)*abs(part)
(declare-const part!88 Real)
(declare-const part!89 Real)
(declare-const part!90 Real)
(declare-const product!91 Real) ; abs(part)*abs(part)
(declare-const product!92 Real) ; abs(part)*abs(part)*abs(part)
(assert (or
; (D.step - 2*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))) >= 0
(and (>= (+ D.step!1 (* (- 2.0) product!2) (* 2.0 round_nearest!3)) 0.0) (>= (+ D.step!1 (* 2.0 product!2) (* (- 2.0) round_nearest!3)) 0.0) (> (+ (- D.step!1) (* 2.0 (let ((a (+ (- product!2) round_nearest!3))) (ite (>= a 0.0) a (- a))))) 0.0))
; (ts*round_nearest((1/2*x*inverse((n + 1))), D.step) - round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))),...
(and (= (+ (* (- 2.0) product!4) product!5 (* 2.0 product!6) product!7 (* 2.0 product!8)) 0.0) (not (= (+ product!4 (- round_nearest!9) (+ (- product!4) round_nearest!9)) 0.0)))
; (D.step - 2*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*i...
(and (>= (+ D.step!10 (* (- 2.0) product!11) (* 2.0 round_nearest!12)) 0.0) (>= (+ D.step!10 (* 2.0 product!11) (* (- 2.0) round_nearest!12)) 0.0) (= (+ product!11 (- round_nearest!12) (+ (- product!11) round_nearest!12)) 0.0) (> (+ (- D.step!10) (* 2.0 (let ((a (+ (- product!11) round_nearest!12))) (ite (>= a 0.0) a (- a))))) 0.0))
; (-2*inverse((2*n + 3))*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_neare...
(and (>= x!13 (- 1.0)) (>= (- x!13) (- 1.0)) (>= (+ D.step!14 (* (- 2.0) product!15) (* 2.0 round_nearest!16)) 0.0) (>= (+ D.step!14 (* 2.0 product!15) (* (- 2.0) round_nearest!16)) 0.0) (> inverse!17 0.0) (>= (- inverse!17) (- (/ 1.0 5.0))) (= (+ product!15 (- round_nearest!16) (+ (- product!15) round_nearest!16)) 0.0) (or (> (- inverse!17) 0.0) (>= product!18 0.0) (> (- (let ((a x!13)) (ite (>= a 0.0) a (- a)))) 0.0)) (or (> (- inverse!17) 0.0) (>= (+ inverse!17 (- product!18)) 0.0) (> (let ((a x!13)) (ite (>= a 0.0) a (- a))) 1.0)) (or (> inverse!17 (/ 1.0 5.0)) (> (- (let ((a x!13)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!13)) (ite (>= a 0.0) a (- a))) (* (- 5.0) product!18)) 0.0)) (or (> inverse!17 (/ 1.0 5.0)) (> (let ((a x!13)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 5.0) inverse!17) (- (let ((a x!13)) (ite (>= a 0.0) a (- a)))) (* 5.0 product!18)) (- 1.0))) (or (>= (+ (* (- 2.0) product!19) product!20) 0.0) (> (+ (- D.step!14) (* 2.0 (let ((a (+ (- product!15) round_nearest!16))) (ite (>= a 0.0) a (- a))))) 0.0) (> (- product!18) 0.0)) (> (+ (* 2.0 product!19) (- product!20)) 0.0))
; (-2*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-ts*round_nearest((1/2*x*i...
(and (>= (+ D.step!21 (* (- 2.0) product!22) (* 2.0 round_nearest!23)) 0.0) (>= (+ D.step!21 (* 2.0 product!22) (* (- 2.0) round_nearest!23)) 0.0) (or (>= (+ (* (- 2.0) product!24) product!25 product!26 (* (- 2.0) product!27)) 0.0) (> (+ (- D.step!21) (* 2.0 (let ((a (+ (- product!22) round_nearest!23))) (ite (>= a 0.0) a (- a))))) 0.0) (> (+ (- (+ (- product!28) round_nearest!29)) (- (let ((a (+ (- product!28) round_nearest!29))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!24) (- product!25) (- product!26) (* 2.0 product!27)) 0.0))
; ((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)) + abs((-x*inverse((2*n + 3)) + round_ne...
(and (>= (+ (+ (- product!30) round_nearest!31) abs!32) 0.0) (>= (+ (- (+ (- product!30) round_nearest!31)) abs!32) 0.0) (> (+ (- (+ (- product!30) round_nearest!31)) (- abs!32)) 0.0))
; and((-abs(sin_term(x, n)) + 1/6) >= 0, abs(sin_term(x, n)) >= 0)
(and (>= (- (let ((a sin_term!33)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (or (> (let ((a sin_term!33)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)) (> (- (let ((a sin_term!33)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-2*abs(sin_term(x, n))*inverse((n + 1))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.st...
(and (>= x!34 (- 1.0)) (>= (- x!34) (- 1.0)) (>= (- (let ((a sin_term!35)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (> inverse!36 0.0) (>= (+ D.step!37 (* (- 2.0) product!38) (* 2.0 round_nearest!39)) 0.0) (>= (+ D.step!37 (* 2.0 product!38) (* (- 2.0) round_nearest!39)) 0.0) (>= (- inverse!36) (- (/ 1.0 2.0))) (>= (let ((a sin_term!35)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- inverse!36) 0.0) (> (- (let ((a sin_term!35)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!40 0.0)) (or (> inverse!36 (/ 1.0 2.0)) (> (- (let ((a sin_term!35)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a sin_term!35)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!40)) 0.0)) (or part!41 (> (- inverse!36) 0.0) (>= (+ inverse!36 (* (- 6.0) product!40)) 0.0)) (or part!41 (> inverse!36 (/ 1.0 2.0)) (>= (+ (* (- 3.0) (let ((a sin_term!35)) (ite (>= a 0.0) a (- a)))) (- inverse!36) (* 6.0 product!40)) (- (/ 1.0 2.0)))) (or (> (- (let ((a x!34)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!42 0.0) (> (- product!40) 0.0)) (or (> (let ((a x!34)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!40) 0.0) (>= (+ product!40 (- product!42)) 0.0)) (or (> (- (let ((a x!34)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!34)) (ite (>= a 0.0) a (- a))) (* (- 12.0) product!42)) 0.0) (> product!40 (/ 1.0 12.0))) (or (> (let ((a x!34)) (ite (>= a 0.0) a (- a))) 1.0) (> product!40 (/ 1.0 12.0)) (>= (+ (- (let ((a x!34)) (ite (>= a 0.0) a (- a)))) (* (- 12.0) product!40) (* 12.0 product!42)) (- 1.0))) (or (> (+ (- D.step!37) (* 2.0 (let ((a (+ (- product!38) round_nearest!39))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!43) product!44) 0.0) (> (- product!42) 0.0)) (> (+ (* 2.0 product!43) (- product!44)) 0.0))
; (-2*abs(sin_term(x, n))*inverse((2*n + 3))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1)...
(and (>= x!45 (- 1.0)) (>= (- x!45) (- 1.0)) (>= (- (let ((a sin_term!46)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= (+ D.step!47 (- product!48) (* 2.0 round_nearest!49)) 0.0) (>= (+ D.step!47 product!48 (* (- 2.0) round_nearest!49)) 0.0) (> inverse!50 0.0) (>= (- inverse!50) (- (/ 1.0 5.0))) (>= (let ((a sin_term!46)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- inverse!50) 0.0) (> (- (let ((a sin_term!46)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!51 0.0)) (or (> inverse!50 (/ 1.0 5.0)) (> (- (let ((a sin_term!46)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a sin_term!46)) (ite (>= a 0.0) a (- a))) (* (- 5.0) product!51)) 0.0)) (or part!52 (> (- inverse!50) 0.0) (>= (+ inverse!50 (* (- 6.0) product!51)) 0.0)) (or part!52 (> inverse!50 (/ 1.0 5.0)) (>= (+ (* (- 6.0) (let ((a sin_term!46)) (ite (>= a 0.0) a (- a)))) (* (- 5.0) inverse!50) (* 30.0 product!51)) (- 1.0))) (or (> (- (let ((a x!45)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!53 0.0) (> (- product!51) 0.0)) (or (> (let ((a x!45)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!51) 0.0) (>= (+ product!51 (- product!53)) 0.0)) (or (> (- (let ((a x!45)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!45)) (ite (>= a 0.0) a (- a))) (* (- 30.0) product!53)) 0.0) (> product!51 (/ 1.0 30.0))) (or (> (let ((a x!45)) (ite (>= a 0.0) a (- a))) 1.0) (> product!51 (/ 1.0 30.0)) (>= (+ (- (let ((a x!45)) (ite (>= a 0.0) a (- a)))) (* (- 30.0) product!51) (* 30.0 product!53)) (- 1.0))) (or (>= (+ (* (- 2.0) product!54) product!55) 0.0) (> (- product!53) 0.0) (> (+ (- D.step!47) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!48) round_nearest!49))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!54) (- product!55)) 0.0))
; and(((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)) + 1/4) >= 0, (-(-1/2*x*invers...
(and (>= (- D.step!56) (- (/ 1.0 2.0))) (> D.step!56 0.0) (>= (+ D.step!56 (- product!57) (* 2.0 round_nearest!58)) 0.0) (>= (+ D.step!56 product!57 (* (- 2.0) round_nearest!58)) 0.0) (or (> (+ (* (- (/ 1.0 2.0)) product!57) round_nearest!58) (/ 1.0 4.0)) (> (- (+ (* (- (/ 1.0 2.0)) product!57) round_nearest!58)) (/ 1.0 4.0))))
; (abs(sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))) - 4*abs(...
(and (>= (- (let ((a sin_term!59)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= (let ((a sin_term!59)) (ite (>= a 0.0) a (- a))) 0.0) (>= part!60 (- (/ 1.0 4.0))) (>= (- part!60) (- (/ 1.0 4.0))) (>= part!61 (- (/ 1.0 4.0))) (>= (- part!61) (- (/ 1.0 4.0))) (or (> (- (let ((a sin_term!59)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!62 0.0) (> (- (let ((a part!60)) (ite (>= a 0.0) a (- a)))) 0.0)) (or (> (- (let ((a sin_term!59)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a sin_term!59)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!62)) 0.0) (> (let ((a part!60)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (or part!63 (> (- (let ((a part!60)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a part!60)) (ite (>= a 0.0) a (- a))) (* (- 6.0) product!62)) 0.0)) (or part!63 (> (let ((a part!60)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (>= (+ (* (- 3.0) (let ((a sin_term!59)) (ite (>= a 0.0) a (- a)))) (* (- 2.0) (let ((a part!60)) (ite (>= a 0.0) a (- a)))) (* 12.0 product!62)) (- (/ 1.0 2.0)))) (or (>= (+ product!62 (* (- 4.0) product!64)) 0.0) (> (- product!62) 0.0) (> (let ((a part!61)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (> (+ (- product!62) (* 4.0 product!64)) 0.0))
; and(((ts - sin_term(x, n)) + 3/2) >= 0, (-(ts - sin_term(x, n)) + 3/2) >= 0)
(and (>= (- D.step!65) (- (/ 1.0 2.0))) (> D.step!65 0.0) (>= (- (let ((a sin_term!66)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= (+ (* (- 3.0) product!67) (* (- 2.0) (let ((a (+ (- ts!68) sin_term!66))) (ite (>= a 0.0) a (- a))))) 0.0) (or (>= (- D.step!65) (- 1.0)) (and (= product!69 1.0) (> inverse!70 0.0))) (or (>= D.step!65 1.0) (and (= product!69 1.0) (> (- inverse!70) 0.0))) (or (not (= D.step!65 1.0)) (= inverse!70 0.0)) (or (> inverse!70 0.0) (>= (+ (- inverse!70) (- product!69)) 0.0) (> (- D.step!65) 0.0)) (or (> D.step!65 (/ 1.0 2.0)) (> inverse!70 0.0) (>= (+ inverse!70 (* 2.0 product!69)) 0.0)) (or (> (- D.step!65) 0.0) (>= (+ (* 2.0 D.step!65) product!67) 0.0) (> (- inverse!70) 2.0)) (or (> (- D.step!65) 0.0) (>= (+ (- D.step!65) (- product!67)) 0.0) (> inverse!70 (- 1.0))) (or (> D.step!65 (/ 1.0 2.0)) (> (- inverse!70) 2.0) (>= (+ (* (- 4.0) D.step!65) inverse!70 (* (- 2.0) product!67)) (- 2.0))) (or (> D.step!65 (/ 1.0 2.0)) (> inverse!70 (- 1.0)) (>= (+ (* 2.0 D.step!65) (- inverse!70) (* 2.0 product!67)) 1.0)) (or (>= (- D.step!65) 0.0) (> (- product!67) 0.0) (>= inverse!70 0.0)) (or (> (+ ts!68 (- sin_term!66)) (/ 3.0 2.0)) (> (- (+ ts!68 (- sin_term!66))) (/ 3.0 2.0))))
; (-4*inverse((n + 1))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((ts - sin_...
(and (>= x!71 (- 1.0)) (>= (- x!71) (- 1.0)) (> inverse!72 0.0) (>= (- inverse!72) (- (/ 1.0 2.0))) (>= part!73 (- (/ 3.0 2.0))) (>= (- part!73) (- (/ 3.0 2.0))) (>= part!74 (- (/ 1.0 4.0))) (>= (- part!74) (- (/ 1.0 4.0))) (or (> (- inverse!72) 0.0) (>= product!75 0.0) (> (- (let ((a part!73)) (ite (>= a 0.0) a (- a)))) 0.0)) (or (> (- inverse!72) 0.0) (>= (+ (* 3.0 inverse!72) (* (- 2.0) product!75)) 0.0) (> (let ((a part!73)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0))) (or (> inverse!72 (/ 1.0 2.0)) (> (- (let ((a part!73)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a part!73)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!75)) 0.0)) (or (> inverse!72 (/ 1.0 2.0)) (> (let ((a part!73)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* (- 3.0) inverse!72) (- (let ((a part!73)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!75)) (- (/ 3.0 2.0)))) (or (> (- (let ((a x!71)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!76 0.0) (> (- product!75) 0.0)) (or (> (let ((a x!71)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!75) 0.0) (>= (+ product!75 (- product!76)) 0.0)) (or (> (- (let ((a x!71)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (* 3.0 (let ((a x!71)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) product!76)) 0.0) (> product!75 (/ 3.0 4.0))) (or (> (let ((a x!71)) (ite (>= a 0.0) a (- a))) 1.0) (> product!75 (/ 3.0 4.0)) (>= (+ (* (- 3.0) (let ((a x!71)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) product!75) (* 4.0 product!76)) (- 3.0))) (or (> (let ((a part!74)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (> (- product!76) 0.0) (>= (+ product!76 (* (- 4.0) product!77)) 0.0)) (> (+ (- product!76) (* 4.0 product!77)) 0.0))
; (-2*inverse((2*n + 3))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((t...
(and (>= x!78 (- 1.0)) (>= (- x!78) (- 1.0)) (>= (+ D.step!79 (- product!80) (* 2.0 round_nearest!81)) 0.0) (>= (+ D.step!79 product!80 (* (- 2.0) round_nearest!81)) 0.0) (> inverse!82 0.0) (>= (- inverse!82) (- (/ 1.0 5.0))) (>= part!83 (- (/ 3.0 2.0))) (>= (- part!83) (- (/ 3.0 2.0))) (or (> (- inverse!82) 0.0) (> (- (let ((a part!83)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!84 0.0)) (or (> (- inverse!82) 0.0) (> (let ((a part!83)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* 3.0 inverse!82) (* (- 2.0) product!84)) 0.0)) (or (> inverse!82 (/ 1.0 5.0)) (> (- (let ((a part!83)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a part!83)) (ite (>= a 0.0) a (- a))) (* (- 5.0) product!84)) 0.0)) (or (> inverse!82 (/ 1.0 5.0)) (> (let ((a part!83)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* (- 15.0) inverse!82) (* (- 2.0) (let ((a part!83)) (ite (>= a 0.0) a (- a)))) (* 10.0 product!84)) (- 3.0))) (or (> (- (let ((a x!78)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!85 0.0) (> (- product!84) 0.0)) (or (> (let ((a x!78)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!84) 0.0) (>= (+ product!84 (- product!85)) 0.0)) (or (> (- (let ((a x!78)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (* 3.0 (let ((a x!78)) (ite (>= a 0.0) a (- a)))) (* (- 10.0) product!85)) 0.0) (> product!84 (/ 3.0 10.0))) (or (> (let ((a x!78)) (ite (>= a 0.0) a (- a))) 1.0) (> product!84 (/ 3.0 10.0)) (>= (+ (* (- 3.0) (let ((a x!78)) (ite (>= a 0.0) a (- a)))) (* (- 10.0) product!84) (* 10.0 product!85)) (- 3.0))) (or (> (+ (- D.step!79) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!80) round_nearest!81))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!86) product!87) 0.0) (> (- product!85) 0.0)) (> (+ (* 2.0 product!86) (- product!87)) 0.0))
; (abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n))) -...
(and (>= part!88 (- (/ 3.0 2.0))) (>= (- part!88) (- (/ 3.0 2.0))) (>= part!89 (- (/ 1.0 4.0))) (>= (- part!89) (- (/ 1.0 4.0))) (>= part!90 (- (/ 1.0 4.0))) (>= (- part!90) (- (/ 1.0 4.0))) (or (> (- (let ((a part!89)) (ite (>= a 0.0) a (- a)))) 0.0) (> (- (let ((a part!88)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!91 0.0)) (or (> (- (let ((a part!89)) (ite (>= a 0.0) a (- a)))) 0.0) (> (let ((a part!88)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* 3.0 (let ((a part!89)) (ite (>= a 0.0) a (- a)))) (* (- 2.0) product!91)) 0.0)) (or (> (- (let ((a part!88)) (ite (>= a 0.0) a (- a)))) 0.0) (> (let ((a part!89)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (>= (+ (let ((a part!88)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!91)) 0.0)) (or (> (let ((a part!88)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (> (let ((a part!89)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (>= (+ (* (- 6.0) (let ((a part!89)) (ite (>= a 0.0) a (- a)))) (- (let ((a part!88)) (ite (>= a 0.0) a (- a)))) (* 4.0 product!91)) (- (/ 3.0 2.0)))) (or (> (let ((a part!90)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (>= (+ product!91 (* (- 4.0) product!92)) 0.0) (> (- product!91) 0.0)) (> (+ (- product!91) (* 4.0 product!92)) 0.0))
false))
(check-sat)
