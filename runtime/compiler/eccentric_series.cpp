#include "kerrflux/runtime/compiler/eccentric_series.h"

#include <algorithm>
#include <array>

#include "kerrflux/frontend/eccentric/files.h"
#include "kerrflux/frontend/model/names.h"
#include "kerrflux/runtime/description.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux {

/// The files of generated/series-eccentric, which the build puts into the library.
namespace embedded {
std::string_view Edot_inf_eccentric();
std::string_view Edot_hor_eccentric();
std::string_view Lzdot_inf_eccentric();
std::string_view Lzdot_hor_eccentric();
std::string_view Qdot_inf_eccentric();
std::string_view Qdot_hor_eccentric();
}  // namespace embedded

namespace {

/// The orbit's series are derived on the spot, to any order.
eccentric::SeriesList builtin_eccentric_series(const Names& names, int half_orders) {
  constexpr std::array texts = {embedded::Edot_inf_eccentric,  embedded::Edot_hor_eccentric,
                                embedded::Lzdot_inf_eccentric, embedded::Lzdot_hor_eccentric,
                                embedded::Qdot_inf_eccentric,  embedded::Qdot_hor_eccentric};
  const Names known = eccentric::names_of(eccentric::infos());
  check_names(names, known);
  std::vector<std::size_t> places;
  for (const std::string& name : names)
    places.push_back(std::ranges::find(known, name) - known.begin());
  const auto [first, last] = std::ranges::minmax(places);
  if (first < texts.size() && half_orders > builtin_eccentric_half_orders) {
    throw InputError(
        message("order {} is more than the built-in series of eccentric orbits have: they end at "
                "order {}. Make more with `kerrflux derive --eccentric`, and use --series DIR",
                format_order(half_orders), format_order(builtin_eccentric_half_orders)));
  }
  const eccentric::SeriesList orbit = last < texts.size()
                                          ? eccentric::SeriesList()
                                          : eccentric::orbit_series(half_orders, builtin_e_order);
  eccentric::SeriesList list(names.size());
  parallel_for(list.size(), [&](std::size_t i) {
    const eccentric::Info& info = eccentric::infos()[places[i]];
    list[i] = places[i] < texts.size()
                  ? eccentric::read(texts.at(places[i])(), std::string(info.file), info)
                  : orbit[places[i] - texts.size()];
  });
  return list;
}

}  // namespace

eccentric::SeriesList load_eccentric_series(const Request& request, const Names& names) {
  const Progress progress("reading the series");
  const std::optional<int> order = request.order ? request.order->half_orders : std::nullopt;
  eccentric::SeriesList list = request.series ? eccentric::read_folder(*request.series, names)
                                              : builtin_eccentric_series(names, order.value());
  try {
    for (eccentric::Expanded& quantity : list) quantity = quantity.cut(order);
  } catch (const InputError& error) {
    throw InputError(message("{}: {}", request.series.value_or(""), error.what()));
  }
  return list;
}

ir::Program lower_eccentric_series(const Request& request, const model::ModelFile* file) {
  const Names of_orbit = eccentric::names_of(eccentric::orbit());
  Names names;
  bool needs_fluxes = request.quantities.empty() || request.rhs || file != nullptr;
  for (const std::string& name : needs_fluxes ? Names() : request.quantities) {
    const std::string subject = model::subject_of(name).value_or(name);
    const bool is_of_orbit = std::ranges::count(of_orbit, subject) != 0;
    needs_fluxes = needs_fluxes || !is_of_orbit;
    if (is_of_orbit && std::ranges::count(names, subject) == 0) names.push_back(subject);
  }
  if (needs_fluxes) names = names + eccentric::names_of(eccentric::fluxes());
  const eccentric::SeriesList series = load_eccentric_series(request, names);
  const Progress progress("lowering the series");
  std::vector<Quantity> at_zero = eccentric::spherical_fluxes(series);
  if (at_zero.empty()) at_zero.push_back(series[0].spherical());
  return lower_family_fluxes(request, {{.series = at_zero, .file = file}, &series});
}

}  // namespace kerrflux
