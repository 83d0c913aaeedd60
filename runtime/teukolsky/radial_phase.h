#pragma once

#include <cmath>

namespace kerrflux::teukolsky {

/// The phase that the radial functions leave out is omega tortoise - m twist.
struct RadialPhase {
  /// At the radius r, which is `height` above the horizon.
  RadialPhase(double a, double kappa, double r, double height) {
    const double log_ratio = -std::log1p(2 * kappa / height);
    tortoise = r + 2 * std::log(height / 2 + kappa) + (1 + kappa) / kappa * log_ratio;
    twist = a / (2 * kappa) * log_ratio;
  }

  double tortoise, twist;
};

}  // namespace kerrflux::teukolsky
