#pragma once

#include <span>
#include <vector>

#include "kerrflux/runtime/waveform/harmonics/path.h"

/// The two solvers as one: the spherical one serves at e = 0.
namespace kerrflux::waves {

struct Wave {
  Label label;
  double omega;
  /// 2 Z_inf / omega^2
  Phasor amplitude;
};

/// All that the fluxes need for this accuracy, without their mirrors.
std::vector<Wave> search_waves(const Orbit& orbit, double accuracy,
                               const std::function<void()>& poll);

/// As teukolsky::solve_modes.
std::vector<Wave> solve_waves(const Orbit& orbit, std::span<const Label> labels, double tolerance,
                              std::vector<teukolsky::Spheroidal>* shapes = nullptr);

}  // namespace kerrflux::waves
