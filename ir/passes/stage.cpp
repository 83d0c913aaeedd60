// Gathers all that multiplies one monomial of the point inputs into one node, which then depends
// on the spin alone and is computed once for each spin.

#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"

namespace kerrflux::ir {

void stage(Program& program) {
  rewrite_polynomials(program, Stage::point, Stage::point,
                      [&](const Polynomial& polynomial, NodeId) {
                        return weighted_sum(program.graph, polynomial, Stage::point);
                      });
}

}  // namespace kerrflux::ir
