#include "kerrflux/runtime/waveform/lisa/delays.h"

namespace kerrflux::waves {
namespace {

/// Lagrange's interpolation takes this many samples on each side, as in fastlisaresponse.
constexpr int half_width = 13;
/// The longest chain of delays, in seconds.
constexpr double response_time = 80;

/// At a place counted in samples from the first.
double interpolate(std::span<const double> values, double place) {
  const double below = std::floor(place), offset = std::max(place - below, 1e-100);
  double total = 0, norm = 0, binomial = 1;
  for (int j = 0; j < 2 * half_width; ++j) {
    const double share = binomial / (offset + (half_width - 1 - j));
    const auto index = static_cast<std::int64_t>(below) + j + 1 - half_width;
    if (index >= 0 && index < std::ssize(values)) total += share * values[index];
    norm += share;
    binomial *= (j + 1.0 - 2 * half_width) / (j + 1);
  }
  return total / norm;
}

}  // namespace

std::int64_t delay_reach(const Detector& detector) {
  return std::int64_t{2} * half_width + 2 +
         static_cast<std::int64_t>(response_time / detector.step);
}

std::vector<double> respond_by_delays(const Detector& detector, const Sky& sky,
                                      const Range& samples, std::int64_t first,
                                      std::span<const double> plus, std::span<const double> cross) {
  const double step = detector.step;
  const Range of_links = {samples.first - delay_reach(detector), samples.last + half_width};
  std::array<std::vector<double>, 6> shifts;
  for (std::int64_t i = of_links.first; i < of_links.last; ++i) {
    const Arms arms = detector.arms(static_cast<double>(i) * step, sky, 0);
    for (std::size_t k = 0; k < shifts.size(); ++k) {
      const Arms::Link& link = arms.links[k];
      const auto strain_at = [&](double lag) {
        const double place = static_cast<double>(i - first) - lag / step;
        return link.plus * interpolate(plus, place) + link.cross * interpolate(cross, place);
      };
      shifts[k].push_back(strain_at(arms.receiver_lags[Arms::receivers[k]]) -
                          strain_at(link.emitter_lag));
    }
  }

  const auto size = static_cast<std::size_t>(samples.size());
  std::vector<double> channels(3 * size);
  for (std::int64_t i = samples.first; i < samples.last; ++i) {
    const Arms arms = detector.arms(static_cast<double>(i) * step, sky, 0);
    const auto shift_at = [&](std::size_t link, double delay) {
      return interpolate(shifts[link], static_cast<double>(i - of_links.first) - delay / step);
    };
    for (std::size_t craft = 0; craft < 3; ++craft) {
      const auto& trip = Arms::trips[craft];
      const auto time_of = [&](std::size_t leg) { return arms.links[trip[leg]].light_time; };
      const auto round_trip = [&](std::size_t leg, double delay) {
        return shift_at(trip[leg], delay) + shift_at(trip[leg + 1], delay + time_of(leg));
      };
      const double left = time_of(0) + time_of(1), right = time_of(2) + time_of(3);
      const auto michelson = [&](double delay) {
        return round_trip(2, delay) - round_trip(2, delay + left) - round_trip(0, delay) +
               round_trip(0, delay + right);
      };
      const double value = michelson(0) - (detector.generation == 2 ? michelson(left + right) : 0);
      for (std::size_t c = 0; c < 3; ++c)
        channels[c * size + (i - samples.first)] += value * Arms::mixtures[craft][c];
    }
  }
  return channels;
}

}  // namespace kerrflux::waves
