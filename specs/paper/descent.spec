// Why the series in the reals end: once both divisors are past 2|x|, each term is at most a quarter of the last.
lemma descent(term: real, x: real, a: int, b: int, eps: real)
  requires 0 < eps < abs(term) && a > 0 && b > 0
  ensures a >= 2 * abs(x) && b >= 2 * abs(x) ==> 2 * abs(term * x * x / (a * b)) / eps <= 2 * abs(term) / eps - 1
{
  if a >= 2 * abs(x) && b >= 2 * abs(x) {
    assert abs(x) / a <= 1/2 && abs(x) / b <= 1/2;
    assert abs(term * x * x / (a * b)) <= abs(term) / 4;
    assert abs(term) / eps >= 1;
  }
}
