// Taylor's series for the cosine on [-1, 1], in fixed point: CosCodeInFixPoint of Shilov et al., section 6.2.
//
// Code is machine arithmetic: each `*` and `/` below rounds, and every operation can overflow.
// Annotations are exact.

// No layout is given, so the proof holds for every fixed-point format that meets `requires`.
format D;

// N is a witness that the series gets below eps. It is ghost: the code never sees it.
program cos_fix(x: D, eps: D, ghost N: int) returns (cs: D, n: D.int)
  requires D.step < 1
  requires 0 < eps < 1
  requires -1 <= x <= 1
  requires N >= 0 && fact(2 * N) * eps >= 1
  // The last value of ep can come close to (2N)^2.
  requires D.min <= -4 * N * N && 4 * N * N <= D.max
  // The error is the tail of the series, plus the drift of each of the n terms.
  ensures abs(cs - cos(x)) <= eps + 3 * n * D.step / (2 * (1 - D.step))
  // n is the least number of terms whose tail is surely below eps.
  ensures fact(2 * n) * eps >= 1
  ensures forall k in 0..n :: fact(2 * k) * eps < 1
{
  // How far a computed term can be from the true one. Each round shrinks the old error and adds new.
  ghost var drift: real := 3 * D.step / (2 * (1 - D.step));
  cs := 1;
  n := 1;
  var m: D.int := 2;
  // Testing (2n)! * eps, which is exact, ends the loop at a time that rounding cannot change.
  var ep: D := 2 * eps;
  var tc: D := -(x * x) / 2;
  while abs(ep) < 1
    // The counters.
    invariant 1 <= n <= N && m == 2 * n
    invariant ep == fact(2 * n) * eps && ep > 0
    invariant forall k in 0..n :: fact(2 * k) * eps < 1
    // The true series stays small.
    invariant abs(cos_term(x, n)) <= 1/2
    invariant abs(cos_term(x, n)) * fact(2 * n) <= 1
    invariant abs(cos_sum(x, n)) <= n
    // The computed series stays near it.
    invariant abs(tc - cos_term(x, n)) <= drift
    invariant abs(cs - cos_sum(x, n)) <= (n - 1) * drift
    decreases N - n
  {
    cs := cs + tc;
    n := n + 1;
    m := m + 2;
    tc := -(tc * (x / (m - 1))) * (x / m);
    ep := m * ((m - 1) * ep);
  }
  // Lagrange's remainder: the one fact of analysis that the proof takes on trust.
  use cos_taylor(x, n);
}
