#pragma once

#include "kerrflux/runtime/teukolsky/lanes/amplitudes.h"
#include "kerrflux/runtime/teukolsky/lanes/angular.h"
#include "kerrflux/runtime/teukolsky/lanes/source.h"

namespace kerrflux::teukolsky {
namespace {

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
    const Frequencies frequencies(m * orbit_.Omega_prec + n * orbit_.Omega_theta, orbit_.p);
    const Real omega = frequencies.solved;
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
    const RadialSolver radial(orbit_, m, omega, angular_.lambda, fine);
    const RadialState up = radial.up(orbit_.height);
    RadialState in;
    const bool normalised = wants_horizon || !radial.in_unnormalised(orbit_.height, in);
    if (normalised) in = radial.in(orbit_.height);

    const RadialPair R(orbit_, orbit_.height, radial, in, up);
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
    store_amplitudes(orbit_, l, m, frequencies, angular_.lambda, Z_inf, Z_hor, tasks);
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
  const RadialSolver radial(orbit, all(m), all(omega), all(lambda), all(rounding));
  const RadialState in = radial.in(orbit.height);
  const RadialState up = radial.up(orbit.height);
  const RadialPair R(orbit, orbit.height, radial, in, up);
  const Complex W =
      in.value * up.value * (R.d_up - R.d_in) * R.Delta * power_of_two(in.exponent + up.exponent);
  return {W.re[0], W.im[0]};
}

}  // namespace
}  // namespace kerrflux::teukolsky
