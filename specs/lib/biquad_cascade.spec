// One sample through a cascade of biquads in direct form I. Each section rounds once, and saturates.
format Q = q(1, 15) overflow saturate;
format C = q(2, 14);

record Coefficients { b0: C, b1: C, b2: C, a1: C, a2: C }
record Section { x1: Q, x2: Q, y1: Q, y2: Q }
record Cascade { sections: [Section; 2] }

const LOW_PASS: [Coefficients; 2] = [
  Coefficients { b0: C(0.0619), b1: C(0.1238), b2: C(0.0619), a1: C(-1.0486), a2: C(0.2961) },
  Coefficients { b0: C(0.0780), b1: C(0.1559), b2: C(0.0780), a1: C(-1.3209), a2: C(0.6327) },
];

function response(c: Coefficients, s: Section, x: real): real =
  c.b0 * x + c.b1 * s.x1 + c.b2 * s.x2 - c.a1 * s.y1 - c.a2 * s.y2;
function exact_section(c: Coefficients, s: Section, x: real): real = min(max(response(c, s, x), Q.min), Q.max);

program section(c: Coefficients, var s: Section, x: Q) returns (y: Q) {
  y := Q(c.b0 * x + c.b1 * s.x1 + c.b2 * s.x2 - c.a1 * s.y1 - c.a2 * s.y2);
  s := Section { x1: x, x2: s.x1, y1: y, y2: s.y1 };
}

program cascade(var f: Cascade, x: Q) returns (y: Q)
  ensures f.sections[0].x1 == x && f.sections[1].y1 == y
  ensures abs(y - exact_section(LOW_PASS[1], old(f.sections[1]), exact_section(LOW_PASS[0], old(f.sections[0]), x)))
    <= 0.54 * Q.step
{
  y := x;
  for k in 0..2 { y := section(LOW_PASS[k], f.sections[k], y); }
}
