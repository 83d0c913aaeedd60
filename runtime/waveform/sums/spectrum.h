#pragma once

#include "kerrflux/runtime/waveform/sums/chirp.h"
#include "kerrflux/runtime/waveform/sums/samples.h"

/// Two ways to the integrals of h exp(-2 pi i f t) dt over a signal that has some length.
namespace kerrflux::waves {

struct Spectra {
  /// Finite, of any sign, and in any order.
  std::span<const double> frequencies;
  std::span<Phasor> plus, cross;
};

/// Its cost grows with the harmonics. `chirp` gives each half of each of them.
void sum_stationary_phases(std::size_t harmonics,
                           const std::function<Chirp(std::size_t harmonic, int sign)>& chirp,
                           const Spectra& spectra, const Work& work);

/// Its cost grows with the cycles. `size` is a power of two, and at least 3.3 times those of the
/// highest harmonic.
void transform_samples(const Signal& signal, std::size_t size, const Spectra& spectra,
                       const Work& work);

}  // namespace kerrflux::waves
