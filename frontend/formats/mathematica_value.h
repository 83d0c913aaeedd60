#pragma once

#include <variant>

#include "kerrflux/frontend/algebra/series.h"

namespace kerrflux::mathematica {

/// An exact expression, or a truncated series. An expression is not yet in normal form, which is
/// quicker to find once for a whole sum.
class Value {
 public:
  Value(Polynomial expression = {}) : value_(std::move(expression)) {}
  Value(long number) : Value(Polynomial(number)) {}
  Value(Series series);

  /// One of these two is null.
  const Polynomial* expression() const { return std::get_if<Polynomial>(&value_); }
  const Series* series() const { return std::get_if<Series>(&value_); }
  /// The expression, or the sum of the series' known terms.
  Polynomial sum() const&;
  Polynomial sum() &&;
  Series as_series() &&;
  /// With `change` applied to the expression, or to each coefficient.
  Value map(const std::function<Polynomial(const Polynomial&)>& change) const;

 private:
  std::variant<Polynomial, Series> value_;
};

Value operator+(const Value& left, const Value& right);
Value operator-(const Value& left, const Value& right);
Value operator*(const Value& left, const Value& right);
Value operator/(const Value& left, const Value& right);
Value pow(const Value& base, const Value& exponent);
Value log(const Value& argument);
Value exp(const Value& argument);
Value sgn(const Value& argument);

}  // namespace kerrflux::mathematica
