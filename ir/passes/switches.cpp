#include "kerrflux/ir/passes/switches.h"

namespace kerrflux::ir {
namespace {

void keep_common(std::set<NodeId>& nodes, const std::set<NodeId>& others) {
  std::erase_if(nodes, [&](NodeId id) { return !others.contains(id); });
}

}  // namespace

void Switches::Found::add_part(const Found& part) {
  if (!part.varies) return;
  if (varies) {
    keep_common(flat, part.flat);
  } else {
    flat = part.flat;
  }
  varies = true;
}

std::set<NodeId> Switches::that_may_zero(NodeId id) {
  std::set<NodeId> switches = of(id);
  while (is_held(graph_[id].op)) id = graph_[id].operands[0];
  std::vector<Term> terms = graph_.as_polynomial(id).take_terms();
  if (std::erase_if(terms, [](const Term& term) { return term.monomial.empty(); }) == 0)
    return switches;
  for (const NodeId other : of_polynomial(Polynomial(std::move(terms))).zero) switches.erase(other);
  return switches;
}

const Switches::Found& Switches::of_node(NodeId id) {
  if (const auto found = known_.find(id); found != known_.end()) return found->second;
  const Node& node = graph_[id];
  Found result{.varies = id == input_};
  if (node.stage == Stage::constant) return known_[id] = result;
  if (node.op == Op::sum || node.op == Op::product) {
    result = of_polynomial(graph_.as_polynomial(id));
  } else if (is_held(node.op) || node.op == Op::sqrt) {
    result = of_node(node.operands[0]);
  } else {
    for (const NodeId operand : node.operands) result.add_part(of_node(operand));
  }
  if (!result.varies && result.zero.empty()) result.zero = {id};
  return known_[id] = std::move(result);
}

Switches::Found Switches::of_polynomial(const Polynomial& polynomial) {
  Found sum;
  for (const Term& term : polynomial.terms()) {
    Found product;
    for (const Factor factor : term.monomial) {
      const Found& atom = of_node(factor.atom);
      product.add_part(atom);
      if (factor.exponent > 0) product.zero.insert(atom.zero.begin(), atom.zero.end());
    }
    product.flat.insert(product.zero.begin(), product.zero.end());
    sum.add_part(product);
    if (&term == polynomial.terms().data()) sum.zero = product.zero;
    keep_common(sum.zero, product.zero);
  }
  return sum;
}

}  // namespace kerrflux::ir
