// Exponential smoothing beside an exact twin. However long it runs, the error stays below step / gain.
format D rounding floor;

program smoothing(target: D, gain: D, rounds: int) returns (y: D, ghost exact: real)
  requires 0 < gain <= 1 && -1 <= target <= 1
  requires D.min <= -4 && 4 <= D.max
  ensures abs(y - exact) <= D.step / gain
{
  y := 0;
  exact := 0;
  for k in 0..rounds
    invariant abs(exact) <= 1
    invariant abs(y - exact) <= D.step / gain
  {
    y := y + gain * (target - y);
    exact := exact + gain * (target - exact);
  }
}
