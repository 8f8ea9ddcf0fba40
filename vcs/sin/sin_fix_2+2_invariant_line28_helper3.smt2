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
(declare-const D.step!30 Real)
(declare-const product!31 Real) ; D.step*abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*invers...
(declare-const product!32 Real) ; abs((-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n + ...
(declare-const product!33 Real) ; D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((n...
(declare-const product!34 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!35 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(define-fun abs!36 () Real (let ((a (+ (- product!34) round_nearest!35))) (ite (>= a 0.0) a (- a))))
(declare-const sin_term!37 Real) ; sin_term(x, n)
(declare-const x!38 Real)
(declare-const sin_term!39 Real) ; sin_term(x, n)
(declare-const inverse!40 Real) ; inverse((n + 1))
(declare-const D.step!41 Real)
(declare-const product!42 Real) ; x*inverse((2*n + 3))
(declare-const round_nearest!43 Real) ; round_nearest(x*inverse((2*n + 3)), D.step)
(declare-const product!44 Real) ; abs(sin_term(x, n))*inverse((n + 1))
(define-fun part!45 () Bool (> (let ((a sin_term!39)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
(declare-const product!46 Real) ; abs(sin_term(x, n))*inverse((n + 1))*abs(x)
(declare-const product!47 Real) ; abs(sin_term(x, n))*inverse((n + 1))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step))...
(declare-const product!48 Real) ; D.step*abs(sin_term(x, n))*inverse((n + 1))*abs(x)
(declare-const x!49 Real)
(declare-const sin_term!50 Real) ; sin_term(x, n)
(declare-const D.step!51 Real)
(declare-const product!52 Real) ; x*inverse((n + 1))
(declare-const round_nearest!53 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const inverse!54 Real) ; inverse((2*n + 3))
(declare-const product!55 Real) ; abs(sin_term(x, n))*inverse((2*n + 3))
(define-fun part!56 () Bool (> (let ((a sin_term!50)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
(declare-const product!57 Real) ; abs(sin_term(x, n))*inverse((2*n + 3))*abs(x)
(declare-const product!58 Real) ; abs(sin_term(x, n))*inverse((2*n + 3))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), ...
(declare-const product!59 Real) ; D.step*abs(sin_term(x, n))*inverse((2*n + 3))*abs(x)
(declare-const D.step!60 Real)
(declare-const product!61 Real) ; x*inverse((n + 1))
(declare-const round_nearest!62 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const sin_term!63 Real) ; sin_term(x, n)
(declare-const part!64 Real)
(declare-const part!65 Real)
(declare-const product!66 Real) ; abs(sin_term(x, n))*abs(part)
(define-fun part!67 () Bool (> (let ((a sin_term!63)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)))
(declare-const product!68 Real) ; abs(sin_term(x, n))*abs(part)*abs(part)
(declare-const D.step!69 Real)
(declare-const sin_term!70 Real) ; sin_term(x, n)
(declare-const product!71 Real) ; D.step*inverse((D.step - 1))
(declare-const ts!72 Real)
(declare-const product!73 Real) ; (D.step - 1)*inverse((D.step - 1))
(declare-const inverse!74 Real) ; inverse((D.step - 1))
(declare-const x!75 Real)
(declare-const inverse!76 Real) ; inverse((n + 1))
(declare-const part!77 Real)
(declare-const part!78 Real)
(declare-const product!79 Real) ; inverse((n + 1))*abs(part)
(declare-const product!80 Real) ; inverse((n + 1))*abs(x)*abs(part)
(declare-const product!81 Real) ; inverse((n + 1))*abs(x)*abs(part)*abs(part)
(declare-const x!82 Real)
(declare-const D.step!83 Real)
(declare-const product!84 Real) ; x*inverse((n + 1))
(declare-const round_nearest!85 Real) ; round_nearest((1/2*x*inverse((n + 1))), D.step)
(declare-const inverse!86 Real) ; inverse((2*n + 3))
(declare-const part!87 Real)
(declare-const product!88 Real) ; inverse((2*n + 3))*abs(part)
(declare-const product!89 Real) ; inverse((2*n + 3))*abs(x)*abs(part)
(declare-const product!90 Real) ; inverse((2*n + 3))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs(x)*abs...
(declare-const product!91 Real) ; D.step*inverse((2*n + 3))*abs(x)*abs(part)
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
; (D.step*(-ts*round_nearest((1/2*x*inverse((n + 1))), D.step) + round_nearest(ts*round_nearest((1/2*x*inverse((...
(and (>= (- D.step!30) (- (/ 1.0 2.0))) (> D.step!30 0.0) (or (= (+ (- product!31) product!32) 0.0) (not (= (+ (- D.step!30) (let ((a D.step!30)) (ite (>= a 0.0) a (- a)))) 0.0))) (>= (+ product!33 product!32) 0.0) (>= (+ (- product!33) product!32) 0.0) (> (+ (- product!33) (- product!31)) 0.0))
; ((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)) + abs((-x*inverse((2*n + 3)) + round_ne...
(and (>= (+ (+ (- product!34) round_nearest!35) abs!36) 0.0) (>= (+ (- (+ (- product!34) round_nearest!35)) abs!36) 0.0) (> (+ (- (+ (- product!34) round_nearest!35)) (- abs!36)) 0.0))
; and((-abs(sin_term(x, n)) + 1/6) >= 0, abs(sin_term(x, n)) >= 0)
(and (>= (- (let ((a sin_term!37)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (or (> (let ((a sin_term!37)) (ite (>= a 0.0) a (- a))) (/ 1.0 6.0)) (> (- (let ((a sin_term!37)) (ite (>= a 0.0) a (- a)))) 0.0)))
; (-2*abs(sin_term(x, n))*inverse((n + 1))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.st...
(and (>= x!38 (- 1.0)) (>= (- x!38) (- 1.0)) (>= (- (let ((a sin_term!39)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (> inverse!40 0.0) (>= (+ D.step!41 (* (- 2.0) product!42) (* 2.0 round_nearest!43)) 0.0) (>= (+ D.step!41 (* 2.0 product!42) (* (- 2.0) round_nearest!43)) 0.0) (>= (- inverse!40) (- (/ 1.0 2.0))) (>= (let ((a sin_term!39)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- inverse!40) 0.0) (> (- (let ((a sin_term!39)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!44 0.0)) (or (> inverse!40 (/ 1.0 2.0)) (> (- (let ((a sin_term!39)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a sin_term!39)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!44)) 0.0)) (or part!45 (> (- inverse!40) 0.0) (>= (+ inverse!40 (* (- 6.0) product!44)) 0.0)) (or part!45 (> inverse!40 (/ 1.0 2.0)) (>= (+ (* (- 3.0) (let ((a sin_term!39)) (ite (>= a 0.0) a (- a)))) (- inverse!40) (* 6.0 product!44)) (- (/ 1.0 2.0)))) (or (> (- (let ((a x!38)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!46 0.0) (> (- product!44) 0.0)) (or (> (let ((a x!38)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!44) 0.0) (>= (+ product!44 (- product!46)) 0.0)) (or (> (- (let ((a x!38)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!38)) (ite (>= a 0.0) a (- a))) (* (- 12.0) product!46)) 0.0) (> product!44 (/ 1.0 12.0))) (or (> (let ((a x!38)) (ite (>= a 0.0) a (- a))) 1.0) (> product!44 (/ 1.0 12.0)) (>= (+ (- (let ((a x!38)) (ite (>= a 0.0) a (- a)))) (* (- 12.0) product!44) (* 12.0 product!46)) (- 1.0))) (or (> (+ (- D.step!41) (* 2.0 (let ((a (+ (- product!42) round_nearest!43))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!47) product!48) 0.0) (> (- product!46) 0.0)) (> (+ (* 2.0 product!47) (- product!48)) 0.0))
; (-2*abs(sin_term(x, n))*inverse((2*n + 3))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1)...
(and (>= x!49 (- 1.0)) (>= (- x!49) (- 1.0)) (>= (- (let ((a sin_term!50)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= (+ D.step!51 (- product!52) (* 2.0 round_nearest!53)) 0.0) (>= (+ D.step!51 product!52 (* (- 2.0) round_nearest!53)) 0.0) (> inverse!54 0.0) (>= (- inverse!54) (- (/ 1.0 5.0))) (>= (let ((a sin_term!50)) (ite (>= a 0.0) a (- a))) 0.0) (or (> (- inverse!54) 0.0) (> (- (let ((a sin_term!50)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!55 0.0)) (or (> inverse!54 (/ 1.0 5.0)) (> (- (let ((a sin_term!50)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a sin_term!50)) (ite (>= a 0.0) a (- a))) (* (- 5.0) product!55)) 0.0)) (or part!56 (> (- inverse!54) 0.0) (>= (+ inverse!54 (* (- 6.0) product!55)) 0.0)) (or part!56 (> inverse!54 (/ 1.0 5.0)) (>= (+ (* (- 6.0) (let ((a sin_term!50)) (ite (>= a 0.0) a (- a)))) (* (- 5.0) inverse!54) (* 30.0 product!55)) (- 1.0))) (or (> (- (let ((a x!49)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!57 0.0) (> (- product!55) 0.0)) (or (> (let ((a x!49)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!55) 0.0) (>= (+ product!55 (- product!57)) 0.0)) (or (> (- (let ((a x!49)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a x!49)) (ite (>= a 0.0) a (- a))) (* (- 30.0) product!57)) 0.0) (> product!55 (/ 1.0 30.0))) (or (> (let ((a x!49)) (ite (>= a 0.0) a (- a))) 1.0) (> product!55 (/ 1.0 30.0)) (>= (+ (- (let ((a x!49)) (ite (>= a 0.0) a (- a)))) (* (- 30.0) product!55) (* 30.0 product!57)) (- 1.0))) (or (>= (+ (* (- 2.0) product!58) product!59) 0.0) (> (- product!57) 0.0) (> (+ (- D.step!51) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!52) round_nearest!53))) (ite (>= a 0.0) a (- a))))) 0.0)) (> (+ (* 2.0 product!58) (- product!59)) 0.0))
; and(((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)) + 1/4) >= 0, (-(-1/2*x*invers...
(and (>= (- D.step!60) (- (/ 1.0 2.0))) (> D.step!60 0.0) (>= (+ D.step!60 (- product!61) (* 2.0 round_nearest!62)) 0.0) (>= (+ D.step!60 product!61 (* (- 2.0) round_nearest!62)) 0.0) (or (> (+ (* (- (/ 1.0 2.0)) product!61) round_nearest!62) (/ 1.0 4.0)) (> (- (+ (* (- (/ 1.0 2.0)) product!61) round_nearest!62)) (/ 1.0 4.0))))
; (abs(sin_term(x, n))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step))) - 4*abs(...
(and (>= (- (let ((a sin_term!63)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= (let ((a sin_term!63)) (ite (>= a 0.0) a (- a))) 0.0) (>= part!64 (- (/ 1.0 4.0))) (>= (- part!64) (- (/ 1.0 4.0))) (>= part!65 (- (/ 1.0 4.0))) (>= (- part!65) (- (/ 1.0 4.0))) (or (> (- (let ((a sin_term!63)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!66 0.0) (> (- (let ((a part!64)) (ite (>= a 0.0) a (- a)))) 0.0)) (or (> (- (let ((a sin_term!63)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a sin_term!63)) (ite (>= a 0.0) a (- a))) (* (- 4.0) product!66)) 0.0) (> (let ((a part!64)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (or part!67 (> (- (let ((a part!64)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a part!64)) (ite (>= a 0.0) a (- a))) (* (- 6.0) product!66)) 0.0)) (or part!67 (> (let ((a part!64)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (>= (+ (* (- 3.0) (let ((a sin_term!63)) (ite (>= a 0.0) a (- a)))) (* (- 2.0) (let ((a part!64)) (ite (>= a 0.0) a (- a)))) (* 12.0 product!66)) (- (/ 1.0 2.0)))) (or (>= (+ product!66 (* (- 4.0) product!68)) 0.0) (> (- product!66) 0.0) (> (let ((a part!65)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0))) (> (+ (- product!66) (* 4.0 product!68)) 0.0))
; and(((ts - sin_term(x, n)) + 3/2) >= 0, (-(ts - sin_term(x, n)) + 3/2) >= 0)
(and (>= (- D.step!69) (- (/ 1.0 2.0))) (> D.step!69 0.0) (>= (- (let ((a sin_term!70)) (ite (>= a 0.0) a (- a)))) (- (/ 1.0 6.0))) (>= (+ (* (- 3.0) product!71) (* (- 2.0) (let ((a (+ (- ts!72) sin_term!70))) (ite (>= a 0.0) a (- a))))) 0.0) (or (>= (- D.step!69) (- 1.0)) (and (= product!73 1.0) (> inverse!74 0.0))) (or (>= D.step!69 1.0) (and (= product!73 1.0) (> (- inverse!74) 0.0))) (or (not (= D.step!69 1.0)) (= inverse!74 0.0)) (or (> inverse!74 0.0) (>= (+ (- inverse!74) (- product!73)) 0.0) (> (- D.step!69) 0.0)) (or (> D.step!69 (/ 1.0 2.0)) (> inverse!74 0.0) (>= (+ inverse!74 (* 2.0 product!73)) 0.0)) (or (> (- D.step!69) 0.0) (>= (+ (* 2.0 D.step!69) product!71) 0.0) (> (- inverse!74) 2.0)) (or (> (- D.step!69) 0.0) (>= (+ (- D.step!69) (- product!71)) 0.0) (> inverse!74 (- 1.0))) (or (> D.step!69 (/ 1.0 2.0)) (> (- inverse!74) 2.0) (>= (+ (* (- 4.0) D.step!69) inverse!74 (* (- 2.0) product!71)) (- 2.0))) (or (> D.step!69 (/ 1.0 2.0)) (> inverse!74 (- 1.0)) (>= (+ (* 2.0 D.step!69) (- inverse!74) (* 2.0 product!71)) 1.0)) (or (>= (- D.step!69) 0.0) (> (- product!71) 0.0) (>= inverse!74 0.0)) (or (> (+ ts!72 (- sin_term!70)) (/ 3.0 2.0)) (> (- (+ ts!72 (- sin_term!70))) (/ 3.0 2.0))))
; (-4*inverse((n + 1))*abs((-x*inverse((2*n + 3)) + round_nearest(x*inverse((2*n + 3)), D.step)))*abs((ts - sin_...
(and (>= x!75 (- 1.0)) (>= (- x!75) (- 1.0)) (> inverse!76 0.0) (>= (- inverse!76) (- (/ 1.0 2.0))) (>= part!77 (- (/ 3.0 2.0))) (>= (- part!77) (- (/ 3.0 2.0))) (>= part!78 (- (/ 1.0 4.0))) (>= (- part!78) (- (/ 1.0 4.0))) (or (> (- inverse!76) 0.0) (>= product!79 0.0) (> (- (let ((a part!77)) (ite (>= a 0.0) a (- a)))) 0.0)) (or (> (- inverse!76) 0.0) (>= (+ (* 3.0 inverse!76) (* (- 2.0) product!79)) 0.0) (> (let ((a part!77)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0))) (or (> inverse!76 (/ 1.0 2.0)) (> (- (let ((a part!77)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a part!77)) (ite (>= a 0.0) a (- a))) (* (- 2.0) product!79)) 0.0)) (or (> inverse!76 (/ 1.0 2.0)) (> (let ((a part!77)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* (- 3.0) inverse!76) (- (let ((a part!77)) (ite (>= a 0.0) a (- a)))) (* 2.0 product!79)) (- (/ 3.0 2.0)))) (or (> (- (let ((a x!75)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!80 0.0) (> (- product!79) 0.0)) (or (> (let ((a x!75)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!79) 0.0) (>= (+ product!79 (- product!80)) 0.0)) (or (> (- (let ((a x!75)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (* 3.0 (let ((a x!75)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) product!80)) 0.0) (> product!79 (/ 3.0 4.0))) (or (> (let ((a x!75)) (ite (>= a 0.0) a (- a))) 1.0) (> product!79 (/ 3.0 4.0)) (>= (+ (* (- 3.0) (let ((a x!75)) (ite (>= a 0.0) a (- a)))) (* (- 4.0) product!79) (* 4.0 product!80)) (- 3.0))) (or (> (let ((a part!78)) (ite (>= a 0.0) a (- a))) (/ 1.0 4.0)) (> (- product!80) 0.0) (>= (+ product!80 (* (- 4.0) product!81)) 0.0)) (> (+ (- product!80) (* 4.0 product!81)) 0.0))
; (-2*inverse((2*n + 3))*abs((-1/2*x*inverse((n + 1)) + round_nearest((1/2*x*inverse((n + 1))), D.step)))*abs((t...
(and (>= x!82 (- 1.0)) (>= (- x!82) (- 1.0)) (>= (+ D.step!83 (- product!84) (* 2.0 round_nearest!85)) 0.0) (>= (+ D.step!83 product!84 (* (- 2.0) round_nearest!85)) 0.0) (> inverse!86 0.0) (>= (- inverse!86) (- (/ 1.0 5.0))) (>= part!87 (- (/ 3.0 2.0))) (>= (- part!87) (- (/ 3.0 2.0))) (or (> (- inverse!86) 0.0) (> (- (let ((a part!87)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!88 0.0)) (or (> (- inverse!86) 0.0) (> (let ((a part!87)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* 3.0 inverse!86) (* (- 2.0) product!88)) 0.0)) (or (> inverse!86 (/ 1.0 5.0)) (> (- (let ((a part!87)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (let ((a part!87)) (ite (>= a 0.0) a (- a))) (* (- 5.0) product!88)) 0.0)) (or (> inverse!86 (/ 1.0 5.0)) (> (let ((a part!87)) (ite (>= a 0.0) a (- a))) (/ 3.0 2.0)) (>= (+ (* (- 15.0) inverse!86) (* (- 2.0) (let ((a part!87)) (ite (>= a 0.0) a (- a)))) (* 10.0 product!88)) (- 3.0))) (or (> (- (let ((a x!82)) (ite (>= a 0.0) a (- a)))) 0.0) (>= product!89 0.0) (> (- product!88) 0.0)) (or (> (let ((a x!82)) (ite (>= a 0.0) a (- a))) 1.0) (> (- product!88) 0.0) (>= (+ product!88 (- product!89)) 0.0)) (or (> (- (let ((a x!82)) (ite (>= a 0.0) a (- a)))) 0.0) (>= (+ (* 3.0 (let ((a x!82)) (ite (>= a 0.0) a (- a)))) (* (- 10.0) product!89)) 0.0) (> product!88 (/ 3.0 10.0))) (or (> (let ((a x!82)) (ite (>= a 0.0) a (- a))) 1.0) (> product!88 (/ 3.0 10.0)) (>= (+ (* (- 3.0) (let ((a x!82)) (ite (>= a 0.0) a (- a)))) (* (- 10.0) product!88) (* 10.0 product!89)) (- 3.0))) (or (> (+ (- D.step!83) (* 2.0 (let ((a (+ (* (- (/ 1.0 2.0)) product!84) round_nearest!85))) (ite (>= a 0.0) a (- a))))) 0.0) (>= (+ (* (- 2.0) product!90) product!91) 0.0) (> (- product!89) 0.0)) (> (+ (* 2.0 product!90) (- product!91)) 0.0))
false))
(check-sat)
