#pragma once

#include "kerrflux/frontend/derive/orbit.h"

namespace kerrflux::derive {

/// The integral of a rate over an angle is mean * angle + periodic.
struct Integral {
  Laurent mean;
  std::vector<Laurent> periodic;
};

/// Evenly spaced angles from 0 up.
class Circle {
 public:
  explicit Circle(int count);

  int size() const { return static_cast<int>(turns_.size()); }
  /// e^(i h angle) at the k-th angle, and its real and imaginary parts.
  Residue turn(int k, int h = 1) const { return turns_[(h * k % size() + size()) % size()]; }
  Residue cos(int k, int h = 1) const { return (turn(k, h) + conj(turn(k, h))) * ratio(1, 2); }
  Residue sin(int k, int h = 1) const {
    return (conj(turn(k, h)) - turn(k, h)) * Residue::i() * ratio(1, 2);
  }

  /// Of a cosine series in `step` times the angle. The harmonics from size() / 2 on cannot be told
  /// from lower ones, and may add as much as `aliased`.
  Integral integrate(const std::vector<Laurent>& rate, int step, const Laurent& aliased = {}) const;

 private:
  std::vector<Residue> turns_;
};

/// Of a cosine series in 2 chi whose harmonic h is smaller than the mean by v^(2h).
Integral integrate_polar(const std::vector<Laurent>& rate);

}  // namespace kerrflux::derive
