#pragma once

#include <optional>

#include "kerrflux/frontend/derive/bound_orbit.h"
#include "kerrflux/frontend/derive/polar_average.h"

namespace kerrflux::derive {

/// A linear form on functions of r, by its values on the powers of r - p. An average over an orbit
/// through e^k has k + 1 of them.
using Moments = std::vector<Laurent>;

/// The averages over the radial motion of a function of r, times a mode's phase and V^0, V or V^2.
using RadialMoments = std::array<Moments, 3>;

class RadialAverage {
 public:
  explicit RadialAverage(const BoundOrbit& orbit);

  /// The width of the series of a mode, whose amplitude is e^|r| times a series in e^2.
  int width(const BoundMode& mode) const;
  /// Without that factor. It is quickest to take the modes of one m and one r together.
  RadialMoments of(const BoundMode& mode, int length);

 private:
  struct Point {
    Turns polar, radial, azimuthal;
    /// The point's weights times its radial and azimuthal phases, for the latest m and r.
    std::array<Laurent, 3> shared = {};
  };

  void prepare_phases(int m, int r);

  const BoundOrbit& orbit_;
  Circle circle_;
  std::vector<Point> points_;
  std::optional<std::pair<int, int>> prepared_;
};

}  // namespace kerrflux::derive
