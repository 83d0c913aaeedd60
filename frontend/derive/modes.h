#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace kerrflux::derive {

enum class Side : std::uint8_t { infinity, horizon };

/// The mode of frequency omega = m Omega_prec + n Omega_theta. With this label, which is
/// k + m sgn(x), everything is analytic in x.
struct Mode {
  int l;
  int m;
  int n;
};

/// The modes of one l that are derived together. The sum over m keeps the degree in x low.
struct Multipole {
  Side side;
  int l;
  /// The modes n = 0, whose omega is of order a v^6. They hold for a > 0 only.
  bool is_slow;

  /// "infinity-l2", "horizon-l3-slow".
  std::string name() const;
  bool operator==(const Multipole&) const = default;
};

/// The lowest power of v that a mode's energy flux can have, counted from v^10.
int leading_order(Side side, const Mode& mode);

/// How many terms of its source integral a mode needs for fluxes through `half_orders`.
int working_length(Side side, const Mode& mode, int half_orders);

/// How many terms of a mode's source integral are right on that many points of the orbit.
int unaliased_length(const Mode& mode, int point_count);

/// Those with omega > 0 that reach the given order, by m. Their mirror images double the flux.
std::vector<Mode> modes_of(const Multipole& multipole, int half_orders);

/// Those that have such modes.
std::vector<Multipole> multipoles(int half_orders);

}  // namespace kerrflux::derive
