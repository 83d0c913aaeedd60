#pragma once

#include "kerrflux/runtime/waveform/harmonics/source.h"
#include "kerrflux/runtime/waveform/sums/chirp.h"
#include "kerrflux/runtime/waveform/sums/samples.h"

/// The integrals of h exp(-2 pi i f t) dt over a signal.
namespace kerrflux::waves {

struct Spectra {
  /// Finite, of any sign, and in any order.
  std::span<const double> frequencies;
  std::span<Phasor> plus, cross;
};

/// By whichever of the two methods below is quicker. The frequencies play no part in the choice.
void write_spectra(const Source& source, const Spectra& spectra, const Work& work);

/// One half of a source's harmonic. It refers to the source.
Chirp chirp_of(const Source& source, std::size_t harmonic, int sign);

/// Its cost grows with the harmonics. `chirp` gives each half of each of them.
void sum_stationary_phases(std::size_t harmonics,
                           const std::function<Chirp(std::size_t harmonic, int sign)>& chirp,
                           const Spectra& spectra, const Work& work);

/// Its cost grows with the cycles. `size` is a power of two, and at least 3.3 times those of the
/// highest harmonic.
void transform_samples(const Signal& signal, std::size_t size, const Spectra& spectra,
                       const Work& work);

}  // namespace kerrflux::waves
