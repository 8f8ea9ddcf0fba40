// The prelude. Its axioms are textbook analysis; its lemmas are proved from them like any others.

function fact(n: int): int decreases n = if n <= 0 then 1 else n * fact(n - 1);

// Elementary functions that are defined by others, and so need no axiom. A `requires` is a `domain` obligation.

function tan(x: real): real requires cos(x) != 0 = sin(x) / cos(x);
function asin(x: real): real requires -1 <= x <= 1 = 2 * atan(x / (1 + sqrt(1 - x * x)));
function acos(x: real): real requires -1 <= x <= 1 = pi / 2 - asin(x);
function atan2(y: real, x: real): real requires x != 0 || y != 0 =
  if abs(y) > abs(x) then (if y > 0 then pi / 2 else -pi / 2) - atan(x / y)
  else (if x > 0 then 0 else if y >= 0 then pi else -pi) + atan(y / x);
function log2(x: real): real requires x > 0 = ln(x) / ln(2);
function log10(x: real): real requires x > 0 = ln(x) / ln(10);
function exp2(x: real): real = exp(x * ln(2));
function tanh(x: real): real = 1 - 2 / (exp(2 * x) + 1);

// Taylor series at 0.

function cos_term(x: real, n: int): real decreases n =
  if n <= 0 then 1 else -cos_term(x, n - 1) * x * x / (2*n - 1) / (2*n);
function sin_term(x: real, n: int): real decreases n =
  if n <= 0 then x else -sin_term(x, n - 1) * x * x / (2*n) / (2*n + 1);
function exp_term(x: real, n: int): real decreases n = if n <= 0 then 1 else exp_term(x, n - 1) * x / n;

function cos_sum(x: real, n: int): real decreases n = if n <= 0 then 0 else cos_sum(x, n - 1) + cos_term(x, n - 1);
function sin_sum(x: real, n: int): real decreases n = if n <= 0 then 0 else sin_sum(x, n - 1) + sin_term(x, n - 1);
function exp_sum(x: real, n: int): real decreases n = if n <= 0 then 0 else exp_sum(x, n - 1) + exp_term(x, n - 1);
function leibniz_sum(n: int): real decreases n = if n <= 0 then 0 else leibniz_sum(n - 1) + (-1)^(n - 1) / (2*n - 1);

// x - x^3/3 + x^5/5 - ..., and x - x^2/2 + x^3/3 - ..., to n terms.
function atan_sum(x: real, n: int): real decreases n =
  if n <= 0 then 0 else atan_sum(x, n - 1) + (-1)^(n - 1) * x^(2*n - 1) / (2*n - 1);
function ln_sum(x: real, n: int): real decreases n = if n <= 0 then 0 else ln_sum(x, n - 1) + (-1)^(n - 1) * x^n / n;

axiom cos_taylor(x: real, n: int) requires n >= 0 ensures abs(cos(x) - cos_sum(x, n)) <= abs(cos_term(x, n));
axiom sin_taylor(x: real, n: int) requires n >= 0 ensures abs(sin(x) - sin_sum(x, n)) <= abs(sin_term(x, n));
axiom exp_taylor(x: real, n: int) requires n >= 0 && x <= 1 ensures abs(exp(x) - exp_sum(x, n)) <= 3 * abs(exp_term(x, n));
axiom leibniz(n: int) requires n >= 0 ensures abs(pi / 4 - leibniz_sum(n)) <= 1 / (2*n + 1);
axiom atan_taylor(x: real, n: int) requires n >= 0 ensures abs(atan(x) - atan_sum(x, n)) <= abs(x^(2*n + 1)) / (2*n + 1);
axiom ln_taylor(x: real, n: int) requires n >= 0 && x >= -1/2
  ensures abs(ln(1 + x) - ln_sum(x, n)) <= 2 * abs(x^(n + 1)) / (n + 1);

// The circular functions.

axiom pi_enclosure()
  ensures 3.14159265358979323846264338327950288419716939937510582097494459230781640628620899 < pi
  ensures pi < 3.14159265358979323846264338327950288419716939937510582097494459230781640628620900;
axiom pythagoras(x: real) ensures cos(x)^2 + sin(x)^2 == 1;
axiom parity(x: real) ensures cos(-x) == cos(x) && sin(-x) == -sin(x);
axiom quarter_turn(x: real)
  ensures sin(pi/2 + x) == cos(x) && sin(pi/2 - x) == cos(x)
  ensures cos(pi/2 + x) == -sin(x) && cos(pi/2 - x) == sin(x);
axiom half_turn(x: real) ensures cos(x + pi) == -cos(x) && sin(x + pi) == -sin(x);
axiom periodicity(x: real, k: int) ensures cos(x + 2*pi*k) == cos(x) && sin(x + 2*pi*k) == sin(x);
axiom cos_addition(x: real, y: real) ensures cos(x + y) == cos(x) * cos(y) - sin(x) * sin(y);
axiom sin_addition(x: real, y: real) ensures sin(x + y) == cos(x) * sin(y) + sin(x) * cos(y);
axiom sin_nonnegative(x: real) requires 0 <= x <= pi ensures sin(x) >= 0;
axiom sin_bounds(x: real) ensures -1 <= sin(x) <= 1;
axiom cos_bounds(x: real) ensures -1 <= cos(x) <= 1;
axiom sin_lipschitz(x: real, y: real) ensures abs(sin(x) - sin(y)) <= abs(x - y);
axiom cos_lipschitz(x: real, y: real) ensures abs(cos(x) - cos(y)) <= abs(x - y);

// The other elementary functions.

axiom exp_addition(x: real, y: real) ensures exp(x + y) == exp(x) * exp(y);
axiom exp_bounds(x: real) ensures exp(x) > 0 && exp(x) >= 1 + x;
axiom exp_monotone(x: real, y: real) requires x <= y ensures exp(x) <= exp(y);
axiom ln_product(x: real, y: real) requires x > 0 && y > 0 ensures ln(x * y) == ln(x) + ln(y);
axiom ln_bounds(x: real) requires x > 0 ensures 1 - 1/x <= ln(x) <= x - 1;
axiom ln_monotone(x: real, y: real) requires 0 < x <= y ensures ln(x) <= ln(y);
axiom ln_exp(x: real) ensures ln(exp(x)) == x;
axiom exp_ln(x: real) requires x > 0 ensures exp(ln(x)) == x;
axiom atan_difference(x: real, y: real) requires x * y > -1 ensures atan(x) - atan(y) == atan((x - y) / (1 + x * y));
axiom atan_bounds(x: real) ensures -pi/2 < atan(x) < pi/2;
axiom atan_lipschitz(x: real, y: real) ensures abs(atan(x) - atan(y)) <= abs(x - y);
axiom atan_tangent(x: real) ensures sin(atan(x)) == x * cos(atan(x)) && cos(atan(x)) > 0;

// Lemmas. Each may use only what stands above it.

lemma fact_positive(n: int) ensures fact(n) >= 1 && fact(n) >= n decreases n {
  if n > 0 { use fact_positive(n - 1); }
}

lemma fact_monotone(m: int, n: int) requires m <= n ensures fact(m) <= fact(n) decreases n - m {
  if m < n { use fact_monotone(m, n - 1); }
}

// The terms in closed form.

lemma cos_term_closed(x: real, n: int) requires n >= 0 ensures cos_term(x, n) == (-1)^n * x^(2*n) / fact(2*n) decreases n {
  if n > 0 { use cos_term_closed(x, n - 1); }
}

lemma sin_term_closed(x: real, n: int) requires n >= 0 ensures sin_term(x, n) == (-1)^n * x^(2*n + 1) / fact(2*n + 1)
  decreases n
{
  if n > 0 { use sin_term_closed(x, n - 1); }
}

lemma exp_term_closed(x: real, n: int) requires n >= 0 ensures exp_term(x, n) == x^n / fact(n) decreases n {
  if n > 0 { use exp_term_closed(x, n - 1); }
}

// What follows from the addition formulas.

lemma cos_subtraction(x: real, y: real) ensures cos(x - y) == cos(x) * cos(y) + sin(x) * sin(y) {
  use cos_addition(x, -y);
  use parity(y);
}

lemma sin_subtraction(x: real, y: real) ensures sin(x - y) == sin(x) * cos(y) - cos(x) * sin(y) {
  use sin_addition(x, -y);
  use parity(y);
}

lemma double_angle(x: real)
  ensures cos(2*x) == cos(x)^2 - sin(x)^2
  ensures cos(2*x) == 2 * cos(x)^2 - 1 && cos(2*x) == 1 - 2 * sin(x)^2
  ensures sin(2*x) == 2 * cos(x) * sin(x)
{
  use cos_addition(x, x);
  use sin_addition(x, x);
  use pythagoras(x);
}

lemma half_turns(x: real, k: int) ensures sin(x + pi*k) == (-1)^k * sin(x) && cos(x + pi*k) == (-1)^k * cos(x) {
  if k mod 2 == 0 {
    assert pi*k == 2*pi*(k div 2);
    use periodicity(x, k div 2);
  } else {
    assert pi*k == 2*pi*(k div 2) + pi;
    use periodicity(x + pi, k div 2);
    use half_turn(x);
  }
}

lemma sin_sign(x: real) ensures sin(x) == (-1)^floor(x / pi) * abs(sin(x)) {
  var k: int := floor(x / pi);
  use sin_nonnegative(x - pi*k);
  use half_turns(x - pi*k, k);
}

lemma half_angle(x: real)
  ensures sin(x/2) == (-1)^floor(x / (2*pi)) * sqrt((1 - cos(x)) / 2)
  ensures cos(x/2) == (-1)^floor((x + pi) / (2*pi)) * sqrt((1 + cos(x)) / 2)
{
  use double_angle(x/2);
  assert sqrt((1 - cos(x)) / 2) == abs(sin(x/2));
  assert sqrt((1 + cos(x)) / 2) == abs(cos(x/2));
  use sin_sign(x/2);
  use sin_sign(x/2 + pi/2);
  use quarter_turn(x/2);
}

// Chebyshev's polynomials of the first kind.
function chebyshev(c: real, n: int): real decreases n =
  if n <= 0 then 1 else if n == 1 then c else 2 * c * chebyshev(c, n - 1) - chebyshev(c, n - 2);

lemma cos_recurrence(x: real, n: int) ensures cos((n + 1) * x) == 2 * cos(x) * cos(n * x) - cos((n - 1) * x) {
  use cos_addition(n * x, x);
  use cos_subtraction(n * x, x);
}

lemma cos_multiple(x: real, n: int) requires n >= 0 ensures cos(n * x) == chebyshev(cos(x), n) decreases n {
  
  if n >= 2 {
    use cos_multiple(x, n - 1);
    use cos_multiple(x, n - 2);
    use cos_recurrence(x, n - 1);
  }
}

lemma atan_cosine(t: real) ensures sqrt(1 + t*t) * cos(atan(t)) == 1 && sqrt(1 + t*t) * sin(atan(t)) == t {
  use atan_tangent(t);
  use pythagoras(atan(t));
  var unit: real := sqrt(1 + t*t) * cos(atan(t));
  assert unit * unit == 1;
  assert unit >= 0;
  assert unit == 1;
}
