// A FIR filter with its delay line. The sum is exact and rounded once, as with a wide accumulator.
format Q = q(1, 15);
format Acc = q(4, 30);
const N: int = 8;
const TAPS: [Q; N] = [Q(sin(pi * (k + 1) / (N + 1)) / 6) for k in 0..N];

record Fir { past: [Q; N] }

program fir(var f: Fir, x: Q) returns (y: Q)
  ensures f.past[0] == x && forall k in 1..N :: f.past[k] == old(f.past[k - 1])
  ensures abs(y - (sum k in 0..N :: TAPS[k] * f.past[k])) <= Q.step / 2
{
  for k in 1..N { f.past[N - k] := f.past[N - k - 1]; }
  f.past[0] := x;
  var total: Acc := 0;
  for k in 0..N { total := total + Acc(TAPS[k] * f.past[k]); }
  y := Q(total);
}
