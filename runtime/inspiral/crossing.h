#pragma once

#include "kerrflux/runtime/inspiral/features.h"

namespace kerrflux::evolution {

/// What a hop over the zero of a feature adds to an inspiral's derivatives. An input that moves the
/// zero leaves the slopes of the near side to act for longer, in place of those of the far side.
class Crossing {
 public:
  Crossing(const Course& course, const Step& hop, const RateFunction& rates,
           const Features& features);

  /// Adds that to the derivative of the state in one input, over the hop. Throws InputError if the
  /// input moves two switches apart.
  void add_to(Curves& derivative, std::size_t input) const;

 private:
  double p_;
  std::size_t coordinates_;
  /// The far side's slopes less the near side's.
  State jump_;
  /// Whether the slopes change so quickly that the Jacobian says nothing of the hop.
  bool is_abrupt_;
  /// Those that pass zero: the switches, if any does.
  std::vector<Feature> crossed_;
};

}  // namespace kerrflux::evolution
