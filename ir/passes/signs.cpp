#include "kerrflux/ir/passes/signs.h"

namespace kerrflux::ir {

PossibleSigns Signs::of(NodeId id) {
  if (const auto found = known_.find(id); found != known_.end()) return found->second;
  const PossibleSigns signs = find(id);
  return known_[id] = signs;
}

PossibleSigns Signs::find(NodeId id) {
  constexpr PossibleSigns above_zero = {false, false, true};
  const Node& node = program_.graph[id];
  switch (node.op) {
    case Op::input: return program_.is_positive_input(id) ? above_zero : PossibleSigns();
    case Op::pi:
    case Op::euler_gamma:
    case Op::zeta:
    case Op::exp:
    case Op::cosh: return above_zero;
    case Op::sqrt: return {false, of(node.operands[0]).zero, true};
    case Op::hold:
    case Op::freeze: return of(node.operands[0]);
    case Op::number:
    case Op::sum:
    case Op::product: break;
    default: return {};
  }
  PossibleSigns sum = {false, true, false};
  const Polynomial polynomial = program_.graph.as_polynomial(id);
  for (const Term& term : polynomial.terms()) {
    const PossibleSigns next = of_term(term);
    sum = {sum.negative || next.negative, sum.zero && next.zero, sum.positive || next.positive};
    if (sum.negative && sum.positive) return {};
  }
  return sum;
}

PossibleSigns Signs::of_term(const Term& term) {
  PossibleSigns product = {term.coefficient.sign() < 0, false, term.coefficient.sign() > 0};
  for (const Factor factor : term.monomial) {
    const PossibleSigns next = of(factor.atom);
    product.zero = product.zero || next.zero;
    if (factor.exponent % 2 == 0) continue;
    product = {(product.negative && next.positive) || (product.positive && next.negative),
               product.zero,
               (product.positive && next.positive) || (product.negative && next.negative)};
  }
  return product;
}

}  // namespace kerrflux::ir
