#include "kerrflux/runtime/waveform/waveform.h"

#include <numbers>

#include "kerrflux/runtime/inspiral/trajectory.h"
#include "kerrflux/runtime/waveform/frequency_domain.h"
#include "kerrflux/runtime/waveform/time_domain.h"
#include "kerrflux/support/memory.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

using namespace waveform;

constexpr double speed_of_light = 299792458;
/// A sample that passes an end by this share of its time does so by rounding.
constexpr double time_rounding = 1e-14;
/// Above this, the rounding of a phase is more than a thousandth of a radian.
constexpr double max_phase = 1e13;
constexpr std::size_t samples_per_task = 1U << 14U;

/// M, in the waveform's unit of time.
double time_unit(const WaveformOptions& options) {
  return options.mass ? *options.mass * solar_mass_in_seconds : 1;
}

/// It refers to the inspiral.
Path path_of(const Inspiral& inspiral, const WaveformOptions& options) {
  check_options(options);
  if (inspiral.trajectory().course.family != &spherical_orbits())
    throw InputError("this inspiral is eccentric, but waveforms are for spherical orbits");
  const InspiralPoint start = inspiral.at(0);
  const double direction = (start.x > 0) - (start.x < 0);
  // Amplitudes named by n are for a retrograde body that starts at phi = pi.
  const double precession =
      options.phase_phi - direction * options.phase_theta + (direction < 0 ? std::numbers::pi : 0);
  const double first = std::min(inspiral.points().front().t, inspiral.points().back().t);
  const double last = std::max(inspiral.points().front().t, inspiral.points().back().t);
  const double unit = time_unit(options);
  return {
      inspiral.options().a, first * unit, last * unit,
      [&inspiral, first, last, unit, precession, polar = options.phase_theta](double t) {
        const InspiralState point = inspiral.state_at(std::clamp(t / unit, first, last));
        return Path::Point{point.p, point.x, point.Phi_theta + polar, point.Phi_prec + precession};
      }};
}

/// mu / r
double strain_scale(const Inspiral& inspiral, const WaveformOptions& options) {
  if (!options.distance) return 1;
  return inspiral.options().mass_ratio * time_unit(options) * speed_of_light /
         (*options.distance * gigaparsec_in_metres);
}

/// The error that each kind of interpolation may have, over the strain. All of them together cost
/// under a hundredth of the mismatch.
double tolerance_of(const WaveformOptions& options) { return 0.03 * std::sqrt(options.mismatch); }

Track::Tolerances track_tolerances(const Amplitudes& amplitudes, double tolerance) {
  int highest = 1;
  for (const Harmonic& harmonic : amplitudes.harmonics())
    highest = std::max(highest, std::abs(harmonic.m) + harmonic.n);
  return {.phase = tolerance / highest,
          .u = tolerance / amplitudes.slope(),
          .stride = std::min(0.02, std::sqrt(8 * tolerance / amplitudes.curvature()))};
}

void check_size(std::size_t size, std::size_t wanted) {
  if (size != wanted)
    throw InputError(message("there is room for {} results, and {} are asked for", size, wanted));
}

}  // namespace

void check_options(const WaveformOptions& options) {
  if (!(options.theta >= 0 && options.theta <= std::numbers::pi * (1 + 1e-5))) {
    throw InputError(
        message("theta = {} is outside [0, pi]; it is the angle from the spin's axis, in radians",
                options.theta));
  }
  for (const auto& [name, angle] : {std::pair("phi", options.phi), std::pair("psi", options.psi),
                                    std::pair("the phase in phi", options.phase_phi),
                                    std::pair("the phase in theta", options.phase_theta)}) {
    if (!(std::abs(angle) <= max_phase))
      throw InputError(message("{}, {}, is not an angle within {} of 0", name, angle, max_phase));
  }
  if (!(options.mismatch >= finest_mismatch && options.mismatch <= coarsest_mismatch)) {
    throw InputError(message("the mismatch {} is outside [{}, {}]", options.mismatch,
                             finest_mismatch, coarsest_mismatch));
  }
  for (const auto& [name, size] :
       {std::pair("mass", options.mass), std::pair("distance", options.distance)}) {
    if (size && !(*size >= 1e-30 && *size <= 1e30))
      throw InputError(message("the {} {} is outside [1e-30, 1e30]", name, *size));
  }
  if (options.distance && !options.mass)
    throw InputError("a distance needs the mass, in solar masses");
  if (options.jobs < 0) throw InputError(message("jobs = {} is not 0 or more", options.jobs));
}

double duration_of(const Inspiral& inspiral, const WaveformOptions& options) {
  const Path path = path_of(inspiral, options);
  return path.end - path.begin;
}

Sampling Sampling::part(std::size_t index, std::size_t most) const {
  index = std::min(index, count);
  return {step, first + static_cast<std::int64_t>(index), std::min(most, count - index)};
}

Sampling sampling_of(const Inspiral& inspiral, const WaveformOptions& options, double step) {
  const Path path = path_of(inspiral, options);
  if (!(step > 0 && std::isfinite(step)))
    throw InputError(message("the step {} is not a finite number above zero", step));
  const double first = std::ceil(path.begin / step * (1 + time_rounding));
  const double count = std::floor(path.end / step * (1 + time_rounding)) - first + 1;
  if (!(count <= max_samples)) {
    throw InputError(message(
        "a step of {} {} over {} of them is {} samples, and the limit is {}; give a longer step or "
        "a shorter time",
        step, options.mass ? "seconds" : "M", number_text(path.end - path.begin, 4),
        number_text(count, 4), number_text(max_samples, 4)));
  }
  return {step, static_cast<std::int64_t>(first), static_cast<std::size_t>(count)};
}

struct Waveform::Parts {
  Parts(const Path& path, const WaveformOptions& given, double scale)
      : options(given),
        amplitudes(path, given, scale, tolerance_of(given)),
        track(path, track_tolerances(amplitudes, tolerance_of(given))) {}

  void sum(const Sampling& times, const Output& output) const {
    if (times.count == 0) return;
    if (!(times.step > 0 && times.time(0) >= track.begin() * (1 + 2 * time_rounding) &&
          times.time(times.count - 1) <= track.end() * (1 + 2 * time_rounding))) {
      throw InputError(message("the times from {} to {} are not all in the inspiral, from {} to {}",
                               times.time(0), times.time(times.count - 1), track.begin(),
                               track.end()));
    }
    Progress progress("summing the strain", times.count);
    const auto task = [&](std::size_t number) {
      if (options.poll) options.poll();
      const std::size_t index = number * samples_per_task;
      const Sampling part = times.part(index, samples_per_task);
      sum_samples(track, amplitudes, part.step, part.first, part.count,
                  {output.plus + index * output.stride, output.cross + index * output.stride,
                   output.stride, output.cross_sign});
      progress.advance(part.count);
    };
    parallel_for((times.count + samples_per_task - 1) / samples_per_task, task, options.jobs);
  }

  WaveformOptions options;
  Amplitudes amplitudes;
  Track track;
};

Waveform::Waveform(const Inspiral& inspiral, const WaveformOptions& options) {
  const Path path = path_of(inspiral, options);
  if (const double phase = path.at(path.end).Phi_theta - path.at(path.begin).Phi_theta;
      !(phase <= max_phase)) {
    throw InputError(
        message("this inspiral has {} radians of phase, and a double holds only {} well enough for "
                "a waveform; give a shorter time",
                number_text(phase, 3), max_phase));
  }
  parts_ = std::make_shared<const Parts>(path, options, strain_scale(inspiral, options));
}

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
  parts_->sum(times, {plus.data(), cross.data()});
}

void Waveform::strain(const Sampling& times, std::span<std::complex<double>> both) const {
  check_size(both.size(), times.count);
  if (both.empty()) return;
  auto* const parts = reinterpret_cast<double*>(both.data());
  parts_->sum(times, {parts, parts + 1, 2, -1});
}

void Waveform::spectrum(std::span<const double> frequencies, std::span<std::complex<double>> plus,
                        std::span<std::complex<double>> cross) const {
  check_size(plus.size(), frequencies.size());
  check_size(cross.size(), frequencies.size());
  for (std::size_t i = 0; i < frequencies.size(); ++i) {
    if (!std::isfinite(frequencies[i]))
      throw InputError(message("the frequency at index {} is {}", i, frequencies[i]));
  }
  sum_spectra(parts_->track, parts_->amplitudes, parts_->options, frequencies, plus, cross);
}

const std::vector<teukolsky::Label>& Waveform::modes() const { return parts_->amplitudes.modes(); }

std::size_t Waveform::harmonic_count() const { return parts_->amplitudes.harmonics().size(); }

std::size_t Waveform::node_count() const { return parts_->amplitudes.nodes(); }

double Waveform::highest_frequency() const {
  double highest = 0;
  for (const Piece& piece : parts_->track.pieces()) {
    const double Omega_prec = motion_in(piece, 1, 0, piece.end).omega;
    const double Omega_theta = motion_in(piece, 0, 1, piece.end).omega;
    for (const auto& [m, n, onset] : parts_->amplitudes.harmonics()) {
      if (onset > piece.last_u)
        highest = std::max(highest, std::abs(m * Omega_prec + n * Omega_theta));
    }
  }
  return highest / (2 * std::numbers::pi);
}

std::optional<std::string> Waveform::step_warning(double step) const {
  const double longest = 0.5 / highest_frequency();
  if (step <= longest) return std::nullopt;
  const std::string_view unit = parts_->options.mass ? "s" : "M";
  return message(
      "a step of {} {} is too long for the highest harmonic, which needs under {} {}; each sample "
      "is right, but their spectrum is aliased",
      step, unit, number_text(longest, 3), unit);
}

}  // namespace kerrflux
