#pragma once

#include "kerrflux/runtime/waveform/harmonics/variation.h"
#include "kerrflux/runtime/waveform/lisa/detector.h"
#include "kerrflux/runtime/waveform/sums/samples.h"

namespace kerrflux::waves {

/// A source in the TDI channels A, E and T. Its phases are taken at the time at which the wave
/// passed the solar system's centre, so what is left of the response is slow. The source has a
/// mass, runs forward, and lasts until its plunge or past the data by the largest lag.
class Channels {
 public:
  Channels(std::shared_ptr<const Source> source, std::shared_ptr<const Detector> detector,
           const Sky& sky);
  Channels(const Channels&) = delete;
  Channels& operator=(const Channels&) = delete;

  const Source& source() const { return *source_; }
  const Detector& detector() const { return *detector_; }
  const Path& path() const { return path_; }
  const Track& track() const;
  Signal signal() const;
  Work work() const { return {source_->options.jobs, source_->options.poll}; }

  /// A line through the source's parameters, and the rates of the sky's angles along it.
  struct Direction {
    Variations::Direction source;
    Sky sky;
  };
  struct Derivative {
    const Variations& variations;
    const Direction& direction;
  };

  /// Writes these samples of each channel in turn, or of its derivative, over zeros.
  void write(const Range& samples, std::span<double> values,
             const Derivative* derivative = nullptr) const;

  /// With a `carrier`, the envelopes of this piece for the phases of that one.
  Envelopes envelopes(const Piece& piece, const Piece* carrier = nullptr) const;
  std::vector<Envelopes> derivatives(const Piece& piece, const Variations& variations,
                                     std::span<const Direction> directions) const;

 private:
  using KnotArms = std::array<Arms, Envelopes::knots>;

  double arrival(double source_time) const;
  /// When the plunge is seen; infinite if the inspiral stops before it.
  double plunge() const;
  KnotArms arms_on(const Piece& piece, const Sky& sky) const;
  Envelopes respond(const KnotArms& arms, const Envelopes& strain) const;
  /// The skies of a central difference along a direction, with their factors; none if it stays.
  std::vector<std::pair<Sky, double>> skies_along(const Direction& direction) const;
  std::vector<double> around_plunge(const Range& samples, const Derivative* derivative) const;

  std::shared_ptr<const Source> source_;
  std::shared_ptr<const Detector> detector_;
  Sky sky_;
  /// In the detector's time.
  Path path_;
  Lazy<Track> track_;
};

}  // namespace kerrflux::waves
