#include "kerrflux/frontend/model/elementary.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "kerrflux/support/error.h"
#include "kerrflux/support/limits.h"
#include "kerrflux/support/text.h"

namespace kerrflux::model {
namespace {

using GiNaC::ex_to;
using GiNaC::is_a;
using GiNaC::numeric;

constexpr std::array<std::string_view, 3> binary_functions = {"pow", "power", "atan2"};
constexpr int highest_zeta = 100;

void check_exponent(const ex& exponent) {
  if (is_a<numeric>(exponent) && abs(ex_to<numeric>(exponent)) > limits::model_exponent)
    throw InputError(message("an exponent is above the limit of {}", limits::model_exponent));
}

ex function_value(Sheet& sheet, const std::string& name, const std::vector<ex>& arguments) {
  const ex& u = arguments[0];
  if (name == "pow" || name == "power") return checked_power(u, arguments[1]);
  if (name == "sqrt") return sqrt(u);
  if (name == "abs") return sheet.absolute(u);
  if (name == "csgn") return symbolic::sign(u);
  if (name == "step") return (1 + symbolic::sign(u)) / 2;
  if (name == "zeta" && !(u.info(GiNaC::info_flags::integer) && u >= 2 && u <= highest_zeta))
    throw InputError(message("zeta takes an integer from 2 to {}", highest_zeta));
  return GiNaC::function(GiNaC::function::find_function(name, arguments.size()), arguments);
}

}  // namespace

std::vector<std::string> function_names() {
  return {"sqrt",  "exp",   "log",  "pow",   "power", "sin",  "cos",  "tan",
          "asin",  "acos",  "atan", "atan2", "sinh",  "cosh", "tanh", "asinh",
          "acosh", "atanh", "abs",  "csgn",  "step",  "zeta"};
}

ex apply_function(Sheet& sheet, const std::string& name, const std::vector<ex>& arguments) {
  const std::size_t count = 1 + std::ranges::count(binary_functions, name);
  if (arguments.size() != count) {
    throw InputError(message("{} takes {}, but has {}", name,
                             count == 1 ? "one argument" : "two arguments", arguments.size()));
  }
  try {
    return checked(function_value(sheet, name, arguments));
  } catch (const std::domain_error&) {
    throw InputError(message("{} has no finite value there", name));
  }
}

std::optional<double> constant_value(const symbolic::Expression& operation,
                                     const std::vector<double>& operands) {
  using Kind = symbolic::Expression::Kind;
  static const std::map<std::string, double (*)(double)> unary = {
      {"sqrt", ::sqrt},   {"exp", ::exp},     {"log", ::log},     {"sin", ::sin},
      {"cos", ::cos},     {"tan", ::tan},     {"asin", ::asin},   {"acos", ::acos},
      {"atan", ::atan},   {"sinh", ::sinh},   {"cosh", ::cosh},   {"tanh", ::tanh},
      {"asinh", ::asinh}, {"acosh", ::acosh}, {"atanh", ::atanh}, {"abs", ::fabs}};
  const std::string& name = operation.name;
  double value = operation.value.to_double();
  if (operation.kind == Kind::sum) {
    value = std::reduce(operands.begin(), operands.end());
  } else if (operation.kind == Kind::product) {
    value = std::reduce(operands.begin(), operands.end(), 1.0, std::multiplies());
  } else if (operation.kind == Kind::power || name.starts_with("pow")) {
    value = std::pow(operands[0], operands[1]);
  } else if (unary.contains(name)) {
    value = unary.at(name)(operands[0]);
  } else if (operation.kind == Kind::call) {
    return std::nullopt;
  }
  if (std::isfinite(value)) return value;
  throw InputError(std::isnan(value) ? "this is not a real number"
                                     : "this has no finite value as a double");
}

ex checked(const ex& value) {
  if (is_a<numeric>(value)) {
    const auto& number = ex_to<numeric>(value);
    if (!number.is_real()) throw InputError("this is not a real number");
    const int above = number.numer().int_length();
    const int below = number.denom().int_length();
    if (std::abs(above - below) > 1021) throw InputError("this is beyond the range of doubles");
    if (std::max(above, below) > limits::model_number_bits)
      throw InputError(message("a fraction has more than {} bits", limits::model_number_bits));
  }
  if (is_a<GiNaC::power>(value)) check_exponent(value.op(1));
  for (const ex& part : value) checked(part);
  return value;
}

ex checked_power(const ex& base, const ex& exponent) {
  check_exponent(exponent);
  try {
    return checked(pow(base, exponent));
  } catch (const std::domain_error&) {
    throw InputError(exponent.is_zero() ? "0^0 has no value" : "this divides by zero");
  }
}

}  // namespace kerrflux::model
