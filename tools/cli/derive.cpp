#include "kerrflux/frontend/derive/derive.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "kerrflux/frontend/derive/eccentric.h"
#include "kerrflux/frontend/eccentric/files.h"
#include "kerrflux/frontend/modes/mode_series.h"
#include "kerrflux/support/cluster.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/tools/cli/loading.h"

namespace kerrflux::cli {
namespace {

void report(const derive::Progress& progress) {
  using Source = derive::Progress::Source;
  const char* how = progress.source == Source::checkpoint ? "read from its checkpoint"
                    : progress.source == Source::derived
                        ? "derived"
                        : "derived again, since its checkpoint was damaged";
  const bool has_estimate = progress.seconds_left && progress.finished < progress.total;
  note(fmt::format(
      "[{}/{}] {}: {}; {} so far{}", progress.finished, progress.total, progress.multipole, how,
      duration_text(progress.seconds),
      has_estimate ? fmt::format(", about {} left", duration_text(*progress.seconds_left)) : ""));
}

/// Derives some series, and writes them if given a folder.
using Step = std::function<void(const derive::Options&, const std::filesystem::path*)>;

Step spherical_step(const DeriveArguments& arguments, int half_orders) {
  modes::Table wanted =
      modes::table_for(modes::requests_for(arguments.modes, modes::parts(), half_orders));
  return [&arguments, half_orders, table = std::move(wanted)](
             const derive::Options& options, const std::filesystem::path* folder) mutable {
    const std::string origin = "Made by: kerrflux derive --order " + format_order(half_orders);
    const std::vector<Quantity> fluxes = derive::fluxes(half_orders, options);
    if (folder != nullptr) write_fluxes(*folder, fluxes, origin);
    if (table.empty()) return;

    if (folder != nullptr) note(fmt::format("Deriving {} basic mode(s)", table.size()));
    modes::derive_table(table, half_orders, options);
    if (folder == nullptr) return;
    modes::write_table(table, *folder,
                       fmt::format("{} --modes {}", origin, fmt::join(arguments.modes, ",")));
  };
}

Step eccentric_step(int half_orders, int e_order) {
  return [=](const derive::Options& options, const std::filesystem::path* folder) {
    eccentric::SeriesList list = derive::eccentric_fluxes(half_orders, e_order, options);
    if (folder == nullptr) return;
    for (eccentric::Expanded& quantity : eccentric::orbit_series(half_orders, e_order))
      list.push_back(std::move(quantity));
    eccentric::write_folder(
        *folder, list,
        fmt::format("Made by: kerrflux derive --eccentric --order {} --e-order {}",
                    format_order(half_orders), e_order));
  };
}

void derive_into(const DeriveArguments& arguments, derive::Options options) {
  const int half_orders = parse_order(arguments.order);
  const Step step = arguments.e_order ? eccentric_step(half_orders, *arguments.e_order)
                                      : spherical_step(arguments, half_orders);
  if (options.cluster != nullptr && !options.cluster->is_leader()) return step(options, nullptr);
  const std::filesystem::path folder = arguments.folder;
  options.checkpoints = folder / "checkpoints";
  options.report = report;
  // A folder that cannot be made must not come to light only after the first multipole.
  make_folder(options.checkpoints);
  const OutputClaim claim(folder);
  note(fmt::format("Deriving the fluxes through {}PN{}", format_order(half_orders),
                   arguments.e_order ? fmt::format(" and e^{}", *arguments.e_order) : ""));
  step(options, &folder);
}

}  // namespace

int run(const DeriveArguments& arguments) {
  if (arguments.eccentric && !arguments.e_order)
    throw InputError("--eccentric needs --e-order K, the highest power of e to derive");
  if (arguments.e_order)
    derive::check_eccentric_orders(parse_order(arguments.order), *arguments.e_order);
  run_on_cluster(arguments.jobs, [&](int jobs, Cluster* cluster) {
    derive_into(arguments, {.jobs = jobs, .cluster = cluster});
  });
  return 0;
}

}  // namespace kerrflux::cli
