#pragma once

#include <vector>

#include "kerrflux/runtime/teukolsky/solver.h"
#include "kerrflux/runtime/waveform/path.h"

namespace kerrflux::waveform {

/// The orbit of the path that has this u.
teukolsky::Orbit orbit_at(const Path& path, double u);

/// How the inclination changes along a path. It barely does in vacuum, but a user's model may turn
/// an orbit right over, and each inclination has its own loud modes.
class Tilt {
 public:
  /// The path must outlive this.
  explicit Tilt(const Path& path);

  /// Adds orbits of the path until each of its inclinations is near that of one of them.
  void add_orbits(std::vector<teukolsky::Orbit>& orbits) const;
  /// The greatest change of the inclination, in radians, for each unit of u.
  double greatest_slope() const;
  /// The root mean square error of x, if it is interpolated in u at Chebyshev nodes of that degree.
  double interpolation_error(std::size_t degree) const;

 private:
  const Path& path_;
  /// Evenly spaced in time.
  std::vector<teukolsky::Orbit> samples_;
};

}  // namespace kerrflux::waveform
