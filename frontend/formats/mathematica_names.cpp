#include "kerrflux/frontend/formats/mathematica_names.h"

#include <algorithm>
#include <map>
#include <mutex>

namespace kerrflux::mathematica {
namespace {

struct Spellings {
  std::mutex mutex;
  /// Spelled out, these three would be Mathematica's own functions.
  std::map<std::string, std::string> symbols = {
      {"Beta", "\\[Beta]"}, {"Gamma", "\\[Gamma]"}, {"Zeta", "\\[Zeta]"}};
};

Spellings& spellings() {
  static Spellings instance;
  return instance;
}

std::string_view without_context(std::string_view symbol) {
  return symbol.substr(symbol.rfind('`') + 1);
}

}  // namespace

std::string_view unmarked(std::string_view symbol) {
  return symbol.substr(0, std::min(symbol.find(local_mark), symbol.find(dummy_mark)));
}

std::string variable_name(std::string_view symbol) {
  std::string name(without_context(unmarked(symbol)));
  std::erase_if(name, [](char c) { return c == '\\' || c == '[' || c == ']'; });
  return name;
}

void remember_spelling(std::string_view symbol) {
  const std::string spelling(without_context(unmarked(symbol)));
  if (spelling.find('\\') == std::string::npos) return;
  const std::lock_guard lock(spellings().mutex);
  // The choice between two spellings must not depend on which file was read first.
  std::string& known = spellings().symbols[variable_name(symbol)];
  known = std::max(known, spelling);
}

std::string symbol_for(const std::string& variable) {
  const std::lock_guard lock(spellings().mutex);
  const auto found = spellings().symbols.find(variable);
  return found == spellings().symbols.end() ? variable : found->second;
}

}  // namespace kerrflux::mathematica
