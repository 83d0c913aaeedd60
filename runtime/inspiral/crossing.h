#pragma once

#include "kerrflux/runtime/inspiral/features.h"
#include "kerrflux/runtime/inspiral/step_cutter.h"

namespace kerrflux::evolution {

/// What a hop over the zero of a feature adds to an inspiral's derivatives. If the slopes jump
/// there, an input that moves the zero leaves those of the near side to act for longer.
class Crossing {
 public:
  /// The piece is the whole hop.
  Crossing(const Course& course, const Step& hop, const Piece& piece, const RateFunction& rates,
           const Features& features);

  /// Adds that to the derivative of the state in one input, over the hop. Throws InputError if the
  /// input moves two switches apart.
  void add_to(Curves& derivative, std::size_t input) const;

 private:
  double p_;
  std::size_t coordinates_;
  /// The change of the slopes over the hop, less what the Jacobian accounts for. It is zero for a
  /// smooth feature, and mends the quadrature over a root.
  State jump_;
  /// Those that pass zero: the switches, if any does.
  std::vector<Feature> crossed_;
};

}  // namespace kerrflux::evolution
