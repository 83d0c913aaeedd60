#include "kerrflux/frontend/formats/mathematica_builtins.h"

#include <fmt/core.h>

#include <map>
#include <set>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/limits.h"

namespace kerrflux::mathematica {
namespace {

using Arguments = std::span<const Polynomial>;
using Function = Polynomial (*)(Arguments);

/// Keyed by name and number of arguments.
const std::map<std::pair<std::string_view, std::size_t>, Function>& functions() {
  static const std::map<std::pair<std::string_view, std::size_t>, Function> table = {
      {{"Rational", 2}, [](Arguments u) { return u[0] * reciprocal(u[1]); }},
      {{"Complex", 2}, [](Arguments u) { return u[0] + imaginary_unit() * u[1]; }},
      {{"Sqrt", 1}, [](Arguments u) { return square_root(u[0]); }},
      {{"Log", 1}, [](Arguments u) { return logarithm(u[0]); }},
      {{"Log", 2}, [](Arguments u) { return logarithm(u[1]) * reciprocal(logarithm(u[0])); }},
      {{"Exp", 1}, [](Arguments u) { return exponential(u[0]); }},
      {{"Sign", 1}, [](Arguments u) { return sign(u[0]); }},
      {{"Abs", 1}, [](Arguments u) { return sign(u[0]) * u[0]; }},
      {{"Conjugate", 1}, [](Arguments u) { return conjugate(u[0]); }},
      {{"Re", 1}, [](Arguments u) { return (u[0] + conjugate(u[0])) * Rational(1, 2); }},
      {{"Im", 1},
       [](Arguments u) { return (conjugate(u[0]) - u[0]) * imaginary_unit() * Rational(1, 2); }},
      {{"Zeta", 1}, [](Arguments u) { return zeta(as_integer(u[0], "the argument of Zeta")); }},
      {{"PolyGamma", 1}, [](Arguments u) { return polygamma(0, u[0]); }},
      {{"PolyGamma", 2},
       [](Arguments u) { return polygamma(as_integer(u[0], "the order of PolyGamma"), u[1]); }},
  };
  return table;
}

}  // namespace

std::optional<Polynomial> builtin_constant(std::string_view name) {
  if (name == "Pi") return pi();
  if (name == "EulerGamma") return euler_gamma();
  if (name == "I" || name == "ImaginaryI") return imaginary_unit();
  if (name == "E" || name == "ExponentialE") return exponential(1);
  if (name == "Degree") return pi() * Rational(1, 180);
  if (name == "GoldenRatio") return (1 + square_root(5)) * Rational(1, 2);
  // Read as variables, these would hide a failed computation or give a wrong value.
  static const std::set<std::string_view> refused = {
      "Infinity", "ComplexInfinity", "Indeterminate", "Undefined", "Null",
      "True",     "False",           "Catalan",       "Glaisher",  "Khinchin"};
  if (refused.contains(name) || name.find('$') != std::string_view::npos) {
    throw InputError(fmt::format("{} is not supported as a value", name));
  }
  return std::nullopt;
}

bool is_builtin_function(std::string_view name) {
  const auto found = functions().lower_bound({name, 0});
  return found != functions().end() && found->first.first == name;
}

Polynomial call_builtin(std::string_view name, Arguments arguments) {
  const auto found = functions().find({name, arguments.size()});
  if (found == functions().end()) {
    throw InputError(fmt::format("{} does not take {} argument(s)", name, arguments.size()));
  }
  return found->second(arguments);
}

int as_integer(const Polynomial& value, std::string_view role) {
  const auto number = value.as_number();
  const auto integer = number ? number->to_int() : std::nullopt;
  if (!integer || std::abs(*integer) > limits::exponent) {
    throw InputError(
        fmt::format("{} must be an integer, of size up to {}", role, limits::exponent));
  }
  return *integer;
}

}  // namespace kerrflux::mathematica
