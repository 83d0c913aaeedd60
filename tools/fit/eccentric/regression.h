#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

/// Sparse sums of Chebyshev products, and how they are fitted.
namespace kerrflux::fit::eccentric {

constexpr std::size_t dimensions = 4;
constexpr std::size_t factor_count = 3;

struct Point {
  /// Each is in [-1, 1].
  std::array<double, dimensions> coordinates;
  /// The first is 1.
  std::array<double, factor_count> factors;
};

/// One of the factors, times a Chebyshev polynomial of each coordinate.
struct Product {
  int factor = 0;
  std::array<int, dimensions> degrees = {};

  auto operator<=>(const Product&) const = default;
};

struct Expansion {
  std::vector<Product> products;
  std::vector<double> coefficients;

  std::vector<double> at(std::span<const Point> points) const;
};

/// Weighted least squares, which adds the neighbours of its products that gain most.
class GreedyFit {
 public:
  /// It ends when a further product would change the weighted values by less than `least_change`,
  /// or would only fit their noise.
  GreedyFit(std::span<const Point> points, std::span<const double> values,
            std::span<const double> weights, double least_change);
  GreedyFit(const GreedyFit&) = delete;
  GreedyFit& operator=(const GreedyFit&) = delete;
  ~GreedyFit();

  Expansion expansion() const;
  /// The variance of the weighted fit at each of these points, over that of one weighted value.
  std::vector<double> leverages(std::span<const Point> points,
                                std::span<const double> weights) const;

 private:
  class Work;
  std::unique_ptr<Work> work_;
};

/// The logarithm of a smooth function that is above this share of the sizes.
Expansion log_envelope(std::span<const Point> points, std::span<const double> sizes, double share);

}  // namespace kerrflux::fit::eccentric
