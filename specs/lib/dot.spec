// A dot product of any length. Each product is rounded, so the error grows with the length.
format Q = q(1, 15);
format Acc = q(17, 15);

program dot(a: [Q], b: [Q]) returns (total: Acc)
  requires len(a) == len(b) && len(a) < 2^16
  ensures abs(total - (sum k in 0..len(a) :: a[k] * b[k])) <= len(a) * Acc.step / 2
{
  total := 0;
  for i in 0..len(a)
    invariant abs(total) <= i
    invariant abs(total - (sum k in 0..i :: a[k] * b[k])) <= i * Acc.step / 2
  {
    total := total + Acc(a[i] * b[i]);
  }
}
