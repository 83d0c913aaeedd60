#pragma once

#include <unordered_map>

#include "kerrflux/ir/program.h"

namespace kerrflux::ir {

/// The signs that a value may have somewhere in the domain, as far as its form shows.
struct PossibleSigns {
  bool negative = true;
  bool zero = true;
  bool positive = true;
};

class Signs {
 public:
  explicit Signs(const Program& program) : program_(program) {}

  PossibleSigns of(NodeId id);

 private:
  PossibleSigns find(NodeId id);
  PossibleSigns of_term(const Term& term);

  const Program& program_;
  std::unordered_map<NodeId, PossibleSigns> known_;
};

}  // namespace kerrflux::ir
