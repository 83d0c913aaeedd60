// Fixes the spin, so that the whole spin stage becomes constants, each rounded once.

#include <fmt/core.h>

#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/support/error.h"

namespace kerrflux::ir {

void specialise(Program& program, double spin) {
  if (program.spin_input_count() != 1) throw InputError("the series has no spin to fix");
  Input& input = program.inputs[0];
  if (!input.accepts(spin))
    throw InputError(fmt::format("the spin {} is outside the domain of {}", spin, input.name));
  input.fixed = spin;
  const NodeId variable = program.input_node(0);
  const NodeId value = program.graph.number(Rational::from_double(spin));
  rewrite(program, [&](NodeId id) { return id == variable ? value : id; });
}

}  // namespace kerrflux::ir
