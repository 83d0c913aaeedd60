#include "kerrflux/frontend/model/truncation.h"

#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/support/error.h"

namespace kerrflux::model {
namespace {

/// Enough that they never all pass through zero together.
constexpr int window = 6;
/// No light ring lies outside p = 4, so the coefficients of v^n grow about as 2^n.
constexpr int growth = 2;
/// Terms of one sign add up, and so do those that follow them.
constexpr int coherence = 2;

}  // namespace

ex truncation_error(Sheet& sheet, const Quantity& quantity, const symbolic::Bindings& bindings,
                    const std::map<int, ir::NodeId>& lowered, const ex& nearness) {
  if (!has_estimate(quantity)) {
    throw InputError(fmt::format(
        "{} is not a truncated series in 1/p or in y, so it has no error estimate", quantity.name));
  }
  const Expansion& expansion = quantity.series.expansion();
  const int next = quantity.series.precision().value_or(0);
  const auto coefficient = [&](int power) {
    if (const auto found = lowered.find(power); found != lowered.end()) {
      const ex node = sheet.named({}, sheet.nodes(Polynomial::atom(found->second)));
      return quantity.reflection == Reflection::odd ? node * symbolic::orientation(sheet.input("a"))
                                                    : node;
    }
    Series alone(expansion, {{0, quantity.series.coefficient(power)}}, std::nullopt);
    return sheet.series({quantity.name, std::move(alone), 0, quantity.reflection}, bindings);
  };
  // Each coefficient, grown to the first missing order, is a guess at the coefficient there.
  const ex step = growth * sheet.keep(sqrt(nearness));
  ex sum = 0;
  ex squares = 0;
  for (int back = 1; back <= window; ++back) {
    const ex guess = coefficient(next - back) * pow(step, back);
    sum += guess;
    squares += guess * guess;
  }
  // A series that is shorter than the window must not gain by it.
  const ex margin = ex(3) / 2 * window / std::clamp(next - quantity.origin, 1, window);
  const ex size = sheet.keep(sqrt(squares + pow(coherence * sheet.keep(sum), 2)));
  return margin * size * pow(sheet.small_parameter(expansion, bindings), next);
}

}  // namespace kerrflux::model
