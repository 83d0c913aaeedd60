#pragma once

#include <memory>
#include <mutex>

#include "kerrflux/runtime/waveform/harmonics/envelopes.h"
#include "kerrflux/runtime/waveform/harmonics/view.h"

namespace kerrflux::waves {

/// A value that is made when it is first needed, by one of any number of threads.
template <class Value>
class Lazy {
 public:
  template <class Make>
  const Value& get(const Make& make) const {
    const std::scoped_lock lock(mutex_);
    if (!value_) value_ = std::make_unique<const Value>(make());
    return *value_;
  }

 private:
  mutable std::mutex mutex_;
  mutable std::unique_ptr<const Value> value_;
};

/// An inspiral with its amplitudes, as one observer sees it: all that a Waveform has.
class Source {
 public:
  /// The options have been checked.
  Source(const Inspiral& of, const WaveformOptions& given, const WaveformExtras& extras);

  /// With the amplitudes of `extras.like`, corrected to first order, so that nothing is solved. It
  /// has no derivatives. Null if that waveform's modes do not serve.
  static std::shared_ptr<const Source> near(const Inspiral& of, const WaveformOptions& given,
                                            const WaveformExtras& extras);

  const Layout& layout() const { return *solved_->layout; }
  const View& view() const { return *view_; }
  const Track& track() const;
  Envelopes envelopes(const Piece& piece) const;
  Signal strain() const;
  /// Of any harmonic at any time, in cycles.
  double highest_frequency() const;

  /// The view of the amplitudes' derivatives: as AmplitudeSolver::slopes, or in theta.
  const View& slopes(Coordinate coordinate) const;
  const View& slopes_in_theta() const;

  Inspiral inspiral;
  WaveformOptions options;
  bool has_continuous_phases;
  Path path;
  Ruler ruler;
  /// For one that `near` made, the size of the correction over that of the amplitudes.
  double correction = 0;

 private:
  /// What the observers of one inspiral share.
  struct Solved {
    std::shared_ptr<const Layout> layout;
    Amplitudes values;
    std::array<Lazy<Amplitudes>, coordinate_count> slopes = {};
  };
  struct Unsolved {};

  Source(const Inspiral& of, const WaveformOptions& given, const WaveformExtras& extras, Unsolved);
  void solve(const WaveformExtras& extras);
  void solve_like(const Source& other);
  const Amplitudes& slope_values(Coordinate coordinate) const;

  Observer observer_;
  std::shared_ptr<const Solved> solved_;
  std::unique_ptr<View> view_;
  Lazy<Track> track_;
  std::array<Lazy<View>, coordinate_count + 1> slopes_;
};

}  // namespace kerrflux::waves
