#pragma once

#include <memory>
#include <vector>

#include "kerrflux/runtime/teukolsky/solver.h"
#include "kerrflux/runtime/waveform/options.h"
#include "kerrflux/runtime/waveform/path.h"
#include "kerrflux/runtime/waveform/polarisations.h"

namespace kerrflux::waveform {

/// All the multipoles of phase m Phi_prec + n Phi_theta, with their mirrors.
struct Harmonic {
  int m, n;
  /// It is left out while u is above this, and its weight rises to 1 just below.
  double onset = HUGE_VAL;
};

/// The amplitudes that the observer sees along the path, as Chebyshev series in u.
class Amplitudes {
 public:
  /// `scale` multiplies the strain, and `tolerance` bounds the error of interpolation, over it.
  Amplitudes(const Path& path, const WaveformOptions& options, double scale, double tolerance);

  /// In order of n, then m.
  const std::vector<Harmonic>& harmonics() const { return harmonics_; }
  /// The modes of those harmonics, without their mirrors.
  const std::vector<teukolsky::Label>& modes() const { return modes_; }
  std::size_t nodes() const;
  Polarisations at(std::size_t harmonic, double u) const;
  /// The largest first and second derivatives of the amplitudes in u, over their size.
  double slope() const { return slope_; }
  double curvature() const { return curvature_; }

 private:
  struct Solved;
  std::shared_ptr<const Solved> solved_;
  std::vector<teukolsky::Label> modes_;
  std::vector<Harmonic> harmonics_;
  double slope_ = 1, curvature_ = 1;
};

}  // namespace kerrflux::waveform
