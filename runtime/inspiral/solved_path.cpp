#include "kerrflux/runtime/inspiral/solved_path.h"

#include <algorithm>

#include "kerrflux/runtime/inspiral/drive.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux::evolution {
namespace {

constexpr int most_sweeps = 12;
/// The tolerances of the first sweep along the path, and of the one that finds the slopes.
constexpr double rough_tolerance = 1e-2;
constexpr double slope_tolerance = 1e-4;
/// How much finer a sweep may be than the one that placed its nodes.
constexpr double refinement = 100;

/// In equal ratios from the slopes' tolerance down to the accuracy.
double next_tolerance(double tolerance, double accuracy) {
  if (tolerance > slope_tolerance) return slope_tolerance;
  const double sweeps = std::ceil(std::log(tolerance / accuracy) / std::log(refinement) - 1e-6);
  return sweeps <= 1 ? accuracy : tolerance * std::pow(accuracy / tolerance, 1 / sweeps);
}

/// For a path that places the nodes of the next sweep.
double step_tolerance_for(double tolerance) { return std::clamp(tolerance * 1e-4, 1e-14, 1e-7); }

void check_highest_e(const Trajectory& path) {
  constexpr double highest = teukolsky::eccentric::max_eccentricity;
  for (const Moment& moment : path.moments) {
    if (moment.orbit[1] <= highest) continue;
    throw InputError(message("the solver ends at e = {}, which this inspiral passes near p = {}",
                             highest, number_text(moment.orbit[0], 3)));
  }
}

}  // namespace

Trajectory solve_path(const Course& course, const LossSolver& solver, double accuracy) {
  if (const double e = course.start()[1]; e > teukolsky::eccentric::max_eccentricity) {
    throw InputError(message("the solver ends at e = {}, and e = {}",
                             teukolsky::eccentric::max_eccentricity, e));
  }
  NodeFluxes fluxes;
  const Field field = eccentric_field(course.a, std::cref(fluxes));
  const auto draft = [&](double step_tolerance) {
    Course drafted = course;
    drafted.tolerance = step_tolerance;
    Trajectory path = trace(drafted, field);
    check_highest_e(path);
    return path;
  };
  double tolerance = rough_tolerance;
  Trajectory path = draft(step_tolerance_for(tolerance));
  double miss = 0;
  for (int sweep = 0; sweep < most_sweeps; ++sweep) {
    if (tolerance == slope_tolerance) fluxes.solve_beside(path, solver);
    fluxes.solve_along(path, solver, tolerance);
    const bool may_be_last = tolerance <= accuracy;
    path = draft(std::min(step_tolerance_for(tolerance), may_be_last ? course.tolerance : 1));
    miss = fluxes.miss(path);
    if (may_be_last && miss <= accuracy) {
      if (path.course.tolerance != course.tolerance) path = draft(course.tolerance);
      path.recipe = course;
      return path;
    }
    // A path that is still moving has the same sweep again.
    if (may_be_last ? tolerance > slope_tolerance : miss <= 10 * tolerance)
      tolerance = next_tolerance(tolerance, accuracy);
  }
  throw InputError(
      message("after {} sweeps along this inspiral, its path still moves enough to change the "
              "fluxes by {}; "
              "ask for less accuracy, or end it sooner",
              most_sweeps, number_text(miss, 2)));
}

bool is_solved_at_nodes(const ModelDescription& model) {
  return model.kind == ModelTraits::Kind::solved && model.orbits == Orbits::eccentric;
}

Trajectory solve_path(const Course& course, const Drive& drive) {
  Progress progress("solving along the inspiral");
  const auto solver = [&](const teukolsky::eccentric::Orbit& orbit, double accuracy) {
    progress.rename(message("solving along the inspiral, at p = {} to an accuracy of {}",
                            number_text(orbit.p, 4), number_text(accuracy, 1)));
    drive.poll();
    teukolsky::eccentric::Options options;
    options.accuracy = accuracy;
    options.poll = [&] { drive.poll(); };
    options.jobs = course.jobs;
    const auto solution = teukolsky::eccentric::solve(orbit, options);
    return Losses{solution.actions,
                  std::max(solution.error, std::abs(solution.errors.pdot / solution.pdot))};
  };
  return solve_path(course, solver, drive.noise());
}

void check_has_derivatives(const ModelDescription& model) {
  if (!is_solved_at_nodes(model)) return;
  throw InputError(
      "an eccentric inspiral under the solver has no derivatives; take differences of whole "
      "inspirals");
}

}  // namespace kerrflux::evolution
