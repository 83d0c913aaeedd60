#include "kerrflux/frontend/transform/reexpand.h"

#include <fmt/format.h>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/orbit_series.h"
#include "kerrflux/support/error.h"

namespace kerrflux {
namespace {

/// The frequency over its leading term, and the variable that it defines.
struct Frequency {
  Series unit;
  /// The variable's root is v unit^(1 / power).
  int power;
  Expansion expansion;
};

Frequency analyse(const Series& frequency) {
  if (frequency.coefficients().empty())
    throw InputError("Omega_phi is zero on this orbit, so nothing can be expanded in it");
  const auto& [power, first] = *frequency.coefficients().begin();
  return {frequency * Series(frequency.expansion(), {{-power, reciprocal(first)}}, std::nullopt),
          power,
          {power == 3 ? "y" : "u", false}};
}

int length_of(const Series& series, const Expansion& expected) {
  const auto precision = series.precision();
  if (series.expansion() != expected || !precision) {
    throw InputError(
        fmt::format("this re-expansion needs a truncated series in {}", expected.variable));
  }
  return *precision - series.leading_power();
}

/// Replaces the series' small parameter with t * factor^exponent, where `factor` = 1 + O(t) is a
/// series in the new small parameter t.
Series change_variable(const Series& series, const Series& factor, const Rational& exponent) {
  const Expansion& from = series.expansion();
  const Expansion& to = factor.expansion();
  const int precision = series.precision().value();
  const AtomId old_log = logarithm(variable(from.variable)).atoms()[0];
  // Each variable is its small parameter to the power 2 or -2.
  const Series new_log =
      Series(logarithm(variable(to.variable)) * (from.at_infinity == to.at_infinity ? 1 : -1)) +
      factor.log() * Polynomial(exponent * (from.at_infinity ? -2 : 2));
  std::map<int, PolynomialSum> sums;
  int reach = precision;
  for (const auto& [power, coefficient] : series.coefficients()) {
    Series weight = factor.truncated(precision - power).pow(exponent * power);
    int logs = 0;
    for (const auto& [count, part] : coefficient.by_power(old_log)) {
      for (const std::string& name : variables_of(part)) {
        if (name == from.variable || name == to.variable || count < 0)
          throw InputError(fmt::format(
              "a coefficient depends on {}, so the series cannot be re-expanded", name));
      }
      for (; logs < count; ++logs) weight = weight * new_log;
      for (const auto& [offset, multiplier] : weight.coefficients())
        sums[power + offset].add(part, multiplier);
      reach = std::min(reach, power + weight.precision().value_or(precision - power));
    }
  }
  Series::Coefficients coefficients;
  for (auto& [power, sum] : sums) coefficients[power] = std::move(sum).total();
  return {to, std::move(coefficients), reach};
}

}  // namespace

Series azimuthal_frequency(Direction direction, int length) {
  const Series signed_frequency = restrict_to(
      orbit_series(std::max(length, 1) + (direction == Direction::polar ? 2 : -1)).back().series,
      direction);
  return signed_frequency * Polynomial(direction == Direction::retrograde ? -1 : 1);
}

Series in_frequency(const Series& series, const Series& frequency) {
  const int length = std::max(1, length_of(series, Expansion::in_p()));
  const auto [unit, power, expansion] = analyse(frequency);
  // Lagrange inversion: v = t h(t), with h_n = [v^n] unit^(-(n+1) / power) / (n + 1).
  Series::Coefficients h;
  for (int n = 0; n < length; ++n)
    h[n] = unit.truncated(n + 1).pow(Rational(-n - 1, power)).coefficient(n) * Rational(1, n + 1);
  return change_variable(series, Series(expansion, std::move(h), length), 1);
}

Series in_radius(const Series& series, const Series& frequency) {
  const auto [unit, power, expansion] = analyse(frequency);
  return change_variable(series, unit.truncated(std::max(1, length_of(series, expansion))),
                         Rational(1, power));
}

}  // namespace kerrflux
