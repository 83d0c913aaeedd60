#pragma once

#include "kerrflux/runtime/waveform/lisa/tail.h"

namespace kerrflux::waves {

/// The part of the inner product that one piece gives, for any envelopes on its phases. Each
/// harmonic is weighted by the noise at its own frequency, and two overlap only while their
/// frequencies are close. It leaves out the tail's part.
class PieceProduct {
 public:
  /// The channels' own envelopes tell which pairs of harmonics are loud enough to count.
  PieceProduct(const Channels& channels, const Piece& piece, const Envelopes& own,
               const Tail& tail);

  double operator()(const Envelopes& x, const Envelopes& y) const;
  /// The square of the highest Chebyshev term of these envelopes, which bounds their error.
  double roughness(const Envelopes& x) const;

 private:
  struct Pair {
    std::size_t first, second;
    /// Whether their frequencies have opposite signs.
    bool is_opposite;
    /// The integral of their beat, times each knot's share.
    std::array<Phasor, Envelopes::knots> overlaps;
  };

  Piece::Numbers durations_{};
  /// One over the noise, in the order of Envelopes::all.
  std::vector<Envelopes::Lane> weights_;
  std::vector<Pair> pairs_;
};

/// By rows. Each direction has the rates of the source's parameters, and of the sky.
std::vector<double> fisher_matrix(const Channels& channels,
                                  std::span<const std::pair<ParameterRates, Sky>> directions);

}  // namespace kerrflux::waves
