#include "kerrflux/frontend/model/expansion.h"

#include <algorithm>

#include "kerrflux/frontend/model/eccentric_quantities.h"
#include "kerrflux/frontend/model/losses.h"
#include "kerrflux/frontend/model/names.h"
#include "kerrflux/frontend/model/scope.h"
#include "kerrflux/frontend/model/vocabulary.h"
#include "kerrflux/frontend/orbit_series.h"
#include "kerrflux/frontend/symbolic/expander.h"

namespace kerrflux::model {
namespace {

/// `eccentric_fluxes` is null for spherical orbits.
Series expand_formula(const std::vector<Quantity>& fluxes,
                      const eccentric::SeriesList* eccentric_fluxes, const ModelFile& file,
                      const std::string& name, const Values& values) {
  int length = 1;
  for (const Quantity& flux : fluxes) length = std::max(length, known_length(flux));
  Sheet sheet;
  Base base(sheet, fluxes);
  std::optional<EccentricBase> bound_base;
  std::optional<EccentricQuantities> bound;
  if (eccentric_fluxes != nullptr) bound.emplace(bound_base.emplace(base, *eccentric_fluxes));
  Scope scope(file, base, nullptr, bound ? &*bound : nullptr);
  const ex formula = scope.value(name);
  symbolic::Expander expander(sheet, length, values.inputs, values.in_series);
  // The rules that give the frequencies are exact only to rounding.
  const auto assign = [&](const ex& symbol, const Quantity& exact) {
    if (exact.name.starts_with("Omega"))
      expander.assign(symbol, values.in_series ? values.in_series(exact) : exact.series);
  };
  if (uses_frequencies(file, {name})) {
    for (const Quantity& exact : orbit_series(length - 1))
      assign(Quantities(base)[exact.name].shown, exact);
    for (const eccentric::Expanded& exact :
         bound ? eccentric::orbit_series(length - 1, eccentric_fluxes->at(0).e_order)
               : eccentric::SeriesList())
      assign((*bound)[exact.name], exact.whole());
  }
  // What the base cannot give is a fault, and no want of a series.
  sheet.needs(formula, [](std::size_t) { return false; });
  try {
    return expander.series(formula);
  } catch (const InputError& error) {
    throw NoSeries(error.what());
  }
}

}  // namespace

Series expand(const std::vector<Quantity>& fluxes, const ModelFile& file, const std::string& name,
              const Values& values) {
  return expand_formula(fluxes, nullptr, file, name, values);
}

eccentric::Expanded expand_eccentric(const eccentric::SeriesList& fluxes, const ModelFile& file,
                                     const std::string& name, const Values& values) {
  using eccentric::Expanded;
  const Vocabulary built_in(format_version);
  const bool has_factor =
      is_among(built_in.fluxes + built_in.drifts, name) || name.starts_with("Omega_");
  const int e_order = std::ranges::min(fluxes, {}, &Expanded::e_order).e_order;
  const auto expand_through = [&](int power) {
    eccentric::SeriesList shorter;
    for (const Expanded& flux : fluxes) shorter.push_back(flux.cut({}, power));
    Series whole =
        expand_formula(eccentric::spherical_fluxes(fluxes), &shorter, file, name, values);
    try {
      return Expanded::of(Quantity::as_written(name, std::move(whole)), e_order, has_factor);
    } catch (const InputError& error) {
      throw NoSeries(error.what());
    }
  };
  Expanded result = expand_through(e_order);
  int known = name == "edot" ? e_order - 1 : e_order;
  // A formula may divide by e. The terms that two fewer powers would change show by how much.
  if (!statements_for(file, {name}).empty() && e_order >= 4) {
    const Series change = result.series - expand_through(e_order - 2).series;
    while (!eccentric::through_e(change, known - 1).coefficients().empty()) --known;
  }
  return result.cut({}, known);
}

}  // namespace kerrflux::model
