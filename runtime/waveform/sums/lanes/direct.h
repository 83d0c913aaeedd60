#pragma once

// The direct sum, with one time in each lane.
#include "kerrflux/runtime/waveform/sums/lanes/basics.h"

namespace kerrflux::waves {
namespace {

/// Those of the knots, by the product formula, which holds at and beyond them too.
inline void knot_shares(Real s, const Piece::Numbers& knots, Real* shares) {
  for (std::size_t j = 0; j < Envelopes::knots; ++j) {
    Real product = all(1);
    double scale = 1;
    for (std::size_t k = 0; k < Envelopes::knots; ++k) {
      if (k == j) continue;
      product *= s - knots[k];
      scale *= knots[j] - knots[k];
    }
    shares[j] = product * (1 / scale);
  }
}

inline void sum_directly(const Piece& piece, const Envelopes& envelopes,
                         std::span<const double> times, double* values) {
  constexpr double cycle = 2 * std::numbers::pi;
  const Piece::Numbers& knots = Piece::knots();
  for (std::size_t start = 0; start < times.size(); start += lanes) {
    const std::size_t count = std::min<std::size_t>(lanes, times.size() - start);
    Real t = all(times[start]);
    for (std::size_t lane = 1; lane < count; ++lane) t[lane] = times[start + lane];
    const Real s = max(min((t - piece.middle) * piece.rate, all(Piece::reach)), all(-Piece::reach));
    Real shares[Envelopes::knots], phases[3];
    knot_shares(s, knots, shares);
    for (std::size_t k = 0; k < 3; ++k) {
      const Real phase = polynomial(piece.phases[k], s);
      phases[k] = rounded(phase * (1 / cycle)) * cycle - phase;
    }
    Real totals[Envelopes::most_channels] = {};
    for (std::size_t h = 0; h < envelopes.size(); ++h) {
      const std::size_t place = h % Envelopes::group;
      const auto& index = envelopes.indices[h / Envelopes::group];
      const Complex wave = unit<14>(index[0][place] * phases[0] + index[1][place] * phases[1] +
                                    index[2][place] * phases[2]);
      for (std::size_t channel = 0; channel < envelopes.channels(); ++channel) {
        const Envelopes::Values* row = envelopes.row(h, channel);
        Complex envelope = {};
#pragma GCC unroll 9
        for (std::size_t j = 0; j < Envelopes::knots; ++j)
          envelope = envelope + Complex{shares[j] * row[j].re[place], shares[j] * row[j].im[place]};
        totals[channel] += envelope.re * wave.re - envelope.im * wave.im;
      }
    }
    for (std::size_t channel = 0; channel < envelopes.channels(); ++channel) {
      for (std::size_t lane = 0; lane < count; ++lane)
        values[channel * times.size() + start + lane] = totals[channel][lane];
    }
  }
}

}  // namespace
}  // namespace kerrflux::waves
