; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 28:
;     invariant abs(ts - sin_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(ts - sin_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const x!2 Real)
(declare-const inverse!3 Real) ; inverse((2*n + 3))
(declare-const ts!4 Real)
(declare-const sin_term!5 Real) ; sin_term(x, n)
(declare-const product!6 Real) ; D.step*inverse((2*n + 3))
(declare-const product!7 Real) ; D.step*inverse((2*n + 3))*abs(x)
(declare-const product!8 Real) ; D.step*inverse((2*n + 3))*abs((ts - sin_term(x, n)))*abs(x)
(declare-const D.step!9 Real)
(declare-const product!10 Real) ; x*inverse((n + 1))
(declare-const round_nearest!11 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!12 Real) ; abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n)))
(declare-const product!13 Real) ; D.step*abs((ts - sin_term(x, n)))
(declare-const product!14 Real) ; D.step*(ts - sin_term(x, n))
(declare-const product!15 Real) ; (ts - sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const ts!16 Real)
(declare-const sin_term!17 Real) ; sin_term(x, n)
(declare-const D.step!18 Real)
(declare-const product!19 Real) ; x*inverse((n + 1))
(declare-const round_nearest!20 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!21 Real) ; abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n)))
(declare-const product!22 Real) ; D.step*abs((ts - sin_term(x, n)))
(declare-const product!23 Real) ; D.step*(ts - sin_term(x, n))
(declare-const product!24 Real) ; (ts - sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const ts!25 Real)
(declare-const sin_term!26 Real) ; sin_term(x, n)
(declare-const D.step!27 Real)
(declare-const x!28 Real)
(declare-const inverse!29 Real) ; inverse((n + 1))
(declare-const inverse!30 Real) ; inverse((D.step - 1))
(declare-const product!31 Real) ; x^2
(declare-const product!32 Real) ; D.step*x^2
(declare-const product!33 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const product!34 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((n + 1))
(declare-const D.step!35 Real)
(declare-const x!36 Real)
(declare-const product!37 Real) ; D.step*abs(x)
(declare-const D.step!38 Real)
(declare-const product!39 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!40 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(define-fun abs!41 () Real (let ((a (+ (- product!39) round_nearest!40))) (ite (>= a 0.0) a (- a))))
(declare-const product!42 Real) ; D.step^2
(declare-const product!43 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const D.step!44 Real)
(declare-const x!45 Real)
(declare-const sin_term!46 Real) ; sin_term(x, n)
(declare-const product!47 Real) ; D.step*abs(x)
(declare-const product!48 Real) ; D.step*abs(sin_term(x, n))*abs(x)
(declare-const sin_term!49 Real) ; sin_term(x, n)
(declare-const D.step!50 Real)
(declare-const product!51 Real) ; x*inverse((n + 1))
(declare-const round_nearest!52 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(define-fun abs!53 () Real (let ((a (+ (* (- (/ 1.0 2.0)) product!51) round_nearest!52))) (ite (>= a 0.0) a (- a))))
(declare-const product!54 Real) ; D.step*sin_term(x, n)
(declare-const product!55 Real) ; sin_term(x, n)*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const sin_term!56 Real) ; sin_term(x, n)
(declare-const D.step!57 Real)
(declare-const product!58 Real) ; x*inverse((n + 1))
(declare-const round_nearest!59 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!60 Real) ; D.step*abs(sin_term(x, n))
(declare-const product!61 Real) ; abs(sin_term(x, n))*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))
(declare-const D.step!62 Real)
(declare-const x!63 Real)
(declare-const inverse!64 Real) ; inverse((n + 1))
(declare-const inverse!65 Real) ; inverse((D.step - 1))
(declare-const product!66 Real) ; D.step*inverse((D.step - 1))
(declare-const product!67 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const product!68 Real) ; D.step*inverse((D.step - 1))*inverse((n + 1))*abs(x)
(declare-const D.step!69 Real)
(declare-const product!70 Real) ; D.step*inverse((D.step - 1))
(declare-const ts!71 Real)
(declare-const sin_term!72 Real) ; sin_term(x, n)
(declare-const product!73 Real) ; D.step*abs((ts - sin_term(x, n)))
(declare-const product!74 Real) ; D.step^2*inverse((D.step - 1))
(declare-const D.step!75 Real)
(declare-const x!76 Real)
(declare-const inverse!77 Real) ; inverse((D.step - 1))
(declare-const product!78 Real) ; D.step*inverse((D.step - 1))
(declare-const product!79 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const product!80 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const D.step!81 Real)
(declare-const inverse!82 Real) ; inverse((D.step - 1))
(declare-const product!83 Real) ; D.step^2
(declare-const product!84 Real) ; D.step^2*inverse((D.step - 1))
(declare-const D.step!85 Real)
(declare-const x!86 Real)
(declare-const inverse!87 Real) ; inverse((D.step - 1))
(declare-const product!88 Real) ; D.step*inverse((D.step - 1))
(declare-const product!89 Real) ; D.step*inverse((D.step - 1))*abs(x)
(declare-const inverse!90 Real) ; inverse((D.step - 1))
(declare-const product!91 Real) ; D.step*inverse((D.step - 1))
(declare-const product!92 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const D.step!93 Real)
(declare-const product!94 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!95 Real) ; inverse((D.step - 1))
(declare-const product!96 Real) ; D.step*inverse((D.step - 1))
(declare-const product!97 Real) ; D.step^2*inverse((D.step - 1))
(assert (or
; (3*D.step*inverse((2*n + 3))*abs(x) - 2*D.step*inverse((2*n + 3))*abs((ts - sin_term(x, n)))*abs(x)) >= 0
(and (>= (- D.step!1) (- (/ 1.0 2.0))) (> D.step!1 0.0) (>= x!2 (- 1.0)) (>= (- x!2) (- 1.0)) (> inverse!3 0.0) (>= (- inverse!3) (- (/ 1.0 5.0))) (>= (+ ts!4 (- sin_term!5)) (- (/ 3.0 2.0))) (>= (- (+ ts!4 (- sin_term!5))) (- (/ 3.0 2.0))) (or (> (- inverse!3) 0.0) (> (- D.step!1) 0.0) (>= product!6 0.0)) (or (> (- D.step!1) 0.0) (> inverse!3 (/ 1.0 5.0)) (>= (+ D.step!1 (* (- 5.0) product!6)) 0.0)) (or (> D.step!1 (/ 1.0 2.0)) (> (- inverse!3) 0.0) (>= (+ inverse!3 (* (- 2.0) product!6)) 0.0)) (or (> D.step!1 (/ 1.0 2.0)) (> inverse!3 (/ 1.0 5.0)) (>= (+ (* (- 2.0) D.step!1) (* (- 5.0) inverse!3) (* 10.0 product!6)) (- 1.0))) (or (>= (- D.step!1) 0.0) (>= (- inverse!3) 0.0) (> product!6 0.0)) (or (> (- (let ((a x!2)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!7 0.0) (> (- product!6) 0.0)) (or (> (let ((a x!2)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!6) 0.0) (>= (+ (- product!7) product!6) 0.0)) (or (> (- (let ((a x!2)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!2)) (ite (>= a 0.0) a (- a))) (* (- 10.0) product!7)) 0.0) (> product!6 (/ 1.0 10.0))) (or (> (let ((a x!2)) (ite (>= a 0.0) a (- a))) 1.0) (> product!6 (/ 1.0 10.0)) (>= (+ (- (let ((a x!2)) (ite (>= a 0.0) a (- a)))) (* 10.0 product!7) (* (- 10.0) product!6)) (- 1.0))) (or (> (let ((a (+ ts!4 (- sin_term!5)))) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* 3.0 product!7) (* (- 2.0) product!8)) 0.0) (> (- product!7) 0.0)) (> (+ (* (- 3.0) product!7) (* 2.0 product!8)) 0.0))
; (-2*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n))...
(and (>= (+ D.step!9 (- product!10) (* 2.0 round_nearest!11)) 0.0) (>= (+ D.step!9 product!10 (* (- 2.0) round_nearest!11)) 0.0) (or (> (+ (- D.step!9) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!10) round_nearest!11))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!12) product!13 (- product!14) (* 2.0 product!15)) 0.0) (> (+ (+ ts!16 (- sin_term!17)) (- (let ((a (+ ts!16 (- sin_term!17)))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!12) (- product!13) product!14 (* (- 2.0) product!15)) 0.0))
; (-2*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n))...
(and (>= (+ D.step!18 (- product!19) (* 2.0 round_nearest!20)) 0.0) (>= (+ D.step!18 product!19 (* (- 2.0) round_nearest!20)) 0.0) (or (> (+ (- D.step!18) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!19) round_nearest!20))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!21) product!22 product!23 (* (- 2.0) product!24)) 0.0) (> (+ (- (+ ts!25 (- sin_term!26))) (- (let ((a (+ ts!25 (- sin_term!26)))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!21) (- product!22) (- product!23) (* 2.0 product!24)) 0.0))
; (2*D.step*x^2*inverse((D.step - 1))*inverse((n + 1)) - D.step*x^2*inverse((D.step - 1))) >= 0
(and (>= (- D.step!27) (- (/ 1.0 2.0))) (> D.step!27 0.0) (>= x!28 (- 1.0)) (>= (- x!28) (- 1.0)) (> inverse!29 0.0) (>= inverse!30 (- 2.0)) (>= (- inverse!30) 1.0) (>= (- inverse!29) (- (/ 1.0 2.0))) (or (> (- x!28) 1.0) (>= (+ (* 2.0 x!28) product!31) (- 1.0))) (or (> (- x!28) 1.0) (> x!28 1.0) (>= (- product!31) (- 1.0))) (or (> x!28 1.0) (>= (+ (* (- 2.0) x!28) product!31) (- 1.0))) (>= product!31 0.0) (or (> (- D.step!27) 0.0) (> (- product!31) 0.0) (>= product!32 0.0)) (or (> (- D.step!27) 0.0) (> product!31 1.0) (>= (+ D.step!27 (- product!32)) 0.0)) (or (> D.step!27 (/ 1.0 2.0)) (> (- product!31) 0.0) (>= (+ product!31 (* (- 2.0) product!32)) 0.0)) (or (> D.step!27 (/ 1.0 2.0)) (> product!31 1.0) (>= (+ (* (- 2.0) D.step!27) (- product!31) (* 2.0 product!32)) (- 1.0))) (or (> (- inverse!30) 2.0) (>= (+ product!33 (* 2.0 product!32)) 0.0) (> (- product!32) 0.0)) (or (> inverse!30 (- 1.0)) (> (- product!32) 0.0) (>= (+ (- product!33) (- product!32)) 0.0)) (or (> (- inverse!30) 2.0) (>= (+ inverse!30 (* (- 2.0) product!33) (* (- 4.0) product!32)) (- 2.0)) (> product!32 (/ 1.0 2.0))) (or (> inverse!30 (- 1.0)) (> product!32 (/ 1.0 2.0)) (>= (+ (- inverse!30) (* 2.0 product!33) (* 2.0 product!32)) 1.0)) (or (> inverse!29 (/ 1.0 2.0)) (> product!33 0.0) (>= (+ (* 2.0 product!34) (- product!33)) 0.0)) (> (+ (* (- 2.0) product!34) product!33) 0.0))
; (D.step - D.step*abs(x)) >= 0
(and (>= (- D.step!35) (- (/ 1.0 2.0))) (> D.step!35 0.0) (>= x!36 (- 1.0)) (>= (- x!36) (- 1.0)) (or (> (- D.step!35) 0.0) (> (let ((a x!36)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!35 (- product!37)) 0.0)) (> (+ (- D.step!35) product!37) 0.0))
; (D.step - 2*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*i...
(and (>= (- D.step!38) (- 1.0)) (>= (+ D.step!38 (* (- 2.0) product!39) (* 2.0 round_nearest!40)) 0.0) (>= (+ D.step!38 (* 2.0 product!39) (* (- 2.0) round_nearest!40)) 0.0) (= (+ product!39 (- round_nearest!40) (+ (- product!39) round_nearest!40)) 0.0) (or (> D.step!38 1.0) (> (+ (- D.step!38) (* 2.0 abs!41)) 0.0) (>= (+ D.step!38 (* (- 2.0) abs!41) (- product!42) (* 2.0 product!43)) 0.0)) (> (+ (- D.step!38) (* 2.0 abs!41) product!42 (* (- 2.0) product!43)) 0.0))
; (D.step*abs(x) - 6*D.step*abs(sin_term(x, n))*abs(x)) >= 0
(and (>= (- D.step!44) (- (/ 1.0 2.0))) (> D.step!44 0.0) (>= x!45 (- 1.0)) (>= (- x!45) (- 1.0)) (>= (- (let ((a sin_term!46)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (or (> (- D.step!44) 0.0) (> (- (let ((a x!45)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!47 0.0)) (or (> (- D.step!44) 0.0) (> (let ((a x!45)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!44 (- product!47)) 0.0)) (or (> D.step!44 (/ 1.0 2.0)) (> (- (let ((a x!45)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!45)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!47)) 0.0)) (or (> D.step!44 (/ 1.0 2.0)) (> (let ((a x!45)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) D.step!44) (- (let ((a x!45)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!47)) (- 1.0))) (or (> (let ((a sin_term!46)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)) (> (- product!47) 0.0) (>= (+ product!47 (* (- 6.0) product!48)) 0.0)) (> (+ (- product!47) (* 6.0 product!48)) 0.0))
; (D.step - 2*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))) + 6*D.step*sin_te...
(and (>= (- (let ((a sin_term!49)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= (+ D.step!50 (- product!51) (* 2.0 round_nearest!52)) 0.0) (>= (+ D.step!50 product!51 (* (- 2.0) round_nearest!52)) 0.0) (or (> (- sin_term!49) (/ 1.0 6.0)) (> (+ (- D.step!50) (* 2.0 abs!53)) 0.0) (>= (+ D.step!50 (* (- 2.0) abs!53) (* 6.0 product!54) (* (- 12.0) product!55)) 0.0)) (> (+ (- D.step!50) (* 2.0 abs!53) (* (- 6.0) product!54) (* 12.0 product!55)) 0.0))
; (D.step - 2*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)) - 6*D.step*abs(sin_ter...
(and (>= (- (let ((a sin_term!56)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= (+ D.step!57 product!58 (* (- 2.0) round_nearest!59)) 0.0) (or (> (let ((a sin_term!56)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)) (>= (+ D.step!57 (* (- 2.0) (+ (* (- (/ 1.0 2.0)) product!58) round_nearest!59)) (* (- 6.0) product!60) (* 12.0 product!61)) 0.0) (> (+ (- D.step!57) (* 2.0 (+ (* (- (/ 1.0 2.0)) product!58) round_nearest!59))) 0.0)) (> (+ (- D.step!57) (* 2.0 (+ (* (- (/ 1.0 2.0)) product!58) round_nearest!59)) (* 6.0 product!60) (* (- 12.0) product!61)) 0.0))
; (2*D.step*inverse((D.step - 1))*inverse((n + 1))*abs(x) - D.step*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!62) (- (/ 1.0 2.0))) (> D.step!62 0.0) (>= x!63 (- 1.0)) (>= (- x!63) (- 1.0)) (> inverse!64 0.0) (>= inverse!65 (- 2.0)) (or (> (- D.step!62) 0.0) (>= (+ (* 2.0 D.step!62) product!66) 0.0) (> (- inverse!65) 2.0)) (>= (- inverse!65) 1.0) (or (> (- D.step!62) 0.0) (>= (+ (- D.step!62) (- product!66)) 0.0) (> inverse!65 (- 1.0))) (or (> D.step!62 (/ 1.0 2.0)) (> (- inverse!65) 2.0) (>= (+ (* (- 4.0) D.step!62) inverse!65 (* (- 2.0) product!66)) (- 2.0))) (or (> D.step!62 (/ 1.0 2.0)) (> inverse!65 (- 1.0)) (>= (+ (* 2.0 D.step!62) (- inverse!65) (* 2.0 product!66)) 1.0)) (or (>= (- D.step!62) 0.0) (> (- product!66) 0.0) (>= inverse!65 0.0)) (>= (- inverse!64) (- (/ 1.0 2.0))) (or (> (- (let ((a x!63)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!63)) (ite (>= a 0.0) a (- a))) product!67) 0.0) (> (- product!66) 1.0)) (or (> (let ((a x!63)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!66) 1.0) (>= (+ product!66 (- (let ((a x!63)) (ite (>= a 0.0) a (- a)))) (- product!67)) (- 1.0))) (or (> product!66 0.0) (> (- (let ((a x!63)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- product!67) 0.0)) (or (> product!66 0.0) (> (let ((a x!63)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!66) product!67) 0.0)) (or (> inverse!64 (/ 1.0 2.0)) (>= (+ (* 2.0 product!68) (- product!67)) 0.0) (> product!67 0.0)) (> (+ (* (- 2.0) product!68) product!67) 0.0))
; (-2*D.step*abs((ts - sin_term(x, n))) - 3*D.step^2*inverse((D.step - 1))) >= 0
(and (>= (- D.step!69) (- (/ 1.0 2.0))) (> D.step!69 0.0) (>= (+ (* (- 3.0) product!70) (* (- 2.0) (let ((a (+ (- ts!71) sin_term!72))) (ite (>= a 0.0) a (- a))))) 0.0) (or (> (- D.step!69) 0.0) (> (+ (* 3.0 product!70) (* 2.0 (let ((a (+ ts!71 (- sin_term!72)))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!73) (* (- 3.0) product!74)) 0.0)) (> (+ (* 2.0 product!73) (* 3.0 product!74)) 0.0))
; (D.step*x^2*inverse((D.step - 1)) - D.step*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!75) (- (/ 1.0 2.0))) (> D.step!75 0.0) (>= x!76 (- 1.0)) (>= (- x!76) (- 1.0)) (>= inverse!77 (- 2.0)) (or (> (- D.step!75) 0.0) (>= (+ (* 2.0 D.step!75) product!78) 0.0) (> (- inverse!77) 2.0)) (>= (- inverse!77) 1.0) (or (> (- D.step!75) 0.0) (>= (+ (- D.step!75) (- product!78)) 0.0) (> inverse!77 (- 1.0))) (or (> D.step!75 (/ 1.0 2.0)) (> (- inverse!77) 2.0) (>= (+ (* (- 4.0) D.step!75) inverse!77 (* (- 2.0) product!78)) (- 2.0))) (or (> D.step!75 (/ 1.0 2.0)) (> inverse!77 (- 1.0)) (>= (+ (* 2.0 D.step!75) (- inverse!77) (* 2.0 product!78)) 1.0)) (or (>= (- D.step!75) 0.0) (> (- product!78) 0.0) (>= inverse!77 0.0)) (or (> (- (let ((a x!76)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!76)) (ite (>= a 0.0) a (- a))) product!79) 0.0) (> (- product!78) 1.0)) (or (> (let ((a x!76)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!78) 1.0) (>= (+ product!78 (- (let ((a x!76)) (ite (>= a 0.0) a (- a)))) (- product!79)) (- 1.0))) (or (> product!78 0.0) (> (- (let ((a x!76)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (- product!79) 0.0)) (or (> product!78 0.0) (> (let ((a x!76)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!78) product!79) 0.0)) (or (> (let ((a x!76)) (ite (>= a 0.0) a (- a))) 1.0) (> product!79 0.0) (>= (+ product!80 (- product!79)) 0.0)) (> (+ (- product!80) product!79) 0.0))
; (-D.step^2*inverse((D.step - 1))) > 0
(and (>= (- D.step!81) (- (/ 1.0 2.0))) (> D.step!81 0.0) (>= inverse!82 (- 2.0)) (>= (- inverse!82) 1.0) (or (> (- D.step!81) 0.0) (>= product!83 0.0)) (or (> D.step!81 (/ 1.0 2.0)) (> (- D.step!81) 0.0) (>= (+ D.step!81 (* (- 2.0) product!83)) 0.0)) (or (> D.step!81 (/ 1.0 2.0)) (>= (+ (- D.step!81) product!83) (- (/ 1.0 4.0)))) (or (>= (- D.step!81) 0.0) (> product!83 0.0)) (or (> (- inverse!82) 2.0) (>= (+ (* 2.0 product!83) product!84) 0.0) (> (- product!83) 0.0)) (or (> inverse!82 (- 1.0)) (> (- product!83) 0.0) (>= (+ (- product!83) (- product!84)) 0.0)) (or (> (- inverse!82) 2.0) (>= (+ inverse!82 (* (- 8.0) product!83) (* (- 4.0) product!84)) (- 2.0)) (> product!83 (/ 1.0 4.0))) (or (> inverse!82 (- 1.0)) (> product!83 (/ 1.0 4.0)) (>= (+ (- inverse!82) (* 4.0 product!83) (* 4.0 product!84)) 1.0)) (or (>= inverse!82 0.0) (> (- product!84) 0.0) (>= (- product!83) 0.0)) (>= product!84 0.0))
; (-D.step*inverse((D.step - 1)) + D.step*inverse((D.step - 1))*abs(x)) >= 0
(and (>= (- D.step!85) (- (/ 1.0 2.0))) (> D.step!85 0.0) (>= x!86 (- 1.0)) (>= (- x!86) (- 1.0)) (>= inverse!87 (- 2.0)) (or (> (- D.step!85) 0.0) (>= (+ (* 2.0 D.step!85) product!88) 0.0) (> (- inverse!87) 2.0)) (>= (- inverse!87) 1.0) (or (> (- D.step!85) 0.0) (>= (+ (- D.step!85) (- product!88)) 0.0) (> inverse!87 (- 1.0))) (or (> D.step!85 (/ 1.0 2.0)) (> (- inverse!87) 2.0) (>= (+ (* (- 4.0) D.step!85) inverse!87 (* (- 2.0) product!88)) (- 2.0))) (or (> D.step!85 (/ 1.0 2.0)) (> inverse!87 (- 1.0)) (>= (+ (* 2.0 D.step!85) (- inverse!87) (* 2.0 product!88)) 1.0)) (or (>= (- D.step!85) 0.0) (> (- product!88) 0.0) (>= inverse!87 0.0)) (or (> product!88 0.0) (> (let ((a x!86)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (- product!88) product!89) 0.0)) (> (+ product!88 (- product!89)) 0.0))
; (inverse((D.step - 1)) - D.step*inverse((D.step - 1)) + (D.step - 1)*inverse((D.step - 1))) == 0
(and (= (+ inverse!90 (- product!91) product!92) 0.0) (not (= (+ inverse!90 (- product!91) product!92) 0.0)))
; (-D.step - D.step*inverse((D.step - 1)) + D.step^2*inverse((D.step - 1))) == 0
(and (>= (- D.step!93) (- (/ 1.0 2.0))) (> D.step!93 0.0) (or (>= D.step!93 1.0) (and (= product!94 1.0) (> (- inverse!95) 0.0))) (= (+ inverse!95 (- product!96) product!94) 0.0) (or (= (+ (- D.step!93) (- product!96) product!97) 0.0) (not (= (+ (- inverse!95) product!96) 1.0))) (not (= (+ (- D.step!93) (- product!96) product!97) 0.0)))
false))
(check-sat)
