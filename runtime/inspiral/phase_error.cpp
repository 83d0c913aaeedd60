#include <algorithm>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/inspiral/path.h"

namespace kerrflux::trajectory {
namespace {

/// Time and the phases are off, as a whole, by up to this many times the tolerance of a step.
constexpr double integrator_share = 5;
constexpr double rounding = 2e-15;

/// A series that has failed may have a pdot so large that a step seems to take no turns at all.
/// Its error is then at least the phase that the leading order gives that step.
double failure_in(const InspiralState& before, const InspiralState& after, double share,
                  double mass_ratio) {
  if (share < 0.5) return 0;
  return std::abs(std::pow(before.p, 2.5) - std::pow(after.p, 2.5)) / (32 * mass_ratio);
}

}  // namespace

/// If pdot is off by a share e of it, a step's time dt and phase dPhi are off by that share too.
/// At a given p, the errors e dPhi add up. At a given time, the body has also moved on by the time
/// that it gained, at the last frequency: the errors are e (dPhi - Omega dt).
PhaseError estimate_phase_error(const Path& path) {
  const InspiralState& last = path.states.back();
  kerrflux_orbit end{};
  if (path.end == Inspiral::End::final_time)
    kerrflux_orbit_at(path.options.a, last.p, last.x, &end);

  const auto error_of = [&](double InspiralPoint::*phase, double Omega) {
    PhaseError error;
    double turned = 0;
    for (std::size_t i = 1; i < path.states.size(); ++i) {
      const InspiralState& before = path.states[i - 1];
      const InspiralState& after = path.states[i];
      const double share = (path.doubts[i - 1] + path.doubts[i]) / 2;
      const double slip = std::abs(after.*phase - before.*phase - Omega * (after.t - before.t));
      error.fluxes +=
          std::max(share * slip, failure_in(before, after, share, path.options.mass_ratio));
      turned += std::abs(after.*phase - before.*phase);
    }
    error.integrator = (integrator_share * path.options.tolerance + rounding) *
                       (turned + std::abs(Omega * last.t));
    if (std::isnan(error.fluxes)) error.fluxes = std::numeric_limits<double>::infinity();
    return error;
  };
  return std::max(error_of(&InspiralPoint::Phi_phi, end.Omega_phi),
                  error_of(&InspiralPoint::Phi_theta, end.Omega_theta),
                  [](PhaseError one, PhaseError other) { return one.total() < other.total(); });
}

}  // namespace kerrflux::trajectory
