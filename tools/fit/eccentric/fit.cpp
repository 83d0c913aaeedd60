#include "kerrflux/tools/fit/eccentric/fit.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "kerrflux/support/error.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/tools/fit/eccentric/program.h"
#include "kerrflux/tools/fit/eccentric/targets.h"

namespace kerrflux::fit::eccentric {
namespace {

/// So many orbits are drawn without a fit, and are the fewest that one takes.
constexpr std::size_t first_orbits = 300;
/// Each later round adds this share, and draws each orbit from among several.
constexpr double round_share = 0.25;
constexpr std::size_t candidates_per_orbit = 8;
/// A product is worth its cost if it changes the fit by this share of the tolerance.
constexpr double share_of_a_product = 2e-3;
constexpr double covered_share = 0.997;
/// Below this e^2, what is left of a term in e^2 is mostly the solver's error.
constexpr double noisy_e2 = 0.02;

std::vector<Orbit> random_orbits(std::size_t count, std::mt19937_64& random) {
  std::vector<Orbit> orbits(count);
  for (Orbit& orbit : orbits) orbit = random_orbit(random);
  return orbits;
}

/// Draws orbits with odds in proportion to their leverage in the flux to infinity.
std::vector<Orbit> needed_orbits(const Form& form, std::span<const Solved> solved,
                                 std::size_t count, std::mt19937_64& random) {
  const Targets known = form.targets(solved);
  const GreedyFit fit(known.points, known.values[0], known.weights[0], 0);
  const std::vector<Orbit> candidates = random_orbits(count * candidates_per_orbit, random);
  const Targets foreseen = form.foreseen(candidates, fit.expansion());
  std::vector<double> waits = fit.leverages(foreseen.points, foreseen.weights[0]);
  for (double& wait : waits) wait = -std::log(uniform(random)) / wait;
  std::vector<std::size_t> order(candidates.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](std::size_t i) { return waits[i]; });
  std::vector<Orbit> orbits;
  for (const std::size_t i : std::span(order).first(count)) orbits.push_back(candidates[i]);
  return orbits;
}

FittedFunction fit_function(std::span<const Solved> orbits, const Targets& targets,
                            std::size_t function, double tolerance) {
  const std::vector<double>& weights = targets.weights[function];
  const GreedyFit fit(targets.points, targets.values[function], weights,
                      share_of_a_product * tolerance);
  FittedFunction fitted = {function_name(function), fit.expansion()};
  // What each orbit would be missed by, had it been left out.
  const std::vector<double> leverages = fit.leverages(targets.points, weights);
  std::vector<double> misses = fitted.value.at(targets.points);
  std::vector<double> errors;
  for (std::size_t i = 0; i < misses.size(); ++i) {
    misses[i] =
        std::abs(misses[i] - targets.values[function][i]) / std::max(1 - leverages[i], 1e-3);
    errors.push_back(misses[i] * weights[i]);
    const double e2 = std::pow(orbits[i].orbit.e, 2);
    const bool is_damping = function % 3 == 2;
    misses[i] *= (is_damping ? 1 : e2 / (e2 + noisy_e2)) / (1 + targets.points[i].factors[1]);
  }
  fitted.log_error = log_envelope(targets.points, misses, covered_share);
  std::ranges::sort(errors);
  fmt::print(stderr, "{}: {} terms; an orbit left out is missed by {:.1e}, and 1% by {:.1e}\n",
             fitted.name, fitted.value.products.size(), errors[errors.size() / 2],
             errors[errors.size() * 99 / 100]);
  return fitted;
}

}  // namespace

void grow(SolvedOrbits& orbits, std::size_t count) {
  std::optional<Form> form;
  for (std::vector<Solved> solved; (solved = orbits.all()).size() < count;) {
    std::mt19937_64 random(solved.size());
    const std::size_t missing = count - solved.size();
    if (solved.size() < first_orbits) {
      orbits.add(random_orbits(std::min(missing, first_orbits - solved.size()), random));
      continue;
    }
    if (!form) form.emplace();
    const auto round = static_cast<std::size_t>(round_share * static_cast<double>(solved.size()));
    orbits.add(needed_orbits(*form, solved, std::min(missing, round), random));
  }
}

ir::Program fit(std::span<const Solved> orbits, double tolerance, int jobs) {
  if (orbits.size() < first_orbits) {
    throw InputError(fmt::format("the checkpoint has {} orbits; give --orbits {} or more",
                                 orbits.size(), first_orbits));
  }
  const Targets targets = Form().targets(orbits);
  std::array<FittedFunction, function_count> functions;
  parallel_for(
      function_count,
      [&](std::size_t i) { functions[i] = fit_function(orbits, targets, i, tolerance); }, jobs);
  return model_program(functions);
}

}  // namespace kerrflux::fit::eccentric
