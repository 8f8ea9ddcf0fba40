// Newton's root, run only while it descends. The bug is refuted/bugs/never_settles.spec.

// One step never goes below the floor of the root, and from above the root it descends.
lemma newton_step(a: int, x: int, quotient: int, next: int)
  requires x >= 1 && quotient >= 0 && quotient * x <= a < (quotient + 1) * x
  requires 2 * next <= x + quotient <= 2 * next + 1
  ensures a < (next + 1) * (next + 1)
  ensures next >= x ==> x * x <= a
{
  assert (x - quotient - 1)^2 >= 0;
  assert (x + quotient + 1)^2 <= (2 * next + 2)^2;
}

program newton_root(a: u32) returns (root: u32)
  requires 1 <= a < 2^31
  ensures root * root <= a < (root + 1) * (root + 1)
{
  root := a;
  var next: u32 := (a + 1) / 2;
  use newton_step(a, a, 1, next);
  while next < root
    invariant a < (root + 1) * (root + 1) && a < (next + 1) * (next + 1)
    invariant root <= a && (next >= root ==> root * root <= a)
    decreases root
  {
    root := next;
    var quotient: u32 := a / root;
    next := (root + quotient) / 2;
    use newton_step(a, root, quotient, next);
  }
}
