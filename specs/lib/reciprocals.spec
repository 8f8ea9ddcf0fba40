// 1/x and 1/sqrt(x) of every Q16.16 number whose result fits, by Newton's method and with no division.
//
// x is scaled into a short range, a straight line gives the first guess, and each step doubles the bits that are right.

format Q = q(16, 16) rounding nearest_up;
format Fine = q(3, 29) rounding floor;
format Share = uq(0, 32);

program reciprocal_unit(m: Fine) returns (r: Fine)
  requires 1/2 <= m <= 1
  ensures abs(r - 1 / m) <= 6 * Fine.step
{
  r := Fine(48/17) - Fine(32/17) * m;
  for k in 0..3 { r := r * (2 - m * r); }
}

program reciprocal(x: Q) returns (y: Q)
  requires abs(x) > 2 * Q.step
  ensures abs(y - 1 / x) <= Q.step / 2 + 0.00000002 / abs(x)
{
  var bits: u32 := u32(abs(x) * 2^16);
  var zeros: u32 := clz(bits);
  var r: Fine := reciprocal_unit(Fine((bits << zeros) / 2^32));
  if x < 0 { r := -r; }
  y := Q(r * (1 << zeros) / 2^16);
}

program inverse_root_unit(m: Share) returns (r: Fine)
  requires 1/4 <= m
  ensures abs(r - 1 / sqrt(m)) <= 0.0000002
{
  r := Fine(Fine(2.13) - Fine(1.215) * m);
  for k in 0..3 { r := Fine(r * Fine(3 - Fine(m * r) * r) / 2); }
}

program inverse_root(x: Q) returns (y: Q)
  requires x > 0
  ensures abs(y - 1 / sqrt(x)) <= Q.step / 2 + 0.0000003 / sqrt(x)
{
  var bits: u32 := u32(x * 2^16);
  var pairs: u32 := clz(bits) >> 1;
  var r: Fine := inverse_root_unit(Share((bits << (2 * pairs)) / 2^32));
  y := Q(r * (1 << pairs) / 2^8);
}
