#include "kerrflux/frontend/transform/substitute.h"

#include <fmt/core.h>

#include <algorithm>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/algebra/normal_form.h"
#include "kerrflux/ir/error.h"
#include "kerrflux/ir/polygamma.h"

namespace kerrflux {
namespace {

bool is_spin_polygamma(const Atom& atom) {
  return atom.kind == AtomKind::psi_re || atom.kind == AtomKind::psi_im;
}

bool depends_on(AtomId atom, const std::string& name) {
  const auto names = variables_of(Polynomial::atom(atom));
  return std::find(names.begin(), names.end(), name) != names.end();
}

Polynomial polygamma_part(const Atom& atom, const Polynomial& a) {
  const Polynomial value = polygamma(
      atom.order, 1 + imaginary_unit() * a * reciprocal(square_root(1 - a * a)) * atom.sigma);
  return atom.kind == AtomKind::psi_re ? value + conjugate(value)
                                       : (conjugate(value) - value) * imaginary_unit();
}

/// The power of kappa with which an atom vanishes, if it is a polygamma.
int scale_of(const Atom& atom) {
  if (!is_spin_polygamma(atom)) return 0;
  return ir::polygamma_scale(atom.kind == AtomKind::psi_re ? ir::Op::psi_re : ir::Op::psi_im,
                             atom.order);
}

/// A polygamma's leading behaviour as kappa -> 0, where a = +-1 (DLMF 5.15.8).
Polynomial near_extremal(const Atom& atom, int a) {
  const Polynomial kappa = Polynomial::atom(kappa_atom());
  const bool is_real = atom.kind == AtomKind::psi_re;
  if (atom.order == 0) return is_real ? (logarithm(atom.sigma) - logarithm(kappa)) * 2 : pi() * a;
  const int scale = scale_of(atom);
  const Rational size = factorial(scale - 1) * (scale == atom.order ? 2 : 1) /
                        Rational(long{atom.sigma} * a).pow(scale);
  return kappa.pow(scale) * (size * ir::polygamma_limit_sign(scale));
}

/// Takes kappa to 0, and leaves a as it is.
Polynomial extremal_limit(const Polynomial& coefficient, int a) {
  const AtomId kappa = kappa_atom();
  const AtomId log_kappa = logarithm(Polynomial::atom(kappa)).atoms()[0];
  // Leading terms are enough only if no term has a pole once its polygammas are counted.
  const auto has_pole = [&](const Term& term) {
    int exponent = exponent_of(term.monomial, kappa);
    for (const Factor& factor : term.monomial)
      exponent += factor.exponent * scale_of(atom_of(factor.atom));
    return exponent < 0;
  };
  const Polynomial leading =
      coefficient.substitute([&](Factor factor) -> std::optional<Polynomial> {
        const Atom& atom = atom_of(factor.atom);
        return is_spin_polygamma(atom) ? std::optional(near_extremal(atom, a).pow(factor.exponent))
                                       : std::nullopt;
      });
  Polynomial limit = leading.by_power(kappa)[0];
  if (limit.contains(log_kappa) ||
      std::any_of(coefficient.terms().begin(), coefficient.terms().end(), has_pole)) {
    throw InputError("this series has a term with no limit at |a| = 1");
  }
  return limit;
}

/// Drops what vanishes as a -> 0 even though it holds log a.
Polynomial without_vanishing_logs(const Polynomial& coefficient) {
  const AtomId log_a = logarithm(variable("a")).atoms()[0];
  if (!coefficient.contains(log_a)) return coefficient;
  auto parts = coefficient.by_power(log_a);
  for (const auto& [exponent, part] : parts) {
    if (exponent > 0 && !substitute(part, "a", 0).is_zero())
      throw InputError("this series has a term with no limit at a = 0");
  }
  return parts[0];
}

}  // namespace

Polynomial substitute(const Polynomial& coefficient, const std::string& name,
                      const Polynomial& value) {
  Polynomial start = coefficient;
  if (const auto number = value.as_number(); number && (name == "a" || name == "x")) {
    if (number->abs() > 1)
      throw InputError(fmt::format("{} = {} is outside [-1, 1]", name, number->to_string()));
    if (name == "a" && number->abs() == 1) start = extremal_limit(start, number->sign());
    if (name == "a" && number->is_zero()) start = without_vanishing_logs(start);
  }
  return normal_form(start.substitute([&](Factor factor) -> std::optional<Polynomial> {
    if (!depends_on(factor.atom, name)) return std::nullopt;
    const Atom& atom = atom_of(factor.atom);
    const Polynomial base = atom.kind == AtomKind::variable ? value
                            : atom.kind == AtomKind::kappa  ? square_root(1 - value * value)
                            : is_spin_polygamma(atom)
                                ? polygamma_part(atom, value)
                                : apply_again(atom, substitute(atom.argument, name, value));
    return normal_form(rational_power(normal_form(base), factor.exponent));
  }));
}

Series substitute(const Series& series, const std::string& name, const Polynomial& value) {
  if (name == series.expansion().variable) return substitute(series.sum(), name, value);
  return series.map(
      [&](const Polynomial& coefficient) { return substitute(coefficient, name, value); });
}

Quantity at_spin(const Quantity& quantity, const Polynomial& a) {
  const bool is_mirrored = quantity.reflection != Reflection::none && !a.is_zero() &&
                           a.size() == 1 && a.terms()[0].coefficient.sign() < 0;
  Series series = substitute(quantity.series, "a", is_mirrored ? -a : a);
  if (is_mirrored)
    series = substitute(series, "x", -variable("x")) *
             Polynomial(quantity.reflection == Reflection::odd ? -1 : 1);
  return {quantity.name, std::move(series), quantity.origin};
}

Series restrict_to(const Series& series, Direction direction) {
  if (direction == Direction::polar) return substitute(series, "x", 0);
  const AtomId sign_of_x = sign(variable("x")).atoms()[0];
  return series.map([&](const Polynomial& coefficient) {
    return coefficient.substitute([&](Factor factor) -> std::optional<Polynomial> {
      if (factor.atom != sign_of_x) return std::nullopt;
      return Rational(static_cast<long>(direction)).pow(factor.exponent);
    });
  });
}

}  // namespace kerrflux
