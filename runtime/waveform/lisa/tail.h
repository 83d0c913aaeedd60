#pragma once

#include "kerrflux/runtime/waveform/lisa/channels.h"

namespace kerrflux::waves {

/// The last day or so of a signal, whose part in an inner product is taken from samples. The signal
/// stops there, at a time that may move with the source, and all its harmonics overlap as it does.
class Tail {
 public:
  /// It refers to the channels' detector.
  explicit Tail(const Channels& channels);

  /// The signal's factor in the tail, which rises to 1 from the first of these times to the second.
  double share(double t) const;
  double begin, end;
  Range range;
  /// Whether it has the end of another source's signal.
  bool holds(const Channels& other) const;

  /// Those of the range, for each channel in turn.
  std::vector<double> samples(const Channels& channels,
                              const Channels::Derivative* derivative = nullptr) const;
  /// Numbers whose plain product with those of other samples is the tail's inner product.
  std::vector<double> whitened(std::span<const double> samples) const;

 private:
  const Detector& detector_;
  /// By channel and frequency.
  std::vector<double> scales_;
};

}  // namespace kerrflux::waves
