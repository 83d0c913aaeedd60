#include "kerrflux/runtime/orbits.h"

#include <algorithm>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux {

const OrbitFamily& spherical_orbits() {
  static const OrbitFamily family = {
      spherical_names(),
      [](double a, const Coordinates& at) { return kerrflux_is_stable(a, at[0], at[1]) != 0; },
      [](double a, const Coordinates& at) { return kerrflux_last_stable_orbit(a, at[1]); },
      [](double a, const Coordinates& at) {
        kerrflux_orbit o;
        kerrflux_orbit_at(a, at[0], at[1], &o);
        return ExactOrbit{{o.E, o.Lz, o.Q}, {o.Omega_phi, o.Omega_theta, o.Omega_prec}, o.Y};
      },
      [](double a, const Coordinates& at) { return kerrflux_x_from_Y(a, at[0], at[1]); }};
  return family;
}

const OrbitFamily& eccentric_orbits() {
  static const OrbitFamily family = {
      eccentric_names(),
      [](double a, const Coordinates& at) {
        return kerrflux_eccentric_is_stable(a, at[0], at[1], at[2]) != 0;
      },
      [](double a, const Coordinates& at) { return kerrflux_separatrix(a, at[1], at[2]); },
      [](double a, const Coordinates& at) {
        kerrflux_orbit o;
        kerrflux_eccentric_orbit_at(a, at[0], at[1], at[2], &o);
        return ExactOrbit{
            {o.E, o.Lz, o.Q}, {o.Omega_phi, o.Omega_theta, o.Omega_prec, o.Omega_r}, o.Y};
      },
      [](double a, const Coordinates& at) {
        return kerrflux_eccentric_x_from_Y(a, at[0], at[1], at[2]);
      }};
  return family;
}

std::vector<ir::Input> OrbitFamily::inputs() const {
  std::vector<ir::Input> all = {{"a", ir::Stage::spin, ir::Domain::unit}};
  for (const auto& [name, lowest, highest] : coordinates) {
    all.push_back(
        {name, ir::Stage::point, std::isinf(highest) ? ir::Domain::positive : ir::Domain::unit});
    if (lowest == 0 && highest == 1) all.back().least = 0;
  }
  return all;
}

bool OrbitFamily::starts(std::span<const ir::Input> model_inputs) const {
  return model_inputs.size() > coordinates.size() && model_inputs[0].name == "a" &&
         std::ranges::equal(model_inputs.subspan(1, coordinates.size()), coordinates, {},
                            &ir::Input::name, &Coordinate::name);
}

double OrbitFamily::x_of(double a, const Coordinates& orbit) const {
  const double x = x_from_Y(a, orbit);
  if (std::isnan(x)) throw InputError(message("no orbit with this Y exists at p = {}", orbit[0]));
  return x;
}

}  // namespace kerrflux
