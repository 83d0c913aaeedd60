#pragma once

#include "kerrflux/codegen/emit.h"
#include "kerrflux/codegen/plan.h"

/// The optimised module for the host's processor, in three forms. Each needs libm alone.
namespace kerrflux::codegen {

std::string llvm_text(const ir::Program& program, const Plan& plan, const EmitOptions& options);
std::string assembly(const ir::Program& program, const Plan& plan, const EmitOptions& options);
std::string object_code(const ir::Program& program, const Plan& plan, const EmitOptions& options);

}  // namespace kerrflux::codegen
