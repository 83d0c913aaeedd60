#pragma once

#include <complex>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "kerrflux/runtime/inspiral.h"
#include "kerrflux/runtime/teukolsky/solver.h"
#include "kerrflux/runtime/waveform/options.h"

/// The strain of an inspiral, from numerical amplitudes; docs/waveforms.md has the method. This
/// needs none of the compiler.
namespace kerrflux {

inline constexpr double gigaparsec_in_metres = 3.0856775814913673e25;
inline constexpr double finest_mismatch = 1e-12;
inline constexpr double coarsest_mismatch = 0.1;
inline constexpr std::size_t max_samples = 4'000'000'000;

/// Throws InputError if one is out of range.
void check_options(const WaveformOptions& options);

/// How long the inspiral lasts, in the options' unit of time.
double duration_of(const Inspiral& inspiral, const WaveformOptions& options);

/// The `count` times first * step, (first + 1) * step and so on.
struct Sampling {
  double step;
  std::int64_t first;
  std::size_t count;

  double time(std::size_t index) const {
    return static_cast<double>(first + static_cast<std::int64_t>(index)) * step;
  }
  /// At most `most` of them, from this index on.
  Sampling part(std::size_t index, std::size_t most) const;
};

/// Every multiple of the step that the inspiral covers, in the options' unit of time. Throws
/// InputError for bad options, or more than max_samples, so call it before the work starts.
Sampling sampling_of(const Inspiral& inspiral, const WaveformOptions& options, double step);

struct Strain {
  std::vector<double> plus, cross;
};

/// Nothing in it changes once it is made, so any threads may share it.
class Waveform {
 public:
  /// Chooses the modes and the nodes, and solves for the amplitudes. It keeps nothing of the
  /// inspiral. Throws InputError for options out of range, and for an orbit that cannot be solved.
  Waveform(const Inspiral& inspiral, const WaveformOptions& options);

  /// These throw InputError for a time outside the inspiral, or a span of the wrong size. The first
  /// also throws it if memory would not hold the result.
  Strain strain(const Sampling& times) const;
  void strain(const Sampling& times, std::span<double> plus, std::span<double> cross) const;
  /// h_plus - i h_cross
  void strain(const Sampling& times, std::span<std::complex<double>> both) const;

  /// The integrals of h exp(-2 pi i f t) dt over the inspiral. The frequencies may have either
  /// sign, and any order. Throws InputError if one is not finite.
  void spectrum(std::span<const double> frequencies, std::span<std::complex<double>> plus,
                std::span<std::complex<double>> cross) const;

  /// The modes that were kept, each of which stands for its mirror too.
  const std::vector<teukolsky::Label>& modes() const;
  /// How many pairs (m, n) those have.
  std::size_t harmonic_count() const;
  /// At how many orbits they were solved for.
  std::size_t node_count() const;
  /// Of any harmonic at any time, in cycles.
  double highest_frequency() const;
  /// What to tell the user, if the step is too long for that frequency.
  std::optional<std::string> step_warning(double step) const;

 private:
  struct Parts;
  std::shared_ptr<const Parts> parts_;
};

}  // namespace kerrflux
