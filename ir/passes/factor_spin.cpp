// The normal form writes u^2 as 1 - root^2, which cancels at small u. This takes each such factor
// back out of the polynomials in root, so that what vanishes with the spin does so exactly.

#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"
#include "kerrflux/ir/passes/spin_root.h"

namespace kerrflux::ir {
namespace {

/// Whether the polynomial is zero at root = 1 and at root = -1: a quick test before dividing.
bool has_factor(const Polynomial& polynomial, NodeId root) {
  std::map<std::pair<Monomial, bool>, Rational> sums;
  for (Term term : polynomial.terms()) {
    const int exponent = exponent_of(term.monomial, root);
    multiply(term.monomial, root, -exponent);
    sums[{std::move(term.monomial), exponent % 2 == 0}] += term.coefficient;
  }
  return std::all_of(sums.begin(), sums.end(),
                     [](const auto& sum) { return sum.second.is_zero(); });
}

}  // namespace

void factor_spin(Program& program) {
  const auto spin = spin_root(program);
  if (!spin) return;
  Graph& graph = program.graph;
  const Polynomial square = 1 - Polynomial::atom(spin->root, 2);
  const auto is_outer = [&](NodeId atom) {
    return atom != spin->root && graph[atom].stage != Stage::constant;
  };
  rewrite_polynomials(program, Stage::spin, Stage::point,
                      [&](const Polynomial& polynomial, NodeId) {
                        PolynomialSum sum;
                        for (auto& [outer, inner] : polynomial.collect(is_outer)) {
                          Term factor{outer, 1};
                          while (has_factor(inner, spin->root)) {
                            inner = inner.divide(square, spin->root).value();
                            multiply(factor.monomial, spin->base, 2);
                          }
                          sum.add(inner, factor);
                        }
                        return graph.polynomial(std::move(sum).total());
                      });
}

}  // namespace kerrflux::ir
