#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

/// Sums of Chebyshev products, and how they are fitted.
namespace kerrflux::fit::eccentric {

constexpr std::size_t dimensions = 4;
constexpr std::size_t factor_count = 3;
constexpr std::size_t feature_count = 7;
constexpr std::size_t highest_degree = 28;

struct Point {
  /// Each is in [-1, 1].
  std::array<double, dimensions> coordinates;
  /// The first is 1.
  std::array<double, factor_count> factors;
  /// The network's inputs, of which the first is the spin's.
  std::array<double, feature_count> features;

  /// 1 + lag, with which the fitted functions grow towards the separatrix.
  double whirl() const { return 1 + factors[1]; }
};

/// One of the factors, times a Chebyshev polynomial of each coordinate.
struct Product {
  int factor = 0;
  std::array<int, dimensions> degrees = {};
};

struct Expansion {
  std::vector<Product> products;
  std::vector<double> coefficients;

  std::vector<double> at(std::span<const Point> points) const;
};

/// All those whose degrees, times these costs, add up to no more than `budget`. The last factor
/// matters least, and has a smaller budget.
std::vector<Product> products_within(double budget, const std::array<double, dimensions>& costs);

struct Regression {
  Expansion expansion;
  /// At each point: the value less the fit, and the share of that value in the fit there.
  std::vector<double> residuals, leverages;
};

/// Weighted least squares.
Regression regress(std::vector<Product> products, std::span<const Point> points,
                   std::span<const double> values, std::span<const double> weights);

/// Columns, one after another, that span the weighted products at the points. They are orthonormal,
/// but for the combinations that regress() would hold back, which are shorter.
std::vector<float> orthonormal_columns(std::span<const Product> products,
                                       std::span<const Point> points,
                                       std::span<const double> weights);

/// The logarithm of a smooth function that is above this share of the sizes.
Expansion log_envelope(std::span<const Point> points, std::span<const double> sizes, double share);

}  // namespace kerrflux::fit::eccentric
