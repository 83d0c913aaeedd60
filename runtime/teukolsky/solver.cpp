#include "kerrflux/runtime/teukolsky/solver.h"

#include <cmath>
#include <memory>

#include "kerrflux/runtime/teukolsky/chosen_modes.h"
#include "kerrflux/runtime/teukolsky/search.h"

namespace kerrflux::teukolsky {
namespace {

struct ChosenModes {
  const Geodesic& orbit;
  double tolerance;
  std::unique_ptr<Kernel> kernel = best_instructions().kernel(orbit);

  double frequency(Label label) const { return orbit.frequency(label.m, label.n); }
  double order(Label label) const { return std::abs(frequency(label)); }
  Task task(Label label, int sign) const {
    return {sign * label.m, sign * label.n, tolerance, true};
  }
  void solve(int l, std::span<Task> tasks) const { kernel->solve(l, tasks, tolerance); }
  Mode mode(int l, const Task& task) const { return finished_mode(orbit, l, task); }
};

}  // namespace

Mode mirror(const Mode& mode) {
  Mode image = mirrored_values(mode);
  image.label = {mode.label.l, -mode.label.m, -mode.label.n};
  return image;
}

void check_accuracy(double accuracy) {
  if (!(accuracy >= finest_accuracy && accuracy <= coarsest_accuracy))
    throw InputError("the accuracy must be from 1e-13 to 0.01; it is relative to the total flux");
}

Solution solve(const Orbit& orbit, const Options& options) {
  check_accuracy(options.accuracy);
  return sum_modes(Geodesic(orbit), options, best_instructions());
}

std::vector<Mode> solve_modes(const Orbit& orbit, std::span<const Label> labels, double tolerance,
                              std::vector<Spheroidal>* harmonics) {
  tolerance = checked_tolerance(tolerance);
  const Geodesic geodesic(orbit);
  return solve_chosen(ChosenModes{geodesic, tolerance}, labels, harmonics);
}

}  // namespace kerrflux::teukolsky
