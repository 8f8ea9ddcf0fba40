// Integer loops with polynomial invariants.

program sum_of_squares(count: u32) returns (total: u32)
  requires count <= 1000
  ensures 6 * total == count * (count + 1) * (2 * count + 1)
{
  total := 0;
  var k: u32 := 0;
  while k < count
    invariant k <= count && 6 * total == k * (k + 1) * (2 * k + 1)
    decreases count - k
  {
    k := k + 1;
    total := total + k * k;
  }
}

// Cubes by finite differences.
program cube(a: int) returns (c: int)
  requires a >= 0
  ensures c == a^3
{
  c := 0;
  var first: int := 1;
  var second: int := 6;
  for k in 0..a
    invariant c == k^3 && first == 3 * k * k + 3 * k + 1 && second == 6 * k + 6
  {
    c := c + first;
    first := first + second;
    second := second + 6;
  }
}

// Multiplication by doubling and halving.
program multiply(a: int, b: int) returns (product: int)
  requires b >= 0
  ensures product == a * b
{
  product := 0;
  var left: int := a;
  var right: int := b;
  while right > 0
    invariant right >= 0 && product + left * right == a * b
    decreases right
  {
    if right mod 2 == 1 { product := product + left; }
    left := 2 * left;
    right := right div 2;
  }
}

program bisection_root(a: u32) returns (low: u32)
  ensures low * low <= a < (low + 1) * (low + 1)
{
  low := 0;
  var high: u32 := 65536;
  while low + 1 < high
    invariant low < high <= 65536 && low * low <= a < high * high
    decreases high - low
  {
    var middle: u32 := (low + high) / 2;
    if middle * middle <= a {
      low := middle;
    } else {
      high := middle;
    }
  }
}

function triangle(n: int): int
  decreases n
  = if n <= 0 then 0 else n + triangle(n - 1);

lemma triangle_closed(n: int)
  requires n >= 0
  ensures 2 * triangle(n) == n * (n + 1)
  decreases n
{
  if n > 0 { use triangle_closed(n - 1); }
}

// Loops inside a loop, and one after the other.
program triangle_and_back(n: int) returns (total: int, rest: int)
  requires n >= 0
  ensures 2 * total == n * (n + 1) && rest == 0
{
  total := 0;
  for row in 0..n
    invariant total == triangle(row)
  {
    for cell in 0..row + 1
      invariant total == triangle(row) + cell
    {
      total := total + 1;
    }
  }
  use triangle_closed(n);
  rest := total;
  while rest > 0
    invariant rest >= 0
    decreases rest
  {
    rest := rest - 1;
  }
}
