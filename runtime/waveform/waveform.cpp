#include "kerrflux/runtime/waveform/waveform.h"

#include <numbers>
#include <stdexcept>

#include "kerrflux/runtime/waveform/harmonics/variation.h"
#include "kerrflux/runtime/waveform/sums/spectrum.h"
#include "kerrflux/support/memory.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

using waves::Output;

void check_size(std::size_t size, std::size_t wanted) {
  if (size != wanted)
    throw InputError(message("there is room for {} results, and {} are asked for", size, wanted));
}

}  // namespace

struct Waveform::Parts {
  Parts(const Inspiral& inspiral, const WaveformOptions& options, const WaveformExtras& extras)
      : source(inspiral, options, extras), work{options.jobs, options.poll} {
    if (source.path.is_eccentric) return;
    for (const auto& [l, m, n, r] : source.layout().modes) spherical_modes.push_back({l, m, n});
  }

  bool contains(double t) const {
    constexpr double slack = 1 + 2 * waves::time_rounding;
    return t >= source.path.begin * slack && t <= source.path.end * slack;
  }

  void check_times(std::span<const double> times) const {
    for (std::size_t i = 0; i < times.size(); ++i) {
      if (!contains(times[i])) {
        throw InputError(message("the time {} at index {} is not in the inspiral, from {} to {} {}",
                                 times[i], i, source.path.begin, source.path.end,
                                 source.options.mass ? "seconds" : "M"));
      }
    }
  }

  void sum(const Sampling& times, const std::array<Output, 2>& outputs) const {
    if (times.count == 0) return;
    if (!(times.step > 0 && contains(times.time(0)) && contains(times.time(times.count - 1)))) {
      throw InputError(message("the times from {} to {} are not all in the inspiral, from {} to {}",
                               times.time(0), times.time(times.count - 1), source.path.begin,
                               source.path.end));
    }
    sum_samples(source.strain(), {0, times.step},
                {times.first, times.first + static_cast<std::int64_t>(times.count)}, outputs, work);
  }

  void sum(const waves::Signal& signal, std::span<const double> times, std::span<double> plus,
           std::span<double> cross) const {
    check_size(plus.size(), times.size());
    check_size(cross.size(), times.size());
    check_times(times);
    sum_at(signal, times, std::array{Output{plus.data()}, Output{cross.data()}}, work);
  }

  const waves::Variations& variations() const {
    return lazy_variations.get([&] { return waves::Variations(source); });
  }

  waves::Source source;
  waves::Work work;
  std::vector<teukolsky::Label> spherical_modes;
  waves::Lazy<waves::Variations> lazy_variations;
};

Waveform::Waveform(const Inspiral& inspiral, const WaveformOptions& options)
    : Waveform(inspiral, options, {}) {}

Waveform::Waveform(const Inspiral& inspiral, const WaveformOptions& options,
                   const WaveformExtras& extras) {
  check_options(options);
  parts_ = std::make_shared<const Parts>(inspiral, options, extras);
}

const waves::Source& Waveform::source() const { return parts_->source; }

Strain Waveform::strain(const Sampling& times) const {
  check_memory(16 * static_cast<double>(times.count), message("{} samples", times.count),
               "take them in parts");
  Strain result = {std::vector<double>(times.count), std::vector<double>(times.count)};
  strain(times, result.plus, result.cross);
  return result;
}

void Waveform::strain(const Sampling& times, std::span<double> plus,
                      std::span<double> cross) const {
  check_size(plus.size(), times.count);
  check_size(cross.size(), times.count);
  parts_->sum(times, {Output{plus.data()}, Output{cross.data()}});
}

void Waveform::strain(const Sampling& times, std::span<std::complex<double>> both) const {
  check_size(both.size(), times.count);
  if (both.empty()) return;
  auto* const parts = reinterpret_cast<double*>(both.data());
  parts_->sum(times, {Output{parts, 2}, Output{parts + 1, 2, -1}});
}

void Waveform::strain_at(std::span<const double> times, std::span<double> plus,
                         std::span<double> cross) const {
  parts_->sum(source().strain(), times, plus, cross);
}

const std::vector<std::string>& Waveform::parameters() const {
  return parts_->variations().parameters();
}

void Waveform::derivative(const ParameterRates& direction, std::span<const double> times,
                          std::span<double> plus, std::span<double> cross) const {
  const waves::Variations& variations = parts_->variations();
  parts_->sum(variations.signal(variations.direction(direction)), times, plus, cross);
}

const std::vector<Harmonic>& Waveform::harmonics() const { return source().layout().harmonics; }

std::vector<HarmonicValue> Waveform::harmonics_at(double t) const {
  parts_->check_times(std::array{t});
  const waves::Piece& piece = source().track().piece_at(t);
  const waves::Motion now = piece.motion(t);
  const waves::Stretch& stretch = source().layout().stretches[piece.stretch];
  const waves::NodeShares shares(stretch, std::array{now.place});
  std::vector<HarmonicValue> values;
  values.reserve(harmonics().size());
  std::size_t band = 0;
  for (const Harmonic& harmonic : harmonics()) {
    waves::Polarisations h = {};
    if (band < stretch.bands.size() && stretch.bands[band].harmonic == harmonic) {
      h = source().view().at(piece.stretch, band, shares.of(stretch.bands[band].degree, 0));
      ++band;
    }
    values.push_back({h.plus, h.cross, waves::phase_of(harmonic, now.phases),
                      waves::phase_of(harmonic, now.omegas) / (2 * std::numbers::pi),
                      waves::phase_of(harmonic, now.omega_dots) / (2 * std::numbers::pi)});
  }
  return values;
}

void Waveform::spectrum(std::span<const double> frequencies, std::span<std::complex<double>> plus,
                        std::span<std::complex<double>> cross) const {
  check_size(plus.size(), frequencies.size());
  check_size(cross.size(), frequencies.size());
  for (std::size_t i = 0; i < frequencies.size(); ++i) {
    if (!std::isfinite(frequencies[i]))
      throw InputError(message("the frequency at index {} is {}", i, frequencies[i]));
  }
  write_spectra(source(), {frequencies, plus, cross}, parts_->work);
}

const std::vector<teukolsky::Label>& Waveform::modes() const {
  if (source().path.is_eccentric)
    throw std::invalid_argument("an eccentric waveform's modes have an r; ask for eccentric_modes");
  return parts_->spherical_modes;
}

const std::vector<teukolsky::eccentric::Label>& Waveform::eccentric_modes() const {
  return source().layout().modes;
}

std::size_t Waveform::harmonic_count() const { return harmonics().size(); }

std::size_t Waveform::node_count() const { return source().layout().node_count(); }

double Waveform::highest_frequency() const { return source().highest_frequency(); }

std::optional<std::string> Waveform::step_warning(double step) const {
  const double longest = 0.5 / highest_frequency();
  if (step <= longest) return std::nullopt;
  const std::string_view unit = source().options.mass ? "s" : "M";
  return message(
      "a step of {} {} is too long for the highest harmonic, which needs under {} {}; each sample "
      "is right, but their spectrum is aliased",
      step, unit, number_text(longest, 3), unit);
}

}  // namespace kerrflux
