#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

/// How a program is called. Code that only calls programs includes this, and links none of ir/.
namespace kerrflux::ir {

/// When a value can be computed: at compile time, once a spin, or once a point.
enum class Stage : std::uint8_t { constant, spin, point };

/// The values that an input may take: any finite number, [-1, 1], or above zero.
enum class Domain : std::uint8_t { real, unit, positive };

inline std::string_view domain_name(Domain domain) {
  return domain == Domain::real ? "real" : domain == Domain::unit ? "unit" : "positive";
}

struct Input {
  std::string name;
  Stage stage = Stage::point;
  Domain domain = Domain::real;
  /// The only value allowed, once the program has been specialised to it.
  std::optional<double> fixed = {};
  /// The least value allowed, once terms that matter only below it have been dropped.
  std::optional<double> least = {};
  /// The value that a parameter has unless the user gives one.
  std::optional<double> usual = {};

  bool accepts(double value) const {
    if (fixed) return value == *fixed;
    if (least && value < *least) return false;
    if (domain == Domain::unit) return std::abs(value) <= 1;
    return std::isfinite(value) && (domain == Domain::real || value > 0);
  }
};

/// The entry points of emitted C, with inputs and outputs as arrays.
struct Functions {
  int (*spin_init)(double* spin, const double* inputs);
  int (*spin_eval)(const double* spin, const double* inputs, double* outputs);
  std::size_t (*spin_eval_batch)(const double* spin, std::size_t n, const double* const* inputs,
                                 double* const* outputs);
};

}  // namespace kerrflux::ir
