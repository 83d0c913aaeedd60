#pragma once

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "kerrflux/runtime/inspiral/source.h"

namespace kerrflux::test {

using SourceValues = std::map<std::string, double>;

inline SourceValues with(SourceValues values, const std::string& name, double value) {
  values[name] = value;
  return values;
}

/// Compares each derivative with differences of fourth order, at that share of the whole time. An
/// error is measured by the derivatives of the same kind: coordinates, or phases.
inline void check_derivatives(const InspiralModel& model, const evolution::Source& source,
                              double share, double tolerance) {
  const Inspiral inspiral = evolution::evolve(model, source);
  const double t = share * inspiral.states().back().t;
  const InspiralDerivatives derivatives(inspiral);
  const std::vector<double> row = derivatives.row_at(t);
  const std::size_t width = row.size() / derivatives.parameters().size();
  const std::size_t coordinates = width / 2;
  for (std::size_t i = 0; i < derivatives.parameters().size(); ++i) {
    const std::string& name = derivatives.parameters()[i];
    const double step =
        std::min(1e-4, 3e-3 * (1 - share)) * (name == "mass_ratio" ? source.values.at(name) : 1);
    std::vector<double> expected(width);
    for (const auto& [offset, weight] : {std::pair{-2, 1}, {-1, -8}, {1, 8}, {2, -1}}) {
      evolution::Source moved = source;
      moved.values["step_tolerance"] = 1e-14;
      (source.values.contains(name) ? moved.values : moved.parameters).at(name) += offset * step;
      const evolution::Moment moment = evolution::evolve(model, moved).trajectory().at(t);
      for (std::size_t k = 0; k < width; ++k) {
        expected[k] += weight *
                       (k < coordinates ? moment.orbit[k] : moment.phases[k - coordinates]) /
                       (12 * step);
      }
    }
    std::array<double, 2> sizes = {};
    for (std::size_t k = 0; k < width; ++k) sizes[k < coordinates ? 0 : 1] += std::abs(expected[k]);
    for (std::size_t k = 0; k < width; ++k) {
      INFO("column ", k, " in ", name, ", at a share of ", share,
           " and a = ", source.values.at("a"));
      CHECK(std::abs(row[i * width + k] - expected[k]) <=
            tolerance * sizes[k < coordinates ? 0 : 1]);
    }
  }
}

}  // namespace kerrflux::test
