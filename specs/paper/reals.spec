// CosCodeInReals and SinCodeInReals (section 4): Taylor's series in exact arithmetic, for every x.
import "descent.spec";

program cos_reals(x: real, eps: real) returns (cs: real)
  requires 0 < eps < 1
  ensures abs(cs - cos(x)) <= eps
{
  cs := 1;
  var n: int := 1;
  var sign: int := -1;
  var tc: real := x * x / 2;
  while eps < tc
    invariant n >= 1 && sign == (-1)^n
    invariant tc == x^(2 * n) / fact(2 * n)
    invariant cs == cos_sum(x, n)
    decreases max(0, ceil(abs(x)) - n), 2 * abs(tc) / eps
  {
    use cos_term_closed(x, n);
    cs := cs + sign * tc;
    n := n + 1;
    sign := -sign;
    use descent(tc, x, 2 * n, 2 * n - 1, eps);
    tc := tc * x * x / (2 * n * (2 * n - 1));
  }
  use cos_term_closed(x, n);
  use cos_taylor(x, n);
}

// The paper tests `eps < ts`. This tests the magnitude; refuted/paper/sin_reals.spec shows why.
program sin_reals(x: real, eps: real) returns (sn: real)
  requires 0 < eps < 1
  ensures abs(sn - sin(x)) <= eps
{
  sn := x;
  var n: int := 1;
  var sign: int := -1;
  var ts: real := x * x * x / 6;
  while eps < abs(ts)
    invariant n >= 1 && sign == (-1)^n
    invariant ts == x^(2 * n + 1) / fact(2 * n + 1)
    invariant sn == sin_sum(x, n)
    decreases max(0, ceil(abs(x)) - n), 2 * abs(ts) / eps
  {
    use sin_term_closed(x, n);
    sn := sn + sign * ts;
    n := n + 1;
    sign := -sign;
    use descent(ts, x, 2 * n, 2 * n + 1, eps);
    ts := ts * x * x / (2 * n * (2 * n + 1));
  }
  use sin_term_closed(x, n);
  use sin_taylor(x, n);
}
