#include "kerrflux/codegen/c/literals.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <functional>
#include <span>

namespace kerrflux::codegen {
namespace {

/// With no zero before the point.
std::string short_literal(double value) {
  std::string text = c_literal(value);
  const std::size_t start = text.starts_with('-') ? 1 : 0;
  return text.compare(start, 2, "0.") == 0 ? text.erase(start, 1) : text;
}

template <class Value, class Spell>
std::string initialiser(const std::vector<Value>& values, std::size_t per_line, const Spell& spell,
                        std::string_view gap) {
  std::string text = "{";
  for (std::size_t i = 0; i < values.size(); ++i)
    text.append(i % per_line == 0 ? "\n  " : gap).append(spell(values[i])).append(",");
  return text + "\n}";
}

}  // namespace

std::string c_literal(double value) {
  if (std::isinf(value)) return value < 0 ? "-HUGE_VAL" : "HUGE_VAL";
  const std::string text = fmt::format("{}", value);
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

std::string c_initialiser(const std::vector<double>& values) {
  constexpr std::size_t line_length = 100;
  const auto is_zero = [](double value) { return value == 0 && !std::signbit(value); };
  std::string text = "{\n";
  std::size_t line_start = text.size();
  for (std::span rest(values); !rest.empty();) {
    const auto ahead = rest.first(std::min<std::size_t>(64, rest.size()));
    const auto zeros = std::find_if_not(ahead.begin(), ahead.end(), is_zero) - ahead.begin();
    const std::size_t run = zeros >= 8 ? std::bit_floor(static_cast<std::size_t>(zeros)) : 1;
    if (text.size() - line_start > line_length) line_start = (text += '\n').size();
    text += run > 1 ? fmt::format("KFRT_ZEROS_{}", run) : zeros > 0 ? "0" : short_literal(rest[0]);
    text += ',';
    rest = rest.subspan(run);
  }
  return text + "\n}";
}

std::string c_initialiser(const std::vector<std::string>& words) {
  return initialiser(words, 4, std::identity(), " ");
}

std::string c_array(std::string_view name, const std::vector<double>& values) {
  return fmt::format("KFRT_STATIC const double {}[{}] KFRT_ALIGNED = {};\n\n", name, values.size(),
                     c_initialiser(values));
}

std::string c_array(std::string_view name, const std::vector<std::uint32_t>& values) {
  return fmt::format(
      "KFRT_STATIC const uint32_t {}[{}] = {};\n\n", name, values.size(),
      initialiser(
          values, 16, [](std::uint32_t value) { return std::to_string(value); }, ""));
}

}  // namespace kerrflux::codegen
