#pragma once

#include "kerrflux/ir/program.h"

namespace kerrflux {

/// generated/full.ir.zst
ir::Program spherical_fit();

/// The two parts of generated/eccentric.ir.zst.
struct EccentricFit {
  /// As spherical_fit, but with only as much of its tables as eccentric orbits need.
  ir::Program circular;
  ir::Program eccentric;

  /// The outputs of the first part come first, and it has no use for the last two inputs.
  explicit EccentricFit(const ir::Program& both);
};

}  // namespace kerrflux
