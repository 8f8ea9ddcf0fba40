// tan(a/2) from the cosine, as sin / (1 + cos), divides by zero at the one end of its domain.
// The fix is specs/fixes/domain_end.spec.
// expect: refuted
format Q = q(18, 14);

program half_tangent(s: Q, c: Q) returns (t: Q)
  requires 0 <= s <= 1 && -1 <= c <= 1
  ensures t >= 0
{
  t := s / (1 + c); // FAILS division
}
