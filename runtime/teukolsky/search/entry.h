#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "kerrflux/runtime/teukolsky/kernel.h"

namespace kerrflux::teukolsky {

/// The frequency m Omega_prec + n Omega_theta + r Omega_r. A spherical orbit has r = 0.
struct Harmonic {
  int m, n, r = 0;
};

/// One mode of a multipole. Its importance is its share of the fluxes.
struct Entry : Harmonic {
  bool wants_horizon : 1 = false, has_horizon : 1 = false, queued : 1 = false;
  /// Whether that side was large enough for its neighbours to be asked for, at this l and the next.
  bool spread_inf : 1 = false, spread_hor : 1 = false;
  /// The importance of the largest neighbour that asked for it.
  float expected = 0;
  /// The importance that it would have if nothing cancelled in its average, over its weight. Until
  /// it is solved for, the largest of those neighbours'.
  float gross = 0;
  /// Its error relative to itself, and the finest tolerance that went into it.
  float doubt = 1, finest = 1;
  double action_inf = 0, action_hor = 0;
  /// The most that it adds to any flux of that side, in units of energy: its weight times its
  /// action.
  double size_inf = 0, size_hor = 0;
};

/// What each side's sizes are measured against. The horizon's is its own where that is smaller.
struct Scales {
  double Edot = 0, horizon_size = 0;

  double inf() const { return std::abs(Edot); }
  double hor() const { return std::min(inf(), horizon_size); }
  double importance(const Entry& entry) const {
    return std::max(entry.size_inf / inf(), entry.size_hor / hor());
  }
};

/// What the search asks of the modes of one multipole.
struct Demand {
  int l;
  /// A mode of more importance than this has its neighbours solved for.
  double threshold;
  /// The most important mode of the multipole before, and the most that one had over its weight.
  double largest, largest_action;
  bool keeps_modes;

  /// The error that a mode of this importance may have, relative to itself.
  double tolerance_for(double importance) const {
    constexpr double roughest = 3e-3;
    return std::clamp(0.1 * threshold / importance, rounding, roughest);
  }
};

/// Where each harmonic is among the entries at hand, by two of its indices; -1 if it is not.
class EntryIndex {
 public:
  using Key = std::array<int, 2>;

  [[gnu::always_inline]] int& at(Key key) {
    if (!covers(key, 0) || !covers(key, 1)) grow(key);
    return slots_[slot(key)];
  }

 private:
  bool covers(Key key, int axis) const {
    return static_cast<unsigned>(key[axis] - first_[axis]) < static_cast<unsigned>(size_[axis]);
  }
  std::size_t slot(Key key) const {
    return static_cast<std::size_t>(key[0] - first_[0]) * size_[1] + (key[1] - first_[1]);
  }

  [[gnu::noinline]] void grow(Key key) {
    EntryIndex wider = {};
    for (int axis = 0; axis < 2; ++axis) {
      const int room = 16 + size_[axis] / 2;
      const int end = first_[axis] + size_[axis];
      wider.first_[axis] = key[axis] < first_[axis] ? key[axis] - room : first_[axis];
      wider.size_[axis] = (key[axis] >= end ? key[axis] + room : end) - wider.first_[axis];
    }
    wider.slots_.assign(static_cast<std::size_t>(wider.size_[0]) * wider.size_[1], -1);
    for (Key row = first_; row[0] < first_[0] + size_[0] && size_[1] > 0; ++row[0])
      std::copy_n(&slots_[slot(row)], size_[1], &wider.slots_[wider.slot(row)]);
    *this = std::move(wider);
  }

  Key first_ = {}, size_ = {};
  std::vector<int> slots_;
};

}  // namespace kerrflux::teukolsky
