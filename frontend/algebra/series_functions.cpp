#include "kerrflux/frontend/algebra/series_functions.h"

#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/algebra/normal_form.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/limits.h"

namespace kerrflux {
namespace {

const Polynomial& leading_coefficient(const Series& series) {
  if (series.coefficients().empty()) {
    throw InputError(series.precision() ? "this needs the leading term of a series that has none "
                                          "before its end"
                                        : "division by zero");
  }
  return series.coefficients().begin()->second;
}

/// The logarithm of the small parameter.
Polynomial log_of_parameter(const Expansion& expansion) {
  return logarithm(variable(expansion.variable)) * Rational(expansion.at_infinity ? -1 : 1, 2);
}

/// exp(c + n log t) = exp(c) t^n, for the small parameter t.
Series exponential_of_order_zero(const Polynomial& exponent, const Expansion& expansion) {
  const Term log = log_of_parameter(expansion).terms()[0];
  auto parts = exponent.by_power(log.monomial[0].atom);
  const Polynomial constant = std::move(parts[0]);
  const auto weight = parts[1].as_number();
  constexpr int too_large = limits::exponent + 1;
  const int power = weight ? (*weight / log.coefficient).to_int().value_or(too_large) : too_large;
  const auto names = variables_of(constant);
  if (std::abs(power) >= too_large || parts.size() > 2 ||
      std::count(names.begin(), names.end(), expansion.variable) != 0) {
    throw InputError(fmt::format(
        "a series in {0} cannot hold a power of {0} that is not a multiple of 1/2, or Exp of its "
        "logarithm",
        expansion.variable));
  }
  return {expansion, {{power, exponential(constant)}}, std::nullopt};
}

}  // namespace

Series over_leading_term(const Series& series) {
  const Polynomial inverse = reciprocal(leading_coefficient(series));
  const int lead = series.leading_power();
  // The first is not multiplied out, since a denominator need not cancel in the normal form.
  Series::Coefficients scaled = {{0, 1}};
  for (const auto& [power, coefficient] : series.coefficients()) {
    if (power != lead) scaled[power - lead] = coefficient * inverse;
  }
  const auto end = series.precision();
  return {series.expansion(), std::move(scaled), end ? std::optional(*end - lead) : std::nullopt};
}

Series series_logarithm(const Series& series) {
  return over_leading_term(series).log() +
         Series(logarithm(leading_coefficient(series)) +
                log_of_parameter(series.expansion()) * series.leading_power());
}

Series series_exponential(const Series& series) {
  const Expansion& expansion = series.expansion();
  const int end = series.precision().value_or(0);
  if (series.leading_power() < 0 || end <= 0) {
    throw InputError(fmt::format("Exp of what may grow without bound is not a series in {}",
                                 expansion.variable));
  }
  // From (exp f)' = f' exp f.
  Series::Coefficients result = {{0, 1}};
  for (int n = 1; n < end; ++n) {
    PolynomialSum sum;
    for (const auto& [k, coefficient] : series.coefficients()) {
      if (k > 0 && k <= n) sum.add(coefficient * Rational(k, n), result[n - k]);
    }
    result[n] = normal_form(std::move(sum).total());
  }
  return Series(expansion, std::move(result), end) *
         exponential_of_order_zero(series.coefficient(0), expansion);
}

Polynomial series_sign(const Series& series) {
  for (const auto& term : series.coefficients()) {
    if (conjugate(term.second) != term.second)
      throw InputError("the sign of a complex value is not supported");
  }
  const Expansion& expansion = series.expansion();
  const bool is_odd = !expansion.at_infinity && std::abs(series.leading_power()) % 4 == 2;
  return sign(leading_coefficient(series)) * (is_odd ? sign(variable(expansion.variable)) : 1);
}

}  // namespace kerrflux
