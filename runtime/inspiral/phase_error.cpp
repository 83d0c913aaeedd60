#include <algorithm>
#include <utility>

#include "kerrflux/runtime/inspiral/trajectory.h"

namespace kerrflux::evolution {
namespace {

/// Time and the phases are off, as a whole, by up to this many times the tolerance of a step.
constexpr double integrator_share = 5;
constexpr double rounding = 2e-15;

/// A series that has failed may have a pdot so large that a step seems to take no turns at all.
/// Its error is then at least the phase that the leading order gives that step.
double failure_in(const Moment& before, const Moment& after, double share, double mass_ratio) {
  if (share < 0.5) return 0;
  return std::abs(std::pow(before.orbit[0], 2.5) - std::pow(after.orbit[0], 2.5)) /
         (32 * mass_ratio);
}

}  // namespace

/// If pdot is off by a share e of it, a step's time dt and phase dPhi are off by that share too.
/// At a given p, the errors e dPhi add up. At a given time, the body has also moved on by the time
/// that it gained, at the last frequency: the errors are e (dPhi - Omega dt). Those
/// of ranges that are not coherent add as independent errors do.
PhaseError estimate_phase_error(const Trajectory& trajectory, double coherence) {
  const Moment& last = trajectory.moments.back();
  const OrbitFamily& family = *trajectory.course.family;
  const bool ends_at_a_time = trajectory.end == Inspiral::End::final_time;
  const ExactOrbit end =
      ends_at_a_time ? family.exact(trajectory.course.a, last.orbit) : ExactOrbit{};

  PhaseError worst;
  for (std::size_t angle = 0; angle < family.angles.size(); ++angle) {
    if (angle == precession_angle) continue;
    const double Omega = end.frequencies[angle];
    PhaseError error;
    double turned = 0;
    double of_earlier_ranges = 0;
    double range_end = coherence;
    for (std::size_t i = 1; i < trajectory.moments.size(); ++i) {
      const Moment& before = trajectory.moments[i - 1];
      const Moment& after = trajectory.moments[i];
      if (const double s = trajectory.steps[i - 1].from; s > range_end) {
        of_earlier_ranges = std::hypot(of_earlier_ranges, std::exchange(error.fluxes, 0));
        range_end = s + coherence;
      }
      const double share = (trajectory.doubts[i - 1] + trajectory.doubts[i]) / 2;
      const double slip =
          std::abs(after.phases[angle] - before.phases[angle] - Omega * (after.t - before.t));
      error.fluxes +=
          std::max(share * slip, failure_in(before, after, share, trajectory.course.mass_ratio));
      turned += std::abs(after.phases[angle] - before.phases[angle]);
    }
    error.fluxes = std::hypot(of_earlier_ranges, error.fluxes);
    error.integrator = (integrator_share * trajectory.course.tolerance + rounding) *
                       (turned + std::abs(Omega * last.t));
    if (std::isnan(error.fluxes)) error.fluxes = std::numeric_limits<double>::infinity();
    if (!(error.total() <= worst.total())) worst = error;
  }
  return worst;
}

}  // namespace kerrflux::evolution
