// The normal form writes u^2 as 1 - root^2, which cancels at small u. This takes each such factor
// back out of the polynomials in root, so that what vanishes with the spin does so exactly.

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"
#include "kerrflux/ir/passes/spin_root.h"

namespace kerrflux::ir {
namespace {

/// Whether the polynomial is zero at root = 1 and at root = -1: a quick test before dividing.
bool has_factor(const Polynomial& polynomial, NodeId root) {
  if (polynomial.size() < 2) return false;
  // Most fail in doubles already: the terms that go with the first do not add up to nothing.
  const auto without_root = [&](const Term& term, Monomial& rest) {
    rest = term.monomial;
    const int exponent = exponent_of(rest, root);
    multiply(rest, root, -exponent);
    if (exponent % 2 != 0) multiply(rest, root, 1);
  };
  Monomial first;
  Monomial rest;
  without_root(polynomial.terms()[0], first);
  double sum = 0;
  double size = 0;
  for (const Term& term : polynomial.terms()) {
    without_root(term, rest);
    if (rest != first) continue;
    const double value = term.coefficient.estimate();
    if (!std::isnormal(value)) size = HUGE_VAL;
    sum += value;
    size += std::abs(value);
  }
  if (std::abs(sum) > 1e-6 * size) return false;

  std::unordered_map<Monomial, Rational, MonomialHash> sums;
  for (const Term& term : polynomial.terms()) {
    without_root(term, rest);
    sums[rest] += term.coefficient;
  }
  return std::all_of(sums.begin(), sums.end(),
                     [](const auto& entry) { return entry.second.is_zero(); });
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
  rewrite_wholes(program, Stage::spin, Stage::point, [&](NodeId id) {
    PolynomialSum sum;
    for (auto& [outer, inner] : graph.as_polynomial(id).collect(is_outer)) {
      Term factor{outer, 1};
      while (has_factor(inner, spin->root)) {
        inner = inner.divide(square, spin->root).value();
        multiply(factor.monomial, spin->base, 2);
      }
      sum.add(std::move(inner), factor);
    }
    return graph.polynomial(std::move(sum).total());
  });
}

}  // namespace kerrflux::ir
