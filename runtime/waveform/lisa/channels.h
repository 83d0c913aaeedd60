#pragma once

#include "kerrflux/runtime/waveform/harmonics/variation.h"
#include "kerrflux/runtime/waveform/lisa/detector.h"
#include "kerrflux/runtime/waveform/sums/samples.h"

namespace kerrflux::waves {

/// A source in the TDI channels A, E and T. Its phases are taken at the time at which the wave passed
/// the solar system's centre, so what is left of the response is slow. The source has a mass, runs
/// forward, and lasts until its plunge or past the data by the largest lag.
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
  /// When the plunge is seen; infinite if the inspiral stops before it.
  double plunge() const;

  /// Writes these samples of the three channels, which must hold zeros.
  void write(const Range& samples, std::span<const Output> outputs) const;

  /// With a `carrier`, the envelopes of this piece for the phases of that one.
  Envelopes envelopes(const Piece& piece, const Piece* carrier = nullptr) const;
  /// The derivatives of the envelopes, where the sky too changes at these rates.
  std::vector<Envelopes> derivatives(const Piece& piece, const Variations& variations,
                                     std::span<const Variations::Direction> directions,
                                     std::span<const Sky> sky_rates) const;

 private:
  using KnotArms = std::array<Arms, Envelopes::knots>;

  double arrival(double source_time) const;
  KnotArms arms_on(const Piece& piece, const Sky& sky) const;
  Envelopes respond(const KnotArms& arms, const Envelopes& strain) const;
  void write_plunge(const Range& samples, std::span<const Output> outputs) const;

  std::shared_ptr<const Source> source_;
  std::shared_ptr<const Detector> detector_;
  Sky sky_;
  /// In the detector's time.
  Path path_;
  Lazy<Track> track_;
};

}  // namespace kerrflux::waves
