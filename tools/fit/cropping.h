#pragma once

#include "kerrflux/ir/program.h"

namespace kerrflux::fit {

/// A program of model_program, with only those numbers of its tables that the stable orbits up to
/// that spin read. On them it has exactly the same values; elsewhere they mean nothing.
ir::Program cropped(ir::Program program, double spin);

}  // namespace kerrflux::fit
