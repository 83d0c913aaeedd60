#include "kerrflux/frontend/derive/modes.h"

#include <algorithm>

#include "kerrflux/frontend/derive/bound_mode.h"

namespace kerrflux::derive {
namespace {

/// How many leading terms of the source integrand vanish in the average. A Newtonian orbit has only
/// the harmonics |n| <= l of the parity of l; the other parity needs the velocity, and each
/// harmonic above l needs a further a z / r. At infinity those come in pairs.
int cancelled_terms(Side side, const BoundMode& mode) {
  const int excess = std::abs(mode.n) - mode.l;
  if (excess <= 0) return -excess % 2;
  return side == Side::infinity ? 4 * ((excess + 1) / 2) : 2 * excess;
}

/// The lowest power of v that a mode's energy flux or amplitude can have.
int leading_power(Side side, const BoundMode& mode, Observable observable) {
  // The flux goes as omega^(2l+2) r^(2l) at infinity, and omega r^(-2l-2) at the horizon.
  const int omega_power = side == Side::infinity ? 2 * mode.l + 2 : 1;
  const int r_power = side == Side::infinity ? 2 * mode.l : -2 * mode.l - 2;
  const int of_flux =
      omega_power * mode.omega_power() - 2 * r_power + 2 * cancelled_terms(side, mode);
  if (observable == Observable::flux) return of_flux;
  // The flux is |Z / omega|^2 at infinity, and omega |Z|^2 at the horizon.
  return (of_flux + (side == Side::infinity ? 2 : -1) * mode.omega_power()) / 2;
}

int terms_wanted(Side side, const BoundMode& mode, int half_orders, Observable observable) {
  return needed_precision(side, mode, half_orders, observable) -
         leading_power(side, mode, observable);
}

ModeGroup group_of(const Multipole& multipole) {
  return {multipole.side, multipole.l, multipole.is_slow ? nodal : orbital};
}

}  // namespace

std::string ModeGroup::name() const {
  const char* suffix = pace == nodal ? "-slow" : pace == apsidal ? "-apsidal" : "";
  return (side == Side::infinity ? "infinity-l" : "horizon-l") + std::to_string(l) + suffix;
}

std::vector<BoundMode> ModeGroup::modes(int half_orders, int e_order) const {
  std::vector<BoundMode> found;
  for (int m = -l; m <= l; ++m) {
    // A mode's flux is of order e^(2 |r|).
    for (int r = -e_order / 2; r <= e_order / 2; ++r) {
      for (int n = -l - half_orders; n <= l + half_orders; ++n) {
        const BoundMode mode({l, m, n}, r);
        if (mode.omega_power() == pace && mode.omega_multiple() > 0 &&
            terms_wanted(side, mode, half_orders, Observable::flux) > 0)
          found.push_back(mode);
      }
    }
  }
  return found;
}

std::vector<ModeGroup> mode_groups(int half_orders, int e_order) {
  std::vector<ModeGroup> all;
  for (int l = 2; l <= 2 + half_orders / 2; ++l) {
    for (const Side side : {Side::infinity, Side::horizon}) {
      for (const Pace pace : {orbital, apsidal, nodal}) {
        const ModeGroup group{side, l, pace};
        if (!group.modes(half_orders, e_order).empty()) all.push_back(group);
      }
    }
  }
  return all;
}

std::array<int, 2> precisions(Side side, Observable observable, int half_orders) {
  if (observable == Observable::flux) return {11 + half_orders, 8 + half_orders};
  const int precision = (side == Side::infinity ? 9 : 2) + half_orders;
  return {precision, precision};
}

int needed_precision(Side side, const BoundMode& mode, int half_orders, Observable observable) {
  // The L_z flux is the energy flux times m / omega, which for a slower mode is larger.
  return precisions(side, observable, half_orders)[1] +
         (observable == Observable::flux ? mode.omega_power() : 0);
}

int working_length(Side side, const BoundMode& mode, int half_orders, Observable observable) {
  return std::max(1, terms_wanted(side, mode, half_orders, observable)) +
         cancelled_terms(side, mode);
}

double relative_cost(Side side, const std::vector<BoundMode>& modes, int half_orders,
                     Observable observable) {
  // A higher l needs fewer samples, but has more modes in each.
  int longest = 0;
  for (const BoundMode& mode : modes)
    longest = std::max(longest, working_length(side, mode, half_orders, observable));
  return (longest + 6.0) * (longest + 6.0) * (modes.at(0).omega_power() == orbital ? 1 : 0.2);
}

int unaliased_length(const Mode& mode, int point_count) {
  // The integrand's harmonic l + d is smaller by v^(2d), but for the two that U^2 gives at v each.
  return 2 * (point_count - std::abs(mode.n) - mode.l) - 2;
}

std::string Multipole::name() const { return group_of(*this).name(); }

int leading_order(Side side, const Mode& mode) {
  return leading_power(side, mode, Observable::flux) - 10;
}

int needed_precision(Side side, const Mode& mode, int half_orders, Observable observable) {
  return needed_precision(side, BoundMode(mode), half_orders, observable);
}

bool reaches(Side side, const Mode& mode, int half_orders, Observable observable) {
  return terms_wanted(side, mode, half_orders, observable) > 0;
}

int working_length(Side side, const Mode& mode, int half_orders, Observable observable) {
  return working_length(side, BoundMode(mode), half_orders, observable);
}

double relative_cost(Side side, const std::vector<Mode>& modes, int half_orders,
                     Observable observable) {
  return relative_cost(side, std::vector<BoundMode>(modes.begin(), modes.end()), half_orders,
                       observable);
}

std::vector<Mode> modes_of(const Multipole& multipole, int half_orders) {
  std::vector<Mode> modes;
  for (const BoundMode& mode : group_of(multipole).modes(half_orders, 0))
    modes.push_back({mode.l, mode.m, mode.n});
  return modes;
}

std::vector<Multipole> multipoles(int half_orders) {
  std::vector<Multipole> all;
  for (const ModeGroup& group : mode_groups(half_orders, 0))
    all.push_back({group.side, group.l, group.pace == nodal});
  return all;
}

}  // namespace kerrflux::derive
