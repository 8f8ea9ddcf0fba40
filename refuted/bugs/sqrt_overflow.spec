// A square root that brings down two bits a round keeps its remainder in 16 bits, and large inputs overflow it.
// The fix is specs/fixes/sqrt_overflow.spec.
// expect: refuted
program sqrt_pairs(a: u32) returns (root: u32)
  ensures root * root <= a < (root + 1) * (root + 1)
{
  root := 0;
  var rest: u16 := 0;
  for k in 0..16
    invariant root < 2^k && rest <= 2 * root && root * root + rest == a div 4^(16 - k)
  {
    rest := (rest << 2) + u16((a >> (30 - 2*k)) & 3); // FAILS overflow
    var trial: u32 := 4 * root + 1;
    root := 2 * root;
    if rest >= trial {
      rest := u16(rest - trial);
      root := root + 1;
    }
  }
}
