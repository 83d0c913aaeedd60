#pragma once

#include <string>
#include <string_view>

namespace kerrflux {

/// Text that cannot end, nest or splice a one-line comment in C, Mathematica, assembly or LLVM IR.
inline std::string comment_text(std::string_view text) {
  std::string safe(text);
  for (char& c : safe) {
    if (c < ' ' || c > '~' || c == '*' || c == '?' || c == '\\') c = '_';
  }
  return safe;
}

/// A string literal that Mathematica, JSON and Graphviz all read as the text.
inline std::string string_literal(std::string_view text) {
  std::string literal = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') literal += '\\';
    literal += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
  }
  return literal + '"';
}

/// The start of a user's text, for a message: on one line, and with nothing that a terminal obeys.
inline std::string excerpt(std::string_view text) {
  std::size_t size = text.size() <= 40 ? text.size() : 37;
  while (size > 34 && size < text.size() && (text[size] & 0xC0) == 0x80) --size;  // Inside UTF-8.
  std::string safe(text.substr(0, size));
  for (char& c : safe) {
    if (static_cast<unsigned char>(c) < ' ' || c == '\x7F') c = '?';
  }
  return size < text.size() ? safe + "..." : safe;
}

}  // namespace kerrflux
