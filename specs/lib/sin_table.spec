// Sine in Q1.15 by table and linear interpolation, with CMSIS-DSP's arithmetic. The angle is in turns.
format Q15 = q(1, 15) rounding floor overflow saturate;

// Adding half a step rounds each entry to nearest. The entry for 1 saturates.
const SINE: [Q15; 129] = [Q15(sin(2 * pi * k / 128) + Q15.step / 2) for k in 0..129];

program sin_table(turns: Q15) returns (y: Q15)
  requires turns >= 0
  ensures abs(y - sin(2 * pi * turns)) <= 12 * Q15.step
{
  var index: i16 := i16(floor(turns * 128));
  var fraction: Q15 := Q15(turns * 128 - index);
  y := SINE[index] + (SINE[index + 1] - SINE[index]) * fraction;
}
