#include "kerrflux/frontend/derive/derive.h"

#include <fmt/core.h>

#include "kerrflux/frontend/formats/files.h"
#include "kerrflux/tools/cli/loading.h"

namespace kerrflux::cli {
namespace {

std::string duration(double seconds) {
  if (seconds < 120) return fmt::format("{:.0f} s", seconds);
  return seconds < 7200 ? fmt::format("{:.0f} min", seconds / 60)
                        : fmt::format("{:.1f} h", seconds / 3600);
}

void report(const derive::Progress& progress) {
  using Source = derive::Progress::Source;
  const char* how = progress.source == Source::checkpoint ? "read from its checkpoint"
                    : progress.source == Source::derived
                        ? "derived"
                        : "derived again, since its checkpoint was damaged";
  const bool has_estimate = progress.seconds_left && progress.finished < progress.total;
  fmt::print(stderr, "[{}/{}] {}: {}; {} so far{}\n", progress.finished, progress.total,
             progress.multipole, how, duration(progress.seconds),
             has_estimate ? fmt::format(", about {} left", duration(*progress.seconds_left)) : "");
}

}  // namespace

int run(const DeriveArguments& arguments) {
  const int half_orders = parse_order(arguments.order);
  const std::filesystem::path folder = arguments.folder;
  // A folder that cannot be made must not come to light only after the first multipole.
  make_folder(folder / "checkpoints");
  fmt::print(stderr, "Deriving the fluxes through {}PN\n", format_order(half_orders));
  const std::vector<Quantity> fluxes =
      derive::fluxes(half_orders, {arguments.jobs, folder / "checkpoints", report});
  write_fluxes(folder, fluxes, "Made by: kerrflux derive --order " + format_order(half_orders));
  return 0;
}

}  // namespace kerrflux::cli
