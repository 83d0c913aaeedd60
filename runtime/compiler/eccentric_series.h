#pragma once

#include "kerrflux/frontend/eccentric/series.h"
#include "kerrflux/frontend/model/family.h"
#include "kerrflux/runtime/request.h"

/// As program.h, for eccentric orbits. Each takes a settled request.
namespace kerrflux {

/// The named series of eccentric::infos(), built in or from the request's folder, through its
/// order.
eccentric::SeriesList load_eccentric_series(const Request& request,
                                            const std::vector<std::string>& names);

ir::Program lower_eccentric_series(const Request& request, const model::ModelFile* file);

/// As lower_fluxes.
ir::Program lower_family_fluxes(const Request& request, const model::FamilyRecipe& recipe);

}  // namespace kerrflux
