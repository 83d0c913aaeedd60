#pragma once

#include <bit>

#include "kerrflux/runtime/waveform/harmonics/amplitudes.h"

namespace kerrflux::waves {

struct Observer {
  double theta, phi, psi;
  /// Multiplies the strain.
  double scale;
  /// As in WaveformExtras, but sorted.
  std::vector<Label> spherical_modes;
};

/// The shares of the nodes of every degree, at some places of one stretch.
class NodeShares {
 public:
  /// With a ruler, they are for what AmplitudeSolver::slopes gives, and undo its scale.
  NodeShares(const Stretch& stretch, std::span<const double> places, const Ruler* ruler = nullptr);

  std::span<const double> of(std::size_t degree, std::size_t place) const {
    return std::span(by_degree_[std::countr_zero(degree) - 1])
        .subspan(place * (degree + 1), degree + 1);
  }

 private:
  std::vector<std::vector<double>> by_degree_;
};

/// Amplitudes as one observer sees them. It refers to the layout.
class View {
 public:
  /// With `is_slope`, their derivatives in theta.
  View(const Layout& layout, const Amplitudes& amplitudes, const Observer& observer,
       bool is_slope = false);

  Polarisations at(std::size_t stretch, std::size_t band, std::span<const double> shares) const {
    const Polarisations* node = &values_[stretch][starts_[stretch][band]];
    Polarisations total = {};
    for (const double share : shares) total += *node++ * share;
    return total;
  }
  /// Of any harmonic, at any place: zero where it is left out.
  Polarisations at(const Harmonic& harmonic, double place) const;

  /// Adds another view of the layout, times a factor for each node of a stretch's highest degree.
  void add(const View& other, const std::vector<std::vector<double>>& factors);
  /// The largest relative difference from another view, on any stretch.
  double distance_to(const View& other) const;

 private:
  const Layout* layout_;
  /// By stretch: each band's nodes in turn, and where those of each band start.
  std::vector<std::vector<Polarisations>> values_;
  std::vector<std::vector<std::size_t>> starts_;
};

}  // namespace kerrflux::waves
