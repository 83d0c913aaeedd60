#pragma once

#include <array>
#include <vector>

#include "kerrflux/ir/polynomial.h"

/// The inner loops of Polynomial, where most of the time of a compilation goes.
namespace kerrflux {

/// Remembers a function's answers for the atoms seen last. A long polynomial has few atoms.
template <class Answer>
class AtomMemo {
 public:
  template <class Function>
  Answer get(AtomId atom, const Function& function) {
    Entry& entry = entries_[(atom * 0x9e3779b1U) >> 24U];
    if (entry.key != atom + 1) entry = {atom + 1, function(atom)};
    return entry.answer;
  }

 private:
  struct Entry {
    AtomId key;
    Answer answer;
  };
  std::array<Entry, 256> entries_ = {};
};

inline bool precedes(const Term& left, const Term& right) { return left.monomial < right.monomial; }

/// In increasing order.
std::vector<AtomId> atoms_of(const std::vector<Term>& terms);

/// Sorts by `precedes`.
void sort_terms(std::vector<Term>& terms);

}  // namespace kerrflux
