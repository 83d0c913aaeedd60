#pragma once

// The windowed sum, with one harmonic in each lane.
#include "kerrflux/runtime/waveform/sums/lanes/fourier.h"

namespace kerrflux::waves {
namespace {

/// Some harmonics in a window, each shifted by a whole number of bins to near zero frequency.
struct ShiftedWaves {
  Complex at[Window::bins];
  /// Where each one's bins start.
  std::size_t first_bin[lanes];

  ShiftedWaves(const Window& window, const Indices& indices) {
    const Real cycles = indices.times(window.cycles), shift = rounded(cycles);
    const Real phase = indices.times(window.phases),
               rest = (cycles - shift) * (2 * std::numbers::pi);
    for (std::size_t j = 0; j < Window::bins; ++j) {
      const Window::Point& point = window.points[j];
      at[j] = unit<16>(-(phase + rest * point.time + indices.times(point.bends)));
    }
    for (int lane = 0; lane < lanes; ++lane) {
      first_bin[lane] =
          (static_cast<std::size_t>(static_cast<std::int64_t>(shift[lane])) - Window::bins / 2) &
          (window.size - 1);
    }
  }
};

/// For each bin of a harmonic, from the lowest: its index in the transform of the points.
struct BinOrder {
  std::size_t natural[Window::bins] = {}, scrambled[Window::bins] = {};
  constexpr BinOrder() {
    for (std::size_t bin = 0; bin < Window::bins; ++bin) {
      natural[bin] = (Window::bins / 2 - bin) % Window::bins;
      for (std::size_t bit = 1; bit < Window::bins; bit *= 2)
        scrambled[bin] = 2 * scrambled[bin] + natural[bin] / bit % 2;
    }
  }
};
inline constexpr BinOrder bin_order;

inline void spread(const Window& window, const Envelopes& envelopes, Phasor* spectra) {
  const Phasor* roots = roots_of_unity().data();
  for (std::size_t h = 0; h < envelopes.size(); h += lanes) {
    const ShiftedWaves shifted(window, Indices(envelopes, h));
    for (std::size_t channel = 0; channel < envelopes.channels(); ++channel) {
      const Envelopes::Values* row = envelopes.row(h, channel);
      Complex at_knots[Envelopes::knots], values[Window::bins];
      for (std::size_t k = 0; k < Envelopes::knots; ++k) at_knots[k] = load_lanes(row[k], h);
      for (std::size_t j = 0; j < Window::bins; ++j) {
        const Piece::Numbers& shares = window.points[j].shares;
        Complex envelope = at_knots[0] * shares[0];
#pragma GCC unroll 8
        for (std::size_t k = 1; k < Envelopes::knots; ++k)
          envelope = envelope + at_knots[k] * shares[k];
        values[j] = envelope * shifted.at[j];
      }
      transform_short<Window::bins>(values, roots);
      for (int lane = 0; lane < lanes; ++lane) {
        Phasor* bins = spectra + channel * (window.size + Window::bins) + shifted.first_bin[lane];
#pragma GCC unroll 32
        for (std::size_t bin = 0; bin < Window::bins; ++bin) {
          const Complex& value = values[bin_order.scrambled[bin]];
          bins[bin] += Phasor(value.re[lane], value.im[lane]);
        }
      }
    }
  }
}

inline void gather(const Window& window, const Phasor* spectra, Envelopes& weights) {
  const Phasor* roots = roots_of_unity().data();
  for (std::size_t h = 0; h < weights.size(); h += lanes) {
    const ShiftedWaves shifted(window, Indices(weights, h));
    for (std::size_t channel = 0; channel < weights.channels(); ++channel) {
      Complex values[Window::bins] = {}, at_knots[Envelopes::knots];
      for (int lane = 0; lane < lanes; ++lane) {
        const Phasor* bins =
            spectra + channel * (window.size + Window::bins) + shifted.first_bin[lane];
        for (std::size_t bin = 0; bin < Window::bins; ++bin) {
          values[bin_order.natural[bin]].re[lane] = bins[bin].real();
          values[bin_order.natural[bin]].im[lane] = bins[bin].imag();
        }
      }
      transform_short<Window::bins>(values, roots);
      Envelopes::Values* row = weights.row(h, channel);
      for (std::size_t k = 0; k < Envelopes::knots; ++k) at_knots[k] = load_lanes(row[k], h);
      for (std::size_t j = 0; j < Window::bins; ++j) {
        const Complex value = values[reversed(j, std::countr_zero(Window::bins))] * shifted.at[j];
        for (std::size_t k = 0; k < Envelopes::knots; ++k)
          at_knots[k] = at_knots[k] + value * window.points[j].shares[k];
      }
      for (std::size_t k = 0; k < Envelopes::knots; ++k) store_lanes(row[k], h, at_knots[k]);
    }
  }
}

}  // namespace
}  // namespace kerrflux::waves
