#pragma once

#include "kerrflux/runtime/teukolsky/lanes/radial.h"

namespace kerrflux::teukolsky {
namespace {

/// Below a least frequency a mode is static to rounding, but for a power of omega in Z_inf.
struct Frequencies {
  Frequencies(Real omega, double radius)
      : actual(max(omega, Real{})), solved(max(omega, all(1e-18 / radius))) {}

  Real actual, solved;
};

/// The two radial functions at one height.
struct RadialPair {
  template <class Orbit>
  RadialPair(const Orbit& orbit, double height, const RadialSolver<Orbit>& radial,
             const RadialState& in, const RadialState& up)
      : Delta(radial.Delta(all(height))), over_in(inverse(in.value)), over_up(inverse(up.value)) {
    const Real x = all(height);
    d_up = up.slope * over_up;
    d_in = in.slope * over_in + Complex{4 * (x + orbit.kappa), -2 * radial.K(x)} * (1 / Delta);
  }

  Real Delta;
  Complex over_in, over_up;
  /// DR / R
  Complex d_in, d_up;
};

/// alpha_H / omega^3, with the Teukolsky-Starobinsky constant |C|^2.
template <class Orbit>
Real absorption(const Orbit& orbit, Real m, Real omega, Real lambda) {
  const double kappa2 = orbit.kappa * orbit.kappa;
  const Real c = orbit.a * omega;
  const Real K = 2 * orbit.r_plus * omega - orbit.a * m;
  const Real C2 = (square(lambda + 2) + 4 * c * (m - c)) * (square(lambda) + 36 * c * (m - c)) +
                  (2 * lambda + 3) * 48 * c * (2 * c - m) + 144 * kappa2 * square(omega);
  return 256 * K * (K * K + kappa2) * (K * K + 4 * kappa2) / C2;
}

/// Gives each lane's task its amplitudes, and the actions that they carry.
template <class Orbit, class AnyTask>
void store_amplitudes(const Orbit& orbit, int l, Real m, const Frequencies& omega, Real lambda,
                      Complex Z_inf, Complex Z_hor, std::span<AnyTask> tasks) {
  const Real over_omega = 1 / omega.solved;
  const Real action_inf = norm(Z_inf * over_omega) * over_omega * (0.25 * std::numbers::inv_pi);
  const Real action_hor =
      norm(Z_hor) * absorption(orbit, m, omega.actual, lambda) * (0.25 * std::numbers::inv_pi);
  for (std::size_t lane = 0; lane < tasks.size(); ++lane) {
    Task& task = tasks[lane];
    task.Z_inf = {Z_inf.re[lane], Z_inf.im[lane]};
    task.Z_hor = {Z_hor.re[lane], Z_hor.im[lane]};
    task.action_inf = action_inf[lane];
    task.action_hor = action_hor[lane];
    if (omega.actual[lane] == omega.solved[lane]) continue;
    const double ratio = omega.actual[lane] / omega.solved[lane];
    task.Z_inf *= std::pow(ratio, l + 2);
    task.action_inf *= std::pow(ratio, 2 * l + 1);
  }
}

}  // namespace
}  // namespace kerrflux::teukolsky
