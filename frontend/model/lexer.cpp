#include "kerrflux/frontend/model/lexer.h"

#include <algorithm>
#include <array>

#include "kerrflux/support/escape.h"
#include "kerrflux/support/limits.h"
#include "kerrflux/support/text.h"

namespace kerrflux::model {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
bool is_in_name(char c) { return is_letter(c) || is_digit(c) || c == '_'; }
bool continues_character(char c) { return (c & 0xC0) == 0x80; }

/// What a word processor, or a copy from a paper, puts in the place of each ASCII character.
constexpr std::array<std::pair<std::string_view, char>, 12> lookalikes = {{
    {"\u00A0", ' '},
    {"\u2009", ' '},
    {"\u202F", ' '},
    {"\u3000", ' '},
    {"\uFEFF", ' '},
    {"\u200B", ' '},
    {"\u2212", '-'},
    {"\u2013", '-'},
    {"\u00D7", '*'},
    {"\u00B7", '*'},
    {"\u201C", '"'},
    {"\u201D", '"'},
}};

class LineScanner {
 public:
  LineScanner(std::string_view text, const ModelFile& file, int line)
      : rest_(text), file_(file), line_(line) {}

  std::vector<Token> tokens() && {
    std::vector<Token> all;
    for (char c = peek(); !rest_.empty() && c != '#'; c = peek()) {
      if (c == ' ' || c == '\t' || c == '\f' || c == '\x1A') {
        advance();
      } else {
        all.push_back(token(c));
      }
    }
    // GiNaC's own shell ends a statement so.
    if (!all.empty() && all.back().is(";")) all.pop_back();
    all.push_back({Token::Kind::end, "", column_});
    return all;
  }

 private:
  char peek() const {
    if (rest_.empty()) return '\0';
    if ((rest_[0] & 0x80) == 0) return rest_[0];
    for (const auto& [text, plain] : lookalikes) {
      if (rest_.starts_with(text)) return plain;
    }
    return rest_[0];
  }

  std::string_view advance() {
    const auto size =
        std::find_if_not(rest_.begin() + 1, rest_.end(), continues_character) - rest_.begin();
    const std::string_view character = rest_.substr(0, size);
    rest_.remove_prefix(size);
    ++column_;
    return character;
  }

  void take(Token& token) {
    token.text += peek();
    advance();
  }

  Token token(char first) {
    Token token{Token::Kind::mark, "", column_};
    if (is_letter(first)) {
      token.kind = Token::Kind::name;
      while (is_in_name(peek())) take(token);
      if (token.text.size() > limits::model_name_characters)
        fail(token, message("a name has more than {} characters", limits::model_name_characters));
    } else if (is_digit(first) || (first == '.' && rest_.size() > 1 && is_digit(rest_[1]))) {
      number(token);
    } else if (first == '"' || first == '\'') {
      token.kind = Token::Kind::string;
      for (advance(); peek() != first; token.text += advance()) {
        if (rest_.empty()) fail(token, "this quote is not closed");
      }
      advance();
    } else if (std::string_view("+-*/^(),=;").find(first) != std::string_view::npos) {
      take(token);
      if (first == '*' && peek() == '*') fail(token, "a power is written with ^, not **");
      if (first == '/' && peek() == '/') fail(token, "a comment starts with #, not //");
    } else if (static_cast<unsigned char>(first) < ' ' || first == '\x7F') {
      fail(token, message("the control character of code {} has no meaning here", int{first}));
    } else {
      fail(token, message("'{}' has no meaning here{}", excerpt(advance()),
                          first == '[' || first == '{' ? "; all brackets are round"
                          : (first & 0x80) != 0 ? "; names are in ASCII, as Pi and Omega_theta"
                                                : ""));
    }
    return token;
  }

  void number(Token& token) {
    token.kind = Token::Kind::number;
    while (is_in_name(peek()) || peek() == '.' ||
           ((peek() == '-' || peek() == '+') && (token.text.back() | ' ') == 'e'))
      take(token);
  }

  [[noreturn]] void fail(const Token& token, std::string_view cause) const {
    file_.fail(line_, token.column, cause);
  }

  std::string_view rest_;
  const ModelFile& file_;
  int line_;
  int column_ = 1;
};

}  // namespace

std::string Token::described() const {
  return kind == Kind::end ? "the end of the line" : "'" + excerpt(text) + "'";
}

bool is_name(std::string_view text) {
  return !text.empty() && is_letter(text[0]) && std::ranges::all_of(text, is_in_name);
}

std::vector<Token> tokens_of(std::string_view text, const ModelFile& file, int line) {
  return LineScanner(text, file, line).tokens();
}

}  // namespace kerrflux::model
