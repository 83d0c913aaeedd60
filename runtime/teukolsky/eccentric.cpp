#include "kerrflux/runtime/teukolsky/eccentric.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

#include "kerrflux/runtime/teukolsky/chosen_modes.h"
#include "kerrflux/runtime/teukolsky/eccentric/search.h"

namespace kerrflux::teukolsky::eccentric {
namespace {

struct ChosenEccentricModes {
  const Motion& orbit;
  RadialGrids& grids;
  double tolerance;
  bool wants_horizon;
  Balance balance{orbit};
  std::unique_ptr<Kernel> kernel = available_kernels().back()(orbit, grids);

  double frequency(Label label) const { return orbit.frequency(label.m, label.n, label.r); }
  std::pair<int, double> order(Label label) const {
    const double omega = frequency(label);
    return {omega < 0 ? -label.m : label.m, std::abs(omega)};
  }
  Task task(Label label, int sign) const {
    // At a high eccentricity even the largest modes are a small part of what is averaged.
    const double radial_tolerance = std::max(1e-3 * std::pow(1 - orbit.e, 4) * tolerance, rounding);
    return {{sign * label.m, sign * label.n, tolerance, wants_horizon},
            sign * label.r,
            std::max(0.1 * tolerance, rounding),
            radial_tolerance};
  }
  void solve(int l, std::span<Task> tasks) const { kernel->solve(l, tasks); }
  Mode mode(int l, const Task& task) const { return finished_mode(orbit, balance, l, task); }
};

std::vector<Mode> solve_labels(const Orbit& orbit, std::span<const Label> labels, double tolerance,
                               bool wants_horizon, std::vector<Spheroidal>* harmonics) {
  tolerance = checked_tolerance(tolerance);
  const Motion motion(orbit);
  RadialGrids grids(motion);
  return solve_chosen(ChosenEccentricModes{motion, grids, tolerance, wants_horizon}, labels,
                      harmonics);
}

}  // namespace

Mode mirror(const Mode& mode) {
  Mode image = mirrored_values(mode);
  image.label = {mode.label.l, -mode.label.m, -mode.label.n, -mode.label.r};
  return image;
}

Solution solve(const Orbit& orbit, const Options& options) {
  check_accuracy(options.accuracy);
  return sum_modes(orbit, options, available_kernels().back());
}

std::vector<Mode> solve_modes(const Orbit& orbit, std::span<const Label> labels, double tolerance,
                              std::vector<Spheroidal>* harmonics) {
  return solve_labels(orbit, labels, tolerance, true, harmonics);
}

std::vector<Mode> solve_outgoing_modes(const Orbit& orbit, std::span<const Label> labels,
                                       double tolerance, std::vector<Spheroidal>* harmonics) {
  return solve_labels(orbit, labels, tolerance, false, harmonics);
}

}  // namespace kerrflux::teukolsky::eccentric
