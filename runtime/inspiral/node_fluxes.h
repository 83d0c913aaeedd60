#pragma once

#include "kerrflux/runtime/inspiral/eccentric_field.h"
#include "kerrflux/runtime/inspiral/gap_fit.h"

namespace kerrflux::evolution {

/// The losses of one orbit, to an accuracy.
using LossSolver = std::function<Losses(const teukolsky::eccentric::Orbit& orbit, double accuracy)>;

/// The losses near one eccentric path, from a few orbits on it. They are polynomials along the
/// path, and are linear in e and x beside it. Before any orbit is solved, they are a rough guess.
class NodeFluxes {
 public:
  /// Replaces the nodes by new ones on this path, until the last three were each predicted to about
  /// the tolerance. Throws InputError if they do not converge.
  void solve_along(const Trajectory& path, const LossSolver& solver, double tolerance);
  /// The same for the slopes in e and x, which need few digits.
  void solve_beside(const Trajectory& path, const LossSolver& solver);

  Losses operator()(const PlacedOrbit& at) const;

  /// The largest weighted error that comes from a path's lying beside the nodes, or beyond them.
  double miss(const Trajectory& path) const;

 private:
  struct Estimate {
    std::array<double, 3> fluxes;
    /// The error that comes from being off the nodes' path.
    double miss;
  };

  Estimate estimate(double gap, double e, double x) const;

  /// Three fluxes, scaled so that they vary little, and then e and x.
  GapFit along_;
  /// The derivatives of those fluxes in e, and then in x, at a fixed gap.
  GapFit slopes_;
  /// These two are weighted.
  double error_ = 0;
  double slope_error_ = 2;
};

}  // namespace kerrflux::evolution
