#include "kerrflux/frontend/derive/derive.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "kerrflux/frontend/modes/mode_series.h"
#include "kerrflux/support/cluster.h"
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

void derive_into(const DeriveArguments& arguments, derive::Options options) {
  const int half_orders = parse_order(arguments.order);
  const std::filesystem::path folder = arguments.folder;
  modes::Table table =
      modes::table_for(modes::requests_for(arguments.modes, modes::parts(), half_orders));
  if (options.cluster != nullptr && !options.cluster->is_leader()) {
    derive::fluxes(half_orders, options);
    if (!table.empty()) modes::derive_table(table, half_orders, options);
    return;
  }
  options.checkpoints = folder / "checkpoints";
  options.report = report;
  // A folder that cannot be made must not come to light only after the first multipole.
  make_folder(options.checkpoints);
  const OutputClaim claim(folder);
  note(fmt::format("Deriving the fluxes through {}PN", format_order(half_orders)));
  const std::string origin = "Made by: kerrflux derive --order " + format_order(half_orders);
  write_fluxes(folder, derive::fluxes(half_orders, options), origin);
  if (table.empty()) return;

  note(fmt::format("Deriving {} basic mode(s)", table.size()));
  modes::derive_table(table, half_orders, options);
  modes::write_table(table, folder,
                     fmt::format("{} --modes {}", origin, fmt::join(arguments.modes, ",")));
}

}  // namespace

int run(const DeriveArguments& arguments) {
  if (arguments.eccentric) refuse_eccentricity("the series are derived");
  run_on_cluster(arguments.jobs, [&](int jobs, Cluster* cluster) {
    derive_into(arguments, {.jobs = jobs, .cluster = cluster});
  });
  return 0;
}

}  // namespace kerrflux::cli
