#include "kerrflux/frontend/model/names.h"

#include <algorithm>
#include <set>

#include "kerrflux/frontend/model/rate.h"
#include "kerrflux/frontend/model/vocabulary.h"

namespace kerrflux::model {
namespace {

constexpr std::string_view error_suffix = "_err";

/// The outputs, and every name that they may be made of.
std::set<std::string> names_behind(const ModelFile& file, const std::vector<std::string>& outputs) {
  const Vocabulary built_in(file.version());
  std::set<std::string> names;
  std::vector<std::string> waiting;
  const auto need = [&](const std::string& name) {
    if (names.insert(name).second) waiting.push_back(name);
  };
  for (const std::string& name : outputs) need(subject_of(name).value_or(name));
  while (!waiting.empty()) {
    const std::string name = std::move(waiting.back());
    waiting.pop_back();
    if (is_among(built_in.drifts, name)) {
      std::ranges::for_each(built_in.fluxes, need);
      if (!is_among(built_in.rates, name)) std::ranges::for_each(built_in.rates, need);
    }
    if (name == "Omega_prec") std::ranges::for_each(built_in.frequencies, need);
    for (const Statement& statement : file.statements) {
      if (statement.name != name) continue;
      // Only its own file tells which variables a series has.
      if (statement.kind == Statement::Kind::series) {
        for (const Statement* above = file.statements.data(); above != &statement; ++above) {
          if (above->kind != Statement::Kind::change && above->kind != Statement::Kind::version)
            need(above->name);
        }
      }
      for_each_part(statement.value, [&](const symbolic::Expression& part) {
        if (part.kind == symbolic::Expression::Kind::name) need(part.name);
      });
    }
  }
  return names;
}

}  // namespace

std::string error_name(const std::string& name) { return name + std::string(error_suffix); }

std::optional<std::string> subject_of(const std::string& name) {
  if (!name.ends_with(error_suffix)) return std::nullopt;
  return name.substr(0, name.size() - error_suffix.size());
}

std::optional<std::string> partner_of(const std::string& name) {
  const RateInfo* info = find_rate(flux_rates(), name);
  if (info == nullptr) info = find_rate(rate_infos(), name);
  if (info == nullptr || info->side != "_hor") return std::nullopt;
  return name.substr(0, name.size() - 3) + "inf";
}

std::vector<const Statement*> statements_for(const ModelFile& file,
                                             const std::vector<std::string>& outputs) {
  const std::set<std::string> names = names_behind(file, outputs);
  std::vector<const Statement*> statements;
  for (const Statement& statement : file.statements) {
    if (names.contains(statement.name)) statements.push_back(&statement);
  }
  return statements;
}

bool uses_frequencies(const ModelFile& file, const std::vector<std::string>& outputs) {
  const std::set<std::string> names = names_behind(file, outputs);
  return std::ranges::any_of(Vocabulary(file.version()).of_orbit, [&](const std::string& name) {
    return name.starts_with("Omega") && names.contains(name);
  });
}

}  // namespace kerrflux::model
