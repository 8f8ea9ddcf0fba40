// CosCodeInZerOne and SinCodeInZerOne (sections 6.2 and 6.3): the series on [-1, 1], ended by the test on ep.
//
// The paper gives these only as flowcharts, which its text lacks. They are rebuilt from its invariant.

program cos_unit(x: real, eps: real) returns (cs: real)
  requires 0 < eps < 1 && -1 <= x <= 1
  ensures abs(cs - cos(x)) <= eps
{
  cs := 1;
  var n: int := 1;
  var sign: int := -1;
  var ep: real := -2 * eps;
  var tc: real := x * x / 2;
  while abs(ep) < 1
    invariant n >= 1 && sign == (-1)^n
    invariant ep == (-1)^n * fact(2 * n) * eps
    invariant tc == x^(2 * n) / fact(2 * n)
    invariant cs == cos_sum(x, n)
    decreases 1 / eps - fact(2 * n)
  {
    assert abs(ep) == fact(2 * n) * eps && fact(2 * n) < 1 / eps;
    use cos_term_closed(x, n);
    cs := cs + sign * tc;
    n := n + 1;
    sign := -sign;
    ep := -ep * (2 * n - 1) * (2 * n);
    tc := tc * x * x / ((2 * n - 1) * (2 * n));
  }
  assert fact(2 * n) * eps >= 1;
  assert tc <= eps;
  use cos_term_closed(x, n);
  use cos_taylor(x, n);
}

program sin_unit(x: real, eps: real) returns (sn: real)
  requires 0 < eps < 1 && -1 <= x <= 1
  ensures abs(sn - sin(x)) <= eps
{
  sn := x;
  var n: int := 1;
  var sign: int := -1;
  var ep: real := -6 * eps;
  var ts: real := x * x * x / 6;
  while abs(ep) < 1
    invariant n >= 1 && sign == (-1)^n
    invariant ep == (-1)^n * fact(2 * n + 1) * eps
    invariant ts == x^(2 * n + 1) / fact(2 * n + 1)
    invariant sn == sin_sum(x, n)
    decreases 1 / eps - fact(2 * n + 1)
  {
    assert abs(ep) == fact(2 * n + 1) * eps && fact(2 * n + 1) < 1 / eps;
    use sin_term_closed(x, n);
    sn := sn + sign * ts;
    n := n + 1;
    sign := -sign;
    ep := -ep * (2 * n) * (2 * n + 1);
    ts := ts * x * x / ((2 * n) * (2 * n + 1));
  }
  assert fact(2 * n + 1) * eps >= 1;
  assert abs(ts) <= eps;
  use sin_term_closed(x, n);
  use sin_taylor(x, n);
}
