#include "kerrflux/frontend/dynamics/truncation.h"

#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/support/error.h"

namespace kerrflux::dynamics {
namespace {

/// Enough that they never all pass through zero together.
constexpr int window = 6;
/// No light ring lies outside p = 4, so the coefficients of v^n grow about as 2^n.
constexpr long growth = 2;
/// Terms of one sign add up, and so do those that follow them.
constexpr long coherence = 2;

}  // namespace

bool has_estimate(const Quantity& quantity) {
  const Expansion& expansion = quantity.series.expansion();
  return quantity.series.precision() &&
         (expansion == Expansion::in_p() || expansion == Expansion{"y", false});
}

Polynomial truncation_error(const Compiled& algebra, const Quantity& quantity,
                            const std::map<int, ir::NodeId>& lowered) {
  if (!has_estimate(quantity)) {
    throw InputError(fmt::format(
        "{} is not a truncated series in 1/p or in y, so it has no error estimate", quantity.name));
  }
  const Expansion& expansion = quantity.series.expansion();
  const int next = quantity.series.precision().value_or(0);
  const auto coefficient = [&](int power) {
    if (const auto found = lowered.find(power); found != lowered.end()) {
      Polynomial node = algebra.whole(Polynomial::atom(found->second));
      if (quantity.reflection != Reflection::odd) return node;
      return node * algebra.apply(ir::Op::orientation, algebra.input("a"));
    }
    const Series alone(expansion, {{0, quantity.series.coefficient(power)}}, std::nullopt);
    return algebra.series({quantity.name, alone, 0, quantity.reflection});
  };
  // Each coefficient, grown to the first missing order, is a guess at the coefficient there.
  Polynomial sum;
  Polynomial squares;
  for (int back = 1; back <= window; ++back) {
    const Polynomial guess = coefficient(next - back) * Rational(growth).pow(back);
    sum = sum + guess;
    squares = squares + guess * guess;
  }
  // A series that is shorter than the window must not gain by it.
  const Rational margin = Rational(3, 2) * window / std::clamp(next - quantity.origin, 1, window);
  return algebra.sqrt(squares + (algebra.keep(sum) * coherence).pow(2)) *
         algebra.parameter(expansion).pow(next) * margin;
}

}  // namespace kerrflux::dynamics
