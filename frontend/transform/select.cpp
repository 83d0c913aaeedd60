#include "kerrflux/frontend/transform/select.h"

namespace kerrflux {

Series with_terms(const Series& series, const std::function<bool(Term&)>& keep) {
  return series.map([&](const Polynomial& coefficient) {
    std::vector<Term> kept;
    for (Term term : coefficient.terms()) {
      if (keep(term)) kept.push_back(std::move(term));
    }
    return Polynomial(std::move(kept));
  });
}

Quantity with_parity(Quantity quantity, int parity) {
  quantity.series = with_terms(quantity.series, [parity](const Term& term) {
    return (exponent_of(term.monomial, inclination_atom()) & 1) == parity;
  });
  return quantity;
}

}  // namespace kerrflux
