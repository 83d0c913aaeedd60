#pragma once

#include <string>

#include "kerrflux/codegen/emit.h"
#include "kerrflux/codegen/plan.h"

namespace kerrflux::codegen {

/// The splines' data, a kfrt_lookup_N for each call, and `int kfrt_slices(int fill, double *c)`,
/// which returns whether the spin is on every table.
std::string c_lookups(const Plan& plan, const EmitOptions& options);

}  // namespace kerrflux::codegen
