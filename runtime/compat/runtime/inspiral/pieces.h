#pragma once

#include "jacobian.h"

namespace kerrflux::trajectory {

/// Gauss-Legendre nodes on [0, 1].
constexpr std::array nodes = {0.06943184420297371, 0.33000947820757187, 0.66999052179242813,
                              0.93056815579702629};

/// A stretch of a step's clock, with the Jacobian at each node.
struct Piece {
  double from;
  double to;
  std::array<Jacobian::Rows, nodes.size()> at_nodes;
};

/// The integrator chose its steps for the rates alone. A user's model may have a feature that only
/// its Jacobian shows, as when the feature's strength is zero. This cuts the steps of such a model
/// until the nodes resolve it.
///
/// Where a parameter moves a jump, its differences are a narrow pulse, whose area is the jump times
/// its speed. So resolving the pulse gives the derivative across the jump too.
class StepCutter {
 public:
  /// Both must outlive this.
  StepCutter(const Path& path, const Drive& drive);

  /// Takes the steps in turn. Throws InputError if the model is too rough to be resolved.
  std::vector<Piece> pieces_of(const Step& step);

 private:
  struct Adapter;
  std::shared_ptr<Adapter> adapter_;
};

}  // namespace kerrflux::trajectory
