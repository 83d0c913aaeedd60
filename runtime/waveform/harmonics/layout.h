#pragma once

#include "kerrflux/runtime/waveform/harmonics/ruler.h"
#include "kerrflux/runtime/waveform/harmonics/selection.h"

namespace kerrflux::waves {

/// One harmonic on one stretch. Its modes are added up in the spherical harmonics from `first_l`
/// on, and are interpolated between the Chebyshev nodes of `degree`.
struct Band {
  /// Choice::reach at the start and at the end. At a joint where that is zero the mode is left out,
  /// as it is on the next stretch, so that the strain has no jump.
  struct Multipole {
    int l, first_reach, last_reach;
  };

  Harmonic harmonic;
  std::vector<Multipole> multipoles;
  /// As in Choice.
  double weight = 0;
  int first_l = 0;
  std::size_t width = 0;
  std::size_t degree = 2;
};

/// The path between two joints, with the modes that either needs.
struct Stretch {
  /// Places on the Ruler.
  double from, to;
  std::vector<Band> bands;

  std::size_t degree() const;
  double node(std::size_t index, std::size_t of_degree) const;
};

/// A waveform's modes and nodes, which another may share.
struct Layout {
  double mismatch;
  std::vector<Stretch> stretches;
  /// The orbits on which the modes were chosen.
  std::vector<Orbit> joints;
  /// Of all stretches, in the order of selection.h.
  std::vector<Label> modes;
  std::vector<Harmonic> harmonics;

  /// Chooses the modes. The degrees are left at their least.
  Layout(const Path& path, const Ruler& ruler, const Demand& demand);

  /// Whether these modes serve another path.
  bool serves(const Path& path, const Ruler& ruler) const;
  std::size_t node_count() const;
};

}  // namespace kerrflux::waves
