#pragma once

#include "kerrflux/runtime/teukolsky/lanes/angular.h"
#include "kerrflux/runtime/teukolsky/lanes/radial.h"
#include "kerrflux/runtime/teukolsky/lanes/source.h"

namespace kerrflux::teukolsky {
namespace {

/// -log(tolerance), to the next power of two.
inline Real digits_of(Real tolerance) { return -std::numbers::ln2 * exponent_of(tolerance); }

/// The two radial functions at the orbit.
struct RadialPair {
  RadialPair(const Geodesic& orbit, const RadialSolver& radial, const RadialState& in,
             const RadialState& up)
      : Delta(radial.Delta(all(orbit.height))),
        over_in(inverse(in.value)),
        over_up(inverse(up.value)) {
    const Real x = all(orbit.height);
    d_up = up.slope * over_up;
    d_in = in.slope * over_in + Complex{4 * (x + orbit.kappa), -2 * radial.K(x)} * (1 / Delta);
  }

  Real Delta;
  Complex over_in, over_up;
  /// DR / R
  Complex d_in, d_up;
};

class LaneKernel final : public Kernel {
 public:
  explicit LaneKernel(const Geodesic& orbit) : orbit_(orbit), source_(orbit) {}

  void solve(int l, std::span<Task> tasks, double shared) override {
    if (l != multipole_ && l % 4 == 0) source_.forget_before(l - 2);
    multipole_ = l;
    for (std::size_t start = 0; start < tasks.size(); start += lanes)
      solve_pack(l, tasks.subspan(start, std::min<std::size_t>(lanes, tasks.size() - start)),
                 shared);
  }

 private:
  void solve_pack(int l, std::span<Task> tasks, double shared) {
    const int count = static_cast<int>(tasks.size());
    Real m = {}, n = {}, tolerance = {};
    bool wants_horizon = false;
    for (int lane = 0; lane < lanes; ++lane) {
      const Task& task = tasks[std::min(lane, count - 1)];
      m[lane] = task.m;
      n[lane] = task.n;
      tolerance[lane] = task.tolerance;
      wants_horizon = wants_horizon || task.wants_horizon;
    }
    // Below this frequency a mode is static to rounding, but for a power of omega in Z_inf.
    const double slowest = 1e-18 / orbit_.p;
    const Real omega = max(m * orbit_.Omega_prec + n * orbit_.Omega_theta, all(slowest));
    const Real c = orbit_.a * omega;

    angular_.solve(l, m, c, abs(n), max(tolerance * 0.01, all(rounding)));
    const Real digits = digits_of(min(tolerance, all(shared)) * 1);
    Complex source[3] = {};
    for (int lane = 0; lane < count; ++lane) {
      const Task& task = tasks[lane];
      const int first = static_cast<int>(angular_.first[lane]);
      const int last = static_cast<int>(angular_.last[lane]);
      const auto* projection = source_.get(l, task.m, task.n, first, last, digits[lane]);
      SourceProjector::Projection total = {};
      for (int j = first; j <= last; ++j, ++projection) {
        const double b = angular_.unscaled(j, lane);
#pragma GCC unroll 6
        for (int part = 0; part < 6; ++part) total[part] += b * (*projection)[part];
      }
      for (int order = 0; order < 3; ++order) {
        source[order].re[lane] = total[2 * order];
        source[order].im[lane] = total[2 * order + 1];
      }
      if (task.harmonic != nullptr) *task.harmonic = angular_.harmonic(task.m, lane);
    }

    const Real fine = max(tolerance * 0.3, all(rounding));
    const RadialSolver radial(orbit_, m, omega, angular_.lambda, fine, digits_of(fine));
    const RadialState up = radial.up();
    RadialState in;
    const bool normalised = wants_horizon || !radial.in_unnormalised(in);
    if (normalised) in = radial.in();

    const RadialPair R(orbit_, radial, in, up);
    // The radial equation gives D^2 R.
    const auto equation = radial.about<1>({all(orbit_.height), Real{}});
    const Complex curvature = source[2] * (-1 / R.Delta);
    const Complex of_R = add_product(source[0], curvature, equation.C0);
    const Complex of_DR = add_product(source[1], curvature, equation.B0);
    const Complex front =
        inverse(R.d_up - R.d_in) * (std::sqrt(2 * std::numbers::pi) * angular_.scale());
    const Complex Z_inf =
        add_product(of_R, of_DR, R.d_in) * front * R.over_up * R.Delta * power_of_two(-up.exponent);
    const Complex Z_hor = add_product(of_R, of_DR, R.d_up) * front * R.over_in *
                          (normalised ? power_of_two(-in.exponent) / R.Delta : Real{});
    const Real over_omega = 1 / omega;
    const Real action_inf = norm(Z_inf * over_omega) * over_omega * (0.25 * std::numbers::inv_pi);
    const Real action_hor = norm(Z_hor) * absorption(m, omega) * (0.25 * std::numbers::inv_pi);

    for (int lane = 0; lane < count; ++lane) {
      Task& task = tasks[lane];
      task.Z_inf = {Z_inf.re[lane], Z_inf.im[lane]};
      task.Z_hor = {Z_hor.re[lane], Z_hor.im[lane]};
      task.action_inf = action_inf[lane];
      task.action_hor = action_hor[lane];
      if (omega[lane] > slowest) continue;
      const double ratio = orbit_.frequency(task.m, task.n) / slowest;
      task.Z_inf *= std::pow(ratio, l + 2);
      task.action_inf *= std::pow(ratio, 2 * l + 1);
      task.action_hor =
          norm(Z_hor)[lane] * absorption(m, omega * ratio)[lane] * (0.25 * std::numbers::inv_pi);
    }
  }

  /// alpha_H / omega^3, with the Teukolsky-Starobinsky constant |C|^2.
  Real absorption(Real m, Real omega) const {
    const double kappa2 = orbit_.kappa * orbit_.kappa;
    const Real lambda = angular_.lambda;
    const Real c = orbit_.a * omega;
    const Real K = 2 * orbit_.r_plus * omega - orbit_.a * m;
    const Real C2 = (square(lambda + 2) + 4 * c * (m - c)) * (square(lambda) + 36 * c * (m - c)) +
                    (2 * lambda + 3) * 48 * c * (2 * c - m) + 144 * kappa2 * square(omega);
    return 256 * K * (K * K + kappa2) * (K * K + 4 * kappa2) / C2;
  }

  const Geodesic& orbit_;
  AngularSolver angular_;
  SourceProjector source_;
  int multipole_ = 0;
};

inline std::unique_ptr<Kernel> new_kernel(const Geodesic& orbit) {
  return std::unique_ptr<Kernel>(new LaneKernel(orbit));
}

inline Spheroidal one_harmonic(int l, int m, double c) {
  AngularSolver angular;
  angular.solve(l, all(m), all(c), Real{}, all(rounding));
  return angular.harmonic(m, 0);
}

inline std::complex<double> wronskian(const Geodesic& orbit, int m, double omega, double lambda) {
  const RadialSolver radial(orbit, all(m), all(omega), all(lambda), all(rounding),
                            digits_of(all(rounding)));
  const RadialState in = radial.in();
  const RadialState up = radial.up();
  const RadialPair R(orbit, radial, in, up);
  const Complex W =
      in.value * up.value * (R.d_up - R.d_in) * R.Delta * power_of_two(in.exponent + up.exponent);
  return {W.re[0], W.im[0]};
}

}  // namespace
}  // namespace kerrflux::teukolsky
