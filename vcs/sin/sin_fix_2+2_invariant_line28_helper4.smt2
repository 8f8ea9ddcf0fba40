; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 28:
;     invariant abs(ts - sin_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(ts - sin_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const product!1 Real) ; abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-ts*round_nearest((1/2*x*inver...
(declare-const product!2 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*abs((-ts*round_nearest((1/2*x*inverse((n...
(declare-const D.step!3 Real)
(declare-const product!4 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!5 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const product!6 Real) ; D.step^2
(declare-const product!7 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(declare-const D.step!8 Real)
(declare-const product!9 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!10 Real) ; inverse((D.step - 1))
(declare-const D.step!11 Real)
(declare-const x!12 Real)
(declare-const inverse!13 Real) ; inverse((n + 1))
(declare-const inverse!14 Real) ; inverse((2*n + 3))
(declare-const inverse!15 Real) ; inverse((D.step - 1))
(declare-const product!16 Real) ; x^2
(declare-const product!17 Real) ; D.step*x^2
(declare-const product!18 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const product!19 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((n + 1))
(declare-const product!20 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((n + 1))*inverse((2*n + 3))
(declare-const D.step!21 Real)
(declare-const x!22 Real)
(declare-const inverse!23 Real) ; inverse((2*n + 3))
(declare-const product!24 Real) ; D.step*abs(x)
(declare-const product!25 Real) ; D.step*inverse((2*n + 3))*abs(x)
(declare-const D.step!26 Real)
(declare-const product!27 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!28 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const D.step!29 Real)
(declare-const part!30 Real)
(declare-const product!31 Real) ; D.step*abs(part)
(declare-const D.step!32 Real)
(declare-const product!33 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!34 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(define-fun abs!35 () Real (let ((a (+ (- product!33) round_nearest!34))) (ite (>= a 0.0) a (- a))))
(declare-const product!36 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(declare-const product!37 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const part!38 Real)
(declare-const product!39 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!40 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(define-fun abs!41 () Real (let ((a (+ (- product!39) round_nearest!40))) (ite (>= a 0.0) a (- a))))
(declare-const product!42 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*part
(declare-const product!43 Real) ; abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*part
(declare-const D.step!44 Real)
(declare-const product!45 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!46 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(define-fun abs!47 () Real (let ((a (+ (- product!45) round_nearest!46))) (ite (>= a 0.0) a (- a))))
(declare-const product!48 Real) ; D.step*(-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))
(declare-const product!49 Real) ; D.step*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))
(declare-const D.step!50 Real)
(declare-const product!51 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!52 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const part!53 Real)
(declare-const product!54 Real) ; D.step*abs(part)
(declare-const product!55 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*abs(part)
(declare-const D.step!56 Real)
(declare-const product!57 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!58 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const part!59 Real)
(define-fun abs!60 () Real (let ((a (+ (- product!57) round_nearest!58))) (ite (>= a 0.0) a (- a))))
(declare-const product!61 Real) ; D.step*part
(declare-const product!62 Real) ; abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + ...
(declare-const D.step!63 Real)
(declare-const product!64 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!65 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!66 Real) ; (-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1)))...
(declare-const product!67 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(declare-const product!68 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const product!69 Real) ; (-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))*abs((-ts*round_nearest((1/2*x*inverse((n...
(declare-const product!70 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!71 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(declare-const part!72 Real)
(declare-const product!73 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!74 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(define-fun abs!75 () Real (let ((a (+ (- product!73) round_nearest!74))) (ite (>= a 0.0) a (- a))))
(declare-const product!76 Real) ; (-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1)))...
(declare-const product!77 Real) ; abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + ...
(declare-const D.step!78 Real)
(declare-const product!79 Real) ; D.step^2
(assert (or
; (abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((-ts*round_nearest((1/2*x*inve...
(and (>= (+ product!1 product!2) 0.0) (>= (+ product!1 (- product!2)) 0.0) (> (+ (- product!1) product!2) 0.0))
; (D.step - 2*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inver...
(and (>= (- D.step!3) (- (/ 1.0 2.0))) (> D.step!3 0.0) (>= (+ D.step!3 (* 2.0 product!4) (* (- 2.0) round_nearest!5)) 0.0) (= (+ product!4 (- round_nearest!5) (+ (- product!4) round_nearest!5)) 0.0) (or (> D.step!3 (/ 1.0 2.0)) (> (+ (- D.step!3) (* 2.0 (+ (- product!4) round_nearest!5))) 0.0) (>= (+ D.step!3 (* (- 2.0) (+ (- product!4) round_nearest!5)) (* (- 2.0) product!6) (* 4.0 product!7)) 0.0)) (> (+ (- D.step!3) (* 2.0 (+ (- product!4) round_nearest!5)) (* 2.0 product!6) (* (- 4.0) product!7)) 0.0))
; and((inverse((D.step - 1)) + 2) >= 0, (-inverse((D.step - 1)) - 1) >= 0)
(and (>= (- D.step!8) (- (/ 1.0 2.0))) (> D.step!8 0.0) (or (>= (- D.step!8) (- 1.0)) (and (= product!9 1.0) (> inverse!10 0.0))) (or (>= D.step!8 1.0) (and (= product!9 1.0) (> (- inverse!10) 0.0))) (or (not (= D.step!8 1.0)) (= inverse!10 0.0)) (or (> inverse!10 0.0) (>= (+ (- inverse!10) (- product!9)) 0.0) (> (- D.step!8) 0.0)) (or (> D.step!8 (/ 1.0 2.0)) (> inverse!10 0.0) (>= (+ inverse!10 (* 2.0 product!9)) 0.0)) (or (> (- inverse!10) 2.0) (> inverse!10 (- 1.0))))
; (5*D.step*x^2*inverse((D.step - 1))*inverse((n + 1))*inverse((2*n + 3)) - D.step*x^2*inverse((D.step - 1))*inv...
(and (>= (- D.step!11) (- (/ 1.0 2.0))) (> D.step!11 0.0) (>= x!12 (- 1.0)) (>= (- x!12) (- 1.0)) (> inverse!13 0.0) (> inverse!14 0.0) (>= inverse!15 (- 2.0)) (>= (- inverse!15) 1.0) (>= (- inverse!13) (- (/ 1.0 2.0))) (>= (- inverse!14) (- (/ 1.0 5.0))) (or (> (- x!12) 1.0) (>= (+ (* 2.0 x!12) product!16) (- 1.0))) (or (> (- x!12) 1.0) (> x!12 1.0) (>= (- product!16) (- 1.0))) (or (> x!12 1.0) (>= (+ (* (- 2.0) x!12) product!16) (- 1.0))) (>= product!16 0.0) (or (> (- D.step!11) 0.0) (> (- product!16) 0.0) (>= product!17 0.0)) (or (> (- D.step!11) 0.0) (> product!16 1.0) (>= (+ D.step!11 (- product!17)) 0.0)) (or (> D.step!11 (/ 1.0 2.0)) (> (- product!16) 0.0) (>= (+ product!16 (* (- 2.0) product!17)) 0.0)) (or (> D.step!11 (/ 1.0 2.0)) (> product!16 1.0) (>= (+ (* (- 2.0) D.step!11) (- product!16) (* 2.0 product!17)) (- 1.0))) (or (> (- inverse!15) 2.0) (>= (+ product!18 (* 2.0 product!17)) 0.0) (> (- product!17) 0.0)) (or (> inverse!15 (- 1.0)) (> (- product!17) 0.0) (>= (+ (- product!18) (- product!17)) 0.0)) (or (> (- inverse!15) 2.0) (>= (+ inverse!15 (* (- 2.0) product!18) (* (- 4.0) product!17)) (- 2.0)) (> product!17 (/ 1.0 2.0))) (or (> inverse!15 (- 1.0)) (> product!17 (/ 1.0 2.0)) (>= (+ (- inverse!15) (* 2.0 product!18) (* 2.0 product!17)) 1.0)) (or (> (- inverse!13) 0.0) (>= (+ inverse!13 product!19) 0.0) (> (- product!18) 1.0)) (or (> inverse!13 (/ 1.0 2.0)) (> (- product!18) 1.0) (>= (+ (* (- 2.0) inverse!13) (* (- 2.0) product!19) product!18) (- 1.0))) (or (> (- inverse!13) 0.0) (>= (- product!19) 0.0) (> product!18 0.0)) (or (> inverse!13 (/ 1.0 2.0)) (> product!18 0.0) (>= (+ (* 2.0 product!19) (- product!18)) 0.0)) (or (> inverse!14 (/ 1.0 5.0)) (>= (+ (* 5.0 product!20) (- product!19)) 0.0) (> product!19 0.0)) (> (+ (* (- 5.0) product!20) product!19) 0.0))
; (-5*D.step*inverse((2*n + 3))*abs(x) + D.step*abs(x)) >= 0
(and (>= (- D.step!21) (- (/ 1.0 2.0))) (> D.step!21 0.0) (>= x!22 (- 1.0)) (>= (- x!22) (- 1.0)) (> inverse!23 0.0) (>= (- inverse!23) (- (/ 1.0 5.0))) (or (> (- D.step!21) 0.0) (> (- (let ((a x!22)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!24 0.0)) (or (> (- D.step!21) 0.0) (> (let ((a x!22)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!21 (- product!24)) 0.0)) (or (> D.step!21 (/ 1.0 2.0)) (> (- (let ((a x!22)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!22)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!24)) 0.0)) (or (> D.step!21 (/ 1.0 2.0)) (> (let ((a x!22)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) D.step!21) (- (let ((a x!22)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!24)) (- 1.0))) (or (> inverse!23 (/ 1.0 5.0)) (>= (+ (* (- 5.0) product!25) product!24) 0.0) (> (- product!24) 0.0)) (> (+ (* 5.0 product!25) (- product!24)) 0.0))
; and(((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n +...
(and (>= (- D.step!26) (- (/ 1.0 2.0))) (> D.step!26 0.0) (>= (+ D.step!26 (* (- 2.0) product!27) (* 2.0 round_nearest!28)) 0.0) (>= (+ D.step!26 (* 2.0 product!27) (* (- 2.0) round_nearest!28)) 0.0) (or (> (- (+ (- product!27) round_nearest!28)) (/ 1.0 4.0)) (> (+ (- product!27) round_nearest!28) (/ 1.0 4.0))))
; (abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n +...
(and (>= (- D.step!29) (- (/ 1.0 2.0))) (> D.step!29 0.0) (>= part!30 (- (/ 1.0 4.0))) (>= (- part!30) (- (/ 1.0 4.0))) (or (> D.step!29 (/ 1.0 2.0)) (>= (+ (let ((a part!30)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!31)) 0.0) (> (- (let ((a part!30)) (ite (>= a 0.0) a (- a)))) 0.0)) (> (+ (- (let ((a part!30)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!31)) 0.0))
; ((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))...
(and (>= (- D.step!32) (- 1.0)) (or (> D.step!32 1.0) (> (+ (- (+ (- product!33) round_nearest!34)) (- abs!35)) 0.0) (>= (+ (+ (- product!33) round_nearest!34) abs!35 (- product!36) (- product!37)) 0.0)) (> (+ (- (+ (- product!33) round_nearest!34)) (- abs!35) product!36 product!37) 0.0))
; (-(-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)) - 4*(-ts*round_nearest((1/2*x*inverse(...
(and (>= part!38 (- (/ 1.0 4.0))) (>= (- part!38) (- (/ 1.0 4.0))) (or (> (+ (+ (- product!39) round_nearest!40) (- abs!41)) 0.0) (>= (+ (- (+ (- product!39) round_nearest!40)) abs!41 (* (- 4.0) product!42) (* 4.0 product!43)) 0.0) (> (- part!38) (/ 1.0 4.0))) (> (+ (+ (- product!39) round_nearest!40) (- abs!41) (* 4.0 product!42) (* (- 4.0) product!43)) 0.0))
; (-(-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)) + abs((-x*inverse((2*n + 3)) + round_n...
(and (>= (- D.step!44) (- (/ 1.0 2.0))) (> D.step!44 0.0) (or (> D.step!44 (/ 1.0 2.0)) (> (+ (+ (- product!45) round_nearest!46) (- abs!47)) 0.0) (>= (+ (- (+ (- product!45) round_nearest!46)) abs!47 (* 2.0 product!48) (* (- 2.0) product!49)) 0.0)) (> (+ (+ (- product!45) round_nearest!46) (- abs!47) (* (- 2.0) product!48) (* 2.0 product!49)) 0.0))
; (D.step + 2*(-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)) - 4*D.step*abs((-ts*round_ne...
(and (>= (+ D.step!50 (* (- 2.0) product!51) (* 2.0 round_nearest!52)) 0.0) (>= part!53 (- (/ 1.0 4.0))) (>= (- part!53) (- (/ 1.0 4.0))) (or (> (+ (- D.step!50) (* (- 2.0) (+ (- product!51) round_nearest!52))) 0.0) (>= (+ D.step!50 (* 2.0 (+ (- product!51) round_nearest!52)) (* (- 4.0) product!54) (* (- 8.0) product!55)) 0.0) (> (let ((a part!53)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (> (+ (- D.step!50) (* (- 2.0) (+ (- product!51) round_nearest!52)) (* 4.0 product!54) (* 8.0 product!55)) 0.0))
; (D.step - 2*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*i...
(and (>= (+ D.step!56 (* (- 2.0) product!57) (* 2.0 round_nearest!58)) 0.0) (>= (+ D.step!56 (* 2.0 product!57) (* (- 2.0) round_nearest!58)) 0.0) (= (+ product!57 (- round_nearest!58) (+ (- product!57) round_nearest!58)) 0.0) (>= part!59 (- (/ 1.0 4.0))) (>= (- part!59) (- (/ 1.0 4.0))) (or (> (+ (- D.step!56) (* 2.0 abs!60)) 0.0) (>= (+ D.step!56 (* (- 2.0) abs!60) (* 4.0 product!61) (* (- 8.0) product!62)) 0.0) (> (- part!59) (/ 1.0 4.0))) (> (+ (- D.step!56) (* 2.0 abs!60) (* (- 4.0) product!61) (* 8.0 product!62)) 0.0))
; (-2*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + ...
(and (>= (+ D.step!63 (* (- 2.0) product!64) (* 2.0 round_nearest!65)) 0.0) (or (> (+ (- D.step!63) (* (- 2.0) (+ (- product!64) round_nearest!65))) 0.0) (>= (+ (* (- 2.0) product!66) (- product!67) product!68 (* 2.0 product!69)) 0.0) (> (+ (+ (- product!70) round_nearest!71) (- (let ((a (+ (- product!70) round_nearest!71))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!66) product!67 (- product!68) (* (- 2.0) product!69)) 0.0))
; ((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))...
(and (>= part!72 (- (/ 1.0 4.0))) (>= (- part!72) (- (/ 1.0 4.0))) (or (> (+ (- (+ (- product!73) round_nearest!74)) (- abs!75)) 0.0) (> (- part!72) (/ 1.0 4.0)) (>= (+ (+ (- product!73) round_nearest!74) abs!75 (* 4.0 product!76) (* 4.0 product!77)) 0.0)) (> (+ (- (+ (- product!73) round_nearest!74)) (- abs!75) (* (- 4.0) product!76) (* (- 4.0) product!77)) 0.0))
; D.step^2 > 0
(and (>= (- D.step!78) (- (/ 1.0 2.0))) (> D.step!78 0.0) (or (> (- D.step!78) 0.0) (>= product!79 0.0)) (or (> D.step!78 (/ 1.0 2.0)) (> (- D.step!78) 0.0) (>= (+ D.step!78 (* (- 2.0) product!79)) 0.0)) (or (> D.step!78 (/ 1.0 2.0)) (>= (+ (- D.step!78) product!79) (- (/ 1.0 4.0)))) (or (>= (- D.step!78) 0.0) (> product!79 0.0)) (>= (- product!79) 0.0))
false))
(check-sat)
