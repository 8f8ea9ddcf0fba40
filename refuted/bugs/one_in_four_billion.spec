// A scrambled word is used as a divisor. Just one input in 2^32 makes it zero, so no sampling would find it.
// The fix is specs/fixes/one_in_four_billion.spec.
// expect: refuted
format Word = u32 overflow wrap;

program dither(seed: Word) returns (share: Word)
{
  var mixed: Word := (seed xor (seed >> 15)) * 0x2C1B3C6D + 0x297A2D39;
  share := 0xFFFFFFFF / mixed; // FAILS division
}
