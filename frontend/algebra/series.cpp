#include "kerrflux/frontend/algebra/series.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "kerrflux/frontend/algebra/expand.h"
#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/algebra/normal_form.h"
#include "kerrflux/frontend/algebra/series_functions.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/limits.h"

namespace kerrflux {
namespace {

std::optional<int> lower_of(std::optional<int> left, std::optional<int> right) {
  return left && right ? std::min(left, right) : left ? left : right;
}

/// The operand as a series in what `other` is expanded in, if it is a plain expression.
Series aligned(const Series& operand, const Series& other) {
  const Expansion& expansion = other.expansion();
  if (operand.expansion().variable.empty())
    return {expansion, operand.coefficients(), std::nullopt};
  if (!expansion.variable.empty() && operand.expansion() != expansion) {
    throw InputError(fmt::format(
        "a series in {} cannot be combined with one in {} about another point or variable",
        operand.expansion().variable, expansion.variable));
  }
  return operand;
}

/// An exact factor must show its orders before the end of a product can be known.
Series aligned_factor(const Series& operand, const Series& other) {
  Series factor = aligned(operand, other);
  const auto end = other.precision();
  const auto hides = [&](const auto& term) { return hides_orders(term.second, other.expansion()); };
  if (!end || factor.precision() ||
      std::none_of(factor.coefficients().begin(), factor.coefficients().end(), hides)) {
    return factor;
  }
  return expanded_to_length(factor.sum(), other.expansion(), *end - other.leading_power());
}

}  // namespace

Polynomial Expansion::parameter(int power) const {
  if (power == 0) return 1;
  return normal_form(square_root(kerrflux::variable(variable)).pow(at_infinity ? -power : power));
}

Series::Series(Expansion expansion, Coefficients coefficients, std::optional<int> precision)
    : expansion_(std::move(expansion)), precision_(precision) {
  const auto add = [&](int power, Polynomial term) {
    if (precision_ && power >= *precision_) return;
    Polynomial& total = coefficients_[power];
    total = total.is_zero() ? std::move(term) : normal_form(total + term);
    if (total.is_zero()) coefficients_.erase(power);
  };
  const AtomId whole = variable_atom(expansion_.variable);
  const AtomId root = intern({.kind = AtomKind::sqrt, .argument = Polynomial::atom(whole)});
  for (auto& [power, coefficient] : coefficients) {
    Polynomial normal = normal_form(std::move(coefficient));
    if (precision_ && hides_orders(normal, expansion_)) {
      for (auto& [offset, part] : expanded(normal, expansion_, *precision_ - power).coefficients_)
        add(power + offset, std::move(part));
      continue;
    }
    if (!normal.contains(whole) && !normal.contains(root)) {
      add(power, std::move(normal));
      continue;
    }
    for (auto& [key, part] :
         normal.collect([&](AtomId atom) { return atom == whole || atom == root; })) {
      const int halves = 2 * exponent_of(key, whole) + exponent_of(key, root);
      add(power + (expansion_.at_infinity ? -halves : halves), normal_form(std::move(part)));
    }
  }
}

const Polynomial& Series::coefficient(int power) const {
  static const Polynomial zero;
  if (precision_ && power >= *precision_) {
    throw InputError(
        fmt::format("the term of power {}/2 lies beyond the end of the series", power));
  }
  const auto found = coefficients_.find(power);
  return found == coefficients_.end() ? zero : found->second;
}

int Series::leading_power() const {
  return coefficients_.empty() ? precision_.value_or(0) : coefficients_.begin()->first;
}

std::vector<std::string> Series::variables() const {
  std::set<std::string> names;
  for (const auto& term : coefficients_) {
    for (const std::string& name : variables_of(term.second)) names.insert(name);
  }
  if (!expansion_.variable.empty()) names.insert(expansion_.variable);
  std::vector<std::string> ordered;
  for (const std::string& first : {std::string("a"), expansion_.variable}) {
    if (names.erase(first) != 0) ordered.push_back(first);
  }
  ordered.insert(ordered.end(), names.begin(), names.end());
  return ordered;
}

Series Series::truncated(int precision) const {
  Series result;
  result.expansion_ = expansion_;
  result.coefficients_ = {coefficients_.begin(), coefficients_.lower_bound(precision)};
  result.precision_ = lower_of(precision_, precision);
  return result;
}

Series Series::map(const std::function<Polynomial(const Polynomial&)>& change) const {
  Coefficients changed;
  for (const auto& [power, coefficient] : coefficients_) changed[power] = change(coefficient);
  return {expansion_, std::move(changed), precision_};
}

Polynomial Series::sum() const {
  PolynomialSum total;
  for (const auto& [power, coefficient] : coefficients_)
    total.add(coefficient, expansion_.parameter(power));
  return std::move(total).total();
}

Series operator+(const Series& left, const Series& right) {
  Series first = aligned(left, right);
  const Series second = aligned(right, left);
  for (const auto& [power, coefficient] : second.coefficients_) {
    first.coefficients_[power] = first.coefficients_[power] + coefficient;
  }
  return {first.expansion_, std::move(first.coefficients_),
          lower_of(first.precision_, second.precision_)};
}

Series operator*(const Series& left, const Series& right) {
  const Series first = aligned_factor(left, right);
  const Series second = aligned_factor(right, left);
  const auto reach = [](const Series& cut, const Series& other) {
    return cut.precision_ ? std::optional(*cut.precision_ + other.leading_power()) : std::nullopt;
  };
  const auto precision = lower_of(reach(first, second), reach(second, first));
  std::map<int, PolynomialSum> sums;
  for (const auto& [i, one] : first.coefficients_) {
    for (const auto& [j, other] : second.coefficients_) {
      if (std::abs(i + j) > 2 * limits::exponent)
        throw InputError("an exponent is above the limit");
      if (!precision || i + j < *precision) sums[i + j].add(one, other);
    }
  }
  Series::Coefficients product;
  for (auto& [power, sum] : sums) product[power] = std::move(sum).total();
  return {first.expansion_, std::move(product), precision};
}

Series Series::solve_recurrence(long first, long source,
                                const std::function<Rational(int, int)>& weight) const {
  if (leading_power() != 0 || coefficient(0) != 1 || (!precision_ && coefficients_.size() > 1)) {
    throw InputError("this function of a series needs a truncated series that starts with 1");
  }
  Coefficients result = {{0, first}};
  for (int n = 1; n < precision_.value_or(0); ++n) {
    PolynomialSum sum;
    sum.add(coefficient(n), source);
    for (int k = 1; k <= n; ++k) sum.add(coefficient(k) * (weight(n, k) / n), result[n - k]);
    result[n] = normal_form(std::move(sum).total());
  }
  return {expansion_, std::move(result), precision_};
}

Series Series::pow(const Rational& exponent) const {
  if (const auto count = exponent.to_int(); count && *count >= 0 && *count <= limits::exponent) {
    if (*count == 0) return Polynomial(1);
    const Series half = pow(*count / 2);
    return *count % 2 == 0 ? half * half : half * half * *this;
  }
  const int lead = leading_power();
  const auto shift = (exponent * lead).to_int();
  if (!shift) throw InputError("this power of the series is not a series in half orders");
  const Series unit = over_leading_term(*this);
  const Polynomial& first = coefficient(lead);
  const Polynomial scale = first == 1 ? first : rational_power(first, exponent);
  // From f (f^e)' = e f' f^e.
  return unit.solve_recurrence(1, 0, [&](int n, int k) { return exponent * k - (n - k); }) *
         Series(expansion_, {{*shift, scale}}, std::nullopt);
}

Series Series::log() const {
  // From f (log f)' = f'.
  return solve_recurrence(0, 1, [](int n, int k) { return k - n; });
}

}  // namespace kerrflux
