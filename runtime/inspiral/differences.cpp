#include "kerrflux/runtime/inspiral/differences.h"

#include <algorithm>

namespace kerrflux::evolution {
namespace {

/// The steps that are tried for a parameter are powers of 4.
constexpr int highest_power = 50;
/// A step is at most this share of the gap to the separatrix, unless rounding would spoil it.
constexpr double share_of_gap = 1.0 / 200;
constexpr double least_difference = 1e-7;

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
    if (std::isnan(result[time_place])) result = stencil(function, 0, one_sided, side, step);
  }
  return result;
}

/// Far out, the spin and the inclination matter less, and more smoothly.
double step_at(double p, double noise) {
  return std::clamp(5e-5 * p, std::max(1e-4, std::cbrt(noise)), 1e-2);
}

/// What a change in the slope of time or of a coordinate is measured by.
double scale_of(const State& slope, std::size_t k) {
  return k == time_place ? std::abs(slope[k]) : 1;
}

/// Orbits that are spread evenly in s. The steps themselves crowd at a jump.
std::vector<Coordinates> probes_along(const Trajectory& trajectory, int count) {
  if (trajectory.steps.empty()) return {trajectory.course.start()};
  std::vector<Coordinates> probes;
  probes.reserve(count);
  for (int i = 0; i < count; ++i) {
    const double s = trajectory.steps.back().to * (i + 0.37) / count;
    const Step& step = *std::ranges::lower_bound(trajectory.steps, s, {}, &Step::to);
    probes.push_back(step.at(trajectory.course, s).orbit);
  }
  return probes;
}

}  // namespace

Differences::Differences(const Trajectory& trajectory, const Drive& drive)
    : trajectory_(trajectory), course_(trajectory.course), drive_(drive), rates_(drive, course_.a) {
  const double least_p = std::min(course_.p, trajectory.moments.back().orbit[0]);
  // The fluxes have a branch point at |a| = 1.
  spin_step_ = 4 * step_at(least_p, drive.noise()) * (1 - std::abs(course_.a));
  for (std::size_t index = 0; index < drive.values().size(); ++index)
    parameter_steps_.push_back(step_for(index));
}

Jacobian Differences::at(const Coordinates& orbit) {
  const double share = share_at(orbit);
  Jacobian rows = {in_spin(orbit, share * spin_step_), {}};
  for (std::size_t index = 1; index < course_.family->coordinates.size(); ++index)
    rows.push_back(in_coordinate(index, orbit, share * step_at(orbit[0], drive_.noise())));
  for (std::size_t index = 0; index < parameter_steps_.size(); ++index)
    rows.push_back(in_parameter(index, orbit, parameter_steps_[index]));
  return rows;
}

double Differences::step(std::size_t input, double p) const {
  const std::size_t coordinates = course_.family->coordinates.size();
  if (input > coordinates) return parameter_steps_[input - coordinates - 1];
  return input == 0 ? spin_step_ : step_at(p, drive_.noise());
}

State Differences::slopes_at(const Coordinates& orbit, std::span<const double> values) const {
  return slopes(course_, orbit[0], rates_(orbit, values));
}

double Differences::share_at(const Coordinates& orbit) const {
  if (course_.family != &eccentric_orbits()) return 1;
  const double gap = orbit[0] - course_.family->least_p(course_.a, orbit);
  const double longest = std::max(share_of_gap * gap, least_difference);
  double share = 1;
  while (share * step_at(orbit[0], drive_.noise()) > longest) share /= 4;
  return share;
}

State Differences::in_coordinate(std::size_t index, Coordinates orbit, double step) const {
  // A user's model may jump on the equator itself.
  const double centre = std::clamp(orbit[index], -just_inclined, just_inclined);
  return difference(
      [&](int k) {
        orbit[index] = centre + k * step;
        return slopes_at(orbit, drive_.values());
      },
      step);
}

State Differences::in_spin(const Coordinates& orbit, double step) {
  return difference(
      [&](int k) {
        const double a = course_.a + k * step;
        return slopes(course_, orbit[0], beside_.try_emplace(a, drive_, a).first->second(orbit));
      },
      step);
}

State Differences::in_parameter(std::size_t index, const Coordinates& orbit, double step) const {
  std::vector<double> values = drive_.values();
  return difference(
      [&](int k) {
        values[index] = drive_.values()[index] + k * step;
        return slopes_at(orbit, values);
      },
      step);
}

/// The orbit at which the least change in the parameter makes the slopes differ by some percent.
Coordinates Differences::most_sensitive(std::size_t index) const {
  std::vector<double> values = drive_.values();
  Coordinates found = course_.start();
  double step = std::ldexp(1, 2 * highest_power);
  for (const Coordinates& probe : probes_along(trajectory_, 300)) {
    const State usual = slopes_at(probe, drive_.values());
    for (; step > std::ldexp(1, -2 * highest_power); step /= 4, found = probe) {
      values[index] = drive_.values()[index] + step;
      const State changed = slopes_at(probe, values);
      bool is_near = true;
      for (std::size_t k = 0; k < probe.size(); ++k)
        is_near = is_near && std::abs(changed[k] - usual[k]) < 0.03 * scale_of(usual, k);
      if (is_near) break;
    }
  }
  return found;
}

/// A parameter has no known scale: it may be zero, and matter at 1e-10, and on only a short stretch
/// of the path. So this tries each power of 4 at a few orbits, and takes the one whose result
/// changes least at the next. If none is good, the parameter is taken for the place of a jump.
double Differences::step_for(std::size_t index) const {
  const double size = std::abs(drive_.values()[index]);
  std::vector<Coordinates> probes = probes_along(trajectory_, 2);
  probes.push_back(most_sensitive(index));
  std::vector<State> usual(probes.size());
  std::vector<State> before(probes.size());
  for (std::size_t i = 0; i < probes.size(); ++i) usual[i] = slopes_at(probes[i], drive_.values());
  double best_step = 1e-5 * (size > 0 ? size : 1);
  double best_error = 0.1;
  for (int power = -highest_power; power <= highest_power; ++power) {
    const double step = std::ldexp(1, 2 * power);
    if (step < 1e-12 * size) continue;
    double total = 0;
    double change = 1e-15 / step;
    for (std::size_t i = 0; i < probes.size(); ++i) {
      const State now = in_parameter(index, probes[i], step);
      for (std::size_t k = 0; k < probes[i].size(); ++k) {
        const double scale = scale_of(usual[i], k);
        // Time stands still on the last stable orbit.
        if (scale < 1e-9) continue;
        total += std::abs(now[k]) / scale;
        change += std::abs(now[k] - before[i][k]) / scale;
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

}  // namespace kerrflux::evolution
