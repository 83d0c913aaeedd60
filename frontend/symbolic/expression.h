#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "kerrflux/frontend/formats/printer.h"

namespace kerrflux::symbolic {

/// An expression whose terms are in a fixed order: as a file has it on its way into GiNaC, and as
/// `canonical` gives it on its way out. A difference has a factor -1, and a quotient a power -1.
struct Expression {
  enum class Kind : std::uint8_t { number, name, call, power, product, sum };

  Kind kind = Kind::number;
  Rational value = {};
  /// Of a name or a function.
  std::string name = {};
  std::vector<Expression> operands = {};
  /// Where a file has it, from 1.
  int column = 0;

  static Expression number(Rational value, int column = 0) {
    return {Kind::number, std::move(value), {}, {}, column};
  }
  /// A sum or a product of one operand is that operand.
  static Expression of(Kind kind, std::vector<Expression> operands, int column = 0);
  bool is_number(long number) const { return kind == Kind::number && value == number; }
};

/// Calls `visit` on the expression, and then on each of its parts.
void for_each_part(const Expression& expression,
                   const std::function<void(const Expression&)>& visit);

/// Text and GiNaC get the syntax of model files. `spell` gives each name in that notation.
std::string print(const Expression& expression, Notation notation = Notation::text,
                  const std::function<std::string(const std::string&)>& spell = {});

}  // namespace kerrflux::symbolic
