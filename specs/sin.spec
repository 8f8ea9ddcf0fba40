// Taylor's series for the sine on [-1, 1], in fixed point: SinCodeInFixPoint of Shilov et al., section 6.3.
// It is the twin of cos.spec, whose comments explain the invariants.
format D;

program sin_fix(x: D, eps: D, ghost N: int) returns (sn: D, n: D.int)
  requires D.step < 1
  requires 0 < eps < 1
  requires -1 <= x <= 1
  requires N >= 0 && fact(2 * N + 1) * eps >= 1
  requires D.min <= -2 * N * (2 * N + 1) && 2 * N * (2 * N + 1) <= D.max
  ensures abs(sn - sin(x)) <= eps + 3 * n * D.step / (2 * (1 - D.step))
  ensures fact(2 * n + 1) * eps >= 1
  ensures forall k in 0..n :: fact(2 * k + 1) * eps < 1
{
  ghost var drift: real := 3 * D.step / (2 * (1 - D.step));
  sn := x;
  n := 1;
  var m: D.int := 3;
  var ep: D := 6 * eps;
  var ts: D := -(x * (x / 2)) * (x / 3);
  while abs(ep) < 1
    invariant 1 <= n <= N && m == 2 * n + 1
    invariant ep == fact(2 * n + 1) * eps && ep > 0
    invariant forall k in 0..n :: fact(2 * k + 1) * eps < 1
    invariant abs(sin_term(x, n)) <= 1/6
    invariant abs(sin_term(x, n)) * fact(2 * n + 1) <= 1
    invariant abs(sin_sum(x, n)) <= n
    invariant abs(ts - sin_term(x, n)) <= drift
    invariant abs(sn - sin_sum(x, n)) <= (n - 1) * drift
    decreases N - n
  {
    sn := sn + ts;
    n := n + 1;
    m := m + 2;
    ts := -(ts * (x / (m - 1))) * (x / m);
    ep := m * ((m - 1) * ep);
  }
  use sin_taylor(x, n);
}
