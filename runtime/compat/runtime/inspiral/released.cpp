#include <algorithm>

#include "kerrflux/runtime/inspiral/spherical.h"
#include "kerrflux/runtime/inspiral/step_cutter.h"
#include "pieces.h"

namespace kerrflux::trajectory {
namespace {

/// Where each Variable is in evolution::State.
constexpr std::array<std::size_t, 4> places = {evolution::time_place, 1,
                                               evolution::phase_place(polar_angle),
                                               evolution::phase_place(precession_angle)};

evolution::Step general(const Step& step) {
  evolution::Step result{step.from, step.to, step.origin, {}, step.direction, step.offset};
  for (std::size_t k = 0; k < places.size(); ++k) result.curves[places[k]].c = step.curves[k].c;
  return result;
}

evolution::Trajectory general(const Path& path) {
  evolution::Trajectory result{.course = {path.options}, .doubts = path.doubts, .end = path.end};
  for (const InspiralState& at : path.states)
    result.moments.push_back({at.t, {at.p, at.x}, {at.Phi_phi, at.Phi_theta, at.Phi_prec}});
  for (const Step& step : path.steps) result.steps.push_back(general(step));
  return result;
}

/// The input of the model that a row of Jacobian is for.
std::size_t input_of(std::size_t row) {
  return row == Jacobian::inclination_row ? 2 : row == Jacobian::spin_row ? 0 : row + 1;
}

Jacobian::Rows rows_of(const evolution::Jacobian& jacobian) {
  Jacobian::Rows rows(jacobian.size() - 1);
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (std::size_t k = 0; k < places.size(); ++k)
      rows[row][k] = jacobian[input_of(row)][places[k]];
  }
  return rows;
}

}  // namespace

InspiralState Step::at(const InspiralOptions& options, double s) const {
  return state_of(spherical_orbits(), general(*this).at({options}, s));
}

double Step::clock_at(double t) const { return general(*this).s_at(t); }

std::size_t Path::state_after(double t) const {
  const auto is_before = [&](const InspiralState& at) { return std::abs(at.t) < std::abs(t); };
  return std::ranges::partition_point(states, is_before) - states.begin();
}

Path integrate(const InspiralOptions& options, const RightHandSide& rates) {
  const evolution::Trajectory found = evolution::integrate({options}, evolution::field_of(rates));
  Path path{.options = options, .doubts = found.doubts, .end = found.end};
  for (const auto& moment : found.moments)
    path.states.push_back(state_of(spherical_orbits(), moment));
  path.points.assign(path.states.begin(), path.states.end());
  if (found.first_doubt) path.first_doubt = state_of(spherical_orbits(), *found.first_doubt);
  for (const evolution::Step& step : found.steps) {
    path.steps.push_back({step.from, step.to, step.origin, {}, step.direction, step.offset});
    for (std::size_t k = 0; k < places.size(); ++k)
      path.steps.back().curves[k].c = step.curves[places[k]].c;
  }
  return path;
}

double start_of_plunge(const InspiralOptions& options, const RightHandSide& rates) {
  return evolution::start_of_plunge({options}, evolution::field_of(rates));
}

PhaseError estimate_phase_error(const Path& path) {
  return evolution::estimate_phase_error(general(path));
}

struct Jacobian::Adapter {
  Adapter(const Path& path, const Drive& drive)
      : trajectory(general(path)), differences(trajectory, drive) {}

  evolution::Trajectory trajectory;
  evolution::Differences differences;
};

Jacobian::Jacobian(const Path& path, const Drive& drive)
    : adapter_(std::make_shared<Adapter>(path, drive)) {}

Jacobian::Rows Jacobian::at(double p, double x) {
  return rows_of(adapter_->differences.at({p, x}));
}

double Jacobian::step(std::size_t row, double p) const {
  return adapter_->differences.step(input_of(row), p);
}

struct StepCutter::Adapter {
  Adapter(const Path& path, const Drive& drive)
      : trajectory(general(path)), cutter(trajectory, drive) {}

  evolution::Trajectory trajectory;
  evolution::StepCutter cutter;
};

StepCutter::StepCutter(const Path& path, const Drive& drive)
    : adapter_(std::make_shared<Adapter>(path, drive)) {}

std::vector<Piece> StepCutter::pieces_of(const Step& step) {
  std::vector<Piece> pieces;
  for (const evolution::Piece& piece : adapter_->cutter.pieces_of(general(step))) {
    pieces.push_back({piece.from, piece.to, {}});
    std::ranges::transform(piece.at_nodes, pieces.back().at_nodes.begin(), rows_of);
  }
  return pieces;
}

}  // namespace kerrflux::trajectory
