#include <fmt/format.h>

#include "kerrflux/frontend/formats/entries.h"
#include "kerrflux/frontend/formats/printer.h"
#include "kerrflux/support/escape.h"

namespace kerrflux::mathematica {
namespace {

std::string polygamma_rules(std::string_view mark, int base) {
  return fmt::format(R"(
    RePsi{0}[q_, s_] :> PolyGamma[q, {1} + I*s*a/Sqrt[1 - a^2]] + PolyGamma[q, {1} - I*s*a/Sqrt[1 - a^2]],
    ImPsi{0}[q_, s_] :> I*PolyGamma[q, {1} - I*s*a/Sqrt[1 - a^2]] - I*PolyGamma[q, {1} + I*s*a/Sqrt[1 - a^2]])",
                     mark, base);
}

}  // namespace

std::string write(const Series& series, std::string_view name, std::string_view origin) {
  return write({{"Series", series}}, name, origin);
}

std::string write(const std::vector<std::pair<std::string, Series>>& entries, std::string_view name,
                  std::string_view origin) {
  std::vector<std::pair<std::string, std::string>> printed;
  printed.reserve(entries.size());
  for (const auto& [key, series] : entries)
    printed.emplace_back(key, print(series, Notation::mathematica));
  return write_printed(printed, name, origin);
}

std::string write_printed(const std::vector<std::pair<std::string, std::string>>& entries,
                          std::string_view name, std::string_view origin) {
  std::string values;
  for (const auto& [key, text] : entries)
    values += fmt::format(",\n  {} -> {}", string_literal(key), text);
  std::string rules = polygamma_rules("", 1);
  if (values.find("Psi3[") != std::string::npos) rules += "," + polygamma_rules("3", 3);
  return fmt::format(R"((* {} *)

<|
  "Name" -> {},
  "FormatVersion" -> {},
  "ExtraFunctions" -> {{{}}}{}
|>
)",
                     comment_text(origin), string_literal(name), format_version, rules, values);
}

}  // namespace kerrflux::mathematica
