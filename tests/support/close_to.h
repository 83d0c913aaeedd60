#pragma once

#include <doctest/doctest.h>

#include <cmath>
#include <limits>

namespace kerrflux::test {

/// Equal to `value` within a relative tolerance; only zero is close to zero.
inline doctest::Approx close_to(double value, double tolerance) {
  return doctest::Approx(value).epsilon(tolerance).scale(std::numeric_limits<double>::min());
}

/// NaN if either is. std::max may drop a NaN, and a wrong result would then pass.
inline double larger(double one, double other) {
  return std::isnan(one) || one > other ? one : other;
}

}  // namespace kerrflux::test
