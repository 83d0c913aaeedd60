#pragma once

#include <string>

#include "kerrflux/tools/fit/eccentric/orbits.h"
#include "kerrflux/tools/fit/eccentric/regression.h"

namespace kerrflux::fit::eccentric {

/// The three parts of the loss to infinity, and then those into the horizon.
constexpr std::size_t function_count = 6;
std::string function_name(std::size_t function);

/// What the fitted functions should be, on some orbits.
struct Targets {
  std::vector<Point> points;
  /// A weight is what an error of 1 adds to the error of that orbit.
  std::array<std::vector<double>, function_count> values, weights;
};

/// Compiles the model's form. Throws InputError for an orbit outside its domain.
Targets targets_of(std::span<const Solved> solved);

}  // namespace kerrflux::fit::eccentric
