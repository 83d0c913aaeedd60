// Fixes the spin, so that the whole spin stage becomes constants, each rounded once.

#include <fmt/format.h>

#include <map>
#include <tuple>

#include "kerrflux/ir/interpreter.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/support/error.h"

namespace kerrflux::ir {

namespace {

/// Keeps of each spline only its slice at the spin, which is a small part of it.
void slice_splines(Program& program, double spin) {
  Graph& graph = program.graph;
  std::map<std::tuple<const Spline*, NodeId, int>, std::shared_ptr<const Spline>> slices;
  rewrite(program, [&](NodeId id) {
    const Node& node = graph[id];
    if (node.op != Op::spline || graph[node.operands[0]].stage != Stage::constant) return id;
    const std::shared_ptr<const Spline> spline = graph.spline_of(node);
    const double u = interpret(graph, {node.operands[0]})[0];
    if (!spline->axes[0].holds(u))
      throw InputError(fmt::format("the spin {} is outside the table {}", spin, spline->name));
    if (node.stage == Stage::constant) return id;
    auto& slice = slices[{spline.get(), node.operands[0], node.exponents[0]}];
    if (!slice) {
      Spline rest = spline->slice(u, node.exponents[0]);
      rest.name += fmt::format("_slice_{}", slices.size());
      slice = std::make_shared<const Spline>(std::move(rest));
    }
    return graph.spline(slice, channel_of(node), {node.operands.begin() + 1, node.operands.end()},
                        {node.exponents.begin() + 1, node.exponents.end()});
  });
}

}  // namespace

void specialise(Program& program, double spin) {
  if (program.spin_input_count() != 1) throw InputError("the series has no spin to fix");
  Input& input = program.inputs[0];
  if (!input.accepts(spin))
    throw InputError(fmt::format("the spin {} is outside the domain of {}", spin, input.name));
  input.fixed = spin;
  const NodeId variable = program.input_node(0);
  const NodeId value = program.graph.number(Rational::from_double(spin));
  rewrite(program, [&](NodeId id) { return id == variable ? value : id; });
  slice_splines(program, spin);
}

}  // namespace kerrflux::ir
