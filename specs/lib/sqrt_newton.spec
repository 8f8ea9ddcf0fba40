// The square root by Newton's method, for every format that rounds down. It stops when it no longer descends.
format D rounding floor;

// The mean of z and x/z is never below the root.
lemma mean_is_above(x: real, z: real) requires x >= 0 && z > 0 ensures z + x / z >= 2 * sqrt(x) {
  assert (z - sqrt(x))^2 >= 0;
}

program sqrt_newton(x: D) returns (z: D)
  requires x > 0
  requires 2*x + 3 <= D.max
  ensures abs(z - sqrt(x)) <= 2 * D.step
{
  z := max(x, 1);
  var next: D := (z + x / z) / 2;
  use mean_is_above(x, z);
  while next < z && next > 0
    invariant 0 < z <= max(x, 1)
    invariant z >= sqrt(x) - 2 * D.step && next >= sqrt(x) - 2 * D.step
    invariant 2 * next <= z + x / z
    decreases z / D.step
  {
    z := next;
    next := (z + x / z) / 2;
    use mean_is_above(x, z);
  }
}
