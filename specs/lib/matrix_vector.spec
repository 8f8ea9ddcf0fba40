// A matrix of any number of rows times a vector, with each product rounded.
format Q = q(1, 15);
format Out = q(4, 12);
const COLUMNS: int = 4;

function row_times(row: [Q; COLUMNS], v: [Q; COLUMNS]): real = sum k in 0..COLUMNS :: row[k] * v[k];

program matrix_vector(m: [[Q; COLUMNS]], v: [Q; COLUMNS], var out: [Out])
  requires len(out) == len(m)
  ensures forall r in 0..len(m) :: abs(out[r] - row_times(m[r], v)) <= COLUMNS * Out.step / 2
{
  for i in 0..len(m)
    invariant forall r in 0..i :: abs(out[r] - row_times(m[r], v)) <= COLUMNS * Out.step / 2
  {
    var total: Out := 0;
    for k in 0..COLUMNS { total := total + Out(m[i][k] * v[k]); }
    out[i] := total;
  }
}
