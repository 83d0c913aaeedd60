#pragma once

#include "kerrflux/frontend/model/radial_motion.h"
#include "kerrflux/frontend/model/rate.h"

namespace kerrflux::model {

/// What an eccentric orbit loses. Any values of the first three keep a circular orbit circular, and
/// an equatorial one equatorial.
struct EccentricLoss {
  symbolic::ex energy;
  /// The loss of x, over 1 - x^2.
  symbolic::ex turn;
  /// The loss of the radial potential R / r^4 at the fixed radius r = p, over e^2.
  symbolic::ex damping;
  /// A further loss of x, which only a model file has.
  symbolic::ex extra_x = 0;
};

/// The three, and what each is called.
constexpr std::array<std::pair<std::string_view, symbolic::ex EccentricLoss::*>, 3> loss_parts = {
    {{"energy", &EccentricLoss::energy},
     {"turn", &EccentricLoss::turn},
     {"damping", &EccentricLoss::damping}}};

/// The losses of the constants of motion, and of the potential's terms in 1 / r^2 to 1 / r^4.
struct ConstantsLost {
  /// From the losses of the energy, of x, and of the potential at r = p.
  static ConstantsLost of(const EccentricGeodesic& orbit, const symbolic::ex& energy,
                          const symbolic::ex& x, const symbolic::ex& potential);

  symbolic::ex L, beta, Lz, Q;
  symbolic::ex c2, c3, c4;
};

/// What follows from such a loss; docs/methods/full.md derives it. Each result is linear in the
/// loss.
class EccentricBalance {
 public:
  using ex = symbolic::ex;

  EccentricBalance(const EccentricGeodesic& orbit, const RadialMotion& motion,
                   const EccentricLoss& loss);

  ex rate(Rate rate) const;
  /// edot / e
  ex e_growth() const { return e_growth_; }

 private:
  const EccentricGeodesic& orbit_;
  ex energy_, x_;
  ConstantsLost lost_;
  ex pdot_, e_growth_;
};

}  // namespace kerrflux::model
