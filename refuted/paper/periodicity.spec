// Formula 2 as printed lacks a minus sign. The correction is `period` in specs/paper/identities.spec.
// expect: refuted
lemma period(x: real)
  ensures sin(x + pi) == sin(x) // FAILS ensures
{
  use half_turn(x);
}
