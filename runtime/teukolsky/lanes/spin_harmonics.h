#pragma once

#include "kerrflux/runtime/vectors/arithmetic.h"

namespace kerrflux::teukolsky {
namespace {

/// The harmonics are kept as Y_j / scale_j, which obey y_{j+1} = (2 z - shift) y_j - drop
/// y_{j-1}.
struct Rung {
  double shift[3], drop[3], scale[3];
  /// scale_j, times the factor that turns the spin weight's ladder into derivatives in theta.
  double weight[3];
};

class Ladders {
 public:
  /// Indexed by j - |m|.
  const std::vector<Rung>& of(int m, int last) {
    const std::size_t index = 2 * std::abs(m) + (m < 0 ? 1 : 0);
    if (ladders_.size() <= index) ladders_.resize(index + 1);
    std::vector<Rung>& rungs = ladders_[index];
    for (int j = std::abs(m) + static_cast<int>(rungs.size()); j <= last; ++j) {
      Rung rung = {};
      const double lowered = std::sqrt(std::max((j + 2.0) * (j - 1), 0.0));
      const double factors[3] = {1, -lowered, lowered * std::sqrt(j * (j + 1.0))};
      for (int w = 0; w < 3; ++w) {
        const SphericalFamily family{w - 2, m};
        if (j < family.first()) continue;
        const double below = 2 * family.F(j - 1);
        rung.shift[w] = 2 * family.H(j);
        rung.drop[w] = below * below;
        rung.scale[w] = j == family.first() ? family.norm() : rungs.back().scale[w] / below;
        rung.weight[w] = rung.scale[w] * factors[w];
      }
      rungs.push_back(rung);
    }
    return rungs;
  }

 private:
  std::vector<std::vector<Rung>> ladders_;
};

/// The spherical harmonics of spin weight -2, -1 and 0 at a vector of points, for two values of j.
struct alignas(sizeof(Real)) SpinHarmonics {
  /// Puts those of j = max(2, |m|) in Y[0], and those before in Y[1].
  void start(Real z, Real sin_theta, const std::vector<Rung>& rungs, int m) {
    const int order = std::abs(m);
    const Real pole = m < 0 ? 1 - z : 1 + z;
    twice_z = 2 * z;
    if (order >= 2) {
      const Real common = power(sin_theta, order - 2);
      Y[0][0] = common * pole * pole;
      Y[0][1] = common * pole * sin_theta;
      Y[0][2] = common * sin_theta * sin_theta;
      Y[1][0] = Y[1][1] = Y[1][2] = Real{};
      return;
    }
    for (int w = 0; w < 3; ++w) {
      const SphericalFamily family{w - 2, m};
      Real last = power(sin_theta, family.sine_power()) * power(pole, family.pole_power());
      Real before = {};
      for (int j = family.first(); j < 2; ++j) {
        const Rung& rung = rungs[j - order];
        const Real next = (twice_z - rung.shift[w]) * last - rung.drop[w] * before;
        before = last;
        last = next;
      }
      Y[0][w] = last;
      Y[1][w] = before;
    }
  }

  /// Replaces the older harmonics with those of j + 1.
  void climb(const Rung& rung, int now) {
#pragma GCC unroll 3
    for (int w = 0; w < 3; ++w)
      Y[1 - now][w] = (twice_z - rung.shift[w]) * Y[now][w] - rung.drop[w] * Y[1 - now][w];
  }

  Real twice_z, Y[2][3];
};

/// What sets the harmonics of chi in the average of a mode's source.
struct PolarSpectrum {
  /// |n| and |n - m x|
  int order;
  double offset;
  /// How many harmonics 1 / zeta has, and the amplitude of the phase's part in sin(2 chi).
  double poles, wobble;

  /// The midpoint rule confuses n with the harmonics of chi that are twice the count away. Those of
  /// Y_j lie about m x, and the other factors each spread them a little.
  double points_needed(double y, int m, int j, double digits) const {
    const double width = y * std::sqrt((j + 0.5) * (j + 0.5) - m * m);
    const double phase = 2 * wobble + 2 * digits / std::log(4 + digits / (wobble + 1e-300));
    const double spread = std::sqrt(poles * poles + phase * phase);
    const double inside =
        offset + std::max(offset, width) + std::sqrt(2 * y * y * j * digits + spread * spread);
    const double whole = order + std::max(j, order) + spread;
    return std::min(inside, whole) / 2 + 2;
  }
};

}  // namespace
}  // namespace kerrflux::teukolsky
