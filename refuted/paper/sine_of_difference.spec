// Section 2's formula for sin(a - b) has the wrong sign. The correction is in specs/paper/identities.spec.
// expect: refuted
lemma sine_of_difference(a: real, b: real)
  ensures sin(a - b) == cos(a) * sin(b) - sin(a) * cos(b) // FAILS ensures
{
  use sin_subtraction(a, b);
}
