#include "kerrflux/frontend/model/features.h"

#include <algorithm>

#include "kerrflux/support/text.h"

namespace kerrflux::model {

std::size_t FeatureFinder::add_quantity(const Versions& value) {
  parts_.push_back({{value}});
  return parts_.size() - 1;
}

std::size_t FeatureFinder::add_operation(const symbolic::Expression& operation, int line,
                                         const Versions& value,
                                         const std::vector<Versions>& operands,
                                         std::vector<std::size_t> parts) {
  using Kind = symbolic::Expression::Kind;
  const auto calls = [&](std::initializer_list<std::string_view> names) {
    return operation.kind == Kind::call && std::ranges::count(names, operation.name) != 0;
  };
  if (calls({"step", "csgn", "atan2"})) add_switch(operands[0], parts[0], line);
  const bool is_polynomial = operation.kind == Kind::power
                                 ? operands[1].shown.info(GiNaC::info_flags::nonnegint)
                                 : operation.kind != Kind::call || calls({"diff"});
  for (std::size_t i = 0; i < parts.size() && !is_polynomial; ++i)
    uses_.push_back({line, parts[i]});

  Part part{{}, std::move(parts)};
  if (operation.kind == Kind::sum) part.terms = operands;
  if (calls({"log", "sin", "cos", "tan", "acos", "acosh", "atan2", "diff"})) part.terms = {value};
  parts_.push_back(std::move(part));
  return parts_.size() - 1;
}

void FeatureFinder::add_switch(const Versions& argument, std::size_t part, int line) {
  uses_.push_back({line, part, argument});
}

std::vector<std::pair<std::string, ex>> FeatureFinder::features(Sheet& sheet,
                                                                const std::set<int>& lines) const {
  std::vector<std::pair<std::string, ex>> found;
  std::map<std::string_view, GiNaC::exset> seen;
  const auto add = [&](std::string_view kind, const std::vector<Versions>& terms) {
    for (const auto version : {&Versions::shown, &Versions::balanced}) {
      ex value = 0;
      ex size = 0;
      for (const Versions& term : terms) value += term.*version;
      if (GiNaC::is_a<GiNaC::numeric>(value) || !seen[kind].insert(value).second) continue;
      for (std::size_t i = 0; i < terms.size() && kind == "sum"; ++i)
        size += sheet.absolute(terms[i].*version);
      if (kind == "sum") value = sheet.keep(value) / sheet.keep(size);
      found.emplace_back(message("{}_{}", kind, found.size()), value);
    }
  };
  std::vector<bool> is_used(parts_.size());
  for (const Use& use : uses_) {
    if (!lines.contains(use.line)) continue;
    is_used[use.part] = true;
    if (use.switch_argument) add("switch", {*use.switch_argument});
  }
  for (std::size_t i = parts_.size(); i-- > 1;) {
    if (!is_used[i]) continue;
    for (const std::size_t inner : parts_[i].parts) is_used[inner] = true;
    add(parts_[i].terms.size() > 1 ? "sum" : "factor", parts_[i].terms);
  }
  return found;
}

}  // namespace kerrflux::model
