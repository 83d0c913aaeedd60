#include "kerrflux/ir/passes/definedness.h"

#include <algorithm>

#include "kerrflux/ir/passes/polynomials.h"

namespace kerrflux::ir {
namespace {

/// Whether the node is 1 - u^2, for an input u in [-1, 1].
bool is_square_of_sine(const Program& program, NodeId id) {
  if (program.graph[id].op != Op::sum || program.graph[id].operands.size() != 4) return false;
  const Polynomial value = program.graph.as_polynomial(id);
  const std::vector<NodeId> atoms = value.atoms();
  if (atoms.size() != 1 || program.graph[atoms[0]].op != Op::input) return false;
  return program.inputs[program.graph[atoms[0]].parameter].domain == Domain::unit &&
         value == 1 - Polynomial::atom(atoms[0], 2);
}

}  // namespace

Definedness::Definedness(const Program& program, Stage earliest)
    : graph_(program.graph), range_(program.graph.size(), Range::finite) {
  for (const NodeId id : nodes_from(program, earliest)) range_[id] = range_of(program, id);
}

const std::set<Factor>& Definedness::risks_of(Factor factor) const {
  factor.exponent = factor.exponent > 0 ? 1 : -1;
  if (const auto found = risks_.find(factor); found != risks_.end()) return found->second;
  std::set<Factor>& risks = risks_[factor];
  if (is_finite(factor)) return risks;
  const Node& node = graph_[factor.atom];
  if (factor.exponent < 0 || (node.op != Op::hold && node.op != Op::sum && node.op != Op::product))
    return risks = {factor};
  for (std::size_t i = 0; i < node.operands.size(); ++i) {
    const auto& inner =
        risks_of({node.operands[i], node.op == Op::product ? node.exponents[i] : 1});
    risks.insert(inner.begin(), inner.end());
  }
  return risks;
}

Definedness::Range Definedness::range_of(const Program& program, NodeId id) const {
  const Node& node = program.graph[id];
  Range least = Range::positive;
  for (const NodeId operand : node.operands) least = std::min(least, range_[operand]);
  switch (node.op) {
    case Op::input: return program.is_positive_input(id) ? Range::positive : Range::finite;
    case Op::sum:
    case Op::hold: return least;
    case Op::freeze: return range_[node.operands[0]];
    case Op::product:
      for (std::size_t i = 0; i < node.operands.size(); ++i) {
        if (!is_finite({node.operands[i], node.exponents[i]})) return Range::unknown;
      }
      return least;
    case Op::sqrt:
      if (least == Range::positive) return least;
      return is_square_of_sine(program, node.operands[0]) ? Range::finite : Range::unknown;
    case Op::log: return least == Range::positive ? Range::finite : Range::unknown;
    case Op::sign:
    case Op::orientation:
    case Op::sin:
    case Op::cos:
    case Op::atan:
    case Op::atan2:
    case Op::tanh:
    case Op::asinh: return std::min(least, Range::finite);
    // The rest may overflow, if nothing else.
    default: return Range::unknown;
  }
}

}  // namespace kerrflux::ir
