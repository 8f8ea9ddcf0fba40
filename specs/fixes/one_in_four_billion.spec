// With its lowest bit set, the divisor is never zero. The bug is refuted/bugs/one_in_four_billion.spec.
format Word = u32 overflow wrap;

program dither(seed: Word) returns (share: Word) {
  var mixed: Word := (seed xor (seed >> 15)) * 0x2C1B3C6D + 0x297A2D39;
  share := 0xFFFFFFFF / (mixed | 1);
}
