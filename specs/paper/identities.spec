// The identities of section 2, and the algebraic values that the conclusion asks for.

// As printed, the second of these lacks its minus sign: see refuted/paper/periodicity.spec.
lemma period(x: real)
  ensures cos(x + 2 * pi) == cos(x) && cos(x + pi) == -cos(x)
  ensures sin(x + 2 * pi) == sin(x) && sin(x + pi) == -sin(x)
{
  use periodicity(x, 1);
  use half_turn(x);
}

// As printed, this has the opposite sign: see refuted/paper/sine_of_difference.spec.
lemma sine_of_difference(a: real, b: real)
  ensures sin(a - b) == sin(a) * cos(b) - cos(a) * sin(b)
{
  use sin_subtraction(a, b);
}

lemma eighth_turn()
  ensures sin(pi / 4) == cos(pi / 4) && 2 * sin(pi / 4)^2 == 1
{
  use quarter_turn(pi / 4);
  use pythagoras(pi / 4);
}

lemma twelfth_turn()
  ensures sin(pi / 6) == 1/2 && 4 * cos(pi / 6)^2 == 3
{
  use quarter_turn(pi / 6);
  use double_angle(pi / 6);
  use sin_nonnegative(pi / 6);
}

// The cosine of a multiple, by Chebyshev's recurrence, given that of the angle.
program cos_of_multiple(ghost x: real, c: real, count: int) returns (now: real)
  requires c == cos(x) && count >= 1
  ensures now == cos(count * x)
{
  var before: real := 1;
  now := c;
  for n in 1..count
    invariant now == chebyshev(c, n) && before == chebyshev(c, n - 1)
  {
    var next: real := 2 * c * now - before;
    before := now;
    now := next;
  }
  use cos_multiple(x, count);
}
