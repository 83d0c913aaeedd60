#include "kerrflux/frontend/symbolic/expression.h"

#include <cctype>
#include <map>

#include "kerrflux/support/text.h"

namespace kerrflux::symbolic {
namespace {

class ExpressionPrinter {
 public:
  using Kind = Expression::Kind;

  ExpressionPrinter(Notation notation, const std::function<std::string(const std::string&)>& spell)
      : notation_(notation), spell_(spell) {}

  std::string text(const Expression& expression) const {
    switch (expression.kind) {
      case Kind::name: return name(expression.name);
      case Kind::call: return call(expression);
      case Kind::sum: return sum(expression.operands);
      case Kind::product: return product(expression.operands);
      case Kind::power:
      case Kind::number: break;
    }
    return product({expression});
  }

 private:
  bool is_latex() const { return notation_ == Notation::latex; }

  std::string bracketed(const std::string& inside) const {
    return is_latex() ? "\\left(" + inside + "\\right)" : "(" + inside + ")";
  }

  /// As the base or the exponent of a power.
  std::string tight(const Expression& expression) const {
    const bool is_plain = expression.kind == Kind::number
                              ? expression.value.is_integer() && expression.value.sign() >= 0
                              : expression.kind == Kind::name || expression.kind == Kind::call;
    return is_plain ? text(expression) : bracketed(text(expression));
  }

  std::string name(const std::string& name) const {
    if (name == "Pi") return is_latex() ? "\\pi" : name;
    if (name != "Euler") return spell_ ? spell_(name) : name;
    return is_latex() ? "\\gamma_E" : notation_ == Notation::mathematica ? "EulerGamma" : name;
  }

  std::string call(const Expression& call) const {
    std::vector<std::string> arguments;
    arguments.reserve(call.operands.size());
    for (const Expression& operand : call.operands) arguments.push_back(text(operand));
    if (is_latex()) return "\\mathrm{" + call.name + "}" + bracketed(joined(arguments));
    if (notation_ != Notation::mathematica) return call.name + bracketed(joined(arguments));

    if (call.name == "atan2") return message("ArcTan[{}, {}]", arguments[1], arguments[0]);
    if (call.name == "step") return message("((1 + Sign[{}])/2)", arguments[0]);
    if (call.name == "diff" && arguments.size() == 3)
      return "D[" + arguments[0] + ", {" + arguments[1] + ", " + arguments[2] + "}]";
    static const std::map<std::string, std::string> unlike = {
        {"abs", "Abs"}, {"csgn", "Sign"}, {"diff", "D"}, {"pow", "Power"}};
    const bool is_inverse = call.name[0] == 'a';
    std::string head = call.name.substr(is_inverse ? 1 : 0);
    head[0] = static_cast<char>(std::toupper(head[0]));
    if (is_inverse) head.insert(0, "Arc");
    if (unlike.contains(call.name)) head = unlike.at(call.name);
    return message("{}[{}]", head, joined(arguments));
  }

  std::string sum(const std::vector<Expression>& terms) const {
    std::string all;
    for (const Expression& term : terms) {
      const std::string part = term.kind == Kind::sum ? bracketed(text(term)) : text(term);
      all += all.empty() ? part : part[0] == '-' ? " - " + part.substr(1) : " + " + part;
    }
    return all;
  }

  struct Fraction {
    bool is_negative = false;
    std::vector<std::string> above;
    std::vector<std::string> below;
  };

  void add_factor(Fraction& fraction, const Expression& factor) const {
    if (factor.kind == Kind::number) {
      const Rational size = factor.value.abs();
      fraction.is_negative ^= factor.value.sign() < 0;
      if (!size.numerator().is_one()) fraction.above.push_back(size.numerator().to_string());
      if (!size.is_integer()) fraction.below.push_back(size.denominator().to_string());
    } else if (factor.kind == Kind::product) {
      for (const Expression& inner : factor.operands) add_factor(fraction, inner);
    } else if (factor.kind != Kind::power) {
      fraction.above.push_back(tight(factor));
    } else if (factor.operands[1].is_number(-1)) {
      fraction.below.push_back(tight(factor.operands[0]));
    } else {
      const Expression& exponent = factor.operands[1];
      fraction.above.push_back(tight(factor.operands[0]) + "^" +
                               (is_latex() ? "{" + text(exponent) + "}" : tight(exponent)));
    }
  }

  std::string product(const std::vector<Expression>& factors) const {
    Fraction fraction;
    for (const Expression& factor : factors) add_factor(fraction, factor);
    const std::string_view times = is_latex() ? " \\cdot " : "*";
    const std::string sign = fraction.is_negative ? "-" : "";
    const std::string above = fraction.above.empty() ? "1" : joined(fraction.above, times);
    if (fraction.below.empty()) return sign + above;
    if (is_latex()) return sign + "\\frac{" + above + "}{" + joined(fraction.below, times) + "}";
    return sign + above + "/" + joined(fraction.below, "/");
  }

  Notation notation_;
  const std::function<std::string(const std::string&)>& spell_;
};

}  // namespace

Expression Expression::of(Kind kind, std::vector<Expression> operands, int column) {
  if (operands.size() == 1) return std::move(operands[0]);
  return {kind, {}, {}, std::move(operands), column};
}

void for_each_part(const Expression& expression,
                   const std::function<void(const Expression&)>& visit) {
  visit(expression);
  for (const Expression& operand : expression.operands) for_each_part(operand, visit);
}

std::string print(const Expression& expression, Notation notation,
                  const std::function<std::string(const std::string&)>& spell) {
  return ExpressionPrinter(notation, spell).text(expression);
}

}  // namespace kerrflux::symbolic
