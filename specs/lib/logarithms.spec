// Logarithms of every positive Q16.16 number, to the nearest step but for a few hundredths.
//
// x is m * 2^e with m from 1 to 2, and ln(m) is ln(3/2) + 2 atanh(t), where t = (m - 3/2) / (m + 3/2) is within 1/5.

format Q = q(16, 16) rounding nearest_up;
format Fine = q(3, 29) rounding floor;

program mantissa(x: Q) returns (m: Fine, e: i32)
  requires x > 0
{
  var bits: u32 := u32(x * 2^16);
  var zeros: u32 := clz(bits);
  m := Fine((bits << zeros) / 2^31);
  e := 15 - i32(zeros);
}

program ln_mantissa(m: Fine) returns (y: Fine)
  requires 1 <= m < 2
  ensures abs(y - ln(m)) <= 0.00000014
{
  var t: Fine := (m - 1.5) / (m + 1.5);
  var s: Fine := t * t;
  y := Fine(ln(1.5)) + t * (2 + s * (Fine(2/3) + s * (Fine(2/5) + s * Fine(2/7))));
}

program log2_mantissa(m: Fine) returns (y: Fine)
  requires 1 <= m < 2
  ensures abs(y - log2(m)) <= 0.00000021
{
  y := ln_mantissa(m) * Fine(1 / ln(2));
}

program ln_q16(x: Q) returns (y: Q)
  requires x > 0
  ensures abs(y - ln(x)) <= 0.52 * Q.step
{
  var m: Fine;
  var e: i32;
  m, e := mantissa(x);
  var part: Fine := ln_mantissa(m);
  y := Q(part + e * Fine(ln(2)));
}

program log2_q16(x: Q) returns (y: Q)
  requires x > 0
  ensures abs(y - log2(x)) <= 0.52 * Q.step
{
  var m: Fine;
  var e: i32;
  m, e := mantissa(x);
  var part: Fine := log2_mantissa(m);
  y := Q(part + e);
}
