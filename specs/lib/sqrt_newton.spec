// The square root by Newton's method, for every format that rounds down. It stops when it no longer descends.
format D rounding floor;

// z and x/z lie on opposite sides of the root, and their mean is never below it.
lemma brackets(x: real, z: real)
  requires x > 0 && z > 0
  ensures z + x / z >= 2 * sqrt(x)
  ensures z > sqrt(x) ==> x / z < sqrt(x)
  ensures 2 * z >= sqrt(x) ==> x / z <= x + 1
{
  assert (z - sqrt(x))^2 >= 0;
  assert (1 - sqrt(x))^2 >= 0;
  assert 2 * z >= sqrt(x) ==> x / z <= 2 * sqrt(x);
}

// Even the least value has a root of several steps.
lemma root_is_large(x: real, step: real)
  requires 0 < step <= 1/16 && x >= step
  ensures sqrt(x) >= 4 * step
{
  assert sqrt(x)^2 >= 16 * step^2;
}

program sqrt_newton(x: D) returns (z: D)
  requires x > 0 && D.step <= 1/16
  requires 2 * x + 3 <= D.max
  ensures abs(z - sqrt(x)) <= 1.5 * D.step
{
  use root_is_large(x, D.step);
  z := x + 1;
  use brackets(x, z);
  var next: D := (z + x / z) / 2;
  while next < z
    invariant sqrt(x) - 1.5 * D.step <= z <= x + 1
    invariant sqrt(x) - 1.5 * D.step <= next
    invariant z > sqrt(x) ==> next < z
    decreases z / D.step
  {
    z := next;
    use brackets(x, z);
    next := (z + x / z) / 2;
  }
}
