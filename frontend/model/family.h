#pragma once

#include "kerrflux/frontend/model/program.h"
#include "kerrflux/support/orbit/names.h"

namespace kerrflux::model {

/// The family of orbits that a recipe is for.
const OrbitNames& names_of(const Recipe& recipe);
/// What lower() makes of the series, with the inputs of that family.
ir::Program lower_for(const std::vector<Quantity>& series, const OrbitNames& orbits);

}  // namespace kerrflux::model
