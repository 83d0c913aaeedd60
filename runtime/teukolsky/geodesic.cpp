#include "kerrflux/runtime/teukolsky/geodesic.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <tuple>
#include <utility>

#include "kerrflux/generated/formulas/balance.inc"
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
  std::tie(E, L, beta, U, slope, drag_) =
      std::tie(exact.E, exact.L, exact.beta, exact.U, exact.slope, exact.drag);

  const double log_ratio = -std::log1p(2 * kappa / height);
  tortoise_ = p + 2 * std::log(height / 2 + kappa) + r_plus / kappa * log_ratio;
  twist_ = a / (2 * kappa) * log_ratio;
  expand_motion();
}

void Geodesic::expand_motion() {
  // The rates are nearly flat in chi, so a short cosine transform has them to rounding.
  for (int point = 0; point < harmonics; ++point) {
    const double cosine = std::cos(std::numbers::pi * (point + 0.5) / harmonics);
    const double sin2_theta = 1 - y2 * (1 + cosine) / 2;
    const double chi_rate = std::sqrt(L * L + beta * sin2_theta);
    const double t_rate = ((p * p + a * a) * U + a * (x * L - a * E * sin2_theta)) / chi_rate;
    const double phi_rate = (a * drag_ - x * beta / (chi_rate + L)) / chi_rate;
    double wave = 1;
    double previous = cosine;
    for (int k = 0; k < harmonics; ++k) {
      const double share = wave / (harmonics * std::max(k, 1));
      time_[k] += t_rate * share;
      azimuth_[k] += phi_rate * share;
      previous = std::exchange(wave, 2 * cosine * wave - previous);
    }
  }
  Omega_theta = 1 / time_[0];
  Omega_prec = azimuth_[0] / time_[0];
}

Place Geodesic::at(double chi) const {
  const double sine = std::sin(chi);
  const double cosine = std::cos(chi);
  double t = 0;
  double phi = 0;
  double wave = 2 * sine * cosine;
  double previous = 0;
  for (int k = 1; k < harmonics; ++k) {
    t += time_[k] * wave;
    phi += azimuth_[k] * wave;
    previous = std::exchange(wave, (2 - 4 * sine * sine) * wave - previous);
  }
  const double sin2_theta = sine * sine + x * x * cosine * cosine;
  const double sin_theta = std::sqrt(sin2_theta);
  const double chi_rate = std::sqrt(L * L + beta * sin2_theta);
  return {.z = y * cosine,
          .sin_theta = sin_theta,
          .polar_phase = chi + Omega_theta * t,
          .azimuthal_phase = Omega_prec * t - phi - std::atan2(sine, x * cosine),
          .U = {y * sine * chi_rate / sin_theta, a * E * sin_theta - x * L / sin_theta},
          .weight = Omega_theta / chi_rate};
}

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
