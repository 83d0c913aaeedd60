#pragma once

#include <cmath>
#include <random>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/teukolsky/eccentric.h"

namespace kerrflux::test {

/// The same on every platform.
inline double draw(std::mt19937& random, double low, double high) {
  return low + (high - low) * std::ldexp(random(), -32);
}

/// From `nearest` to 30 outside the separatrix, and mostly close to it.
inline teukolsky::eccentric::Orbit draw_orbit(std::mt19937& random, double most_eccentric,
                                              double nearest = 0.01, double highest_spin = 0.95) {
  const double a = draw(random, -highest_spin, highest_spin);
  const double e = draw(random, 0, most_eccentric);
  const double x = draw(random, -1, 1);
  const double gap = nearest * std::pow(30 / nearest, draw(random, 0, 1));
  return {a, kerrflux_separatrix(a, e, x) + gap, e, x};
}

inline std::string name_of(const teukolsky::eccentric::Orbit& orbit) {
  return std::to_string(orbit.a) + ", " + std::to_string(orbit.p) + ", " + std::to_string(orbit.e) +
         ", " + std::to_string(orbit.x);
}

}  // namespace kerrflux::test
