#include "kerrflux/codegen/c/stages.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "kerrflux/codegen/scalar_function.h"
#include "kerrflux/support/escape.h"

namespace kerrflux::codegen {
namespace {

using ir::NodeId;
using ir::Op;

enum class Shape : std::uint8_t { scalar, quad, wide };

std::string expression(const ir::Node& node, const std::vector<std::string>& operands,
                       Shape shape) {
  const auto call = [&](std::string_view function) {
    return fmt::format("{}({})", function, fmt::join(operands, ", "));
  };
  const auto infix = [&](char sign) {
    return fmt::format("{} {} {}", operands[0], sign, operands[1]);
  };
  switch (node.op) {
    case Op::add: return shape == Shape::quad ? call("KFRT_QUAD_ADD") : infix('+');
    case Op::mul: return shape == Shape::quad ? call("KFRT_QUAD_MUL") : infix('*');
    case Op::div: return infix('/');
    case Op::fma: return call(shape == Shape::quad ? "KFRT_QUAD_FMA" : "KFRT_FMA");
    case Op::hold: return operands[0];
    case Op::freeze: return fmt::format("((void){}, {})", operands[1], operands[0]);
    case Op::lanes: return call("KFRT_QUAD");
    case Op::lane: return fmt::format("KFRT_QUAD_LANE({}, {})", operands[0], node.parameter);
    default: break;
  }
  if (shape != Shape::wide) return call(scalar_function(node.op));
  if (node.op == Op::sqrt) return call("KFRT_WIDE_SQRT");
  if (node.op == Op::exponent || node.op == Op::mantissa)
    return call(fmt::format("kfrt_wide_{}", ir::info(node.op).name));
  return fmt::format("kfrt_wide_map{}({}, {})", operands.size() == 2 ? "_pairs" : "",
                     scalar_function(node.op), fmt::join(operands, ", "));
}

/// Few programs need this, so it is not in the prelude.
constexpr std::string_view map_pairs =
    R"(static kfrt_wide kfrt_wide_map_pairs(double (*function)(double, double), kfrt_wide u, kfrt_wide v) {
  double left[KFRT_WIDTH], right[KFRT_WIDTH];
  kfrt_wide_store(left, u);
  kfrt_wide_store(right, v);
  for (int i = 0; i < KFRT_WIDTH; ++i) left[i] = function(left[i], right[i]);
  return kfrt_wide_load(left);
}

)";

/// The node's name and meaning as a comment, after a space; nothing if it has no name.
std::string remark(const ir::Graph& graph, NodeId id) {
  const ir::Label* label = graph.label(id);
  if (label == nullptr) return "";
  std::string text = label->name + (label->meaning.empty() ? "" : ": " + label->meaning);
  std::replace(text.begin(), text.end(), '*', ' ');
  return " /* " + comment_text(text) + " */";
}

/// Writes each step's statement into `body`, and its arrays into `tables`.
struct StepWriter {
  const ir::Program& program;
  const Plan& plan;
  std::string tables = {};
  std::string body = {};

  void operator()(const ScalarStep& step) {
    const ir::Node& node = program.graph[step.node];
    std::vector<std::string> operands;
    operands.reserve(node.operands.size());
    for (const NodeId operand : node.operands)
      operands.push_back(fmt::format("w[{}]", plan.work_slot.at(operand)));
    body += fmt::format("  w[{}] = {};{}\n", step.first, expression(node, operands, Shape::scalar),
                        remark(program.graph, step.node));
  }

  void operator()(const PolygammaStep& step) {
    body += fmt::format("  kfrt_polygamma({}, w[{}], w[{}], w + {});\n", step.order, step.y, step.k,
                        step.first);
  }

  void operator()(const LookupStep& step) {
    std::vector<std::string> arguments;
    for (const NodeId operand : program.graph[step.node].operands)
      arguments.push_back(fmt::format("w[{}]", plan.work_slot.at(operand)));
    body += fmt::format(
        "  const double u{0}[] = {{{1}}};\n  kfrt_look_up(&kfrt_lookup_{2}, c, 1, u{0}, w + "
        "{0});\n",
        step.first, fmt::join(arguments, ", "), plan.lookups.call_of.at(step.node));
  }

  void operator()(const ProductsStep& step) {
    tables += c_array(fmt::format("kfrt_pairs_{}", step.first), step.pairs);
    body += fmt::format("  kfrt_products(w, {0}, kfrt_pairs_{1}, w + {1});\n",
                        step.pairs.size() / 2, step.first);
  }

  void operator()(const SumsStep& step) {
    tables += c_array(fmt::format("kfrt_shapes_{}", step.first), step.shapes);
    tables += c_array(fmt::format("kfrt_places_{}", step.first), step.places);
    tables += c_array(fmt::format("kfrt_weights_{}", step.first), step.weights);
    body += fmt::format(
        "  kfrt_sums(w, w[{0}], {1}, {2}, kfrt_shapes_{3}, kfrt_places_{3}, kfrt_weights_{3}, w + "
        "{3});\n",
        step.base, step.blocks, step.shapes.size(), step.first);
  }
};

std::unordered_map<NodeId, std::size_t> positions(const std::vector<NodeId>& order) {
  std::unordered_map<NodeId, std::size_t> position;
  for (const NodeId id : order) position.emplace(id, position.size());
  return position;
}

/// Writes the body of one kfrt_segment. Each value has a variable for each vector of the block,
/// which is its name and a letter. The macros of prelude/wide.h spell those out.
class SegmentWriter {
 public:
  SegmentWriter(const ir::Program& program, const Plan& plan) : program_(program), plan_(plan) {}

  std::string write(std::size_t segment) && {
    for (const NodeId id : plan_.batch.nodes[segment]) compute(id);
    for (std::size_t i = 0; i < program_.outputs.size(); ++i) {
      const NodeId id = program_.outputs[i].value;
      if (plan_.batch.output_segment[i] == segment) store(fmt::format("out[{}] + at", i), id);
    }
    return std::move(text_);
  }

 private:
  static_assert(vectors_per_block == 3, "the macros have three letters");

  void add_macro(std::string_view kind, const std::vector<std::string>& arguments) {
    text_ += fmt::format("  KFRT_{}3({});\n", kind, fmt::join(arguments, ","));
  }

  const std::string& new_name(NodeId id) {
    std::string& own = names_[id];
    return own = fmt::format("t{}", names_.size());
  }

  void load(NodeId id, const std::string& array) { add_macro("LOAD", {new_name(id), array}); }
  void store(const std::string& array, NodeId id) { add_macro("STORE", {array, name(id)}); }

  std::string carried(NodeId id) const {
    return fmt::format("carry + {}", plan_.batch.carry_slot.at(id) * plan_.batch.tile);
  }

  std::string name(NodeId id) {
    if (!names_.contains(id) && program_.graph[id].stage == ir::Stage::point) load(id, carried(id));
    if (const auto found = names_.find(id); found != names_.end()) return found->second;
    // A coefficient is loaded again for each node that needs it, which is cheaper than keeping it.
    std::string coefficient = fmt::format("c{}", ++loads_);
    add_macro("SPLAT", {coefficient, fmt::format("c[{}]", plan_.coefficient_slot.at(id))});
    return coefficient;
  }

  /// A channel of a spline. The first that a segment needs looks up all four, for the whole block.
  void look_up(NodeId id) {
    const std::size_t call = plan_.lookups.call_of.at(id);
    const auto row = [](char array, std::size_t call, std::size_t index) {
      return fmt::format("{}{} + {} * KFRT_WIDTH", array, call, index * vectors_per_block);
    };
    if (calls_.insert(call).second) {
      const std::vector<NodeId>& arguments = plan_.lookups.calls[call].arguments;
      text_ += fmt::format("  double u{0}[{1} * KFRT_WIDTH], s{0}[{2} * KFRT_WIDTH];\n", call,
                           arguments.size() * vectors_per_block,
                           ir::most_spline_channels * vectors_per_block);
      for (std::size_t i = 0; i < arguments.size(); ++i) store(row('u', call, i), arguments[i]);
      text_ += fmt::format("  kfrt_look_up(&kfrt_lookup_{0}, c, {1} * KFRT_WIDTH, u{0}, s{0});\n",
                           call, vectors_per_block);
    }
    load(id, row('s', call, ir::channel_of(program_.graph[id])));
  }

  /// Most of a long program is multiply-adds with one coefficient, so each of those is one line.
  bool add_term(NodeId id) {
    const std::vector<NodeId>& operands = program_.graph[id].operands;
    const auto is_coefficient = [&](NodeId one) {
      return program_.graph[one].stage != ir::Stage::point;
    };
    if (program_.graph[id].op != Op::fma || std::ranges::count_if(operands, is_coefficient) != 1)
      return false;
    const auto coefficient = std::ranges::find_if(operands, is_coefficient);
    std::vector<std::string> arguments = {"",
                                          std::to_string(plan_.coefficient_slot.at(*coefficient))};
    for (const NodeId operand : operands) {
      if (operand != *coefficient) arguments.push_back(name(operand));
    }
    arguments[0] = new_name(id);
    add_macro(*coefficient == operands[2] ? "STEP" : "TERM", arguments);
    return true;
  }

  void operate(NodeId id) {
    const ir::Node& node = program_.graph[id];
    std::vector<std::string> operands;
    operands.reserve(node.operands.size() + 1);
    for (const NodeId operand : node.operands) operands.push_back(name(operand));
    const std::string& own = new_name(id);
    if (node.op == Op::add || node.op == Op::mul || node.op == Op::fma) {
      operands.insert(operands.begin(), own);
      return add_macro(node.op == Op::add ? "ADD" : node.op == Op::mul ? "MUL" : "FMA", operands);
    }
    for (const char letter : {'a', 'b', 'c'}) {
      std::vector<std::string> vectors = operands;
      for (std::string& vector : vectors) vector += letter;
      text_ += fmt::format("  const kfrt_wide {}{} = {};\n", own, letter,
                           expression(node, vectors, Shape::wide));
    }
  }

  void compute(NodeId id) {
    const ir::Node& node = program_.graph[id];
    if (node.op == Op::input) {
      load(id, fmt::format("in[{}] + at", node.parameter - program_.spin_input_count()));
    } else if (node.op == Op::spline) {
      look_up(id);
    } else if (!add_term(id)) {
      operate(id);
    }
    if (plan_.batch.carry_slot.contains(id)) store(carried(id), id);
  }

  const ir::Program& program_;
  const Plan& plan_;
  std::unordered_map<NodeId, std::string> names_;
  std::set<std::size_t> calls_;
  std::size_t loads_ = 0;
  std::string text_;
};

}  // namespace

std::string c_spin_stage(const ir::Program& program, const Plan& plan) {
  StepWriter writer{program, plan};
  if (!plan.constants.empty()) {
    writer.tables += c_array("kfrt_constants", plan.constants);
    writer.body += "  memcpy(w, kfrt_constants, sizeof kfrt_constants);\n";
  }
  for (std::size_t i = 0; i < program.spin_input_count(); ++i) {
    writer.body += fmt::format("  w[{}] = in[{}];\n", plan.constants.size() + i, i);
  }
  for (const Step& step : plan.steps) std::visit(writer, step);
  if (!plan.coefficients.empty()) {
    writer.tables += c_array("kfrt_coefficients", plan.coefficients);
    writer.body +=
        fmt::format("  kfrt_gather(w, {}, kfrt_coefficients, c);\n", plan.coefficients.size());
  }
  return fmt::format(
      "{}KFRT_STATIC void kfrt_spin_stage(const double *in, double *c{}  (void)in, (void)c, "
      "(void)w;\n{}}}\n\n",
      writer.tables,
      plan.uses_heap
          ? ", double *w) {\n"
          : fmt::format(") {{\n  double w[{}] KFRT_ALIGNED;\n", std::max<Slot>(1, plan.work_size)),
      writer.body);
}

namespace {

/// The body of a function of c, in and out, which computes one of the plan's single_parts.
std::string single_part(const ir::Program& program, const Plan& plan, std::size_t part) {
  const ir::Graph& graph = program.graph;
  const Segments& parts = plan.single_parts;
  const auto position = positions(parts.nodes[part]);
  const auto stored = [&](NodeId id) {
    const bool is_carried = parts.carry_slot.contains(id);
    const char* array = is_carried ? "out" : "c";
    const std::size_t place = is_carried ? plan.carry_place(id) : plan.coefficient_slot.at(id);
    return graph[id].is_packed ? fmt::format("KFRT_QUAD_LOAD({} + {})", array, place)
                               : fmt::format("{}[{}]", array, place);
  };
  const auto name = [&](NodeId id, bool as_quad) {
    const auto found = position.find(id);
    const std::string own =
        found == position.end() ? stored(id) : fmt::format("t{}", found->second);
    return as_quad && !graph[id].is_packed ? fmt::format("KFRT_QUAD_SPLAT({})", own) : own;
  };
  std::string text = "  (void)c, (void)in;\n";
  std::set<std::size_t> calls;
  const auto look_up = [&](NodeId id) {
    const std::size_t call = plan.lookups.call_of.at(id);
    if (calls.insert(call).second) {
      std::vector<std::string> arguments;
      for (const NodeId argument : plan.lookups.calls[call].arguments)
        arguments.push_back(name(argument, false));
      text += fmt::format(
          "  const double u{0}[] = {{{1}}};\n  double s{0}[{2}];\n"
          "  kfrt_look_up(&kfrt_lookup_{0}, c, 1, u{0}, s{0});\n",
          call, fmt::join(arguments, ", "), ir::most_spline_channels);
    }
    return fmt::format("s{}[{}]", call, ir::channel_of(graph[id]));
  };
  for (const NodeId id : parts.nodes[part]) {
    const ir::Node& node = graph[id];
    std::vector<std::string> operands;
    operands.reserve(node.operands.size());
    for (const NodeId operand : node.operands)
      operands.push_back(name(operand, node.is_packed && node.op != Op::lanes));
    const std::string value =
        node.op == Op::input ? fmt::format("in[{}]", node.parameter - program.spin_input_count())
        : node.op == Op::spline
            ? look_up(id)
            : expression(node, operands, node.is_packed ? Shape::quad : Shape::scalar);
    const std::vector<NodeId>& of = node.operands;
    const bool is_term = node.op == Op::fma && graph[of[0]].stage != ir::Stage::point &&
                         graph[of[0]].is_packed && !graph[of[1]].is_packed;
    text += is_term ? fmt::format("  KFRT_TERM4({},{},{},{});", name(id, false),
                                  plan.coefficient_slot.at(of[0]), name(of[1], false), operands[2])
                    : fmt::format("  const {} {} = {};", node.is_packed ? "kfrt_quad" : "double",
                                  name(id, false), value);
    text += remark(graph, id) + "\n";
    if (!parts.carry_slot.contains(id)) continue;
    text += node.is_packed
                ? fmt::format("  KFRT_QUAD_STORE(out + {}, {});\n", plan.carry_place(id),
                              name(id, false))
                : fmt::format("  out[{}] = {};\n", plan.carry_place(id), name(id, false));
  }
  for (std::size_t i = 0; i < program.outputs.size(); ++i) {
    if (parts.output_segment[i] == part)
      text += fmt::format("  out[{}] = {};\n", i, name(program.outputs[i].single, false));
  }
  return text;
}

}  // namespace

std::string c_single(const ir::Program& program, const Plan& plan) {
  const auto function = [](std::string_view kind, std::string_view name, const std::string& body) {
    return fmt::format("{} void {}(const double *c, const double *in, double *out) {{\n{}}}\n\n",
                       kind, name, body);
  };
  if (!plan.uses_heap) return function("KFRT_INLINE", "kfrt_single", single_part(program, plan, 0));
  std::string text;
  std::string calls;
  for (std::size_t part = 0; part < plan.single_parts.nodes.size(); ++part) {
    const std::string name = fmt::format("kfrt_part_{}", part);
    text += function("KFRT_STATIC", name, "  (void)out;\n" + single_part(program, plan, part));
    calls += fmt::format("  {}(c, in, out);\n", name);
  }
  return text + function("KFRT_INLINE", "kfrt_single", calls);
}

std::string c_block(const ir::Program& program, const Plan& plan) {
  const Segments& segments = plan.batch;
  std::string text;
  std::vector<std::string> names;
  for (std::size_t i = 0; i < segments.nodes.size(); ++i) {
    names.push_back(fmt::format("kfrt_segment_{}", i));
    text += fmt::format(
        "static void {}(const double *c, const double *const *in, double *const *out, size_t at, "
        "double *carry) {{\n  (void)c, (void)in, (void)out, (void)at, (void)carry;\n{}}}\n\n",
        names.back(), SegmentWriter(program, plan).write(i));
  }
  if (text.find("kfrt_wide_map_pairs(") != std::string::npos) text.insert(0, map_pairs);
  return text +
         fmt::format(
             R"(KFRT_NOINLINE void kfrt_vectors(const double *c, const double *const *in, double *const *out, size_t count) {{
  static const kfrt_segment segments[] = {0};
  static const kfrt_tiling tiling = {{{1} * KFRT_WIDTH, {2}, {3}, segments}};
  {4};
  kfrt_run_tiles(&tiling, c, in, out, count, carry);
}}

)",
             c_initialiser(names), vectors_per_block, segments.tile, names.size(),
             plan.uses_heap
                 ? fmt::format("double *carry = out[{}]", program.outputs.size())
                 : fmt::format("double carry[{}] KFRT_ALIGNED",
                               std::max<std::size_t>(1, segments.tile * segments.carry_size)));
}

}  // namespace kerrflux::codegen
