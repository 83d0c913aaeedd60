// The operation `spline`, in ball arithmetic.

#include <cmath>

#include "kerrflux/ir/ball.h"

namespace kerrflux::ir {
namespace {

/// The values of the B-splines from `first` on.
struct Weights {
  std::size_t first;
  std::vector<Ball> values;
};

Ball exact(double value) {
  Ball ball;
  arb_set_d(ball, value);
  return ball;
}

/// A ball may reach into several cells. Each weight then encloses its values in all of them.
Weights weights_on(const SplineAxis& axis, int derivative, const Ball& u, long bits) {
  std::size_t first = axis.cell_of(u.midpoint());
  std::size_t last = first;
  while (first > 0 && arb_ge(u, exact(axis.breaks[first])) == 0) --first;
  while (last + 1 < axis.cells() && arb_lt(u, exact(axis.breaks[last + 1])) == 0) ++last;

  Weights weights{first, std::vector<Ball>(last - first + axis.degree + 1)};
  for (std::size_t cell = first; cell <= last; ++cell) {
    Ball t;
    arb_sub(t, u, exact(axis.breaks[cell]), bits);
    std::vector<Ball> own(weights.values.size());
    auto value = own.begin() + static_cast<long>(cell - first);
    for (const std::vector<Rational>& powers : axis.polynomials(cell, derivative)) {
      for (int k = axis.degree; k >= 0; --k) {
        arb_mul(*value, *value, t, bits);
        arb_add(*value, *value, Ball(powers[k], bits), bits);
      }
      ++value;
    }
    for (std::size_t i = 0; cell != first && i < own.size(); ++i)
      arb_union(own[i], own[i], weights.values[i], bits);
    weights.values = std::move(own);
  }
  return weights;
}

Ball contract(const Spline& spline, std::span<const Weights> rest, std::size_t offset, long bits) {
  if (rest.empty()) return exact(spline.coefficients[offset]);
  const std::size_t stride = spline.stride(spline.axes.size() - rest.size());
  Ball sum;
  for (std::size_t i = 0; i < rest[0].values.size(); ++i) {
    arb_addmul(sum, rest[0].values[i],
               contract(spline, rest.subspan(1), offset + (rest[0].first + i) * stride, bits),
               bits);
  }
  return sum;
}

}  // namespace

Ball spline_value(const Graph& graph, const Node& node, std::span<const Ball> arguments,
                  long bits) {
  const Spline& spline = *graph.spline_of(node);
  std::vector<Weights> weights;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const SplineAxis& axis = spline.axes[i];
    // As in compiled code, it is the nearest double that must be on the axis.
    if (arb_is_finite(arguments[i]) == 0 || !axis.holds(arguments[i].midpoint())) return exact(NAN);
    weights.push_back(weights_on(axis, node.exponents[i], arguments[i], bits));
  }
  return contract(spline, weights, channel_of(node), bits);
}

}  // namespace kerrflux::ir
