#pragma once

#include "kerrflux/runtime/waveform/frequency_domain.h"

namespace kerrflux::waveform {

/// The transform of a short stretch of a chirp, by quadrature, as a table.
struct Patch {
  /// It is taken as zero outside these frequencies.
  double low, high;
  /// The table is of the transform times exp(i omega time), from `omega` on; it wraps round.
  double time, omega, spacing;
  std::vector<Polarisations> table;

  Polarisations at(double frequency) const;
};

/// One of the two complex halves of a harmonic: amplitude(t) exp(i phase(t)).
///
/// Stationary phase fails near the ends of the signal, and where the frequency turns round. So the
/// chirp is split by a smooth weight into what lies near those times, which becomes patches, and
/// the rest, which becomes arcs. Their sum is its transform, at angular frequencies of 0 or more.
class Chirp {
 public:
  /// `sign` is that of the phase, and chooses the half.
  Chirp(const Track& track, const Amplitudes& amplitudes, std::size_t harmonic, int sign);

  std::vector<Arc> arcs() const;
  /// Only those that reach one of these rising frequencies.
  std::vector<Patch> patches(std::span<const double> omegas) const;

 private:
  friend void sum_spectra(const Track&, const Amplitudes&, const WaveformOptions&,
                          std::span<const double>, std::span<Phasor>, std::span<Phasor>,
                          const Kernel&);
  struct Half;
  std::shared_ptr<const Half> half_;
};

}  // namespace kerrflux::waveform
