#include "kerrflux/frontend/model/eccentric_balance.h"

namespace kerrflux::model {

using symbolic::ex;

namespace {

ConstantsLost with_L(const EccentricGeodesic& o, const ex& energy, const ex& x, const ex& L) {
  symbolic::Sheet& sheet = o.sheet;
  ConstantsLost lost = {.L = L, .beta = sheet.whole(-2 * o.a * o.a * o.E * energy)};
  lost.Lz = sheet.keep(o.x * L + o.L * x);
  const ex of_y2_beta = sheet.whole(o.y2 * lost.beta - 2 * o.x * o.beta * x);
  lost.Q = sheet.keep(of_y2_beta + 2 * o.L * sheet.keep(o.y2 * L - o.x * o.L * x));
  // Of Lz^2 + Q, written so that it knows nothing of x at a = 0.
  const ex total = sheet.keep(2 * o.L * L + of_y2_beta);
  lost.c2 = sheet.keep(-lost.beta - total);
  lost.c3 =
      sheet.keep(2 * total - 2 * lost.beta - 4 * o.a * sheet.keep(o.Lz * energy + o.E * lost.Lz));
  lost.c4 = sheet.whole(-o.a * o.a * lost.Q);
  return lost;
}

}  // namespace

ConstantsLost ConstantsLost::of(const EccentricGeodesic& o, const ex& energy, const ex& x,
                                const ex& potential) {
  symbolic::Sheet& sheet = o.sheet;
  // What the three terms lose at r = p, times p^2.
  const auto at_p = [&](const ConstantsLost& lost) {
    return sheet.keep(lost.c2 + o.u * sheet.keep(lost.c3 + o.u * lost.c4));
  };
  const ex wanted = sheet.whole(sheet.keep(potential - 2 * o.E * energy) * o.p * o.p);
  const ex L = sheet.keep(wanted - at_p(with_L(o, energy, x, 0))) / at_p(with_L(o, 0, 0, 1));
  return with_L(o, energy, x, sheet.whole(L));
}

EccentricBalance::EccentricBalance(const EccentricGeodesic& o, const RadialMotion& motion,
                                   const EccentricLoss& loss)
    : orbit_(o), energy_(loss.energy), x_(o.sheet.whole(o.y2 * loss.turn + loss.extra_x)) {
  symbolic::Sheet& sheet = o.sheet;
  const ex& u = o.u;
  const ex e2 = sheet.whole(o.e * o.e);
  lost_ = ConstantsLost::of(o, energy_, x_, e2 * loss.damping);

  // With t = 1 / r - 1 / p and s = e / p, the potential is (s^2 - t^2) p h(t). Its losses at the
  // two apsides are s^2 even + s odd, and s^2 even - s odd.
  const ex s2 = sheet.whole(e2 * u * u);
  const ex& c2 = lost_.c2;
  const ex& c3 = lost_.c3;
  const ex& c4 = lost_.c4;
  const ex even =
      sheet.keep(o.p * o.p * loss.damping + c2 + u * sheet.keep(3 * c3 + 6 * u * c4) + s2 * c4);
  const ex odd = sheet.keep(u * sheet.keep(2 * c2 + u * sheet.keep(3 * c3 + 4 * u * c4)) +
                            s2 * sheet.keep(c3 + 4 * u * c4));
  const ex h_even = sheet.keep(motion.stability + o.rise_outer / 2);
  const ex h_slope = sheet.keep(2 * u * o.D - o.B);
  const ex over_both =
      sheet.whole(u / (2 * motion.stability * sheet.keep(motion.stability + o.rise_outer)));
  const ex p_growth = sheet.whole(sheet.keep(odd * h_even - s2 * even * h_slope) * o.p * over_both);
  pdot_ = sheet.whole(o.p * p_growth);
  e_growth_ = sheet.keep(p_growth - sheet.keep(even * h_even - odd * h_slope) * over_both);
}

ex EccentricBalance::rate(Rate rate) const {
  const EccentricGeodesic& o = orbit_;
  symbolic::Sheet& sheet = o.sheet;
  switch (rate) {
    case Rate::E: break;
    case Rate::Lz: return lost_.Lz;
    case Rate::Q: return lost_.Q;
    case Rate::p: return pdot_;
    case Rate::e: return o.e * e_growth_;
    case Rate::x: return -x_;
    case Rate::Y: {
      const ex total = sheet.keep(o.L * o.L + o.y2 * o.beta);
      const ex turning =
          sheet.keep(o.L * x_ * sheet.keep(o.L * o.L + o.beta) +
                     o.y2 * o.x * sheet.keep(o.beta * lost_.L - o.L * lost_.beta / 2));
      return -turning / sheet.whole(total * sheet.keep(sqrt(total)));
    }
  }
  return energy_;
}

}  // namespace kerrflux::model
