#include "kerrflux/frontend/formats/mathematica_builtins.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/algebra/normal_form.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/limits.h"

namespace kerrflux::mathematica {
namespace {

using Arguments = std::span<const Value>;
using Function = Value (*)(Arguments);

const Value& half() {
  static const Value value = Polynomial(Rational(1, 2));
  return value;
}

const Polynomial& exact(const Value& argument, std::string_view function) {
  if (argument.series() != nullptr)
    throw InputError(fmt::format("{} of a series is not supported", function));
  return *argument.expression();
}

/// Whether the atom is a root or a logarithm that may not be real.
bool may_be_complex(AtomId id) {
  const Atom& atom = atom_of(id);
  if (atom.kind != AtomKind::sqrt && atom.kind != AtomKind::log) return false;
  if (atom.argument == variable("p") || atom.argument == variable("y")) return false;
  return std::any_of(
      atom.argument.terms().begin(), atom.argument.terms().end(), [](const Term& term) {
        return term.coefficient.sign() < 0 ||
               std::any_of(term.monomial.begin(), term.monomial.end(), [](Factor factor) {
                 return factor.exponent % 2 != 0 && !is_nonnegative(factor.atom);
               });
      });
}

/// Atoms count as real. One that is not has no value later, unless it is dropped here.
Value part(const Value& whole, bool is_real) {
  return whole.map([&](const Polynomial& given) {
    const Polynomial u = normal_form(given);
    Polynomial result =
        (is_real ? u + conjugate(u) : (conjugate(u) - u) * imaginary_unit()) * Rational(1, 2);
    for (const AtomId atom : u.atoms()) {
      if (result.contains(atom) || !may_be_complex(atom)) continue;
      throw InputError(
          fmt::format("{} of a root or logarithm of what may be negative is not "
                      "supported",
                      is_real ? "Re" : "Im"));
    }
    return result;
  });
}

/// At z = pi t with t = sigma a / kappa, coth z = (2 Im psi(1 + i t) + 1 / t) / pi (DLMF 5.4.18).
/// That has a limit at |a| = 1, and brings no denominator but a.
std::optional<Value> coth_by_polygamma(const Value& z) {
  if (z.series() != nullptr) return std::nullopt;
  const Polynomial t = normal_form(*z.expression() * pi().pow(-1));
  const auto sigma =
      (t * Polynomial::atom(kappa_atom()) * Polynomial::atom(spin_atom(), -1)).as_number();
  if (!sigma || sigma->is_zero() || !sigma->is_integer() || sigma->abs() > limits::polygamma_shift)
    return std::nullopt;
  const Polynomial psi = polygamma_at_base(0, sigma->to_int().value_or(0));
  return normal_form(((conjugate(psi) - psi) * imaginary_unit() + t.pow(-1)) * pi().pow(-1));
}

/// cosh z for a sign of 1, and sinh z for -1.
Value hyperbolic(const Value& z, long sign) {
  const Value rising = exp(z);
  return (rising + sign / rising) * half();
}

Value coth(const Value& z) {
  if (auto value = coth_by_polygamma(z)) return std::move(*value);
  return 1 + 2 / (exp(z * 2) - 1);
}

Value artanh(const Value& z) { return (log(1 + z) - log(1 - z)) * half(); }

/// Keyed by name and number of arguments.
using Table = std::map<std::pair<std::string_view, std::size_t>, Function>;

const Table& hyperbolic_functions() {
  static const Table table = {
      {{"Sinh", 1}, [](Arguments u) { return hyperbolic(u[0], -1); }},
      {{"Cosh", 1}, [](Arguments u) { return hyperbolic(u[0], 1); }},
      {{"Tanh", 1}, [](Arguments u) { return 1 - 2 / (exp(u[0] * 2) + 1); }},
      {{"Coth", 1}, [](Arguments u) { return coth(u[0]); }},
      {{"Sech", 1}, [](Arguments u) { return 1 / hyperbolic(u[0], 1); }},
      {{"Csch", 1}, [](Arguments u) { return 1 / hyperbolic(u[0], -1); }},
      {{"ArcSinh", 1}, [](Arguments u) { return log(u[0] + pow(u[0] * u[0] + 1, half())); }},
      {{"ArcCosh", 1}, [](Arguments u) { return log(u[0] + pow(u[0] * u[0] - 1, half())); }},
      {{"ArcTanh", 1}, [](Arguments u) { return artanh(u[0]); }},
      {{"ArcCoth", 1}, [](Arguments u) { return artanh(1 / u[0]); }},
  };
  return table;
}

const Table& functions() {
  static const Table table = [] {
    Table all = {
        {{"Rational", 2}, [](Arguments u) { return u[0] / u[1]; }},
        {{"Complex", 2}, [](Arguments u) { return u[0] + Value(imaginary_unit()) * u[1]; }},
        {{"Sqrt", 1}, [](Arguments u) { return pow(u[0], half()); }},
        {{"Log", 1}, [](Arguments u) { return log(u[0]); }},
        {{"Log", 2}, [](Arguments u) { return log(u[1]) / log(u[0]); }},
        {{"Exp", 1}, [](Arguments u) { return exp(u[0]); }},
        {{"Sign", 1}, [](Arguments u) { return sgn(u[0]); }},
        {{"Abs", 1}, [](Arguments u) { return sgn(u[0]) * u[0]; }},
        {{"Conjugate", 1}, [](Arguments u) { return u[0].map(conjugate); }},
        {{"Re", 1}, [](Arguments u) { return part(u[0], true); }},
        {{"Im", 1}, [](Arguments u) { return part(u[0], false); }},
        {{"Zeta", 1},
         [](Arguments u) -> Value {
           return zeta(as_integer(exact(u[0], "Zeta"), "the argument of Zeta"));
         }},
        {{"PolyGamma", 1},
         [](Arguments u) -> Value { return polygamma(0, exact(u[0], "PolyGamma")); }},
        {{"PolyGamma", 2},
         [](Arguments u) -> Value {
           return polygamma(as_integer(exact(u[0], "PolyGamma"), "the order of PolyGamma"),
                            exact(u[1], "PolyGamma"));
         }},
    };
    all.insert(hyperbolic_functions().begin(), hyperbolic_functions().end());
    return all;
  }();
  return table;
}

/// Read as variables, these would hide a failed computation or give a wrong value.
bool is_refused_constant(std::string_view name) {
  static const std::set<std::string_view> refused = {
      "Infinity",    "ComplexInfinity", "Indeterminate", "Undefined", "Null",
      "True",        "False",           "Catalan",       "Glaisher",  "Khinchin",
      "GoldenAngle", "MachinePrecision"};
  return refused.contains(name);
}

}  // namespace

std::optional<Polynomial> builtin_constant(std::string_view name) {
  if (name == "Pi") return pi();
  if (name == "EulerGamma") return euler_gamma();
  if (name == "I" || name == "ImaginaryI") return imaginary_unit();
  if (name == "E" || name == "ExponentialE") return exponential(1);
  if (name == "Degree") return pi() * Rational(1, 180);
  if (name == "GoldenRatio") return (1 + square_root(5)) * Rational(1, 2);
  if (is_refused_constant(name) || name.find('$') != std::string_view::npos) {
    throw InputError(fmt::format("{} is not supported as a value", name));
  }
  return std::nullopt;
}

bool is_builtin_function(std::string_view name) {
  const auto found = functions().lower_bound({name, 0});
  return found != functions().end() && found->first.first == name;
}

bool is_hyperbolic(std::string_view name) { return hyperbolic_functions().contains({name, 1}); }

bool is_protected(std::string_view name) {
  static const std::set<std::string_view> others = {"Association",
                                                    "Beta",
                                                    "Block",
                                                    "C",
                                                    "CompoundExpression",
                                                    "D",
                                                    "Degree",
                                                    "DirectedInfinity",
                                                    "E",
                                                    "EulerGamma",
                                                    "Evaluate",
                                                    "Gamma",
                                                    "GoldenRatio",
                                                    "HoldForm",
                                                    "I",
                                                    "List",
                                                    "Minus",
                                                    "Module",
                                                    "N",
                                                    "Normal",
                                                    "O",
                                                    "Pattern",
                                                    "Pi",
                                                    "Plus",
                                                    "Power",
                                                    "Reciprocal",
                                                    "ReleaseHold",
                                                    "ReplaceAll",
                                                    "ReplaceRepeated",
                                                    "Rule",
                                                    "RuleDelayed",
                                                    "SeriesData",
                                                    "Set",
                                                    "SetDelayed",
                                                    "Times",
                                                    "With"};
  return others.contains(name) || is_builtin_function(name) || is_refused_constant(name);
}

Value apply_builtin(std::string_view name, Arguments arguments) {
  const auto found = functions().find({name, arguments.size()});
  if (found == functions().end()) {
    throw InputError(fmt::format("{} does not take {} argument(s)", name, arguments.size()));
  }
  return found->second(arguments);
}

Polynomial call_builtin(std::string_view name, std::span<const Polynomial> arguments) {
  return apply_builtin(name, std::vector<Value>(arguments.begin(), arguments.end())).sum();
}

Value csch_squared(const Value& argument) {
  if (const auto value = coth_by_polygamma(argument)) return *value * *value - 1;
  return pow(hyperbolic(argument, -1), -2);
}

int as_integer(const Polynomial& value, std::string_view role) {
  const int integer =
      value.as_number().value_or(Rational(1, 2)).to_int().value_or(limits::exponent + 1);
  if (integer < -limits::exponent || integer > limits::exponent) {
    throw InputError(
        fmt::format("{} must be an integer, of size up to {}", role, limits::exponent));
  }
  return integer;
}

}  // namespace kerrflux::mathematica
