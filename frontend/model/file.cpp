// GiNaC has a parser, but it gives no columns, has no limits, and rounds decimals.

#include "kerrflux/frontend/model/file.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "kerrflux/frontend/model/lexer.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/escape.h"
#include "kerrflux/support/limits.h"
#include "kerrflux/support/text.h"

namespace kerrflux::model {
namespace {

using symbolic::Expression;

class LineParser {
 public:
  /// `version_line` is the latest line that gave the version, or 0.
  LineParser(std::string_view text, ModelFile& file, int line, int& version_line)
      : file_(file),
        line_(line),
        version_line_(version_line),
        tokens_(tokens_of(text, file, line)) {}

  void statement(const std::filesystem::path& folder) {
    if (peek().kind == Token::Kind::end) return;
    const Token first = name("a statement");
    if (peek().is("=") && first.text != "base" && first.text != "version") {
      add(Statement::Kind::change, first).value = right_side();
    } else if (first.text == "let" || first.text == "output") {
      const auto kind = first.text == "let" ? Statement::Kind::let : Statement::Kind::output;
      Statement& statement = add(kind, name("a name"));
      statement.value = right_side();
    } else if (first.text == "parameter") {
      Statement& statement = add(Statement::Kind::parameter, name("the parameter's name"));
      if (accept("=")) statement.usual = plain_number();
    } else if (first.text == "series") {
      series(folder);
    } else if (first.text == "base") {
      base(first);
    } else if (first.text == "version") {
      version();
    } else {
      refuse_start(first);
    }
    if (peek().kind != Token::Kind::end) refuse_rest();
  }

 private:
  using Kind = Expression::Kind;

  const Token& peek() const { return tokens_[next_]; }
  const Token& advance() { return tokens_[peek().kind == Token::Kind::end ? next_ : next_++]; }

  bool accept(std::string_view mark) {
    if (!peek().is(mark)) return false;
    advance();
    return true;
  }

  [[noreturn]] void fail(const Token& token, std::string_view cause) const {
    file_.fail(line_, token.column, cause);
  }

  [[noreturn]] void expected(std::string_view what) const {
    fail(peek(), message("expected {}, but found {}", what, peek().described()));
  }

  [[noreturn]] void refuse_start(const Token& first) const {
    const std::vector<std::string> words = {"base", "parameter", "series",
                                            "let",  "output",    "version"};
    if (peek().kind == Token::Kind::mark)
      fail(peek(), message("expected '=' after {}, but found {}", first.text, peek().described()));
    const std::string near = nearest_name(first.text, words);
    fail(first, message("'{}' starts no statement; {}", first.text,
                        near.empty() ? "write NAME = ..., or start with one of " + joined(words)
                                     : "did you mean " + near + "?"));
  }

  [[noreturn]] void refuse_rest() const {
    const Token& token = peek();
    const bool follows_number = tokens_[next_ - 1].kind == Token::Kind::number;
    fail(token, message("expected the end of the line, but found {}{}", token.described(),
                        token.is(",") && follows_number  ? "; a decimal is written with a point"
                        : token.is(")")                  ? ", which closes nothing"
                        : token.is(";") || token.is(",") ? "; each statement has a line of its own"
                        : token.is("(") || token.kind != Token::Kind::mark ? "; a product needs a *"
                                                                           : ""));
  }

  const Token& name(std::string_view what) {
    if (peek().kind != Token::Kind::name) expected(what);
    return advance();
  }

  Statement& add(Statement::Kind kind, const Token& name) {
    if (file_.statements.size() == limits::model_statements)
      fail(name, message("a model has at most {} statements", limits::model_statements));
    return file_.statements.emplace_back(Statement{kind, name.text, line_, name.column});
  }

  void base(const Token& keyword) {
    if (file_.base_line != 0)
      fail(keyword,
           message("the base is named twice; it is {} on line {}", file_.base, file_.base_line));
    accept("=");
    const Token& chosen = name("the name of a built-in model");
    file_.base = chosen.text;
    file_.base_line = line_;
    file_.base_column = chosen.column;
  }

  void version() {
    accept("=");
    if (peek().kind != Token::Kind::number) expected("the format's version");
    const Token& given = advance();
    if (given.text != "1" && given.text != "2") {
      fail(given,
           message("this model has version {} of the format, and this kerrflux reads versions up "
                   "to {}; upgrade to open it",
                   excerpt(given.text), format_version));
    }
    const int number = std::stoi(given.text);
    if (version_line_ != 0 && number != file_.version()) {
      fail(given, message("the version is given twice; it is {} on line {}", file_.version(),
                          version_line_));
    }
    if (number != file_.version()) add(Statement::Kind::version, given);
    version_line_ = line_;
  }

  void series(const std::filesystem::path& folder) {
    Statement& statement = add(Statement::Kind::series, name("a name for the series"));
    if (!accept("=")) expected("'='");
    if (peek().kind != Token::Kind::string || peek().text.empty()) expected("a path in quotes");
    if (peek().text.find('\0') != std::string::npos) fail(peek(), "this path has a NUL in it");
    statement.value.column = peek().column;
    statement.path = folder / advance().text;
  }

  Rational number() {
    const Token& token = advance();
    const auto value = token.text.size() <= limits::model_number_characters
                           ? Rational::parse(token.text)
                           : std::nullopt;
    if (!value) {
      const bool has_name = token.text.find_first_not_of("0123456789.+-eE") != std::string::npos;
      fail(token, message("{} is not a number that can be read{}", token.described(),
                          has_name ? "; a product needs a *" : ""));
    }
    if (!value->is_zero() && !std::isnormal(value->to_double()))
      fail(token, message("{} is beyond the range of doubles", token.described()));
    return *value;
  }

  double plain_number() {
    const Token& start = peek();
    const Expression value = sum();
    const auto result = constant(value);
    if (!result || !std::isfinite(result->to_double()))
      fail(start, "a parameter's value must be a number or a fraction; `let` names a formula");
    return result->to_double();
  }

  static std::optional<Rational> constant(const Expression& value) {
    if (value.kind == Kind::number) return value.value;
    if (value.kind != Kind::product && value.kind != Kind::power) return std::nullopt;
    std::vector<Rational> parts;
    for (const Expression& operand : value.operands) {
      const auto part = constant(operand);
      if (!part || part->to_string().size() > limits::model_number_characters) return std::nullopt;
      parts.push_back(*part);
    }
    if (value.kind == Kind::power) {
      const int exponent = parts[1].to_int().value_or(limits::model_exponent + 1);
      if (std::abs(exponent) > limits::model_exponent || parts[0].is_zero()) return std::nullopt;
      return parts[0].pow(exponent);
    }
    Rational product = 1;
    for (const Rational& part : parts) product *= part;
    return product;
  }

  Expression right_side() {
    if (!accept("=")) expected("'='");
    return sum();
  }

  static Expression negative(Expression value, int column) {
    return Expression::of(Kind::product, {Expression::number(-1, column), std::move(value)},
                          column);
  }

  Expression sum() {
    const int column = peek().column;
    std::vector<Expression> terms;
    terms.push_back(product());
    while (peek().is("+") || peek().is("-")) {
      const Token& mark = advance();
      terms.push_back(mark.is("+") ? product() : negative(product(), mark.column));
    }
    return Expression::of(Kind::sum, std::move(terms), column);
  }

  Expression product() {
    const int column = peek().column;
    std::vector<Expression> factors;
    factors.push_back(signed_power());
    while (peek().is("*") || peek().is("/")) {
      const Token& mark = advance();
      if (factors.size() == limits::model_factors)
        fail(mark, message("a product has at most {} factors", limits::model_factors));
      factors.push_back(signed_power());
      if (mark.is("/")) {
        factors.back() = Expression::of(
            Kind::power, {std::move(factors.back()), Expression::number(-1)}, mark.column);
      }
    }
    return Expression::of(Kind::product, std::move(factors), column);
  }

  /// -u^2 is -(u^2), and u^-v^w is u^(-(v^w)).
  Expression signed_power() {
    const Token& start = peek();
    if (++depth_ > limits::model_nesting)
      fail(start, message("this is nested more than {} deep", limits::model_nesting));
    Expression result = accept("+")   ? signed_power()
                        : accept("-") ? negative(signed_power(), start.column)
                                      : power();
    --depth_;
    return result;
  }

  Expression power() {
    Expression base = primary();
    const int column = peek().column;
    if (!accept("^")) return base;
    return Expression::of(Kind::power, {std::move(base), signed_power()}, column);
  }

  Expression primary() {
    const Token& start = peek();
    if (start.kind == Token::Kind::number) return Expression::number(number(), start.column);
    if (accept("(")) {
      Expression inside = sum();
      close(start);
      return inside;
    }
    Expression result{Kind::name, {}, name("a number, a name or '('").text, {}, start.column};
    const Token& bracket = peek();
    if (!accept("(")) return result;
    result.kind = Kind::call;
    do result.operands.push_back(sum());
    while (accept(","));
    close(bracket);
    return result;
  }

  void close(const Token& bracket) {
    if (peek().kind == Token::Kind::end)
      fail(bracket, "this bracket is not closed on its line; `let` can split a long formula");
    if (accept(")")) return;
    fail(peek(), message("expected an operator or ')', but found {}", peek().described()));
  }

  ModelFile& file_;
  int line_;
  int& version_line_;
  std::vector<Token> tokens_;
  std::size_t next_ = 0;
  int depth_ = 0;
};

}  // namespace

void ModelFile::fail(int line, int column, std::string_view cause) const {
  throw InputError(message("{}:{}:{}: {}", name, line, column, cause));
}

int ModelFile::version() const {
  const auto given = std::ranges::find(statements, Statement::Kind::version, &Statement::kind);
  return given == statements.end() ? 1 : std::stoi(given->name);
}

std::vector<std::string> ModelFile::names_of(Statement::Kind kind) const {
  std::vector<std::string> names;
  for (const Statement& statement : statements) {
    if (statement.kind == kind && std::ranges::count(names, statement.name) == 0)
      names.push_back(statement.name);
  }
  return names;
}

ModelFile parse(std::string_view text, const std::string& name,
                const std::filesystem::path& folder) {
  if (text.size() > limits::model_bytes) {
    throw InputError(
        message("{}: a model has at most {} bytes; put a long series in a file of its own", name,
                limits::model_bytes));
  }
  ModelFile file{name};
  int version_line = 0;
  for (int line = 1; !text.empty(); ++line) {
    const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
    LineParser(text.substr(0, end), file, line, version_line).statement(folder);
    text.remove_prefix(end);
    text.remove_prefix(text.starts_with("\r\n") ? 2 : text.empty() ? 0 : 1);
  }
  return file;
}

std::string to_text(const ModelFile& file) {
  std::string text = message("version {}\nbase {}\n", file.version(), file.base);
  for (const Statement& statement : file.statements) {
    if (statement.kind == Statement::Kind::version) continue;
    constexpr std::array keywords = {"parameter ", "series ", "let ", "output ", ""};
    text += keywords.at(static_cast<std::size_t>(statement.kind)) + statement.name;
    if (statement.kind == Statement::Kind::series) {
      const std::string path = std::filesystem::absolute(statement.path).string();
      const char quote = path.find('"') == std::string::npos ? '"' : '\'';
      text += message(" = {}{}{}", quote, path, quote);
    } else if (statement.kind != Statement::Kind::parameter) {
      text += " = " + print(statement.value);
    } else if (statement.usual) {
      text += " = " + number_text(*statement.usual);
    }
    text += '\n';
  }
  return text;
}

}  // namespace kerrflux::model
