#pragma once

#include "kerrflux/frontend/symbolic/sheet.h"
#include "kerrflux/ir/program.h"
#include "kerrflux/tools/fit/eccentric/network.h"

namespace kerrflux::fit::eccentric {

/// kappa, the xi of the periapsis, e and a x, each brought to [-1, 1]. A polynomial in them is
/// smooth through a = 0, knows nothing of x there, and is even under the mirror in (a, x). The
/// resonances of a whirling orbit lie along the lines of constant xi, so only that needs a high
/// degree.
std::array<symbolic::ex, dimensions> coordinates(symbolic::Sheet& sheet);

/// What the network sees of a point. Each is of order 1, also on the separatrix.
std::array<symbolic::ex, feature_count> features(symbolic::Sheet& sheet, const symbolic::ex& lag,
                                                 const symbolic::ex& spread);

/// The spins of one fit. Where two overlap, the model passes smoothly from one to the other.
struct Patch {
  double low, high;

  bool has(double a) const { return a >= low && a <= high; }
  /// The first coordinate is this times the patch's own, which fills [-1, 1], plus `centre`.
  double reach() const;
  double centre() const;
};
constexpr std::array<Patch, 3> patches = {{{0, 0.76}, {0.7, 0.925}, {0.9, 0.99}}};

/// A function's error is 1 + lag, times the exponential of `log_error`.
struct FittedPatch {
  Expansion value, log_error;
};

struct FittedFunction {
  std::string name;
  std::array<FittedPatch, patches.size()> parts;
};

/// The program that EccentricBase reads. The network has an output for each function.
ir::Program model_program(std::span<const FittedFunction> functions, const Network& network);

}  // namespace kerrflux::fit::eccentric
