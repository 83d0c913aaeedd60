#include <cmath>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/orbit_tables/tabulation.h"
#include "kerrflux/runtime/orbits.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"
#include "kerrflux/tools/cli/loading.h"

namespace kerrflux::cli {
namespace {

using namespace tables;

enum OrbitWarning : std::uint8_t { in_light_ring, unstable_orbit, in_separatrix, unbound_orbit };

/// Each follows "this point lies".
std::string where_it_lies(OrbitWarning warning) {
  if (warning == unstable_orbit) return "inside the last stable orbit";
  if (warning == in_separatrix) return "inside the separatrix, where no eccentric orbit exists";
  if (warning == unbound_orbit) return "at e = 1, where no orbit is bound";
  return "at or inside the light ring, where no circular or spherical orbit exists";
}

/// `p_lso` is NaN if Y gave no x.
[[noreturn]] void refuse_orbit(OrbitWarning warning, double p, double p_lso) {
  if (warning == unbound_orbit) throw InputError("e = 1 is outside [0, 1)");
  const bool has_edge = warning == in_separatrix && !std::isnan(p_lso);
  throw InputError(message("p = {} is {}{}", p, where_it_lies(warning),
                           has_edge ? message("; the least p is {}", p_lso) : ""));
}

}  // namespace

int run(const OrbitArguments& arguments) {
  Tabulation tabulation(arguments);
  const bool has_e = orbits_of(arguments.eccentric, tabulation) == Orbits::eccentric;
  const OrbitFamily& family = has_e ? eccentric_orbits() : spherical_orbits();
  const bool by_Y = arguments.by_Y || tabulation.has_flag("Y");
  const std::vector<ir::Input> inputs = with_inclination(family.inputs(), by_Y, tabulation);
  tabulation.check_flags(inputs);

  const auto work = [&](Rows& rows, const ResultFormat& format) {
    std::vector<double> values;
    for (std::size_t row = 0; row < rows.lines.size(); ++row) {
      values.clear();
      for (const std::vector<double>& column : rows.columns) values.push_back(column[row]);
      const double a = values[0];
      const double p = values[1];
      const double e = has_e ? values[2] : 0;
      const double x = by_Y ? kerrflux_eccentric_x_from_Y(a, p, e, values.back()) : values.back();
      const double p_lso = kerrflux_separatrix(a, e, x);
      const auto add_warning = [&](OrbitWarning warning) {
        rows.warnings.add(warning, rows.lines[row], [warning] { return where_it_lies(warning); });
      };
      kerrflux_orbit o;
      if (kerrflux_eccentric_orbit_at(a, p, e, x, &o) != 0) {
        const OrbitWarning cause = e == 0 ? in_light_ring : e < 1 ? in_separatrix : unbound_orbit;
        if (!arguments.input) refuse_orbit(cause, p, p_lso);
        add_warning(cause);
      } else if (p < p_lso) {
        add_warning(unstable_orbit);
      }
      values.insert(values.end(), {o.E, o.Lz, o.Q, o.Omega_theta, o.Omega_phi, o.Omega_prec});
      if (has_e) values.push_back(o.Omega_r);
      values.insert(values.end(), {by_Y ? x : o.Y, p_lso, p >= p_lso ? 1.0 : 0.0});
      format.add_row(values, rows.text);
    }
  };
  Names outputs = {"E", "Lz", "Q", "Omega_theta", "Omega_phi", "Omega_prec"};
  if (has_e) outputs.emplace_back("Omega_r");
  tabulation.run(inputs, outputs + Names{by_Y ? "x" : "Y", "p_lso", std::string(flag_column)},
                 table_digits, work);
  return 0;
}

}  // namespace kerrflux::cli
