// Newton's root, run until it repeats. Just below a square it swings between two values for ever.
// The fix is specs/fixes/never_settles.spec.
// expect: refuted
program newton_root(a: u32) returns (root: u32)
  requires 1 <= a < 2^31
{
  root := a;
  var next: u32 := (a + 1) / 2;
  while next != root // FAILS termination
    invariant 1 <= next <= a
  {
    root := next;
    next := (root + a / root) / 2;
  }
}
