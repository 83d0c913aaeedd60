#include "kerrflux/frontend/orbit_series.h"

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/derive/orbit.h"
#include "kerrflux/frontend/modular/reconstruct.h"

namespace kerrflux {

std::vector<std::string> orbit_names() {
  return {"E", "Lz", "Q", "Omega_theta", "Omega_prec", "Omega_phi"};
}

std::vector<Quantity> orbit_series(int half_orders) {
  const int length = half_orders + 1;
  const int point_count = length + 4;
  const std::vector<std::pair<int, bool>> origins_and_oddness = {
      {0, false}, {-1, true}, {-2, false}, {3, false}, {3, true}};

  modular::Problem problem{.is_symmetric = true, .period = point_count};
  for (const auto& [origin, is_odd] : origins_and_oddness)
    problem.outputs.push_back({origin + length, is_odd});
  problem.sampler = [&](const modular::Spin& spin) {
    return [&, spin](const modular::Inclination& inclination) {
      const derive::Orbit orbit(spin, inclination, length, point_count);
      std::vector<modular::SampledSeries> samples;
      for (const auto& value :
           {orbit.E, inclination.x * orbit.L_hat, orbit.Q, orbit.Omega_theta, orbit.Omega_prec}) {
        samples.emplace_back()[{}] = value;
      }
      return samples;
    };
  };
  const std::vector<Series> series = modular::reconstruct(problem);

  std::vector<Quantity> quantities;
  for (std::size_t i = 0; i < series.size(); ++i) {
    const auto [origin, is_odd] = origins_and_oddness[i];
    quantities.push_back(
        {orbit_names()[i], series[i], origin, is_odd ? Reflection::odd : Reflection::even});
  }
  quantities.push_back(
      {orbit_names().back(), series[3] * sign(variable("x")) + series[4], 3, Reflection::odd});
  return quantities;
}

}  // namespace kerrflux
