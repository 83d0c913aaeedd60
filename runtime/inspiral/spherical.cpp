#include "kerrflux/runtime/inspiral/spherical.h"

#include <stdexcept>

#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/inspiral/derivatives.h"
#include "kerrflux/runtime/inspiral/rate_function.h"
#include "kerrflux/runtime/precompiled.h"

namespace kerrflux {

InspiralState evolution::state_of(const OrbitFamily& family, const Moment& moment) {
  const auto& [t, orbit, phases] = moment;
  return {{t, orbit[0], orbit[family.inclination()], phases[azimuthal_angle], phases[polar_angle]},
          phases[precession_angle]};
}

evolution::Field evolution::field_of(RightHandSide rates) {
  return [rates = std::move(rates)](const Coordinates& orbit) {
    const OrbitRates r = rates(orbit[0], orbit[1]);
    return Rates{{r.pdot, r.xdot}, {r.Omega_phi, r.Omega_theta, r.Omega_prec}, r.Ydot, r.pdot_err};
  };
}

std::vector<PathDerivative> InspiralDerivatives::at(double t) const {
  const std::size_t x = inspiral_.trajectory().course.family->inclination();
  const std::vector<double> row = row_at(t);
  std::vector<PathDerivative> all;
  for (std::size_t i = 0; i < row.size(); i += row.size() / names_.size())
    all.push_back({row[i], row[i + x], row[i + x + 1], row[i + x + 2], row[i + x + 3]});
  return all;
}

Drive::Family Drive::family(double a) const {
  if (rates_.description().orbits != Orbits::spherical)
    throw std::invalid_argument(
        "the rates of eccentric orbits are not a function of p and x alone");
  return [rates = evolution::RateFunction(*this, a)](double p, double x,
                                                     std::span<const double> values) {
    const auto [drift, Omega, Ydot, pdot_err] = rates({p, x}, values);
    return OrbitRates{drift[0], drift[1], Omega[0], Omega[1], Omega[2], Ydot, pdot_err};
  };
}

RightHandSide Drive::right_hand_side(double a) const {
  return [rates = family(a), values = values_](double p, double x) { return rates(p, x, values); };
}

RightHandSide right_hand_side(const Evaluator& evaluator, double a) {
  return Drive("", evaluator).right_hand_side(a);
}

RightHandSide right_hand_side(const Emitted& code, double a) {
  return right_hand_side(evaluator_of(code), a);
}

}  // namespace kerrflux
