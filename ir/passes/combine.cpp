// Where several products of functions have the same polynomial in the spin's root, up to a factor,
// makes their sum one node. Polygammas come in a few such sums, from the expansion of a gamma
// function, and each then takes one polynomial in a row of the table in place of several.

#include <algorithm>
#include <unordered_map>

#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"
#include "kerrflux/ir/passes/proportional.h"
#include "kerrflux/ir/passes/spin_root.h"

namespace kerrflux::ir {
namespace {

/// A term of such a sum runs alone in its vector, and so costs a term in every lane.
constexpr std::size_t term_cost = lane_count;

/// sum * rest is part of a polynomial.
struct Combination {
  std::vector<Monomial> members;
  Polynomial sum;
  Polynomial rest;
};

std::vector<Combination> combinations(const std::map<Monomial, Polynomial>& groups) {
  std::map<std::size_t, std::vector<const Monomial*>> alike;
  for (const auto& [outer, inner] : groups) {
    if (inner.size() > 1) alike[fingerprint(inner)].push_back(&outer);
  }
  std::vector<Combination> found;
  for (const auto& [hash, outers] : alike) {
    if (outers.size() < 2) continue;
    Combination combination;
    std::vector<Term> terms;
    for (const Monomial* outer : outers) {
      auto [factor, primitive] = factored(groups.at(*outer));
      if (terms.empty()) combination.rest = primitive;
      if (primitive != combination.rest) continue;
      combination.members.push_back(*outer);
      terms.push_back({*outer * factor.monomial, factor.coefficient});
    }
    auto [factor, sum] = factored(Polynomial(std::move(terms)));
    combination.sum = std::move(sum);
    combination.rest = combination.rest * Polynomial(factor);
    found.push_back(std::move(combination));
  }
  return found;
}

}  // namespace

void combine(Program& program) {
  const auto spin = spin_root(program);
  if (!spin) return;
  Graph& graph = program.graph;
  const auto is_outer = [&](NodeId atom) {
    return atom != spin->root && graph[atom].stage != Stage::constant;
  };
  std::unordered_map<NodeId, std::vector<Combination>> candidates;
  std::unordered_map<std::size_t, std::size_t> savings;
  rewrite_wholes(program, Stage::spin, Stage::spin, [&](NodeId id) {
    candidates[id] = combinations(graph.as_polynomial(id).collect(is_outer));
    for (const Combination& one : candidates[id])
      savings[fingerprint(one.sum)] += (one.members.size() - 1) * folded_size(graph, one.rest);
    return id;
  });
  // A polynomial round one that has changed has a new id, and so no candidates.
  rewrite_wholes(program, Stage::spin, Stage::spin, [&](NodeId id) {
    std::vector<Combination>& chosen = candidates[id];
    std::erase_if(chosen, [&](const Combination& one) {
      return savings[fingerprint(one.sum)] <= term_cost * one.members.size();
    });
    if (chosen.empty()) return id;
    std::map<Monomial, Polynomial> groups = graph.as_polynomial(id).collect(is_outer);
    PolynomialSum total;
    for (const Combination& one : chosen) {
      for (const Monomial& member : one.members) groups.erase(member);
      total.add(one.rest, Polynomial::atom(graph.polynomial(one.sum)));
    }
    for (auto& [outer, inner] : groups) total.add(std::move(inner), Term{outer, 1});
    return graph.polynomial(std::move(total).total());
  });
}

}  // namespace kerrflux::ir
