#pragma once

#include <string>

#include "kerrflux/codegen/c/literals.h"
#include "kerrflux/codegen/plan.h"

/// The static functions of emitted C. Their names start with kfrt_, which the prefix replaces.
namespace kerrflux::codegen {

/// The tables, and `void kfrt_spin_stage(const double *in, double *c)`.
std::string c_spin_stage(const ir::Program& program, const Plan& plan);

/// `void kfrt_single(const double *c, const double *in, double *out)`.
std::string c_single(const ir::Program& program, const Plan& plan);

/// `kfrt_vectors`, a kfrt_blocks, and its segments.
std::string c_block(const ir::Program& program, const Plan& plan);

}  // namespace kerrflux::codegen
