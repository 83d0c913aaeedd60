// Replaces the logarithm of a positive input with arithmetic, which runs on vectors where libm does
// not. With u = 2^e m and s = (m - 1) / (m + 1), log u = e log 2 + 2 artanh s.

#include "kerrflux/ir/glossary.h"
#include "kerrflux/ir/passes/passes.h"

namespace kerrflux::ir {
namespace {

/// Since s^2 < 0.0295, the first term left out is under 2^-60 of the sum.
constexpr int artanh_terms = 11;

}  // namespace

void inline_log(Program& program) {
  Graph& graph = program.graph;
  rewrite(program, [&](NodeId id) {
    const Node& node = graph[id];
    if (node.op != Op::log || node.stage != Stage::point ||
        !program.is_positive_input(node.operands[0]))
      return id;
    const NodeId mantissa = graph.apply(Op::mantissa, node.operands);
    const NodeId below = graph.apply(Op::add, {mantissa, graph.number(-1)});
    const NodeId above = graph.apply(Op::add, {mantissa, graph.number(1)});
    const NodeId s = graph.apply(Op::div, {below, above});
    // Estrin's scheme in s^2: each round halves the terms, and squares their variable.
    std::vector<NodeId> terms;
    terms.reserve(artanh_terms);
    for (int k = 0; k < artanh_terms; ++k) terms.push_back(graph.number(Rational(2, 2 * k + 1)));
    for (NodeId power = s; terms.size() > 1;) {
      power = graph.apply(Op::mul, {power, power});
      for (std::size_t i = 0; i < terms.size(); i += 2)
        terms[i / 2] =
            i + 1 < terms.size() ? graph.apply(Op::fma, {terms[i + 1], power, terms[i]}) : terms[i];
      terms.resize((terms.size() + 1) / 2);
    }
    const NodeId log_two = graph.apply(Op::log, {graph.number(2)});
    const NodeId whole = graph.apply(Op::mul, {graph.apply(Op::exponent, node.operands), log_two});
    const std::string argument = plain_name(program, node.operands[0]);
    graph.name(id, "log_" + argument, "log(" + argument + ")");
    return graph.apply(Op::hold, {graph.apply(Op::fma, {terms[0], s, whole})});
  });
}

}  // namespace kerrflux::ir
