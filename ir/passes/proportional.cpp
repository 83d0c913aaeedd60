#include "kerrflux/ir/passes/proportional.h"

#include <algorithm>

#include "kerrflux/ir/passes/polynomials.h"

namespace kerrflux::ir {
namespace {

/// An order of monomials that a common factor does not change.
bool lexically_below(const Monomial& left, const Monomial& right) {
  const auto [one, other] = std::mismatch(left.begin(), left.end(), right.begin(), right.end());
  if (one == left.end()) return other != right.end() && other->exponent > 0;
  if (other == right.end() || one->atom < other->atom) return one->exponent < 0;
  return one->atom == other->atom ? one->exponent < other->exponent : other->exponent > 0;
}

}  // namespace

std::size_t fingerprint(const Polynomial& polynomial) {
  // The monomials' part is linear in the exponents, so that a common factor drops out.
  const auto position = [](const Term& term) {
    std::size_t sum = 0;
    for (const Factor& factor : term.monomial)
      sum += hash_combine(1, factor.atom + 2) * factor.exponent;
    return sum;
  };
  const auto& terms = polynomial.terms();
  const Term& first =
      *std::min_element(terms.begin(), terms.end(), [&](const Term& left, const Term& right) {
        return lexically_below(left.monomial, right.monomial);
      });
  const double scale = 1 / first.coefficient.estimate();
  std::size_t hash = 0;
  for (const Term& term : terms) {
    hash +=
        hash_combine(position(term) - position(first),
                     std::hash<float>()(static_cast<float>(term.coefficient.estimate() * scale)));
  }
  return hash;
}

Factored factored(const Polynomial& polynomial) {
  Monomial common = common_factor(polynomial);
  std::vector<Term> terms = polynomial.terms();
  const Monomial inverse = power(common, -1);
  for (Term& term : terms) {
    for (const Factor& factor : inverse) multiply(term.monomial, factor.atom, factor.exponent);
  }
  terms = Polynomial(std::move(terms)).take_terms();
  Rational first = terms[0].coefficient;
  for (Term& term : terms) term.coefficient /= first;
  return {{std::move(common), std::move(first)}, Polynomial(std::move(terms))};
}

std::size_t folded_size(const Graph& graph, const Polynomial& polynomial) {
  std::vector<std::size_t> keys;
  for (const Term& term : polynomial.terms()) {
    std::size_t key = 0;
    for (const Factor& factor : term.monomial) {
      if (graph[factor.atom].stage != Stage::constant)
        key = hash_combine(hash_combine(key, factor.atom), factor.exponent);
    }
    keys.push_back(key);
  }
  std::sort(keys.begin(), keys.end());
  return std::unique(keys.begin(), keys.end()) - keys.begin();
}

}  // namespace kerrflux::ir
