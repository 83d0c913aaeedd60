#pragma once

#include "kerrflux/runtime/inspiral/derivatives.h"
#include "kerrflux/runtime/waveform/harmonics/source.h"

namespace kerrflux::waves {

/// The derivatives of a source's envelopes. With the source's own phases, they sum to those of the
/// strain. It refers to the source.
class Variations {
 public:
  /// Throws as InspiralDerivatives does.
  explicit Variations(const Source& source);

  /// How quickly each of them changes along some line.
  struct Direction {
    /// By the parameters of InspiralDerivatives.
    std::vector<double> inspiral;
    double theta = 0, phi = 0, psi = 0;
    Phases phases = {};
    double log_scale = 0;
  };

  const std::vector<std::string>& parameters() const { return names_; }
  /// Solves for the amplitudes' derivatives that it needs. Throws InputError for a name that is not
  /// a parameter, and for one in which the strain has no derivative.
  Direction direction(const ParameterRates& rates) const;
  std::vector<Envelopes> envelopes(const Piece& piece, std::span<const Direction> directions) const;
  /// The derivative of the strain. It refers to this.
  Signal signal(const Direction& direction) const;

 private:
  struct Change;
  Change change_at(double t, const Direction& direction, std::span<const double> row) const;

  const Source& source_;
  InspiralDerivatives derivatives_;
  std::vector<std::string> names_;
};

}  // namespace kerrflux::waves
