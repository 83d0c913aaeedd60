#pragma once

#include "kerrflux/frontend/model/program.h"
#include "kerrflux/support/orbit/names.h"

namespace kerrflux::model {

/// The two parts of generated/eccentric.ir.zst.
struct EccentricFit {
  /// As the spherical fit, but with only as much of its tables as eccentric orbits need.
  ir::Program circular;
  ir::Program eccentric;

  /// The outputs of the first part come first, and it has no use for the last two inputs.
  explicit EccentricFit(const ir::Program& both);
};

bool is_eccentric(const Recipe& recipe);
/// The family of orbits that a recipe is for.
const OrbitNames& names_of(const Recipe& recipe);
/// What lower() makes of the series, with the inputs of that family.
ir::Program lower_for(const std::vector<Quantity>& series, const OrbitNames& orbits);

}  // namespace kerrflux::model
