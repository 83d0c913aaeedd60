#include "kerrflux/ir/term_order.h"

#include <algorithm>

namespace kerrflux {
namespace {

/// Below this many terms, keys cost more than they save.
constexpr std::size_t fewest_keyed = 48;

/// The first factors of a monomial, 16 bits to each: the rank of the atom, then the exponent. Keys
/// lie side by side and compare at once, where monomials are scattered over the heap.
struct Key {
  __uint128_t bits;
  Term* term;
};

constexpr std::size_t keyed_factors = 8;
constexpr int exponent_offset = 128;
constexpr std::size_t most_ranks = 255;

/// Nothing if an atom or an exponent does not fit.
std::vector<Key> keys_of(std::vector<Term>& terms) {
  const std::vector<AtomId> atoms = atoms_of(terms);
  if (atoms.size() > most_ranks) return {};
  const auto rank_of = [&](AtomId atom) {
    return static_cast<unsigned>(std::upper_bound(atoms.begin(), atoms.end(), atom) -
                                 atoms.begin());
  };
  AtomMemo<unsigned> ranks;
  std::vector<Key> keys;
  keys.reserve(terms.size());
  for (Term& term : terms) {
    __uint128_t bits = 0;
    const std::size_t count = std::min(term.monomial.size(), keyed_factors);
    for (std::size_t i = 0; i < count; ++i) {
      const Factor factor = term.monomial[i];
      if (std::abs(factor.exponent) >= exponent_offset) return {};
      bits = bits << 16U | ranks.get(factor.atom, rank_of) << 8U |
             static_cast<unsigned>(factor.exponent + exponent_offset);
    }
    keys.push_back({count == 0 ? 0 : bits << 16 * (keyed_factors - count), &term});
  }
  return keys;
}

}  // namespace

std::vector<AtomId> atoms_of(const std::vector<Term>& terms) {
  std::vector<AtomId> found;
  const auto note = [&](AtomId atom) {
    const auto place = std::lower_bound(found.begin(), found.end(), atom);
    if (place == found.end() || *place != atom) found.insert(place, atom);
    return true;
  };
  AtomMemo<bool> noted;
  for (const Term& term : terms) {
    for (const Factor& factor : term.monomial) noted.get(factor.atom, note);
  }
  return found;
}

void sort_terms(std::vector<Term>& terms) {
  std::vector<Key> keys = terms.size() < fewest_keyed ? std::vector<Key>() : keys_of(terms);
  if (keys.empty()) {
    std::sort(terms.begin(), terms.end(),
              [](const Term& left, const Term& right) { return precedes(left, right); });
    return;
  }
  // A merge sort, since the terms mostly come in long runs that are in order.
  std::stable_sort(keys.begin(), keys.end(), [](const Key& left, const Key& right) {
    if (left.bits != right.bits) return left.bits < right.bits;
    return static_cast<std::uint16_t>(left.bits) != 0 && precedes(*left.term, *right.term);
  });
  std::vector<Term> sorted;
  sorted.reserve(terms.size());
  for (const Key& key : keys) sorted.push_back(std::move(*key.term));
  terms = std::move(sorted);
}

}  // namespace kerrflux
