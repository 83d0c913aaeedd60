// Expands each output into one sum of monomials with rational weights. In a series the spin u then
// has no power above 1: u^2 is 1 - root^2. What is singular at root = 0 cancels here, exactly.

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "kerrflux/ir/passes/guard.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"
#include "kerrflux/ir/passes/spin_root.h"

namespace kerrflux::ir {
namespace {

/// Multiplying two sums that are longer than this only undoes the sharing that the graph had.
constexpr std::size_t longest_short_sum = 4;
/// Nor are sums multiplied out past this many terms.
constexpr double largest_expansion = 20000;
/// A longer sum stays whole if it has several users, or each level of sharing would copy it.
constexpr std::size_t longest_copied_sum = 8;

/// Replaces arithmetic on lanes with that on scalars. A batch has its points in the lanes, so only
/// `pack` may fill them, and only for the single call.
void unpack(Program& program) {
  Graph& graph = program.graph;
  for (Output& output : program.outputs) output.single = output.value;
  // Each packed operand has already become a `lanes` of scalars.
  const auto in_lane = [&](NodeId id, int lane) {
    return graph[id].is_packed ? graph[id].operands[lane] : id;
  };
  rewrite(program, [&](NodeId id) {
    if (graph[id].op == Op::lane) return in_lane(graph[id].operands[0], graph[id].parameter);
    if (!graph[id].is_packed || graph[id].op == Op::lanes) return id;
    std::vector<NodeId> lanes;
    for (int lane = 0; lane < lane_count; ++lane) {
      Node scalar = graph[id];
      for (NodeId& operand : scalar.operands) operand = in_lane(operand, lane);
      lanes.push_back(graph.intern(std::move(scalar)));
    }
    return graph.apply(Op::lanes, std::move(lanes));
  });
}

class Normaliser {
 public:
  explicit Normaliser(Program& program)
      : program_(program), graph_(program.graph), spin_(spin_root(program)) {}

  void run(bool is_compact) {
    const std::vector<NodeId> order = graph_.reachable(program_.roots(&Output::value));
    values_.resize(graph_.size());
    std::vector<int> users(graph_.size());
    std::vector<NodeId> last_user(graph_.size());
    for (const NodeId id : order) {
      for (const NodeId operand : graph_[id].operands) last_user[operand] = id;
      if (is_held(graph_[id].op)) continue;
      for (const NodeId operand : graph_[id].operands) ++users[operand];
    }
    for (const Output& output : program_.outputs) last_user[output.value] = 0;
    const std::vector<bool> is_weight = is_compact ? compact_weights(order) : std::vector<bool>();
    for (const NodeId id : order) {
      if (graph_[id].op == Op::number) continue;
      values_[id] = expand(id);
      // One that did not grow is no larger than its text, and may have terms that cancel others.
      const bool is_shared =
          users[id] > 1 &&
          values_[id].size() > std::max(longest_copied_sum, graph_[id].operands.size());
      const bool is_long_weight = is_compact && is_weight[id] && values_[id].size() > 1;
      if (is_long_weight && spin_)
        values_[id] = eliminate_square(std::move(values_[id]), spin_->base, spin_->root);
      if (is_shared || is_long_weight)
        values_[id] = Polynomial::atom(graph_.carry_name(id, build(std::move(values_[id]))));
      carry_name_to_atom(id);
      for (const NodeId operand : graph_[id].operands) {
        if (last_user[operand] == id) values_[operand] = Polynomial();
      }
    }
    for (Output& output : program_.outputs) output.single = output.value = whole(output.value);
  }

 private:
  /// Marks the sums that are weights in sums of the point, if one of those is too long to be flat.
  std::vector<bool> compact_weights(const std::vector<NodeId>& order) const {
    std::vector<bool> is_weight(graph_.size());
    std::size_t longest = 0;
    for (const NodeId id : order) {
      const Node& node = graph_[id];
      if (node.op != Op::sum || node.stage != Stage::point) continue;
      std::size_t terms = 0;
      for (std::size_t i = 0; i < node.operands.size(); i += 2) {
        const Node& weight = graph_[node.operands[i]];
        const bool is_sum = weight.op == Op::sum && weight.stage != Stage::point;
        terms += is_sum ? weight.operands.size() / 2 : 1;
        if (is_sum) is_weight[node.operands[i]] = true;
      }
      longest = std::max(longest, terms);
    }
    return longest > longest_flat_sum ? is_weight : std::vector<bool>(graph_.size());
  }

  const Polynomial& value(NodeId id) {
    if (graph_[id].op == Op::number && values_[id].is_zero()) values_[id] = graph_[id].value;
    return values_[id];
  }

  Polynomial expand(NodeId id) {
    const Node& node = graph_[id];
    const auto& operands = node.operands;
    if (is_guard(graph_, node)) return function_of_wholes(node);
    PolynomialSum sum;
    switch (node.op) {
      case Op::sum:
      case Op::table:
        for (std::size_t i = 0; i < operands.size(); i += 2) {
          if (graph_[operands[i]].op == Op::number) {
            sum.add(value(operands[i + 1]), Term{{}, graph_[operands[i]].value});
          } else {
            sum.add(product({operands[i], operands[i + 1]}, {1, 1}));
          }
        }
        return std::move(sum).total();
      case Op::product: return product(operands, node.exponents);
      case Op::add: return value(operands[0]) + value(operands[1]);
      case Op::mul: return product(operands, {1, 1});
      case Op::shift: return product(operands, {node.parameter, 1});
      case Op::div: return product(operands, {1, -1});
      case Op::fma: return product({operands[0], operands[1]}, {1, 1}) + value(operands[2]);
      case Op::sqrt:
        if (spin_ && value(operands[0]) == 1 - Polynomial::atom(spin_->base, 2))
          return Polynomial::atom(spin_->root);
        [[fallthrough]];
      default: return function_of_wholes(node);
    }
  }

  Polynomial function_of_wholes(Node function) {
    for (NodeId& operand : function.operands) operand = whole(operand);
    return Polynomial::atom(graph_.intern(std::move(function)));
  }

  Polynomial product(const std::vector<NodeId>& operands, const std::vector<int>& exponents) {
    long sums_count = 0;
    long long_sums = 0;
    double size = 1;
    for (std::size_t i = 0; i < operands.size(); ++i) {
      const std::size_t terms = value(operands[i]).size();
      if (exponents[i] < 0 || terms == 1) continue;
      sums_count += exponents[i];
      if (terms > longest_short_sum) long_sums += exponents[i];
      size *= std::pow(terms, exponents[i]);
    }
    const bool expands = sums_count <= 1 || (long_sums <= 1 && size <= largest_expansion);

    Term simple{{}, 1};
    simple.monomial.reserve(operands.size());
    std::optional<Polynomial> sums;
    for (std::size_t i = 0; i < operands.size(); ++i) {
      const Polynomial& base = value(operands[i]);
      const int exponent = exponents[i];
      if (base.size() == 1) {
        const Term& term = base.terms()[0];
        if (!term.coefficient.is_one()) simple.coefficient *= term.coefficient.pow(exponent);
        for (const Factor& factor : term.monomial)
          multiply(simple.monomial, factor.atom, factor.exponent * exponent);
      } else if (exponent > 0 && expands) {
        sums = sums ? *sums * base.pow(exponent) : base.pow(exponent);
      } else {
        multiply(simple.monomial, whole(operands[i]), exponent);
      }
    }
    return sums ? *sums * Polynomial(std::move(simple)) : Polynomial(std::move(simple));
  }

  void carry_name_to_atom(NodeId id) {
    if (graph_.label(id) == nullptr || values_[id].size() != 1) return;
    const auto& [monomial, weight] = values_[id].terms()[0];
    if (weight.is_one() && monomial.size() == 1 && monomial[0].exponent == 1)
      graph_.carry_name(id, monomial[0].atom);
  }

  /// One node for the value of an old one.
  NodeId whole(NodeId id) { return graph_.carry_name(id, build(value(id))); }

  NodeId build(Polynomial expanded) {
    if (spin_) expanded = reduce_spin(graph_, std::move(expanded), *spin_);
    std::vector<Term> terms = std::move(expanded).take_terms();
    for (Term& term : terms) {
      for (Factor& factor : term.monomial) {
        if (factor.exponent != 1 && graph_[factor.atom].op == Op::orientation) factor.exponent &= 1;
      }
      std::erase_if(term.monomial, [](Factor factor) { return factor.exponent == 0; });
    }
    return graph_.polynomial(Polynomial(std::move(terms)));
  }

  Program& program_;
  Graph& graph_;
  std::optional<SpinRoot> spin_;
  std::vector<Polynomial> values_;
};

}  // namespace

void normalise(Program& program) {
  unpack(program);
  Normaliser(program).run(false);
}

void normalise_compactly(Program& program) {
  unpack(program);
  Normaliser(program).run(true);
}

}  // namespace kerrflux::ir
