#include "kerrflux/runtime/teukolsky/eccentric/motion.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "kerrflux/generated/formulas/eccentric_constants.inc"
#include "kerrflux/support/text.h"

namespace kerrflux::teukolsky::eccentric {
namespace {

/// The series in xi cost the square of this.
constexpr int max_points = 4000;

}  // namespace

void RadialMotion::refuse(const std::string& cause) const {
  throw Unsolvable(
      message("a = {}, p = {}, e = {}, x = {}: {}", asked_.a, asked_.p, asked_.e, asked_.x, cause));
}

void RadialMotion::check_domain() const {
  if (!(std::abs(a) <= max_spin))
    refuse("the Teukolsky solver needs |a| <= " + number_text(max_spin));
  if (!(std::abs(x) <= 1)) refuse("x is the cosine of the inclination, and must be in [-1, 1]");
  if (!(p > 0 && p <= max_radius))
    refuse("the Teukolsky solver needs 0 < p <= " + number_text(max_radius));
  if (!(e >= 0 && e < 1)) refuse("the eccentricity of a bound orbit is in [0, 1)");
  if (e > max_eccentricity)
    refuse("the Teukolsky solver needs e <= " + number_text(max_eccentricity));
}

RadialMotion::RadialMotion(const Orbit& orbit, const Orbit* asked)
    : Orbit(orbit), asked_(asked != nullptr ? *asked : orbit) {
  check_domain();
  y2 = (1 - x) * (1 + x);
  y = std::sqrt(y2);
  kappa = std::sqrt((1 - a) * (1 + a));
  r_plus = 1 + kappa;
  periapsis = p / (1 + e);
  apoapsis = p / (1 - e);

  const kfrt_eccentric_constants exact = kfrt_eccentric_constants_at(a, p, e, x);
  E = exact.E;
  L = exact.L;
  beta = a * a * exact.binding;
  A = exact.A;
  B = exact.B;
  D = exact.D;
  slowest_ = exact.stability * p;
  if (!(periapsis > r_plus && A > 0 && slowest_ > 0))
    refuse("there is no stable orbit at or inside the separatrix");
  const double quickest = slowest_ + 2 * e / p * (B - 2 * D / p);
  // A power of 1 would give the eccentric anomaly. Quick modes want more points far out.
  skew_ = std::pow((1 + e) / (1 - e), 1.5) * std::sqrt(slowest_ / quickest);

  const std::complex<double> inner_root =
      2 * A / (B + std::sqrt(std::complex<double>(B * B - 4 * A * D)));
  strip = std::min({distance_to(inner_root), distance_to(1 / r_plus), distance_to(0),
                    distance_to({0, 1 / (std::abs(a) * y + 1e-100)})});
  if (!(22 / strip < max_points)) refuse("the orbit is too near the separatrix to be resolved");
  points = static_cast<int>(22 / strip) + 3;

  for (int index = 0; index < points; ++index) {
    const Passage<double> here = midpoint(index, points);
    const double mino = here.stretch / std::sqrt(here.psi_rate2);
    mean_mino += mino;
    mean_time_rate += mino * here.time_rate;
    mean_drag += mino * here.drag;
  }
  mean_time_rate /= mean_mino;
  mean_drag /= mean_mino;
  mean_mino /= points;
}

double RadialMotion::distance_to(std::complex<double> inverse_radius) const {
  // Without eccentricity there is no singularity, and this is as good as none.
  constexpr double farthest = 25;
  const std::complex<double> e_cos_psi = p * inverse_radius - 1.0;
  const std::complex<double> tangent = std::sqrt((e - e_cos_psi) / ((e + e_cos_psi) * skew_));
  const double distance = 2 * std::abs(std::atan(tangent).imag());
  return distance < farthest ? distance : farthest;
}

template <class Number>
Passage<Number> RadialMotion::at(Number xi) const {
  const Number sine = std::sin(xi / 2.0);
  const Number cosine = std::cos(xi / 2.0);
  const Number near = cosine * cosine;
  const Number far = skew_ * sine * sine;
  const Number over_sum = 1.0 / (near + far);
  const Number v = (1 + e - 2 * e * far * over_sum) / p;
  const Number r = 1.0 / v;
  const Number Delta = (r - r_plus) * (r - 1.0 + kappa);
  const Number lean = a * (a * E - x * L);
  const Number stretch = std::sqrt(skew_) * over_sum;
  return {.r = r,
          .Delta = Delta,
          .cos_psi = (near - far) * over_sum,
          .sin_psi = 2.0 * sine * cosine * stretch,
          .stretch = stretch,
          .psi_rate2 = slowest_ + 2 * e / p * far * over_sum * (B - D * (v + 1 / periapsis)),
          .time_rate = (r * r + a * a) * (E * r * r + lean) / Delta,
          .drag = a * (2 * E * r - a * x * L) / Delta};
}

template Passage<double> RadialMotion::at(double) const;
template Passage<std::complex<double>> RadialMotion::at(std::complex<double>) const;

Passage<double> RadialMotion::midpoint(int index, int count) const {
  return at(std::numbers::pi * (index + 0.5) / count);
}

Motion::Motion(const Orbit& orbit, const Orbit* asked)
    : RadialMotion(orbit, asked),
      polar({a, x, E, L, beta, mean_time_rate, mean_drag}),
      Omega_r(1 / (mean_mino * polar.Upsilon_t)),
      Omega_theta(polar.Omega_theta),
      Omega_prec(polar.Omega_prec) {}

}  // namespace kerrflux::teukolsky::eccentric
