#pragma once

#include <cmath>

#include "kerrflux/runtime/teukolsky/eccentric/motion.h"

namespace kerrflux::teukolsky::eccentric {

/// How an orbit's elements change, over the mass ratio. The first two have a pole at the
/// separatrix.
struct Drift {
  double pdot;
  /// edot / e
  double e_growth;
  /// xdot / (1 - x^2)
  double x_growth;
};

/// What follows from a loss of actions. The factors e^2 and 1 - x^2 are cancelled by hand, as
/// docs/methods/teukolsky.md shows. Each result is linear in the actions.
class Balance {
 public:
  explicit Balance(const Motion& orbit);

  Drift drift(const ActionFluxes& lost) const;
  /// The fluxes of E and of Q.
  double Edot(const ActionFluxes& lost) const { return losses(lost).E; }
  double Qdot(const ActionFluxes& lost) const;
  /// The rate of Y = Lz / sqrt(Lz^2 + Q).
  double Ydot(const ActionFluxes& lost) const;

 private:
  /// The losses of the constants of motion.
  struct Losses {
    double E, Lz, Q;
    /// Of Lz / x; of a^2 (1 - E^2); and of x, over 1 - x^2.
    double L, beta, tilt;
  };
  Losses losses(const ActionFluxes& lost) const;

  const Motion& orbit_;
  /// J = L + y^2 G. These are the derivatives of G by beta and by L, and that of y^2 G by y^2.
  double G_by_beta_ = 0, G_by_L_ = 0, G_by_tilt_ = 0;
  /// The means that give the change of J_r: by the width of the orbit, by its centre, and by each
  /// coefficient of the square of psi's rate.
  double by_width_ = 0, by_centre_ = 0, by_rate_[3] = {};
};

/// What a mode of this harmonic carries off, over Edot / omega.
inline ActionFluxes actions_of(const Motion& orbit, int m, int n, int r) {
  return {.radial = orbit.e > 0 ? r / (orbit.e * orbit.e) : 0,
          .polar = static_cast<double>(n),
          .torque = orbit.y2 > 0 ? std::fma(-orbit.x, n, m) / orbit.y2 : 0};
}

/// The drift of an orbit that loses these actions. Throws Unsolvable as solve does.
Drift drift(const Orbit& orbit, const ActionFluxes& lost);

}  // namespace kerrflux::teukolsky::eccentric
