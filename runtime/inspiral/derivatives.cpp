#include "kerrflux/runtime/inspiral/derivatives.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "kerrflux/runtime/inspiral/pieces.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/progress.h"

namespace kerrflux {
namespace {

using namespace trajectory;

using AtNodes = std::array<double, nodes.size()>;

/// The parameters that the equations are solved for. The model's own follow; the masses only scale.
enum Parameter : std::uint8_t { spin, first_p, first_x, own };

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

/// Collocation for v' = in_x v[inclination] + forcing. The inclination barely acts on itself over a
/// step, so iteration soon settles.
std::array<Quintic, 4> collocate(const State& start, const Piece& piece, std::size_t parameter) {
  // The starting orbit acts through the inclination alone.
  const bool is_forced = parameter == spin || parameter >= own;
  const std::size_t row =
      parameter >= own ? Jacobian::own_rows + parameter - own : +Jacobian::spin_row;
  std::array<Quintic, 4> curves{};
  curves[inclination].c[0] = start[inclination];
  const auto update = [&](Variable k) {
    AtNodes slopes{};
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      const Jacobian::Rows& rows = piece.at_nodes[i];
      slopes[i] = rows[Jacobian::inclination_row][k] * curves[inclination](nodes[i]) +
                  (is_forced ? rows[row][k] : 0);
    }
    curves[k] = antiderivative(start[k], slopes, piece.to - piece.from);
  };
  for (int round = 0; round < 30; ++round) {
    const double before = curves[inclination](1);
    update(inclination);
    if (std::abs(curves[inclination](1) - before) <= 1e-13 * std::abs(before)) break;
  }
  for (const Variable k : {trajectory::time, theta_phase, precession_phase}) update(k);
  return curves;
}

}  // namespace

struct InspiralDerivatives::Solution {
  /// The derivative of a piece in one parameter, at fixed p and for a mass ratio of 1.
  struct Variation {
    std::array<Quintic, 4> curves;
    double offset;

    State at(double u) const { return {curves[0](u), curves[1](u), curves[2](u), curves[3](u)}; }
  };

  struct SolvedPiece {
    double from;
    double to;
    /// One for each parameter.
    std::vector<Variation> variations;
  };

  RightHandSide rates;
  /// The pieces of each step.
  std::vector<std::vector<SolvedPiece>> steps;

  Solution(const Path& path, const Drive& drive) : rates(drive.right_hand_side(path.options.a)) {
    const InspiralOptions& options = path.options;
    StepCutter cutter(path, drive);
    std::vector<State> starts(own + drive.values().size());
    std::vector<double> offsets(starts.size());
    starts[first_x][inclination] = 1;
    // An inspiral from a little further out has come this far by the first p.
    starts[first_p] = slopes(options, options.p, rates_off_pole(rates, options.p, options.x));
    for (double& value : starts[first_p]) value *= sense(options) / options.p;

    Progress progress("differentiating the inspiral", path.steps.size());
    double direction = (options.x > 0) - (options.x < 0);
    for (const Step& step : path.steps) {
      if (step.direction != direction)
        turn(step, std::exchange(direction, step.direction), starts, offsets);
      std::vector<SolvedPiece>& solved = steps.emplace_back();
      for (const Piece& piece : cutter.pieces_of(step)) {
        solved.push_back({piece.from, piece.to, {}});
        for (std::size_t k = 0; k < starts.size(); ++k) {
          solved.back().variations.push_back({collocate(starts[k], piece, k), offsets[k]});
          starts[k] = solved.back().variations.back().at(1);
        }
      }
      progress.advance();
    }
  }

  /// The offset of Phi_phi has Phi_theta where x = 0, and a parameter moves that place too.
  static void turn(const Step& step, double old_direction, const std::vector<State>& starts,
                   std::vector<double>& offsets) {
    const double u = step.from - step.origin;
    const double phase_per_x =
        step.curves[theta_phase].slope(u) / step.curves[inclination].slope(u);
    for (std::size_t k = 0; k < starts.size(); ++k) {
      offsets[k] += (old_direction - step.direction) *
                    (starts[k][theta_phase] - phase_per_x * starts[k][inclination]);
    }
  }
};

InspiralDerivatives::InspiralDerivatives(Inspiral inspiral, const Masses& masses)
    : inspiral_(std::move(inspiral)), masses_(masses), names_{"a", "p", "x"} {
  const Drive* drive = inspiral_.drive();
  if (drive == nullptr)
    throw std::invalid_argument("an inspiral of a bare right-hand side has no derivatives");
  if (masses.small_mass && !masses.mass)
    throw std::invalid_argument("the small mass needs the large one");
  if (inspiral_.end() == Inspiral::End::stalled)
    throw InputError("this inspiral stalls, so it has no derivatives");
  if (std::abs(inspiral_.points().back().x) == 1 && 1 - std::abs(inspiral_.options().x) > 1e-12) {
    throw InputError(
        "the model flattens this orbit onto the equator, where its rates jump, so the "
        "inspiral has no derivatives; scale Edot and Lzdot alike");
  }
  if (1 - std::abs(inspiral_.options().a) < 1e-7)
    throw InputError("the fluxes have no derivative in a at |a| = 1: stay 1e-7 or more below it");
  if (masses.mass) names_.emplace_back("mass");
  names_.emplace_back(masses.small_mass ? "small_mass" : "mass_ratio");
  for (const ir::Input& parameter : drive->parameters()) names_.push_back(parameter.name);
  solution_ = std::make_shared<const Solution>(*inspiral_.path_, *drive);
}

std::vector<PathDerivative> InspiralDerivatives::at(double t) const {
  const InspiralState state = inspiral_.state_at(t);
  std::vector<PathDerivative> all(names_.size());
  if (t == 0) {
    all[first_p].p = all[first_x].x = 1;
    return all;
  }
  const Path& path = *inspiral_.path_;
  const double q = path.options.mass_ratio;
  const std::size_t index = path.state_after(t) - 1;
  const Step& step = path.steps[index];
  const bool is_at_end = t == path.states[index + 1].t;
  const double s = is_at_end ? step.to : std::min(step.clock_at(t * q), step.to);
  const Solution::SolvedPiece& piece =
      *std::ranges::lower_bound(solution_->steps[index], s, {}, &Solution::SolvedPiece::to);
  const double u = is_at_end ? 1 : (s - piece.from) / (piece.to - piece.from);

  OrbitRates rates = solution_->rates(state.p, state.x);
  if (t == path.states.back().t && path.end == Inspiral::End::last_stable_orbit)
    rates.pdot = std::numeric_limits<double>::quiet_NaN();
  // From a change at fixed p, and for a mass ratio of 1, to one at fixed time.
  const auto at_fixed_time = [&](const State& change, double offset) {
    const double delay = change[trajectory::time];
    const double Phi_theta = (change[theta_phase] - rates.Omega_theta * delay) / q;
    const double Phi_prec = (change[precession_phase] - rates.Omega_prec * delay) / q;
    return PathDerivative{-rates.pdot * delay, change[inclination] - rates.xdot * delay,
                          Phi_prec + step.direction * Phi_theta + offset / q, Phi_theta, Phi_prec};
  };
  // For changes in the logarithms of the mass ratio, and of the unit of time. At fixed p, the time
  // and the phases go as 1 / q.
  const auto scaled = [&](double ratio, double unit) {
    return at_fixed_time(
        {(unit - ratio) * q * t, 0, -ratio * q * state.Phi_theta, -ratio * q * state.Phi_prec},
        -ratio * q * step.offset);
  };

  all.clear();
  for (const Solution::Variation& variation : piece.variations)
    all.push_back(at_fixed_time(variation.at(u), variation.offset));
  std::vector<PathDerivative> of_masses;
  if (masses_.mass)
    of_masses.push_back(scaled(masses_.small_mass ? -1 / *masses_.mass : 0, 1 / *masses_.mass));
  of_masses.push_back(scaled(1 / masses_.small_mass.value_or(q), 0));
  all.insert(all.begin() + own, of_masses.begin(), of_masses.end());
  return all;
}

}  // namespace kerrflux
