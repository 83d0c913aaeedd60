#include <array>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/orbit_tables/tabulation.h"
#include "kerrflux/runtime/precompiled.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"
#include "kerrflux/tools/cli/loading.h"

namespace kerrflux::cli {
namespace {

using namespace tables;

enum OrbitWarning : std::uint8_t { no_such_orbit, unstable_orbit };

constexpr std::string_view no_orbit =
    "at or inside the light ring, where no circular or spherical orbit exists";

}  // namespace

int run(const OrbitArguments& arguments) {
  const Tabulation tabulation(arguments);
  const bool by_Y = arguments.by_Y || tabulation.has_flag("Y");
  const std::vector<ir::Input> inputs = with_inclination(orbit_inputs(), by_Y, tabulation);
  tabulation.check_flags(inputs);

  const auto work = [&](Rows& rows, const ResultFormat& format) {
    for (std::size_t row = 0; row < rows.lines.size(); ++row) {
      const double a = rows.columns[0][row];
      const double p = rows.columns[1][row];
      const double given = rows.columns[2][row];
      const double x = by_Y ? kerrflux_x_from_Y(a, p, given) : given;
      const double p_lso = kerrflux_last_stable_orbit(a, x);
      kerrflux_orbit orbit;
      if (kerrflux_orbit_at(a, p, x, &orbit) != 0) {
        if (!arguments.input) throw InputError(message("p = {} is {}", p, no_orbit));
        rows.warnings.add(no_such_orbit, rows.lines[row], [] { return std::string(no_orbit); });
      } else if (p < p_lso) {
        rows.warnings.add(unstable_orbit, rows.lines[row],
                          [] { return "inside the last stable orbit"; });
      }
      format.add_row(
          std::array{a, p, given, orbit.E, orbit.Lz, orbit.Q, orbit.Omega_theta, orbit.Omega_phi,
                     orbit.Omega_prec, by_Y ? x : orbit.Y, p_lso, p >= p_lso ? 1.0 : 0.0},
          rows.text);
    }
  };
  tabulation.run(inputs,
                 {"E", "Lz", "Q", "Omega_theta", "Omega_phi", "Omega_prec", by_Y ? "x" : "Y",
                  "p_lso", std::string(flag_column)},
                 table_digits, work);
  return 0;
}

}  // namespace kerrflux::cli
