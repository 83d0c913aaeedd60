#include <fmt/format.h>

#include <charconv>
#include <cmath>
#include <unordered_map>

#include "kerrflux/ir/text.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/escape.h"
#include "kerrflux/support/text.h"

namespace kerrflux::ir {
namespace {

/// The words of one line. A comma is a word, and # starts a comment.
class Words {
 public:
  explicit Words(std::string_view line)
      : rest_(line.substr(0, line.find('#'))), comment_(line.substr(rest_.size())) {
    skip_space();
  }

  /// What the comment has between its first two double quotes.
  std::string_view quotation() const {
    const auto open = comment_.find('"');
    const auto close = comment_.find('"', open + 1);
    return close == std::string_view::npos ? "" : comment_.substr(open + 1, close - open - 1);
  }

  bool empty() const { return rest_.empty(); }

  std::string_view next() {
    if (empty()) throw InputError("the line ends too soon");
    const std::string_view word =
        rest_.substr(0, std::max<std::size_t>(1, rest_.find_first_of(" \t,")));
    rest_.remove_prefix(word.size());
    skip_space();
    return word;
  }

  bool take(std::string_view word) {
    if (empty() || Words(*this).next() != word) return false;
    next();
    return true;
  }

  void expect(std::string_view word) {
    if (const auto found = next(); found != word)
      throw InputError(fmt::format("expected '{}', but found '{}'", word, excerpt(found)));
  }

 private:
  void skip_space() { rest_.remove_prefix(std::min(rest_.size(), rest_.find_first_not_of(" \t"))); }

  std::string_view rest_;
  std::string_view comment_;
};

int integer(std::string_view word) {
  int value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error != std::errc() || end != word.data() + word.size())
    throw InputError(fmt::format("'{}' is not an integer", excerpt(word)));
  return value;
}

std::optional<Rational> number(std::string_view word) {
  const bool is_negative = word.starts_with("-0x");
  if (!is_negative && !word.starts_with("0x")) return Rational::parse(word);
  double value = 0;
  const char* last = word.data() + word.size();
  const auto [end, error] =
      read_number(word.data() + (is_negative ? 3 : 2), last, value, std::chars_format::hex);
  if (error != std::errc() || end != last || !std::isfinite(value)) return std::nullopt;
  return Rational::from_double(is_negative ? -value : value);
}

/// Appends the rest of the line, each word as the nearest double.
void read_doubles(Words& words, std::vector<double>& values) {
  while (!words.empty()) {
    const std::string_view word = words.next();
    double value = 0;
    const auto [end, error] = read_number(word.data(), word.data() + word.size(), value);
    if (error != std::errc() || end != word.data() + word.size() || !std::isfinite(value))
      throw InputError(fmt::format("'{}' is not a decimal number", excerpt(word)));
    values.push_back(value);
  }
}

template <class Enum, class Name>
Enum named(std::string_view word, int first, int count, const Name& name_of,
           std::string_view what) {
  for (int value = first; value < count; ++value) {
    if (name_of(static_cast<Enum>(value)) == word) return static_cast<Enum>(value);
  }
  throw InputError(fmt::format("'{}' is not {}", excerpt(word), what));
}

class Reader {
 public:
  void line(Words words) {
    const std::string_view first = words.next();
    if (has_ended_) throw InputError("there is text after 'end'");
    if (!has_header_) {
      if (first != "kerrflux-ir")
        throw InputError("IR text starts with 'kerrflux-ir' and its version");
      if (const int version = integer(words.next()); version < 1 || version > text_version) {
        throw InputError(
            fmt::format("this kerrflux reads IR versions 1 to {}, not {}", text_version, version));
      }
      has_header_ = true;
    } else if (first == "input") {
      input(words);
    } else if (first == "output") {
      output(words);
    } else if (first == "spline") {
      spline(words);
    } else if (first == "axis") {
      axis(words);
    } else if (first == "coefficients") {
      read_doubles(words, spline_named(words.next())->coefficients);
    } else if (first == "end") {
      verify(program_);
      has_ended_ = true;
    } else {
      open_spline_ = nullptr;
      if (!first.starts_with('%'))
        throw InputError(
            fmt::format("expected input, output, end or %name, but found '{}'", excerpt(first)));
      words.expect("=");
      const NodeId id = node(words);
      verify_node(program_, id);
      define(first, id);
      if (first.find_first_not_of("0123456789", 1) != std::string_view::npos)
        program_.graph.name(id, std::string(first.substr(1)), std::string(words.quotation()));
    }
    if (!words.empty()) throw InputError(fmt::format("unexpected '{}'", excerpt(words.next())));
  }

  Program finish() && {
    if (!has_ended_) throw InputError("the text stops before 'end'");
    return std::move(program_);
  }

 private:
  void define(std::string_view name, NodeId id) {
    if (!names_.emplace(name, id).second)
      throw InputError(fmt::format("{} is defined twice", excerpt(name)));
  }

  NodeId operand(Words& words) { return operand(words.next()); }

  NodeId operand(std::string_view word) {
    if (const auto found = names_.find(word); found != names_.end()) return found->second;
    if (const auto value = number(word)) return program_.graph.number(*value);
    throw InputError(fmt::format("'{}' is neither a number nor defined above", excerpt(word)));
  }

  void input(Words& words) {
    const std::string_view name = words.next();
    Input input{std::string(name)};
    input.stage = named<Stage>(words.next(), 1, 3, stage_name, "spin or point");
    input.domain = named<Domain>(words.next(), 0, 3, domain_name, "real, unit or positive");
    const auto bound = [&] {
      const auto value = number(words.next());
      if (!value || !input.accepts(value->to_double()))
        throw InputError("this value is not a number in the domain");
      return value->to_double();
    };
    if (words.take("=")) {
      input.fixed = bound();
    } else if (input.domain != Domain::real && words.take(">=")) {
      input.least = bound();
    }
    if (words.take("usual")) {
      const auto value = number(words.next());
      if (!value) throw InputError("the usual value is not a number");
      input.usual = value->to_double();
    }
    define(name, program_.add_input(std::move(input)));
  }

  void output(Words& words) {
    std::string name(words.next());
    words.expect("=");
    program_.add_output(std::move(name), operand(words));
    if (words.take(",")) program_.outputs.back().single = operand(words);
  }

  void spline(Words& words) {
    const std::string_view name = words.next();
    const auto spline = std::make_shared<Spline>(Spline{std::string(name), integer(words.next())});
    if (!splines_.emplace(name, spline).second)
      throw InputError(fmt::format("the spline {} is defined twice", excerpt(name)));
    open_spline_ = spline.get();
  }

  void axis(Words& words) {
    if (open_spline_ == nullptr) throw InputError("an axis must follow its spline's line");
    SplineAxis& axis = open_spline_->axes.emplace_back(SplineAxis{integer(words.next())});
    read_doubles(words, axis.breaks);
    verify(axis);
  }

  const std::shared_ptr<Spline>& spline_named(std::string_view name) const {
    const auto found = splines_.find(name);
    if (found == splines_.end())
      throw InputError(fmt::format("no spline '{}' is defined above", excerpt(name)));
    return found->second;
  }

  /// Each prime after an operand is a derivative along that axis.
  NodeId spline_node(int channel, Words& words) {
    if (channel < 0 || channel >= most_spline_channels)
      throw InputError("spline: there is no such channel");
    const std::shared_ptr<Spline>& spline = spline_named(words.next());
    std::vector<NodeId> operands;
    std::vector<int> derivatives;
    while (!words.empty()) {
      if (!operands.empty()) words.expect(",");
      const std::string_view word = words.next();
      const std::string_view name = word.substr(0, word.find_last_not_of('\'') + 1);
      operands.push_back(operand(name));
      derivatives.push_back(static_cast<int>(word.size() - name.size()));
    }
    return program_.graph.spline(spline, channel, std::move(operands), std::move(derivatives));
  }

  NodeId node(Words& words) {
    const std::string_view word = words.next();
    const auto dot = word.find('.');
    Node node{.op = named<Op>(
                  word.substr(0, dot), static_cast<int>(Op::pi), op_count,
                  [](Op op) { return info(op).name; }, "an operation")};
    if (info(node.op).has_parameter != (dot != std::string_view::npos)) {
      throw InputError(fmt::format("{} {} parameter", info(node.op).name,
                                   info(node.op).has_parameter ? "needs a" : "takes no"));
    }
    if (info(node.op).has_parameter) node.parameter = integer(word.substr(dot + 1));
    if (node.op == Op::spline) return spline_node(node.parameter, words);
    while (!words.empty()) {
      if (!node.operands.empty()) words.expect(",");
      node.operands.push_back(operand(words));
      if (node.op == Op::product)
        node.exponents.push_back(words.take("^") ? integer(words.next()) : 1);
      if (node.op == Op::sum || node.op == Op::table) {
        words.expect("*");
        node.operands.push_back(operand(words));
      }
    }
    return program_.graph.intern(std::move(node));
  }

  Program program_;
  std::unordered_map<std::string_view, NodeId> names_;
  std::unordered_map<std::string_view, std::shared_ptr<Spline>> splines_;
  /// The spline that may still take axes.
  Spline* open_spline_ = nullptr;
  bool has_header_ = false;
  bool has_ended_ = false;
};

}  // namespace

Program from_text(std::string_view text, std::string_view file_name) {
  Reader reader;
  std::size_t line = 0;
  try {
    while (!text.empty()) {
      ++line;
      const std::string_view row = text.substr(0, text.find_first_of("\r\n"));
      if (const Words words(row); !words.empty()) reader.line(words);
      text.remove_prefix(row.size());
      if (!text.empty()) text.remove_prefix(text.starts_with("\r\n") ? 2 : 1);
    }
    return std::move(reader).finish();
  } catch (const InputError& error) {
    throw InputError(
        fmt::format("{}:{}: {}", file_name, std::max<std::size_t>(line, 1), error.what()));
  }
}

}  // namespace kerrflux::ir
