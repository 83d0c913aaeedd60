#pragma once

#include <vector>

#include "kerrflux/runtime/waveform/harmonics/path.h"

namespace kerrflux::waves {

/// How different the loud modes of two orbits are. One choice of modes serves a distance of 1.
double distance(const Orbit& one, const Orbit& other);
/// Grows towards the separatrix as the radial period does, and the number of harmonics with it.
double whirl_of(const Orbit& orbit);

/// The coordinate in which amplitudes are interpolated. This "place" runs from 0 to 1 along the
/// path, evenly in log(p - origin). The origin is the nearest singularity of the amplitudes: the
/// separatrix, or for a spherical orbit p = 1, which is inside the light ring at every spin.
class Ruler {
 public:
  explicit Ruler(const Path& path);

  /// It stays 1 for the last instant before the separatrix, where no set of harmonics converges.
  double place_of(double p) const;
  double radius_at(double place) const;
  /// p - origin
  double gap_at(double place) const { return radius_at(place) - origin_; }

  /// Places from 0 to 1, whose orbits are a distance of at most 1 apart.
  std::vector<double> joints(const Path& path) const;

 private:
  double origin_ = 1;
  double first_log_, span_;
};

}  // namespace kerrflux::waves
