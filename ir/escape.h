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

}  // namespace kerrflux
