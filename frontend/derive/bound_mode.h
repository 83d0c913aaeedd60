#pragma once

#include "kerrflux/frontend/derive/modes.h"

/// The modes of eccentric orbits, of which those in modes.h are the ones with r = 0.
namespace kerrflux::derive {

/// The power of v with which a frequency starts. A mode with n + r = 0 turns only as the periapsis
/// advances, and one with n = r = 0 only as the orbit's plane does.
enum Pace : std::uint8_t { orbital = 3, apsidal = 5, nodal = 6 };

/// The mode of frequency omega = m Omega_prec + n Omega_theta + r Omega_r.
struct BoundMode {
  BoundMode(const Mode& mode, int r = 0) : l(mode.l), m(mode.m), n(mode.n), r(r) {}

  Pace omega_power() const { return n + r != 0 ? orbital : n != 0 ? apsidal : nodal; }
  /// omega starts as this times v^omega_power(), and a nodal mode's times a too.
  int omega_multiple() const { return n + r != 0 ? n + r : n != 0 ? 3 * n : 2 * m; }

  int l;
  int m;
  int n;
  int r;
};

/// The modes of one l and one pace that have omega > 0, which are derived together.
struct ModeGroup {
  Side side;
  int l;
  Pace pace;

  /// "infinity-l2", "horizon-l3-slow".
  std::string name() const;
  /// Those that reach these orders, by m.
  std::vector<BoundMode> modes(int half_orders, int e_order) const;
};

/// Those that have such modes.
std::vector<ModeGroup> mode_groups(int half_orders, int e_order);

// As in modes.h.
int needed_precision(Side side, const BoundMode& mode, int half_orders, Observable observable);
int working_length(Side side, const BoundMode& mode, int half_orders,
                   Observable observable = Observable::flux);
double relative_cost(Side side, const std::vector<BoundMode>& modes, int half_orders,
                     Observable observable = Observable::flux);

}  // namespace kerrflux::derive
