#include "kerrflux/frontend/formats/mathematica_lexer.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "kerrflux/support/error.h"

namespace kerrflux::mathematica {
namespace {

using Spelling = std::pair<std::string_view, std::string_view>;

/// Longer spellings come before their prefixes.
constexpr auto long_operators = std::to_array<Spelling>({
    {"//.", "//."},
    {"//", "//"},
    {"/.", "/."},
    {"<|", "<|"},
    {"|>", "|>"},
    {"->", "->"},
    {":>", ":>"},
    {":=", ":="},
    {"\\[Rule]", "->"},
    {"\\[RuleDelayed]", ":>"},
    {"\\[LeftAssociation]", "<|"},
    {"\\[RightAssociation]", "|>"},
    {"\\[Times]", "*"},
    {"\\[InvisibleTimes]", "*"},
    {"\\[Divide]", "/"},
    {"\\[Minus]", "-"},
    {"→", "->"},
    {"×", "*"},
    {"−", "-"},
});

constexpr auto constant_letters = std::to_array<Spelling>({
    {"\\[Pi]", "Pi"},
    {"\\[Infinity]", "Infinity"},
    {"\\[Degree]", "Degree"},
    {"\\[ImaginaryI]", "I"},
    {"\\[ExponentialE]", "E"},
});

/// In the order of Unicode, from U+03B1 for the small letters and from U+0391 for the capitals.
constexpr auto greek = std::to_array<std::string_view>(
    {"Alpha",    "Beta", "Gamma", "Delta",      "CurlyEpsilon", "Zeta", "Eta",
     "Theta",    "Iota", "Kappa", "Lambda",     "Mu",           "Nu",   "Xi",
     "Omicron",  "Pi",   "Rho",   "FinalSigma", "Sigma",        "Tau",  "Upsilon",
     "CurlyPhi", "Chi",  "Psi",   "Omega"});

/// Mathematica's name for a character; empty unless it is a letter that we know.
std::string name_of(char32_t code) {
  if (code == U'ϵ' || code == U'Ε') return code == U'ϵ' ? "Epsilon" : "CapitalEpsilon";
  if (code == U'ϕ' || code == U'Φ') return code == U'ϕ' ? "Phi" : "CapitalPhi";
  if (code >= U'α' && code <= U'ω') return std::string(greek[code - U'α']);
  if (code >= U'Α' && code <= U'Ω') return "Capital" + std::string(greek[code - U'Α']);
  return code == U'∞' ? "Infinity" : "";
}

/// Whether \[name] is a letter. Most others are operators, which must not pass for variables.
bool is_letter_name(std::string_view name) {
  constexpr auto families = std::to_array<std::string_view>(
      {"Capital", "Curly", "Script", "Gothic", "DoubleStruck", "Formal"});
  constexpr auto others = std::to_array<std::string_view>(
      {"Epsilon", "Phi", "HBar", "Infinity", "Degree", "ImaginaryI", "ExponentialE"});
  return std::count(greek.begin(), greek.end(), name) != 0 ||
         std::count(others.begin(), others.end(), name) != 0 ||
         std::any_of(families.begin(), families.end(),
                     [&](std::string_view family) { return name.starts_with(family); });
}

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '$'; }

}  // namespace

Lexer::Lexer(std::string_view text, std::string file_name)
    : text_(text), file_name_(std::move(file_name)) {}

std::string Lexer::place(std::size_t offset) const {
  const std::string_view before = text_.substr(0, offset);
  const char newline = before.find('\n') == std::string_view::npos ? '\r' : '\n';
  const auto line = std::count(before.begin(), before.end(), newline) + 1;
  return fmt::format("{}:{}:{}", file_name_, line, offset - (before.rfind(newline) + 1) + 1);
}

void Lexer::fail(std::size_t offset, std::string_view cause) const {
  throw InputError(fmt::format("{}: {}", place(offset), cause));
}

bool Lexer::take(std::string_view prefix) {
  if (peek() != prefix[0] || !text_.substr(at_).starts_with(prefix)) return false;
  at_ += prefix.size();
  return true;
}

bool Lexer::take_continuation() {
  if (!take("\\\r\n") && !take("\\\n") && !take("\\\r")) return false;
  while (peek() == ' ' || peek() == '\t') ++at_;
  return true;
}

void Lexer::skip_comment() {
  const std::size_t start = at_ - 2;
  for (int depth = 1; depth > 0;) {
    if (at_ >= text_.size()) fail(start, "this comment is never closed");
    if (take("(*")) {
      ++depth;
    } else if (take("*)")) {
      --depth;
    } else {
      ++at_;
    }
  }
}

bool Lexer::skip_space() {
  bool line_ended = false;
  while (true) {
    if (peek() == '\n' || peek() == '\r') {
      line_ended = true;
      ++at_;
    } else if (peek() == ' ' || peek() == '\t') {
      ++at_;
    } else if (take("(*")) {
      skip_comment();
    } else if (!(peek() == '\\' && take_continuation()) && !take("\xC2\xA0")) {
      return line_ended;
    }
  }
}

std::string_view Lexer::keep(const std::string& spelling, std::size_t start) {
  const std::string_view source = text_.substr(start, spelling.size());
  return source == spelling ? source : respelled_.emplace_back(spelling);
}

void Lexer::take_digits(std::string& digits) {
  do {
    while (is_digit(peek())) digits += text_[at_++];
  } while (take_continuation());
}

/// A precision, as in 1.5`20, or an accuracy, as in 0``-3.5. Neither changes the value.
void Lexer::take_precision() {
  const std::size_t start = at_++;
  take_continuation();
  const bool is_accuracy = take("`");
  take_continuation();
  const std::size_t sign = at_;
  const bool has_sign = take("-") || take("+");
  std::string digits;
  take_digits(digits);
  if (peek() == '.' && (!digits.empty() || is_digit(peek(1)))) take_digits(digits += text_[at_++]);
  if (is_accuracy && digits.empty()) fail(start, "a number must follow the accuracy mark ``");
  if (has_sign && digits.empty()) at_ = sign;
  if (has_sign && !digits.empty() && !is_accuracy)
    fail(start, "Mathematica reads this sign as part of the precision; put a space before it");
  if (peek() == '`') fail(at_, "a number has a second precision mark");
}

std::string_view Lexer::take_number() {
  const std::size_t start = at_;
  // Most numbers are whole, and need no copy.
  while (is_digit(peek())) ++at_;
  if (const char next = peek(); next != '.' && next != '`' && next != '\\' && next != 'e' &&
                                next != 'E' && !(next == '*' && peek(1) == '^')) {
    return text_.substr(start, at_ - start);
  }
  at_ = start;
  std::string number;
  take_digits(number);
  if (take(".")) take_digits(number += '.');
  if (peek() == '`') {
    take_precision();
    if (number.find('.') == std::string::npos) number += '.';
  }
  if (take("*^")) {
    take_continuation();
    number += take("-") ? "e-" : "e";
    if (number.back() == 'e') take("+");
    take_digits(number);
  } else if ((peek() == 'e' || peek() == 'E') &&
             (is_digit(peek(1)) || ((peek(1) == '-' || peek(1) == '+') && is_digit(peek(2)) &&
                                    number.find('.') != std::string::npos))) {
    fail(at_, "Mathematica reads this letter as a symbol; write an exponent as 1.5*^-3");
  }
  if (peek() == '.') fail(at_, "a number has a second decimal point");
  return keep(number, start);
}

std::string Lexer::take_named_letter() {
  const std::size_t start = at_;
  if (take("\\[")) {
    while (is_letter(peek())) ++at_;
    const std::string_view name = text_.substr(start + 2, at_ - start - 2);
    if (name.empty() || !take("]")) fail(start, "a \\[Name] is not complete");
    if (!is_letter_name(name)) fail(start, fmt::format("\\[{:.40}] is not supported", name));
    return std::string(name);
  }
  const auto byte = [&](std::size_t ahead) { return static_cast<unsigned char>(peek(ahead)); };
  std::uint32_t code = 0;
  if (take("\\:")) {
    const std::string_view digits = text_.substr(at_, 4);
    at_ = std::from_chars(digits.begin(), digits.end(), code, 16).ptr - text_.data();
  } else if (take("∞")) {
    code = U'∞';
  } else if ((byte(0) & 0xE0U) == 0xC0 && (byte(1) & 0xC0U) == 0x80) {  // Two bytes of UTF-8.
    code = (byte(0) & 0x1FU) << 6U | (byte(1) & 0x3FU);
    at_ += 2;
  }
  std::string name = name_of(code);
  if (name.empty()) at_ = start;
  return name;
}

std::string_view Lexer::take_symbol() {
  const std::size_t start = at_;
  // Most names are plain, and need no copy.
  while (is_letter(peek()) || is_digit(peek())) ++at_;
  if (const auto next = static_cast<unsigned char>(peek());
      next != '`' && next != '\\' && next < 0x80)
    return text_.substr(start, at_ - start);
  std::string name(text_.substr(start, at_ - start));
  while (true) {
    if (is_letter(peek()) || is_digit(peek()) || (peek() == '`' && !name.empty())) {
      name += text_[at_++];
    } else if (const std::size_t before = at_; peek() == '\\' && !take_punctuation().empty()) {
      at_ = before;
      break;
    } else if (const auto letter = take_named_letter(); !letter.empty()) {
      name += fmt::format("\\[{}]", letter);
    } else if (!take_continuation()) {
      break;
    }
  }
  const std::size_t own = name.rfind('`') + 1;
  if (at_ > start && (own == name.size() || is_digit(name[own])))
    fail(start, "a name must follow the context mark ` here");
  if (const auto context = name.substr(0, own); context == "Global`" || context == "System`")
    name.erase(0, own);
  for (const auto& [letter, constant] : constant_letters) {
    if (name == letter) return constant;
  }
  return keep(name, start);
}

std::string_view Lexer::take_string() {
  const std::size_t start = at_;
  while (peek() != '"') {
    if (at_ >= text_.size()) fail(start - 1, "this string is never closed");
    at_ += peek() == '\\' ? 2 : 1;
  }
  return text_.substr(start, at_++ - start);
}

std::string_view Lexer::take_punctuation() {
  // In x/.5 the point belongs to the number.
  const bool divides = peek() == '/' && peek(1) != '/' && (peek(1) != '.' || is_digit(peek(2)));
  const char c = peek();
  if (divides || c == '*' || c == '^' || c == '+' || c == '(' || c == ')' || c == '[' || c == ']' ||
      c == ',' || (c == '-' && peek(1) != '>')) {
    return text_.substr(at_++, 1);
  }
  for (const auto& [spelling, meaning] : long_operators) {
    if (take(spelling)) return meaning;
  }
  if (std::string_view("{};=_").find(peek()) == std::string_view::npos) return {};
  return text_.substr(at_++, 1);
}

/// Each of these would otherwise pass for two operators, or get a message that does not name it.
void Lexer::refuse_unsupported_operator() const {
  const char first = peek();
  const char second = peek(1);
  if ((first == '+' || first == '-') && second == first) {
    const char before = previous_end_ > 0 ? text_[previous_end_ - 1] : ' ';
    const std::size_t word = text_.substr(0, previous_end_).find_last_not_of("0123456789");
    const bool follows_name =
        before == ']' || (word != std::string_view::npos && is_letter(text_[word]));
    if (follows_name || is_letter(peek(2)) || peek(2) == '\\') {
      fail(at_, fmt::format("'{0}{0}' changes a variable in Mathematica, and is not supported; for "
                            "two signs, put a space between them",
                            first));
    }
  }
  if (first == '/' && second == ';') fail(at_, "a condition /; is not supported");
  if (first == '?') fail(at_, "a pattern test ? is not supported");
  if (first == '_' && second == '_') fail(at_, "a sequence pattern __ is not supported");
  if (first == '_' && second == '.') fail(at_, "an optional pattern _. is not supported");
}

Token Lexer::next() {
  using Kind = Token::Kind;
  previous_end_ = at_;
  const bool starts_line = skip_space();
  const std::size_t start = at_;
  const auto token = [&](Kind kind, std::string_view text) {
    return Token{kind, text, start, starts_line};
  };
  if (at_ >= text_.size()) return token(Kind::end, "the end of the file");
  if (is_digit(peek()) || (peek() == '.' && is_digit(peek(1))))
    return token(Kind::number, take_number());
  if (take("\"")) return token(Kind::string, take_string());
  if (!is_letter(peek())) {
    refuse_unsupported_operator();
    if (const auto text = take_punctuation(); !text.empty()) return token(Kind::punctuation, text);
  }
  if (const auto name = take_symbol(); !name.empty()) return token(Kind::symbol, name);
  const auto byte = static_cast<unsigned char>(text_[start]);
  fail(start, byte > ' ' && byte < 0x7F
                  ? fmt::format("'{}' is not supported here", text_[start])
                  : fmt::format("the byte 0x{:02X} is not supported here", byte));
}

}  // namespace kerrflux::mathematica
