// One step of a PID controller. The integral is clamped, so that it cannot wind up.
format Q = q(8, 8);
format Acc = q(20, 12);
const LIMIT: int = 100;

record Pid { kp: Q, ki: Q, kd: Q, integral: Acc, last: Q }

function limited(v: real): real = min(max(v, -LIMIT), LIMIT);
function next_integral(c: Pid, e: Q): real = limited(c.integral + c.ki * e);

program pid_step(var c: Pid, e: Q) returns (drive: Q)
  requires abs(c.integral) <= LIMIT
  ensures abs(c.integral) <= LIMIT && c.last == e
  ensures c.kp == old(c.kp) && c.ki == old(c.ki) && c.kd == old(c.kd)
  ensures abs(c.integral - next_integral(old(c), e)) <= Acc.step / 2
  ensures abs(drive - limited(c.kp * e + next_integral(old(c), e) + c.kd * (e - old(c.last))))
    <= Q.step / 2 + 3 * Acc.step / 2
{
  c.integral := min(max(c.integral + Acc(c.ki * e), -LIMIT), LIMIT);
  var total: Acc := Acc(c.kp * e) + c.integral + Acc(c.kd * (e - c.last));
  c.last := e;
  drive := Q(min(max(total, -LIMIT), LIMIT));
}
