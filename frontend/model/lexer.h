#pragma once

#include "kerrflux/frontend/model/file.h"

namespace kerrflux::model {

struct Token {
  enum class Kind : std::uint8_t { name, number, string, mark, end };

  Kind kind;
  /// A string's is without its quotes.
  std::string text;
  /// In characters, from 1.
  int column;

  bool is(std::string_view mark) const { return kind == Kind::mark && text == mark; }
  /// For a message.
  std::string described() const;
};

bool is_name(std::string_view text);

/// The tokens of one line of the file, without any comment. The last is an end.
std::vector<Token> tokens_of(std::string_view text, const ModelFile& file, int line);

}  // namespace kerrflux::model
