#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>

namespace kerrflux::mathematica {

struct Token {
  enum class Kind : std::uint8_t { end, number, symbol, string, punctuation };
  Kind kind = Kind::end;
  /// A number as Rational::parse reads it, a symbol with its letters named as in \[Nu], or an
  /// operator in ASCII.
  std::string_view text;
  std::size_t offset = 0;
  bool starts_line = false;

  bool is(std::string_view punctuation) const {
    return kind == Kind::punctuation && text == punctuation;
  }
};

/// Splits Wolfram Language text into tokens, which stay valid as long as the lexer and the text do.
class Lexer {
 public:
  Lexer(std::string_view text, std::string file_name);

  Token next();
  std::size_t size() const { return text_.size(); }
  /// Where the token before the latest one ended.
  std::size_t previous_end() const { return previous_end_; }
  /// "file:line:column".
  std::string place(std::size_t offset) const;
  /// Throws InputError for that place.
  [[noreturn]] void fail(std::size_t offset, std::string_view cause) const;

 private:
  char peek(std::size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
  }
  bool take(std::string_view prefix);
  bool take_continuation();
  /// Returns whether a line ended.
  bool skip_space();
  void skip_comment();
  void take_digits(std::string& digits);
  void take_precision();
  std::string_view take_number();
  std::string take_named_letter();
  std::string_view take_symbol();
  std::string_view take_string();
  std::string_view take_punctuation();
  void refuse_unsupported_operator() const;
  /// A lasting view of `spelling`, which was read from `start`.
  std::string_view keep(const std::string& spelling, std::size_t start);

  std::string_view text_;
  std::string file_name_;
  std::size_t at_ = 0;
  std::size_t previous_end_ = 0;
  std::deque<std::string> respelled_;
};

}  // namespace kerrflux::mathematica
