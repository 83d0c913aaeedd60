#pragma once

#include "kerrflux/runtime/inspiral/trajectory.h"

namespace kerrflux::evolution {

/// Of Omega_r to Omega_theta.
struct FrequencyRatio {
  int radial, polar;

  double value() const { return static_cast<double>(radial) / polar; }
};

/// The strongest resonances, in the order in which an inspiral usually meets them.
constexpr std::array<FrequencyRatio, 2> listed_resonances = {{{2, 3}, {1, 2}}};

struct ResonantMoment {
  FrequencyRatio ratio;
  Moment moment;
};

/// Where the exact orbits of an eccentric inspiral pass those, in order.
std::vector<ResonantMoment> resonances(const Trajectory& trajectory);

}  // namespace kerrflux::evolution
