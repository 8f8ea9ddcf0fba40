// The Lisp function of the conclusion, in exact rationals. With x = 50 and eps = 1e-8 it gives the paper's fraction.
import "descent.spec";

program my_cos(x: real, eps: real) returns (s: real)
  requires eps > 0
  // The sum includes the last term, so the error is within twice that term.
  ensures abs(s - cos(x)) <= 2 * eps
{
  var a: real := 1;
  s := 1;
  var k: int := 0;
  ghost var n: int := 0;
  while abs(a) > eps
    invariant n >= 0 && k == 2 * n
    invariant a == cos_term(x, n) && s == cos_sum(x, n + 1)
    decreases max(0, ceil(abs(x)) - n), 2 * abs(a) / eps
  {
    use descent(a, x, k + 1, k + 2, eps);
    a := -(a * x * x / (k + 1) / (k + 2));
    s := s + a;
    k := k + 2;
    n := n + 1;
  }
  use cos_taylor(x, n);
}
