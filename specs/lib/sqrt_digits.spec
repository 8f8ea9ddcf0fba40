// The integer square root, digit by digit: exactly the floor, with no multiplication.
program sqrt_digits(a: u32) returns (root: u32)
  ensures root * root <= a < (root + 1) * (root + 1)
{
  var rest: u32 := a;
  // `root` holds the digits found so far, shifted up to line up with `rest`.
  root := 0;
  ghost var digits: int := 0;
  for k in 0..16
    invariant digits >= 0 && root == digits * 4^(16 - k)
    invariant rest == a - digits^2 * 4^(16 - k)
    invariant rest < (2 * digits + 1) * 4^(16 - k) && digits < 2^k
  {
    var bit: u32 := 1 << (30 - 2 * k);
    if rest >= root + bit {
      rest := rest - (root + bit);
      root := (root >> 1) + bit;
      digits := 2 * digits + 1;
    } else {
      root := root >> 1;
      digits := 2 * digits;
    }
  }
}
