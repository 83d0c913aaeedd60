#include "kerrflux/runtime/teukolsky/polar_motion.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace kerrflux::teukolsky {

PolarMotion::PolarMotion(const Constants& constants) : orbit_(constants) {
  const auto [a, x, E, L, beta, radial_time, radial_drag] = constants;
  const double y2 = (1 - x) * (1 + x);
  y_ = std::sqrt(y2);
  Series mino = {};
  // The rates are nearly flat in chi, so a short cosine transform has them to rounding.
  for (int point = 0; point < harmonics; ++point) {
    const double cosine = std::cos(std::numbers::pi * (point + 0.5) / harmonics);
    const double z2 = y2 * (1 + cosine) / 2;
    const double sin2_theta = 1 - z2;
    const double chi_rate = std::sqrt(L * L + beta * sin2_theta);
    const double t_rate = (radial_time + a * (x * L - a * E * sin2_theta)) / chi_rate;
    const double phi_rate = (radial_drag - x * beta / (chi_rate + L)) / chi_rate;
    double wave = 1;
    double previous = cosine;
    for (int k = 0; k < harmonics; ++k) {
      const double share = wave / (harmonics * std::max(k, 1));
      time_[k] += t_rate * share;
      azimuth_[k] += phi_rate * share;
      mino[k] += share / chi_rate;
      delay_[k] += a * a * E * z2 * share / chi_rate;
      previous = std::exchange(wave, 2 * cosine * wave - previous);
    }
  }
  Omega_theta = 1 / time_[0];
  Omega_prec = azimuth_[0] / time_[0];
  Upsilon_t = time_[0] / mino[0];
  const double mean_delay = delay_[0] / mino[0];
  for (int k = 0; k < harmonics; ++k) delay_[k] -= mean_delay * mino[k];
}

double PolarMotion::periodic_part(const Series& series, double sine, double cosine) {
  double total = 0;
  double wave = 2 * sine * cosine;
  double previous = 0;
  for (int k = 1; k < harmonics; ++k) {
    total += series[k] * wave;
    previous = std::exchange(wave, (2 - 4 * sine * sine) * wave - previous);
  }
  return total;
}

double PolarMotion::delay(double chi) const {
  return periodic_part(delay_, std::sin(chi), std::cos(chi));
}

Place PolarMotion::at(double chi) const {
  const double x = orbit_.x;
  const double sine = std::sin(chi);
  const double cosine = std::cos(chi);
  const double t = periodic_part(time_, sine, cosine);
  const double phi = periodic_part(azimuth_, sine, cosine);
  const double sin2_theta = sine * sine + x * x * cosine * cosine;
  const double sin_theta = std::sqrt(sin2_theta);
  const double chi_rate = std::sqrt(orbit_.L * orbit_.L + orbit_.beta * sin2_theta);
  return {.z = y_ * cosine,
          .sin_theta = sin_theta,
          .polar_phase = chi + Omega_theta * t,
          .azimuthal_phase = Omega_prec * t - phi - std::atan2(sine, x * cosine),
          .U = {y_ * sine * chi_rate / sin_theta,
                orbit_.a * orbit_.E * sin_theta - x * orbit_.L / sin_theta},
          .weight = Omega_theta / chi_rate};
}

}  // namespace kerrflux::teukolsky
