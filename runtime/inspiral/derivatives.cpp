#include "kerrflux/runtime/inspiral/derivatives.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "kerrflux/runtime/inspiral/crossing.h"
#include "kerrflux/runtime/inspiral/solved_path.h"
#include "kerrflux/runtime/inspiral/step_cutter.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

using namespace evolution;

using AtNodes = std::array<double, nodes.size()>;

/// The equations are solved for each input of the model: the spin, the coordinates at the start,
/// and its own parameters. The masses only scale the result.
constexpr std::size_t input_of(std::size_t coordinate) { return coordinate + 1; }

/// In u from 0 to 1: what starts at `start`, and has these slopes, times `size`, at the nodes.
Quintic antiderivative(double start, AtNodes slopes, double size) {
  for (std::size_t order = 1; order < nodes.size(); ++order) {
    for (std::size_t i = nodes.size() - 1; i >= order; --i)
      slopes[i] = (slopes[i] - slopes[i - 1]) / (nodes[i] - nodes[i - order]);
  }
  for (std::size_t node = nodes.size() - 1; node-- > 0;) {
    for (std::size_t i = node; i + 1 < nodes.size(); ++i) slopes[i] -= nodes[node] * slopes[i + 1];
  }
  return {{start, size * slopes[0], size * slopes[1] / 2, size * slopes[2] / 3,
           size * slopes[3] / 4, 0}};
}

/// Collocation for the derivative of the state in one input. The coordinates barely act on
/// themselves over a step, so iteration soon settles.
Curves collocate(const OrbitFamily& family, const State& start, const Piece& piece,
                 std::size_t input) {
  const std::size_t coordinates = family.coordinates.size();
  // The starting orbit acts through the coordinates alone.
  const bool is_forced = input == 0 || input > coordinates;
  Curves curves{};
  for (std::size_t k = 1; k < coordinates; ++k) curves[k].c[0] = start[k];
  const auto update = [&](std::size_t k) {
    AtNodes slopes{};
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      const Jacobian& rows = piece.at_nodes[i];
      slopes[i] = is_forced ? rows[input][k] : 0;
      for (std::size_t j = 1; j < coordinates; ++j) {
        // A model may have no derivative in a coordinate that does not move.
        if (const double change = curves[j](nodes[i]); change != 0)
          slopes[i] += rows[input_of(j)][k] * change;
      }
    }
    const double before = curves[k](1);
    curves[k] = antiderivative(start[k], slopes, piece.to - piece.from);
    return !(std::abs(curves[k](1) - before) > 1e-13 * std::abs(before));
  };
  bool has_settled = false;
  for (int round = 0; round < 30 && !std::exchange(has_settled, true); ++round) {
    for (std::size_t k = 1; k < coordinates; ++k) has_settled = update(k) && has_settled;
  }
  update(time_place);
  for (std::size_t angle = 1; angle < family.angles.size(); ++angle) update(phase_place(angle));
  return curves;
}

}  // namespace

struct InspiralDerivatives::Solution {
  /// The derivative of a piece in one parameter, at fixed p and for a mass ratio of 1.
  struct Variation {
    Curves curves;
    double offset;
  };

  struct SolvedPiece {
    double from;
    double to;
    /// One for each parameter.
    std::vector<Variation> variations;
  };

  RateFunction rates;
  /// The pieces of each step.
  std::vector<std::vector<SolvedPiece>> steps;

  Solution(const Trajectory& trajectory, const Drive& drive) : rates(drive, trajectory.course.a) {
    const Course& course = trajectory.course;
    const OrbitFamily& family = *course.family;
    StepCutter cutter(trajectory, drive);
    std::vector<State> starts(drive.rates().inputs().size());
    std::vector<double> offsets(starts.size());
    for (std::size_t k = 1; k < family.coordinates.size(); ++k) starts[input_of(k)][k] = 1;
    // An inspiral from a little further out has come this far by the first p.
    starts[input_of(0)] =
        slopes(course, course.p, rates_off_pole(std::cref(rates), course.start()));
    for (double& value : starts[input_of(0)]) value *= course.sense() / course.p;

    const Features features(&drive, course);
    for (const Feature& feature : features.at(course.start(), starts[input_of(0)])) {
      // An inspiral that stays on a switch jumps with any input that would move it off.
      for (std::size_t input = 0; input < starts.size(); ++input) {
        if (feature.is_switch && feature.value == 0 && feature.slope == 0 &&
            feature.gradient[input] != 0)
          starts[input].fill(std::nan(""));
      }
    }

    Progress progress("differentiating the inspiral", trajectory.steps.size());
    double direction = (course.x > 0) - (course.x < 0);
    for (const Step& step : trajectory.steps) {
      if (step.direction != direction)
        turn(course, step, std::exchange(direction, step.direction), starts, offsets);
      std::vector<SolvedPiece>& solved = steps.emplace_back();
      for (const Piece& piece : cutter.pieces_of(step)) {
        solved.push_back({piece.from, piece.to, {}});
        std::optional<Crossing> crossing;
        if (step.is_hop) crossing.emplace(course, step, piece, rates, features);
        for (std::size_t k = 0; k < starts.size(); ++k) {
          Curves curves = collocate(family, starts[k], piece, k);
          if (crossing) crossing->add_to(curves, k);
          solved.back().variations.push_back({curves, offsets[k]});
          starts[k] = curves(1);
        }
      }
      if (steps.size() % 4096 == 0) drive.poll();
      progress.advance();
    }
  }

  /// The offset of Phi_phi has Phi_theta where x = 0, and a parameter moves that place too.
  void turn(const Course& course, const Step& step, double old_direction,
            const std::vector<State>& starts, std::vector<double>& offsets) const {
    const OrbitFamily& family = *course.family;
    const Rates there = rates(step.at(course, step.from).orbit);
    const double phase_per_x = there.frequencies[polar_angle] / there.drift[family.inclination()];
    for (std::size_t k = 0; k < starts.size(); ++k) {
      offsets[k] +=
          (old_direction - step.direction) *
          (starts[k][phase_place(polar_angle)] - phase_per_x * starts[k][family.inclination()]);
    }
  }
};

InspiralDerivatives::InspiralDerivatives(Inspiral inspiral, const Masses& masses)
    : inspiral_(std::move(inspiral)), masses_(masses) {
  const Drive* drive = inspiral_.drive();
  if (drive == nullptr)
    throw std::invalid_argument("an inspiral of a bare right-hand side has no derivatives");
  if (masses.small_mass && !masses.mass)
    throw std::invalid_argument("the small mass needs the large one");
  check_has_derivatives(drive->rates().description());
  if (inspiral_.end() == Inspiral::End::stalled)
    throw InputError("this inspiral stalls, so it has no derivatives");
  if (std::abs(inspiral_.points().back().x) == 1 && 1 - std::abs(inspiral_.options().x) > 1e-12) {
    throw InputError(
        "the model flattens this orbit onto the equator, where its rates jump, so the "
        "inspiral has no derivatives; scale Edot and Lzdot alike");
  }
  if (const Trajectory& path = inspiral_.trajectory();
      path.course.between[1] > 0 && path.moments.back().orbit[1] == 0) {
    throw InputError(
        "the model makes this orbit circular, where its rates jump, so the inspiral has no "
        "derivatives; let its changes to edot or Qdot keep a circular orbit circular");
  }
  if (1 - std::abs(inspiral_.options().a) < 1e-7)
    throw InputError("the fluxes have no derivative in a at |a| = 1: stay 1e-7 or more below it");
  names_ = Names{"a"} + inspiral_.trajectory().course.family->coordinate_names();
  if (masses.mass) names_.emplace_back("mass");
  names_.emplace_back(masses.small_mass ? "small_mass" : "mass_ratio");
  for (const ir::Input& parameter : drive->parameters()) {
    if (std::ranges::count(names_, parameter.name) != 0) {
      throw InputError(
          message("the inspiral and its model each have a parameter {}, so their derivatives would "
                  "share a name; rename the model's",
                  parameter.name));
    }
    names_.push_back(parameter.name);
  }
  solution_ = std::make_shared<const Solution>(inspiral_.trajectory(), *drive);
}

std::vector<double> InspiralDerivatives::row_at(double t) const {
  const Trajectory& trajectory = inspiral_.trajectory();
  const OrbitFamily& family = *trajectory.course.family;
  const std::size_t coordinates = family.coordinates.size();
  const std::size_t width = coordinates + family.angles.size();
  const Moment moment = trajectory.at(t);
  std::vector<double> row;
  if (t == 0) {
    row.resize(names_.size() * width);
    for (std::size_t k = 0; k < coordinates; ++k) row[input_of(k) * width + k] = 1;
    return row;
  }
  const double q = trajectory.course.mass_ratio;
  const std::size_t index = trajectory.moment_after(t) - 1;
  const Step& step = trajectory.steps[index];
  const bool is_at_end = t == trajectory.moments[index + 1].t;
  const double s = is_at_end ? step.to : std::min(step.s_at(t * q), step.to);
  const Solution::SolvedPiece& piece =
      *std::ranges::lower_bound(solution_->steps[index], s, {}, &Solution::SolvedPiece::to);
  const double u = is_at_end ? 1 : (s - piece.from) / (piece.to - piece.from);

  Rates rates = solution_->rates(moment.orbit);
  if (t == trajectory.moments.back().t && trajectory.end == Inspiral::End::last_stable_orbit)
    std::fill_n(rates.drift.begin(), family.inclination(), std::nan(""));
  row.reserve(names_.size() * width);
  // From a change at fixed p, and for a mass ratio of 1, to one at fixed time.
  const auto add = [&](State change, double offset) {
    const double delay = std::exchange(change[time_place], 0);
    for (std::size_t k = 0; k < coordinates; ++k) row.push_back(change[k] - rates.drift[k] * delay);
    Angles Phi{};
    for (std::size_t k = 1; k < Phi.size(); ++k)
      Phi[k] = (change[phase_place(k)] - rates.frequencies[k] * delay) / q;
    Phi[azimuthal_angle] = Phi[precession_angle] + step.direction * Phi[polar_angle] + offset / q;
    row.insert(row.end(), Phi.begin(), Phi.begin() + std::ssize(family.angles));
  };
  // For changes in the logarithms of the mass ratio, and of the unit of time. At fixed p, the time
  // and the phases go as 1 / q.
  const bool takes_mass_ratio = inspiral_.drive()->rates().description().takes_mass_ratio;
  const auto add_scaled = [&](double ratio, double unit) {
    State change{(unit - ratio) * q * t};
    for (std::size_t k = 1; k < Angles().size(); ++k)
      change[phase_place(k)] = -ratio * q * (moment.phases[k] - trajectory.course.first_phases[k]);
    double offset = -step.offset;
    if (takes_mass_ratio) {
      const State of_model = piece.variations.back().curves(u);
      for (std::size_t k = 0; k < change.size(); ++k) change[k] += ratio * q * of_model[k];
      offset += piece.variations.back().offset;
    }
    add(change, ratio * q * offset);
  };
  for (std::size_t input = 0; input + (takes_mass_ratio ? 1 : 0) < piece.variations.size();
       ++input) {
    add(piece.variations[input].curves(u), piece.variations[input].offset);
    if (input != coordinates) continue;
    if (masses_.mass) add_scaled(masses_.small_mass ? -1 / *masses_.mass : 0, 1 / *masses_.mass);
    add_scaled(1 / masses_.small_mass.value_or(q), 0);
  }
  return row;
}

}  // namespace kerrflux
