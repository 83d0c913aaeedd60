#pragma once

#include "kerrflux/ir/program.h"

namespace kerrflux {

/// generated/full.ir.zst
ir::Program spherical_fit();

}  // namespace kerrflux
