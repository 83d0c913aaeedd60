#include "kerrflux/frontend/derive/derive.h"

#include <algorithm>
#include <chrono>

#include "kerrflux/frontend/derive/checkpoint.h"
#include "kerrflux/ir/error.h"
#include "kerrflux/ir/limits.h"

namespace kerrflux::derive {
namespace {

/// In proportion to the measured time. A higher l needs fewer samples, but has more modes in each.
double cost(const Multipole& multipole, int half_orders) {
  int longest = 0;
  for (const Mode& mode : modes_of(multipole, half_orders)) {
    longest = std::max(longest, working_length(multipole.side, mode, half_orders));
  }
  return (longest + 6.0) * (longest + 6.0) * (multipole.is_slow ? 0.2 : 1);
}

}  // namespace

std::vector<Quantity> fluxes(int half_orders, const Options& options) {
  if (half_orders < 0 || half_orders > 2 * limits::pn_order)
    throw InputError("the order is out of range");
  const auto start = std::chrono::steady_clock::now();
  const auto elapsed = [&] {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  };
  const std::vector<Multipole> all = multipoles(half_orders);

  std::vector<Quantity> totals;
  for (const FluxInfo& info : flux_infos()) {
    totals.push_back({std::string(info.name),
                      Series(Expansion::in_p(), {}, info.origin + half_orders + 1), info.origin,
                      info.reflection});
  }
  std::size_t finished = 0;
  double cost_done = 0;
  double cost_left = 0;
  double seconds_worked = 0;
  const auto finish = [&](const Multipole& multipole, const FluxPair& part,
                          Progress::Source source) {
    const std::size_t side = multipole.side == Side::horizon ? 1 : 0;
    totals[side].series = totals[side].series + part.energy;
    totals[2 + side].series = totals[2 + side].series + part.angular_momentum;
    const auto left = cost_done > 0
                          ? std::optional(std::max(0.0, cost_left) * seconds_worked / cost_done)
                          : std::nullopt;
    if (options.report)
      options.report({multipole.name(), source, ++finished, all.size(), elapsed(), left});
  };

  const bool is_saving = !options.checkpoints.empty();
  std::vector<Multipole> waiting;
  for (const Multipole& multipole : all) {
    if (const auto saved = is_saving
                               ? Checkpoint(options.checkpoints, multipole, half_orders).load()
                               : std::nullopt) {
      finish(multipole, *saved, Progress::Source::checkpoint);
    } else {
      waiting.push_back(multipole);
      cost_left += cost(multipole, half_orders);
    }
  }
  for (const Multipole& multipole : waiting) {
    const double before = elapsed();
    const FluxPair part =
        mode_sum(multipole.side, modes_of(multipole, half_orders), half_orders, options.jobs);
    const Checkpoint checkpoint(options.checkpoints, multipole, half_orders);
    const bool was_damaged = is_saving && std::filesystem::exists(checkpoint.path());
    if (is_saving) checkpoint.save(part);
    seconds_worked += elapsed() - before;
    cost_done += cost(multipole, half_orders);
    cost_left -= cost(multipole, half_orders);
    finish(multipole, part,
           was_damaged ? Progress::Source::derived_again : Progress::Source::derived);
  }
  return totals;
}

}  // namespace kerrflux::derive
