#pragma once

#include "kerrflux/runtime/inspiral/exact_jacobian.h"

namespace kerrflux::evolution {

/// Gauss-Legendre nodes on [0, 1], and their weights.
constexpr std::array nodes = {0.06943184420297371, 0.33000947820757187, 0.66999052179242813,
                              0.93056815579702629};
constexpr std::array node_weights = {0.17392742256872693, 0.32607257743127307, 0.32607257743127307,
                                     0.17392742256872693};

/// A range of s within a step, with the Jacobian at each node.
struct Piece {
  double from;
  double to;
  std::array<Jacobian, nodes.size()> at_nodes;
};

/// The integrator chose its steps for the rates alone. A user's model may have a feature that only
/// its Jacobian shows, as when the feature's strength is zero. This cuts the steps of such a model
/// until the nodes resolve it.
class StepCutter {
 public:
  /// Both must outlive this.
  StepCutter(const Trajectory& trajectory, const Drive& drive);

  /// Takes the steps in turn. Throws InputError if the model is too rough to be resolved.
  std::vector<Piece> pieces_of(const Step& step);

 private:
  Jacobian jacobian_at(const Step& step, double s);
  void cut(const Step& step, double from, double to, const Jacobian& first, const Jacobian& last,
           std::vector<Piece>& pieces);
  Piece piece_of(const Step& step, double from, double to);
  bool predicts(const Step& step, const Piece& piece, double u, const Jacobian& rows) const;

  const Course& course_;
  /// It has one of these two.
  std::optional<ExactJacobian> exact_;
  std::optional<Differences> differences_;
  bool is_smooth_;
  /// At the end of the last step, which is at this s.
  Jacobian latest_;
  double latest_s_ = -1;
  int cuts_ = 0;
};

}  // namespace kerrflux::evolution
