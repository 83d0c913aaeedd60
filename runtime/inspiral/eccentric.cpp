// To and from the structs of inspiral.h that name the parts of an eccentric orbit.

#include <stdexcept>

#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/inspiral/resonances.h"
#include "kerrflux/runtime/inspiral/spherical.h"

namespace kerrflux {
namespace {

EccentricState eccentric_state_of(const OrbitFamily& family, const evolution::Moment& moment) {
  if (&family != &eccentric_orbits())
    throw std::invalid_argument("this inspiral is spherical, and has no e or Phi_r");
  return {state_of(family, moment), moment.orbit[1], moment.phases[radial_angle]};
}

}  // namespace

std::vector<EccentricState> Inspiral::eccentric_states() const {
  std::vector<EccentricState> all;
  all.reserve(trajectory().moments.size());
  for (const evolution::Moment& moment : trajectory().moments)
    all.push_back(eccentric_state_of(*trajectory().course.family, moment));
  return all;
}

EccentricState Inspiral::eccentric_state_at(double t) const {
  return eccentric_state_of(*trajectory().course.family, trajectory().at(t));
}

std::vector<Resonance> Inspiral::resonances() const {
  std::vector<Resonance> all;
  for (const auto& [ratio, moment] : evolution::resonances(trajectory()))
    all.push_back({ratio.radial, ratio.polar, eccentric_state_of(eccentric_orbits(), moment)});
  return all;
}

Inspiral InspiralModel::evolve_eccentric(const InspiralOptions& options,
                                         const EccentricOptions& eccentric,
                                         const Parameters& parameters) const {
  if (description_->orbits != Orbits::eccentric)
    throw std::invalid_argument(
        "this model is of spherical orbits; make it with Orbits::eccentric");
  evolution::Course course{options, description_->family};
  course.between[1] = eccentric.e;
  course.first_phases[radial_angle] = eccentric.phase_r;
  course.jobs = eccentric.jobs;
  return follow(course, parameters);
}

}  // namespace kerrflux
