#pragma once

#include "kerrflux/tools/fit/eccentric/network.h"

namespace kerrflux::fit::eccentric {

/// Orbits that a step of the training takes together.
struct Batch {
  /// What one output should be at the points.
  struct Goal {
    /// The values must be small enough for single precision, as the misses of a fit are.
    std::vector<double> values, weights;
    /// Any sum of these is taken off a miss, since the polynomials will remove it. The network
    /// would otherwise spend itself on the ringing of an earlier fit.
    std::vector<Product> products;
  };
  std::vector<Point> points;
  std::vector<Goal> goals;
};

/// Weighted least squares. The result does not depend on `jobs`.
Network train(std::span<const Batch> batches, std::size_t steps, int jobs);

}  // namespace kerrflux::fit::eccentric
