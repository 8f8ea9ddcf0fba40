// exp and ln in the 18-decimal format of smart contracts, with PRBMath's rounding.
format Dec = fixed(1e-18, -1e20, 1e20) rounding zero;

// Horner's rule on 21 terms of the series. Dividing by k damps each earlier error.
program exp_dec(x: Dec) returns (y: Dec)
  requires -1 <= x <= 1
  ensures abs(y - exp(x)) <= 3 * Dec.step
{
  y := 1;
  for k in 0..20 {
    y := 1 + Dec(y * x / (20 - k));
  }
}

// ln x is 2 atanh z, where z = (x - 1)/(x + 1) is at most 1/5.
// The interval is one octave, so any x can be scaled into it.
program ln_dec(x: Dec) returns (y: Dec)
  requires 0.75 <= x <= 1.5
  ensures abs(y - ln(x)) <= 4 * Dec.step
{
  var z: Dec := (x - 1) / (x + 1);
  var square: Dec := z * z;
  var sum: Dec := 0;
  for k in 0..13 {
    sum := Dec(sum * square + 2 / (25 - 2*k));
  }
  y := sum * z;
}
