#pragma once

#include "kerrflux/runtime/waveform/harmonics/layout.h"

namespace kerrflux::waves {

/// The amplitudes on a layout, for any observer. By stretch and band, it has Band::width numbers
/// for each node in turn.
using Amplitudes = std::vector<std::vector<std::vector<Phasor>>>;

/// What the amplitudes depend on. The tilt is acos(x), in which they are smooth at the equator.
enum Coordinate : std::uint8_t { spin, radius, eccentricity, tilt, coordinate_count };

/// Solves for amplitudes along a path. It refers to its arguments.
struct AmplitudeSolver {
  const Path& path;
  const Ruler& ruler;
  const WaveformOptions& options;

  /// Raises each band's degree as far as the mismatch needs. Throws InputError if it cannot.
  Amplitudes refine(Layout& layout) const;
  /// With the degrees as they are. Nothing, if they are far too low for this path.
  std::optional<Amplitudes> on(const Layout& layout) const;
  /// The derivatives in one coordinate, times slope_scale.
  Amplitudes slopes(const Layout& layout, Coordinate coordinate) const;
};

/// The derivatives have a pole at the separatrix, which this factor takes out.
inline double slope_scale(const Ruler& ruler, double place) {
  return 1 / (1 + 1 / ruler.gap_at(place));
}

}  // namespace kerrflux::waves
