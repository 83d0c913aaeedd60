#include "kerrflux/frontend/orbit_series.h"

#include <algorithm>
#include <numeric>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/derive/bound_sampler.h"
#include "kerrflux/frontend/eccentric/series.h"
#include "kerrflux/frontend/modular/reconstruct.h"

namespace kerrflux {
namespace {

/// An even `e_order`. At 0, Omega_r is left as zero.
eccentric::SeriesList derive_orbit(int half_orders, int e_order) {
  const std::vector<eccentric::Info>& infos = eccentric::orbit();
  const int length = half_orders + 1;
  const int point_count = length + 4;
  modular::Problem problem{
      .is_symmetric = true,
      .period = std::lcm(point_count, derive::BoundOrbit::radial_point_count(e_order))};
  // The last is Omega_phi, which is not analytic in x.
  for (std::size_t i = 0; i + 1 < infos.size(); ++i)
    problem.outputs.push_back({infos[i].origin + length, infos[i].reflection == Reflection::odd});
  problem.sampler = [&](const modular::Spin& spin) {
    return [&, spin](const modular::Inclination& inclination) {
      const derive::BoundOrbit orbit(spin, inclination, length, point_count, e_order);
      const modular::Laurent scale = orbit.kepler_factor().inverse();
      std::vector<modular::SampledSeries> samples;
      for (const auto& value :
           {orbit.E, inclination.x * orbit.L_hat, orbit.Q, orbit.Omega_r * scale,
            orbit.Omega_theta * scale, orbit.Omega_prec * scale})
        samples.push_back(derive::with_powers_of_e({{{}, value}}, orbit.width()));
      return samples;
    };
  };
  std::vector<Series> series = modular::reconstruct(problem);
  series.push_back(series[4] * sign(variable("x")) + series[5]);

  eccentric::SeriesList list;
  for (const eccentric::Info& info : infos) {
    list.push_back({{std::string(info.name), series[list.size()], info.origin, info.reflection},
                    e_order,
                    info.has_factor});
  }
  return list;
}

}  // namespace

std::vector<std::string> orbit_names() {
  std::vector<std::string> names = eccentric::names_of(eccentric::orbit());
  std::erase(names, "Omega_r");
  return names;
}

std::vector<Quantity> orbit_series(int half_orders) {
  const eccentric::SeriesList list = derive_orbit(half_orders, 0);
  std::vector<Quantity> quantities;
  for (const std::string& name : orbit_names()) quantities.push_back(find(list, name)->spherical());
  return quantities;
}

eccentric::SeriesList eccentric::orbit_series(int half_orders, int e_order) {
  SeriesList list = derive_orbit(half_orders, std::max(2, e_order / 2 * 2));
  for (Expanded& quantity : list) quantity = quantity.cut({}, e_order / 2 * 2);
  return list;
}

}  // namespace kerrflux
