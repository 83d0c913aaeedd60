#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "kerrflux/ir/signature.h"

namespace kerrflux::tables {

/// A number as people write it, respelled for read_fraction: a typeset minus, a precision
/// mark, and exponents as 1D+01 or 1.*^1, become plain. Other text is left for the parser to
/// refuse.
std::string plain_number(std::string_view text);

/// The nearest double; nothing unless the text is a decimal or a fraction.
std::optional<double> read_double(std::string_view text);

/// The same, with a decimal point or a decimal comma.
std::optional<double> read_with_any_mark(std::string_view text);
bool is_number(std::string_view text);

/// Whether this is the eccentricity of an orbit, and not the e of a series or of a model file.
bool is_eccentricity(const ir::Input& input);

/// How to give a variable on the command line: "-a VALUE", or "--set q=VALUE".
std::string flag_for(const std::string& name);

/// The value of one input. Each throws InputError, without a place, for text that is not a number
/// in the input's domain.
double input_value(const ir::Input& input, std::string_view text);
double positive_value(const std::string& flag, std::string_view text);
[[noreturn]] void refuse_text(const ir::Input& input, std::string_view text);
[[noreturn]] void refuse_value(const ir::Input& input, std::string_view text);

}  // namespace kerrflux::tables
