#include "kerrflux/runtime/teukolsky/eccentric/balance.h"

#include <cmath>
#include <numbers>

namespace kerrflux::teukolsky::eccentric {

Balance::Balance(const Motion& orbit) : orbit_(orbit) {
  constexpr int polar_points = 10;
  const double L = orbit.L;
  const double beta = orbit.beta;
  for (int index = 0; index < polar_points; ++index) {
    const double cos2 = (1 + std::cos(std::numbers::pi * (index + 0.5) / polar_points)) / 2;
    const double chi_rate = std::sqrt(L * L + beta * (1 - orbit.y2 * cos2));
    const double share = (1 - cos2) / polar_points;
    const double excess = beta / (chi_rate + L);
    G_by_beta_ += share / (2 * chi_rate);
    G_by_L_ -= share * excess / chi_rate;
    G_by_tilt_ += share * excess * (1 + orbit.y2 * cos2 * excess / (2 * chi_rate));
  }

  const int points = orbit.points + 2;
  for (int index = 0; index < points; ++index) {
    const Passage<double> here = orbit.midpoint(index, points);
    const double r = here.r;
    const double rate = std::sqrt(here.psi_rate2);
    const double weight = here.stretch * r * r * r * r / (here.Delta * points);
    const double swing = weight * here.sin_psi * here.sin_psi;
    const double offset = orbit.e / orbit.p * here.cos_psi;
    by_width_ += weight * rate;
    by_centre_ += swing * ((orbit.D / r - orbit.B / 2) / rate +
                           2 * rate * r * ((r - orbit.a * orbit.a) / here.Delta - 1));
    by_rate_[0] += swing / rate;
    by_rate_[1] += swing / rate * offset;
    by_rate_[2] += swing / rate * offset * offset;
  }
}

Balance::Losses Balance::losses(const ActionFluxes& lost) const {
  const Motion& o = orbit_;
  Losses loss = {};
  loss.Lz = o.x * lost.polar + o.y2 * lost.torque;
  loss.E =
      o.Omega_r * o.e * o.e * lost.radial + o.Omega_theta * lost.polar + o.Omega_prec * loss.Lz;
  loss.beta = -2 * o.a * o.a * o.E * loss.E;
  // The loss of y^2 G, over y^2.
  const double tilting = 2 * o.x * G_by_tilt_ / o.L;
  const double excess = (G_by_beta_ * loss.beta + G_by_L_ * lost.polar - tilting * lost.torque) /
                        (1 + o.y2 * G_by_L_ + o.x * tilting);
  loss.L = lost.polar - o.y2 * excess;
  loss.tilt = (lost.torque + o.x * excess) / o.L;
  loss.Q = o.y2 * (loss.beta + 2 * o.L * loss.L - 2 * o.x * loss.tilt * (o.beta + o.L * o.L));
  return loss;
}

double Balance::Qdot(const ActionFluxes& lost) const { return losses(lost).Q; }

double Balance::Ydot(const ActionFluxes& lost) const {
  const Motion& o = orbit_;
  const Losses loss = losses(lost);
  const double total2 = o.L * o.L + o.y2 * o.beta;
  const double turning =
      o.L * loss.tilt * (o.L * o.L + o.beta) + o.x * (o.beta * loss.L - o.L * loss.beta / 2);
  return -o.y2 * turning / (total2 * std::sqrt(total2));
}

Drift Balance::drift(const ActionFluxes& lost) const {
  const Motion& o = orbit_;
  const Losses loss = losses(lost);
  // With t = 1 / r - 1 / p and s = e / p, the potential R / r^4 is (s^2 - t^2) h(t).
  const double v = 1 / o.p;
  const double s2 = o.e * v * o.e * v;
  const double h[3] = {o.A - v * (o.B - v * o.D), 2 * v * o.D - o.B, o.D};
  // The loss of the potential, in powers of 1 / r and then of t.
  const double Lz = o.x * o.L;
  const double c2 = -loss.beta - 2 * Lz * loss.Lz - loss.Q;
  const double c3 = 4 * (o.a * o.E - Lz) * (o.a * loss.E - loss.Lz) + 2 * loss.Q;
  const double c4 = -o.a * o.a * loss.Q;
  const double t1 = v * (2 * c2 + v * (3 * c3 + 4 * v * c4));
  const double t2 = c2 + v * (3 * c3 + 6 * v * c4);
  const double t3 = c3 + 4 * v * c4;

  // Two equations for the losses of log(s^2) and of 2 / p: the term in t, and the radial action.
  const double first[3] = {s2 * h[1], h[0] + s2 * h[2], t1 + s2 * t3};
  const double second[3] = {by_width_ + by_rate_[0] * s2 * h[2],
                            by_centre_ + by_rate_[0] * h[1] + by_rate_[1] * h[2],
                            2 * o.p * o.p * lost.radial + by_rate_[0] * (t2 + s2 * c4) +
                                by_rate_[1] * t3 + by_rate_[2] * c4};
  const double determinant = first[0] * second[1] - first[1] * second[0];
  const double width = (first[2] * second[1] - first[1] * second[2]) / determinant;
  const double centre = (first[0] * second[2] - first[2] * second[0]) / determinant;
  return {.pdot = centre * o.p * o.p / 2,
          .e_growth = (centre * o.p - width) / 2,
          .x_growth = -loss.tilt};
}

Drift drift(const Orbit& orbit, const ActionFluxes& lost) {
  const Motion motion(orbit);
  return Balance(motion).drift(lost);
}

}  // namespace kerrflux::teukolsky::eccentric
