#include "kerrflux/tools/fit/eccentric/fit.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/tools/fit/eccentric/program.h"
#include "kerrflux/tools/fit/eccentric/targets.h"
#include "kerrflux/tools/fit/eccentric/training.h"

namespace kerrflux::fit::eccentric {
namespace {

/// How one function is fitted.
struct Design {
  /// The highest degree in xi, and that in e or in a x.
  double radial, sideways;
  /// The last fit has degrees so many times higher than the training can afford.
  double last_growth;
  /// It also adds so much to the weight of orbits away from the separatrix. An inspiral makes most
  /// of its turns there, so their errors set its phase.
  double phase_weight;
};
/// With the network, the degrees are as high as 5 MB of C allow.
constexpr std::array<Design, function_count> designs = {{{28, 7.2, 1.07, 1.5},
                                                         {14, 5.1, 1, 4},
                                                         {18, 6, 1.2, 4},
                                                         {20, 6.1, 1.2, 4},
                                                         {14, 5.1, 1, 4},
                                                         {16, 5.4, 1.2, 4}}};
/// At this distance from the separatrix, half of that weight is added.
constexpr double phase_gap = 3;
/// The degree in kappa, over that in e.
constexpr double spin_share = 0.72;
constexpr std::size_t orbits_per_product = 3;
constexpr std::size_t fewest_orbits = 50;
constexpr std::size_t orbits_per_batch = 5000;
constexpr double steps_per_orbit = 0.4;

/// Where the polynomials alone miss by more than this, they meet resonances that the network will
/// not resolve either. Those orbits get less weight, or their ripples would spread.
constexpr double resolved_error = 2e-5;
constexpr double usual_share = 0.7;
/// The error that is aimed at grows above this spin, by this factor at the highest.
constexpr double strict_spin = 0.9;
constexpr double last_leniency = 4;
/// The energy to infinity has the finest ripples, and most often sets an orbit's error.
constexpr double energy_weight = 1.5;
/// Past this p, orbits get more weight. A polynomial strays most at the ends of its range, and a
/// wide orbit turns for longest.
constexpr double far_radius = 100;
constexpr double far_weight = 3;

constexpr double covered_share = 0.998;
/// An orbit can be left out of the polynomials' fit, but the network has seen them all.
constexpr double unseen_factor = 1.3;
/// The solver leaves out small modes on every orbit alike, which no residual shows. This share of
/// its accuracy stands for them.
constexpr double solver_bias = 0.05;
/// Below this e^2, what is left of a term in e^2 is mostly the solver's error.
constexpr double noisy_e2 = 1e-3;

/// With lower degrees, if the orbits are few.
std::vector<Product> products_for(std::size_t function, std::size_t orbits, double growth = 1) {
  const double sideways = growth * designs[function].sideways;
  const double radial = std::min<double>(growth * designs[function].radial, highest_degree);
  const std::array costs = {1 / (spin_share * sideways), 1 / radial, 1 / sideways, 1 / sideways};
  double share = 1;
  while (products_within(share, costs).size() * orbits_per_product > orbits) share *= 0.95;
  return products_within(share, costs);
}

/// The orbits of one patch. A goal has what the polynomials alone leave of a function.
struct Samples {
  std::vector<std::size_t> rows;
  Batch whole;

  Samples(std::span<const Solved> all, const Targets& targets, const Patch& patch) {
    for (std::size_t row = 0; row < all.size(); ++row) {
      if (!patch.has(all[row].orbit.a)) continue;
      rows.push_back(row);
      double& spin = whole.points.emplace_back(targets.points[row]).coordinates[0];
      spin = (spin - patch.centre()) / patch.reach();
    }
    if (rows.size() < fewest_orbits) {
      throw InputError(fmt::format(
          "the checkpoint has {} orbits with a from {} to {}, and a fit needs {}; raise --orbits",
          rows.size(), patch.low, patch.high, fewest_orbits));
    }
    whole.goals.resize(function_count);
  }

  std::vector<double> of(const std::vector<double>& column) const {
    std::vector<double> part;
    part.reserve(rows.size());
    for (const std::size_t row : rows) part.push_back(column[row]);
    return part;
  }
};

Batch::Goal goal_of(const Samples& samples, std::span<const Solved> orbits, const Targets& targets,
                    std::size_t function) {
  const std::vector<Point>& points = samples.whole.points;
  const std::vector<Product> products = products_for(function, points.size());
  const std::vector<double> values = samples.of(targets.values[function]);
  std::vector<double> weights = samples.of(targets.weights[function]);
  const Regression first = regress(products, points, values, weights);
  std::vector<double> errors(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    errors[i] = weights[i] * std::abs(first.residuals[i]) /
                    std::sqrt(std::max(1 - first.leverages[i], 1e-3)) +
                1e-3 * resolved_error;
  }
  const std::vector<double> usual = log_envelope(points, errors, usual_share).at(points);
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Orbit& orbit = orbits[samples.rows[i]].orbit;
    const double past = std::max(orbit.a - strict_spin, 0.0) / (patches.back().high - strict_spin);
    weights[i] *= (function == 0 ? energy_weight : 1) *
                  (1 + far_weight / (1 + far_radius / orbit.p)) /
                  (1 + std::exp(usual[i]) / resolved_error) / std::lerp(1.0, last_leniency, past);
  }
  return {regress(products, points, values, weights).residuals, weights, products};
}

/// Each has orbits from all over one patch, and the patches take turns.
std::vector<Batch> batches_of(std::span<const Samples> all) {
  std::multimap<double, Batch> turns;
  for (const Samples& samples : all) {
    const std::size_t count = std::max<std::size_t>(samples.rows.size() / orbits_per_batch, 1);
    for (std::size_t first = 0; first < count; ++first) {
      const auto picked = [&]<class T>(const std::vector<T>& column) {
        std::vector<T> some;
        for (std::size_t i = first; i < column.size(); i += count) some.push_back(column[i]);
        return some;
      };
      Batch batch = {picked(samples.whole.points)};
      for (const Batch::Goal& goal : samples.whole.goals) {
        batch.goals.push_back({picked(goal.values), picked(goal.weights),
                               products_for(batch.goals.size(), batch.points.size())});
      }
      turns.emplace((static_cast<double>(first) + 0.5) / static_cast<double>(count),
                    std::move(batch));
    }
  }
  std::vector<Batch> batches;
  batches.reserve(turns.size());
  for (auto& turn : turns) batches.push_back(std::move(turn.second));
  return batches;
}

FittedPatch fit_patch(const Samples& samples, std::span<const Solved> orbits,
                      const Targets& targets, std::size_t function) {
  const std::vector<Point>& points = samples.whole.points;
  const Design& design = designs[function];
  std::vector<double> weights = samples.whole.goals[function].weights;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const auto [a, p, e, x] = orbits[samples.rows[i]].orbit;
    const double gap = p - kerrflux_separatrix(a, e, x);
    weights[i] *= 1 + design.phase_weight / (1 + std::pow(phase_gap / gap, 2));
  }
  const Regression fit = regress(products_for(function, points.size(), design.last_growth), points,
                                 samples.of(targets.values[function]), weights);
  std::vector<double> misses(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    const std::size_t row = samples.rows[i];
    const Orbit& orbit = orbits[row].orbit;
    // What the orbit would be missed by, had it been left out.
    double miss = unseen_factor * std::abs(fit.residuals[i]) / std::max(1 - fit.leverages[i], 1e-3);
    if (function == 0) miss += solver_bias * accuracy_at(orbit) / targets.weights[function][row];
    const double e2 = orbit.e * orbit.e;
    const bool is_damping = function % 3 == 2;
    misses[i] = miss * (is_damping ? 1 : e2 / (e2 + noisy_e2)) / points[i].whirl();
  }
  return {fit.expansion, log_envelope(points, misses, covered_share)};
}

}  // namespace

void grow(SolvedOrbits& orbits, std::size_t count) {
  // Each orbit has a seed of its own, so a run that resumes draws what was missing.
  const std::vector<Solved> solved = orbits.all();
  std::vector<Orbit> more;
  for (std::size_t seed = 0; solved.size() + more.size() < count; ++seed) {
    std::mt19937_64 random(seed);
    if (const Orbit orbit = random_orbit(random); !orbits.has(orbit)) more.push_back(orbit);
  }
  if (!more.empty()) orbits.add(more);
}

ir::Program fit(std::span<const Solved> orbits, int jobs) {
  Targets targets = targets_of(orbits);
  std::vector<Samples> samples;
  samples.reserve(patches.size());
  for (const Patch& patch : patches) samples.emplace_back(orbits, targets, patch);
  const auto for_each_part = [&](const auto& work) {
    parallel_for(
        function_count * patches.size(),
        [&](std::size_t task) { work(task / patches.size(), task % patches.size()); }, jobs);
  };
  for_each_part([&](std::size_t function, std::size_t patch) {
    samples[patch].whole.goals[function] = goal_of(samples[patch], orbits, targets, function);
  });

  const auto steps = static_cast<std::size_t>(steps_per_orbit * static_cast<double>(orbits.size()));
  const Network network = train(batches_of(samples), steps, jobs);
  const std::vector<std::vector<double>> ripples = network.at(targets.points);
  std::array<FittedFunction, function_count> functions;
  for (std::size_t k = 0; k < function_count; ++k) {
    functions[k].name = function_name(k);
    for (std::size_t row = 0; row < orbits.size(); ++row) targets.values[k][row] -= ripples[k][row];
  }

  for_each_part([&](std::size_t function, std::size_t patch) {
    functions[function].parts[patch] = fit_patch(samples[patch], orbits, targets, function);
  });
  return model_program(functions, network);
}

}  // namespace kerrflux::fit::eccentric
