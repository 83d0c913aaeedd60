#pragma once

#include <array>
#include <span>

#include "kerrflux/ir/signature.h"
#include "kerrflux/support/orbit/names.h"

namespace kerrflux {

/// These have room for any bound orbit. What a family does not use is zero.
using Coordinates = std::array<double, 3>;
using Angles = std::array<double, 4>;

struct ExactOrbit {
  std::array<double, 3> constants;
  Angles frequencies;
  double Y;
};

/// A family of orbits: all that inspirals, their derivatives, tables and Python know of it.
struct OrbitFamily : OrbitNames {
  bool (*is_stable)(double a, const Coordinates& orbit);
  /// The p of the edge, at the orbit's other coordinates.
  double (*least_p)(double a, const Coordinates& orbit);
  /// These two give NaN where there is no such orbit. For the second, Y is in the place of x.
  ExactOrbit (*exact)(double a, const Coordinates& orbit);
  double (*x_from_Y)(double a, const Coordinates& orbit);

  /// The spin and the coordinates, which are the first inputs of a model.
  std::vector<ir::Input> inputs() const;
  bool starts(std::span<const ir::Input> model_inputs) const;
  /// x_from_Y, but it throws InputError in place of NaN.
  double x_of(double a, const Coordinates& orbit) const;
};

const OrbitFamily& spherical_orbits();
/// With e > 0 there is no orbit inside the separatrix, and on it Omega_r is 0. None has e = 1.
const OrbitFamily& eccentric_orbits();

}  // namespace kerrflux
