// PiCodeInReals (section 3): Leibniz's series in exact arithmetic, with its number of rounds.
program pi_reals(eps: real) returns (approx: real, rounds: int)
  requires eps > 0
  ensures abs(pi - approx) <= eps
  // The paper's count, which is negative for eps >= 4. There the loop runs no times.
  ensures rounds == max(0, ceil(2 / eps - 3/2))
{
  var qp: real := 1;
  var n: int := 1;
  var sign: int := -1;
  while eps / 4 < 1 / (2 * n + 1)
    invariant n >= 1 && sign == (-1)^n
    invariant qp == leibniz_sum(n)
    invariant n == 1 || n - 1 < 2 / eps - 1/2
    decreases 2 / eps - n
  {
    qp := qp + sign / (2 * n + 1);
    n := n + 1;
    sign := -sign;
  }
  assert n >= 2 / eps - 1/2;
  approx := 4 * qp;
  rounds := n - 1;
  use leibniz(n);
}
