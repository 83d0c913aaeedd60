#include "kerrflux/ir/passes/spin_root.h"

#include <algorithm>

namespace kerrflux::ir {
namespace {

/// A longer sum that has the root is taken for part of a series, not for a formula.
constexpr std::size_t longest_formula = 32;

/// Takes each factor 1 - u^2 out as root^2, which is all that can cancel a pole in the root.
Polynomial with_zeros_in_root(Polynomial polynomial, const SpinRoot& spin) {
  const Polynomial square = 1 - Polynomial::atom(spin.base, 2);
  for (bool has_changed = true; has_changed;) {
    has_changed = false;
    PolynomialSum sum;
    for (auto& [outer, inner] :
         std::move(polynomial).collect([&](NodeId atom) { return atom != spin.base; })) {
      Term factor{outer, 1};
      if (auto quotient = inner.divide(square, spin.base)) {
        inner = std::move(*quotient);
        multiply(factor.monomial, spin.root, 2);
        has_changed = true;
      }
      sum.add(std::move(inner), factor);
    }
    polynomial = std::move(sum).total();
  }
  return polynomial;
}

}  // namespace

Polynomial reduce_spin(const Graph& graph, Polynomial polynomial, const SpinRoot& spin) {
  if (std::none_of(polynomial.terms().begin(), polynomial.terms().end(),
                   [&](const Term& term) { return exponent_of(term.monomial, spin.base) > 1; })) {
    return polynomial;
  }
  const bool has_root = polynomial.contains(spin.root);
  if (has_root && polynomial.size() > longest_formula)
    return eliminate_square(std::move(polynomial), spin.base, spin.root);
  const std::vector<NodeId> atoms = polynomial.atoms();
  const bool has_polygamma = std::any_of(atoms.begin(), atoms.end(), [&](NodeId atom) {
    return graph[atom].op == Op::psi_re || graph[atom].op == Op::psi_im;
  });
  if (has_root || has_polygamma) {
    Polynomial in_root = eliminate_square(polynomial, spin.base, spin.root);
    if (has_polygamma || in_root.size() <= 1) return in_root;
  }
  return with_zeros_in_root(std::move(polynomial), spin);
}

}  // namespace kerrflux::ir
