// The remainder of a digit-by-digit root can be twice the root, so with two more bits brought down it needs 19.
// The bug is refuted/bugs/sqrt_overflow.spec.
program sqrt_pairs(a: u32) returns (root: u32)
  ensures root * root <= a < (root + 1) * (root + 1)
{
  root := 0;
  var rest: u32 := 0;
  ghost var seen: int := 0;
  for k in 0..16
    invariant root < 2^k && rest <= 2 * root && root * root + rest == seen
    invariant seen == a div 4^(16 - k)
  {
    var pair: u32 := (a >> (30 - 2 * k)) & 3;
    seen := 4 * seen + pair;
    rest := (rest << 2) + pair;
    var trial: u32 := 4 * root + 1;
    root := 2 * root;
    if rest >= trial {
      rest := rest - trial;
      root := root + 1;
    }
  }
}
