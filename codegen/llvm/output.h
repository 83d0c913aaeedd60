#pragma once

#include "kerrflux/codegen/emit.h"
#include "kerrflux/codegen/plan.h"

/// The optimised module for the options' machine, in three forms. Each needs libm alone.
namespace kerrflux::codegen {

/// The sentence that names that machine in each file.
std::string made_for(const EmitOptions& options);

std::string llvm_text(const ir::Program& program, const Plan& plan, const EmitOptions& options);
std::string assembly(const ir::Program& program, const Plan& plan, const EmitOptions& options);
std::string object_code(const ir::Program& program, const Plan& plan, const EmitOptions& options);

}  // namespace kerrflux::codegen
