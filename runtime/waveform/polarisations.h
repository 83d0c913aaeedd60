#pragma once

#include <complex>

namespace kerrflux::waveform {

using Phasor = std::complex<double>;

/// The complex amplitudes of a wave of phase Phi: h_plus = Re(plus exp(-i Phi)), and so h_cross.
struct Polarisations {
  Phasor plus, cross;

  Polarisations& operator+=(const Polarisations& other) { return *this = *this + other; }
  Polarisations operator+(const Polarisations& b) const { return {plus + b.plus, cross + b.cross}; }
  Polarisations operator-(const Polarisations& b) const { return {plus - b.plus, cross - b.cross}; }
  Polarisations operator*(double factor) const { return {plus * factor, cross * factor}; }
  /// Written out, as the library's product tests each result for NaN.
  Polarisations operator*(Phasor factor) const {
    return *this * factor.real() +
           Polarisations{{-plus.imag(), plus.real()}, {-cross.imag(), cross.real()}} *
               factor.imag();
  }
  Polarisations conjugate() const { return {std::conj(plus), std::conj(cross)}; }
  double power() const { return std::norm(plus) + std::norm(cross); }
};

}  // namespace kerrflux::waveform
