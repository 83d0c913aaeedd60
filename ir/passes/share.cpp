// Finds polynomials that occur more than once up to a factor, across orders and across outputs,
// and makes each one node.

#include <algorithm>
#include <unordered_map>

#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"
#include "kerrflux/ir/passes/proportional.h"

namespace kerrflux::ir {
namespace {

/// A node with more operands than this is taken for a sum, without a look at its terms.
constexpr std::size_t longest_product = 64;

/// `is_outer` accepts the atoms that the shared polynomials are not in; none, if it is empty.
void share(Program& program, Stage stage, const AtomFilter& is_outer) {
  Graph& graph = program.graph;
  const auto groups_of = [&](NodeId id) {
    if (is_outer) return graph.as_polynomial(id).collect(is_outer);
    std::map<Monomial, Polynomial> whole;
    whole[{}] = graph.as_polynomial(id);
    return whole;
  };
  // A first look, by hashes alone, so that the many that occur once are never divided through.
  std::unordered_map<std::size_t, std::size_t> uses;
  std::unordered_map<NodeId, std::vector<std::size_t>> fingerprints;
  rewrite_wholes(program, stage, stage, [&](NodeId id) {
    if (graph[id].is_packed) return id;
    std::vector<std::size_t>& own = fingerprints[id];
    for (const auto& [outer, inner] : groups_of(id)) {
      if (inner.size() > 1) ++uses[own.emplace_back(fingerprint(inner))];
    }
    return id;
  });
  rewrite_wholes(program, stage, stage, [&](NodeId id) {
    if (graph[id].is_packed) return id;
    if (const auto known = fingerprints.find(id);
        known != fingerprints.end() &&
        std::all_of(known->second.begin(), known->second.end(),
                    [&](std::size_t hash) { return uses[hash] < 2; })) {
      return id;
    }
    std::map<Monomial, Polynomial> groups = groups_of(id);
    bool has_changed = false;
    for (auto& [outer, inner] : groups) {
      if (inner.size() < 2 || uses[fingerprint(inner)] < 2 || folded_size(graph, inner) < 2)
        continue;
      // Hash-consing makes equal primitive parts one node; a false match merely fails to save.
      const auto [factor, primitive] = factored(inner);
      inner = Polynomial(factor) * Polynomial::atom(graph.polynomial(primitive));
      has_changed = true;
    }
    if (!has_changed) return id;
    PolynomialSum sum;
    for (const auto& [outer, inner] : groups) sum.add(inner, Term{outer, 1});
    return graph.polynomial(std::move(sum).total());
  });
}

}  // namespace

void share_spin(Program& program) { share(program, Stage::spin, {}); }

void share_point(Program& program) {
  Graph& graph = program.graph;
  if (program.spin_input_count() == program.inputs.size()) return;
  // Weights that are multiples of each other must be seen as such.
  rewrite_polynomials(
      program, Stage::point, Stage::point, [&](const Polynomial& polynomial, NodeId id) {
        if (graph[id].is_packed) return id;
        return graph.polynomial(
            polynomial.substitute([&](Factor factor) -> std::optional<Polynomial> {
              if (graph[factor.atom].stage == Stage::point) return std::nullopt;
              if (graph[factor.atom].operands.size() > longest_product) return std::nullopt;
              const Polynomial weight = graph.as_polynomial(factor.atom);
              return weight.size() == 1 ? std::optional(weight.pow(factor.exponent)) : std::nullopt;
            }));
      });
  const NodeId last = program.input_node(program.innermost_input());
  share(program, Stage::point,
        [&](NodeId atom) { return atom != last && graph[atom].stage == Stage::point; });
  stage(program);
}

}  // namespace kerrflux::ir
