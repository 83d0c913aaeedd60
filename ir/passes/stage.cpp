// Gathers all that multiplies one monomial of the point inputs into one node, which then depends
// on the spin alone and is computed once for each spin.

#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"

namespace kerrflux::ir {

void stage(Program& program) {
  Graph& graph = program.graph;
  rewrite_wholes(program, Stage::point, Stage::point, [&](NodeId id) {
    return weighted_sum(graph, graph.as_polynomial(id), Stage::point);
  });
}

}  // namespace kerrflux::ir
