#pragma once

#include <vector>

#include "kerrflux/tools/fit/eccentric/regression.h"

namespace kerrflux::fit::eccentric {

/// Each weight is a polynomial in the spin's coordinate, which costs a point nothing.
struct Layer {
  std::size_t inputs, outputs, spin_powers;
  /// By power of the spin, then by input with the bias last, then by output.
  std::vector<double> weights;

  double weight(std::size_t power, std::size_t input, std::size_t output) const {
    return weights[(power * (inputs + 1) + input) * outputs + output];
  }
};

/// A small neural network for what the polynomials miss. It takes a point's features, and each
/// layer but the last ends in z / (1 + z^2), which is the shape of a resonance. Its outputs are
/// multiplied by the point's whirl.
struct Network {
  std::vector<Layer> layers;

  /// For each output, its values at the points.
  std::vector<std::vector<double>> at(std::span<const Point> points) const;
};

}  // namespace kerrflux::fit::eccentric
