// CosCodeInC (section 5) on [0, 30]: the terms grow so large that their rounding errors swamp the sum.
// On [-1, 1] it is proved, in specs/paper/cos_in_c.spec.
// expect: refuted

// Each term is computed wide and rounded once. This gives the paper's table.
program cos_in_c(x: f32, eps: f32) returns (cs: f32)
  requires 0 <= x <= 30 && eps == f32(1e-6)
  ensures -1 <= cs <= 1 // FAILS ensures
{
  cs := 1;
  var term: f32 := 1;
  var dn: f32 := 1;
  while abs(term) > eps decreases 200 - dn {
    term := f32(-term * x * x / (dn * (dn + 1)));
    cs := cs + term;
    dn := dn + 2;
  }
}

// Strict single precision rounds after each operation.
program cos_in_c_strict(x: f32, eps: f32) returns (cs: f32)
  requires 0 <= x <= 30 && eps == f32(1e-6)
  ensures -1 <= cs <= 1 // FAILS ensures
{
  cs := 1;
  var term: f32 := 1;
  var dn: f32 := 1;
  while abs(term) > eps decreases 200 - dn {
    term := -term * x * x / (dn * (dn + 1));
    cs := cs + term;
    dn := dn + 2;
  }
}
