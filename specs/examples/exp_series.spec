// Taylor's series for exp on [-1, 1] with a given number of terms, for every format that rounds down.
format D rounding floor;

program exp_series(x: D, terms: D.int) returns (y: D)
  requires D.step <= 1/4
  requires -1 <= x <= 1 && terms >= 1
  requires D.min <= -4 * terms && 4 * terms <= D.max
  ensures abs(y - exp(x)) <= 3 * abs(exp_term(x, terms)) + 4 * terms * D.step
{
  y := 1;
  var term: D := x;
  var n: D.int := 1;
  while n < terms
    invariant 1 <= n <= terms
    invariant abs(exp_term(x, n)) <= 1 && abs(exp_sum(x, n)) <= n
    invariant abs(term - exp_term(x, n)) <= 4 * D.step
    invariant abs(y - exp_sum(x, n)) <= 4 * (n - 1) * D.step
    decreases terms - n
  {
    y := y + term;
    n := n + 1;
    term := term * x / n;
  }
  use exp_taylor(x, n);
}
