#include "kerrflux/frontend/symbolic/functions.h"

#include <algorithm>
#include <cmath>
#include <sstream>

#include "kerrflux/support/error.h"
#include "kerrflux/support/escape.h"
#include "kerrflux/support/text.h"

namespace kerrflux::symbolic {
namespace {

using GiNaC::ex_to;
using GiNaC::is_a;
using GiNaC::numeric;
using Kind = Expression::Kind;

/// Keeps our functions apart from those of a program that uses GiNaC itself.
constexpr std::string_view own_prefix = "kerrflux_";

unsigned step_function(std::string_view name) {
  return GiNaC::function::register_new(
      GiNaC::function_options(message("{}{}", own_prefix, name), 1)
          .derivative_func(+[](const ex&, unsigned) { return ex(0); }));
}

Rational rational_of(const numeric& number) {
  if (!number.is_real()) throw InputError("this is not a real number");
  const auto whole = [](const numeric& part) {
    return part.int_length() < 62 ? Rational(part.to_long())
                                  : Rational::parse(written(part)).value();
  };
  if (number.is_rational()) return whole(number.numer()) / whole(number.denom());
  const auto decimal = Rational::parse(number_text(number.to_double()));
  if (!decimal) throw InputError("a number is too large for a double");
  return *decimal;
}

/// Shorter names come first, so that numbered ones are in the order of their numbers.
std::strong_ordering compare(const Expression& left, const Expression& right) {
  const auto key = [](const Expression& one) {
    return std::tuple<Kind, std::size_t, const std::string&, const Rational&>(
        one.kind, one.name.size(), one.name, one.value);
  };
  if (const auto order = key(left) <=> key(right); order != 0) return order;
  for (std::size_t i = 0; i < std::min(left.operands.size(), right.operands.size()); ++i) {
    if (const auto order = compare(left.operands[i], right.operands[i]); order != 0) return order;
  }
  return left.operands.size() <=> right.operands.size();
}

/// A coefficient, times factors that are not numbers.
struct Multiple {
  Rational coefficient = 1;
  Expression factors = {Kind::product};

  Expression expression() && {
    std::vector<Expression>& all = factors.operands;
    if (!coefficient.is_one() || all.empty())
      all.insert(all.begin(), Expression::number(coefficient));
    return Expression::of(Kind::product, std::move(all));
  }
};

Multiple multiple_of(const ex& term);

/// If `flipped` is given, the first term is made positive, and it is told whether that was needed.
Expression sorted_sum(const ex& sum, bool* flipped) {
  std::vector<Multiple> terms;
  for (const ex& term : sum) terms.push_back(multiple_of(term));
  std::sort(terms.begin(), terms.end(), [](const Multiple& left, const Multiple& right) {
    const auto order = compare(left.factors, right.factors);
    return order != 0 ? order < 0 : left.coefficient < right.coefficient;
  });
  const bool flips = flipped != nullptr && (*flipped = terms[0].coefficient.sign() < 0);
  Expression result{Kind::sum};
  for (Multiple& term : terms) {
    if (flips) term.coefficient = -term.coefficient;
    result.operands.push_back(std::move(term).expression());
  }
  return result;
}

Expression name_or_call(const ex& expression) {
  if (is_a<GiNaC::symbol>(expression))
    return {Kind::name, {}, ex_to<GiNaC::symbol>(expression).get_name()};
  if (is_a<GiNaC::constant>(expression)) return {Kind::name, {}, written(expression)};
  if (!GiNaC::is_exactly_a<GiNaC::function>(expression))
    throw InputError(message("a model cannot hold {}", excerpt(written(expression))));
  Expression call{Kind::call, {}, ex_to<GiNaC::function>(expression).get_name()};
  if (call.name.starts_with(own_prefix)) call.name.erase(0, own_prefix.size());
  for (const ex& argument : expression) call.operands.push_back(canonical(argument));
  return call;
}

void multiply_by(Multiple& product, const ex& factor) {
  if (is_a<numeric>(factor)) {
    product.coefficient *= rational_of(ex_to<numeric>(factor));
    return;
  }
  const bool is_power = is_a<GiNaC::power>(factor);
  const ex base = is_power ? factor.op(0) : factor;
  const ex exponent = is_power ? factor.op(1) : 1;
  bool flipped = false;
  Expression result = is_a<GiNaC::add>(base) && exponent.info(GiNaC::info_flags::integer)
                          ? sorted_sum(base, &flipped)
                      : is_power ? canonical(base)
                                 : name_or_call(base);
  if (flipped && exponent.info(GiNaC::info_flags::odd)) product.coefficient = -product.coefficient;
  if (is_power) result = Expression::of(Kind::power, {std::move(result), canonical(exponent)});
  product.factors.operands.push_back(std::move(result));
}

Multiple multiple_of(const ex& term) {
  Multiple product;
  if (is_a<GiNaC::mul>(term)) {
    for (const ex& factor : term) multiply_by(product, factor);
  } else {
    multiply_by(product, term);
  }
  std::sort(
      product.factors.operands.begin(), product.factors.operands.end(),
      [](const Expression& left, const Expression& right) { return compare(left, right) < 0; });
  return product;
}

}  // namespace

std::string written(const ex& expression) {
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text << expression;
  return text.str();
}

ex exact(const Rational& value) {
  const auto whole = [](const Rational& part) {
    return part.to_int() ? numeric(*part.to_int()) : numeric(part.to_string().c_str());
  };
  return whole(value.numerator()) / whole(value.denominator());
}

ex sign(const ex& value) {
  static const unsigned serial = step_function("sign");
  if (is_a<numeric>(value)) return ex_to<numeric>(value).csgn();
  return GiNaC::function(serial, value);
}

ex orientation(const ex& value) {
  static const unsigned serial = step_function("orientation");
  if (is_a<numeric>(value)) return ex_to<numeric>(value).is_negative() ? -1 : 1;
  return GiNaC::function(serial, value);
}

ex nonzero(const ex& value) {
  static const unsigned serial = step_function("nonzero");
  return GiNaC::function(serial, value);
}

ex freeze(const ex& value, const ex& input) {
  static const unsigned serial = GiNaC::function::register_new(
      GiNaC::function_options(message("{}freeze", own_prefix), 2)
          .derivative_func(+[](const ex&, const ex&, unsigned which) { return ex(1 - which); }));
  return is_a<numeric>(value) ? value : GiNaC::function(serial, value, input);
}

ex later_derivative(const ex& value, const ex& input) {
  static const unsigned serial =
      GiNaC::function::register_new(GiNaC::function_options(message("{}diff", own_prefix), 2));
  return GiNaC::function(serial, value, input);
}

Expression canonical(const ex& expression) {
  return is_a<GiNaC::add>(expression) ? sorted_sum(expression, nullptr)
                                      : multiple_of(expression).expression();
}

}  // namespace kerrflux::symbolic
