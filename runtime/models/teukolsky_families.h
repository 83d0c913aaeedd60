#pragma once

#include <span>
#include <vector>

#include "kerrflux/runtime/request.h"
#include "kerrflux/runtime/teukolsky/eccentric.h"

/// Either solver, in the terms of the eccentric one. The spherical one does not read e, r or the
/// count of jobs, and leaves at zero what it does not have.
namespace kerrflux::teukolsky {

constexpr double usual_accuracy(Orbits orbits) {
  return orbits == Orbits::eccentric ? eccentric::default_accuracy : default_accuracy;
}

eccentric::Solution solve(Orbits orbits, const eccentric::Orbit& orbit,
                          const eccentric::Options& options);

std::vector<eccentric::Mode> solve_modes(Orbits orbits, const eccentric::Orbit& orbit,
                                         std::span<const eccentric::Label> labels);

}  // namespace kerrflux::teukolsky
