#include "kerrflux/tools/fit/eccentric/fit.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "kerrflux/support/error.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/tools/fit/eccentric/program.h"
#include "kerrflux/tools/fit/eccentric/targets.h"

namespace kerrflux::fit::eccentric {
namespace {

/// A function's highest degree in xi, and that in e or in a x.
struct Degrees {
  double radial, sideways;
};
/// They are as high as 5 MB of C allow.
constexpr std::array<Degrees, function_count> degrees = {
    {{37, 9.5}, {20, 7.3}, {27, 8.5}, {34, 8.8}, {20, 7.3}, {24, 7.8}}};
/// The share of the degree in xi that each patch has. A low spin has no resonances.
constexpr std::array<double, patches.size()> radial_shares = {0.7, 1, 1};
/// The degree in kappa, over that in e.
constexpr double spin_share = 0.6;
constexpr std::size_t orbits_per_product = 4;
constexpr std::size_t fewest_orbits = 50;

/// Where a first fit misses by more than this, it meets resonances that no such polynomial
/// resolves. Those orbits get less weight, or their ripples would spread over the whole patch.
constexpr double resolved_error = 2e-6;
constexpr double first_fit_share = 0.75;
constexpr double usual_share = 0.7;
/// Past this p, orbits get more weight. A polynomial strays most at the ends of its range, and a
/// wide orbit turns for longest.
constexpr double far_radius = 100;
constexpr double far_weight = 3;

constexpr double covered_share = 0.998;
/// The solver leaves out small modes on every orbit alike, which no residual shows. This share of
/// its accuracy stands for them.
constexpr double solver_bias = 0.05;
/// Below this e^2, what is left of a term in e^2 is mostly the solver's error.
constexpr double noisy_e2 = 1e-3;

/// One function, on the orbits of one patch.
struct Samples {
  std::vector<Orbit> orbits;
  std::vector<Point> points;
  std::vector<double> values, weights;

  Samples(std::span<const Solved> all, const Targets& targets, std::size_t function,
          const Patch& patch) {
    for (std::size_t i = 0; i < all.size(); ++i) {
      if (!patch.has(all[i].orbit.a)) continue;
      orbits.push_back(all[i].orbit);
      double& spin = points.emplace_back(targets.points[i]).coordinates[0];
      spin = (spin - patch.centre()) / patch.reach();
      values.push_back(targets.values[function][i]);
      weights.push_back(targets.weights[function][i]);
    }
  }

  /// With that share of the degrees, or less if the orbits are few.
  Regression fit(Degrees most, double share, std::span<const double> chosen_weights) const {
    const std::array costs = {1 / (spin_share * most.sideways), 1 / most.radial, 1 / most.sideways,
                              1 / most.sideways};
    while (products_within(share, costs).size() * orbits_per_product > points.size()) share *= 0.9;
    return regress(products_within(share, costs), points, values, chosen_weights);
  }
};

std::vector<double> tempered_weights(const Samples& samples, Degrees most) {
  const Regression first = samples.fit(most, first_fit_share, samples.weights);
  std::vector<double> weights = samples.weights;
  std::vector<double> errors;
  errors.reserve(weights.size());
  for (std::size_t i = 0; i < weights.size(); ++i) {
    errors.push_back(weights[i] * first.residuals[i] /
                         std::sqrt(std::max(1 - first.leverages[i], 1e-3)) +
                     1e-3 * resolved_error);
  }
  const std::vector<double> usual =
      log_envelope(samples.points, errors, usual_share).at(samples.points);
  for (std::size_t i = 0; i < weights.size(); ++i) {
    weights[i] *= (1 + far_weight / (1 + far_radius / samples.orbits[i].p)) /
                  (1 + std::exp(usual[i]) / resolved_error);
  }
  return weights;
}

FittedPatch fit_patch(const Samples& samples, std::size_t function, std::size_t patch) {
  const Degrees most = {radial_shares[patch] * degrees[function].radial,
                        degrees[function].sideways};
  const Regression fit = samples.fit(most, 1, tempered_weights(samples, most));
  std::vector<double> errors;
  std::vector<double> misses;
  for (std::size_t i = 0; i < samples.points.size(); ++i) {
    // What the orbit would be missed by, had it been left out.
    double miss = fit.residuals[i] / std::max(1 - fit.leverages[i], 1e-3);
    errors.push_back(miss * samples.weights[i]);
    if (function == 0) miss += solver_bias * accuracy_at(samples.orbits[i]) / samples.weights[i];
    const double e2 = std::pow(samples.orbits[i].e, 2);
    const bool is_damping = function % 3 == 2;
    misses.push_back(miss * (is_damping ? 1 : e2 / (e2 + noisy_e2)) /
                     (1 + samples.points[i].factors[1]));
  }
  std::ranges::sort(errors);
  fmt::print(stderr,
             "{} from a = {}: {} terms; of {} orbits, one left out is missed by {:.1e}, and 1% by "
             "{:.1e}\n",
             function_name(function), patches[patch].low, fit.expansion.products.size(),
             errors.size(), errors[errors.size() / 2], errors[errors.size() * 99 / 100]);
  return {fit.expansion, log_envelope(samples.points, misses, covered_share)};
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
  for (const Patch& patch : patches) {
    const auto is_inside = [&](const Solved& one) { return patch.has(one.orbit.a); };
    if (const auto count = std::ranges::count_if(orbits, is_inside);
        std::cmp_less(count, fewest_orbits)) {
      throw InputError(fmt::format(
          "the checkpoint has {} orbits with a from {} to {}, and a fit needs {}; raise --orbits",
          count, patch.low, patch.high, fewest_orbits));
    }
  }
  const Targets targets = targets_of(orbits);
  std::array<FittedFunction, function_count> functions;
  for (std::size_t i = 0; i < function_count; ++i) functions[i].name = function_name(i);
  parallel_for(
      function_count * patches.size(),
      [&](std::size_t task) {
        const std::size_t function = task / patches.size();
        const std::size_t patch = task % patches.size();
        functions[function].parts[patch] =
            fit_patch({orbits, targets, function, patches[patch]}, function, patch);
      },
      jobs);
  return model_program(functions);
}

}  // namespace kerrflux::fit::eccentric
