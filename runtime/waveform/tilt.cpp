#include "kerrflux/runtime/waveform/tilt.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "kerrflux/runtime/waveform/chebyshev.h"

namespace kerrflux::waveform {
namespace {

constexpr int sample_intervals = 256;
/// Orbits whose inclinations differ by less than this many radians have nearly the same modes.
constexpr double near_tilt = 0.1;

double tilt_between(const teukolsky::Orbit& one, const teukolsky::Orbit& other) {
  return std::abs(std::acos(one.x) - std::acos(other.x));
}

}  // namespace

teukolsky::Orbit orbit_at(const Path& path, double u) {
  double early = path.begin, late = path.end;
  Path::Point outer = path.at(early), inner = path.at(late);
  for (int step = 0; step < 60 && u_of(outer.p) - u_of(inner.p) > 1e-5; ++step) {
    const double t = std::midpoint(early, late);
    const Path::Point point = path.at(t);
    (u_of(point.p) > u ? early : late) = t;
    (u_of(point.p) > u ? outer : inner) = point;
  }
  const double span = u_of(outer.p) - u_of(inner.p);
  const double share = span > 0 ? std::clamp((u_of(outer.p) - u) / span, 0.0, 1.0) : 0;
  return {path.a, 1 + std::exp(u), std::lerp(outer.x, inner.x, share)};
}

Tilt::Tilt(const Path& path) : path_(path) {
  samples_.reserve(sample_intervals + 1);
  for (int i = 0; i <= sample_intervals; ++i) {
    const Path::Point point = path.at(std::lerp(path.begin, path.end, 1.0 * i / sample_intervals));
    samples_.push_back({path.a, point.p, point.x});
  }
}

void Tilt::add_orbits(std::vector<teukolsky::Orbit>& orbits) const {
  // From the end, where the modes are loudest.
  std::for_each(samples_.rbegin(), samples_.rend(), [&](const auto& sample) {
    const auto is_near = [&](const auto& orbit) { return tilt_between(orbit, sample) < near_tilt; };
    if (std::ranges::none_of(orbits, is_near)) orbits.push_back(sample);
  });
}

double Tilt::greatest_slope() const {
  double greatest = 0;
  for (std::size_t i = 1; i < samples_.size(); ++i) {
    const double fall = u_of(samples_[i - 1].p) - u_of(samples_[i].p);
    if (fall > 0) greatest = std::max(greatest, tilt_between(samples_[i - 1], samples_[i]) / fall);
  }
  return greatest;
}

double Tilt::interpolation_error(std::size_t degree) const {
  const double first_u = u_of(samples_.front().p), last_u = u_of(samples_.back().p);
  std::vector<double> series(degree + 1);
  for (std::size_t j = 0; j <= degree; ++j) {
    const double x =
        orbit_at(path_, std::lerp(first_u, last_u, (chebyshev_node(j, degree) + 1) / 2)).x;
    for (std::size_t k = 0; k <= degree; ++k) series[k] += chebyshev_weight(k, j, degree) * x;
  }
  double squares = 0;
  for (const teukolsky::Orbit& sample : samples_) {
    const double s = 2 * (first_u - u_of(sample.p)) / (first_u - last_u) - 1;
    double miss = sample.x, wave = 1, previous = s;
    for (const double term : series) {
      miss -= term * wave;
      previous = std::exchange(wave, 2 * s * wave - previous);
    }
    squares += miss * miss;
  }
  return std::sqrt(squares / sample_intervals);
}

}  // namespace kerrflux::waveform
