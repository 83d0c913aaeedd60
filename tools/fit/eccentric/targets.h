#pragma once

#include "kerrflux/ir/program.h"
#include "kerrflux/runtime/evaluator.h"
#include "kerrflux/tools/fit/eccentric/orbits.h"
#include "kerrflux/tools/fit/eccentric/regression.h"

namespace kerrflux::fit::eccentric {

/// The three parts of the loss to infinity, and then those into the horizon.
constexpr std::size_t function_count = 6;
std::string function_name(std::size_t function);

/// The share of an error that counts, at this orbit.
double strictness(const Orbit& orbit);

/// What the fitted functions should be, on some orbits.
struct Targets {
  std::vector<Point> points;
  /// A weight is what an error of 1 adds to the error of that orbit, times its strictness.
  std::array<std::vector<double>, function_count> values, weights;
};

/// The model's form, compiled.
class Form {
 public:
  Form();

  Targets targets(std::span<const Solved> orbits) const;
  /// The points of orbits that are not solved yet, and the weights that they would have in the
  /// first function, if it is this.
  Targets foreseen(std::span<const Orbit> orbits, const Expansion& first) const;

 private:
  using Columns = std::map<std::string, std::vector<double>>;
  Columns at(std::span<const Orbit> orbits) const;
  static std::vector<Point> points_in(const Columns& columns);

  Evaluator code_;
};

}  // namespace kerrflux::fit::eccentric
