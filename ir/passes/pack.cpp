// A call on one point has no other points to fill a vector with. This cuts the outputs into parts
// of like shape, and evaluates four parts at once, one in each lane.

#include <algorithm>
#include <set>

#include "kerrflux/ir/passes/definedness.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"

namespace kerrflux::ir {
namespace {

/// Taking a part out of its lane and adding it to its output costs about this many terms.
constexpr std::size_t part_cost = 3;

/// `prefix` times `terms` is part of a polynomial; `terms` maps a monomial of the point to its
/// weight.
struct Part {
  NodeId whole;
  Monomial prefix;
  std::map<Monomial, Polynomial> terms;
  /// What may keep its terms from being finite.
  std::set<Factor> risks = {};
};

using Group = std::vector<Part>;

std::size_t union_size(const Group& group, const Part* extra = nullptr) {
  std::set<Monomial> all;
  for (const Part& part : group) {
    for (const auto& term : part.terms) all.insert(term.first);
  }
  if (extra != nullptr) {
    for (const auto& term : extra->terms) all.insert(term.first);
  }
  return all.size();
}

using Wholes = std::map<NodeId, Polynomial>;

/// How to cut the long polynomials: by the parities of their outermost and innermost atoms, and by
/// the powers of an atom that they have only squared, as they have e.
struct Cuts {
  bool by_outer, by_inner, by_square;
};

std::vector<Part> cut(const Graph& graph, const Definedness& definedness, const Wholes& wholes,
                      Cuts cuts) {
  const auto is_point = [&](NodeId atom) { return graph[atom].stage == Stage::point; };
  std::size_t longest = 0;
  for (const auto& entry : wholes) longest = std::max(longest, entry.second.size());
  std::vector<Part> parts;
  for (const auto& [id, whole] : wholes) {
    const std::vector<NodeId> order = nesting_order(graph, whole);
    const bool is_long = 3 * whole.size() > longest && !order.empty();
    const auto squared = std::ranges::find_if(order, [&terms = whole.terms()](NodeId atom) {
      return std::ranges::all_of(
          terms, [&](const Term& term) { return exponent_of(term.monomial, atom) % 2 == 0; });
    });
    const bool by_square = is_long && cuts.by_square && squared != order.end();
    std::map<std::tuple<bool, bool, int>, std::vector<Term>> classes;
    for (const Term& term : whole.terms()) {
      const auto is_odd = [&](NodeId atom) { return exponent_of(term.monomial, atom) % 2 != 0; };
      classes[{is_long && cuts.by_outer && is_odd(order.front()),
               is_long && cuts.by_inner && is_odd(order.back()),
               by_square ? exponent_of(term.monomial, *squared) : 0}]
          .push_back(term);
    }
    for (auto& entry : classes) {
      const Polynomial piece(std::move(entry.second));
      // The parts of one whole stay alike if each loses the same factor, but for that atom.
      Monomial prefix = common_factor(by_square ? whole : piece);
      if (by_square)
        multiply(prefix, *squared, std::get<2>(entry.first) - exponent_of(prefix, *squared));
      std::erase_if(prefix, [&](Factor factor) { return !is_point(factor.atom); });
      parts.push_back(
          {id, prefix, (piece * Polynomial(Term{power(prefix, -1), 1})).collect(is_point)});
      for (const auto& term : parts.back().terms) {
        for (const Factor factor : term.first) {
          const std::set<Factor>& risks = definedness.risks_of(factor);
          parts.back().risks.insert(risks.begin(), risks.end());
        }
      }
    }
  }
  return parts;
}

/// Starts each group with the largest part left, and adds those that widen it least. A part joins
/// only those with the same risks, or their NaN would become its own.
std::vector<Group> gather(std::vector<Part> parts) {
  std::stable_sort(parts.begin(), parts.end(), [](const Part& left, const Part& right) {
    return left.terms.size() > right.terms.size();
  });
  std::vector<Group> groups;
  while (!parts.empty()) {
    std::optional<std::size_t> best;
    long best_gain = 0;
    const bool has_room = !groups.empty() && groups.back().size() < lane_count;
    for (std::size_t i = 0; has_room && i < std::min<std::size_t>(parts.size(), 16); ++i) {
      if (parts[i].risks != groups.back()[0].risks) continue;
      // A part saves its own terms, and every lane pays for what it adds.
      const auto gain =
          static_cast<long>(parts[i].terms.size() - union_size(groups.back(), &parts[i]));
      if (!best || gain > best_gain) std::tie(best, best_gain) = std::pair(i, gain);
    }
    if (!best) groups.emplace_back();
    groups.back().push_back(std::move(parts[best.value_or(0)]));
    parts.erase(parts.begin() + static_cast<long>(best.value_or(0)));
  }
  return groups;
}

NodeId packed_sum(Graph& graph, const Group& group) {
  std::map<Monomial, std::vector<NodeId>> weights;
  for (std::size_t lane = 0; lane < group.size(); ++lane) {
    for (const auto& [monomial, weight] : group[lane].terms) {
      weights.try_emplace(monomial, lane_count, graph.number(0)).first->second[lane] =
          graph.polynomial(weight);
    }
  }
  std::vector<NodeId> operands;
  for (const auto& [monomial, lanes] : weights) {
    operands.push_back(graph.apply(Op::lanes, lanes));
    operands.push_back(graph.product(monomial));
  }
  return graph.sum(std::move(operands));
}

/// The longest polynomials, cut and gathered in the way that costs least.
std::vector<Group> longest_groups(const Program& program) {
  std::vector<Group> best;
  std::size_t best_cost = 0;
  const Wholes wholes = longest_polynomials(program, part_cost + 1);
  for (const auto& entry : wholes) best_cost += entry.second.size();
  const Definedness definedness(program, Stage::point);
  for (const int choice : {0, 1, 2, 3, 4}) {
    std::vector<Group> groups = gather(cut(program.graph, definedness, wholes,
                                           {(choice & 2) != 0, (choice & 1) != 0, choice == 4}));
    std::size_t cost = 0;
    for (const Group& group : groups) cost += union_size(group) + part_cost * group.size();
    if (cost < best_cost) std::tie(best, best_cost) = std::pair(std::move(groups), cost);
  }
  return best;
}

/// The rows of a matrix that multiplies values of the point, if one is left. They have the same
/// monomials, so none waits for another, and all have the same risks.
std::vector<Group> rows_of_a_matrix(const Program& program) {
  const Graph& graph = program.graph;
  std::map<std::set<NodeId>, std::vector<NodeId>> matrices;
  const std::vector<NodeId>* rows = nullptr;
  for (const NodeId id : nodes_from(program, Stage::point)) {
    const Node& node = graph[id];
    if (node.op != Op::sum || node.is_packed || node.operands.size() / 2 <= 2 * part_cost) continue;
    std::set<NodeId> monomials;
    for (std::size_t i = 1; i < node.operands.size(); i += 2) monomials.insert(node.operands[i]);
    std::vector<NodeId>& alike = matrices[monomials];
    alike.push_back(id);
    if (rows == nullptr && alike.size() > lane_count) rows = &alike;
  }
  const auto is_point = [&](NodeId atom) { return graph[atom].stage == Stage::point; };
  std::vector<Group> groups;
  for (std::size_t i = 0; rows != nullptr && i < rows->size(); ++i) {
    if (i % lane_count == 0) groups.emplace_back();
    groups.back().push_back({(*rows)[i], {}, graph.as_polynomial((*rows)[i]).collect(is_point)});
  }
  return groups;
}

void put_in_lanes(Program& program, const std::vector<Group>& groups) {
  Graph& graph = program.graph;
  std::map<NodeId, Polynomial> singles;
  for (const Group& group : groups) {
    const NodeId packed = packed_sum(graph, group);
    for (std::size_t lane = 0; lane < group.size(); ++lane) {
      // Parts of one term each are just their weights, and leave a vector nothing to do.
      const NodeId value = graph[packed].op == Op::lanes
                               ? graph[packed].operands[lane]
                               : graph.apply(Op::lane, {packed}, static_cast<int>(lane));
      Polynomial& single = singles[group[lane].whole];
      single = single + Polynomial(Term{group[lane].prefix * Monomial{{value, 1}}, 1});
    }
  }
  rewrite(program, [&](NodeId id) {
    const auto found = singles.find(id);
    return found == singles.end() ? id : graph.polynomial(found->second);
  });
}

}  // namespace

void pack(Program& program) {
  const std::vector<NodeId> values = program.roots(&Output::value);
  for (Output& output : program.outputs) output.single = output.value;
  put_in_lanes(program, longest_groups(program));
  for (std::vector<Group> rows; !(rows = rows_of_a_matrix(program)).empty();)
    put_in_lanes(program, rows);
  for (std::size_t i = 0; i < values.size(); ++i) program.outputs[i].value = values[i];
}

}  // namespace kerrflux::ir
