#include "kerrflux/frontend/transform/substitute.h"

#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/algebra/normal_form.h"
#include "kerrflux/ir/polygamma.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux {
namespace {

bool is_spin_polygamma(const Atom& atom) {
  return atom.kind == AtomKind::psi_re || atom.kind == AtomKind::psi_im;
}

bool depends_on(AtomId atom, const std::string& name) {
  const auto names = variables_of(Polynomial::atom(atom));
  return std::find(names.begin(), names.end(), name) != names.end();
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
  const Rational size = factorial(scale - 1) * (scale == atom.order ? 2 : 2 * atom.base - 1) /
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

/// Drops what vanishes as a -> 0 even though it holds the logarithm of `small`.
Polynomial without_vanishing_logs(const Polynomial& coefficient, const Polynomial& small) {
  const AtomId log_a = logarithm(small).atoms()[0];
  if (!coefficient.contains(log_a)) return coefficient;
  auto parts = coefficient.by_power(log_a);
  for (const auto& [exponent, part] : parts) {
    if (exponent > 0 && !substitute(part, "a", 0).is_zero())
      throw InputError("this series has a term with no limit at a = 0");
  }
  return parts[0];
}

Polynomial with_sign_of_x(const Polynomial& coefficient, const Rational& value) {
  return coefficient.substitute([&](Factor factor) -> std::optional<Polynomial> {
    const Atom& atom = atom_of(factor.atom);
    if (atom.kind != AtomKind::sign) return std::nullopt;
    if (atom.argument == variable("x")) return value.pow(factor.exponent);
    return sign(with_sign_of_x(atom.argument, value)).pow(factor.exponent);
  });
}

}  // namespace

Polynomial substitute(const Polynomial& coefficient, const std::string& name,
                      const Polynomial& value) {
  return on_deep_stack([&] {
    Polynomial start = coefficient;
    if (const auto number = value.as_number(); number && (name == "a" || name == "x")) {
      if (number->abs() > 1)
        throw InputError(fmt::format("{} = {} is outside [-1, 1]", name, number->to_string()));
      if (name == "a" && number->abs() == 1) start = extremal_limit(start, number->sign());
      if (name == "a" && number->is_zero()) {
        const Polynomial a = variable("a");
        start = without_vanishing_logs(without_vanishing_logs(start, a), a * sign(a));
      }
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
  });
}

Series substitute(const Series& series, const std::string& name, const Polynomial& value) {
  if (name == series.expansion().variable) return substitute(series.sum(), name, value);
  return series.map(
      [&](const Polynomial& coefficient) { return substitute(coefficient, name, value); });
}

Quantity at_spin(const Quantity& quantity, const Polynomial& a) {
  const bool is_negative = is_mirrored(quantity.reflection) && !a.is_zero() && a.size() == 1 &&
                           a.terms()[0].coefficient.sign() < 0;
  Series series = substitute(quantity.series, "a", is_negative ? -a : a);
  if (is_negative)
    series = substitute(series, "x", -variable("x")) *
             Polynomial(quantity.reflection == Reflection::odd ? -1 : 1);
  return {quantity.name, std::move(series), quantity.origin};
}

Series restrict_to(const Series& series, Direction direction) {
  if (direction == Direction::polar) return substitute(series, "x", 0);
  return series.map([&](const Polynomial& coefficient) {
    return with_sign_of_x(coefficient, static_cast<long>(direction));
  });
}

Polynomial indicator(Direction direction) {
  // A sign of its own makes each a factor, where a sum in sgn(x) would cancel only to rounding.
  const Polynomial s = sign(variable("x"));
  return sign(direction == Direction::polar ? 1 - s * s : s * (s + static_cast<long>(direction)));
}

}  // namespace kerrflux
