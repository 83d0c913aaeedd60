#include "kerrflux/runtime/inspiral/eccentric_field.h"

#include <algorithm>

#include "kerrflux/runtime/teukolsky/eccentric/balance.h"

namespace kerrflux::evolution {
namespace {

/// As a share of p, how far rounding may put an orbit inside the separatrix.
constexpr double rounded_gap = 1e-13;
/// The relative error of the rates below the least gap.
constexpr double held_error = 0.1;

/// As a share of p, the gap below which the solver's averages over an orbit need too many points.
double least_gap(double e) { return 1e-7 + 1e-10 * std::pow((1 + e) / (1 - e), 3); }

PlacedOrbit placed(double a, const Coordinates& orbit, double gap) {
  return {{a, orbit[0], orbit[1], orbit[2]}, gap, eccentric_orbits().exact(a, orbit).frequencies};
}

}  // namespace

PlacedOrbit PlacedOrbit::above_separatrix(double a, double gap, double e, double x) {
  return placed(a, {eccentric_orbits().least_p(a, {0, e, x}) + gap, e, x}, gap);
}

double gap_of(double a, const Coordinates& orbit) {
  return orbit[0] - eccentric_orbits().least_p(a, orbit);
}

Field eccentric_field(double a, std::function<Losses(const PlacedOrbit&)> losses) {
  return [a, losses = std::move(losses)](const Coordinates& orbit) {
    const double p = std::min(orbit[0], teukolsky::max_radius);
    const double e = std::min(orbit[1], teukolsky::eccentric::max_eccentricity);
    const double x = orbit[2];
    if (!std::isfinite(p + e + x)) return Rates{.drift = {std::nan("")}};
    const double edge = eccentric_orbits().least_p(a, {p, e, x});
    const double gap = std::max(std::abs(p - edge), least_gap(e) * edge);
    const PlacedOrbit stable = placed(a, {edge + gap, e, x}, gap);
    const Losses lost = losses(stable);
    const teukolsky::eccentric::Drift drift =
        teukolsky::eccentric::drift(stable.orbit, lost.actions);
    const double side = p > edge - rounded_gap * edge ? 1 : -1;
    // Below the least gap, only the pole is continued.
    const double pole = side * gap / std::max(std::abs(p - edge), rounded_gap * edge);
    return Rates{.drift = {pole * drift.pdot, pole * e * drift.e_growth,
                           side * (1 - x) * (1 + x) * drift.x_growth},
                 .frequencies = stable.frequencies,
                 .pdot_err = (lost.error + (gap > std::abs(p - edge) ? held_error : 0)) *
                             std::abs(pole * drift.pdot)};
  };
}

}  // namespace kerrflux::evolution
