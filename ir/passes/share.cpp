// Finds polynomials that occur more than once up to a factor, across orders and across outputs,
// and makes each one node.

#include <algorithm>
#include <unordered_map>

#include "kerrflux/ir/passes/memory.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/point_inputs.h"
#include "kerrflux/ir/passes/polynomials.h"
#include "kerrflux/ir/passes/proportional.h"
#include "kerrflux/ir/passes/spin_root.h"

namespace kerrflux::ir {
namespace {

/// A node with more operands than this is taken for a sum, without a look at its terms.
constexpr std::size_t longest_product = 64;

using Groups = std::map<Monomial, Polynomial>;
/// Whether to share a polynomial of so many terms, which has so many uses.
using Worth = bool (*)(std::size_t terms, std::size_t uses);

bool always(std::size_t terms, std::size_t uses) { return terms > 1 && uses > 1; }

/// In a table, a use still takes as long as two terms of a dense strip, and a new row upsets the
/// blocks of the others. Sharing more than this saves operations, but loses time.
bool pays_in_table(std::size_t terms, std::size_t uses) {
  return uses * terms > 2 * uses + terms + 60;
}

/// Whether the quotient has no pole.
bool divides(const Graph& graph, const Term& divisor, const Term& term) {
  const Monomial quotient = term.monomial * power(divisor.monomial, -1);
  return std::none_of(quotient.begin(), quotient.end(), [&](Factor factor) {
    const Op op = graph[factor.atom].op;
    return factor.exponent < 0 && op != Op::pi && op != Op::euler_gamma && op != Op::zeta;
  });
}

class Sharing {
 public:
  /// `is_outer` accepts the atoms that the shared polynomials are not in; none, if it is empty.
  Sharing(Program& program, Stage stage, AtomFilter is_outer, Worth is_worth)
      : program_(program),
        graph_(program.graph),
        stage_(stage),
        is_outer_(std::move(is_outer)),
        is_worth_(is_worth) {}

  void run() && {
    // A first look, by hashes alone, so that the many that occur once are never divided through.
    const bool keeps_groups = stage_ == Stage::point || !is_large(program_);
    rewrite_wholes(program_, stage_, stage_, [&](NodeId id) {
      if (graph_[id].is_packed) return id;
      Look& look = looks_[id] = look_at(id);
      for (const std::size_t hash : look.fingerprints) ++uses_[hash];
      if (!keeps_groups) look.groups.clear();
      return id;
    });
    if (stage_ == Stage::point) choose_scales();
    rewrite_wholes(program_, stage_, stage_,
                   [&](NodeId id) { return graph_[id].is_packed ? id : shared(id); });
  }

 private:
  struct Look {
    Groups groups;
    /// One for each group of several terms.
    std::vector<std::size_t> fingerprints = {};
  };

  Look look_at(NodeId id) const {
    Look look;
    if (is_outer_) {
      look.groups = graph_.as_polynomial(id).collect(is_outer_);
    } else {
      look.groups[{}] = graph_.as_polynomial(id);
    }
    for (const auto& group : look.groups) {
      if (group.second.size() > 1) look.fingerprints.push_back(fingerprint(group.second));
    }
    return look;
  }

  NodeId shared(NodeId id) {
    Look look;
    if (auto known = looks_.extract(id)) {
      look = std::move(known.mapped());
      if (std::all_of(look.fingerprints.begin(), look.fingerprints.end(),
                      [&](std::size_t hash) { return uses_[hash] < 2; }))
        return id;
    }
    if (look.groups.empty()) look = look_at(id);
    bool has_changed = false;
    auto hash = look.fingerprints.begin();
    for (auto& [outer, inner] : look.groups) {
      if (inner.size() < 2) continue;
      const std::size_t uses = uses_[*hash++];
      if (uses < 2 || !is_worth_(folded_size(graph_, inner), uses)) continue;
      inner = as_multiple(inner);
      has_changed = true;
    }
    if (!has_changed) return id;
    PolynomialSum sum;
    for (auto& [outer, inner] : look.groups) sum.add(std::move(inner), Term{outer, 1});
    return graph_.polynomial(std::move(sum).total());
  }

  Term before_point(Term term) const {
    std::erase_if(term.monomial,
                  [&](Factor part) { return graph_[part.atom].stage == Stage::point; });
    return term;
  }

  /// Scaled as one of its copies is, a polynomial has weights that the spin stage makes already.
  /// That copy's factor must divide the others'.
  void choose_scales() {
    std::map<NodeId, std::vector<Term>> factors;
    for (const auto& entry : looks_) {
      auto hash = entry.second.fingerprints.begin();
      for (const auto& group : entry.second.groups) {
        if (group.second.size() < 2 || uses_[*hash++] < 2) continue;
        const Factored parts = factored(group.second);
        factors[graph_.polynomial(parts.primitive)].push_back(before_point(parts.factor));
      }
    }
    for (const auto& entry : factors) {
      const Term* least = entry.second.data();
      for (const Term& factor : entry.second) {
        if (!divides(graph_, *least, factor)) least = &factor;
      }
      const auto is_multiple = [&](const Term& factor) { return divides(graph_, *least, factor); };
      if (std::all_of(entry.second.begin(), entry.second.end(), is_multiple))
        scales_.emplace(entry.first, *least);
    }
  }

  /// Hash-consing makes equal primitive parts one node; a false match merely fails to save.
  Polynomial as_multiple(const Polynomial& polynomial) {
    const auto [factor, primitive] = factored(polynomial);
    const NodeId plain = graph_.polynomial(primitive);
    const auto found = scales_.find(plain);
    if (found == scales_.end() || !divides(graph_, found->second, before_point(factor)))
      return Polynomial(factor) * Polynomial::atom(plain);
    const Polynomial scale(found->second);
    return Polynomial(factor) * scale.pow(-1) *
           Polynomial::atom(graph_.polynomial(primitive * scale));
  }

  Program& program_;
  Graph& graph_;
  Stage stage_;
  AtomFilter is_outer_;
  Worth is_worth_;
  std::unordered_map<std::size_t, std::size_t> uses_;
  std::map<NodeId, Look> looks_;
  std::map<NodeId, Term> scales_;
};

}  // namespace

void share_spin(Program& program) {
  Sharing(program, Stage::spin, {}, always).run();
  // The search for the parts would add a fifth to the time that a large program takes to compile.
  const auto spin = spin_root(program);
  if (!spin || is_large(program)) return;
  const auto is_outer = [&graph = program.graph, root = spin->root](NodeId atom) {
    return atom != root && graph[atom].stage != Stage::constant;
  };
  Sharing(program, Stage::spin, is_outer, pays_in_table).run();
}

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
  for (const int input : polynomial_inputs(program)) {
    const auto is_outer = [&graph, inner = program.input_node(input)](NodeId atom) {
      return atom != inner && graph[atom].stage == Stage::point;
    };
    Sharing(program, Stage::point, is_outer, always).run();
  }
  stage(program);
}

}  // namespace kerrflux::ir
