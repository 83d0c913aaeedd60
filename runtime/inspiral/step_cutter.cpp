#include "kerrflux/runtime/inspiral/step_cutter.h"

#include <algorithm>

#include "kerrflux/runtime/companions.h"
#include "kerrflux/runtime/description.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux::evolution {
namespace {

/// How far the cubic through the nodes may miss the ends of a piece. Its integral is far better.
constexpr double allowed_miss = 1e-4;
/// A difference of slopes below this share of their usual size may be rounding error.
constexpr double rounding_share = 1e-10;
/// With an exact Jacobian, a piece may also miss by this share of the whole inspiral's integral.
constexpr double negligible_share = 1e-9;
constexpr double least_piece = 1e-11;
constexpr int most_cuts = 50000;

/// The weight of each node in the cubic's value at u.
std::array<double, nodes.size()> weights_at(double u) {
  std::array<double, nodes.size()> weights{};
  weights.fill(1);
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    for (std::size_t j = 0; j < nodes.size(); ++j) {
      if (j != i) weights[i] *= (u - nodes[j]) / (nodes[i] - nodes[j]);
    }
  }
  return weights;
}

}  // namespace

StepCutter::StepCutter(const Trajectory& trajectory, const Drive& drive)
    : course_(trajectory.course),
      is_smooth_(drive.values().empty() && !drive.rates().description().is_own) {
  if (const auto& companions = drive.rates().description().companions; companions && !is_smooth_) {
    exact_.emplace(trajectory, drive, companions->derivatives());
  } else {
    differences_.emplace(trajectory, drive);
  }
}

std::vector<Piece> StepCutter::pieces_of(const Step& step) {
  if (is_smooth_ || step.is_hop) return {piece_of(step, step.from, step.to)};
  std::vector<Piece> pieces;
  const Jacobian first = latest_s_ != step.from ? jacobian_at(step, step.from) : std::move(latest_);
  latest_ = jacobian_at(step, latest_s_ = step.to);
  cut(step, step.from, step.to, first, latest_, pieces);
  return pieces;
}

Jacobian StepCutter::jacobian_at(const Step& step, double s) {
  const Coordinates orbit = step.at(course_, s).orbit;
  return exact_ ? exact_->at(orbit) : differences_->at(orbit);
}

Piece StepCutter::piece_of(const Step& step, double from, double to) {
  Piece piece{from, to, {}};
  for (std::size_t i = 0; i < nodes.size(); ++i)
    piece.at_nodes[i] = jacobian_at(step, from + nodes[i] * (to - from));
  return piece;
}

void StepCutter::cut(const Step& step, double from, double to, const Jacobian& first,
                     const Jacobian& last, std::vector<Piece>& pieces) {
  Piece piece = piece_of(step, from, to);
  if (to - from < least_piece ||
      (predicts(step, piece, 0, first) && predicts(step, piece, 1, last))) {
    pieces.push_back(std::move(piece));
    return;
  }
  if (++cuts_ > most_cuts) {
    throw InputError(message("near p = {}, the model changes too quickly to be differentiated",
                             number_text(course_.radius(from), 6)));
  }
  const double middle = (from + to) / 2;
  const Jacobian rows = jacobian_at(step, middle);
  cut(step, from, middle, first, rows, pieces);
  cut(step, middle, to, rows, last, pieces);
}

bool StepCutter::predicts(const Step& step, const Piece& piece, double u,
                          const Jacobian& rows) const {
  const double p = course_.radius(piece.from);
  const auto weights = weights_at(u);
  for (std::size_t k = 0; k < course_.family->coordinates.size(); ++k) {
    const double usual = step.usual_slope(course_, k);
    for (std::size_t row = 0; row < rows.size(); ++row) {
      double miss = rows[row][k];
      double size = 0;
      for (std::size_t i = 0; i < nodes.size(); ++i) {
        miss -= weights[i] * piece.at_nodes[i][row][k];
        size = std::max(size, std::abs(piece.at_nodes[i][row][k]));
      }
      const double floor = exact_
                               ? negligible_share * exact_->strength(row) / (piece.to - piece.from)
                               : rounding_share / differences_->step(row, p);
      if (row != 1 && std::abs(miss) > allowed_miss * size + floor * usual) return false;
    }
  }
  return true;
}

}  // namespace kerrflux::evolution
