#pragma once

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace kerrflux::teukolsky {

/// The spherical harmonics Y_j of one m and spin weight s, with Goldberg's signs and a unit
/// integral of Y^2 over z = cos(theta). They obey z Y_j = F_j Y_{j+1} + H_j Y_j + F_{j-1} Y_{j-1}.
struct SphericalFamily {
  int s, m;

  int first() const { return std::max(std::abs(m), std::abs(s)); }

  double F(int j) const {
    const double next2 = (j + 1.0) * (j + 1);
    return j < first() ? 0
                       : std::sqrt((next2 - m * m) * (next2 - s * s) / ((4 * next2 - 1) * next2));
  }
  double H(int j) const { return j == 0 ? 0 : -m * s / (j * (j + 1.0)); }

  /// The first is norm() sin(theta)^sine_power() (1 + pole() z)^pole_power().
  int sine_power() const { return first() - pole_power(); }
  int pole_power() const { return std::min(std::abs(m), std::abs(s)); }
  int pole() const { return m * s > 0 ? -1 : 1; }
  double norm() const {
    const int j = first();
    double square = j + 0.5;
    for (int k = 1; k <= j; ++k) square *= 1 - 0.5 / k;
    for (int k = 1; k <= pole_power(); ++k) square *= (j - k + 1.0) / (j + k);
    return ((m >= s ? j : j + m - s) % 2 == 0 ? 1 : -1) * std::sqrt(square);
  }
};

}  // namespace kerrflux::teukolsky
