#pragma once

#include <cmath>
#include <cstddef>
#include <numbers>

namespace kerrflux::waveform {

/// The j-th of the degree + 1 extrema of a Chebyshev polynomial, rising from -1 to 1. Doubling the
/// degree keeps them all.
inline double chebyshev_node(std::size_t j, std::size_t degree) {
  return std::sin(std::numbers::pi * (static_cast<double>(j) / static_cast<double>(degree) - 0.5));
}

/// What the value at node j adds to the coefficient of T_k in the polynomial through all of them.
inline double chebyshev_weight(std::size_t k, std::size_t j, std::size_t degree) {
  const auto share = [&](std::size_t i) { return i == 0 || i == degree ? 0.5 : 1; };
  const auto turn = static_cast<double>(k * (degree - j) % (2 * degree));
  const auto size = static_cast<double>(degree);
  return 2 * share(k) * share(j) * std::cos(std::numbers::pi * turn / size) / size;
}

}  // namespace kerrflux::waveform
