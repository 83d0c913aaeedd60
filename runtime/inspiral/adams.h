#pragma once

#include "kerrflux/runtime/inspiral/trajectory.h"

namespace kerrflux::evolution {

/// Adams' steps, of any sizes. Each takes two calls of the rates, since it follows the polynomial
/// through the slopes at earlier steps. Boost's have no values between the steps.
class AdamsHistory {
 public:
  /// How many earlier slopes a step needs.
  static constexpr std::size_t length = 8;

  void clear() { count_ = 0; }
  bool is_full() const { return count_ >= length; }
  /// The next step starts here.
  void add(double s, const State& state, const State& slope);

  /// Starts a step, and gives the state at its end by extrapolation.
  State predict(double size);
  /// Mends the step with the slope at that state, and gives its error over the tolerance.
  double correct(const State& slope, double tolerance);
  /// Within the latest step.
  State at(double s) const;

 private:
  /// In the distance from the start of the step, with the lowest power first.
  using Polynomial = std::array<double, length + 1>;

  void add_term(const State& factor, const Polynomial& product);

  std::size_t count_ = 0;
  /// The latest comes first.
  std::array<double, length> places_ = {};
  /// Newton's divided differences of the slopes there.
  std::array<State, length> differences_ = {};
  State start_ = {};
  double size_ = 0;
  /// The products of the distances to the latest few places: to none, to one, and so on.
  std::array<Polynomial, length + 1> products_ = {};
  std::array<Polynomial, State().size()> slopes_ = {};
};

}  // namespace kerrflux::evolution
