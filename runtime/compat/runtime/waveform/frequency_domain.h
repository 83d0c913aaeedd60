#pragma once

#include "kerrflux/runtime/waveform/amplitudes.h"
#include "kerrflux/runtime/waveform/kernel.h"

namespace kerrflux::waveform {

/// Writes the integrals of h exp(-2 pi i f t) dt at finite frequencies, in any order.
void sum_spectra(const Track& track, const Amplitudes& amplitudes, const WaveformOptions& options,
                 std::span<const double> frequencies, std::span<Phasor> plus,
                 std::span<Phasor> cross, const Kernel& kernel = best_kernel());

}  // namespace kerrflux::waveform
