// exp and ln in the 18-decimal format of smart contracts, with PRBMath's rounding.
format Dec = fixed(1e-18, -1e20, 1e20) rounding zero;

// Horner's rule on 21 terms of the series. Dividing by k damps each earlier error.
program exp_dec(x: Dec) returns (y: Dec)
  requires -1 <= x <= 1
  ensures abs(y - exp(x)) <= 3 * Dec.step
{
  y := 1;
  for k in 0..20 { y := 1 + Dec(y * x / (20 - k)); }
}

// Horner's rule on 17 terms of the series for ln(1 + u).
program ln_dec(x: Dec) returns (y: Dec)
  requires 0.9 <= x <= 1.1
  ensures abs(y - ln(x)) <= 1.5 * Dec.step
{
  var u: Dec := x - 1;
  var sum: Dec := 0;
  for k in 0..17 { sum := Dec(1 / (17 - k) - u * sum); }
  y := sum * u;
}
