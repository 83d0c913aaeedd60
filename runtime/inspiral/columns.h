#pragma once

#include "kerrflux/runtime/inspiral/rate_function.h"

namespace kerrflux::evolution {

/// t, the coordinates, and the phases but for that of the precession.
Names path_columns(const OrbitFamily& family);
/// t, the coordinates, the phases and the frequencies.
Names motion_columns(const OrbitFamily& family);
/// The coordinates and the phases, which are what has derivatives.
Names varying_columns(const OrbitFamily& family);

/// Some quantities of an inspiral, by name.
class Columns {
 public:
  /// Each is a column of the motion, a constant, or Y. Throws InputError for any other.
  Columns(const Inspiral& inspiral, const Names& names);

  /// Puts the value of each at one moment into `row`, `stride` apart.
  void fill(const Moment& moment, double* row, std::size_t stride = 1) const;

 private:
  const Course& course_;
  std::vector<std::size_t> places_;
  bool needs_orbit_ = false;
  /// Only for a model that may change the frequencies.
  std::optional<RateFunction> rates_;
};

}  // namespace kerrflux::evolution
