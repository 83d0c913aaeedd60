#pragma once

#include <span>
#include <string>
#include <vector>

#include "kerrflux/runtime/teukolsky/solver.h"

/// Which modes to solve for. Each label stands for its mirror too, and has n > 0, or n = 0 < m.
/// They come in order of n, then m, then l.
namespace kerrflux::waveform {

/// All that may count towards this mismatch, on any of these orbits and from any direction.
std::vector<teukolsky::Label> survey_modes(std::span<const teukolsky::Orbit> orbits,
                                           double mismatch, int jobs,
                                           const std::function<void()>& poll);

/// Those that texts such as "l2m2k0" or "l2-4" name, where k is for an orbit of this x. Throws
/// InputError for a bad name.
std::vector<teukolsky::Label> named_modes(std::span<const std::string> names, double x);

}  // namespace kerrflux::waveform
