#include "kerrflux/frontend/model/polar_motion.h"

namespace kerrflux::model {

using symbolic::ex;

// As elliptic integrals the precession would cancel at large p, and have a removable pole at x = 0.
std::array<ex, 3> polar_averages(symbolic::Sheet& sheet, const PolarMotion& orbit, int points) {
  const ex& a = orbit.a;
  const ex& x = orbit.x;
  const ex& L = orbit.L;
  const ex u2 = orbit.u * orbit.u;
  ex t = 0;
  ex turn = 0;
  ex lambda = 0;
  const ex root = sqrt(ex(points / 2));
  for (const ex& inner : points == 4 ? GiNaC::lst{root, -root} : GiNaC::lst{root, 0, -root}) {
    for (const int outer : {1, -1}) {
      const ex cos_2chi = outer * sqrt(2 + inner) / 2;
      const ex sin2_theta = sheet.keep(1 - orbit.y2 * sheet.keep((1 + cos_2chi) / 2));
      const ex chi_rate = sheet.keep(sqrt(1 + sheet.whole(orbit.beta / (L * L)) * sin2_theta));
      const ex sum = sheet.keep(1 + chi_rate);
      // One division gives both 1 / chi_rate and 1 / (chi_rate sum).
      const ex weight = 1 / sheet.whole(chi_rate * sum);
      t += (orbit.t_radial - a * a * u2 * orbit.E * sin2_theta) * sum * weight;
      turn += (a * orbit.drag * sum - x * orbit.beta / L) * weight;
      lambda += sum * weight;
    }
  }
  // u^2 alone would underflow before the frequencies do.
  const ex scale = sheet.whole(orbit.u / sheet.keep(t));
  return {points * sheet.whole(L * orbit.u) * scale,
          sheet.whole(sheet.keep(turn) * orbit.u) * scale, sheet.keep(lambda) * orbit.v * scale};
}

}  // namespace kerrflux::model
