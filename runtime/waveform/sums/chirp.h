#pragma once

#include "kerrflux/runtime/waveform/sums/kernel.h"

namespace kerrflux::waves {

/// Interpolates a table that wraps round, and whose length is a power of two.
Polarisations periodic_cubic(std::span<const Polarisations> table, double place);

/// The transform of a short stretch of a chirp, by quadrature, as a table.
struct Patch {
  /// It is taken as zero outside these frequencies.
  double low, high;
  /// The table is of the transform times exp(i omega time), from `omega` on; it wraps round.
  double time, omega, spacing;
  std::vector<Polarisations> table;

  Polarisations at(double frequency) const;
};

/// One of the two complex halves of a harmonic: amplitude(t) exp(i phase(t)).
///
/// Stationary phase fails near the ends of the signal, and where the frequency turns round. So the
/// chirp is split by a smooth weight into what lies near those times, which becomes patches, and
/// the rest, which becomes arcs. Their sum is its transform, at angular frequencies of 0 or more.
class Chirp {
 public:
  /// The harmonic's amplitude at a place on the ruler.
  using Amplitude = std::function<Polarisations(double place)>;

  /// `sign` is that of the phase, and chooses the half. It refers to the track.
  Chirp(const Track& track, Amplitude amplitude, const Harmonic& harmonic, int sign);

  std::vector<Arc> arcs() const;
  /// Only those that reach one of these rising frequencies.
  std::vector<Patch> patches(std::span<const double> omegas) const;

 private:
  /// The patches' weight rises from `begin` to `full`, and falls from `fading` to `end`.
  struct Zone {
    double begin, full, fading, end;
  };
  struct Knot;

  struct Turning {
    double place, phase, omega, omega_dot;
  };

  Turning motion(const Piece& piece, double t) const;
  Turning motion(double t) const { return motion(track_.piece_at(t), t); }
  Polarisations amplitude(double place) const;
  std::vector<double> singular_times() const;
  std::pair<double, double> reach(double t, double direction) const;
  /// The arcs' weight.
  double weight(double t) const;
  Knot knot(double t) const;
  void add_arcs(const Knot& first, const Knot& last, std::vector<Arc>& arcs) const;
  void add_patch(double begin, double end, std::span<const double> omegas,
                 std::vector<Patch>& patches) const;

  const Track& track_;
  Amplitude amplitude_;
  Harmonic signed_;
  int sign_;
  std::vector<Zone> zones_;
};

}  // namespace kerrflux::waves
