// Replaces the logarithm of a positive input with arithmetic, which runs on vectors where libm does
// not. With u = 2^e m and s = (m - 1) / (m + 1), log u = e log 2 + 2 artanh s.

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
    Polynomial series;
    for (int k = 0; k < artanh_terms; ++k)
      series = series + Polynomial::atom(s, 2 * k) * Rational(2, 2 * k + 1);
    const NodeId log_two = graph.apply(Op::log, {graph.number(2)});
    const NodeId whole = graph.apply(Op::mul, {graph.apply(Op::exponent, node.operands), log_two});
    return graph.apply(Op::fma, {graph.polynomial(series), s, whole});
  });
}

}  // namespace kerrflux::ir
