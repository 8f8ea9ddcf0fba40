// tan(a/2) from the sine and cosine. At cos = -1 there is no value, so the result saturates.
// The bug is refuted/bugs/domain_end.spec.
format Q = q(18, 14);

program half_tangent(s: Q, c: Q) returns (t: Q)
  requires 0 <= s <= 1 && -1 <= c <= 1
  ensures t >= 0
{
  if c == -1 {
    t := Q.max;
  } else {
    t := s / (1 + c);
  }
}
