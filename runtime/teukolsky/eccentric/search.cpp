#include "kerrflux/runtime/teukolsky/eccentric/search.h"

#include <algorithm>
#include <cmath>

#include "kerrflux/runtime/teukolsky/eccentric/family.h"

namespace kerrflux::teukolsky::eccentric {
namespace {

/// edot / e comes from the modes of r = 1 and -1, which are lost in rounding as e goes to zero. So
/// a nearly circular orbit is solved at an eccentricity that changes the fluxes too little to
/// matter.
Orbit resolvable(const Motion& orbit, double accuracy) {
  const double v = 1 / orbit.p;
  // The eccentricity that would reach the separatrix.
  const double margin =
      std::min((orbit.A - v * (orbit.B - v * orbit.D)) / (v * (orbit.B - 2 * v * orbit.D)), 1.0);
  const double least = std::min({1e-6, std::sqrt(1e-3 * accuracy * margin), 0.01 * margin});
  return {orbit.a, orbit.p, std::max(orbit.e, least), orbit.x};
}

/// What one side carries off.
struct Total {
  double Edot = 0, Lzdot = 0;
  ActionFluxes actions = {};

  void add(double action, double omega, int m, const ActionFluxes& each) {
    Edot += action * omega;
    Lzdot += action * m;
    actions.radial += action * each.radial;
    actions.polar += action * each.polar;
    actions.torque += action * each.torque;
  }
};

void set_rates(Rates& rates, const Motion& orbit, const Balance& balance,
               const ActionFluxes& lost) {
  const Drift drift = balance.drift(lost);
  rates.pdot = drift.pdot;
  // Adding zero takes the sign from a zero.
  rates.edot = orbit.e * drift.e_growth + 0.0;
  rates.xdot = orbit.y2 * drift.x_growth + 0.0;
  rates.Ydot = balance.Ydot(lost) + 0.0;
}

Rates errors_of(const Motion& orbit, const Balance& balance, const EccentricModes& family,
                double error_inf, double error_hor) {
  Rates errors = {};
  errors.Edot_inf = error_inf;
  errors.Edot_hor = error_hor;
  errors.Lzdot_inf = error_inf / orbit.Omega_theta;
  errors.Lzdot_hor = error_hor / orbit.Omega_theta;
  const double Q_scale = orbit.y2 == 0 ? 0 : family.Q_scale;
  errors.Qdot_inf = error_inf * Q_scale;
  errors.Qdot_hor = error_hor * Q_scale;
  const double error = error_inf + error_hor;
  const double torque = family.torque_weight > 0 ? error / family.torque_weight : 0;
  for (const ActionFluxes& doubt :
       {ActionFluxes{.radial = error / family.radial_weight},
        ActionFluxes{.polar = error / orbit.Omega_theta}, ActionFluxes{.torque = torque}}) {
    Rates part = {};
    set_rates(part, orbit, balance, doubt);
    errors.pdot += std::abs(part.pdot);
    errors.edot += std::abs(part.edot);
    errors.xdot += std::abs(part.xdot);
    errors.Ydot += std::abs(part.Ydot);
  }
  return errors;
}

/// The mode of an orbit whose eccentricity is `ratio` times as large, where both are tiny.
void shrink(Mode& mode, double ratio) {
  const double factor = std::pow(ratio, std::abs(mode.label.r));
  mode.Z_inf *= factor;
  mode.Z_hor *= factor;
  for (double* flux : {&mode.Edot_inf, &mode.Edot_hor, &mode.Lzdot_inf, &mode.Lzdot_hor,
                       &mode.Qdot_inf, &mode.Qdot_hor})
    *flux *= factor * factor;
}

Solution sum_modes(const Orbit& orbit, const Options& options, KernelMaker new_kernel,
                   std::array<ActionFluxes, 2>& sides) {
  const Motion exact(orbit);
  const Motion solved(resolvable(exact, options.accuracy), &orbit);
  EccentricModes family(solved, new_kernel, options.accuracy);
  Search search(family, options, options.jobs);

  Total infinity, horizon;
  search.for_each_entry([&](const Entry& entry) {
    const double omega = family.frequency(entry);
    const ActionFluxes each = actions_of(solved, entry.m, entry.n, entry.r);
    const double with_mirror = omega < 0 ? -2 : 2;
    infinity.add(with_mirror * entry.action_inf, omega, entry.m, each);
    horizon.add(with_mirror * entry.action_hor, omega, entry.m, each);
  });
  // Symmetry keeps such an orbit in its plane; what the sum has left is its error.
  if (orbit.a == 0) infinity.actions.torque = horizon.actions.torque = 0;

  sides = {infinity.actions, horizon.actions};

  const Balance balance(exact);
  Solution solution = {};
  solution.Edot_inf = infinity.Edot;
  solution.Edot_hor = horizon.Edot;
  solution.Lzdot_inf = infinity.Lzdot;
  solution.Lzdot_hor = horizon.Lzdot;
  solution.Qdot_inf = balance.Qdot(infinity.actions) + 0.0;
  solution.Qdot_hor = balance.Qdot(horizon.actions) + 0.0;
  solution.actions = {infinity.actions.radial + horizon.actions.radial,
                      infinity.actions.polar + horizon.actions.polar,
                      infinity.actions.torque + horizon.actions.torque};
  set_rates(solution, exact, balance, solution.actions);
  solution.Omega_r = exact.Omega_r;
  solution.Omega_theta = exact.Omega_theta;
  solution.Omega_prec = exact.Omega_prec;
  solution.error = search.error;
  solution.errors = errors_of(exact, balance, family, search.error_inf, search.error_hor);
  solution.lmax = search.lmax();
  solution.mode_count = search.mode_count;
  solution.modes = search.take_modes();
  if (solved.e != exact.e)
    for (Mode& mode : solution.modes) shrink(mode, exact.e / solved.e);
  return solution;
}

}  // namespace

Solution sum_modes(const Orbit& orbit, const Options& options, KernelMaker new_kernel) {
  std::array<ActionFluxes, 2> sides = {};
  return sum_modes(orbit, options, new_kernel, sides);
}

std::array<ActionFluxes, 2> actions_by_side(const Orbit& orbit, double accuracy) {
  Options options;
  options.accuracy = accuracy;
  std::array<ActionFluxes, 2> sides = {};
  sum_modes(orbit, options, available_kernels().back(), sides);
  return sides;
}

}  // namespace kerrflux::teukolsky::eccentric
