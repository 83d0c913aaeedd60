#include <numbers>

#include "kerrflux/runtime/waveform/sums/spectrum.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux::waves {
namespace {

/// The transform between its bins is a sum over the nearest, with weights exp(-bins^2 / (4 width)).
/// For samples that fill two thirds of it, that errs by 1e-5 at the signal's ends.
constexpr double gaussian_width = 0.91;
constexpr int gaussian_reach = 8;

/// The transform of h_plus + i h_cross, with time counted from the middle. A line through the first
/// and the last sample is taken out and transformed exactly, as it carries the abrupt ends.
class SampledTransform {
 public:
  SampledTransform(const Signal& signal, std::size_t size, const Work& work)
      : length_(signal.track.end() - signal.track.begin()), bins_(size) {
    using std::numbers::pi;
    const auto half = static_cast<std::int64_t>(size / 3);
    step_ = length_ / static_cast<double>(2 * half);
    auto* const parts = reinterpret_cast<double*>(bins_.data());
    sum_samples(signal, {signal.track.begin(), step_}, {0, 2 * half + 1},
                std::array{Output{parts, 2}, Output{parts + 1, 2}}, work);
    mean_ = (bins_[2 * half] + bins_[0]) / 2.0;
    rise_ = (bins_[2 * half] - bins_[0]) / 2.0;
    for (std::int64_t i = -half; i <= half; ++i) {
      const double x = static_cast<double>(i) / static_cast<double>(size);
      Phasor& sample = bins_[i + half];
      sample = (sample - mean_ - rise_ * (static_cast<double>(i) / static_cast<double>(half))) *
               (step_ * std::exp(4 * pi * pi * gaussian_width * x * x) /
                std::sqrt(4 * pi * gaussian_width));
    }
    std::rotate(bins_.begin(), bins_.begin() + half, bins_.end());
    work.kernel->transform(bins_);
    for (int k = 0; k < 2 * gaussian_reach; ++k)
      bell_[k] = std::exp(-std::pow(k + 1 - gaussian_reach, 2) / (4 * gaussian_width));
  }

  Phasor operator()(double frequency) const {
    const double y = std::numbers::pi * frequency * length_;
    const double sinc = y == 0 ? 1 : std::sin(y) / y;
    const double bend = std::abs(y) < 1e-3 ? y / 3 : (sinc - std::cos(y)) / y;
    const Phasor line = length_ * (mean_ * sinc - rise_ * Phasor(0, bend));
    if (std::abs(frequency) * step_ > 0.5) return line;
    const double place = frequency * step_ * static_cast<double>(bins_.size());
    const double below = std::floor(place), offset = place - below;
    const double growth = std::exp(offset / (2 * gaussian_width));
    double factor = std::exp(offset * (2 - 2 * gaussian_reach - offset) / (4 * gaussian_width));
    auto bin = static_cast<std::size_t>(static_cast<std::int64_t>(below) + 1 - gaussian_reach);
    Phasor total = line;
    for (const double weight : bell_) {
      total += bins_[bin++ & (bins_.size() - 1)] * (weight * factor);
      factor *= growth;
    }
    return total;
  }

 private:
  double length_, step_;
  Phasor mean_, rise_;
  std::vector<Phasor> bins_;
  std::array<double, std::size_t{2} * gaussian_reach> bell_{};
};

}  // namespace

void transform_samples(const Signal& signal, std::size_t size, const Spectra& spectra,
                       const Work& work) {
  const SampledTransform transform(signal, size, work);
  const double middle = (signal.track.begin() + signal.track.end()) / 2;
  constexpr std::size_t run = 1U << 16U;
  const std::size_t count = spectra.frequencies.size();
  const auto fill = [&](std::size_t task) {
    if (work.poll) work.poll();
    for (std::size_t i = task * run; i < std::min(count, (task + 1) * run); ++i) {
      const double f = spectra.frequencies[i];
      const Phasor here = transform(f), opposite = std::conj(transform(-f));
      const Phasor turn = std::polar(0.5, -2 * std::numbers::pi * f * middle);
      spectra.plus[i] = (here + opposite) * turn;
      spectra.cross[i] = (here - opposite) * turn * Phasor(0, -1);
    }
  };
  parallel_for((count + run - 1) / run, fill, work.jobs);
}

}  // namespace kerrflux::waves
