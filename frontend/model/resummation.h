#pragma once

#include "kerrflux/frontend/model/geodesic.h"
#include "kerrflux/frontend/model/losses.h"

/// Sums that stay accurate in the strong field; docs/methods/resummation.md has the method. Each
/// throws InputError for a series that is too short, or is no PN series.
namespace kerrflux::model {

struct Estimated {
  ex value;
  ex error;
};

/// The sums of the two series of Losses.
struct Sums {
  Estimated energy;
  Estimated tilt;
};

/// The two have one set of weights.
Sums resum(const Geodesic& orbit, const Losses& losses);

/// Any other series in 1/p or in y.
Estimated resum(Sheet& sheet, const Quantity& quantity);

}  // namespace kerrflux::model
