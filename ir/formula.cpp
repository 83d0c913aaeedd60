// Writes a node as a person would: 3/2 a^2 kappa - log(p).

#include <fmt/format.h>

#include "kerrflux/ir/glossary.h"
#include "kerrflux/ir/polygamma.h"

namespace kerrflux::ir {

class FormulaWriter {
 public:
  FormulaWriter(const Glossary& glossary, std::size_t width)
      : glossary_(glossary), graph_(glossary.graph_), width_(width) {}

  std::string write(NodeId id) && { return spelt_out(id).text; }

 private:
  /// How tightly a text binds. A product that starts with a minus sign still counts as a product.
  enum class Form : std::uint8_t { sum, product, atom };
  struct Text {
    std::string text;
    Form form = Form::atom;
  };

  static std::string inside(const Text& part, Form needed) {
    return part.form < needed ? "(" + part.text + ")" : part.text;
  }

  static Text number(const Rational& value) {
    const bool is_short = value.numerator().to_int() && value.denominator().to_int();
    const std::string text =
        is_short ? value.to_string() : fmt::format("{:.6g}", value.to_double());
    return {text, text.find_first_of("-/") == std::string::npos ? Form::atom : Form::product};
  }

  /// Each leaf uses up some of the width, which bounds both the length and the depth of a formula.
  Text operand(NodeId id) {
    const Node& node = graph_[id];
    const bool is_short = node.op == Op::number || glossary_.is_monomial(id);
    if (!is_short && (used_ > width_ || glossary_.stands_alone(id))) {
      const std::string& name = glossary_.name(id);
      return leaf({name.empty() ? glossary_.reference(id) : name});
    }
    ++used_;
    return spelt_out(id);
  }

  Text leaf(Text text) {
    used_ += text.text.size() + 1;
    return text;
  }

  static Text times(const Text& left, const Text& right) {
    if (left.text == "1") return right;
    if (right.text == "1") return left;
    const std::string tail = inside(
        right, right.text.starts_with('-') || (std::isdigit(right.text[0]) != 0) ? Form::atom
                                                                                 : Form::product);
    if (left.text == "-1") return {"-" + tail, Form::product};
    const bool needs_sign = std::isdigit(tail[0]) != 0;
    return {inside(left, Form::product) + (needs_sign ? " * " : " ") + tail, Form::product};
  }

  Text times(NodeId left, NodeId right) {
    if (graph_[right].stage < graph_[left].stage || graph_[right].op == Op::number)
      std::swap(left, right);
    const Text first = operand(left);
    return times(first, operand(right));
  }

  static Text plus(const Text& left, const Text& right) {
    const bool is_minus = right.text.starts_with('-');
    return {left.text + (is_minus ? " - " : " + ") + right.text.substr(is_minus ? 1 : 0),
            Form::sum};
  }

  Text product(const Monomial& factors) {
    Text above{"1"};
    Text below{"1"};
    for (const Factor factor : factors) {
      Text base = operand(factor.atom);
      const int size = std::abs(factor.exponent);
      if (size != 1) base = {fmt::format("{}^{}", inside(base, Form::atom), size)};
      Text& side = factor.exponent > 0 ? above : below;
      side = times(side, base);
    }
    if (below.text == "1") return above;
    return {inside(above, Form::product) + "/" + inside(below, Form::atom), Form::product};
  }

  Text sum(const Node& node) {
    Text total = times(node.operands[0], node.operands[1]);
    for (std::size_t i = 2; i < node.operands.size(); i += 2) {
      if (used_ > width_)
        return {fmt::format("{} + ... ({} terms)", total.text, node.operands.size() / 2),
                Form::sum};
      total = plus(total, times(node.operands[i], node.operands[i + 1]));
    }
    return total;
  }

  /// With the scaling that makes it finite at k = 0.
  Text polygamma(const Node& node) {
    const int order = node.parameter;
    std::string y = inside(operand(node.operands[0]), Form::product);
    const std::size_t digits = y.find_first_not_of("0123456789");
    y = digits != std::string::npos && y[digits] == ' '
            ? y.replace(digits, 1, "i")
            : "i" + std::string(digits == 0 ? "" : " ") + y;
    const std::string k = inside(operand(node.operands[1]), Form::atom);
    const bool is_real = node.op == Op::psi_re;
    const std::string text =
        fmt::format("{} psi{}(1 + {}{})", is_real ? "Re" : "Im",
                    order <= 2 ? std::string(order, '\'') : fmt::format("^({})", order), y,
                    k == "1" ? "" : "/" + k);
    if (k == "1" || (order == 0 && !is_real)) return {text, Form::product};
    if (order == 0) return {fmt::format("{} + log({})", text, k), Form::sum};
    const int scale = polygamma_scale(node.op, order);
    return {text + "/" + k + (scale == 1 ? "" : fmt::format("^{}", scale)), Form::product};
  }

  Text call(const Node& node) {
    std::string text(info(node.op == Op::log_or_zero ? Op::log : node.op).name);
    if (node.op == Op::spline) {
      text = fmt::format("{}[{}]", graph_.spline_of(node)->name, channel_of(node));
    } else if (info(node.op).has_parameter) {
      text += std::to_string(node.parameter);
    }
    for (std::size_t i = 0; i < node.operands.size(); ++i) {
      text += (i == 0 ? "(" : ", ") + operand(node.operands[i]).text;
      if (node.op == Op::spline) text.append(node.exponents[i], '\'');
    }
    return {node.operands.empty() ? text : text + ")"};
  }

  Text spelt_out(NodeId id) {
    const Node& node = graph_[id];
    const auto& operands = node.operands;
    if (glossary_.is_monomial(id)) return product(glossary_.entries_[id].factors);
    switch (node.op) {
      case Op::number: return leaf(number(node.value));
      case Op::input: return {glossary_.name(id)};
      case Op::sum:
      case Op::table: return sum(node);
      case Op::product: {
        Monomial factors;
        for (std::size_t i = 0; i < operands.size(); ++i)
          factors.push_back({operands[i], node.exponents[i]});
        return product(factors);
      }
      case Op::mul: return times(operands[0], operands[1]);
      case Op::div: return product({{operands[0], 1}, {operands[1], -1}});
      case Op::shift: return product({{operands[0], node.parameter}, {operands[1], 1}});
      case Op::add:
      case Op::fma: {
        const Text low = operand(operands.back());
        return plus(low,
                    node.op == Op::add ? operand(operands[0]) : times(operands[0], operands[1]));
      }
      case Op::hold:
      case Op::freeze: return operand(operands[0]);
      case Op::psi_re:
      case Op::psi_im: return polygamma(node);
      default: return call(node);
    }
  }

  const Glossary& glossary_;
  const Graph& graph_;
  std::size_t width_;
  std::size_t used_ = 0;
};

std::string Glossary::formula(NodeId id, std::size_t width) const {
  return FormulaWriter(*this, width).write(id);
}

}  // namespace kerrflux::ir
