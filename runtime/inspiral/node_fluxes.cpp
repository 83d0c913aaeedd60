#include "kerrflux/runtime/inspiral/node_fluxes.h"

#include <algorithm>
#include <boost/math/tools/toms748_solve.hpp>
#include <cstdint>

#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux::evolution {
namespace {

using teukolsky::eccentric::ActionFluxes;
using ScaledFluxes = std::array<double, 3>;

constexpr int most_nodes = 400;
/// In tolerances. A node's miss has the solver's noise at several nodes, and it bounds an error
/// that oscillates, and so mostly cancels in the phases.
constexpr double allowed_node_miss = 2;
/// The step of the differences in e and x, the accuracy of their orbits, and the error that a slope
/// of order one is then taken to have.
constexpr double slope_step = 0.01;
constexpr double slope_accuracy = 1e-4;
constexpr double least_slope_error = 0.03;
/// How quickly the scaled fluxes are taken to change with the logarithm of the gap, beyond the
/// nodes.
constexpr double unknown_slope = 0.3;

/// About the polar and the radial flux of the quadrupole formula. The radial one is given the
/// growth that it has near the separatrix, which is without bound at e = 0.
std::array<double, 2> flux_scales(const PlacedOrbit& at) {
  const auto [a, p, e, x] = at.orbit;
  return {6.4 * (1 + 0.875 * e * e) * at.frequencies[polar_angle] / (p * p),
          25 / (std::pow(p, 3.5) * std::sqrt(std::lerp(0.6 * e, 1.0, at.gap / p)))};
}

/// Changes in the first two are relative. The arcsinh is a logarithm that lets the flux pass zero.
ScaledFluxes scaled(const PlacedOrbit& at, const ActionFluxes& actions) {
  const auto [polar, radial] = flux_scales(at);
  return {std::log(actions.polar / polar), std::asinh(4 * actions.radial / radial) - std::asinh(4),
          actions.torque / actions.polar};
}

ActionFluxes unscaled(const PlacedOrbit& at, const ScaledFluxes& fluxes) {
  const auto [polar, radial] = flux_scales(at);
  const double lost = polar * std::exp(fluxes[0]);
  return {.radial = radial * std::sinh(fluxes[1] + std::asinh(4)) / 4,
          .polar = lost,
          .torque = fluxes[2] * lost};
}

/// The size of a change in the scaled fluxes, which start at that place. The torque acts only on an
/// inclined orbit.
double size_of(const GapFit::Values& change, std::size_t first, double x) {
  return std::max({std::abs(change[first]), std::abs(change[first + 1]),
                   (1 - x * x) * std::abs(change[first + 2])});
}

double steepness(const GapFit::Values& slopes, double x) {
  return std::max(size_of(slopes, 0, x), size_of(slopes, 3, x));
}

/// The orbit with this gap, and with the e and x of the path there, or else at its nearer end.
PlacedOrbit orbit_on(const Trajectory& path, double gap) {
  const Course& course = path.course;
  const auto excess = [&](const Moment& moment) {
    return course.sense() * (gap - gap_of(course.a, moment.orbit));
  };
  const auto next = std::partition_point(path.moments.begin(), path.moments.end() - 1,
                                         [&](const Moment& moment) { return excess(moment) < 0; });
  Coordinates orbit = next->orbit;
  if (next != path.moments.begin()) {
    const Step& step = path.steps[next - path.moments.begin() - 1];
    const auto in_step = [&](double s) { return excess(step.at(course, s)); };
    if (const double first = in_step(step.from), last = in_step(step.to); first < 0 && last > 0) {
      std::uintmax_t iterations = 100;
      const auto root = boost::math::tools::toms748_solve(
          in_step, step.from, step.to, first, last, boost::math::tools::eps_tolerance<double>(),
          iterations);
      orbit = step.at(course, root.first).orbit;
    }
  }
  // The solver gives no torque on the equator.
  const double highest_x = std::max(std::abs(course.x), just_inclined);
  return PlacedOrbit::above_separatrix(course.a, gap, orbit[1],
                                       std::clamp(orbit[2], -highest_x, highest_x));
}

/// Adds nodes of the path to the fit, until `run` or more in a row miss by at most `allowed`.
/// Returns the largest of those misses. `add` adds one node, and returns its unweighted miss.
double converge(const GapFit& fit, const Trajectory& path, int run, double allowed,
                const std::function<double(const PlacedOrbit&)>& add) {
  add(orbit_on(path, fit.next_gap()));
  if (fit.width() < allowed / 20) return fit.width();
  std::vector<double> misses(run, HUGE_VAL);
  double recent = HUGE_VAL;
  for (int count = 1; count < most_nodes; ++count) {
    const PlacedOrbit node = orbit_on(path, fit.next_gap());
    const double miss = fit.weight(node.gap) * add(node);
    if (!std::isfinite(miss)) {
      throw InputError(message("at p = {}, the waves do not shrink this inspiral's orbit",
                               number_text(node.orbit.p, 6)));
    }
    misses.push_back(miss);
    // Where the nodes converge slowly, more of them in a row may miss little by chance.
    recent = *std::max_element(misses.end() - run - count / 10, misses.end());
    if (recent <= allowed) return recent;
  }
  throw InputError(
      message("{} orbits along this inspiral give its fluxes only to {}; ask for less accuracy, or "
              "end it sooner",
              most_nodes, number_text(recent, 2)));
}

double eased(double accuracy, double weight) {
  return std::min(accuracy / weight, teukolsky::coarsest_accuracy);
}

}  // namespace

void NodeFluxes::solve_along(const Trajectory& path, const LossSolver& solver, double tolerance) {
  along_ = GapFit(path, tolerance);
  double solver_error = 0;
  const auto add = [&](const PlacedOrbit& node) {
    const double weight = along_.weight(node.gap);
    const Losses losses = solver(node.orbit, eased(tolerance, weight));
    solver_error = std::max(solver_error, weight * losses.error);
    const ScaledFluxes fluxes = scaled(node, losses.actions);
    const double x = node.orbit.x;
    const auto miss = along_.add(node.gap, {fluxes[0], fluxes[1], fluxes[2], node.orbit.e, x});
    return size_of(miss, 0, x) +
           steepness(slopes_(node.gap), x) * (std::abs(miss[3]) + std::abs(miss[4]));
  };
  error_ = converge(along_, path, 3, allowed_node_miss * tolerance, add);
  error_ += solver_error;
}

void NodeFluxes::solve_beside(const Trajectory& path, const LossSolver& solver) {
  slopes_ = GapFit(path, least_slope_error);
  const auto add = [&](const PlacedOrbit& node) {
    const teukolsky::eccentric::Orbit& orbit = node.orbit;
    const auto fluxes_at = [&](const PlacedOrbit& at) {
      return scaled(at, solver(at.orbit, eased(slope_accuracy, slopes_.weight(at.gap))).actions);
    };
    const ScaledFluxes here = fluxes_at(node);
    GapFit::Values slopes{};
    const auto differ = [&](double de, double dx, std::size_t first) {
      const ScaledFluxes there =
          fluxes_at(PlacedOrbit::above_separatrix(orbit.a, node.gap, orbit.e + de, orbit.x + dx));
      for (std::size_t k = 0; k < there.size(); ++k)
        slopes[first + k] = (there[k] - here[k]) / (de + dx);
    };
    // A circular orbit stays circular, and none tilts on the equator or without spin.
    if (orbit.e > 0) differ(orbit.e > 0.5 ? -slope_step : slope_step, 0, 0);
    if (orbit.a != 0 && std::abs(orbit.x) < 1) differ(0, -std::copysign(slope_step, orbit.x), 3);
    return steepness(slopes_.add(node.gap, slopes), orbit.x);
  };
  slope_error_ = least_slope_error + converge(slopes_, path, 2, least_slope_error, add);
}

NodeFluxes::Estimate NodeFluxes::estimate(double gap, double e, double x) const {
  const GapFit::Values on_path = along_(gap);
  const GapFit::Values slopes = slopes_(gap);
  const double de = e - on_path[3];
  const double dx = x - on_path[4];
  ScaledFluxes fluxes{};
  for (std::size_t k = 0; k < fluxes.size(); ++k)
    fluxes[k] = on_path[k] + slopes[k] * de + slopes[3 + k] * dx;
  const double slope_error =
      slope_error_ / slopes_.weight(slopes_.clamp(gap)) + least_slope_error * steepness(slopes, x);
  return {fluxes, slope_error * (std::abs(de) + std::abs(dx)) +
                      unknown_slope * std::abs(std::log(gap / along_.clamp(gap)))};
}

Losses NodeFluxes::operator()(const PlacedOrbit& at) const {
  const auto [fluxes, miss] = estimate(at.gap, at.orbit.e, at.orbit.x);
  return {unscaled(at, fluxes), std::min(error_ / along_.weight(at.gap) + miss, unknown_slope)};
}

double NodeFluxes::miss(const Trajectory& path) const {
  double most = 0;
  for (const Moment& moment : path.moments) {
    const double gap = gap_of(path.course.a, moment.orbit);
    if (gap < along_.least_gap()) continue;
    most =
        std::max(most, along_.weight(gap) * estimate(gap, moment.orbit[1], moment.orbit[2]).miss);
  }
  return most;
}

}  // namespace kerrflux::evolution
