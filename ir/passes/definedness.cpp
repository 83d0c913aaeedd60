#include "kerrflux/ir/passes/definedness.h"

#include <algorithm>

#include "kerrflux/ir/passes/polynomials.h"

namespace kerrflux::ir {

Definedness::Definedness(const Program& program, Stage earliest)
    : range_(program.graph.size(), Range::finite) {
  for (const NodeId id : nodes_from(program, earliest)) range_[id] = range_of(program, id);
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
    case Op::sqrt: return least == Range::positive ? least : Range::unknown;
    case Op::log: return least == Range::positive ? Range::finite : Range::unknown;
    case Op::sign:
    case Op::orientation: return Range::finite;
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
