// A second-order low-pass filter that cannot overflow, however long it runs and whatever its input.
//
// y[n] = B x[n] + A1 y[n-1] + A2 y[n-2], with poles at 3/4 and 1/2. As |A1| + |A2| > 1, no box around the two
// past outputs is invariant. A bound on y[n] - y[n-1]/2, which is one first-order section, makes one that is.
format Q = q(2, 14) rounding floor;

const B: Q = 0.125;
const A1: Q = 1.25;
const A2: Q = -0.375;

function is_settled(last: real, before: real): bool = abs(last - before / 2) <= 0.501 && abs(last) <= 1.002 && abs(before) <= 1.002;

// The machine's state is near that of the exact filter.
function is_near(last: real, before: real): bool = abs(last - before / 2) <= 4 * Q.step && abs(last) <= 8 * Q.step;

// One sample. The ghosts are the state of the exact filter.
program biquad_step(x: Q, last: Q, before: Q, ghost exact_last: real, ghost exact_before: real) returns (y: Q, ghost exact: real)
  requires -1 <= x <= 1 && is_settled(last, before)
  requires is_near(last - exact_last, before - exact_before)
  ensures is_settled(y, last) && is_near(y - exact, last - exact_last)
  ensures exact == B * x + A1 * exact_last + A2 * exact_before
{
  y := Q(B * x + A1 * last + A2 * before);
  exact := B * x + A1 * exact_last + A2 * exact_before;
}

// The response to a square wave. The step's contract holds for every other input as well.
program biquad(level: Q, half_period: u32, samples: u32) returns (y: Q, ghost exact: real)
  requires -1 <= level <= 1 && half_period > 0
  ensures abs(y - exact) <= 8 * Q.step
{
  y := 0;
  exact := 0;
  var before: Q := 0;
  ghost var exact_before: real := 0;
  for n in 0..samples
    invariant is_settled(y, before) && is_near(y - exact, before - exact_before)
  {
    var x: Q := if (n div half_period) mod 2 == 0 then level else -level;
    var last: Q := y;
    ghost var exact_last: real := exact;
    y, exact := biquad_step(x, last, before, exact_last, exact_before);
    before := last;
    exact_before := exact_last;
  }
}
