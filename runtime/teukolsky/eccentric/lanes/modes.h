#pragma once

#include "kerrflux/runtime/teukolsky/eccentric/lanes/radial_average.h"
#include "kerrflux/runtime/teukolsky/lanes/amplitudes.h"

namespace kerrflux::teukolsky::eccentric {
namespace {

class LaneKernel final : public Kernel {
 public:
  LaneKernel(const Motion& orbit, RadialGrids& grids)
      : orbit_(orbit),
        polar_(orbit, grids),
        rule_(orbit, grids),
        radial_(orbit, grids),
        terms_(max_terms + 8) {}

  void solve(int l, std::span<Task> tasks) override {
    while (!tasks.empty()) {
      std::size_t count = 1;
      while (count < std::min<std::size_t>(lanes, tasks.size()) &&
             are_alike(l, tasks[0], tasks[count]))
        ++count;
      solve_pack(l, tasks.first(count));
      tasks = tasks.subspan(count);
    }
  }

 private:
  /// A pack's radial functions meet where its slowest mode becomes a wave, and a far quicker mode
  /// would lose digits there.
  bool are_alike(int l, const Task& one, const Task& other) const {
    const auto pitch = [&](const Task& task) {
      return std::max(orbit_.frequency(task.m, task.n, task.r), (l + 2) / orbit_.apoapsis);
    };
    return one.m == other.m && pitch(one) < 2 * pitch(other) && pitch(other) < 2 * pitch(one);
  }

  void solve_pack(int l, std::span<Task> tasks) {
    Pack pack = {l, tasks[0].m};
    Real tolerance = {}, polar_tolerance = {}, radial_tolerance = {};
    bool wants_horizon = false;
    for (int lane = 0; lane < lanes; ++lane) {
      const Task& task = tasks[std::min<std::size_t>(lane, tasks.size() - 1)];
      pack.n[lane] = task.n;
      pack.r[lane] = task.r;
      pack.omega[lane] = orbit_.frequency(task.m, task.n, task.r);
      tolerance[lane] = task.tolerance;
      polar_tolerance[lane] = task.polar_tolerance;
      radial_tolerance[lane] = task.radial_tolerance;
      wants_horizon = wants_horizon || task.wants_horizon;
    }
    const Frequencies frequencies(pack.omega, orbit_.apoapsis);
    pack.omega = frequencies.solved;
    const Real m = all(pack.m);

    angular_.solve(l, m, orbit_.a * pack.omega, abs(pack.n),
                   max(min(tolerance * 0.01, polar_tolerance), all(rounding)));
    polar_.take(pack, angular_, largest(digits_of(polar_tolerance)));

    rule_.choose(pack, digits_of(radial_tolerance), wants_horizon);
    if (all_less(all(2e-10), radial_tolerance)) {
      radial_.set_waves<14>(pack, rule_);
    } else {
      radial_.set_waves<20>(pack, rule_);
    }
    const std::span<const double> heights = rule_.heights;
    const std::size_t last = heights.size() - 1;
    if (in_.size() <= last) in_.resize(last + 1), up_.resize(last + 1);

    // Beyond the barrier both functions become outgoing waves, and differ as r^-4. So their
    // Wronskian is taken where it ends, and R_up, which is stable both ways from there, comes down
    // there.
    const double order = l + 0.5;
    const auto beyond =
        std::ranges::lower_bound(heights, order / smallest(pack.omega) - orbit_.r_plus);
    const std::size_t meeting = std::min<std::size_t>(beyond - heights.begin(), last);
    const Real likeness =
        square(square(max(pack.omega * (rule_.points[meeting].r / order), all(1))));
    // An error on the way to the orbit leaves a smooth solution there, which cancels as R does.
    const Real smooth_tolerance = max(0.2 * tolerance / likeness, all(rounding));
    const RadialSolver approach(orbit_, m, pack.omega, angular_.lambda, smooth_tolerance);
    const RadialSolver across(orbit_, m, pack.omega, angular_.lambda,
                              min(radial_tolerance, smooth_tolerance));
    RadialState in;
    if (wants_horizon || !approach.in_unnormalised(heights[0], in)) in = approach.in(heights[0]);
    across.sample<-1>(heights, true, in, terms_.data(), in_.data());
    const RadialState up = approach.up(heights[meeting]);
    if (wants_horizon) {
      across.sample<1>(heights.first(meeting + 1), false, up, terms_.data(), up_.data());
      across.sample<1>(heights.subspan(meeting), true, up, terms_.data(), &up_[meeting]);
      radial_.take<true>(pack, angular_.lambda, polar_, rule_, in_.data(), up_.data());
    } else {
      radial_.take<false>(pack, angular_.lambda, polar_, rule_, in_.data(), nullptr);
    }

    const RadialPair R(orbit_, heights[meeting], approach, in_[meeting], up);
    const Complex front = inverse(R.d_up - R.d_in) * R.over_in * R.over_up *
                          (std::sqrt(std::numbers::pi / 2) * angular_.scale() / R.Delta);
    const Real exponent = in_[meeting].exponent + up.exponent;
    const Complex Z_inf =
        radial_.with_in.value * front *
        (power_of_two(in_[last].exponent - exponent) * square(approach.Delta(all(heights[last]))));
    Complex Z_hor = {};
    if (wants_horizon)
      Z_hor = radial_.with_up.value * front * power_of_two(up_[0].exponent - exponent);
    store_amplitudes(orbit_, l, m, frequencies, angular_.lambda, Z_inf, Z_hor, tasks);

    const Real cancelled_inf = radial_.with_in.cancelled();
    const Real cancelled_hor = radial_.with_up.cancelled();
    for (std::size_t lane = 0; lane < tasks.size(); ++lane) {
      Task& task = tasks[lane];
      task.gross_inf = task.action_inf * cancelled_inf[lane];
      task.gross_hor = std::abs(task.action_hor) * cancelled_hor[lane];
      task.wants_horizon = wants_horizon;
      if (task.harmonic != nullptr)
        *task.harmonic = angular_.harmonic(task.m, static_cast<int>(lane));
    }
  }

  const Motion& orbit_;
  AngularSolver angular_;
  PolarAverage polar_;
  RadialQuadrature rule_;
  RadialAverage radial_;
  std::vector<Complex> terms_;
  std::vector<RadialState> in_, up_;
};

inline std::unique_ptr<Kernel> new_kernel(const Motion& orbit, RadialGrids& grids) {
  return std::unique_ptr<Kernel>(new LaneKernel(orbit, grids));
}

}  // namespace
}  // namespace kerrflux::teukolsky::eccentric
