#pragma once

#include <string>

#include "kerrflux/ir/graph.h"

namespace kerrflux::codegen {

/// The function of libm, or of prelude/scalar.h, that does the operation on doubles.
inline std::string scalar_function(ir::Op op) {
  const bool is_ours = !ir::is_in_libm(op) || op == ir::Op::pow;
  return (is_ours ? "kfrt_" : "") + std::string(ir::info(op).name);
}

}  // namespace kerrflux::codegen
