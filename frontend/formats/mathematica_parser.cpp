#include "kerrflux/frontend/formats/mathematica_parser.h"

#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/support/limits.h"

namespace kerrflux::mathematica {
namespace {

/// Recursive descent, with one function for each level of precedence, loosest first.
class Parser {
 public:
  explicit Parser(Lexer& lexer) : lexer_(lexer), token_(lexer.next()) {}

  SyntaxTree file() && {
    // Growing would copy the pool. What is reserved and never touched takes no memory.
    tree_.pool.reserve(std::min<std::size_t>(lexer_.size() / 3, std::size_t{1} << 23U));
    while (token_.kind != Token::Kind::end) {
      stack_.push_back(assignment());
      if (!take(";") && !token_.starts_line && token_.kind != Token::Kind::end)
        unexpected("an operator");
    }
    if (stack_.empty()) lexer_.fail(token_.offset, "the file holds no expression");
    tree_.root = call("CompoundExpression", 0, stack_[0].begin);
    return std::move(tree_);
  }

 private:
  void advance() { token_ = lexer_.next(); }

  bool take(std::string_view punctuation) {
    if (!token_.is(punctuation)) return false;
    advance();
    return true;
  }

  /// Outside all brackets, a line that is a whole expression ends it.
  bool continues() const { return brackets_ > 0 || !token_.starts_line; }
  bool take_infix(std::string_view punctuation) { return continues() && take(punctuation); }

  [[noreturn]] void unexpected(std::string_view wanted) const {
    const char* quote = token_.kind == Token::Kind::end ? "" : "'";
    lexer_.fail(token_.offset, fmt::format("expected {}, but found {}{:.40}{}", wanted, quote,
                                           token_.text, quote));
  }

  /// Makes a call of what the stack holds above `base`.
  Expr call(std::string_view head, std::size_t base, std::size_t begin) {
    if (constexpr std::size_t most = (1U << Expr::count_bits) - 1; stack_.size() - base > most)
      lexer_.fail(begin, fmt::format("this has more parts than the limit of {}", most));
    const Expr expr{head,
                    static_cast<std::uint32_t>(begin),
                    static_cast<std::uint32_t>(lexer_.previous_end()),
                    static_cast<std::uint32_t>(tree_.pool.size()),
                    static_cast<std::uint32_t>(stack_.size() - base),
                    Expr::Kind::call};
    tree_.pool.insert(tree_.pool.end(), stack_.begin() + static_cast<long>(base), stack_.end());
    stack_.resize(base);
    return expr;
  }

  Expr call(std::string_view head, std::initializer_list<Expr> arguments) {
    stack_.insert(stack_.end(), arguments);
    return call(head, stack_.size() - arguments.size(), arguments.begin()->begin);
  }

  /// The one item above `base`, or a call of them all.
  Expr join(std::string_view head, std::size_t base) {
    if (stack_.size() > base + 1) return call(head, base, stack_[base].begin);
    const Expr only = stack_.back();
    stack_.pop_back();
    return only;
  }

  /// Every recursion passes through here, so that the depth of the stack has a bound.
  Expr nested(Expr (Parser::*level)()) {
    if (++depth_ > limits::nesting) {
      lexer_.fail(token_.offset,
                  fmt::format("nested deeper than the limit of {}", limits::nesting));
    }
    const Expr expr = (this->*level)();
    --depth_;
    return expr;
  }

  Expr compound() {
    const std::size_t base = stack_.size();
    do {
      stack_.push_back(assignment());
    } while (take(";") && (starts_operand() || token_.is("-") || token_.is("+")));
    return join("CompoundExpression", base);
  }

  Expr assignment() {
    const Expr left = postfix();
    if (take_infix("=")) return call("Set", {left, nested(&Parser::assignment)});
    if (take_infix(":=")) return call("SetDelayed", {left, nested(&Parser::assignment)});
    return left;
  }

  /// u // f is f[u].
  Expr postfix() {
    Expr left = replacement();
    while (take_infix("//")) {
      if (token_.kind != Token::Kind::symbol) unexpected("the name of a function");
      const std::string_view head = token_.text;
      advance();
      left = call(head, {left});
    }
    return left;
  }

  Expr replacement() {
    Expr left = rule();
    while (continues() && (token_.is("/.") || token_.is("//."))) {
      const std::string_view head = token_.is("/.") ? "ReplaceAll" : "ReplaceRepeated";
      advance();
      left = call(head, {left, rule()});
    }
    return left;
  }

  Expr rule() {
    const Expr left = sum();
    if (take_infix("->")) return call("Rule", {left, nested(&Parser::rule)});
    if (take_infix(":>")) return call("RuleDelayed", {left, nested(&Parser::rule)});
    return left;
  }

  Expr sum() {
    const std::size_t base = stack_.size();
    stack_.push_back(product());
    while (continues()) {
      if (take("+")) {
        stack_.push_back(product());
      } else if (take("-")) {
        stack_.push_back(call("Minus", {product()}));
      } else {
        break;
      }
    }
    return join("Plus", base);
  }

  bool starts_operand() const {
    if (token_.kind != Token::Kind::punctuation) return token_.kind != Token::Kind::end;
    return token_.is("(") || token_.is("{") || token_.is("<|") || token_.is("_");
  }

  Expr product() {
    const std::size_t base = stack_.size();
    stack_.push_back(signed_power());
    while (continues()) {
      if (take("/")) {
        stack_.push_back(call("Reciprocal", {signed_power()}));
      } else if (take("*") || starts_operand()) {
        stack_.push_back(signed_power());
      } else {
        break;
      }
    }
    return join("Times", base);
  }

  Expr signed_power() {
    const std::size_t begin = token_.offset;
    if (take("+")) return nested(&Parser::signed_power);
    if (take("-")) {
      stack_.push_back(nested(&Parser::signed_power));
      return call("Minus", stack_.size() - 1, begin);
    }
    const Expr base = operand();
    return take_infix("^") ? call("Power", {base, nested(&Parser::signed_power)}) : base;
  }

  /// Parses from the opening bracket, which is the current token, through `closer`.
  Expr bracketed(std::string_view head, std::string_view closer, std::size_t begin) {
    const Token opener = token_;
    const std::size_t base = stack_.size();
    ++brackets_;
    advance();
    if (head.empty() || !token_.is(closer)) {
      do {
        stack_.push_back(nested(&Parser::compound));
      } while (!head.empty() && take(","));
    }
    if (!token_.is(closer)) {
      unexpected(fmt::format("'{}' to close the '{}' at {}", closer, opener.text,
                             lexer_.place(opener.offset)));
    }
    --brackets_;
    advance();
    if (!head.empty()) return call(head, base, begin);
    Expr inner = join(head, base);
    inner.begin = static_cast<std::uint32_t>(begin);
    inner.end = static_cast<std::uint32_t>(lexer_.previous_end());
    return inner;
  }

  Expr operand() {
    const Token first = token_;
    if (!starts_operand()) unexpected("a number, a name or an opening bracket");
    if (first.is("(")) return bracketed("", ")", first.offset);
    if (first.is("{")) return bracketed("List", "}", first.offset);
    if (first.is("<|")) return bracketed("Association", "|>", first.offset);
    if (first.is("_")) return pattern({"", static_cast<std::uint32_t>(first.offset)});
    advance();
    Expr atom{first.text, static_cast<std::uint32_t>(first.offset),
              static_cast<std::uint32_t>(lexer_.previous_end())};
    if (first.kind != Token::Kind::symbol) {
      atom.kind = first.kind == Token::Kind::number ? Expr::Kind::number : Expr::Kind::string;
      return atom;
    }
    if (continues() && token_.is("[")) return bracketed(first.text, "]", first.offset);
    return token_.is("_") && touches_previous() ? pattern(atom) : atom;
  }

  bool touches_previous() const { return token_.offset == lexer_.previous_end(); }

  /// Parses from the blank: n_ is Pattern[n], and n_Integer is Pattern[n, Integer].
  Expr pattern(const Expr& name) {
    advance();
    if (token_.kind != Token::Kind::symbol || !touches_previous()) return call("Pattern", {name});
    const Expr head{token_.text, static_cast<std::uint32_t>(token_.offset)};
    advance();
    return call("Pattern", {name, head});
  }

  Lexer& lexer_;
  Token token_;
  SyntaxTree tree_;
  /// The arguments of the calls that are still open.
  std::vector<Expr> stack_;
  int brackets_ = 0;
  int depth_ = 0;
};

}  // namespace

SyntaxTree parse(Lexer& lexer) { return Parser(lexer).file(); }

}  // namespace kerrflux::mathematica
