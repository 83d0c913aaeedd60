#pragma once

#include "kerrflux/runtime/waveform/lisa/inner_product.h"

namespace kerrflux::waves {

/// The change of the log-likelihood from a reference source to one near it. Their difference is a
/// set of slow envelopes on the reference's phases, so only its values at the knots are needed.
class Heterodyne {
 public:
  /// `filtered` has the three channels whose plain sum with any others is their inner product with
  /// the data less the reference. It is changed.
  Heterodyne(std::shared_ptr<const Channels> reference,
             std::span<const std::span<double>> filtered);

  /// Nothing, if the source is too far for that to be accurate. It has the reference's layout.
  std::optional<double> change(const Channels& other) const;

 private:
  struct OnPiece {
    const Piece* piece;
    Envelopes own, of_data;
    PieceProduct product;
  };
  /// The inner products of the difference: with the data, with itself, and of its error with
  /// itself.
  struct Terms {
    double linear = 0, square = 0, roughness = 0;
  };

  void add_tail(const Channels& other, Terms& terms) const;

  std::shared_ptr<const Channels> reference_;
  std::vector<OnPiece> pieces_;
  double snr_ = 0;
  Tail tail_;
  /// As Tail::samples: the reference, and the tail's share of the filtered data.
  std::vector<double> own_tail_, filtered_tail_;
};

}  // namespace kerrflux::waves
