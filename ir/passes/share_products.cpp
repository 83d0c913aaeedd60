// Turns each product into multiplications of two, cut where the halves are most often needed by
// other products. A product of polygammas is then made once, for all its powers of the spin.

#include <algorithm>
#include <limits>

#include "kerrflux/ir/passes/passes.h"

namespace kerrflux::ir {
namespace {

class Products {
 public:
  explicit Products(const Program& program, Graph& graph) : graph_(graph) {
    std::vector<NodeId> products = program.live_nodes();
    std::erase_if(products, [&](NodeId id) { return !applies(id); });
    for (const NodeId id : products) {
      for (const NodeId atom : graph_[id].operands) ++atom_uses_[atom];
    }
    for (const NodeId id : products) {
      const Monomial factors = ordered(id);
      ++part_uses_[factors];
      for (auto cut = factors.begin() + 1; cut < factors.end(); ++cut) {
        ++part_uses_[{factors.begin(), cut}];
        ++part_uses_[{cut, factors.end()}];
      }
    }
  }

  bool applies(NodeId id) const {
    return graph_[id].op == Op::product && graph_[id].stage != Stage::constant;
  }

  /// `atoms` maps the product's operands to their rewritten nodes.
  NodeId lower(NodeId id, const std::vector<NodeId>& atoms) { return build(ordered(id), atoms); }

 private:
  /// The factors, with the atom that most products have first.
  Monomial ordered(NodeId id) {
    Monomial factors = graph_.as_monomial(id);
    std::stable_sort(factors.begin(), factors.end(), [&](Factor left, Factor right) {
      return atom_uses_[left.atom] > atom_uses_[right.atom];
    });
    return factors;
  }

  /// A lone factor costs nothing more, however seldom it is used.
  int uses_of(const Monomial& part) {
    return part.size() == 1 ? std::numeric_limits<int>::max() : part_uses_[part];
  }

  NodeId raised(NodeId base, int exponent) {
    if (exponent < 0) return raised(graph_.apply(Op::div, {graph_.number(1), base}), -exponent);
    if (exponent == 1) return base;
    return graph_.apply(Op::mul,
                        {raised(base, exponent / 2), raised(base, exponent - exponent / 2)});
  }

  NodeId build(const Monomial& factors, const std::vector<NodeId>& atoms) {
    if (factors.empty()) return graph_.number(1);
    if (factors.size() == 1) return raised(atoms[factors[0].atom], factors[0].exponent);
    auto best = factors.begin() + static_cast<long>(factors.size() / 2);
    int best_uses = 1;
    for (auto cut = factors.begin() + 1; cut < factors.end(); ++cut) {
      const int uses = std::min(uses_of({factors.begin(), cut}), uses_of({cut, factors.end()}));
      if (uses > best_uses) std::tie(best, best_uses) = std::pair(cut, uses);
    }
    return graph_.apply(
        Op::mul, {build({factors.begin(), best}, atoms), build({best, factors.end()}, atoms)});
  }

  Graph& graph_;
  std::map<NodeId, int> atom_uses_;
  std::map<Monomial, int> part_uses_;
};

}  // namespace

void share_products(Program& program) {
  Products products(program, program.graph);
  // Uses were counted on the graph as it was, so each product is looked up by its old id.
  const std::vector<NodeId> old_ids = program.live_nodes();
  std::vector<NodeId> replacement(program.graph.size());
  auto old_id = old_ids.begin();
  rewrite(program, [&](NodeId id) {
    const NodeId old = *old_id++;
    return replacement[old] = products.applies(old) ? products.lower(old, replacement) : id;
  });
}

}  // namespace kerrflux::ir
