// Sine and cosine together by CORDIC: only shifts and additions.
format Q = q(2, 30) rounding floor;

const ROUNDS: int = 16;
const ANGLES: [Q; ROUNDS] = [Q(atan(2^-k)) for k in 0..ROUNDS];
// One over the stretch of all the rounds.
const START: Q = Q(0.6072529351);

// The square of the stretch of the first k rounds.
function stretch(k: int): real
  decreases k
  = if k <= 0 then 1 else (1 + 4^(1 - k)) * stretch(k - 1);

// How much of the angle the rounds from k on can take up.
function reach(k: int): real
  requires k >= 0
  decreases ROUNDS - k
  = if k >= ROUNDS then 2^(1 - ROUNDS) else ANGLES[k] + reach(k + 1);

// A shear by t each way is a rotation by atan(t), and a stretch.
lemma rotation(r: real, angle: real, t: real)
  ensures r * cos(angle) - t * r * sin(angle) == r * sqrt(1 + t * t) * cos(angle + atan(t))
  ensures r * sin(angle) + t * r * cos(angle) == r * sqrt(1 + t * t) * sin(angle + atan(t))
  ensures r * cos(angle) + t * r * sin(angle) == r * sqrt(1 + t * t) * cos(angle - atan(t))
  ensures r * sin(angle) - t * r * cos(angle) == r * sqrt(1 + t * t) * sin(angle - atan(t))
{
  use atan_cosine(t);
  use cos_addition(angle, atan(t));
  use sin_addition(angle, atan(t));
  use cos_subtraction(angle, atan(t));
  use sin_subtraction(angle, atan(t));
}

program cordic(theta: Q) returns (c: Q, s: Q)
  requires -1.6 <= theta <= 1.6
  // Nearly all of it is the angle that is left after the last round: 2^-15, or 32,768 steps.
  ensures abs(c - cos(theta)) <= 33000 * Q.step
  ensures abs(s - sin(theta)) <= 33000 * Q.step
{
  c := START;
  s := 0;
  var rest: Q := theta;
  // With no rounding, (c, s) would be the vector of length r at this angle.
  ghost var angle: real := 0;
  ghost var r: real := START;
  for k in 0..ROUNDS
    invariant abs(rest) <= reach(k) + k * Q.step
    invariant abs(theta - angle - rest) <= k * Q.step
    // Equal, in fact, but a run could never confirm that of irrational numbers.
    invariant r > 0 && abs(r * r - START * START * stretch(k)) <= 2^k * 1e-20
    invariant abs(c - r * cos(angle)) <= 4 * k * Q.step && abs(s - r * sin(angle)) <= 4 * k * Q.step
  {
    ghost var t: real := 2^-k;
    use rotation(r, angle, t);
    r := r * sqrt(1 + t * t);
    var across: Q := s >> k;
    var up: Q := c >> k;
    if rest >= 0 {
      c := c - across;
      s := s + up;
      rest := rest - ANGLES[k];
      angle := angle + atan(t);
    } else {
      c := c + across;
      s := s - up;
      rest := rest + ANGLES[k];
      angle := angle - atan(t);
    }
  }
  use cos_lipschitz(angle, theta);
  use sin_lipschitz(angle, theta);
}
