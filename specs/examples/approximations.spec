// Polynomials and rational functions against the elementary functions. None needs a hint.
format Q = q(4, 28);

program sine(x: Q) returns (y: Q)
  requires -1.5 <= x <= 1.5
  ensures abs(y - sin(x)) <= 1.7e-4
{
  var s: Q := x * x;
  y := ((Q(0.00761) * s - Q(0.16605)) * s + 1) * x;
}

// The angle is in quarter turns.
program quarter_cosine(x: Q) returns (y: Q)
  requires -1 <= x <= 1
  ensures abs(y - cos(pi * x / 2)) <= 1e-3
{
  var s: Q := x * x;
  y := (Q(0.2239903) * s - Q(1.2227967)) * s + Q(0.9994032);
}

program exponential(x: Q) returns (y: Q)
  requires -1 <= x <= 1.5
  ensures abs(y - exp(x)) <= 9e-4
{
  var s: Q := x * x;
  var even: Q := s / 10 + 1;
  var odd: Q := x * (s / 120 + 0.5);
  y := (even + odd) / (even - odd);
}

program logarithm(x: Q) returns (y: Q)
  requires 1 <= x <= 2
  ensures abs(y - ln(x)) <= 1.5e-4
{
  var z: Q := (x - 1) / (x + 1);
  var s: Q := z * z;
  y := 2 * z * ((s / 5 + Q(1/3)) * s + 1);
}

program arctangent(x: Q) returns (y: Q)
  requires -1 <= x <= 1
  ensures abs(y - atan(x)) <= 0.005
{
  y := x / (1 + Q(0.28) * (x * x));
}

program square_root(x: Q) returns (y: Q)
  requires 0.25 <= x <= 1
  ensures abs(y - sqrt(x)) <= 1e-7
{
  y := Q(0.41731) + Q(0.59016) * x;
  for k in 0..3 { y := (y + x / y) / 2; }
}
