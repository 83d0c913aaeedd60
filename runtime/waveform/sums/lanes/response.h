#pragma once

// LISA's transfer function, with one harmonic in each lane.
#include "kerrflux/runtime/waveform/sums/lanes/basics.h"

namespace kerrflux::waves {
namespace {

/// A delay by d multiplies a wave by exp(i omega d).
inline void respond_at(const Arms& arms, int generation, Real omega, Complex plus, Complex cross,
                       Complex* channels) {
  constexpr std::size_t receiver[6] = {0, 1, 2, 0, 2, 1};
  Complex received[3], delay[6], shift[6];
  for (std::size_t i = 0; i < 3; ++i) received[i] = unit<16>(omega * arms.receiver_lags[i]);
  for (std::size_t i = 0; i < 6; ++i) {
    const Arms::Link& link = arms.links[i];
    delay[i] = unit<16>(omega * link.light_time);
    shift[i] = (plus * link.plus + cross * link.cross) *
               (unit<16>(omega * link.emitter_lag) - received[receiver[i]]);
  }
  // For each spacecraft, the links out to its two neighbours and back.
  constexpr std::size_t trips[3][4] = {{0, 5, 3, 2}, {1, 4, 5, 0}, {2, 3, 4, 1}};
  Complex michelson[3];
  for (std::size_t i = 0; i < 3; ++i) {
    const std::size_t* trip = trips[i];
    const Complex left = delay[trip[0]] * delay[trip[1]], right = delay[trip[2]] * delay[trip[3]];
    const Complex by_left = add_product(shift[trip[0]], delay[trip[0]], shift[trip[1]]);
    const Complex by_right = add_product(shift[trip[2]], delay[trip[2]], shift[trip[3]]);
    michelson[i] = (by_right - by_right * left) - (by_left - by_left * right);
    if (generation == 2) michelson[i] = michelson[i] - michelson[i] * (left * right);
  }
  const Complex X = michelson[0], Y = michelson[1], Z = michelson[2];
  channels[0] = (Z - X) * (1 / std::numbers::sqrt2);
  channels[1] = (X - Y * 2.0 + Z) * (std::numbers::inv_sqrt3 / std::numbers::sqrt2);
  channels[2] = (X + Y + Z) * std::numbers::inv_sqrt3;
}

inline void respond(const Arms* arms, int generation, const Envelopes& strain, Envelopes& channels) {
  for (std::size_t h = 0; h < strain.size(); h += lanes) {
    const Indices indices(strain, h);
    for (std::size_t k = 0; k < Envelopes::knots; ++k) {
      Complex found[3];
      const Complex turn = unit<16>(-indices.times(arms[k].advance));
      respond_at(arms[k], generation, indices.times(arms[k].omegas),
                 load_lanes(strain.row(h, 0)[k], h) * turn,
                 load_lanes(strain.row(h, 1)[k], h) * turn, found);
      for (std::size_t channel = 0; channel < 3; ++channel)
        store_lanes(channels.row(h, channel)[k], h, found[channel]);
    }
  }
}

}  // namespace
}  // namespace kerrflux::waves
