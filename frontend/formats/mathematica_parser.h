#pragma once

#include <span>
#include <vector>

#include "kerrflux/frontend/formats/mathematica_lexer.h"

namespace kerrflux::mathematica {

/// An expression in Mathematica's full form: an atom, or a head with arguments. Operators become
/// their heads, with two of ours for subtraction and division: Minus[u] and Reciprocal[u].
struct Expr {
  enum class Kind : std::uint8_t { number, symbol, string, call };
  static constexpr unsigned count_bits = 24;

  std::string_view text;  ///< The atom, or the head.
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
  std::uint32_t first_argument = 0;
  /// With these two in one word, a node takes 32 bytes; a long file has millions.
  std::uint32_t argument_count : count_bits = 0;
  Kind kind = Kind::symbol;

  bool is_call(std::string_view head) const { return kind == Kind::call && text == head; }
  bool is_symbol(std::string_view name) const { return kind == Kind::symbol && text == name; }
};

/// A parsed file: one CompoundExpression of its statements.
struct SyntaxTree {
  /// The arguments of every call, each call's side by side.
  std::vector<Expr> pool;
  Expr root;

  std::span<const Expr> arguments(const Expr& call) const {
    return {pool.data() + call.first_argument, call.argument_count};
  }
};

SyntaxTree parse(Lexer& lexer);

}  // namespace kerrflux::mathematica
