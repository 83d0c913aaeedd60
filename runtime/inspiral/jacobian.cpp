#include "kerrflux/runtime/inspiral/jacobian.h"

#include <algorithm>

namespace kerrflux::trajectory {
namespace {

/// The steps that are tried for a parameter are powers of 4.
constexpr int highest_rung = 50;

struct Tap {
  int offset;
  double weight;
};

/// Of the differences from the first tap, so that a constant gives exactly zero.
template <std::size_t count, class Function>
State stencil(const Function& function, int base, const std::array<Tap, count>& taps, int side,
              double step) {
  const State first = function(side * base);
  State sum{};
  for (const auto& [offset, weight] : taps) {
    const State value = function(side * offset);
    for (std::size_t k = 0; k < sum.size(); ++k)
      sum[k] += weight * (value[k] - first[k]) / (12 * side * step);
  }
  return sum;
}

/// `function` takes a number of steps. It is NaN past the edge of its domain, where this looks to
/// one side.
template <class Function>
State difference(const Function& function, double step) {
  constexpr std::array<Tap, 3> central = {{{-1, -8}, {1, 8}, {2, -1}}};
  constexpr std::array<Tap, 4> one_sided = {{{1, 48}, {2, -36}, {3, 16}, {4, -3}}};
  State result = stencil(function, -2, central, 1, step);
  for (const int side : {-1, 1}) {
    if (std::isnan(result[time])) result = stencil(function, 0, one_sided, side, step);
  }
  return result;
}

/// Far out, the spin and the inclination matter less, and more smoothly.
double step_at(double p, double noise) {
  return std::clamp(5e-5 * p, std::max(1e-4, std::cbrt(noise)), 1e-2);
}

/// Orbits that are spread evenly in the clock. The steps themselves crowd at a jump.
std::vector<InspiralState> probes_along(const Path& path, int count) {
  if (path.steps.empty()) return path.states;
  std::vector<InspiralState> probes;
  probes.reserve(count);
  for (int i = 0; i < count; ++i) {
    const double s = path.steps.back().to * (i + 0.37) / count;
    probes.push_back(std::ranges::lower_bound(path.steps, s, {}, &Step::to)->at(path.options, s));
  }
  return probes;
}

}  // namespace

Jacobian::Jacobian(const Path& path, const Drive& drive)
    : path_(path), drive_(drive), rates_(drive.family(path.options.a)) {
  const double least_p = std::min(path.states.front().p, path.states.back().p);
  // The fluxes have a branch point at |a| = 1.
  spin_step_ = 4 * step_at(least_p, drive.noise()) * (1 - std::abs(path.options.a));
  for (std::size_t index = 0; index < drive.values().size(); ++index)
    parameter_steps_.push_back(step_for(index));
}

Jacobian::Rows Jacobian::at(double p, double x) {
  Rows rows = {in_x(p, x), in_a(p, x)};
  for (std::size_t index = 0; index < parameter_steps_.size(); ++index)
    rows.push_back(in_parameter(index, p, x, parameter_steps_[index]));
  return rows;
}

double Jacobian::step(std::size_t row, double p) const {
  if (row == inclination_row) return step_at(p, drive_.noise());
  return row == spin_row ? spin_step_ : parameter_steps_[row - own_rows];
}

State Jacobian::in_x(double p, double x) const {
  const double step = step_at(p, drive_.noise());
  // A user's model may jump on the equator itself.
  x = std::clamp(x, -just_inclined, just_inclined);
  return difference(
      [&](int k) { return slopes(path_.options, p, rates_(p, x + k * step, drive_.values())); },
      step);
}

State Jacobian::in_a(double p, double x) {
  return difference(
      [&](int k) {
        Drive::Family& rates = beside_[k];
        if (!rates) rates = drive_.family(path_.options.a + k * spin_step_);
        return slopes(path_.options, p, rates(p, x, drive_.values()));
      },
      spin_step_);
}

State Jacobian::in_parameter(std::size_t index, double p, double x, double step) const {
  std::vector<double> values = drive_.values();
  return difference(
      [&](int k) {
        values[index] = drive_.values()[index] + k * step;
        return slopes(path_.options, p, rates_(p, x, values));
      },
      step);
}

/// The orbit at which the least change in the parameter makes the slopes differ by some percent.
InspiralState Jacobian::most_sensitive(std::size_t index) const {
  std::vector<double> values = drive_.values();
  InspiralState found = path_.states[0];
  double step = std::ldexp(1, 2 * highest_rung);
  for (const InspiralState& probe : probes_along(path_, 300)) {
    const State usual = slopes(path_.options, probe.p, rates_(probe.p, probe.x, drive_.values()));
    for (; step > std::ldexp(1, -2 * highest_rung); step /= 4, found = probe) {
      values[index] = drive_.values()[index] + step;
      const State changed = slopes(path_.options, probe.p, rates_(probe.p, probe.x, values));
      if (std::abs(changed[time] / usual[time] - 1) < 0.03 &&
          std::abs(changed[inclination] - usual[inclination]) < 0.03)
        break;
    }
  }
  return found;
}

/// A parameter has no known scale: it may be zero, and matter at 1e-10, and on only a short stretch
/// of the path. So this tries a ladder of steps at a few orbits, and takes the one whose result
/// changes least at the next rung. If none is good, the parameter is taken for the place of a jump.
double Jacobian::step_for(std::size_t index) const {
  const double size = std::abs(drive_.values()[index]);
  std::vector<InspiralState> probes = probes_along(path_, 2);
  probes.push_back(most_sensitive(index));
  std::vector<State> scales(probes.size());
  std::vector<State> before(probes.size());
  for (std::size_t i = 0; i < probes.size(); ++i) {
    const auto& probe = probes[i];
    const State slope = slopes(path_.options, probe.p, rates_(probe.p, probe.x, drive_.values()));
    scales[i].fill(std::abs(slope[time]));
    scales[i][inclination] = 1;
  }
  double best_step = 1e-5 * (size > 0 ? size : 1);
  double best_error = 0.1;
  for (int rung = -highest_rung; rung <= highest_rung; ++rung) {
    const double step = std::ldexp(1, 2 * rung);
    if (step < 1e-12 * size) continue;
    double total = 0;
    double change = 1e-15 / step;
    for (std::size_t i = 0; i < probes.size(); ++i) {
      const State now = in_parameter(index, probes[i].p, probes[i].x, step);
      for (const Variable k : {time, inclination}) {
        // Time stands still on the last stable orbit.
        if (scales[i][k] < 1e-9) continue;
        total += std::abs(now[k]) / scales[i][k];
        change += std::abs(now[k] - before[i][k]) / scales[i][k];
      }
      before[i] = now;
    }
    if (change < best_error * total) {
      best_error = change / total;
      best_step = step;
    } else if (best_error < 1e-6 && !(change < 1e3 * best_error * total)) {
      break;
    }
  }
  return best_step;
}

}  // namespace kerrflux::trajectory
