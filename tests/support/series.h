#pragma once

#include <array>
#include <random>

#include "kerrflux/frontend/quantity.h"
#include "kerrflux/ir/program.h"

/// Series and points, for the tests.
namespace kerrflux::test {

/// From Mathematica text, in which RePsi and ImPsi are defined.
Series series(const std::string& text);
Polynomial value(const std::string& text);
ir::Program program_of(const std::string& text);

/// Those built in, read once.
const std::vector<Quantity>& fluxes();
/// Those of the paper, read once. Needs the reference material.
const std::vector<Quantity>& published_fluxes();

/// From one to five series shaped like the fluxes, with a limit at |a| = 1 and with repeated parts.
std::vector<Quantity> random_quantities(unsigned seed);

/// a, p and x. Edges of the domain come up often.
using Point = std::array<double, 3>;
Point random_point(std::mt19937& random);
std::vector<Rational> exactly(const Point& point);

/// The exact value of each quantity, and the sum of the sizes of its terms in p, log p and x.
class Truth {
 public:
  explicit Truth(const std::vector<Quantity>& quantities);

  struct Value {
    double value;
    double scale;
    /// The error of a computed value, in units of the scale.
    double error(double computed) const {
      return computed == value ? 0 : std::abs(computed - value) / scale;
    }
  };
  std::vector<Value> at(const Point& point) const;

 private:
  ir::Program program_;
  /// For each quantity its whole, then each of its terms.
  std::vector<std::vector<ir::NodeId>> nodes_;
};

}  // namespace kerrflux::test
