#pragma once

#include <string_view>

#include "kerrflux/ir/rational.h"
#include "kerrflux/runtime/orbit_tables/numbers.h"
#include "kerrflux/support/limits.h"

namespace kerrflux::cli {

/// As tables::input_value, without rounding: for --digits.
inline Rational exact_input_value(const ir::Input& input, std::string_view text) {
  const auto value = text.size() > limits::number_characters
                         ? std::nullopt
                         : Rational::parse(tables::plain_number(text));
  if (!value) tables::refuse_text(input, text);
  const bool is_inside = input.fixed || input.least ? input.accepts(value->to_double())
                         : input.domain == ir::Domain::unit
                             ? value->abs() <= 1
                             : input.domain == ir::Domain::real || value->sign() > 0;
  if (!is_inside) tables::refuse_value(input, text);
  return *value;
}

}  // namespace kerrflux::cli
