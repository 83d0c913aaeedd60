#include "kerrflux/frontend/algebra/atom.h"

#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <mutex>
#include <set>
#include <unordered_map>

#include "kerrflux/support/budget.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/limits.h"

namespace kerrflux {
namespace {

struct Entry {
  Atom atom;
  /// Spells the atom out in full, so it both identifies and orders atoms.
  std::string key;
};

struct Table {
  std::mutex mutex;
  std::unordered_map<std::string, AtomId> ids;
  /// Never resized, so that reading needs no lock.
  std::vector<std::unique_ptr<Entry>> entries = std::vector<std::unique_ptr<Entry>>(limits::atoms);
};

Table& table() {
  static Table instance;
  return instance;
}

const std::string& key_of(AtomId id) { return table().entries[id]->key; }

std::string make_key(const Atom& atom) {
  std::string key = fmt::format("{:02} {} {:04} {:010} {}(", static_cast<int>(atom.kind), atom.base,
                                atom.order, atom.sigma, atom.name);
  for (const Term& term : canonical_terms(atom.argument)) {
    for (const Factor& factor : term.monomial)
      key += fmt::format("{}^{}", key_of(factor.atom), factor.exponent);
    key += fmt::format(" {:>20};", term.coefficient.to_string());
  }
  Budget::spend(key.size() / 4);
  if (key.size() > limits::atom_bytes) {
    throw InputError("the argument of a function, or a denominator, is too large once expanded");
  }
  return key + ")";
}

}  // namespace

AtomId intern(const Atom& atom) {
  std::string key = make_key(atom);
  Table& atoms = table();
  const std::lock_guard lock(atoms.mutex);
  if (const auto found = atoms.ids.find(key); found != atoms.ids.end()) return found->second;
  const auto id = static_cast<AtomId>(atoms.ids.size());
  if (id == limits::atoms) {
    throw InputError(
        fmt::format("more than {} different variables and function values", limits::atoms));
  }
  atoms.entries[id] = std::make_unique<Entry>(Entry{atom, key});
  atoms.ids.emplace(std::move(key), id);
  return id;
}

const Atom& atom_of(AtomId id) { return table().entries[id]->atom; }

std::vector<AtomId> sorted_canonically(std::vector<AtomId> atoms) {
  std::sort(atoms.begin(), atoms.end(),
            [](AtomId left, AtomId right) { return key_of(left) < key_of(right); });
  return atoms;
}

std::vector<Term> canonical_terms(const Polynomial& polynomial) {
  const std::vector<AtomId> atoms = sorted_canonically(polynomial.atoms());
  // Ranks run backwards, which groups the terms by their most special factors.
  std::unordered_map<AtomId, AtomId> rank;
  for (std::size_t i = 0; i < atoms.size(); ++i)
    rank[atoms[i]] = static_cast<AtomId>(atoms.size() - 1 - i);
  std::vector<Term> terms = polynomial.terms();
  for (Term& term : terms) {
    for (Factor& factor : term.monomial) factor.atom = rank[factor.atom];
    std::sort(term.monomial.begin(), term.monomial.end());
  }
  const auto simpler = [](const Factor& left, const Factor& right) {
    return left.atom != right.atom ? left.atom > right.atom : left.exponent < right.exponent;
  };
  std::sort(terms.begin(), terms.end(), [&](const Term& left, const Term& right) {
    return std::lexicographical_compare(left.monomial.begin(), left.monomial.end(),
                                        right.monomial.begin(), right.monomial.end(), simpler);
  });
  for (Term& term : terms) {
    std::reverse(term.monomial.begin(), term.monomial.end());
    for (Factor& factor : term.monomial) factor.atom = atoms[atoms.size() - 1 - factor.atom];
  }
  return terms;
}

AtomId variable_atom(const std::string& name) {
  return intern({.kind = AtomKind::variable, .name = name});
}

AtomId spin_atom() {
  static const AtomId id = variable_atom("a");
  return id;
}

AtomId inclination_atom() {
  static const AtomId id = variable_atom("x");
  return id;
}

AtomId kappa_atom() {
  static const AtomId id = intern({.kind = AtomKind::kappa});
  return id;
}

std::vector<std::string> variables_of(const Polynomial& polynomial) {
  std::set<std::string> names;
  for (const AtomId id : polynomial.atoms()) {
    const Atom& atom = atom_of(id);
    if (atom.kind == AtomKind::variable) names.insert(atom.name);
    if (atom.kind == AtomKind::kappa || atom.sigma != 0) names.insert("a");
    for (const std::string& name : variables_of(atom.argument)) names.insert(name);
  }
  return {names.begin(), names.end()};
}

}  // namespace kerrflux
