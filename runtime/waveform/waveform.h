#pragma once

#include <complex>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "kerrflux/runtime/inspiral.h"
#include "kerrflux/runtime/teukolsky/eccentric.h"
#include "kerrflux/runtime/waveform/options.h"

/// The strain of an inspiral, from numerical amplitudes; docs/methods/signals.md has the method.
/// This needs none of the compiler.
namespace kerrflux {

inline constexpr double gigaparsec_in_metres = 3.0856775814913673e25;
inline constexpr double finest_mismatch = 1e-12;
inline constexpr double coarsest_mismatch = 0.1;
inline constexpr std::size_t max_samples = 4'000'000'000;
/// On any one orbit of the path.
inline constexpr std::size_t max_waveform_modes = 500'000;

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

/// All the modes of phase m Phi_prec + n Phi_theta + r Phi_r, with their mirrors.
struct Harmonic {
  int m, n, r;
  bool operator==(const Harmonic&) const = default;
};

/// One at one time. It adds Re(plus exp(-i phase)) to h_plus, and likewise to h_cross.
struct HarmonicValue {
  std::complex<double> plus, cross;
  double phase;
  /// The first two derivatives of the phase, over 2 pi.
  double frequency, frequency_rate;
};

/// A direction in which to differentiate: the rate of each parameter that changes.
using ParameterRates = std::map<std::string, double>;

struct WaveformExtras;
namespace waves {
class Source;
}

/// Nothing in it changes once it is made, so any threads may share it.
class Waveform {
 public:
  /// Chooses the modes and the nodes, and solves for the amplitudes. The inspiral may be spherical
  /// or eccentric. Throws InputError for options out of range, for an orbit that cannot be solved,
  /// and for more than max_waveform_modes.
  Waveform(const Inspiral& inspiral, const WaveformOptions& options);
  Waveform(const Inspiral& inspiral, const WaveformOptions& options, const WaveformExtras& extras);

  /// These throw InputError for a time outside the inspiral, or a span of the wrong size. The first
  /// also throws it if memory would not hold the result.
  Strain strain(const Sampling& times) const;
  void strain(const Sampling& times, std::span<double> plus, std::span<double> cross) const;
  /// h_plus - i h_cross
  void strain(const Sampling& times, std::span<std::complex<double>> both) const;
  /// At any times, in any order.
  void strain_at(std::span<const double> times, std::span<double> plus,
                 std::span<double> cross) const;

  /// Those of InspiralDerivatives, with the mass ratio; then theta, phi, psi, phase_phi,
  /// phase_theta, and any phase_r and distance. Throws as InspiralDerivatives does.
  const std::vector<std::string>& parameters() const;
  /// Of the strain at fixed times, as for {{"a", 1}}. Throws InputError for another name, and for x
  /// on the equator.
  void derivative(const ParameterRates& direction, std::span<const double> times,
                  std::span<double> plus, std::span<double> cross) const;

  const std::vector<Harmonic>& harmonics() const;
  /// One for each of those, with no amplitude while it is too quiet to be kept.
  std::vector<HarmonicValue> harmonics_at(double t) const;

  /// The integrals of h exp(-2 pi i f t) dt over the inspiral. The frequencies may have either
  /// sign, and any order. Throws InputError if one is not finite.
  void spectrum(std::span<const double> frequencies, std::span<std::complex<double>> plus,
                std::span<std::complex<double>> cross) const;

  /// The modes that were kept, each of which stands for its mirror too. The first throws
  /// std::invalid_argument for an eccentric inspiral; the second has r = 0 for a spherical one.
  const std::vector<teukolsky::Label>& modes() const;
  const std::vector<teukolsky::eccentric::Label>& eccentric_modes() const;
  /// How many harmonics those have.
  std::size_t harmonic_count() const;
  /// At how many orbits they were solved for.
  std::size_t node_count() const;
  /// Of any harmonic at any time, in cycles.
  double highest_frequency() const;
  /// What to tell the user, if the step is too long for that frequency.
  std::optional<std::string> step_warning(double step) const;

  /// For kerrflux's own use.
  const waves::Source& source() const;

 private:
  struct Parts;
  std::shared_ptr<const Parts> parts_;
};

/// What a waveform may be given beside its options.
struct WaveformExtras {
  /// The mismatch then holds in this noise, as well as in white noise.
  std::optional<NoiseCurve> noise = {};
  /// Takes the modes and the nodes of a waveform of a nearby source, so that the strain is smooth
  /// in the parameters. That waveform's mismatch and noise hold, and not these.
  std::optional<Waveform> like = {};
  /// Takes the precession's phase to be phase_phi - phase_theta at every x, as it is for x > 0. The
  /// strain is then continuous at x = 0.
  bool continuous_phases = false;
  /// If there are any, the waveform has just these, with no mirrors. Their l is that of a spherical
  /// harmonic, as in FastEMRIWaveforms, and not of a spheroidal one.
  std::vector<teukolsky::eccentric::Label> spherical_modes = {};
};

}  // namespace kerrflux
