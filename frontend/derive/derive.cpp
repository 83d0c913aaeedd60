#include "kerrflux/frontend/derive/derive.h"

#include <cmath>

#include "kerrflux/frontend/derive/bound_flux.h"
#include "kerrflux/frontend/derive/eccentric.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/limits.h"
#include "kerrflux/support/memory.h"
#include "kerrflux/support/text.h"

namespace kerrflux::derive {
namespace {

/// As bound_mode_sum, over all modes, with each flux at infinity before that into the horizon.
std::vector<Quantity> sum_of_all_modes(int half_orders, int e_order, const Options& options) {
  std::vector<std::string> titles = {"Energy flux", "Angular momentum flux"};
  if (e_order > 0) titles.emplace_back("Flux of Carter's constant");
  const std::vector<ModeGroup> groups = mode_groups(half_orders, e_order);
  std::vector<Task> tasks;
  for (const ModeGroup& group : groups) {
    const std::vector<BoundMode> modes = group.modes(half_orders, e_order);
    tasks.push_back(
        {e_order > 0 ? message("e{}-{}", e_order, group.name()) : group.name(), half_orders, titles,
         relative_cost(group.side, modes, half_orders),
         [=](int jobs) { return bound_mode_sum(group.side, modes, half_orders, e_order, jobs); }});
  }

  std::vector<Quantity> totals;
  while (totals.size() < 2 * titles.size()) {
    const FluxInfo& info = eccentric::fluxes()[totals.size()];
    totals.push_back({std::string(info.name),
                      Series(Expansion::in_p(), {}, info.origin + half_orders + 1), info.origin,
                      info.reflection});
  }
  run_tasks(tasks, options, [&](std::size_t task, const std::vector<Series>& parts) {
    const std::size_t side = groups[task].side == Side::horizon ? 1 : 0;
    for (std::size_t i = 0; i < parts.size(); ++i)
      totals[2 * i + side].series = totals[2 * i + side].series + parts[i];
  });
  return totals;
}

}  // namespace

std::vector<Quantity> fluxes(int half_orders, const Options& options) {
  if (half_orders < 0 || half_orders > 2 * limits::pn_order)
    throw InputError("the order is out of range");
  return sum_of_all_modes(half_orders, 0, options);
}

void check_eccentric_orders(int half_orders, int e_order) {
  // Each is fitted to the runs in docs/methods/derivation.md, and is measured from 7PN and e^16.
  const double hours =
      0.25 * std::exp(0.39 * (half_orders - 14)) * std::pow((e_order + 4) / 20.0, 4);
  const double bytes =
      5e7 + 2.5e7 * std::exp(0.3 * (half_orders - 14)) * std::pow((e_order + 2) / 18.0, 2.5);
  const std::string what =
      message("the series through {}PN and e^{}", format_order(half_orders), e_order);
  if (hours > limits::derivation_hours) {
    throw InputError(message(
        "{} would take about {} hours of one core, and the limit is {}; lower --order or --e-order",
        what, number_text(hours, 2), limits::derivation_hours));
  }
  check_memory(bytes, what, "lower --order or --e-order");
}

eccentric::SeriesList eccentric_fluxes(int half_orders, int e_order, const Options& options) {
  const int even_order = e_order / 2 * 2;
  // Even a circular orbit's flux of Q is found here from its radial motion.
  const int derived_order = std::max(2, even_order);
  eccentric::SeriesList list;
  for (Quantity& flux : sum_of_all_modes(half_orders, derived_order, options))
    list.push_back(eccentric::Expanded{std::move(flux), derived_order}.cut({}, even_order));
  return list;
}

}  // namespace kerrflux::derive
