#include "kerrflux/frontend/derive/derive.h"

#include "kerrflux/frontend/derive/flux.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/limits.h"

namespace kerrflux::derive {

std::vector<Quantity> fluxes(int half_orders, const Options& options) {
  if (half_orders < 0 || half_orders > 2 * limits::pn_order)
    throw InputError("the order is out of range");
  const std::vector<Multipole> all = multipoles(half_orders);
  std::vector<Task> tasks;
  for (const Multipole& multipole : all) {
    const std::vector<Mode> modes = modes_of(multipole, half_orders);
    const auto derive = [=](int jobs) -> std::vector<Series> {
      FluxPair sum = mode_sum(multipole.side, modes, half_orders, jobs);
      return {std::move(sum.energy), std::move(sum.angular_momentum)};
    };
    tasks.push_back({multipole.name(),
                     half_orders,
                     {"Energy flux", "Angular momentum flux"},
                     relative_cost(multipole.side, modes, half_orders),
                     derive});
  }

  std::vector<Quantity> totals;
  for (const FluxInfo& info : flux_infos()) {
    totals.push_back({std::string(info.name),
                      Series(Expansion::in_p(), {}, info.origin + half_orders + 1), info.origin,
                      info.reflection});
  }
  run_tasks(tasks, options, [&](std::size_t task, const std::vector<Series>& part) {
    const std::size_t side = all[task].side == Side::horizon ? 1 : 0;
    totals[side].series = totals[side].series + part[0];
    totals[2 + side].series = totals[2 + side].series + part[1];
  });
  return totals;
}

}  // namespace kerrflux::derive
