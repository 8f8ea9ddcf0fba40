// The exponential of every Q16.16 number whose result fits.
//
// x is k ln(2) + r with r within ln(2) / 2, so exp(x) is 2^k exp(r).

format Q = q(16, 16) rounding nearest_up;
format Fine = q(2, 30) rounding nearest_up;
format Long = q(2, 46) rounding nearest_up;
format Count = i32 rounding nearest_up;

program exp_q16(x: Q) returns (y: Q)
  requires x <= 10.397
  ensures abs(y - exp(x)) <= 0.51 * Q.step + 0.00000002 * exp(x)
{
  // Half a step is exp(-11.78).
  if x < -11.79 { return 0; }
  var k: Count := Count(x * Fine(1 / ln(2)));
  var r: Fine := Fine(x - k * Long(ln(2)));
  var tail: Fine := Fine(1/24) + r * (Fine(1/120) + r * (Fine(1/720) + r * Fine(1/5040)));
  var power: Fine := 1 + r * (1 + r * (0.5 + r * (Fine(1/6) + r * tail)));
  y := Q(power * (1 << (k + 17)) / 2^17);
}
