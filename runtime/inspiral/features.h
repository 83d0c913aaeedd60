#pragma once

#include "kerrflux/runtime/inspiral/rate_function.h"

namespace kerrflux::evolution {

/// A function that passes zero, or comes near it, where a model file's rates jump or may have a
/// narrow feature, at one orbit of an inspiral.
struct Feature {
  /// Whether the rates jump where it passes zero.
  bool is_switch;
  double value;
  /// Its derivative in s along the inspiral, and in each input of the model.
  double slope;
  std::vector<double> gradient;
  /// The rounding error of the value.
  double noise;

  int side() const { return (value > 0) - (value < 0); }
  /// How near in s an inspiral comes to the zero before it hops over.
  double margin() const;
  /// Whether the value has another sign at a later orbit, by more than rounding.
  bool is_crossed_at(const Feature& later) const;
};

/// The features that the compiler finds in a drive's model file. Any other model has none.
class Features {
 public:
  /// Both must outlive this. The drive may be null.
  Features(const Drive* drive, const Course& course);

  bool is_empty() const { return names_.empty(); }
  /// `slope` is that of the state there.
  std::vector<Feature> at(const Coordinates& orbit, const State& slope) const;

 private:
  const Drive* drive_;
  const Course& course_;
  std::optional<Evaluator::AtSpin> at_spin_;
  Names names_;
};

/// What the features allow of the next step.
struct StepLimit {
  double size = HUGE_VAL;
  /// Whether a zero is so near that the step, of just that size, should hop over it.
  bool is_hop = false;
};

/// Steps shrink in proportion to the distance from a zero, on both sides. So they sample a feature
/// there whatever its width, which the integrator's own estimate of error then resolves.
StepLimit step_limit(const std::vector<Feature>& features);

}  // namespace kerrflux::evolution
