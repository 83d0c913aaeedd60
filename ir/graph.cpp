#include "kerrflux/ir/graph.h"

#include <algorithm>

namespace kerrflux::ir {
namespace {

std::size_t hash_of(const Node& node) {
  std::size_t hash = hash_combine(static_cast<std::size_t>(node.op) << 32U, node.parameter);
  for (const NodeId operand : node.operands) hash = hash_combine(hash, operand);
  for (const int exponent : node.exponents) hash = hash_combine(hash, exponent);
  return node.op == Op::number ? hash_combine(hash, node.value.hash()) : hash;
}

bool same(const Node& left, const Node& right) {
  return left.op == right.op && left.parameter == right.parameter &&
         left.operands == right.operands && left.exponents == right.exponents &&
         left.value == right.value;
}

}  // namespace

const OpInfo& info(Op op) {
  static constexpr std::array<OpInfo, op_count> table = {{
      {"input", 0, true},
      {"number", 0, false},
      {"pi", 0, false},
      {"euler_gamma", 0, false},
      {"zeta", 0, true},
      {"sum", -1, false},
      {"product", -1, false},
      {"sqrt", 1, false},
      {"log", 1, false},
      {"log_or_zero", 1, false},
      {"exp", 1, false},
      {"sign", 1, false},
      {"orientation", 1, false},
      {"hold", 1, false},
      {"psi_re", 2, true},
      {"psi_im", 2, true},
      {"lanes", lane_count, false},
      {"lane", 1, true},
      {"add", 2, false},
      {"mul", 2, false},
      {"div", 2, false},
      {"fma", 3, false},
      {"table", -1, false},
      {"shift", 2, true},
      {"exponent", 1, false},
      {"mantissa", 1, false},
      {"spline", -1, true},
  }};
  return table[static_cast<std::size_t>(op)];
}

std::string_view stage_name(Stage stage) {
  static constexpr std::array<std::string_view, 3> names = {"constant", "spin", "point"};
  return names[static_cast<std::size_t>(stage)];
}

NodeId Graph::intern(Node node) {
  if (2 * nodes_.size() >= index_.size()) grow_index();
  const std::size_t hash = hash_of(node);
  const std::size_t mask = index_.size() - 1;
  std::size_t slot = hash & mask;
  for (; index_[slot] != 0; slot = (slot + 1) & mask) {
    const NodeId id = index_[slot] - 1;
    if (hashes_[id] == hash && same(nodes_[id], node)) return id;
  }
  if (node.op != Op::input) node.stage = Stage::constant;
  node.is_packed = node.op == Op::lanes;
  for (const NodeId operand : node.operands) {
    node.stage = std::max(node.stage, nodes_[operand].stage);
    node.is_packed = node.is_packed || (nodes_[operand].is_packed && node.op != Op::lane);
  }
  nodes_.push_back(std::move(node));
  hashes_.push_back(hash);
  index_[slot] = static_cast<NodeId>(nodes_.size());
  return index_[slot] - 1;
}

void Graph::grow_index() {
  index_.assign(std::max<std::size_t>(64, 4 * index_.size()), 0);
  const std::size_t mask = index_.size() - 1;
  for (NodeId id = 0; id < nodes_.size(); ++id) {
    std::size_t slot = hashes_[id] & mask;
    while (index_[slot] != 0) slot = (slot + 1) & mask;
    index_[slot] = id + 1;
  }
}

bool Graph::is_number(NodeId id, long value) const {
  return nodes_[id].op == Op::number &&
         (value == 1 ? nodes_[id].value.is_one() : nodes_[id].value == value);
}

NodeId Graph::number(const Rational& value) { return intern({.value = value}); }

NodeId Graph::apply(Op op, std::vector<NodeId> operands, int parameter) {
  return intern({.op = op, .parameter = parameter, .operands = std::move(operands)});
}

NodeId Graph::product(const Monomial& factors) {
  if (factors.empty()) return number(1);
  if (factors.size() == 1 && factors[0].exponent == 1) return factors[0].atom;
  Node node{.op = Op::product};
  node.operands.reserve(factors.size());
  node.exponents.reserve(factors.size());
  for (const Factor& factor : factors) {
    node.operands.push_back(factor.atom);
    node.exponents.push_back(factor.exponent);
  }
  return intern(std::move(node));
}

NodeId Graph::sum(std::vector<NodeId> weights_and_values) {
  if (weights_and_values.empty()) return number(0);
  if (weights_and_values.size() == 2) {
    if (is_number(weights_and_values[0], 1)) return weights_and_values[1];
    if (is_number(weights_and_values[1], 1)) return weights_and_values[0];
  }
  return apply(Op::sum, std::move(weights_and_values));
}

NodeId Graph::polynomial(const Polynomial& terms) {
  std::vector<NodeId> operands;
  operands.reserve(2 * terms.size());
  for (const Term& term : terms.terms()) {
    operands.push_back(number(term.coefficient));
    operands.push_back(product(term.monomial));
  }
  return sum(std::move(operands));
}

NodeId Graph::spline(std::shared_ptr<const Spline> table, int channel, std::vector<NodeId> operands,
                     std::vector<int> derivatives) {
  const auto index = std::find(splines_.begin(), splines_.end(), table) - splines_.begin();
  if (index == std::ssize(splines_)) splines_.push_back(std::move(table));
  derivatives.resize(operands.size());
  return intern({.op = Op::spline,
                 .parameter = static_cast<int>(index) * most_spline_channels + channel,
                 .operands = std::move(operands),
                 .exponents = std::move(derivatives)});
}

Monomial Graph::as_monomial(NodeId id) const {
  const Node& node = nodes_[id];
  if (node.op != Op::product) return is_number(id, 1) ? Monomial{} : Monomial{{id, 1}};
  Monomial factors;
  factors.reserve(node.operands.size());
  for (std::size_t i = 0; i < node.operands.size(); ++i) {
    multiply(factors, node.operands[i], node.exponents[i]);
  }
  return factors;
}

Polynomial Graph::as_polynomial(NodeId id) const {
  const Node& node = nodes_[id];
  if (node.op == Op::number) return node.value;
  if (node.op != Op::sum) return Polynomial(Term{as_monomial(id), 1});
  std::vector<Term> terms;
  terms.reserve(node.operands.size() / 2);
  for (std::size_t i = 0; i < node.operands.size(); i += 2) {
    Term term{as_monomial(node.operands[i + 1]), 1};
    const Node& weight = nodes_[node.operands[i]];
    if (weight.op == Op::number) {
      term.coefficient = weight.value;
    } else {
      multiply(term.monomial, node.operands[i], 1);
    }
    terms.push_back(std::move(term));
  }
  return Polynomial(std::move(terms));
}

std::vector<NodeId> Graph::reachable(const std::vector<NodeId>& roots) const {
  std::vector<char> needed(nodes_.size());
  for (const NodeId root : roots) needed[root] = 1;
  std::vector<NodeId> order;
  for (auto id = static_cast<NodeId>(nodes_.size()); id-- > 0;) {
    if (needed[id] == 0) continue;
    order.push_back(id);
    for (const NodeId operand : nodes_[id].operands) needed[operand] = 1;
  }
  std::reverse(order.begin(), order.end());
  return order;
}

}  // namespace kerrflux::ir
