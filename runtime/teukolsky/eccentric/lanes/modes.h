#pragma once

#include "kerrflux/runtime/teukolsky/eccentric/lanes/radial_average.h"
#include "kerrflux/runtime/teukolsky/lanes/amplitudes.h"

namespace kerrflux::teukolsky::eccentric {
namespace {

class LaneKernel final : public Kernel {
 public:
  LaneKernel(const Motion& orbit, RadialGrids& grids)
      : orbit_(orbit), polar_(orbit, grids), radial_(orbit, grids), terms_(max_terms + 8) {}

  void solve(int l, std::span<Task> tasks) override {
    while (!tasks.empty()) {
      std::size_t count = 1;
      while (count < std::min<std::size_t>(lanes, tasks.size()) && tasks[count].m == tasks[0].m)
        ++count;
      solve_pack(l, tasks.first(count));
      tasks = tasks.subspan(count);
    }
  }

 private:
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

    // An error on the way to the orbit leaves a smooth solution there, which cancels as R does.
    const RadialSolver approach(orbit_, m, pack.omega, angular_.lambda,
                                max(tolerance * 0.1, all(rounding)));
    const RadialSolver across(orbit_, m, pack.omega, angular_.lambda, radial_tolerance);
    const RadialGrid& grid = radial_.grid_for(pack, digits_of(radial_tolerance), wants_horizon);
    const std::size_t count = grid.points.size();
    if (in_.size() < count) in_.resize(count), up_.resize(count);
    RadialState in;
    const bool normalised = wants_horizon || !approach.in_unnormalised(grid.heights[0], in);
    if (normalised) in = approach.in(grid.heights[0]);
    across.sample<-1>(grid.heights, in, terms_.data(), in_.data());
    const RadialState up = approach.up(grid.heights.back());
    if (wants_horizon) {
      RadialState inward = up;
      across.sample<1>(grid.heights, inward, terms_.data(), up_.data());
      radial_.take<true>(pack, angular_.lambda, polar_, grid, in_.data(), up_.data());
    } else {
      radial_.take<false>(pack, angular_.lambda, polar_, grid, in_.data(), nullptr);
    }

    const RadialPair R(orbit_, grid.heights.back(), approach, in_[count - 1], up);
    const Complex front = inverse(R.d_up - R.d_in) * R.over_in * R.over_up *
                          (std::sqrt(std::numbers::pi / 2) * angular_.scale());
    const Complex Z_inf = radial_.with_in.value * front * R.Delta * power_of_two(-up.exponent);
    Complex Z_hor = {};
    if (wants_horizon) {
      Z_hor = radial_.with_up.value * front *
              (power_of_two(up_[0].exponent - up.exponent - in_[count - 1].exponent) / R.Delta);
    }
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
  RadialAverage radial_;
  std::vector<Complex> terms_;
  std::vector<RadialState> in_, up_;
};

inline std::unique_ptr<Kernel> new_kernel(const Motion& orbit, RadialGrids& grids) {
  return std::unique_ptr<Kernel>(new LaneKernel(orbit, grids));
}

}  // namespace
}  // namespace kerrflux::teukolsky::eccentric
