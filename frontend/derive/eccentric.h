#pragma once

#include "kerrflux/frontend/derive/task.h"
#include "kerrflux/frontend/eccentric/series.h"

namespace kerrflux::derive {

/// Throws InputError if an estimate of that derivation passes the limit of time, or free memory.
void check_eccentric_orders(int half_orders, int e_order);

/// The six fluxes of eccentric orbits through e^e_order, exact in a and x, in the order of
/// eccentric::fluxes().
eccentric::SeriesList eccentric_fluxes(int half_orders, int e_order, const Options& options = {});

}  // namespace kerrflux::derive
