#include "kerrflux/frontend/dynamics/outputs.h"

#include <algorithm>

#include "kerrflux/frontend/model/names.h"
#include "kerrflux/frontend/model/program.h"
#include "kerrflux/frontend/model/rate.h"

namespace kerrflux::dynamics {

std::vector<std::string> rate_names() {
  std::vector<std::string> names;
  for (const model::RateInfo& info : model::rate_infos()) names.emplace_back(info.name);
  return names;
}

std::string error_name(const std::string& name) { return model::error_name(name); }

bool is_error_name(const std::string& name) { return model::subject_of(name).has_value(); }

bool has_error(const std::vector<Quantity>& series, const std::string& name) {
  const Quantity* quantity = model::find_series(series, name);
  if (quantity != nullptr && !model::has_estimate(*quantity)) return false;
  const auto partner = model::partner_of(name);
  if (!partner || !model::is_too_short(series)) return true;
  return std::ranges::all_of(series_needed({*partner}, false), [&](const std::string& other) {
    return model::find_series(series, other) != nullptr;
  });
}

std::vector<std::string> series_needed(const std::vector<std::string>& names, bool with_errors,
                                       Summation summation) {
  std::vector<std::string> needed;
  const auto need = [&](const std::string& name) {
    const model::RateInfo* info = model::find_rate(model::rate_infos(), name);
    if (info == nullptr && summation == Summation::resummed)
      info = model::find_rate(model::flux_rates(), name);
    for (const std::string& series : info != nullptr ? flux_names() : std::vector{name}) {
      if (info != nullptr && !series.ends_with(info->side)) continue;
      if (std::find(needed.begin(), needed.end(), series) == needed.end()) needed.push_back(series);
    }
  };
  for (const std::string& name : names) {
    const auto subject = model::subject_of(name);
    need(subject.value_or(name));
    const auto partner = model::partner_of(subject.value_or(name));
    if (partner && (subject || with_errors)) need(*partner);
  }
  return needed;
}

ir::Program lower_outputs(const std::vector<Quantity>& series,
                          const std::vector<std::string>& names, Summation summation) {
  return model::lower_outputs({series, summation}, names);
}

ir::Program lower_right_hand_side(const std::vector<Quantity>& fluxes, bool with_error,
                                  Summation summation) {
  return model::lower_right_hand_side({fluxes, summation}, with_error);
}

Quantity expand_rate(const std::vector<Quantity>& fluxes, const std::string& name) {
  check_names({name}, rate_names());
  const model::RateInfo& info = *model::find_rate(model::rate_infos(), name);
  Series series = model::expand(fluxes, {}, name);
  const Quantity* energy =
      model::find_series(fluxes, info.side == "_hor" ? "Edot_hor" : "Edot_inf");
  return {name, std::move(series), energy->origin + info.origin, info.reflection};
}

}  // namespace kerrflux::dynamics
