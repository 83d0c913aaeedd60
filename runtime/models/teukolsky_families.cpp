#include "kerrflux/runtime/models/teukolsky_families.h"

namespace kerrflux::teukolsky {
namespace {

std::vector<eccentric::Mode> as_eccentric(const std::vector<Mode>& modes) {
  std::vector<eccentric::Mode> all;
  all.reserve(modes.size());
  for (const Mode& mode : modes) {
    all.push_back({{mode.label.l, mode.label.m, mode.label.n, 0},
                   mode.omega,
                   mode.Edot_inf,
                   mode.Edot_hor,
                   mode.Lzdot_inf,
                   mode.Lzdot_hor,
                   0,
                   0,
                   mode.Z_inf,
                   mode.Z_hor});
  }
  return all;
}

}  // namespace

eccentric::Solution solve(Orbits orbits, const eccentric::Orbit& orbit,
                          const eccentric::Options& options) {
  if (orbits == Orbits::eccentric) return eccentric::solve(orbit, options);
  const Solution spherical = solve(Orbit{orbit.a, orbit.p, orbit.x}, options);
  eccentric::Solution solution = {};
  static_cast<Rates&>(solution) = static_cast<const Rates&>(spherical);
  static_cast<Rates&>(solution.errors) = spherical.errors;
  solution.Omega_theta = spherical.Omega_theta;
  solution.Omega_prec = spherical.Omega_prec;
  solution.error = spherical.error;
  solution.lmax = spherical.lmax;
  solution.mode_count = spherical.mode_count;
  solution.modes = as_eccentric(spherical.modes);
  return solution;
}

std::vector<eccentric::Mode> solve_modes(Orbits orbits, const eccentric::Orbit& orbit,
                                         std::span<const eccentric::Label> labels) {
  if (orbits == Orbits::eccentric) return eccentric::solve_modes(orbit, labels);
  std::vector<Label> spherical;
  spherical.reserve(labels.size());
  for (const eccentric::Label& label : labels) spherical.push_back({label.l, label.m, label.n});
  return as_eccentric(solve_modes(Orbit{orbit.a, orbit.p, orbit.x}, spherical));
}

}  // namespace kerrflux::teukolsky
