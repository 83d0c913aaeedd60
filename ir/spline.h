#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "kerrflux/ir/rational.h"

namespace kerrflux::ir {

constexpr int most_spline_degree = 7;
constexpr std::size_t most_spline_axes = 3;
constexpr int most_spline_channels = 4;

/// The B-splines of one degree on these breaks, with the first and last knots repeated. Their sums
/// are the piecewise polynomials that have degree - 1 continuous derivatives.
struct SplineAxis {
  int degree = 0;
  std::vector<double> breaks = {};

  std::size_t cells() const { return breaks.size() - 1; }
  /// The number of B-splines. Those of a cell are `degree` + 1 in a row, from the cell's own index.
  std::size_t size() const { return cells() + degree; }
  bool holds(double u) const { return u >= breaks.front() && u <= breaks.back(); }
  /// A break belongs to the cell above it. Past either end, this is the cell at that end.
  std::size_t cell_of(double u) const;
  /// The knots of B-spline i are knot(i) to knot(i + degree + 1).
  double knot(std::size_t index) const;

  /// That derivative of each B-spline of the cell, in powers of the distance from the cell's start.
  std::vector<std::vector<Rational>> polynomials(std::size_t cell, int derivative = 0) const;
  /// The same for the cell of u, at u, each correctly rounded.
  std::vector<double> weights(double u, int derivative = 0) const;

  bool operator==(const SplineAxis&) const = default;
};

/// A table of piecewise polynomials: up to four functions on one tensor product of B-splines.
struct Spline {
  std::string name;
  int channels = 1;
  std::vector<SplineAxis> axes = {};
  /// The channel varies fastest, then the last axis.
  std::vector<double> coefficients = {};

  /// How far apart the coefficients of neighbours along an axis lie.
  std::size_t stride(std::size_t axis) const;
  std::size_t size() const { return stride(0) * axes[0].size(); }
  /// The spline over the other axes, with that derivative taken along the first, at u.
  Spline slice(double u, int derivative = 0) const;

  bool operator==(const Spline&) const = default;
};

/// Each throws InputError, with the fault, unless its subject is well formed.
void verify(const SplineAxis& axis);
void verify(const Spline& spline);

}  // namespace kerrflux::ir
