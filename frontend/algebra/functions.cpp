#include "kerrflux/frontend/algebra/functions.h"

#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/frontend/algebra/normal_form.h"
#include "kerrflux/ir/flint.h"
#include "kerrflux/support/budget.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/limits.h"

#include <flint/arith.h>

namespace kerrflux {
namespace {

Polynomial call(AtomKind kind, const Polynomial& argument = {}) {
  return Polynomial::atom(intern({.kind = kind, .argument = argument}));
}

/// The prime powers of a positive fraction. A part too large to factor quickly is kept whole.
std::map<Rational, int> prime_powers(const Rational& number) {
  std::map<Rational, int> powers;
  for (const int side : {1, -1}) {
    Rational rest = side > 0 ? number.numerator() : number.denominator();
    for (long prime = 2; prime < 65536 && !rest.is_one();
         prime = static_cast<long>(n_nextprime(prime, 1))) {
      Budget::spend(1 + fmpz_size(fmpq_numref(raw(rest))) / 16);
      const Rational divisor = prime;
      const auto count =
          fmpz_remove(fmpq_numref(raw(rest)), fmpq_numref(raw(rest)), fmpq_numref(raw(divisor)));
      if (count != 0) powers[divisor] = side * static_cast<int>(count);
    }
    if (!rest.is_one()) powers[rest] = side;
  }
  return powers;
}

/// Whether a root or a logarithm may be taken factor by factor: true for a single term with at most
/// one factor of unknown sign, whose power is odd, for that factor must then be positive.
bool splits(const Polynomial& argument) {
  if (argument.size() != 1 || argument.terms()[0].coefficient.sign() < 0) return false;
  int unknown = 0;
  for (const Factor& factor : argument.terms()[0].monomial) {
    if (atom_of(factor.atom).kind == AtomKind::imaginary_unit) return false;
    if (!is_nonnegative(factor.atom)) unknown += factor.exponent % 2 != 0 ? 1 : 2;
  }
  return unknown <= 1;
}

Polynomial real_argument(const Polynomial& argument, std::string_view function) {
  Polynomial normal = normal_form(argument);
  if (conjugate(normal) != normal) {
    throw InputError(fmt::format("{} of a complex value is not supported", function));
  }
  return normal;
}

/// sqrt(base)^exponent, for a base that is not split further.
Polynomial half_power(const Polynomial& base, int exponent) {
  const int odd = exponent & 1;
  return base.pow((exponent - odd) / 2) * (odd != 0 ? call(AtomKind::sqrt, base) : 1);
}

/// The lowest power of each atom across the terms, times the first coefficient.
Term content(const Polynomial& polynomial) {
  Monomial lowest;
  for (const AtomId atom : polynomial.atoms())
    multiply(lowest, atom, polynomial.by_power(atom).begin()->first);
  const Polynomial rest = polynomial * Polynomial(Term{power(lowest, -1), 1});
  return {lowest, canonical_terms(rest)[0].coefficient};
}

/// A polygamma from the atoms for twice its real and imaginary parts.
Polynomial from_parts(Atom atom, AtomKind imaginary_kind, bool is_above_axis) {
  const Polynomial real = Polynomial::atom(intern(atom));
  atom.kind = imaginary_kind;
  return (real + imaginary_unit() * Polynomial::atom(intern(atom)) * (is_above_axis ? 1 : -1)) *
         Rational(1, 2);
}

std::optional<int> small_integer(const Polynomial& value) {
  const auto number = value.as_number();
  return number && number->abs() <= limits::polygamma_shift ? number->to_int() : std::nullopt;
}

/// psi^(order)(1 + i t); nothing unless t is a constant or a multiple of a / kappa.
std::optional<Polynomial> polygamma_on_line(int order, const Polynomial& t) {
  const Polynomial unit = Polynomial::atom(spin_atom()) * Polynomial::atom(kappa_atom(), -1);
  if (const auto sigma = small_integer(t * unit.pow(-1))) return polygamma_at_base(order, *sigma);
  if (!variables_of(t).empty()) return std::nullopt;
  const bool is_above_axis = canonical_terms(t)[0].coefficient.sign() > 0;
  return from_parts(
      {.kind = AtomKind::psi_re_at, .order = order, .argument = is_above_axis ? t : -t},
      AtomKind::psi_im_at, is_above_axis);
}

}  // namespace

bool is_nonnegative(AtomId id) {
  const AtomKind kind = atom_of(id).kind;
  return kind == AtomKind::kappa || kind == AtomKind::pi || kind == AtomKind::euler_gamma ||
         kind == AtomKind::zeta || kind == AtomKind::sqrt || kind == AtomKind::exp;
}

Polynomial variable(const std::string& name) { return Polynomial::atom(variable_atom(name)); }

Polynomial imaginary_unit() { return call(AtomKind::imaginary_unit); }

Polynomial pi() { return call(AtomKind::pi); }

Polynomial euler_gamma() { return call(AtomKind::euler_gamma); }

Rational factorial(int n) {
  Rational result;
  fmpz_fac_ui(fmpq_numref(raw(result)), n);
  return result;
}

Polynomial zeta(int argument) {
  if (argument < 2 || argument > limits::zeta_argument) {
    throw InputError(fmt::format("zeta needs an integer from 2 to {}", limits::zeta_argument));
  }
  if (argument % 2 != 0)
    return Polynomial::atom(intern({.kind = AtomKind::zeta, .order = argument}));
  Rational bernoulli;
  arith_bernoulli_number(raw(bernoulli), argument);
  return (pi() * 2).pow(argument) * (bernoulli.abs() / factorial(argument) / 2);
}

Polynomial conjugate(const Polynomial& argument) {
  static const AtomId unit = intern({.kind = AtomKind::imaginary_unit});
  std::vector<Term> terms = argument.terms();
  for (Term& term : terms) {
    if (exponent_of(term.monomial, unit) % 2 != 0) term.coefficient = -term.coefficient;
  }
  return Polynomial(std::move(terms));
}

Polynomial reciprocal(const Polynomial& argument) {
  const Polynomial normal = normal_form(argument);
  if (normal.size() <= 1) return normal.pow(-1);
  if (const Polynomial mirror = conjugate(normal); mirror != normal) {
    return mirror * reciprocal(normal * mirror);
  }
  const Polynomial outside = Polynomial(content(normal)).pow(-1);
  const Polynomial inside = normal * outside;
  // Powers of a are the common denominators, and must all come out as the same atom.
  const Polynomial spin_squared = 1 - Polynomial::atom(kappa_atom(), 2);
  if (const auto rest = inside.divide(spin_squared, kappa_atom())) {
    return outside * call(AtomKind::inverse, spin_squared) * reciprocal(*rest);
  }
  return outside * call(AtomKind::inverse, inside);
}

Polynomial square_root(const Polynomial& argument) {
  Polynomial normal = real_argument(argument, "the square root");
  if (normal.is_zero()) return normal;
  if (const auto number = normal.as_number(); number && number->sign() < 0) {
    return imaginary_unit() * square_root(-normal);
  }
  if (!splits(normal)) return call(AtomKind::sqrt, normal);
  Polynomial root = 1;
  for (const auto& [prime, exponent] : prime_powers(normal.terms()[0].coefficient)) {
    root = root * half_power(prime, exponent);
  }
  for (const Factor& factor : normal.terms()[0].monomial) {
    root = root * half_power(Polynomial::atom(factor.atom), factor.exponent);
  }
  return root;
}

Polynomial rational_power(const Polynomial& base, const Rational& exponent) {
  const auto halves = (exponent * 2).to_int();
  if (exponent.abs() > limits::exponent) {
    throw InputError(fmt::format("an exponent is above the limit of {}", limits::exponent));
  }
  if (!halves) {
    throw InputError(fmt::format("the exponent {} is not a multiple of 1/2", exponent.to_string()));
  }
  if (*halves % 2 == 0) return (*halves >= 0 ? base : reciprocal(base)).pow(std::abs(*halves / 2));
  return rational_power(square_root(base), *halves);
}

Polynomial general_power(const Polynomial& base, const Polynomial& exponent) {
  if (const auto number = exponent.as_number()) return rational_power(base, *number);
  return exponential(exponent * logarithm(base));
}

Polynomial logarithm(const Polynomial& argument) {
  const Polynomial normal = real_argument(argument, "the logarithm");
  if (const auto number = normal.as_number(); number && number->sign() <= 0) {
    throw InputError(fmt::format("the logarithm of {} is not a real number", number->to_string()));
  }
  if (!splits(normal)) return call(AtomKind::log, normal);
  Polynomial sum;
  for (const auto& [prime, exponent] : prime_powers(normal.terms()[0].coefficient)) {
    sum = sum + call(AtomKind::log, prime) * exponent;
  }
  for (const Factor& factor : normal.terms()[0].monomial) {
    const Atom& atom = atom_of(factor.atom);
    const Polynomial part = atom.kind == AtomKind::sqrt ? logarithm(atom.argument) * Rational(1, 2)
                            : atom.kind == AtomKind::exp
                                ? atom.argument
                                : call(AtomKind::log, Polynomial::atom(factor.atom));
    sum = sum + part * factor.exponent;
  }
  return sum;
}

Polynomial exponential(const Polynomial& argument) {
  const Polynomial normal = real_argument(argument, "the exponential");
  return normal.is_zero() ? 1 : call(AtomKind::exp, normal);
}

Polynomial sign(const Polynomial& argument) {
  const Polynomial normal = real_argument(argument, "the sign");
  if (normal.is_zero()) return {};
  const Rational first = canonical_terms(normal)[0].coefficient;
  return normal.as_number() ? first.sign()
                            : call(AtomKind::sign, normal * (1 / first)) * first.sign();
}

Polynomial polygamma_at_base(int order, int sigma, int base) {
  if (sigma == 0) {
    return order == 0 ? -euler_gamma()
                      : zeta(order + 1) * (factorial(order) * (order % 2 != 0 ? 1 : -1));
  }
  return from_parts(
      {.kind = AtomKind::psi_re, .order = order, .sigma = std::abs(sigma), .base = base},
      AtomKind::psi_im, sigma > 0);
}

Polynomial polygamma(int order, const Polynomial& argument) {
  if (order < 0 || order > limits::polygamma_order) {
    throw InputError(
        fmt::format("a polygamma's order must be from 0 to {}", limits::polygamma_order));
  }
  const Polynomial normal = normal_form(argument);
  const Polynomial real = (normal + conjugate(normal)) * Rational(1, 2);
  const Polynomial imaginary = normal - real;
  const auto shift = small_integer(real);
  const auto base = polygamma_on_line(order, normal_form(-imaginary_unit() * imaginary));
  if (!shift || !base) {
    throw InputError(
        fmt::format("a polygamma's argument must be n + I t, where t is a constant or m a/Sqrt[1 - "
                    "a^2], for integers n and m up to {}",
                    limits::polygamma_shift));
  }
  // psi^(q)(z + 1) - psi^(q)(z) = (-1)^q q! / z^(q+1) (DLMF 5.15.5).
  Polynomial result = *base;
  const Rational weight = factorial(order) * ((order % 2 == 0) == (*shift > 1) ? 1 : -1);
  for (int n = std::min(*shift, 1); n < std::max(*shift, 1); ++n) {
    result = result + reciprocal(n + imaginary).pow(order + 1) * weight;
  }
  return normal_form(std::move(result));
}

Polynomial polygamma_part(const Atom& atom, const Polynomial& a) {
  const Polynomial value =
      polygamma(atom.order,
                atom.base + imaginary_unit() * a * reciprocal(square_root(1 - a * a)) * atom.sigma);
  return atom.kind == AtomKind::psi_re ? value + conjugate(value)
                                       : (conjugate(value) - value) * imaginary_unit();
}

Polynomial apply_again(const Atom& atom, const Polynomial& argument) {
  switch (atom.kind) {
    case AtomKind::sqrt: return square_root(argument);
    case AtomKind::inverse: return reciprocal(argument);
    case AtomKind::sign: return sign(argument);
    case AtomKind::exp: return exponential(argument);
    case AtomKind::log: return logarithm(argument);
    default: return Polynomial::atom(intern(atom));
  }
}

}  // namespace kerrflux
