#include "kerrflux/ir/glossary.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <unordered_map>
#include <unordered_set>

#include "kerrflux/support/limits.h"

#include "kerrflux/ir/passes/point_inputs.h"

namespace kerrflux::ir {
namespace {

/// A longer name that we made up would hide more than it tells.
constexpr std::size_t longest_derived_name = 40;
constexpr std::size_t most_factors = 16;

/// log_p for log p; empty unless the node is a function of one argument, which has that name.
std::string function_name(const Node& node, const std::string& argument) {
  const bool is_function = is_in_libm(node.op) || node.op == Op::log_or_zero ||
                           node.op == Op::sign || node.op == Op::exponent ||
                           node.op == Op::mantissa;
  if (!is_function || node.operands.size() != 1 || argument.empty()) return "";
  return std::string(info(node.op == Op::log_or_zero ? Op::log : node.op).name) + "_" + argument;
}

bool is_arithmetic(Op op) {
  constexpr std::array ops = {Op::sum, Op::product, Op::table, Op::shift,
                              Op::add, Op::mul,     Op::fma,   Op::hold};
  return std::ranges::count(ops, op) != 0;
}

}  // namespace

std::string plain_name(const Program& program, NodeId id) {
  const auto given = [&](NodeId one) {
    const Node& node = program.graph[one];
    const Label* label = program.graph.label(one);
    return node.op == Op::input ? program.inputs[node.parameter].name
           : label != nullptr   ? label->name
                                : "";
  };
  const Node& node = program.graph[id];
  const std::string own = given(id);
  return !own.empty() || node.operands.empty() ? own : function_name(node, given(node.operands[0]));
}

std::string power_name(const std::string& base, int exponent) {
  if (exponent < 0) return "over_" + power_name(base, -exponent);
  const bool is_word =
      std::all_of(base.begin(), base.end(), [](char c) { return std::isalpha(c) != 0; });
  return exponent == 1 ? base : base + (is_word ? "" : "_pow") + std::to_string(exponent);
}

Glossary::Glossary(const Program& program)
    : program_(program), graph_(program.graph), entries_(graph_.size()) {
  const std::vector<NodeId> live = program.live_nodes();
  count_uses(live);
  std::unordered_set<std::string> taken;
  for (const Input& input : program.inputs) taken.insert(input.name);
  std::unordered_map<std::string, int> copies;
  // Where several have one label, it goes to an output's root, or else to the first of the batch.
  for (const std::vector<NodeId>& nodes : {program.roots(&Output::value), live}) {
    for (const NodeId id : nodes) {
      const Label* label = graph_.label(id);
      if (label != nullptr && is_in_batch(id) && !is_alias(id) && taken.insert(label->name).second)
        entries_[id].name = label->name;
    }
  }
  for (const NodeId id : live) {
    const Node& node = graph_[id];
    Entry& entry = entries_[id];
    entry.kind = kind_of(id);
    entry.variable = variable_of(id);
    if (node.op == Op::number) continue;
    if (node.op == Op::input) {
      entry.name = program.inputs[node.parameter].name;
      entry.rank = (node.stage == Stage::spin ? 1 : 3) * graph_.size() + node.parameter;
      continue;
    }
    entry.line = lines_.size();
    entry.rank = (node.stage == Stage::constant ? 0 : 2) * graph_.size() + entry.line + 1;
    lines_.push_back(id);
    entry.is_alias = is_alias(id);
    entry.factors = factors_of(id);
    for (const Factor factor : entry.factors)
      entries_[factor.atom].is_in_shared_monomial |= entry.uses > 1;
    if (!entry.name.empty() || is_alias(id)) continue;

    std::string stem = graph_.label(id) != nullptr ? graph_.label(id)->name : derived_name(id);
    if (stem.empty()) continue;
    if (!entry.is_in_batch && taken.contains(stem)) stem += "_single";
    // A stem that ends in _ is that of a family, whose members are all numbered.
    const bool is_family = graph_.label(id) == nullptr && stem.ends_with('_');
    do {
      const int copy = ++copies[stem];
      entry.name = is_family   ? stem + std::to_string(copy)
                   : copy == 1 ? stem
                               : stem + "_" + std::to_string(copy);
    } while (!taken.insert(entry.name).second);
  }
}

std::string Glossary::reference(NodeId id) const {
  if (graph_[id].op == Op::input) return name(id);
  return "%" + (name(id).empty() ? std::to_string(entries_[id].line) : name(id));
}

std::string Glossary::meaning(NodeId id) const {
  return graph_.label(id) != nullptr && !is_alias(id) ? graph_.label(id)->meaning : "";
}

bool Glossary::is_alias(NodeId id) const {
  if (graph_[id].op != Op::hold) return false;
  const NodeId held = graph_[id].operands[0];
  const Label* label = graph_.label(id);
  if (label == nullptr) return !name(held).empty() || entries_[held].is_alias;
  return graph_.label(held) != nullptr && graph_.label(held)->name == label->name;
}

bool Glossary::stands_alone(NodeId id) const {
  const Node& node = graph_[id];
  if (node.op == Op::number || is_monomial(id) || is_alias(id)) return false;
  const bool is_multiple = node.op == Op::sum && node.operands.size() == 2;
  const bool is_shared = uses(id) > 1 || entries_[id].is_in_shared_monomial;
  return !name(id).empty() || (is_shared && !is_multiple);
}

void Glossary::count_uses(const std::vector<NodeId>& live) {
  for (const NodeId id : graph_.reachable(program_.roots(&Output::value)))
    entries_[id].is_in_batch = true;
  for (const NodeId id : live) {
    const Node& node = graph_[id];
    for (const NodeId operand : node.operands) {
      if (is_in_batch(id) || !is_in_batch(operand) ||
          (node.stage == Stage::spin && !node.is_packed))
        ++entries_[operand].uses;
    }
  }
  for (const Output& output : program_.outputs) {
    ++entries_[output.value].uses;
    if (!is_in_batch(output.single)) ++entries_[output.single].uses;
  }
  for (const NodeId id : live) {
    if (graph_[id].op != Op::product || uses(id) < 2) continue;
    for (const NodeId factor : graph_[id].operands) {
      if (graph_[factor].op == Op::sum) entries_[factor].further_terms += uses(id) - 1;
    }
  }
}

Glossary::Kind Glossary::kind_of(NodeId id) const {
  const Node& node = graph_[id];
  if (node.stage == Stage::constant) return Kind::constant;
  const auto has = [&](Kind wanted, Stage stage) {
    return std::any_of(node.operands.begin(), node.operands.end(), [&](NodeId operand) {
      return kind(operand) == wanted && graph_[operand].stage == stage;
    });
  };
  const bool is_early = node.stage == Stage::spin;
  switch (node.op) {
    case Op::input:
      if (is_early) return Kind::in_spin;
      return static_cast<std::size_t>(node.parameter) == program_.innermost_input()
                 ? Kind::in_innermost
                 : Kind::other;
    case Op::psi_re:
    case Op::psi_im: return Kind::polygamma;
    default: break;
  }
  const bool is_root = is_early && (node.op == Op::sqrt || node.op == Op::orientation);
  if (!is_root && !is_arithmetic(node.op)) return Kind::other;
  if (has(Kind::polygamma, node.stage)) return Kind::polygamma;
  if (has(Kind::other, node.stage)) return Kind::other;
  return is_early ? Kind::in_spin : Kind::in_innermost;
}

const Input* Glossary::variable_of(NodeId id) const {
  const Node& node = graph_[id];
  if (node.stage != Stage::point) return nullptr;
  if (node.op == Op::input) {
    const bool is_shared = std::ranges::count(polynomial_inputs(program_), node.parameter) != 0;
    return is_shared ? &program_.inputs[node.parameter] : nullptr;
  }
  if (!is_arithmetic(node.op)) return nullptr;
  const Input* found = nullptr;
  for (const NodeId operand : node.operands) {
    if (graph_[operand].stage != Stage::point) continue;
    if (variable(operand) == nullptr || (found != nullptr && found != variable(operand)))
      return nullptr;
    found = variable(operand);
  }
  return found;
}

Monomial Glossary::factors_of(NodeId id) const {
  const Node& node = graph_[id];
  if (!meaning(id).empty() || node.is_packed) return {};
  std::vector<int> exponents = node.exponents;
  switch (node.op) {
    case Op::product: break;
    case Op::mul: exponents = {1, 1}; break;
    case Op::div: exponents = {1, -1}; break;
    case Op::shift: exponents = {node.parameter, 1}; break;
    default: return {};
  }
  Monomial factors;
  for (std::size_t i = 0; i < exponents.size(); ++i) {
    const NodeId operand = node.operands[i];
    if (graph_.is_number(operand, 1)) continue;
    for (const Factor part :
         is_monomial(operand) ? entries_[operand].factors : Monomial{{operand, 1}}) {
      auto place = std::find_if(factors.begin(), factors.end(),
                                [&](Factor other) { return other.atom == part.atom; });
      if (place == factors.end()) place = factors.insert(place, {part.atom, 0});
      place->exponent += part.exponent * exponents[i];
      if (std::abs(place->exponent) > limits::exponent || factors.size() > most_factors) return {};
    }
  }
  std::erase_if(factors, [](Factor factor) { return factor.exponent == 0; });
  std::stable_sort(factors.begin(), factors.end(), [&](Factor left, Factor right) {
    return entries_[left.atom].rank < entries_[right.atom].rank;
  });
  return factors;
}

std::string Glossary::derived_name(NodeId id) const {
  const Node& node = graph_[id];
  std::string text;
  if (node.op == Op::pi || node.op == Op::euler_gamma) return std::string(info(node.op).name);
  if (node.op == Op::zeta) return "zeta" + std::to_string(node.parameter);
  if (node.op == Op::psi_re || node.op == Op::psi_im) {
    std::string argument = formula(node.operands[0], longest_derived_name);
    std::erase_if(argument, [](char c) { return std::isalnum(c) == 0; });
    return (node.op == Op::psi_re ? "re_psi" : "im_psi") + std::to_string(node.parameter) + "_" +
           argument.substr(0, 8);
  }
  if (is_monomial(id)) {
    for (const Factor factor : entries_[id].factors) {
      if (name(factor.atom).empty()) return "";
      text += (text.empty() ? "" : "_") + power_name(name(factor.atom), factor.exponent);
    }
  } else if (node.operands.size() == 1) {
    const Node& argument = graph_[node.operands[0]];
    const bool is_count = argument.op == Op::number && argument.value.to_int().value_or(-1) >= 0;
    text = function_name(node, is_count ? argument.value.to_string() : name(node.operands[0]));
  }
  const bool is_sum =
      node.op == Op::sum || node.op == Op::table || node.op == Op::fma || node.op == Op::add;
  // A multiple of one value reads better spelt out.
  if (is_sum && occurrences(id) > 1 && !node.is_packed &&
      (node.op == Op::add || node.operands.size() > 2)) {
    if (kind(id) == Kind::polygamma) return "psi_sum_";
    if (kind(id) == Kind::in_spin) return "poly_" + program_.inputs[0].name + "_";
    if (variable(id) != nullptr) return "poly_" + variable(id)->name + "_";
  }
  return text.size() <= longest_derived_name ? text : "";
}

}  // namespace kerrflux::ir
