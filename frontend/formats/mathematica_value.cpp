#include "kerrflux/frontend/formats/mathematica_value.h"

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/algebra/normal_form.h"
#include "kerrflux/frontend/algebra/series_functions.h"
#include "kerrflux/support/error.h"

namespace kerrflux::mathematica {

Value::Value(Series series) {
  if (series.precision()) {
    value_ = std::move(series);
  } else {
    value_ = series.sum();
  }
}

Polynomial Value::sum() const& { return series() != nullptr ? series()->sum() : *expression(); }

Polynomial Value::sum() && {
  return series() != nullptr ? series()->sum() : std::get<Polynomial>(std::move(value_));
}

Series Value::as_series() && {
  if (expression() != nullptr) return *expression();
  return std::get<Series>(std::move(value_));
}

Value Value::map(const std::function<Polynomial(const Polynomial&)>& change) const {
  if (series() != nullptr) return series()->map(change);
  return change(*expression());
}

namespace {

template <class Operation>
Value combine(const Value& left, const Value& right, const Operation& operation) {
  if (left.series() != nullptr) {
    return right.series() != nullptr ? operation(*left.series(), *right.series())
                                     : operation(*left.series(), Series(*right.expression()));
  }
  if (right.series() != nullptr) return operation(Series(*left.expression()), *right.series());
  return operation(*left.expression(), *right.expression());
}

}  // namespace

Value operator+(const Value& left, const Value& right) { return combine(left, right, std::plus()); }

Value operator-(const Value& left, const Value& right) { return left + right * -1; }

Value operator*(const Value& left, const Value& right) {
  return combine(left, right, std::multiplies());
}

Value operator/(const Value& left, const Value& right) { return left * pow(right, -1); }

Value pow(const Value& base, const Value& exponent) {
  const auto number = exponent.expression() != nullptr
                          ? normal_form(*exponent.expression()).as_number()
                          : std::nullopt;
  if (!number) return exp(exponent * log(base));
  if (base.series() != nullptr) return base.series()->pow(*number);
  if (number->is_zero() && normal_form(*base.expression()).is_zero())
    throw InputError("0^0 has no value");
  return rational_power(*base.expression(), *number);
}

Value log(const Value& argument) {
  if (argument.series() != nullptr) return series_logarithm(*argument.series());
  return logarithm(*argument.expression());
}

Value exp(const Value& argument) {
  if (argument.series() != nullptr) return series_exponential(*argument.series());
  return exponential(*argument.expression());
}

Value sgn(const Value& argument) {
  if (argument.series() != nullptr) return series_sign(*argument.series());
  return sign(*argument.expression());
}

}  // namespace kerrflux::mathematica
