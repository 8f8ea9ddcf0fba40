// Rounding to an integer by the floor and the fraction never leaves the range.
// The bug is refuted/bugs/rounding_wraps.spec.
format Q = q(16, 16) overflow wrap;

program round_to_int(a: Q) returns (r: i32)
  ensures abs(r - a) <= 1/2
{
  r := i32(floor(a));
  if a - floor(a) >= 0.5 { r := r + 1; }
}
