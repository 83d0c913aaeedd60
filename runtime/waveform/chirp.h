#pragma once

#include "kerrflux/runtime/waveform/amplitudes.h"
#include "kerrflux/runtime/waveform/kernel.h"

namespace kerrflux::waveform {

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
  /// `sign` is that of the phase, and chooses the half.
  Chirp(const Track& track, const Amplitudes& amplitudes, std::size_t harmonic, int sign);

  std::vector<Arc> arcs() const;
  /// Only those that reach one of these rising frequencies.
  std::vector<Patch> patches(std::span<const double> omegas) const;

 private:
  /// The patches' weight rises from `begin` to `full`, and falls from `fading` to `end`.
  struct Zone {
    double begin, full, fading, end;
  };
  struct Knot;

  Motion motion(double t) const { return track_.motion(m_, n_, t); }
  Polarisations amplitude(double u) const;
  std::vector<double> singular_times() const;
  std::pair<double, double> reach(double t, double direction) const;
  /// The arcs' weight.
  double weight(double t) const;
  Knot knot(double t) const;
  void add_arcs(const Knot& first, const Knot& last, std::vector<Arc>& arcs) const;
  void add_patch(double begin, double end, std::span<const double> omegas,
                 std::vector<Patch>& patches) const;

  const Track& track_;
  const Amplitudes& amplitudes_;
  std::size_t harmonic_;
  int sign_, m_, n_;
  std::vector<Zone> zones_;
};

}  // namespace kerrflux::waveform
