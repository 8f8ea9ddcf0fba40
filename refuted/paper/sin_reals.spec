// SinCodeInReals as printed. Its test forgets the term's sign, so for negative x it stops at once.
// It fails at x = -1, eps = 1/10. The correction is sin_reals in specs/paper/reals.spec.
// expect: refuted
program sin_reals(x: real, eps: real) returns (sn: real)
  requires 0 < eps < 1
  ensures abs(sn - sin(x)) <= eps // FAILS ensures
{
  sn := x;
  var n: int := 1;
  var sign: int := -1;
  var ts: real := x * x * x / 6;
  while eps < ts
    invariant n >= 1 && sign == (-1)^n
    invariant sign * ts == sin_term(x, n)
    invariant sn == sin_sum(x, n)
    decreases max(0, ceil(abs(x)) - n), 2 * ts / eps
  {
    sn := sn + sign * ts;
    n := n + 1;
    sign := -sign;
    ts := ts * x * x / (2*n * (2*n + 1));
  }
  use sin_taylor(x, n);
}
