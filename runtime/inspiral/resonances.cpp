#include "kerrflux/runtime/inspiral/resonances.h"

#include <algorithm>
#include <boost/math/tools/roots.hpp>

namespace kerrflux::evolution {

std::vector<ResonantMoment> resonances(const Trajectory& trajectory) {
  const Course& course = trajectory.course;
  std::vector<ResonantMoment> found;
  if (course.family != &eccentric_orbits() || trajectory.steps.empty()) return found;
  const auto ratio_in = [&](const Step& step, double s) {
    const Angles Omega = course.family->exact(course.a, step.at(course, s).orbit).frequencies;
    // Rounding may put the last orbit inside the separatrix, on which Omega_r is zero.
    return std::fmax(Omega[radial_angle] / Omega[polar_angle], 0);
  };
  double before = ratio_in(trajectory.steps[0], trajectory.steps[0].from);
  for (const Step& step : trajectory.steps) {
    const double after = ratio_in(step, step.to);
    for (const FrequencyRatio ratio : listed_resonances) {
      const bool starts_above = before > ratio.value();
      if (starts_above == (after > ratio.value())) continue;
      // The ends are not worked out again, since the step before this one gave the first.
      const auto side = [&](double s) {
        return s == step.from ||
                       (s != step.to && starts_above == (ratio_in(step, s) > ratio.value()))
                   ? -1.0
                   : 1.0;
      };
      const double s = boost::math::tools::bisect(side, step.from, step.to,
                                                  boost::math::tools::eps_tolerance<double>())
                           .first;
      found.push_back({ratio, step.at(course, s)});
    }
    before = after;
  }
  std::ranges::sort(found, {}, [](const ResonantMoment& one) { return std::abs(one.moment.t); });
  return found;
}

}  // namespace kerrflux::evolution
