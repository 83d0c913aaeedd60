// Gathers all that multiplies one monomial of the spin into one constant. The constant stays exact,
// so that round_constants rounds it only once.

#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"

namespace kerrflux::ir {

void fold(Program& program) {
  Graph& graph = program.graph;
  rewrite_wholes(program, Stage::spin, Stage::spin, [&](NodeId id) {
    return weighted_sum(graph, graph.as_polynomial(id), Stage::spin);
  });
}

}  // namespace kerrflux::ir
