#include "kerrflux/frontend/dynamics/geodesic.h"

namespace kerrflux::dynamics {

/// The midpoint rule in 2 chi, as in codegen/prelude/orbit.c. Stable orbits need only four points,
/// at cos(2 chi) = +-sqrt(2 +- sqrt 2) / 2.
Frequencies frequencies(const Geodesic<Compiled>& orbit) {
  const Compiled& algebra = orbit.algebra;
  const Polynomial& a = orbit.a;
  const Polynomial u2 = orbit.u * orbit.u;
  const Polynomial t_radial =
      algebra.keep(orbit.U + a * u2 * algebra.keep(a * orbit.U + orbit.x * orbit.L));
  const Polynomial over_L = algebra.inverse(orbit.L);
  Polynomial t;
  Polynomial phi;
  for (const int inner : {1, -1}) {
    for (const int outer : {1, -1}) {
      const Polynomial cos_2chi = algebra.sqrt(2 + algebra.sqrt(2) * inner) * Rational(outer, 2);
      const Polynomial sin2_theta =
          algebra.keep(1 - orbit.y2 * algebra.keep((1 + cos_2chi) * Rational(1, 2)));
      const Polynomial chi_rate = algebra.sqrt(1 + orbit.beta * over_L * over_L * sin2_theta);
      const Polynomial sum = algebra.keep(1 + chi_rate);
      // One division gives both 1 / chi_rate and 1 / (chi_rate sum).
      const Polynomial weight = algebra.whole(chi_rate * sum).pow(-1);
      t = t + algebra.keep(t_radial - a * a * u2 * orbit.E * sin2_theta) * sum * weight;
      phi = phi + algebra.keep(a * orbit.drag * sum - orbit.x * orbit.beta * over_L) * weight;
    }
  }
  const Polynomial scale = u2 * algebra.inverse(t);
  return {4 * orbit.L * scale, algebra.keep(phi) * scale};
}

}  // namespace kerrflux::dynamics
