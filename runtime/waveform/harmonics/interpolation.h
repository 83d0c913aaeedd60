#pragma once

#include <algorithm>
#include <span>

#include "kerrflux/runtime/waveform/chebyshev.h"

namespace kerrflux::waves {

/// What the values at the Chebyshev nodes of degree size - 1 each add to their polynomial at s.
/// This is the barycentric formula, so s should be from -1 to 1.
inline void node_shares(double s, std::span<double> shares) {
  const std::size_t degree = shares.size() - 1;
  double total = 0;
  for (std::size_t j = 0; j <= degree; ++j) {
    const double offset = s - waveform::chebyshev_node(j, degree);
    const double weight = (j % 2 == 0 ? 1 : -1) * (j == 0 || j == degree ? 0.5 : 1);
    total += shares[j] = weight / (std::abs(offset) > 1e-100 ? offset : 1e-100);
  }
  for (double& share : shares) share /= total;
}

/// From 0 at `from` to 1 at `to`, either of which may be the larger.
inline double smooth_step(double t, double from, double to) {
  const double sine =
      std::sin(std::numbers::pi / 2 * std::clamp((t - from) / (to - from), 0.0, 1.0));
  return sine * sine;
}

}  // namespace kerrflux::waves
