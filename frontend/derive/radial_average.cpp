#include "kerrflux/frontend/derive/radial_average.h"

#include <algorithm>

namespace kerrflux::derive {
namespace {

/// From the values of a form on the powers of d = e cos(psi), by r - p = -p d / (1 + d).
Moments about_p(std::vector<Laurent> of_d) {
  Moments moments;
  for (std::size_t first = 0; first < of_d.size(); ++first) {
    const int power = static_cast<int>(first);
    moments.push_back(of_d[first].shifted(-2 * power) * (power % 2 == 0 ? 1 : -1));
    for (std::size_t i = of_d.size() - 1; i > first + 1; --i) of_d[i - 1] -= of_d[i];
  }
  return moments;
}

}  // namespace

RadialAverage::RadialAverage(const BoundOrbit& orbit)
    : orbit_(orbit),
      circle_(orbit.e_order == 0 ? 1 : BoundOrbit::radial_point_count(orbit.e_order)) {
  if (orbit.e_order == 0) return;
  for (const RadialPoint& at : orbit.radial_points) {
    const Residue turn = circle_.turn(static_cast<int>(points_.size()));
    points_.push_back({{at.polar_phase}, {at.radial_phase, turn}, {at.azimuthal_phase}});
  }
}

int RadialAverage::width(const BoundMode& mode) const {
  // A width of 1 would mean that a series is free of e.
  return orbit_.e_order == 0 ? 1 : std::max(2, orbit_.width() - std::abs(mode.r));
}

void RadialAverage::prepare_phases(int m, int r) {
  if (prepared_ == std::pair(m, r)) return;
  prepared_ = {m, r};
  for (std::size_t k = 0; k < points_.size(); ++k) {
    Point& point = points_[k];
    const Laurent phase =
        point.radial(r).columns(0, orbit_.e_order + 1 - std::abs(r)) * point.azimuthal(m);
    for (std::size_t i = 0; i < point.shared.size(); ++i)
      point.shared[i] = phase * orbit_.radial_points[k].weights[i];
  }
}

RadialMoments RadialAverage::of(const BoundMode& mode, int length) {
  const auto& weights = orbit_.radial_points[0].weights;
  if (points_.empty()) return {{{weights[0]}, {weights[1]}, {weights[2]}}};
  prepare_phases(mode.m, mode.r);
  const int count = orbit_.e_order + 1 - std::abs(mode.r);
  RadialMoments moments;
  for (std::size_t i = 0; i < moments.size(); ++i) {
    std::vector<Laurent> values;
    for (Point& point : points_)
      values.push_back(point.polar(mode.n).first_terms(length) * point.shared[i]);
    const int valuation = weights[i].valuation();
    std::vector<Residue> cosines(points_.size(), 1);
    std::vector<Laurent> of_d;
    for (int power = 0; power < count; ++power) {
      modular::Combination sum(valuation, valuation + length, count - power);
      for (std::size_t k = 0; k < points_.size(); ++k) {
        sum.add(values[k], cosines[k]);
        cosines[k] = cosines[k] * circle_.cos(static_cast<int>(k));
      }
      // The other half of the orbit cancels every other power of e.
      of_d.push_back(sum.total().columns(std::abs(mode.r) - power, width(mode), 2));
    }
    moments[i] = about_p(std::move(of_d));
  }
  return moments;
}

}  // namespace kerrflux::derive
