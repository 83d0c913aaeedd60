#pragma once

#include <array>
#include <deque>
#include <mutex>
#include <vector>

#include "kerrflux/runtime/teukolsky/eccentric/motion.h"

namespace kerrflux::teukolsky::eccentric {

/// The body on its way out. It stands for the way in too, where the phases and dr/dt change sign.
struct RadialPoint {
  double r, height, over_Delta;
  /// Its share of Mino time.
  double weight;
  /// omega t - m phi has the radial part r angle + omega delay - m lead.
  double angle, delay, lead;
  /// See RadialPhase.
  double tortoise, twist;
  /// P / Delta and (dr / d(Mino time)) / Delta
  double V, V_outward;
};

/// Midpoints in 0 < xi < pi.
struct RadialGrid {
  std::vector<RadialPoint> points;
  std::vector<double> heights;
  /// For each point and each harmonic cos(nu chi), its coefficients in 1 / conj(zeta) and in the
  /// square of that. They are real for an even nu; for an odd one these are the imaginary parts.
  std::vector<std::array<double, 2>> separation;
};

/// A point off the real axis of xi. How large a source is there bounds its harmonics.
struct Probe {
  /// The imaginary parts of the phases of RadialPoint.
  double angle, delay, lead, tortoise, twist;
  /// The logarithms of |r|; of how near the horizon it is, over the periapsis; and of the growth of
  /// the other factors.
  double log_radius, inside, rest;
  /// |K| / sqrt|Delta| is at most omega by_omega + |m| by_m.
  double by_omega, by_m;
};

/// The real parts of the probes' xi, over pi. Windows end at small ones.
inline constexpr std::array<double, 8> probe_angles = {0, 0.08, 0.16, 0.26, 0.38, 0.54, 0.75, 1};

struct ProbeLine {
  /// The imaginary part of xi.
  double depth;
  std::array<Probe, probe_angles.size()> probes;
};

/// The points at which the sources of one orbit are averaged over its radial motion.
class RadialGrids {
 public:
  static constexpr int max_points = 100'000;

  explicit RadialGrids(const Motion& orbit);

  /// A grid of this many points, or a few more. Any thread may ask, and it stays where it is.
  const RadialGrid& at_least(int points);
  /// The place of that grid in the ladder of sizes.
  static int rung_of(int points);

  std::array<ProbeLine, 6> lines;
  /// The logarithm of the factor by which the terms of RadialGrid::separation fall, at worst.
  double separation_decay;
  /// How many of those each point has: an even number, which reaches rounding.
  int separation_terms;

 private:
  RadialGrid make_grid(int count) const;
  void expand_motion();
  void probe(std::size_t position);

  const Motion& orbit_;
  /// The coefficients of sin(k xi) in angle, delay and lead.
  std::vector<std::array<double, 3>> series_;
  std::mutex mutex_;
  std::deque<RadialGrid> grids_;
};

}  // namespace kerrflux::teukolsky::eccentric
