#pragma once

#include "kerrflux/ir/program.h"

namespace kerrflux::ir {

/// The inputs of the point whose polynomials are shared: the innermost, and then any before it that
/// are bounded, as e is.
inline std::vector<int> polynomial_inputs(const Program& program) {
  std::vector<int> inputs;
  const auto first = static_cast<int>(program.spin_input_count());
  if (program.spin_input_count() == program.inputs.size()) return inputs;
  for (auto i = static_cast<int>(program.innermost_input()); i >= first; --i) {
    if (inputs.empty() || program.inputs[i].domain == Domain::unit) inputs.push_back(i);
  }
  return inputs;
}

}  // namespace kerrflux::ir
