#pragma once

#include "kerrflux/runtime/inspiral/trajectory.h"

/// To and from the structs of inspiral.h, which name the parts of a spherical orbit.
namespace kerrflux::evolution {

InspiralState state_of(const OrbitFamily& family, const Moment& moment);
Field field_of(RightHandSide rates);

}  // namespace kerrflux::evolution
