// Sine and cosine of every Q16.16 angle, by reduction to [-pi/2, pi/2] and an odd polynomial.
format Q = q(16, 16);
// The reduced angle and the polynomial are kept to 28 bits, so that the last rounding is most of the error.
format W = q(4, 28);
// Pi is held to 44 bits, because it is multiplied by as much as 10,431.
format Wide = q(19, 44);

const PI: Wide = Wide(pi);
const INVERSE_PI: W = W(1 / pi);

program sin_reduced(r: W) returns (y: W)
  requires -1.572 <= r <= 1.572
  ensures abs(y - sin(r)) <= 1e-6
{
  var s: W := r * r;
  var p: W := W(-0.00018363) * s + W(0.00830629);
  p := p * s + W(-0.16664824);
  p := p * s + W(0.9999966);
  y := p * r;
}

// The sine of `x + quarters * pi/2`.
program shifted_sin(x: Q, quarters: i32) returns (y: Q)
  requires 0 <= quarters <= 1
  ensures abs(y - sin(x + quarters * pi / 2)) <= 0.6 * Q.step
{
  var k: i32 := i32(floor(x * INVERSE_PI + (quarters + 1) / 2));
  var r: W := W(x - (k - quarters / 2) * PI);
  var reduced: W := sin_reduced(r);
  ghost var angle: real := x + quarters * pi / 2 - pi * k;
  assert abs(r - angle) <= 1e-8;
  use sin_lipschitz(r, angle);
  use half_turns(angle, k);
  if k & 1 == 0 {
    y := Q(reduced);
  } else {
    y := Q(-reduced);
  }
}

program sin_q16(x: Q) returns (y: Q)
  ensures abs(y - sin(x)) <= 0.6 * Q.step
{
  y := shifted_sin(x, 0);
}

program cos_q16(x: Q) returns (y: Q)
  ensures abs(y - cos(x)) <= 0.6 * Q.step
{
  y := shifted_sin(x, 1);
  use quarter_turn(x);
}
