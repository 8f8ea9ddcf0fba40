// The appendix says that the final n is the number of rounds of the loop. The correction is specs/paper/rounds.spec.
// expect: refuted
program rounds(eps: real) returns (n: int, count: int)
  requires 0 < eps < 1
  ensures fact(2*n) * eps >= 1
  ensures count == n // FAILS ensures
{
  n := 1;
  count := 0;
  var ep: real := 2 * eps;
  while ep < 1
    invariant n >= 1 && count == n - 1 && ep == fact(2*n) * eps
    decreases 1 / eps - fact(2*n)
  {
    n := n + 1;
    count := count + 1;
    ep := ep * (2*n - 1) * (2*n);
  }
}
