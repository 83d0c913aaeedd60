#include "kerrflux/frontend/quantity.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/frontend/transform/substitute.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/limits.h"
#include "kerrflux/support/orbit/names.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux {
namespace fs = std::filesystem;
namespace {

const FluxInfo& flux_info(std::string_view name) {
  return *std::find_if(flux_infos().begin(), flux_infos().end(),
                       [&](const FluxInfo& info) { return info.name == name; });
}

/// Terms that a parameter adds before the quadrupole's are of negative order.
int origin_of(const Series& at_infinity, const FluxInfo& info) {
  const int leading = at_infinity.leading_power();
  return leading < info.origin ? std::min(power_without_parameters(at_infinity), info.origin)
                               : leading;
}

std::vector<Quantity> read_folder(const fs::path& folder, std::vector<std::string> names) {
  std::vector<std::string> present;
  for (const FluxInfo& info : flux_infos()) {
    if (fs::exists(folder / info.file)) present.emplace_back(info.name);
  }
  if (present.empty()) {
    throw InputError(fmt::format(
        "{}: this folder has none of {{Energy,AngularMomentum}}/{{Infinity,Horizon}}.m; name one "
        "file to read it alone",
        folder.string()));
  }
  if (names.empty()) names = present;
  check_names(names, present);

  // Orders count from the flux at infinity, whose power is not ours for another field.
  const auto partner_of = [](const FluxInfo& info) {
    return fs::path(info.file).replace_filename("Infinity.m");
  };
  std::map<fs::path, Series> files;
  for (const std::string& name : names) {
    const FluxInfo& info = flux_info(name);
    files.try_emplace(info.file);
    if (fs::exists(folder / partner_of(info))) files.try_emplace(partner_of(info));
  }
  parallel_for(files.size(), [&](std::size_t i) {
    auto& [file, series] = *std::next(files.begin(), static_cast<long>(i));
    series = mathematica::read(folder / file);
  });

  std::vector<Quantity> fluxes;
  for (const std::string& name : names) {
    const FluxInfo& info = flux_info(name);
    const auto partner = files.find(partner_of(info));
    fluxes.push_back(
        {name, {}, partner != files.end() ? origin_of(partner->second, info) : info.origin});
  }
  for (Quantity& flux : fluxes) {
    const FluxInfo& info = flux_info(flux.name);
    flux.series = std::move(files.at(info.file));
    if (flux.series.expansion() == Expansion::in_p()) flux.reflection = info.reflection;
  }
  return fluxes;
}

}  // namespace

Quantity Quantity::as_written(std::string name, Series series) {
  const int origin = series.leading_power();
  return {std::move(name), std::move(series), origin};
}

std::optional<int> Quantity::half_orders() const {
  const auto precision = series.precision();
  return precision ? std::optional(*precision - 1 - origin) : std::nullopt;
}

Quantity Quantity::through(int half_orders) const {
  if (series.expansion().variable.empty()) {
    throw InputError(
        fmt::format("{} is a plain expression, not a series, so it has no orders", name));
  }
  if (const auto known = this->half_orders(); known && half_orders > *known) {
    throw InputError(fmt::format("order {} is more than {} has: it ends at order {}",
                                 format_order(half_orders), name, format_order(*known)));
  }
  return {name, series.truncated(origin + half_orders + 1), origin, reflection};
}

int power_without_parameters(const Series& series) {
  for (auto [power, coefficient] : series.coefficients()) {
    try {
      for (const std::string& name : variables_of(coefficient)) {
        if (name != "a" && name != "x" && name != series.expansion().variable)
          coefficient = substitute(coefficient, name, 0);
      }
    } catch (const InputError&) {
      return power;  // It has a pole there.
    }
    if (!coefficient.is_zero()) return power;
  }
  return series.leading_power();
}

const std::vector<FluxInfo>& flux_infos() {
  static const std::vector<FluxInfo> infos = {
      {"Edot_inf", "Energy/Infinity.m", "Energy flux to infinity", 10, Reflection::even},
      {"Edot_hor", "Energy/Horizon.m", "Energy flux into the horizon", 10, Reflection::even},
      {"Lzdot_inf", "AngularMomentum/Infinity.m", "Angular momentum flux to infinity", 7,
       Reflection::odd},
      {"Lzdot_hor", "AngularMomentum/Horizon.m", "Angular momentum flux into the horizon", 7,
       Reflection::odd}};
  return infos;
}

void check_names(const std::vector<std::string>& names, const std::vector<std::string>& choices) {
  for (const std::string& name : names) {
    if (std::find(choices.begin(), choices.end(), name) == choices.end()) {
      throw InputError(
          fmt::format("there is no quantity '{}'; choose from {}", name, fmt::join(choices, ", ")));
    }
    if (std::count(names.begin(), names.end(), name) > 1) {
      throw InputError(fmt::format("the quantity {} is named twice", name));
    }
  }
}

std::vector<Quantity> read_quantities(const fs::path& path, const std::vector<std::string>& names) {
  std::error_code ignored;
  if (fs::is_directory(path, ignored)) return read_folder(path, names);
  std::vector<Quantity> single;
  single.push_back(Quantity::as_written("value", mathematica::read(path)));
  check_names(names, {"value"});
  return single;
}

void write_fluxes(const fs::path& folder, const std::vector<Quantity>& fluxes,
                  std::string_view origin) {
  std::vector<std::pair<fs::path, std::string>> files;
  for (const Quantity& flux : fluxes) {
    check_names({flux.name}, flux_names());
    const FluxInfo& info = flux_info(flux.name);
    files.emplace_back(folder / info.file, mathematica::write(flux.series, info.title, origin));
  }
  write_files(files);
}

std::vector<std::string> flux_names() { return spherical_names().fluxes(); }

}  // namespace kerrflux
