// The loop of the fixed-point algorithms, with only its counters. It runs n - 1 times, and not n as the appendix says.
program rounds(eps: real) returns (n: int, count: int)
  requires 0 < eps < 1
  ensures fact(2 * n) * eps >= 1
  ensures count == n - 1
{
  n := 1;
  count := 0;
  var ep: real := 2 * eps;
  while ep < 1
    invariant n >= 1 && count == n - 1 && ep == fact(2 * n) * eps
    decreases 1 / eps - fact(2 * n)
  {
    n := n + 1;
    count := count + 1;
    ep := ep * (2 * n - 1) * (2 * n);
  }
}
