#include "kerrflux/frontend/algebra/normal_form.h"

#include <algorithm>
#include <unordered_set>

#include "kerrflux/frontend/algebra/functions.h"

namespace kerrflux {
namespace {

/// What a power of an atom becomes by the atom's own equation; nothing if it is already reduced.
std::optional<Polynomial> reduce(Factor factor) {
  const Atom& atom = atom_of(factor.atom);
  const int odd = factor.exponent & 1;
  const int pairs = (factor.exponent - odd) / 2;
  const auto with_square = [&](const Polynomial& square) -> std::optional<Polynomial> {
    if (pairs == 0) return std::nullopt;
    return (pairs > 0 ? square : reciprocal(square)).pow(std::abs(pairs)) *
           Polynomial::atom(factor.atom, odd);
  };
  switch (atom.kind) {
    case AtomKind::imaginary_unit: return with_square(-1);
    case AtomKind::sqrt: return with_square(atom.argument);
    case AtomKind::variable:
      // a^2 becomes 1 - kappa^2, not the reverse: as a -> 1 the poles in kappa then meet the
      // polygammas in products, where nothing cancels.
      if (factor.atom != spin_atom() || pairs == 0) return std::nullopt;
      return with_square(1 - Polynomial::atom(kappa_atom(), 2));
    case AtomKind::sign:
      if (factor.exponent <= 2) return std::nullopt;
      return Polynomial::atom(factor.atom, 2 - odd);
    case AtomKind::inverse:
      if (factor.exponent > 0) return std::nullopt;
      return atom.argument.pow(-factor.exponent);
    default: return std::nullopt;
  }
}

bool is_reduced(const Polynomial& polynomial) {
  std::unordered_set<Factor, FactorHash> seen;
  for (const Term& term : polynomial.terms()) {
    for (const Factor& factor : term.monomial) {
      if (factor.exponent != 1 && seen.insert(factor).second && reduce(factor)) return false;
    }
  }
  return true;
}

Polynomial apply_equations(Polynomial polynomial) {
  while (!is_reduced(polynomial)) polynomial = polynomial.substitute(reduce);
  return polynomial;
}

/// Puts everything over one power of the denominator, and cancels as much of that as divides.
Polynomial cancel(const Polynomial& polynomial, AtomId inverse) {
  const Polynomial& denominator = atom_of(inverse).argument;
  const auto parts = polynomial.by_power(inverse);
  if (parts.empty()) return polynomial;
  int exponent = parts.rbegin()->first;
  PolynomialSum sum;
  for (const auto& [own, part] : parts) sum.add(part, denominator.pow(exponent - own));
  Polynomial numerator = apply_equations(std::move(sum).total());
  for (const AtomId atom : sorted_canonically(denominator.atoms())) {
    while (exponent > 0) {
      auto quotient = numerator.divide(denominator, atom);
      if (!quotient) break;
      numerator = std::move(*quotient);
      --exponent;
    }
  }
  return numerator * Polynomial::atom(inverse, exponent);
}

}  // namespace

Polynomial normal_form(Polynomial polynomial) {
  polynomial = apply_equations(std::move(polynomial));
  // A denominator may divide only once the others are common to all terms, so there are two rounds.
  for (int round = 0; round < 2; ++round) {
    std::vector<AtomId> inverses = polynomial.atoms();
    std::erase_if(inverses, [](AtomId atom) { return atom_of(atom).kind != AtomKind::inverse; });
    if (inverses.empty()) break;
    for (const AtomId atom : sorted_canonically(inverses)) polynomial = cancel(polynomial, atom);
  }
  return polynomial;
}

Polynomial in_powers_of_spin(const Polynomial& polynomial) {
  return eliminate_square(polynomial, kappa_atom(), spin_atom());
}

}  // namespace kerrflux
