#include "kerrflux/ir/statistics.h"

#include <algorithm>
#include <set>
#include <tuple>
#include <unordered_set>

namespace kerrflux::ir {
namespace {

/// On vectors of four: the weights along each axis that is left, then the sum over one cell.
std::size_t lookup_operations(const Graph& graph, const Node& node) {
  constexpr std::size_t order = most_spline_degree + 1;
  const bool is_sliced = graph[node.operands[0]].stage < node.stage;
  std::size_t weights = 0;
  std::size_t sums = 0;
  for (std::size_t axis = is_sliced ? 1 : 0; axis < node.operands.size(); ++axis) {
    weights += order / lane_count * most_spline_degree;
    sums = (sums + 1) * order;
  }
  return weights + sums;
}

/// Adds up the operations of nodes. Each power, and each look into a spline, counts once.
class Tally {
 public:
  explicit Tally(const Graph& graph) : graph_(graph) {}

  std::size_t total() const { return total_; }

  void add(const Node& node) {
    if (node.op == Op::product) {
      add_product(node);
    } else if (node.op != Op::spline) {
      total_ += operations(graph_, node);
    } else if (lookups_.emplace(graph_.spline_of(node).get(), node.operands, node.exponents)
                   .second) {
      total_ += lookup_operations(graph_, node);
    }
  }

  void add_powers(const Node& product) {
    for (std::size_t i = 0; i < product.operands.size(); ++i)
      add_power(product.operands[i], product.exponents[i]);
  }

 private:
  /// A polynomial of the point that comes last multiplies the rest, which may be made already.
  void add_product(const Node& product) {
    add_powers(product);
    std::size_t factors = product.operands.size();
    if (product.stage == Stage::point) {
      const Node& last = graph_[product.operands.back()];
      const bool is_sum = last.op == Op::sum || last.op == Op::fma || last.op == Op::add;
      if (factors > 1 && is_sum && last.stage == Stage::point && product.exponents.back() == 1) {
        ++total_;
        --factors;
      }
      std::size_t hash = hash_combine(0, factors);
      for (std::size_t i = 0; i < factors; ++i)
        hash = hash_combine(hash, FactorHash()({product.operands[i], product.exponents[i]}));
      if (!monomials_.insert(hash).second) return;
    }
    total_ += factors - 1;
  }

  /// As the product of its halves, which is how share_products makes it.
  void add_power(NodeId base, int exponent) {
    if (exponent == 1 || !powers_.insert({base, exponent}).second) return;
    ++total_;
    if (exponent == -1) return;
    add_power(base, exponent / 2);
    add_power(base, exponent - exponent / 2);
  }

  const Graph& graph_;
  std::size_t total_ = 0;
  std::unordered_set<std::size_t> monomials_;
  std::unordered_set<Factor, FactorHash> powers_;
  std::set<std::tuple<const Spline*, std::vector<NodeId>, std::vector<int>>> lookups_;
};

}  // namespace

std::size_t operations(const Graph& graph, const Node& node) {
  switch (node.op) {
    case Op::input:
    case Op::number:
    case Op::hold:
    case Op::freeze:
    case Op::shift:
    case Op::lanes: return 0;
    case Op::sum:
    case Op::table: return node.operands.size() / 2;
    case Op::product:
    case Op::spline: {
      Tally tally(graph);
      tally.add(node);
      return tally.total();
    }
    case Op::sqrt: return 1;
    case Op::log_or_zero:
    case Op::psi_re:
    case Op::psi_im: return call_operations;
    default: return is_in_libm(node.op) ? call_operations : 1;
  }
}

Cost cost(const Program& program, Stage earliest) {
  const Graph& graph = program.graph;
  constexpr char in_batch = 1;
  constexpr char in_single = 2;
  std::vector<char> needs(graph.size());
  for (const Output& output : program.outputs) {
    needs[output.value] |= in_batch;
    needs[output.single] |= in_single;
  }
  Tally spin(graph);
  Tally batch(graph);
  Tally single(graph);
  for (auto id = static_cast<NodeId>(graph.size()); id-- > 0;) {
    if (needs[id] == 0 || graph[id].stage < earliest) continue;
    const Node& node = graph[id];
    for (const NodeId operand : node.operands) needs[operand] |= needs[id];
    if (node.stage == Stage::spin) spin.add(node);
    if (node.stage == Stage::point && (needs[id] & in_batch) != 0) batch.add(node);
    if (node.stage == Stage::point && (needs[id] & in_single) != 0) single.add(node);
  }
  return {spin.total(), batch.total(), single.total()};
}

Statistics statistics(const Program& program) {
  const Graph& graph = program.graph;
  std::set<NodeId> coefficients;
  for (const NodeId id : graph.reachable(program.roots(&Output::value))) {
    if (graph[id].stage != Stage::point) continue;
    for (const NodeId operand : graph[id].operands) {
      if (graph[operand].stage != Stage::point) coefficients.insert(operand);
    }
  }
  const Cost each = cost(program);
  return {program.live_nodes().size(), each.spin, each.batch, each.single, coefficients.size()};
}

std::size_t term_for_term(const Program& program) {
  const Graph& graph = program.graph;
  const auto factors = [&](NodeId id) -> std::size_t {
    const Node& node = graph[id];
    return node.op == Op::product ? node.operands.size() : node.op == Op::number ? 0 : 1;
  };
  Tally once(graph);
  std::size_t in_terms = 0;
  std::vector<bool> stands_alone(graph.size());
  const std::vector<NodeId> roots = program.roots(&Output::value);
  for (const NodeId root : roots) stands_alone[root] = true;
  const std::vector<NodeId> nodes = graph.reachable(roots);
  std::for_each(nodes.rbegin(), nodes.rend(), [&](NodeId id) {
    const Node& node = graph[id];
    if (node.op == Op::sum) {
      for (std::size_t i = 0; i < node.operands.size(); i += 2) {
        // Where a long series was lowered with its terms gathered, each of them has these factors.
        const Node& weight = graph[node.operands[i]];
        const bool is_gathered =
            weight.op == Op::sum && weight.stage < graph[node.operands[i + 1]].stage;
        const std::size_t own = factors(node.operands[i + 1]);
        in_terms += is_gathered ? weight.operands.size() / 2 * own
                                : std::max<std::size_t>(1, factors(node.operands[i]) + own);
      }
      return;
    }
    for (const NodeId operand : node.operands) stands_alone[operand] = true;
    if (node.op == Op::product && !stands_alone[id]) {
      once.add_powers(node);
    } else if (node.stage != Stage::constant) {
      once.add(node);
    }
  });
  return in_terms + once.total();
}

}  // namespace kerrflux::ir
