#pragma once

#include "kerrflux/codegen/emit.h"
#include "kerrflux/codegen/plan.h"

namespace kerrflux::codegen {

/// The C names and declarations of an evaluator's entry points.
struct Interface {
  Interface(const ir::Program& program, const std::string& prefix);

  std::vector<std::string> spin_inputs;
  std::vector<std::string> point_inputs;
  std::vector<std::string> outputs;
  std::string eval;
  std::string spin_init;
  std::string spin_eval;
  std::string spin_eval_batch;
};

/// Throws InputError unless the prefix can start a C name and name a header.
void check_prefix(const std::string& prefix);

/// The lines that open every emitted file, without comment marks.
std::vector<std::string> banner(const ir::Program& program, const EmitOptions& options);

std::string c_header(const ir::Program& program, const Plan& plan, const EmitOptions& options);

}  // namespace kerrflux::codegen
