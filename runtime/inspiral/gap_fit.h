#pragma once

#include <functional>
#include <vector>

#include "kerrflux/runtime/inspiral/trajectory.h"

namespace kerrflux::evolution {

/// Six quantities along an eccentric path, as polynomials in the logarithm of the gap between p and
/// the separatrix. That variable removes the fluxes' singularity there. Little phase is gathered at
/// small gaps, so errors are weighted, and the smallest gaps are left out.
class GapFit {
 public:
  using Values = std::array<double, 6>;

  /// Zero everywhere.
  GapFit() = default;
  /// With no nodes yet. It covers those gaps of the path that matter at this tolerance.
  GapFit(const Trajectory& path, double tolerance);

  /// The share of an error at this gap that counts. It is 1 at the path's outer end.
  double weight(double gap) const;
  /// The gap of the next node: Leja's choice, where the weighted error is likely to be largest.
  double next_gap() const;
  /// Returns how far the values are from those that the earlier nodes predict.
  Values add(double gap, const Values& values);

  /// The nearest gap at which the polynomials hold.
  double clamp(double gap) const;
  /// The values at that gap.
  Values operator()(double gap) const;
  /// The width of the range, in the logarithm.
  double width() const { return highest_ - lowest_; }
  /// Below this gap, nothing matters.
  double least_gap() const { return least_gap_; }

 private:
  Values polynomials(double u) const;
  double distance(double u, double node) const;
  double node_product(double u) const;

  double lowest_ = 0;
  double highest_ = 0;
  double least_gap_ = 0;
  /// Above this gap, errors count about in full.
  double wide_gap_ = 0;
  /// Newton's form, to which a node can be added at any time. It is stable in Leja's order.
  std::vector<double> nodes_;
  std::vector<Values> terms_;
};

}  // namespace kerrflux::evolution
