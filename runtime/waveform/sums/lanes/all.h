#pragma once

// All the inner loops, for one instruction set.
#include "kerrflux/runtime/waveform/sums/lanes/arcs.h"
#include "kerrflux/runtime/waveform/sums/lanes/direct.h"
#include "kerrflux/runtime/waveform/sums/lanes/response.h"
#include "kerrflux/runtime/waveform/sums/lanes/windowed.h"

namespace kerrflux::waves {
namespace {

inline Kernel lane_kernel(std::string_view name) {
  return {name, sum_directly, spread, gather, transform, add_arc, respond};
}

}  // namespace
}  // namespace kerrflux::waves
