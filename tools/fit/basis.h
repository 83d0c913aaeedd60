#pragma once

#include <array>
#include <span>
#include <vector>

#include "kerrflux/ir/spline.h"

/// Splines in doubles: their values, and interpolation.
namespace kerrflux::fit {

/// The B-splines of an axis, and one node for each.
class Basis {
 public:
  /// The B-splines that are not zero at a place.
  struct Weights {
    std::size_t first;
    std::vector<double> values;
  };

  /// The nodes of the ends lie a little inside them, since a flux or its ratio is a limit there.
  explicit Basis(ir::SplineAxis axis);

  const ir::SplineAxis& axis() const { return axis_; }
  std::size_t size() const { return axis_.size(); }
  const std::vector<double>& nodes() const { return nodes_; }

  Weights weights(double u) const;
  /// The sum at u of `width` functions whose coefficients lie side by side.
  std::vector<double> sum(std::span<const double> coefficients, std::size_t width, double u) const;
  /// Turns values at the nodes, `width` side by side, into coefficients.
  void interpolate(std::span<double> rows, std::size_t width) const;

  /// The basis of a part of the axis, with the same breaks inside it.
  Basis between(double low, double high) const;
  /// With about one break in `factor`, and that degree.
  Basis coarsened(std::size_t factor, int degree) const;

 private:
  ir::SplineAxis axis_;
  std::vector<double> nodes_;
};

using Bases = std::array<Basis, 3>;

/// All the channels of a spline on these bases, at one place.
std::vector<double> evaluate(std::span<const Basis> bases, std::span<const double> coefficients,
                             std::span<const double> place);

/// Turns the values at the grid of nodes, with the last axis varying fastest, into coefficients.
void interpolate(std::span<const Basis> bases, std::span<double> values);

/// The coefficients on finer bases of the same functions.
std::vector<double> refined(std::span<const Basis> from, std::span<const double> coefficients,
                            std::span<const Basis> to);

}  // namespace kerrflux::fit
