// Rounding by adding one half wraps at the top of the range, and gives the most negative integer.
// The fix is specs/fixes/rounding_wraps.spec.
// expect: refuted
format Q = q(16, 16) overflow wrap;

program round_to_int(a: Q) returns (r: i32)
  ensures abs(r - a) <= 1/2 // FAILS ensures
{
  var shifted: Q := a + 0.5;
  r := i32(floor(shifted));
}
