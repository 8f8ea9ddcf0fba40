// A 16-point FFT by decimation in time. Each stage halves, so nothing overflows and the result is the DFT over 16.
format Q = q(1, 15);
format W = q(2, 14);

const COS: [W; 8] = [W(cos(pi * k / 8)) for k in 0..8];
const SIN: [W; 8] = [W(sin(pi * k / 8)) for k in 0..8];
const REVERSED: [u8; 16] = [0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15];

program fft16(x: [Q; 16], y: [Q; 16]) returns (re: [Q; 16], im: [Q; 16])
  requires forall n in 0..16 :: abs(x[n]) <= 1/2 && abs(y[n]) <= 1/2
  ensures forall k in 0..16 ::
    abs(re[k] - (sum n in 0..16 :: x[n] * cos(pi * n * k / 8) + y[n] * sin(pi * n * k / 8)) / 16) <= 3 * Q.step
  ensures forall k in 0..16 ::
    abs(im[k] - (sum n in 0..16 :: y[n] * cos(pi * n * k / 8) - x[n] * sin(pi * n * k / 8)) / 16) <= 3 * Q.step
{
  re := [x[REVERSED[n]] for n in 0..16];
  im := [y[REVERSED[n]] for n in 0..16];
  for stage in 0..4 {
    for group in 0..8 >> stage {
      for j in 0..1 << stage {
        var top: u8 := (2 * group << stage) + j;
        var low: u8 := top + (1 << stage);
        var c: W := COS[j << 3 - stage];
        var s: W := SIN[j << 3 - stage];
        var a: [Q; 4] := [re[top], im[top], re[low], im[low]];
        re[top] := Q((a[0] + c * a[2] + s * a[3]) / 2);
        im[top] := Q((a[1] + c * a[3] - s * a[2]) / 2);
        re[low] := Q((a[0] - c * a[2] - s * a[3]) / 2);
        im[low] := Q((a[1] - c * a[3] + s * a[2]) / 2);
      }
    }
  }
}
