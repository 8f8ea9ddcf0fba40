// A power by repeated multiplication: each product adds at most half a step.
format D;

program power(x: D, count: int) returns (y: D)
  requires -1 <= x <= 1 && count >= 0
  requires D.min <= -1 && 1 <= D.max
  ensures abs(y - x^count) <= count * D.step / 2
{
  y := 1;
  for k in 0..count
    invariant abs(y) <= 1
    invariant abs(y - x^k) <= k * D.step / 2
  {
    y := y * x;
  }
}
