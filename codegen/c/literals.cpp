#include "kerrflux/codegen/c/literals.h"

#include <fmt/format.h>

#include <cmath>
#include <functional>

namespace kerrflux::codegen {
namespace {

template <class Value, class Spell>
std::string initialiser(const std::vector<Value>& values, std::size_t per_line,
                        const Spell& spell) {
  std::string text = "{";
  for (std::size_t i = 0; i < values.size(); ++i)
    text.append(i % per_line == 0 ? "\n  " : " ").append(spell(values[i])).append(",");
  return text + "\n}";
}

}  // namespace

std::string c_literal(double value) {
  if (std::isinf(value)) return value < 0 ? "-HUGE_VAL" : "HUGE_VAL";
  const std::string text = fmt::format("{}", value);
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

std::string c_initialiser(const std::vector<double>& values) {
  return initialiser(values, 4, c_literal);
}

std::string c_initialiser(const std::vector<std::string>& words) {
  return initialiser(words, 4, std::identity());
}

std::string c_array(std::string_view name, const std::vector<double>& values) {
  return fmt::format("KFRT_STATIC const double {}[{}] KFRT_ALIGNED = {};\n\n", name, values.size(),
                     c_initialiser(values));
}

std::string c_array(std::string_view name, const std::vector<std::uint32_t>& values) {
  return fmt::format(
      "KFRT_STATIC const uint32_t {}[{}] = {};\n\n", name, values.size(),
      initialiser(values, 16, [](std::uint32_t value) { return std::to_string(value); }));
}

}  // namespace kerrflux::codegen
