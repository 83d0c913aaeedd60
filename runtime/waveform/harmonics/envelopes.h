#pragma once

#include "kerrflux/runtime/waveform/harmonics/track.h"

namespace kerrflux::waves {

/// The slow factors of the harmonics at the knots of a piece. A channel is the real part of the sum
/// of envelope * exp(-i phase). Harmonics are stored in groups that fill the widest vector, and the
/// last group is padded with zeros.
class Envelopes {
 public:
  static constexpr std::size_t group = 8;
  static constexpr std::size_t most_channels = 3;
  static constexpr std::size_t knots = Piece::degree + 1;
  using Lane = std::array<double, group>;
  using Indices = std::vector<std::array<Lane, 3>>;
  struct Values {
    Lane re, im;
  };

  Envelopes(std::span<const Band> bands, std::size_t channels)
      : Envelopes(Indices((bands.size() + group - 1) / group), bands.size(), channels) {
    for (std::size_t i = 0; i < count_; ++i) {
      auto& [m, n, r] = indices[i / group];
      m[i % group] = bands[i].harmonic.m;
      n[i % group] = bands[i].harmonic.n;
      r[i % group] = bands[i].harmonic.r;
    }
  }

  std::size_t size() const { return count_; }
  std::size_t channels() const { return channels_; }
  /// For each knot, of the group that has this harmonic.
  const Values* row(std::size_t harmonic, std::size_t channel) const {
    return &values_[(harmonic / group * channels_ + channel) * knots];
  }
  Values* row(std::size_t harmonic, std::size_t channel) {
    return &values_[(harmonic / group * channels_ + channel) * knots];
  }
  Phasor get(std::size_t harmonic, std::size_t channel, std::size_t knot) const {
    const Values& values = row(harmonic, channel)[knot];
    return {values.re[harmonic % group], values.im[harmonic % group]};
  }
  void set(std::size_t harmonic, std::size_t channel, std::size_t knot, Phasor value) {
    Values& values = row(harmonic, channel)[knot];
    values.re[harmonic % group] = value.real();
    values.im[harmonic % group] = value.imag();
  }
  /// Both polarisations, which are the first two channels.
  void set(std::size_t harmonic, std::size_t knot, const Polarisations& value) {
    set(harmonic, 0, knot, value.plus);
    set(harmonic, 1, knot, value.cross);
  }
  std::span<const Values> all() const { return values_; }

  /// For the same harmonics.
  Envelopes zeros(std::size_t channels) const { return {indices, count_, channels}; }
  void add(const Envelopes& other, double factor) {
    for (std::size_t i = 0; i < values_.size(); ++i) {
      for (std::size_t lane = 0; lane < group; ++lane) {
        values_[i].re[lane] += factor * other.values_[i].re[lane];
        values_[i].im[lane] += factor * other.values_[i].im[lane];
      }
    }
  }

  /// m, n and r, for each group.
  Indices indices;

 private:
  Envelopes(Indices of_groups, std::size_t count, std::size_t channels)
      : indices(std::move(of_groups)),
        count_(count),
        channels_(channels),
        values_(indices.size() * channels * knots) {}

  std::size_t count_, channels_;
  std::vector<Values> values_;
};

/// What can be summed: a strain, one of its derivatives, or a detector's channels.
struct Signal {
  const Layout& layout;
  const Track& track;
  std::function<Envelopes(const Piece&)> envelopes;
};

}  // namespace kerrflux::waves
