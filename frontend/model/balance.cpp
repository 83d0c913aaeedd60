#include "kerrflux/frontend/model/balance.h"

namespace kerrflux::model {

Loss weights(Rate rate, const Geodesic& o) {
  Sheet& sheet = o.sheet;
  switch (rate) {
    case Rate::E: break;
    case Rate::e: return {0, 0};
    case Rate::Lz: return {o.x * o.slope, 1};
    case Rate::Q:
      return {2 * o.y2 * (o.L * o.slope - o.a * o.a * o.E),
              -2 * sheet.keep(o.x * o.L + o.a * o.drag)};
    case Rate::p: {
      const ex front = 2 * o.norm / o.stability;
      const ex lag = sheet.keep(o.Sigma - o.pull);
      return {-front * o.p * o.Sigma * sheet.keep(o.p * o.Delta + lag * o.T / o.s),
              front * lag * o.a * o.u};
    }
    case Rate::x: return {0, -o.U * o.p * o.v * o.s / sheet.keep(o.L * o.L + o.beta * o.x * o.x)};
    case Rate::Y: {
      const ex total = sheet.keep(o.L * o.L + o.y2 * o.beta);
      const ex front = -1 / sheet.whole(total * sheet.keep(sqrt(total)));
      return {front * o.y2 * o.x * (o.beta * o.slope + o.a * o.a * o.E * o.L),
              front * (total + o.a * o.x * o.L * o.drag)};
    }
  }
  return {1, 0};
}

ex rate_of(Rate rate, const Geodesic& orbit, const Loss& loss) {
  const Loss weight = weights(rate, orbit);
  return orbit.sheet.keep(weight.energy * loss.energy + weight.torque * loss.torque);
}

Loss loss_for(const Geodesic& orbit, const ex& pdot, const ex& xdot) {
  const Loss in_p = weights(Rate::p, orbit);
  const ex torque = orbit.sheet.whole(xdot / weights(Rate::x, orbit).torque);
  return {pdot / in_p.energy - in_p.torque / in_p.energy * torque, torque};
}

}  // namespace kerrflux::model
