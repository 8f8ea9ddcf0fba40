// A square root that brings down two bits a round keeps its remainder in 16 bits, and large inputs overflow it.
// The fix is specs/fixes/sqrt_overflow.spec.
// expect: refuted
program sqrt_pairs(a: u32) returns (root: u32)
  ensures root * root <= a < (root + 1) * (root + 1)
{
  root := 0;
  var rest: u16 := 0;
  ghost var seen: int := 0;
  for k in 0..16
    invariant root < 2^k && rest <= 2 * root && root * root + rest == seen
    invariant seen == a div 4^(16 - k)
  {
    var pair: u32 := (a >> (30 - 2*k)) & 3;
    seen := 4 * seen + pair;
    rest := (rest << 2) + u16(pair); // FAILS overflow
    var trial: u32 := 4 * root + 1;
    root := 2 * root;
    if rest >= trial {
      rest := u16(rest - trial);
      root := root + 1;
    }
  }
}
