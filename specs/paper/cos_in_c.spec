// CosCodeInC (section 5) in single precision. Each term is computed wide and rounded once, which is how the
// paper's table comes about. On [0, 30] it is refuted: see refuted/paper/cos_in_c.spec.
program cos_in_c(x: f32, eps: f32) returns (cs: f32)
  requires -1 <= x <= 1 && 1e-9 <= eps < 1
  ensures abs(cs - cos(x)) <= eps + 1e-6
{
  cs := 1;
  var term: f32 := 1;
  var dn: f32 := 1;
  ghost var n: int := 0;
  while abs(term) > eps
    invariant 0 <= n <= 7 && dn == 2 * n + 1
    invariant abs(term - cos_term(x, n)) <= 1e-7 * n / fact(2 * n)
    invariant abs(cs - cos_sum(x, n + 1)) <= 1.2e-7 * n
    decreases 7 - n
  {
    term := f32(-term * x * x / (dn * (dn + 1)));
    cs := cs + term;
    dn := dn + 2;
    n := n + 1;
  }
  use cos_taylor(x, n + 1);
}
