// The published precondition of CosCodeInFixPoint bounds N, but not what the loop computes.
// In q(4,12), x = 1/2 and eps = 3/8 overflow. The correction is the last `requires` of specs/cos.spec.
// expect: refuted
format D = q(4, 12);

program cos_fix(x: D, eps: D, ghost N: int) returns (cs: D, n: D.int)
  requires D.step < 1
  requires 0 < eps < 1
  requires -1 <= x <= 1
  requires N >= 0 && fact(2*N) * eps >= 1
  requires N <= D.max
  ensures abs(cs - cos(x)) <= eps + 3*n*D.step / (2*(1 - D.step))
  ensures fact(2*n) * eps >= 1
  ensures forall k in 0..n :: fact(2*k) * eps < 1
{
  ghost var drift: real := 3*D.step / (2*(1 - D.step));
  cs := 1;
  n := 1;
  var m: D.int := 2;
  var ep: D := 2 * eps;
  var tc: D := -(x * x) / 2;
  while abs(ep) < 1
    invariant 1 <= n <= N && m == 2*n
    invariant ep == fact(2*n) * eps && ep > 0
    invariant forall k in 0..n :: fact(2*k) * eps < 1
    invariant abs(cos_term(x, n)) <= 1/2
    invariant abs(cos_term(x, n)) * fact(2*n) <= 1
    invariant abs(cos_sum(x, n)) <= n
    invariant abs(tc - cos_term(x, n)) <= drift
    invariant abs(cs - cos_sum(x, n)) <= (n - 1) * drift
    decreases N - n
  {
    cs := cs + tc;
    n := n + 1;
    m := m + 2;
    tc := -(tc * (x / (m - 1))) * (x / m);
    ep := m * ((m - 1) * ep); // FAILS overflow
  }
  use cos_taylor(x, n);
}
