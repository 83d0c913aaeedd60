#include "kerrflux/runtime/teukolsky/geodesic.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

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
  const double kappa2 = (1 - a) * (1 + a);
  const double u = 1 / p;
  const double v = std::sqrt(u);
  const double ax = a * x;
  y2 = (1 - x) * (1 + x);
  y = std::sqrt(y2);
  kappa = std::sqrt(kappa2);
  r_plus = 1 + kappa;
  height = p - 1 - kappa;

  const double tilt = a * a * y2 * u;
  Sigma_ = 1 + tilt * u;
  Delta_ = height * u * (height + 2 * kappa) * u;
  s_ = std::sqrt(1 - tilt * u);
  // Near a = p = 1 both parts of s - a x v tend to 1.
  T_ = ax > 0 ? ((p - 1) * (1 + tilt) + kappa2) * u / (s_ + ax * v) : s_ - ax * v;
  const double margin = Delta_ - u * T_ * T_;
  if (!(height > 0 && margin > 0)) refuse("there is no orbit at or inside the light ring");
  pull_ = 2 - ax * s_ * v;
  norm_ = 1 / std::sqrt(Sigma_ * margin);
  U = Sigma_ * norm_;
  E = norm_ * (Delta_ + ax * u * v * T_);
  L = norm_ * (ax * Delta_ + (p + a * a * u) * v * T_);
  drag_ = norm_ * u * pull_;
  binding_ = p > 4 ? (Sigma_ * Sigma_ - u * pull_ * pull_) * norm_ * norm_ : p * (1 - E) * (1 + E);
  beta = a * a * u * binding_;
  slope = p * p * v * Sigma_ / s_ + ax;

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

  const double Q_by_energy = 2 * y2 * (L * slope - a * a * E);
  const double Q_by_torque = -2 * (x * L + a * drag_);
  set(&Rates::Qdot_inf, Q_by_energy, Q_by_torque, solution.Edot_inf, infinity);
  set(&Rates::Qdot_hor, Q_by_energy, Q_by_torque, solution.Edot_hor, horizon);

  const double u = 1 / p;
  const double Edot = solution.Edot_inf + solution.Edot_hor;
  const Side both = {infinity.torque + horizon.torque, infinity.error + horizon.error};
  const double front = 2 * norm_ / (3 * binding_ - 2 + a * a * y2 * (beta + L * L) * u * u * u);
  const double lag = Sigma_ - pull_;
  set(&Rates::pdot, -front * p * Sigma_ * (p * Delta_ + lag * T_ / s_), front * lag * a * u, Edot,
      both);
  set(&Rates::xdot, 0, -U * std::sqrt(p) * s_ / (L * L + beta * x * x), Edot, both);
  const double total = L * L + y2 * beta;
  const double Y_front = -1 / (total * std::sqrt(total));
  set(&Rates::Ydot, Y_front * y2 * x * (beta * slope + a * a * E * L),
      Y_front * (total + a * x * L * drag_), Edot, both);

  solution.errors.Edot_inf = infinity.error;
  solution.errors.Edot_hor = horizon.error;
  solution.errors.Lzdot_inf = infinity.error / Omega_theta;
  solution.errors.Lzdot_hor = horizon.error / Omega_theta;
  solution.torque = both.torque;
  solution.Omega_theta = Omega_theta;
  solution.Omega_prec = Omega_prec;
}

}  // namespace kerrflux::teukolsky
