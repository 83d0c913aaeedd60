#include "kerrflux/tools/fit/eccentric/orbits.h"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/teukolsky/eccentric/search.h"

namespace kerrflux::fit::eccentric {
namespace {

/// The torque has no value at a = 0 or on the equator, and few digits beside them.
constexpr double least_spin = 3e-3;
constexpr double highest_x = 0.99999;
constexpr double least_eccentricity = 3e-3;
constexpr double least_gap = 1e-4;

/// Short decimals keep the file small.
double rounded(double value) { return std::round(value * 1e6) / 1e6; }

}  // namespace

double uniform(std::mt19937_64& random) {
  return (static_cast<double>(random() >> 11U) + 0.5) / 0x1p53;
}

double accuracy_at(const Orbit& orbit) {
  // Close in at a high spin, resonances limit the fit long before the solver does.
  if (orbit.a > 0.93 && orbit.p < 5) return 5e-6;
  return orbit.a <= 0.9 ? 3e-7 : 1e-6;
}

Solved solve(const Orbit& orbit) {
  return {orbit, teukolsky::eccentric::actions_by_side(orbit, accuracy_at(orbit))};
}

Orbit random_orbit(std::mt19937_64& random) {
  // The ends of a range need more than their share, as Chebyshev's nodes have.
  const auto between = [&](double low, double high) {
    const double even = uniform(random);
    const bool is_even = uniform(random) < 0.6;
    return std::lerp(low, high,
                     is_even ? even : std::pow(std::sin(std::numbers::pi / 2 * even), 2));
  };
  const bool is_hard = uniform(random) < 0.4;
  const double a = rounded(between(is_hard ? 0.7 : least_spin, full_eccentric_spin_limit));
  const double x = rounded(between(is_hard ? -0.3 : -highest_x, highest_x));
  const double e = rounded(between(least_eccentricity, full_eccentricity_limit));
  const double share = std::pow(uniform(random), 2);
  const double gap = is_hard || uniform(random) < 0.5 ? least_gap + 2 * share
                                                      : 8 / std::pow(0.003 + 0.997 * share, 2) - 7;
  return {a, rounded(kerrflux_separatrix(a, e, x) + gap), e, x};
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
