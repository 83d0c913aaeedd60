#include "kerrflux/runtime/waveform/harmonics/ruler.h"

#include <algorithm>
#include <numbers>
#include <numeric>

#include "kerrflux/runtime/orbits.h"

namespace kerrflux::waves {
namespace {

/// The amplitudes are held while all three are left: this share of the time, one radial cycle, and
/// this much of p.
constexpr double held_share = 1e-6;
constexpr double held_radius = 0.01;
/// The solver needs a stable orbit.
constexpr double least_gap = 1e-9;

/// The last orbit whose amplitudes are followed.
Orbit last_followed(const Path& path) {
  const Path::Point end = path.at(path.end);
  if (!path.ends_on_separatrix) return end.orbit;
  double inner = end.orbit.p + least_gap + 1e-5 * end.orbit.e, outer = end.orbit.p + held_radius;
  for (int step = 0; step < 50; ++step) {
    const double p = std::midpoint(inner, outer);
    const Path::Point point = path.at_radius(p);
    const bool is_held = end.t - point.t <= held_share * (path.end - path.begin) &&
                         end.phases[2] - point.phases[2] <= 2 * std::numbers::pi;
    (is_held ? inner : outer) = p;
  }
  return path.at_radius(inner).orbit;
}

}  // namespace

Ruler::Ruler(const Path& path) {
  const Orbit last = last_followed(path);
  if (last.e > 0) origin_ = eccentric_orbits().least_p(last.a, {last.p, last.e, last.x});
  origin_ = std::min(origin_, last.p - least_gap / 2);
  first_log_ = std::log(path.at(path.begin).orbit.p - origin_);
  span_ = std::max(first_log_ - std::log(last.p - origin_), 0.0);
}

double Ruler::place_of(double p) const {
  const double fall = first_log_ - std::log(std::max(p - origin_, least_gap / 4));
  return span_ > 0 ? std::clamp(fall / span_, 0.0, 1.0) : 0;
}

double Ruler::radius_at(double place) const {
  return origin_ + std::exp(first_log_ - place * span_);
}

double whirl_of(const Orbit& orbit) {
  const auto [a, p, e, x] = orbit;
  if (e == 0) return 3;
  return 3 + std::log1p(4 * e / std::max(p - eccentric_orbits().least_p(a, {p, e, x}), least_gap));
}

double distance(const Orbit& one, const Orbit& other) {
  const auto scaled = [](const Orbit& orbit) {
    return std::array{orbit.a / 0.15, std::log(orbit.p - 1) / 0.7, std::log1p(-orbit.e) / 0.25,
                      std::acos(orbit.x) / 0.15, std::log(whirl_of(orbit)) / 0.5};
  };
  const std::array first = scaled(one), second = scaled(other);
  double squares = 0;
  for (std::size_t i = 0; i < first.size(); ++i) squares += std::pow(first[i] - second[i], 2);
  return std::sqrt(squares);
}

std::vector<double> Ruler::joints(const Path& path) const {
  constexpr int intervals = 256;
  std::vector<double> lengths = {0};
  Orbit before = path.at_radius(radius_at(0)).orbit;
  for (int i = 1; i <= intervals; ++i) {
    const Orbit orbit = path.at_radius(radius_at(1.0 * i / intervals)).orbit;
    lengths.push_back(lengths.back() + distance(before, orbit));
    before = orbit;
  }
  const int count = static_cast<int>(std::ceil(lengths.back()));
  std::vector<double> places = {0};
  for (int joint = 1; joint < count; ++joint) {
    const double length = lengths.back() * joint / count;
    const auto after = std::ranges::lower_bound(lengths, length);
    const double beyond = (*after - length) / (*after - after[-1]);
    places.push_back((static_cast<double>(after - lengths.begin()) - beyond) / intervals);
  }
  places.push_back(1);
  return places;
}

}  // namespace kerrflux::waves
