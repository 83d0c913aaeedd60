#pragma once

#include "kerrflux/frontend/derive/bound_mode.h"
#include "kerrflux/frontend/derive/bound_orbit.h"
#include "kerrflux/frontend/derive/sampler.h"

namespace kerrflux::derive {

/// What an eccentricity adds to a ModeProblem, whose modes then share one pace. A mode's sample
/// lacks the factor e^|r| of its amplitude.
struct RadialProblem {
  int e_order = 0;
  /// The r of each mode; empty if all are 0.
  std::vector<int> harmonics = {};
  /// Turns the sums over the modes into the outputs.
  std::function<void(const BoundOrbit&, std::vector<modular::SampledSeries>&)> finish = {};
};

std::vector<Series> solve(const ModeProblem& problem, const RadialProblem& radial);

/// The same series, with each power of e^2 among the atoms. `width` of them are kept.
modular::SampledSeries with_powers_of_e(const modular::SampledSeries& series, int width);

}  // namespace kerrflux::derive
