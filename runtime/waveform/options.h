#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace kerrflux {

struct WaveformOptions {
  /// The observer's direction, in radians, about the spin's axis.
  double theta = 0;
  double phi = 0;
  /// The phases at t = 0. With both zero the body is then at its highest point, and at phi = 0.
  double phase_phi = 0;
  double phase_theta = 0;
  /// Turns the axes of the polarisations by this angle, from e_theta towards e_phi.
  double psi = 0;
  /// What dropped modes and interpolation may cost, from 1e-12 to 0.1.
  double mismatch = 1e-5;
  /// Names such as "l2m2k0" or "l2-4". If there are any, the waveform has those modes and their
  /// mirrors, and no others.
  std::vector<std::string> modes = {};
  /// In solar masses. With it, times are in seconds and frequencies in hertz; else in units of M.
  std::optional<double> mass = {};
  /// In gigaparsecs; it needs the mass. Without it the strain is multiplied by r / mu.
  std::optional<double> distance = {};
  /// How many threads to use; 0 means one for each core. The results do not depend on it.
  int jobs = 0;
  /// Called now and then during long work, on any of the threads. It may throw, to interrupt it.
  std::function<void()> poll = {};
};

/// A power spectral density, in any unit. It is a power law between the frequencies, which rise and
/// are in the waveform's unit, and it is constant beyond them.
struct NoiseCurve {
  std::vector<double> frequencies, densities;
};

}  // namespace kerrflux
