#include "kerrflux/frontend/transform/compare.h"

#include <algorithm>

namespace kerrflux {
namespace {

Rational coefficient_of(const Polynomial& polynomial, const Monomial& monomial) {
  const auto& terms = polynomial.terms();
  const auto found = std::partition_point(
      terms.begin(), terms.end(), [&](const Term& term) { return term.monomial < monomial; });
  return found != terms.end() && found->monomial == monomial ? found->coefficient : 0;
}

}  // namespace

std::vector<Difference> differences(const Series& left, const Series& right) {
  const Series gap = left - right;
  const Series left_as_gap = gap + right;  // A plain expression is split into powers here.
  std::vector<Difference> list;
  for (const auto& [power, coefficient] : gap.coefficients()) {
    for (Term& term : canonical_terms(coefficient)) {
      std::sort(term.monomial.begin(), term.monomial.end());
      const Rational own = coefficient_of(left_as_gap.coefficient(power), term.monomial);
      list.push_back({power, term.monomial, own, own - term.coefficient});
    }
  }
  return list;
}

}  // namespace kerrflux
