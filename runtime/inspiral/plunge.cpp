#include <algorithm>

#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/inspiral/trajectory.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux::evolution {

bool leaves_domain(const Trajectory& trajectory, const Drive* drive) {
  return trajectory.end == Inspiral::End::stalled && drive != nullptr &&
         trajectory.course.family == &eccentric_orbits() &&
         trajectory.moments.back().orbit[1] >
             drive->rates().description().highest_eccentricity - 1e-6;
}

/// The time goes as the square of the gap to the last stable orbit at first, and in the end as its
/// fourth power. So in the logarithms of both, the secant method has nearly a straight line.
double start_of_plunge(const Course& course, const Field& field, const Drive* drive) {
  Course trial = course;
  trial.final_p = 0;
  trial.final_time = trial.error_limit = std::numeric_limits<double>::infinity();
  const double edge = course.family->least_p(course.a, course.start());
  // Peters' time from far away, and a rough square law from close by.
  const double reach = 256.0 / 5 * course.plunge_in * course.mass_ratio;
  double gap = std::min(std::pow(reach, 0.25), std::sqrt(reach) / edge);
  double power = 3;
  double last_gap = 0;
  double last_miss = 0;
  double best_p = 0;
  double best_miss = std::numeric_limits<double>::infinity();
  for (int round = 0; round < 40; ++round) {
    trial.p = edge + std::max(gap, 1e-12 * edge);
    if (!(trial.p <= largest_p)) break;
    gap = trial.p - edge;
    const Trajectory path = integrate(trial, field, drive);
    // An eccentricity that rises is so near the plunge that the time is still a guide.
    if (path.end == Inspiral::End::stalled && !leaves_domain(path, drive)) return trial.p;
    if (path.moments.back().t == 0) {
      gap *= 2;
      continue;
    }
    const double miss = std::log(path.moments.back().t / course.plunge_in);
    if (std::abs(miss) < best_miss) {
      best_miss = std::abs(miss);
      best_p = trial.p;
    } else if (best_miss < 100 * course.tolerance) {
      break;
    }
    // The second term is what one digit of p is worth.
    if (best_miss <= course.tolerance / 10 + 1e-15 * trial.p / gap) return best_p;
    if (gap == last_gap) break;
    if (round > 0) power = std::clamp((miss - last_miss) / std::log(gap / last_gap), 0.5, 50.0);
    last_gap = gap;
    last_miss = miss;
    gap *= std::exp(-miss / power);
  }
  if (best_miss < 100 * course.tolerance) return best_p;
  throw InputError(message("no p is found from which the plunge takes that time: it is too {}",
                           gap < 1 ? "short" : "long"));
}

}  // namespace kerrflux::evolution
