#include "kerrflux/frontend/symbolic/expander.h"

#include <algorithm>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/algebra/series_functions.h"
#include "kerrflux/frontend/ginac.h"
#include "kerrflux/frontend/transform/substitute.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux::symbolic {
namespace {

Series in_v(const Polynomial& value) { return {Expansion::in_p(), {{0, value}}, std::nullopt}; }

/// The value, if the series is exact and free of p.
std::optional<Polynomial> as_coefficient(const Series& series) {
  const Series::Coefficients& terms = series.coefficients();
  if (series.precision() || terms.size() > terms.count(0)) return std::nullopt;
  const std::vector<std::string> names = variables_of(series.coefficient(0));
  if (std::ranges::count(names, "p") != 0) return std::nullopt;
  return series.coefficient(0);
}

}  // namespace

void Expander::assign(const ex& symbol, Series series) {
  values_[Sheet::index_of(canonical(symbol).name).value()] = std::move(series);
}

Series Expander::series(const ex& formula) {
  const auto is_known = [this](std::size_t index) { return values_.contains(index); };
  for (const std::size_t index : sheet_.needs(formula, is_known))
    values_[index] = defined(sheet_[index]);
  return expand(canonical(formula));
}

Series Expander::defined(const Definition& definition) const {
  const std::string& name = definition.name;
  switch (definition.kind) {
    case Definition::Kind::input:
      return in_v(given_.contains(name) ? given_.at(name) : variable(name));
    case Definition::Kind::formula: return expand(canonical(definition.formula));
    case Definition::Kind::series: return imported(definition);
    case Definition::Kind::derivative: return derivative(definition);
    case Definition::Kind::nodes: break;
  }
  throw InputError("a table has no series");
}

Series Expander::imported(const Definition& definition) const {
  const Quantity& quantity = *definition.series;
  const std::string& own = quantity.series.expansion().variable;
  if (!own.empty() && quantity.series.expansion() != Expansion::in_p())
    throw InputError(message("{} is a series in {}, and not in 1/p", quantity.name, own));
  Series series = in_series_ ? in_series_(quantity) : quantity.series;
  for (const auto& [name, formula] : definition.bindings) {
    const auto value = as_coefficient(expand(canonical(formula)));
    if (!value)
      throw InputError(message("the variable {} of {} depends on p", name, quantity.name));
    series = substitute(series, name, *value);
  }
  return own.empty() ? in_v(series.sum()) : series;
}

Series Expander::derivative(const Definition& definition) const {
  const std::string& name = definition.variable;
  if (given_.contains(name))
    throw InputError(message("it has a derivative in {}, which has been given a value", name));
  const Series subject = expand(canonical(definition.formula));
  const int shift = name == "p" ? 2 : 0;
  Series::Coefficients slopes;
  for (const auto& [power, coefficient] : subject.coefficients()) {
    const ex slope = ginac::to_expression(coefficient).diff(ginac::symbol(name));
    slopes[power] = ginac::to_coefficient(slope) +
                    coefficient * variable("p").pow(-1) * Rational(-power * shift, 4);
  }
  const auto end = subject.precision();
  return {Expansion::in_p(), std::move(slopes), end ? std::optional(*end + shift) : std::nullopt};
}

Series Expander::expand(const Expression& expression) const {
  const std::vector<Expression>& operands = expression.operands;
  switch (expression.kind) {
    case Expression::Kind::number: return in_v(expression.value);
    case Expression::Kind::name:
      if (const auto index = Sheet::index_of(expression.name)) return values_.at(*index);
      return in_v(expression.name == "Pi" ? pi() : euler_gamma());
    case Expression::Kind::call: return call(expression);
    case Expression::Kind::power: return raised(expand(operands[0]), expand(operands[1]));
    case Expression::Kind::product:
    case Expression::Kind::sum: break;
  }
  std::vector<Series> parts;
  parts.reserve(operands.size());
  for (const Expression& operand : operands) parts.push_back(expand(operand));
  // A flux is far longer than the rest, and so comes last.
  const auto size = [](const Series& series) {
    std::size_t terms = 0;
    for (const auto& term : series.coefficients()) terms += term.second.size();
    return terms;
  };
  std::ranges::sort(parts, {}, size);
  const bool is_sum = expression.kind == Expression::Kind::sum;
  Series result = std::move(parts[0]);
  if (!is_sum && as_coefficient(result) == Polynomial()) return result;
  for (std::size_t i = 1; i < parts.size(); ++i)
    result = is_sum ? result + parts[i] : result * parts[i];
  return result;
}

Series Expander::cut(const Series& series) const {
  return series.precision() ? series : series.truncated(series.leading_power() + length_);
}

Series Expander::exp(const Series& series) const {
  const auto coefficient = as_coefficient(series);
  if (coefficient) return in_v(exponential(*coefficient));
  return series_exponential(series.precision() ? series : series.truncated(length_));
}

Series Expander::raised(const Series& base, const Series& exponent) const {
  const auto above = as_coefficient(exponent);
  const auto below = as_coefficient(base);
  if (above && below) return in_v(general_power(*below, *above));
  const auto number = above ? above->as_number() : std::nullopt;
  if (!number)
    return exp(exponent * (below ? in_v(logarithm(*below)) : series_logarithm(cut(base))));
  const bool stays_exact =
      base.coefficients().size() == 1 || (number->is_integer() && number->sign() >= 0);
  return (stays_exact ? base : cut(base)).pow(*number);
}

Series Expander::call(const Expression& call) const {
  const std::string& name = call.name;
  if (name == "zeta") return in_v(zeta(call.operands[0].value.to_int().value()));
  Series argument = expand(call.operands[0]);
  const auto coefficient = as_coefficient(argument);
  const bool is_zero = coefficient == Polynomial();
  if (name == "freeze") return argument;
  if (name == "nonzero") return in_v(is_zero ? 0 : 1);
  if (name == "sign" || name == "orientation")
    return in_v(is_zero ? Polynomial(name == "sign" ? 0 : 1) : series_sign(argument));
  if (name == "exp") return exp(argument);
  if (name == "log") {
    if (coefficient) return in_v(logarithm(*coefficient));
    return series_logarithm(argument.coefficients().size() == 1 ? argument : cut(argument));
  }
  // Any other function needs a small argument, since a coefficient cannot hold it.
  if (call.operands.size() != 1 || (!is_zero && argument.leading_power() <= 0))
    throw InputError(message("a series cannot hold {} of what does not vanish far out", name));
  const GiNaC::realsymbol t;
  ex slope = GiNaC::function(GiNaC::function::find_function(name, 1), t);
  Series sum = in_v(ginac::to_coefficient(slope.subs(t == 0)));
  if (is_zero) return sum;
  Series term = in_v(1);
  for (int n = 1; n * argument.leading_power() < argument.leading_power() + length_; ++n) {
    slope = slope.diff(t).expand();
    term = term * cut(argument) * Series(Polynomial(Rational(1, n)));
    sum = sum + term * Series(ginac::to_coefficient(slope.subs(t == 0)));
  }
  return sum.truncated(argument.leading_power() + length_);
}

}  // namespace kerrflux::symbolic
