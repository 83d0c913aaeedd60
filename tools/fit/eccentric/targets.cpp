#include "kerrflux/tools/fit/eccentric/targets.h"

#include <algorithm>
#include <cmath>

#include "kerrflux/frontend/model/eccentric_base.h"
#include "kerrflux/frontend/model/family.h"
#include "kerrflux/frontend/symbolic/lowering.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/runtime/builtin.h"
#include "kerrflux/runtime/compiler/models/full.h"
#include "kerrflux/runtime/evaluator.h"
#include "kerrflux/runtime/teukolsky/eccentric/balance.h"
#include "kerrflux/support/orbit/names.h"
#include "kerrflux/support/text.h"
#include "kerrflux/tools/fit/eccentric/program.h"

namespace kerrflux::fit::eccentric {
namespace {

using model::loss_parts;
using symbolic::ex;

constexpr std::array<const char*, 2> sides = {"_inf", "_hor"};
/// The error of an orbit hardly sees the turn near the equator, the damping at a small e, or the
/// small parts of the loss far out. These shares keep the rates, and those parts, accurate there.
constexpr double least_turn_share = 0.1;
constexpr double least_damping_share = 0.015;
constexpr double least_weight = 1e-3;
/// The turn goes as a / p^1.5. Below this, the solver's rounding shows in it.
constexpr double noisy_turn = 2e-7;

ir::Program form_program() {
  const std::vector<Quantity> fluxes = builtin_series({}, model::corrected_half_orders);
  const ir::Program spherical = spherical_fit();
  ir::Program program = model::lower_for(fluxes, eccentric_names());
  symbolic::Sheet sheet;
  model::Base base(sheet, fluxes, model::Summation::plain, &program, &spherical);
  model::EccentricBase eccentric(base, program, nullptr);
  const model::EccentricGeodesic& orbit = eccentric.orbit();
  const model::RadialMotion& motion = eccentric.motion();
  symbolic::Lowering lowering(sheet, program);

  const std::array<ex, dimensions> place = coordinates(sheet);
  for (std::size_t k = 0; k < dimensions; ++k) lowering.add_output(message("axis{}", k), place[k]);
  const std::array<ex, feature_count> inputs = features(sheet, motion.lag, motion.spread);
  for (std::size_t k = 0; k < feature_count; ++k)
    lowering.add_output(message("feature{}", k), inputs[k]);
  lowering.add_output("lag", motion.lag);
  lowering.add_output("spread", motion.spread);
  lowering.add_output("turning", orbit.L * motion.Omega_theta);
  for (std::size_t i = 0; i < function_count; ++i) {
    const model::EccentricBase::Form form = eccentric.form(sides[i / 3]);
    lowering.add_output("circular_" + function_name(i), form.circular.*loss_parts[i % 3].second);
    lowering.add_output("unit_" + function_name(i), form.unit.*loss_parts[i % 3].second);
  }
  for (const auto& [name, part] : loss_parts) {
    model::EccentricLoss alone = {0, 0, 0};
    alone.*part = 1;
    const model::EccentricBalance balance(orbit, motion, alone);
    lowering.add_output(message("e_growth_{}", name), balance.e_growth());
    lowering.add_output(message("Lz_{}", name), balance.rate(model::Rate::Lz) * motion.Omega_theta);
    lowering.add_output(message("Q_{}", name),
                        balance.rate(model::Rate::Q) * motion.Omega_theta / (2 * orbit.L));
  }
  ir::optimise(program);
  return program;
}

using Columns = std::map<std::string, std::vector<double>>;

Columns form_at(std::span<const Orbit> orbits) {
  const Evaluator code(form_program());
  std::array<std::vector<double>, 4> in;
  for (const Orbit& orbit : orbits) {
    in[0].push_back(orbit.a);
    in[1].push_back(orbit.p);
    in[2].push_back(orbit.e);
    in[3].push_back(orbit.x);
  }
  Columns columns;
  std::vector<double*> out;
  for (const std::string& name : code.outputs()) {
    columns[name].resize(orbits.size());
    out.push_back(columns[name].data());
  }
  const std::array<const double*, 4> inputs = {in[0].data(), in[1].data(), in[2].data(),
                                               in[3].data()};
  code.evaluate_rows(orbits.size(), inputs, out, 1);
  return columns;
}

std::vector<Point> points_in(const Columns& columns) {
  std::vector<Point> points(columns.at("lag").size());
  for (std::size_t row = 0; row < points.size(); ++row) {
    for (std::size_t k = 0; k < dimensions; ++k)
      points[row].coordinates[k] = columns.at(message("axis{}", k))[row];
    for (std::size_t k = 0; k < feature_count; ++k)
      points[row].features[k] = columns.at(message("feature{}", k))[row];
    points[row].factors = {1, columns.at("lag")[row], columns.at("spread")[row]};
  }
  return points;
}

}  // namespace

std::string function_name(std::size_t function) {
  return message("{}{}", loss_parts[function % 3].first, sides[function / 3]);
}

Targets targets_of(std::span<const Solved> solved) {
  std::vector<Orbit> orbits;
  for (const Solved& one : solved) orbits.push_back(one.orbit);
  const Columns columns = form_at(orbits);
  Targets targets = {points_in(columns)};
  for (std::size_t row = 0; row < orbits.size(); ++row) {
    const auto get = [&](const std::string& name) { return columns.at(name)[row]; };
    const Orbit& orbit = orbits[row];
    const teukolsky::eccentric::Motion motion(orbit);
    if (!std::isfinite(get("unit_energy_inf") + get("circular_energy_inf")))
      motion.refuse("this solved orbit is outside the model's domain");
    const teukolsky::eccentric::Balance balance(motion);
    std::array<double, function_count> losses;
    for (std::size_t side = 0; side < sides.size(); ++side) {
      const teukolsky::eccentric::Drift drift = balance.drift(solved[row].sides[side]);
      const double energy = losses[3 * side] = balance.Edot(solved[row].sides[side]);
      const double turn = losses[3 * side + 1] = -drift.x_growth;
      losses[3 * side + 2] =
          (drift.e_growth - get("e_growth_energy") * energy - get("e_growth_turn") * turn) /
          get("e_growth_damping");
    }
    const std::array<double, 3> least_levers = {1, least_turn_share * get("turning"),
                                                least_damping_share / (1 + get("lag"))};
    for (std::size_t i = 0; i < function_count; ++i) {
      const std::string_view part = loss_parts[i % 3].first;
      const double unit = get("unit_" + function_name(i));
      const double lever = std::max({least_levers[i % 3], std::abs(get(message("Lz_{}", part))),
                                     std::abs(get(message("Q_{}", part)))});
      const double weight = std::abs(unit) * lever / (losses[0] + losses[3]);
      targets.values[i].push_back((losses[i] - get("circular_" + function_name(i))) / unit);
      const double doubt = i % 3 == 1 ? noisy_turn * std::pow(orbit.p, 1.5) / orbit.a : 0;
      targets.weights[i].push_back(
          std::max(weight, least_weight * orbit.e * orbit.e / (1 + get("lag")) / (1 + doubt)));
    }
  }
  return targets;
}

}  // namespace kerrflux::fit::eccentric
