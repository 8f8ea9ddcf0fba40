// A moving average on a ring buffer. The running total is exact, so it never drifts.
format Q = q(1, 15);
format Total = q(7, 15);
const N: int = 48;

record Window { samples: [Q; N], next: u8, total: Total }

function is_consistent(w: Window): bool = w.next < N && w.total == (sum k in 0..N :: w.samples[k]);

program moving_average(var w: Window, x: Q) returns (mean: Q)
  requires is_consistent(w)
  ensures is_consistent(w) && w.samples[old(w.next)] == x
  ensures abs(mean - (sum k in 0..N :: w.samples[k]) / N) <= Q.step / 2
{
  w.total := Total(w.total - w.samples[w.next] + x);
  w.samples[w.next] := x;
  w.next := if w.next == N - 1 then 0 else w.next + 1;
  mean := Q(w.total / N);
}
