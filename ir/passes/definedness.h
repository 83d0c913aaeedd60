#pragma once

#include <map>
#include <set>

#include "kerrflux/ir/program.h"

namespace kerrflux::ir {

/// Values that share a vector share its terms, some with a weight of zero, and zero times NaN is
/// NaN. This tells which terms are safe to share: those that are finite all over the domain.
class Definedness {
 public:
  /// Covers the nodes from `earliest` on, and takes the others to be finite.
  Definedness(const Program& program, Stage earliest);

  bool is_finite(Factor factor) const {
    return range_[factor.atom] >= (factor.exponent > 0 ? Range::finite : Range::positive);
  }
  /// The factors that may keep this one from being finite, each with an exponent of 1 or -1. A
  /// polynomial is finite just where its atoms are, so for one of those they are its atoms' own.
  const std::set<Factor>& risks_of(Factor factor) const;

 private:
  enum class Range : std::uint8_t { unknown, finite, positive };

  Range range_of(const Program& program, NodeId id) const;

  const Graph& graph_;
  std::vector<Range> range_;
  mutable std::map<Factor, std::set<Factor>> risks_;
};

}  // namespace kerrflux::ir
