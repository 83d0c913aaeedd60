#include "kerrflux/ir/graph.h"

#include <algorithm>
#include <cctype>
#include <span>

#include "kerrflux/ir/flint.h"

namespace kerrflux::ir {
namespace {

std::size_t hash_of(Op op, int parameter) {
  return hash_combine(static_cast<std::size_t>(op) << 32U, parameter);
}

std::uint32_t hash_of(const Node& node) {
  std::size_t hash = hash_of(node.op, node.parameter);
  for (const NodeId operand : node.operands) hash = hash_combine(hash, operand);
  for (const int exponent : node.exponents) hash = hash_combine(hash, exponent);
  return node.op == Op::number ? hash_combine(hash, node.value.hash()) : hash;
}

/// These two agree with the one above, so that a node can be found before it is built.
std::uint32_t hash_of(const Rational& value) {
  return hash_combine(hash_of(Op::number, 0), value.hash());
}

std::uint32_t hash_of(const Monomial& factors) {
  std::size_t hash = hash_of(Op::product, 0);
  for (const Factor& factor : factors) hash = hash_combine(hash, factor.atom);
  for (const Factor& factor : factors) hash = hash_combine(hash, factor.exponent);
  return hash;
}

bool is_product_of(const Node& node, const Monomial& factors) {
  if (node.op != Op::product || node.operands.size() != factors.size() ||
      node.exponents.size() != factors.size()) {
    return false;
  }
  for (std::size_t i = 0; i < factors.size(); ++i) {
    if (factors[i] != Factor{node.operands[i], node.exponents[i]}) return false;
  }
  return true;
}

bool same(const Node& left, const Node& right) {
  return left.op == right.op && left.parameter == right.parameter &&
         left.operands == right.operands && left.exponents == right.exponents &&
         left.value == right.value;
}

/// A large graph misses the cache at each step from a slot to a node to its parts. Taking each step
/// for a block of terms at once lets those misses overlap.
constexpr std::size_t nodes_in_cache = 20000;
constexpr std::size_t fetched_together = 16;

void prefetch(const std::deque<Node>& nodes, std::span<const NodeId> ids) {
  std::array<const Node*, 2 * fetched_together> found = {};
  for (std::size_t i = 0; i < ids.size(); ++i) {
    found[i] = &nodes[ids[i]];
    __builtin_prefetch(found[i]);
    __builtin_prefetch(&found[i]->value);
  }
  const auto large_parts = [&](const auto& visit) {
    for (std::size_t i = 0; i < ids.size(); ++i) {
      const fmpq* value = raw(found[i]->value);
      for (const fmpz part : {*fmpq_numref(value), *fmpq_denref(value)}) {
        if (COEFF_IS_MPZ(part)) visit(COEFF_TO_PTR(part));
      }
    }
  };
  large_parts([](mpz_srcptr part) { __builtin_prefetch(part); });
  for (std::size_t i = 0; i < ids.size(); ++i) {
    __builtin_prefetch(found[i]->operands.data());
    __builtin_prefetch(found[i]->exponents.data());
  }
  large_parts([](mpz_srcptr part) { __builtin_prefetch(part->_mp_d); });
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
      {"sin", 1, false},
      {"cos", 1, false},
      {"tan", 1, false},
      {"asin", 1, false},
      {"acos", 1, false},
      {"atan", 1, false},
      {"sinh", 1, false},
      {"cosh", 1, false},
      {"tanh", 1, false},
      {"asinh", 1, false},
      {"acosh", 1, false},
      {"atanh", 1, false},
      {"atan2", 2, false},
      {"pow", 2, false},
      {"freeze", 2, false},
  }};
  return table[static_cast<std::size_t>(op)];
}

std::string_view stage_name(Stage stage) {
  static constexpr std::array<std::string_view, 3> names = {"constant", "spin", "point"};
  return names[static_cast<std::size_t>(stage)];
}

template <class IsEqual>
Graph::Slot& Graph::find(std::uint32_t hash, const IsEqual& is_equal) {
  if (2 * nodes_.size() >= index_.size()) grow_index();
  const std::size_t mask = index_.size() - 1;
  for (std::size_t i = hash & mask;; i = (i + 1) & mask) {
    Slot& slot = index_[i];
    if (slot.entry == 0 || (slot.hash == hash && is_equal(nodes_[slot.entry - 1]))) return slot;
  }
}

NodeId Graph::intern(Node node) {
  const std::uint32_t hash = hash_of(node);
  Slot& slot = find(hash, [&](const Node& other) { return same(other, node); });
  return slot.entry != 0 ? slot.entry - 1 : add(std::move(node), hash, slot);
}

NodeId Graph::add(Node node, std::uint32_t hash, Slot& slot) {
  if (node.op != Op::input) node.stage = Stage::constant;
  node.is_packed = node.op == Op::lanes;
  for (const NodeId operand : node.operands) {
    node.stage = std::max(node.stage, nodes_[operand].stage);
    node.is_packed = node.is_packed || (nodes_[operand].is_packed && node.op != Op::lane);
  }
  nodes_.push_back(std::move(node));
  slot = {hash, static_cast<NodeId>(nodes_.size())};
  return slot.entry - 1;
}

void Graph::grow_index() {
  std::vector<Slot> grown(std::max<std::size_t>(64, 2 * index_.size()));
  const std::size_t mask = grown.size() - 1;
  for (const Slot& slot : index_) {
    if (slot.entry == 0) continue;
    std::size_t i = slot.hash & mask;
    while (grown[i].entry != 0) i = (i + 1) & mask;
    grown[i] = slot;
  }
  index_ = std::move(grown);
}

bool Graph::is_number(NodeId id, long value) const {
  return nodes_[id].op == Op::number &&
         (value == 1 ? nodes_[id].value.is_one() : nodes_[id].value == value);
}

NodeId Graph::number(const Rational& value) {
  const std::uint32_t hash = hash_of(value);
  Slot& slot =
      find(hash, [&](const Node& node) { return node.op == Op::number && node.value == value; });
  return slot.entry != 0 ? slot.entry - 1 : add({.value = value}, hash, slot);
}

NodeId Graph::apply(Op op, std::vector<NodeId> operands, int parameter) {
  return intern({.op = op, .parameter = parameter, .operands = std::move(operands)});
}

NodeId Graph::product(const Monomial& factors) {
  if (factors.empty()) return number(1);
  if (factors.size() == 1 && factors[0].exponent == 1) return factors[0].atom;
  const std::uint32_t hash = hash_of(factors);
  Slot& slot = find(hash, [&](const Node& node) { return is_product_of(node, factors); });
  if (slot.entry != 0) return slot.entry - 1;
  Node node{.op = Op::product};
  node.operands.reserve(factors.size());
  node.exponents.reserve(factors.size());
  for (const Factor& factor : factors) {
    node.operands.push_back(factor.atom);
    node.exponents.push_back(factor.exponent);
  }
  return add(std::move(node), hash, slot);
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
  for (std::span<const Term> rest = terms.terms(); !rest.empty();) {
    const auto block = rest.first(std::min(rest.size(), fetched_together));
    rest = rest.subspan(block.size());
    if (nodes_.size() > nodes_in_cache) {
      std::array<const Slot*, 2 * fetched_together> slots = {};
      std::size_t count = 0;
      for (const Term& term : block) {
        for (const std::uint32_t hash : {hash_of(term.coefficient), hash_of(term.monomial)})
          __builtin_prefetch(slots[count++] = &index_[hash & (index_.size() - 1)]);
      }
      std::array<NodeId, 2 * fetched_together> likely = {};
      for (std::size_t i = 0; i < count; ++i) likely[i] = std::max(slots[i]->entry, 1U) - 1;
      prefetch(nodes_, std::span(likely).first(count));
    }
    for (const Term& term : block) {
      operands.push_back(number(term.coefficient));
      operands.push_back(product(term.monomial));
    }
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
    if (node.exponents[i] != 0 && (factors.empty() || factors.back().atom < node.operands[i])) {
      factors.push_back({node.operands[i], node.exponents[i]});
    } else {
      multiply(factors, node.operands[i], node.exponents[i]);
    }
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
    if (i % (2 * fetched_together) == 0 && nodes_.size() > nodes_in_cache) {
      const auto rest = std::span(node.operands).subspan(i);
      prefetch(nodes_, rest.first(std::min(rest.size(), 2 * fetched_together)));
    }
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
    if (id >= 2 * fetched_together) {
      __builtin_prefetch(&nodes_[id - 2 * fetched_together]);
      __builtin_prefetch(nodes_[id - fetched_together].operands.data());
    }
    for (const NodeId operand : nodes_[id].operands) needed[operand] = 1;
  }
  std::reverse(order.begin(), order.end());
  return order;
}

bool Graph::takes_name(NodeId id) const {
  return label(id) == nullptr && nodes_[id].op != Op::number && nodes_[id].op != Op::input;
}

void Graph::set_label(NodeId id, std::size_t entry) {
  if (id >= label_of_.size()) label_of_.resize(id + 1);
  label_of_[id] = static_cast<std::uint32_t>(entry);
}

void Graph::name(NodeId id, std::string name, std::string meaning) {
  if (name.empty() || !takes_name(id)) return;
  for (char& c : name) {
    if (static_cast<unsigned char>(c) > '~' || std::isalnum(c) == 0) c = '_';
  }
  if (std::isdigit(name[0]) != 0) name.insert(0, 1, '_');
  for (char& c : meaning) {
    if (c == '"') c = '\'';
    if (c < ' ' || c > '~') c = ' ';
  }
  labels_.push_back({std::move(name), std::move(meaning)});
  set_label(id, labels_.size());
}

NodeId Graph::carry_name(NodeId from, NodeId to) {
  if (label(from) != nullptr && takes_name(to)) set_label(to, label_of_[from]);
  return to;
}

NodeId Graph::copy(const Graph& other, NodeId id, const std::vector<NodeId>& copies) {
  Node node = other[id];
  for (NodeId& operand : node.operands) operand = copies[operand];
  const NodeId own = node.op == Op::spline ? spline(other.spline_of(node), channel_of(node),
                                                    node.operands, node.exponents)
                                           : intern(std::move(node));
  if (const Label* label = other.label(id)) name(own, label->name, label->meaning);
  return own;
}

}  // namespace kerrflux::ir
