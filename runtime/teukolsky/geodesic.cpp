#include "kerrflux/runtime/teukolsky/geodesic.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <tuple>

#include "kerrflux/generated/formulas/balance.inc"
#include "kerrflux/runtime/teukolsky/polar_motion.h"
#include "kerrflux/runtime/teukolsky/radial_phase.h"
#include "kerrflux/support/text.h"

namespace kerrflux::teukolsky {

void Geodesic::refuse(const std::string& cause) const {
  throw Unsolvable(message("a = {}, p = {}, x = {}: {}", a, p, x, cause));
}

Geodesic::Geodesic(const Orbit& orbit) : Orbit(orbit) {
  if (!(std::abs(a) <= max_spin))
    refuse("the Teukolsky solver needs |a| <= " + number_text(max_spin));
  if (!(std::abs(x) <= 1)) refuse("x is the cosine of the inclination, and must be in [-1, 1]");
  if (!(p > 0 && p <= max_radius))
    refuse("the Teukolsky solver needs 0 < p <= " + number_text(max_radius));
  y2 = (1 - x) * (1 + x);
  y = std::sqrt(y2);
  kappa = std::sqrt((1 - a) * (1 + a));
  r_plus = 1 + kappa;
  height = p - 1 - kappa;

  const kfrt_balance exact = kfrt_balance_at(a, p, x, p - 1);
  if (!(height > 0 && std::abs(exact.E) < 1e7))
    refuse("there is no orbit at or inside the light ring");
  std::tie(E, L, beta, U, slope) = std::tie(exact.E, exact.L, exact.beta, exact.U, exact.slope);

  const RadialPhase phase(a, kappa, p, height);
  tortoise_ = phase.tortoise;
  twist_ = phase.twist;
  polar_ = std::make_shared<PolarMotion>(
      PolarMotion::Constants{a, x, E, L, beta, (p * p + a * a) * U, a * exact.drag});
  Omega_theta = polar_->Omega_theta;
  Omega_prec = polar_->Omega_prec;
}

Place Geodesic::at(double chi) const { return polar_->at(chi); }

double Geodesic::wobble(int m, int n) const { return polar_->wobble(m, n); }

void Geodesic::add_rates(Solution& solution, Side infinity, Side horizon) const {
  // Symmetry keeps these orbits in their planes; what the sum has left is its error.
  const bool is_planar = a == 0 || y2 == 0;
  if (is_planar) infinity.torque = horizon.torque = 0;
  const double torque_doubt = is_planar ? 0 : std::max(y2, least_tilt) / Omega_theta;
  const auto set = [&](double Rates::*rate, double by_energy, double by_torque, double Edot,
                       Side side) {
    // Adding zero takes the sign from a zero.
    solution.*rate = by_energy * Edot + by_torque * side.torque + 0.0;
    solution.errors.*rate = (std::abs(by_energy) + std::abs(by_torque) * torque_doubt) * side.error;
  };

  const kfrt_balance weights = kfrt_balance_at(a, p, x, p - 1);
  set(&Rates::Qdot_inf, weights.Q_by_energy, weights.Q_by_torque, solution.Edot_inf, infinity);
  set(&Rates::Qdot_hor, weights.Q_by_energy, weights.Q_by_torque, solution.Edot_hor, horizon);

  const double Edot = solution.Edot_inf + solution.Edot_hor;
  const Side both = {infinity.torque + horizon.torque, infinity.error + horizon.error};
  set(&Rates::pdot, weights.p_by_energy, weights.p_by_torque, Edot, both);
  set(&Rates::xdot, weights.x_by_energy, weights.x_by_torque, Edot, both);
  set(&Rates::Ydot, weights.Y_by_energy, weights.Y_by_torque, Edot, both);

  solution.errors.Edot_inf = infinity.error;
  solution.errors.Edot_hor = horizon.error;
  solution.errors.Lzdot_inf = infinity.error / Omega_theta;
  solution.errors.Lzdot_hor = horizon.error / Omega_theta;
  solution.torque = both.torque;
  solution.Omega_theta = Omega_theta;
  solution.Omega_prec = Omega_prec;
}

}  // namespace kerrflux::teukolsky
