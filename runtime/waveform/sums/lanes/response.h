#pragma once

// LISA's transfer function, with one harmonic in each lane.
#include "kerrflux/runtime/waveform/sums/lanes/basics.h"

namespace kerrflux::waves {
namespace {

/// A delay by d multiplies a wave by exp(i omega d). The links have the sign of
/// fastlisaresponse 1.1.
inline void respond_at(const Arms& arms, int generation, Real omega, Complex plus, Complex cross,
                       Complex* channels) {
  Complex received[3], delay[6], shift[6];
  for (std::size_t i = 0; i < 3; ++i) received[i] = unit<16>(omega * arms.receiver_lags[i]);
  for (std::size_t i = 0; i < 6; ++i) {
    const Arms::Link& link = arms.links[i];
    delay[i] = unit<16>(omega * link.light_time);
    shift[i] = (plus * link.plus + cross * link.cross) *
               (received[Arms::receivers[i]] - unit<16>(omega * link.emitter_lag));
  }
  for (std::size_t i = 0; i < 3; ++i) {
    const auto& trip = Arms::trips[i];
    const Complex left = delay[trip[0]] * delay[trip[1]], right = delay[trip[2]] * delay[trip[3]];
    const Complex by_left = add_product(shift[trip[0]], delay[trip[0]], shift[trip[1]]);
    const Complex by_right = add_product(shift[trip[2]], delay[trip[2]], shift[trip[3]]);
    Complex michelson = (by_right - by_right * left) - (by_left - by_left * right);
    if (generation == 2) michelson = michelson - michelson * (left * right);
    for (std::size_t c = 0; c < 3; ++c)
      channels[c] = channels[c] + michelson * Arms::mixtures[i][c];
  }
}

inline void respond(const Arms* arms, int generation, const Envelopes& strain,
                    Envelopes& channels) {
  for (std::size_t h = 0; h < strain.size(); h += lanes) {
    const Indices indices(strain, h);
    for (std::size_t k = 0; k < Envelopes::knots; ++k) {
      Complex found[3] = {};
      const Real omega = indices.times(arms[k].omegas);
      // As an instrument does, this fades out what would alias to where there is little noise.
      const Real room = max(min(4 - abs(omega) * (3 / arms[k].nyquist), all(1)), Real{});
      const Complex turn =
          unit<16>(-indices.times(arms[k].advance)) * (room * room * (3 - 2 * room));
      respond_at(arms[k], generation, omega, load_lanes(strain.row(h, 0)[k], h) * turn,
                 load_lanes(strain.row(h, 1)[k], h) * turn, found);
      for (std::size_t channel = 0; channel < 3; ++channel)
        store_lanes(channels.row(h, channel)[k], h, found[channel]);
    }
  }
}

}  // namespace
}  // namespace kerrflux::waves
