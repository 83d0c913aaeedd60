#include "kerrflux/runtime/waveform/lisa/tail.h"

#include "kerrflux/runtime/waveform/harmonics/interpolation.h"
#include "kerrflux/runtime/waveform/lisa/delays.h"

namespace kerrflux::waves {
namespace {

/// How far a plunge may move, in seconds.
constexpr double plunge_margin = 1e4;

}  // namespace

Tail::Tail(const Channels& channels) : detector_(channels.detector()) {
  const double last = channels.path().end, step = detector_.step;
  const double response = static_cast<double>(delay_reach(detector_)) * step;
  // The share rises slowly beside the orbit, whose last period is about 100 M, and beside the beats
  // that PieceProduct leaves out.
  end = last - 2 * plunge_margin - response;
  begin = end - std::max(3000 * channels.path().unit, std::clamp(last / 30, 1e4, 1e5));
  range = Range{static_cast<std::int64_t>(begin / step),
                static_cast<std::int64_t>((last + plunge_margin + response) / step)}
              .within({0, static_cast<std::int64_t>(detector_.count)});
  const std::size_t bins = std::bit_ceil(static_cast<std::size_t>(range.size() + 16));
  const double span = 2 * static_cast<double>(bins) * step;
  for (const NoiseWeight& noise : detector_.noise) {
    for (std::size_t k = 0; k < bins; ++k)
      scales_.push_back(
          2 * step * std::sqrt(noise(2 * std::numbers::pi * static_cast<double>(k) / span) / span));
  }
}

double Tail::share(double t) const { return smooth_step(t, begin, end); }

bool Tail::holds(const Channels& other) const {
  const double last =
      end + 2 * plunge_margin + static_cast<double>(delay_reach(detector_)) * detector_.step;
  return std::abs(other.path().end - last) <= plunge_margin;
}

std::vector<double> Tail::samples(const Channels& channels,
                                  const Channels::Derivative* derivative) const {
  std::vector<double> values(3 * range.size());
  channels.write(range, values, derivative);
  return values;
}

std::vector<double> Tail::whitened(std::span<const double> samples) const {
  const std::size_t bins = scales_.size() / 3;
  std::vector<double> numbers;
  std::vector<Phasor> values;
  for (std::size_t c = 0, place = 0; c < 3; ++c) {
    values.assign(2 * bins, 0);
    for (std::int64_t i = 0; i < range.size(); ++i) {
      const double t = static_cast<double>(range.first + i) * detector_.step;
      values[i] = samples[place++] * share(t) * detector_.taper(t);
    }
    best_kernel().transform(values);
    for (std::size_t k = 0; k < bins; ++k) {
      numbers.push_back(values[k].real() * scales_[c * bins + k]);
      numbers.push_back(values[k].imag() * scales_[c * bins + k]);
    }
  }
  return numbers;
}

}  // namespace kerrflux::waves
