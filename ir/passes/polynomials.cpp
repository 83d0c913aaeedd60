#include "kerrflux/ir/passes/polynomials.h"

#include <algorithm>
#include <numeric>

namespace kerrflux::ir {
namespace {

bool is_polynomial(const Node& node) { return node.op == Op::sum || node.op == Op::product; }

}  // namespace

std::vector<NodeId> nodes_from(const Program& program, Stage earliest) {
  const Graph& graph = program.graph;
  std::vector<char> is_needed(graph.size());
  for (const Output& output : program.outputs)
    is_needed[output.value] = is_needed[output.single] = 1;
  std::vector<NodeId> order;
  for (auto id = static_cast<NodeId>(graph.size()); id-- > 0;) {
    if (is_needed[id] == 0 || graph[id].stage < earliest) continue;
    order.push_back(id);
    for (const NodeId operand : graph[id].operands) is_needed[operand] = 1;
  }
  std::reverse(order.begin(), order.end());
  return order;
}

void rewrite_polynomials(Program& program, Stage earliest, Stage latest,
                         const PolynomialRule& rule) {
  rewrite_wholes(program, earliest, latest,
                 [&](NodeId id) { return rule(program.graph.as_polynomial(id), id); });
}

void rewrite_wholes(Program& program, Stage earliest, Stage latest,
                    const std::function<NodeId(NodeId)>& rule) {
  Graph& graph = program.graph;
  const std::vector<NodeId> live = nodes_from(program, earliest);
  // A product that is a term of a sum belongs to that sum, unless something else uses it too.
  std::vector<char> stands_alone(graph.size());
  std::vector<char> is_product(graph.size());
  for (const Output& output : program.outputs)
    stands_alone[output.value] = stands_alone[output.single] = 1;
  for (const NodeId id : live) {
    const Node& node = graph[id];
    is_product[id] = node.op == Op::product ? 1 : 0;
    const bool has_terms = node.op == Op::sum || node.op == Op::table;
    for (std::size_t i = 0; i < node.operands.size(); ++i) {
      const NodeId operand = node.operands[i];
      if (!has_terms || i % 2 == 0 || is_product[operand] == 0) stands_alone[operand] = 1;
    }
  }

  std::vector<NodeId> as_term(graph.size());
  std::iota(as_term.begin(), as_term.end(), 0);
  std::vector<NodeId> as_whole = as_term;
  for (const NodeId id : live) {
    const Node& node = graph[id];
    const bool has_terms = node.op == Op::sum || node.op == Op::table;
    const auto replacement = [&](std::size_t i) {
      const NodeId operand = node.operands[i];
      return has_terms && i % 2 == 1 && is_product[operand] != 0 ? as_term[operand]
                                                                 : as_whole[operand];
    };
    std::optional<Node> changed;
    for (std::size_t i = 0; i < node.operands.size(); ++i) {
      if (replacement(i) == node.operands[i]) continue;
      if (!changed) changed = node;
      changed->operands[i] = replacement(i);
    }
    const NodeId rebuilt = changed ? graph.carry_name(id, graph.intern(std::move(*changed))) : id;
    const bool applies = stands_alone[id] != 0 && is_polynomial(node) && node.stage >= earliest &&
                         node.stage <= latest;
    as_term[id] = rebuilt;
    as_whole[id] = applies ? graph.carry_name(id, rule(rebuilt)) : rebuilt;
  }
  for (Output& output : program.outputs) {
    output.value = as_whole[output.value];
    output.single = as_whole[output.single];
  }
}

std::map<NodeId, Polynomial> longest_polynomials(const Program& program, std::size_t shortest) {
  const Graph& graph = program.graph;
  const auto length = [&](NodeId id) {
    const Node& node = graph[id];
    return node.stage == Stage::point && node.op == Op::sum ? node.operands.size() / 2 : 0;
  };
  const std::vector<NodeId> nodes = graph.reachable(program.roots(&Output::value));
  std::vector<std::size_t> inside(graph.size());
  for (const NodeId id : nodes) {
    for (const NodeId operand : graph[id].operands)
      inside[id] = std::max({inside[id], inside[operand], length(operand)});
  }
  std::vector<std::size_t> around(graph.size());
  std::map<NodeId, Polynomial> wholes;
  std::for_each(nodes.rbegin(), nodes.rend(), [&](NodeId id) {
    for (const NodeId operand : graph[id].operands)
      around[operand] = std::max({around[operand], around[id], length(id)});
    if (length(id) > inside[id] && length(id) >= std::max(around[id], shortest) &&
        !graph[id].is_packed) {
      wholes[id] = graph.as_polynomial(id);
    }
  });
  return wholes;
}

NodeId weighted_sum(Graph& graph, Polynomial polynomial, Stage stage) {
  std::vector<NodeId> operands;
  for (const auto& [monomial, weight] :
       std::move(polynomial).collect([&](NodeId atom) { return graph[atom].stage >= stage; })) {
    operands.push_back(graph.polynomial(weight));
    operands.push_back(graph.product(monomial));
  }
  return graph.sum(std::move(operands));
}

Monomial common_factor(const Polynomial& polynomial) {
  Monomial common;
  for (const NodeId atom : polynomial.atoms()) {
    int lowest = exponent_of(polynomial.terms()[0].monomial, atom);
    for (const Term& term : polynomial.terms())
      lowest = std::min(lowest, exponent_of(term.monomial, atom));
    multiply(common, atom, lowest);
  }
  return common;
}

std::vector<NodeId> nesting_order(const Graph& graph, const Polynomial& polynomial) {
  Stage stage = Stage::constant;
  std::map<NodeId, int> degree;
  for (const Term& term : polynomial.terms()) {
    for (const Factor& factor : term.monomial) {
      if (graph[factor.atom].stage > stage) degree.clear();
      stage = std::max(stage, graph[factor.atom].stage);
      if (graph[factor.atom].stage == stage)
        degree[factor.atom] = std::max(degree[factor.atom], std::abs(factor.exponent));
    }
  }
  std::vector<NodeId> order;
  order.reserve(degree.size());
  for (const auto& entry : degree) order.push_back(entry.first);
  std::stable_sort(order.begin(), order.end(),
                   [&](NodeId left, NodeId right) { return degree[left] > degree[right]; });
  if (!order.empty()) {
    std::stable_partition(order.begin() + 1, order.end(),
                          [&](NodeId atom) { return graph[atom].op != Op::input; });
  }
  return order;
}

}  // namespace kerrflux::ir
