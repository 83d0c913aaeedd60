#include "kerrflux/runtime/orbit_tables/numbers.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "kerrflux/support/error.h"
#include "kerrflux/support/escape.h"
#include "kerrflux/support/fraction.h"
#include "kerrflux/support/limits.h"
#include "kerrflux/support/text.h"

namespace kerrflux::tables {

bool is_eccentricity(const ir::Input& input) { return input.name == "e" && input.least == 0.0; }

void refuse_text(const ir::Input& input, std::string_view text) {
  if (text.empty()) throw InputError(message("{} has no value", input.name));
  if (text.size() > limits::number_characters)
    throw InputError(message("{} is longer than the limit of {} characters", input.name,
                             limits::number_characters));
  throw InputError(message("{} = '{}' is not a finite number", input.name, excerpt(text)));
}

void refuse_value(const ir::Input& input, std::string_view text) {
  const std::string subject = message("{} = {}", input.name, excerpt(text));
  if (input.fixed)
    throw InputError(
        message("{}, but this program is for {} = {} alone", subject, input.name, *input.fixed));
  if (is_eccentricity(input)) throw InputError(subject + " is outside [0, 1)");
  if (input.least)
    throw InputError(
        message("{} is below {}, the least that --p-min allows", subject, *input.least));
  if (input.domain != ir::Domain::unit) throw InputError(subject + " is not above zero");
  const char* hint = input.name == "x"   ? "; x is the cosine of the inclination, not an angle"
                     : input.name == "a" ? "; a is the spin in units of the mass"
                                         : "";
  throw InputError(message("{} is outside [-1, 1]{}", subject, hint));
}

std::string plain_number(std::string_view text) {
  // The byte 0x96 is the dash of Windows code pages.
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 6> spellings = {
      {{"−", "-"}, {"–", "-"}, {"\x96", "-"}, {"*^", "e"}, {"D", "e"}, {"d", "e"}}};
  std::string plain(text);
  for (const auto& [from, to] : spellings) {
    for (auto at = plain.find(from); at != std::string::npos; at = plain.find(from, at))
      plain.replace(at, from.size(), to);
  }
  if (const std::size_t mark = plain.find('`'); mark != std::string::npos)
    plain.erase(mark, plain.find_first_not_of("`0123456789.", mark) - mark);
  return plain;
}

std::optional<double> read_double(std::string_view text) {
  double value = 0;
  const auto [end, error] = read_number(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) {
    if (text.size() > limits::number_characters) return std::nullopt;
    return read_fraction(plain_number(text));
  }
  return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::optional<double> read_with_any_mark(std::string_view text) {
  std::string with_point(text);
  std::replace(with_point.begin(), with_point.end(), ',', '.');
  return read_double(with_point);
}

bool is_number(std::string_view text) { return read_with_any_mark(text).has_value(); }

std::string flag_for(const std::string& name) {
  const bool has_own_flag =
      name.size() == 1 && std::string_view("apxyeY").find(name) != std::string_view::npos;
  return has_own_flag ? message("-{} VALUE", name) : message("--set {}=VALUE", name);
}

double input_value(const ir::Input& input, std::string_view text) {
  const auto value = read_double(text);
  if (!value) refuse_text(input, text);
  if (!input.accepts(*value)) refuse_value(input, text);
  return *value;
}

double positive_value(const std::string& flag, std::string_view text) {
  return input_value({flag, ir::Stage::point, ir::Domain::positive}, text);
}

}  // namespace kerrflux::tables
