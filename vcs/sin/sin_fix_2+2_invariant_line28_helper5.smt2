; Written by `vcgen emit`, which may replace or remove it.
; spec: sin.spec
; sin_fix, path 2+2, invariant, sin.spec line 28:
;     invariant abs(ts - sin_term(x, n)) <= drift
; `unsat` means that the invariant is kept: abs(ts - sin_term(x, n)) <= drift
; This helper file proves small steps. Each alternative denies one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LRA)
(declare-const D.step!1 Real)
(declare-const product!2 Real) ; D.step^2
(declare-const D.step!3 Real)
(declare-const x!4 Real)
(declare-const sin_term!5 Real) ; sin_term(x, n)
(declare-const inverse!6 Real) ; inverse((n + 1))
(declare-const product!7 Real) ; D.step*abs(sin_term(x, n))
(define-fun part!8 () Bool (> (let ((a sin_term!5)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
(declare-const product!9 Real) ; D.step*abs(sin_term(x, n))*abs(x)
(declare-const product!10 Real) ; D.step*abs(sin_term(x, n))*inverse((n + 1))*abs(x)
(declare-const D.step!11 Real)
(declare-const x!12 Real)
(declare-const sin_term!13 Real) ; sin_term(x, n)
(declare-const inverse!14 Real) ; inverse((2*n + 3))
(declare-const product!15 Real) ; D.step*abs(sin_term(x, n))
(define-fun part!16 () Bool (> (let ((a sin_term!13)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
(declare-const product!17 Real) ; D.step*abs(sin_term(x, n))*abs(x)
(declare-const product!18 Real) ; D.step*abs(sin_term(x, n))*inverse((2*n + 3))*abs(x)
(declare-const D.step!19 Real)
(declare-const product!20 Real) ; x*inverse((n + 1))
(declare-const round_nearest!21 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!22 Real) ; abs(sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const product!23 Real) ; D.step*abs(sin_term(x, n))
(declare-const product!24 Real) ; D.step*sin_term(x, n)
(declare-const product!25 Real) ; sin_term(x, n)*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const sin_term!26 Real) ; sin_term(x, n)
(declare-const sin_term!27 Real) ; sin_term(x, n)
(declare-const product!28 Real) ; x*inverse((n + 1))
(declare-const round_nearest!29 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(define-fun abs!30 () Real (let ((a (+ (* (- (/ 1.0 2.0)) product!28) round_nearest!29))) (ite (>= a 0.0) a (- a))))
(declare-const product!31 Real) ; abs(sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const product!32 Real) ; abs(sin_term(x, n))*(-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))
(declare-const x!33 Real)
(declare-const product!34 Real) ; D.step*inverse((D.step - 1))
(declare-const ts!35 Real)
(declare-const sin_term!36 Real) ; sin_term(x, n)
(declare-const inverse!37 Real) ; inverse((n + 1))
(declare-const product!38 Real) ; inverse((n + 1))*abs(x)
(declare-const product!39 Real) ; inverse((n + 1))*abs((ts - sin_term(x, n)))*abs(x)
(declare-const product!40 Real) ; D.step*inverse((D.step - 1))*inverse((n + 1))*abs(x)
(declare-const D.step!41 Real)
(declare-const x!42 Real)
(declare-const inverse!43 Real) ; inverse((2*n + 3))
(declare-const product!44 Real) ; D.step*inverse((2*n + 3))
(declare-const product!45 Real) ; D.step*inverse((2*n + 3))*abs(x)
(declare-const part!46 Real)
(declare-const product!47 Real) ; D.step*inverse((2*n + 3))*abs(x)*abs(part)
(declare-const D.step!48 Real)
(declare-const product!49 Real) ; x*inverse((n + 1))
(declare-const round_nearest!50 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!51 Real) ; abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n)))
(declare-const product!52 Real) ; D.step*abs((ts - sin_term(x, n)))
(declare-const product!53 Real) ; D.step*(ts - sin_term(x, n))
(declare-const product!54 Real) ; (ts - sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const ts!55 Real)
(declare-const sin_term!56 Real) ; sin_term(x, n)
(declare-const D.step!57 Real)
(declare-const product!58 Real) ; x*inverse((n + 1))
(declare-const round_nearest!59 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const product!60 Real) ; abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n)))
(declare-const product!61 Real) ; D.step*abs((ts - sin_term(x, n)))
(declare-const product!62 Real) ; D.step*(ts - sin_term(x, n))
(declare-const product!63 Real) ; (ts - sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(declare-const ts!64 Real)
(declare-const sin_term!65 Real) ; sin_term(x, n)
(declare-const D.step!66 Real)
(declare-const x!67 Real)
(declare-const inverse!68 Real) ; inverse((n + 1))
(declare-const inverse!69 Real) ; inverse((D.step - 1))
(declare-const product!70 Real) ; x^2
(declare-const product!71 Real) ; D.step*x^2
(declare-const product!72 Real) ; D.step*x^2*inverse((D.step - 1))
(declare-const product!73 Real) ; D.step*x^2*inverse((D.step - 1))*inverse((n + 1))
(declare-const D.step!74 Real)
(declare-const x!75 Real)
(declare-const product!76 Real) ; D.step*abs(x)
(declare-const D.step!77 Real)
(declare-const product!78 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!79 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(define-fun abs!80 () Real (let ((a (+ (- product!78) round_nearest!79))) (ite (>= a 0.0) a (- a))))
(declare-const product!81 Real) ; D.step^2
(declare-const product!82 Real) ; D.step*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))
(declare-const D.step!83 Real)
(declare-const product!84 Real) ; ts*round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const round_nearest!85 Real) ; round_nearest(ts*round_nearest((1/2*x*inverse((n + 1))), D.step), D.step)
(define-fun abs!86 () Real (let ((a (+ (- product!84) round_nearest!85))) (ite (>= a 0.0) a (- a))))
(declare-const product!87 Real) ; D.step^2
(declare-const product!88 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const D.step!89 Real)
(declare-const x!90 Real)
(declare-const sin_term!91 Real) ; sin_term(x, n)
(declare-const product!92 Real) ; D.step*abs(x)
(declare-const product!93 Real) ; D.step*abs(sin_term(x, n))*abs(x)
(declare-const sin_term!94 Real) ; sin_term(x, n)
(declare-const D.step!95 Real)
(declare-const product!96 Real) ; x*inverse((n + 1))
(declare-const round_nearest!97 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(define-fun abs!98 () Real (let ((a (+ (* (- (/ 1.0 2.0)) product!96) round_nearest!97))) (ite (>= a 0.0) a (- a))))
(declare-const product!99 Real) ; D.step*sin_term(x, n)
(declare-const product!100 Real) ; sin_term(x, n)*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))
(assert (or
; D.step^2 > 0
(and (>= (- D.step!1) (- (/ 1.0 2.0))) (> D.step!1 0.0) (or (> (- D.step!1) 0.0) (>= product!2 0.0)) (or (> D.step!1 (/ 1.0 2.0)) (> (- D.step!1) 0.0) (>= (+ D.step!1 (* (- 2.0) product!2)) 0.0)) (or (> D.step!1 (/ 1.0 2.0)) (>= (+ (- D.step!1) product!2) (- (/ 1.0 4.0)))) (or (>= (- D.step!1) 0.0) (> product!2 0.0)) (>= (- product!2) 0.0))
; (-2*D.step*abs(sin_term(x, n))*inverse((n + 1))*abs(x) + D.step*abs(sin_term(x, n))*abs(x)) >= 0
(and (>= (- D.step!3) (- (/ 1.0 2.0))) (> D.step!3 0.0) (>= x!4 (- 1.0)) (>= (- x!4) (- 1.0)) (>= (- (let ((a sin_term!5)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (> inverse!6 0.0) (>= (- inverse!6) (- (/ 1.0 2.0))) (>= (let ((a sin_term!5)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- D.step!3) 0.0) (> (- (let ((a sin_term!5)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!7 0.0)) (or part!8 (> (- D.step!3) 0.0) (>= (+ D.step!3 (* (- 6.0) product!7)) 0.0)) (or (> D.step!3 (/ 1.0 2.0)) (> (- (let ((a sin_term!5)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a sin_term!5)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!7)) 0.0)) (or (> D.step!3 (/ 1.0 2.0)) part!8 (>= (+ (- D.step!3) (* (- 3.0) (let ((a sin_term!5)) (ite (>= a 0.0) a (- a)))) (* 6.0 product!7)) (- (/ 1.0 2.0)))) (or (> (- (let ((a x!4)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!9 0.0) (> (- product!7) 0.0)) (or (> (let ((a x!4)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!7) 0.0) (>= (+ product!7 (- product!9)) 0.0)) (or (> (- (let ((a x!4)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!4)) (ite (>= a 0.0) a (- a))) (* (- 12.0) product!9)) 0.0) (> product!7 (/ 1.0 12.0))) (or (> (let ((a x!4)) (ite (>= a 0.0) a (- a))) 1.0) (> product!7 (/ 1.0 12.0)) (>= (+ (- (let ((a x!4)) (ite (>= a 0.0) a (- a)))) (* (- 12.0) product!7) (* 12.0 product!9)) (- 1.0))) (or (> inverse!6 (/ 1.0 2.0)) (>= (+ (* (- 2.0) product!10) product!9) 0.0) (> (- product!9) 0.0)) (> (+ (* 2.0 product!10) (- product!9)) 0.0))
; (-5*D.step*abs(sin_term(x, n))*inverse((2*n + 3))*abs(x) + D.step*abs(sin_term(x, n))*abs(x)) >= 0
(and (>= (- D.step!11) (- (/ 1.0 2.0))) (> D.step!11 0.0) (>= x!12 (- 1.0)) (>= (- x!12) (- 1.0)) (>= (- (let ((a sin_term!13)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (> inverse!14 0.0) (>= (- inverse!14) (- (/ 1.0 5.0))) (>= (let ((a sin_term!13)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- D.step!11) 0.0) (> (- (let ((a sin_term!13)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!15 0.0)) (or part!16 (> (- D.step!11) 0.0) (>= (+ D.step!11 (* (- 6.0) product!15)) 0.0)) (or (> D.step!11 (/ 1.0 2.0)) (> (- (let ((a sin_term!13)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a sin_term!13)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!15)) 0.0)) (or (> D.step!11 (/ 1.0 2.0)) part!16 (>= (+ (- D.step!11) (* (- 3.0) (let ((a sin_term!13)) (ite (>= a 0.0) a (- a)))) (* 6.0 product!15)) (- (/ 1.0 2.0)))) (or (> (- (let ((a x!12)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!17 0.0) (> (- product!15) 0.0)) (or (> (let ((a x!12)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!15) 0.0) (>= (+ product!15 (- product!17)) 0.0)) (or (> (- (let ((a x!12)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!12)) (ite (>= a 0.0) a (- a))) (* (- 12.0) product!17)) 0.0) (> product!15 (/ 1.0 12.0))) (or (> (let ((a x!12)) (ite (>= a 0.0) a (- a))) 1.0) (> product!15 (/ 1.0 12.0)) (>= (+ (- (let ((a x!12)) (ite (>= a 0.0) a (- a)))) (* (- 12.0) product!15) (* 12.0 product!17)) (- 1.0))) (or (> inverse!14 (/ 1.0 5.0)) (> (- product!17) 0.0) (>= (+ (* (- 5.0) product!18) product!17) 0.0)) (> (+ (* 5.0 product!18) (- product!17)) 0.0))
; (-2*abs(sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))) + D.s...
(and (>= (+ D.step!19 (- product!20) (* 2.0 round_nearest!21)) 0.0) (>= (+ D.step!19 product!20 (* (- 2.0) round_nearest!21)) 0.0) (or (> (+ (- D.step!19) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!20) round_nearest!21))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!22) product!23 (- product!24) (* 2.0 product!25)) 0.0) (> (+ sin_term!26 (- (let ((a sin_term!26)) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!22) (- product!23) product!24 (* (- 2.0) product!25)) 0.0))
; ((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)) + abs((-1/2*x*inverse((n + 1)) + ...
(and (>= (- (let ((a sin_term!27)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (or (> (let ((a sin_term!27)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)) (>= (+ (+ (* (- (/ 1.0 2.0)) product!28) round_nearest!29) abs!30 (* (- 6.0) product!31) (* (- 6.0) product!32)) 0.0) (> (+ (- (+ (* (- (/ 1.0 2.0)) product!28) round_nearest!29)) (- abs!30)) 0.0)) (> (+ (- (+ (* (- (/ 1.0 2.0)) product!28) round_nearest!29)) (- abs!30) (* 6.0 product!31) (* 6.0 product!32)) 0.0))
; (-2*inverse((n + 1))*abs((ts - sin_term(x, n)))*abs(x) - 3*D.step*inverse((D.step - 1))*inverse((n + 1))*abs(x...
(and (>= x!33 (- 1.0)) (>= (- x!33) (- 1.0)) (>= (+ (* (- 3.0) product!34) (* (- 2.0) (let ((a (+ (- ts!35) sin_term!36))) (ite (>= a 0.0) a (- a))))) 0.0) (> inverse!37 0.0) (>= (- inverse!37) (- (/ 1.0 2.0))) (or (> (- inverse!37) 0.0) (> (- (let ((a x!33)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!38 0.0)) (or (> (- inverse!37) 0.0) (> (let ((a x!33)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ inverse!37 (- product!38)) 0.0)) (or (> inverse!37 (/ 1.0 2.0)) (> (- (let ((a x!33)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!33)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!38)) 0.0)) (or (> inverse!37 (/ 1.0 2.0)) (> (let ((a x!33)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) inverse!37) (- (let ((a x!33)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!38)) (- 1.0))) (or (>= (+ (* (- 2.0) product!39) (* (- 3.0) product!40)) 0.0) (> (- product!38) 0.0) (> (+ (* 3.0 product!34) (* 2.0 (let ((a (+ ts!35 (- sin_term!36)))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!39) (* 3.0 product!40)) 0.0))
; (3*D.step*inverse((2*n + 3))*abs(x) - 2*D.step*inverse((2*n + 3))*abs((ts - sin_term(x, n)))*abs(x)) >= 0
(and (>= (- D.step!41) (- (/ 1.0 2.0))) (> D.step!41 0.0) (>= x!42 (- 1.0)) (>= (- x!42) (- 1.0)) (> inverse!43 0.0) (>= (- inverse!43) (- (/ 1.0 5.0))) (or (> (- inverse!43) 0.0) (> (- D.step!41) 0.0) (>= product!44 0.0)) (or (> (- D.step!41) 0.0) (> inverse!43 (/ 1.0 5.0)) (>= (+ D.step!41 (* (- 5.0) product!44)) 0.0)) (or (> D.step!41 (/ 1.0 2.0)) (> (- inverse!43) 0.0) (>= (+ inverse!43 (* (- 2.0) product!44)) 0.0)) (or (> D.step!41 (/ 1.0 2.0)) (> inverse!43 (/ 1.0 5.0)) (>= (+ (* (- 2.0) D.step!41) (* (- 5.0) inverse!43) (* 10.0 product!44)) (- 1.0))) (or (>= (- D.step!41) 0.0) (>= (- inverse!43) 0.0) (> product!44 0.0)) (or (> (- (let ((a x!42)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!45 0.0) (> (- product!44) 0.0)) (or (> (let ((a x!42)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!44) 0.0) (>= (+ (- product!45) product!44) 0.0)) (or (> (- (let ((a x!42)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!42)) (ite (>= a 0.0) a (- a))) (* (- 10.0) product!45)) 0.0) (> product!44 (/ 1.0 10.0))) (or (> (let ((a x!42)) (ite (>= a 0.0) a (- a))) 1.0) (> product!44 (/ 1.0 10.0)) (>= (+ (- (let ((a x!42)) (ite (>= a 0.0) a (- a)))) (* 10.0 product!45) (* (- 10.0) product!44)) (- 1.0))) (>= part!46 (- (/ 3.0 2.0))) (>= (- part!46) (- (/ 3.0 2.0))) (or (> (- product!45) 0.0) (> (let ((a part!46)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* 3.0 product!45) (* (- 2.0) product!47)) 0.0)) (> (+ (* (- 3.0) product!45) (* 2.0 product!47)) 0.0))
; (-2*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n))...
(and (>= (+ D.step!48 (- product!49) (* 2.0 round_nearest!50)) 0.0) (>= (+ D.step!48 product!49 (* (- 2.0) round_nearest!50)) 0.0) (or (> (+ (- D.step!48) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!49) round_nearest!50))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!51) product!52 (- product!53) (* 2.0 product!54)) 0.0) (> (+ (+ ts!55 (- sin_term!56)) (- (let ((a (+ ts!55 (- sin_term!56)))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!51) (- product!52) product!53 (* (- 2.0) product!54)) 0.0))
; (-2*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((ts - sin_term(x, n))...
(and (>= (+ D.step!57 (- product!58) (* 2.0 round_nearest!59)) 0.0) (>= (+ D.step!57 product!58 (* (- 2.0) round_nearest!59)) 0.0) (or (> (+ (- D.step!57) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!58) round_nearest!59))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!60) product!61 product!62 (* (- 2.0) product!63)) 0.0) (> (+ (- (+ ts!64 (- sin_term!65))) (- (let ((a (+ ts!64 (- sin_term!65)))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!60) (- product!61) (- product!62) (* 2.0 product!63)) 0.0))
; (2*D.step*x^2*inverse((D.step - 1))*inverse((n + 1)) - D.step*x^2*inverse((D.step - 1))) >= 0
(and (>= (- D.step!66) (- (/ 1.0 2.0))) (> D.step!66 0.0) (>= x!67 (- 1.0)) (>= (- x!67) (- 1.0)) (> inverse!68 0.0) (>= inverse!69 (- 2.0)) (>= (- inverse!69) 1.0) (>= (- inverse!68) (- (/ 1.0 2.0))) (or (> (- x!67) 1.0) (>= (+ (* 2.0 x!67) product!70) (- 1.0))) (or (> (- x!67) 1.0) (> x!67 1.0) (>= (- product!70) (- 1.0))) (or (> x!67 1.0) (>= (+ (* (- 2.0) x!67) product!70) (- 1.0))) (>= product!70 0.0) (or (> (- D.step!66) 0.0) (> (- product!70) 0.0) (>= product!71 0.0)) (or (> (- D.step!66) 0.0) (> product!70 1.0) (>= (+ D.step!66 (- product!71)) 0.0)) (or (> D.step!66 (/ 1.0 2.0)) (> (- product!70) 0.0) (>= (+ product!70 (* (- 2.0) product!71)) 0.0)) (or (> D.step!66 (/ 1.0 2.0)) (> product!70 1.0) (>= (+ (* (- 2.0) D.step!66) (- product!70) (* 2.0 product!71)) (- 1.0))) (or (> (- inverse!69) 2.0) (>= (+ product!72 (* 2.0 product!71)) 0.0) (> (- product!71) 0.0)) (or (> inverse!69 (- 1.0)) (> (- product!71) 0.0) (>= (+ (- product!72) (- product!71)) 0.0)) (or (> (- inverse!69) 2.0) (>= (+ inverse!69 (* (- 2.0) product!72) (* (- 4.0) product!71)) (- 2.0)) (> product!71 (/ 1.0 2.0))) (or (> inverse!69 (- 1.0)) (> product!71 (/ 1.0 2.0)) (>= (+ (- inverse!69) (* 2.0 product!72) (* 2.0 product!71)) 1.0)) (or (> inverse!68 (/ 1.0 2.0)) (> product!72 0.0) (>= (+ (* 2.0 product!73) (- product!72)) 0.0)) (> (+ (* (- 2.0) product!73) product!72) 0.0))
; (D.step - D.step*abs(x)) >= 0
(and (>= (- D.step!74) (- (/ 1.0 2.0))) (> D.step!74 0.0) (>= x!75 (- 1.0)) (>= (- x!75) (- 1.0)) (or (> (- D.step!74) 0.0) (> (let ((a x!75)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!74 (- product!76)) 0.0)) (> (+ (- D.step!74) product!76) 0.0))
; (D.step - 2*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))) - D.step^2 + 2*D.step*a...
(and (>= (- D.step!77) (- 1.0)) (>= (+ D.step!77 (* (- 2.0) product!78) (* 2.0 round_nearest!79)) 0.0) (>= (+ D.step!77 (* 2.0 product!78) (* (- 2.0) round_nearest!79)) 0.0) (or (> D.step!77 1.0) (> (+ (- D.step!77) (* 2.0 abs!80)) 0.0) (>= (+ D.step!77 (* (- 2.0) abs!80) (- product!81) (* 2.0 product!82)) 0.0)) (> (+ (- D.step!77) (* 2.0 abs!80) product!81 (* (- 2.0) product!82)) 0.0))
; (D.step - 2*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*i...
(and (>= (- D.step!83) (- 1.0)) (>= (+ D.step!83 (* (- 2.0) product!84) (* 2.0 round_nearest!85)) 0.0) (>= (+ D.step!83 (* 2.0 product!84) (* (- 2.0) round_nearest!85)) 0.0) (= (+ product!84 (- round_nearest!85) (+ (- product!84) round_nearest!85)) 0.0) (or (> D.step!83 1.0) (> (+ (- D.step!83) (* 2.0 abs!86)) 0.0) (>= (+ D.step!83 (* (- 2.0) abs!86) (- product!87) (* 2.0 product!88)) 0.0)) (> (+ (- D.step!83) (* 2.0 abs!86) product!87 (* (- 2.0) product!88)) 0.0))
; (D.step*abs(x) - 6*D.step*abs(sin_term(x, n))*abs(x)) >= 0
(and (>= (- D.step!89) (- (/ 1.0 2.0))) (> D.step!89 0.0) (>= x!90 (- 1.0)) (>= (- x!90) (- 1.0)) (>= (- (let ((a sin_term!91)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (or (> (- D.step!89) 0.0) (> (- (let ((a x!90)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!92 0.0)) (or (> (- D.step!89) 0.0) (> (let ((a x!90)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ D.step!89 (- product!92)) 0.0)) (or (> D.step!89 (/ 1.0 2.0)) (> (- (let ((a x!90)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!90)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!92)) 0.0)) (or (> D.step!89 (/ 1.0 2.0)) (> (let ((a x!90)) (ite (>= a 0.0) a (- a))) 1.0) (>= (+ (* (- 2.0) D.step!89) (- (let ((a x!90)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!92)) (- 1.0))) (or (> (let ((a sin_term!91)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)) (> (- product!92) 0.0) (>= (+ product!92 (* (- 6.0) product!93)) 0.0)) (> (+ (- product!92) (* 6.0 product!93)) 0.0))
; (D.step - 2*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))) + 6*D.step*sin_te...
(and (>= (- (let ((a sin_term!94)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= (+ D.step!95 (- product!96) (* 2.0 round_nearest!97)) 0.0) (>= (+ D.step!95 product!96 (* (- 2.0) round_nearest!97)) 0.0) (or (> (- sin_term!94) (/ 1.0 6.0)) (> (+ (- D.step!95) (* 2.0 abs!98)) 0.0) (>= (+ D.step!95 (* (- 2.0) abs!98) (* 6.0 product!99) (* (- 12.0) product!100)) 0.0)) (> (+ (- D.step!95) (* 2.0 abs!98) (* (- 6.0) product!99) (* 12.0 product!100)) 0.0))
false))
(check-sat)
