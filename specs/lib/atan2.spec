// The angle of every Q16.16 point but the origin.
//
// The lesser magnitude over the greater is a tangent from 0 to 1, and the symmetries give the other seven octants.

format Q = q(16, 16) rounding nearest_up;
format Size = q(17, 16);
format Fine = q(3, 29) rounding floor;

program atan_unit(t: Fine) returns (a: Fine)
  requires 0 <= t <= 1
  ensures abs(a - atan(t)) <= 0.000002
  ensures 0 <= a <= 0.79
{
  var s: Fine := t * t;
  var tail: Fine := Fine(-0.11643287) + s * (Fine(0.05265332) + s * Fine(-0.01172120));
  a := t * (Fine(0.99997726) + s * (Fine(-0.33262347) + s * (Fine(0.19354346) + s * tail)));
}

program atan2_q16(y: Q, x: Q) returns (angle: Q)
  requires x != 0 || y != 0
  ensures abs(angle - atan2(y, x)) <= 0.65 * Q.step
{
  var a: Fine;
  if Size(abs(y)) <= Size(abs(x)) {
    a := atan_unit(Fine(abs(y) / abs(x)));
  } else {
    a := Fine(pi / 2) - atan_unit(Fine(abs(x) / abs(y)));
  }
  if x < 0 { a := Fine(pi) - a; }
  angle := Q(if y < 0 then -a else a);
}
