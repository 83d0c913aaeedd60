// A box for each value that a reader would name, with the arithmetic between them as its formula.

#include <fmt/format.h>

#include <array>
#include <set>

#include "kerrflux/ir/glossary.h"
#include "kerrflux/ir/text.h"
#include "kerrflux/support/escape.h"

namespace kerrflux::ir {
namespace {

constexpr std::size_t line_width = 44;
constexpr std::size_t box_formula_width = 3 * line_width;

/// As lines of a label, broken at spaces and flush left. Nothing in the text is an escape to dot.
std::string label_lines(std::string_view text) {
  std::string lines;
  while (!text.empty()) {
    std::size_t end = text.size();
    if (end > line_width) {
      end = 0;
      for (const std::string_view gap : {" + ", " - "}) {
        if (const auto at = text.rfind(gap, line_width); at != std::string_view::npos)
          end = std::max(end, at);
      }
      if (end < line_width / 3) end = text.rfind(' ', line_width);
      if (end == std::string_view::npos || end == 0) end = line_width;
    }
    for (const char c : text.substr(0, end))
      lines += c == '&'                ? "&amp;"
               : c == '\\' || c == '"' ? std::string{'\\', c}
                                       : std::string(1, c);
    lines += "\\l";
    text.remove_prefix(end);
    if (text.starts_with(' ')) text.remove_prefix(1);
  }
  return lines;
}

class Drawing {
 public:
  explicit Drawing(const Program& program)
      : program_(program), graph_(program.graph), glossary_(program) {}

  std::string draw() && {
    for (const Input& input : program_.inputs)
      add_box(input.name, label_lines(input.name), colour(input.stage));
    // An output is drawn in the place of its root, if nothing else needs that.
    std::set<NodeId> merged;
    for (const Output& output : program_.outputs) {
      if (glossary_.uses(output.value) == 1 && graph_[output.value].op != Op::input)
        merged.insert(output.value);
    }
    for (const NodeId id : glossary_.lines()) {
      if (!is_box(id) || merged.contains(id)) continue;
      const std::string name = glossary_.reference(id);
      add_value(name, glossary_.name(id).empty() ? name : glossary_.name(id), id,
                colour(graph_[id].stage));
    }
    for (const Output& output : program_.outputs) {
      if (merged.contains(output.value) || !is_box(output.value)) {
        add_value(output.name, output.name, output.value, "palegreen");
      } else {
        add_box(output.name, label_lines(output.name), "palegreen");
        add_edge(output.value, output.name);
      }
    }
    return text_ + "}\n";
  }

 private:
  static std::string_view colour(Stage stage) {
    return std::array{"gray90", "lightblue", "moccasin"}.at(static_cast<std::size_t>(stage));
  }

  /// Arrows from pi and its kind would cross everything, and tell nothing.
  bool is_box(NodeId id) const {
    const Node& node = graph_[id];
    return node.op == Op::input ||
           (glossary_.is_in_batch(id) && glossary_.stands_alone(id) &&
            (node.stage != Stage::constant || graph_.label(id) != nullptr) &&
            !node.operands.empty());
  }

  void add_box(const std::string& id, const std::string& label, std::string_view fill) {
    text_ += fmt::format("  {} [label=\"{}\", fillcolor={}];\n", string_literal(id), label, fill);
  }

  void add_edge(NodeId from, const std::string& to) {
    text_ +=
        fmt::format("  {} -> {};\n", string_literal(glossary_.reference(from)), string_literal(to));
  }

  void add_value(const std::string& box, const std::string& title, NodeId id,
                 std::string_view fill) {
    add_box(box,
            label_lines(title + " = " + glossary_.formula(id, box_formula_width)) +
                label_lines(glossary_.meaning(id)),
            fill);
    std::set<NodeId> seen;
    for (std::vector<NodeId> open = graph_[id].operands; !open.empty();) {
      const NodeId next = open.back();
      open.pop_back();
      if (!seen.insert(next).second) continue;
      if (is_box(next)) {
        add_edge(next, box);
      } else {
        open.insert(open.end(), graph_[next].operands.begin(), graph_[next].operands.end());
      }
    }
  }

  const Program& program_;
  const Graph& graph_;
  Glossary glossary_;
  std::string text_ =
      "digraph kerrflux {\n  rankdir=LR;\n  nodesep=0.15;\n"
      "  node [shape=box, style=\"filled,rounded\", fontname=Helvetica, fontsize=11, height=0.3];\n"
      "  edge [color=gray50, arrowsize=0.6];\n";
};

}  // namespace

std::string to_dot(const Program& program) { return Drawing(program).draw(); }

}  // namespace kerrflux::ir
