#include "kerrflux/tools/fit/eccentric/orbits.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/teukolsky/eccentric/search.h"
#include "kerrflux/tools/fit/chart.h"

namespace kerrflux::fit::eccentric {
namespace {

/// The torque has no value at a = 0 or on the equator, and few digits beside them.
constexpr double least_spin = 3e-3;
constexpr double highest_x = 0.99999;
constexpr double least_eccentricity = 3e-3;
/// The share of orbits that are within 0.01 of the separatrix by design.
constexpr double grazing_share = 0.03;
constexpr double least_gap = 1e-5;
/// As a share of xi at the separatrix.
constexpr double least_xi = 0.01;

/// Short decimals keep the file small.
double rounded(double value) { return std::round(value * 1e6) / 1e6; }

}  // namespace

double accuracy_at(const Orbit& orbit) {
  return orbit.a <= strict_spin ? 3e-7 : 1e-6;
}

Solved solve(const Orbit& orbit) {
  return {orbit, teukolsky::eccentric::actions_by_side(orbit, accuracy_at(orbit))};
}

double uniform(std::mt19937_64& random) {
  return (static_cast<double>(random() >> 11U) + 0.5) / 0x1p53;
}

Orbit random_orbit(std::mt19937_64& random) {
  const auto to_one = [&] { return std::sin(std::numbers::pi / 2 * uniform(random)); };
  const auto to_both_ends = [&] { return std::pow(to_one(), 2); };
  const double least_kappa = std::sqrt(1 - std::pow(full_eccentric_spin_limit, 2));
  const double kappa = std::lerp(least_kappa, 1, to_both_ends());
  const double a = rounded(std::max(std::sqrt(1 - kappa * kappa), least_spin));
  const double x = rounded(std::clamp(2 * to_both_ends() - 1, -highest_x, highest_x));
  const double e = rounded(std::max(full_eccentricity_limit * to_one(), least_eccentricity));
  const double separatrix = kerrflux_separatrix(a, e, x);
  if (uniform(random) < grazing_share)
    return {a, rounded(separatrix + least_gap * std::pow(1e3, uniform(random))), e, x};
  const double shift = xi_shift(a * x);
  const double share = std::max(std::pow(to_one(), 1.5), least_xi);
  const double p = (separatrix + shift) / (share * share) - shift;
  return {a, rounded(std::max(p, separatrix + least_gap)), e, x};
}

SolvedOrbits::SolvedOrbits(std::filesystem::path path, Workers workers)
    : solutions_(std::move(path),
                 {.header = "kerrflux-eccentric-orbits 1\n",
                  .coordinates = 4,
                  .results = 6,
                  .orbits_per_task = 64},
                 workers) {}

std::vector<Solved> SolvedOrbits::all() const {
  std::vector<Solved> orbits;
  for (const auto& [at, lost] : solutions_.known()) {
    orbits.push_back({{at[0], at[1], at[2], at[3]},
                      {{{lost[0], lost[1], lost[2]}, {lost[3], lost[4], lost[5]}}}});
  }
  return orbits;
}

void SolvedOrbits::add(const std::vector<Orbit>& orbits) {
  std::vector<Solutions::Numbers> lines;
  lines.reserve(orbits.size());
  for (const Orbit& orbit : orbits) lines.push_back({orbit.a, orbit.p, orbit.e, orbit.x});
  const auto results = [](const Solutions::Numbers& at) {
    const auto text = [](const ActionFluxes& lost) {
      return fmt::format("{:.9e} {:.9e} {:.9e}", lost.radial, lost.polar, lost.torque);
    };
    const Solved solved = solve({at[0], at[1], at[2], at[3]});
    return text(solved.sides[0]) + " " + text(solved.sides[1]);
  };
  solutions_.add(lines, results, "eccentric");
}

}  // namespace kerrflux::fit::eccentric
