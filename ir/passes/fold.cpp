// Gathers all that multiplies one monomial of the spin into one constant. The constant stays exact,
// so that round_constants rounds it only once.

#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"

namespace kerrflux::ir {

void fold(Program& program) {
  rewrite_polynomials(program, Stage::spin, Stage::spin, [&](const Polynomial& polynomial, NodeId) {
    return weighted_sum(program.graph, polynomial, Stage::spin);
  });
}

}  // namespace kerrflux::ir
