#pragma once

#include "kerrflux/frontend/eccentric/series.h"
#include "kerrflux/frontend/model/program.h"

namespace kerrflux::model {

/// As expand(), for eccentric orbits, from their six fluxes. The values must leave e as it is.
eccentric::Expanded expand_eccentric(const eccentric::SeriesList& fluxes, const ModelFile& file,
                                     const std::string& name, const Values& values = {});

}  // namespace kerrflux::model
