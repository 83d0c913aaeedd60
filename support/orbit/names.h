#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace kerrflux {

using Names = std::vector<std::string>;

struct Coordinate {
  std::string name;
  double lowest;
  double highest;
};

/// The places of the angles. Every family has the first three, and Phi_phi is Phi_prec + sgn(x)
/// Phi_theta.
enum Angle : std::uint8_t { azimuthal_angle, polar_angle, precession_angle, radial_angle };

/// What the orbits of one family have beside the spin. Each list is in the order of its columns.
struct OrbitNames {
  std::string family;
  /// The radius p comes first, and x, the cosine of the inclination, last.
  std::vector<Coordinate> coordinates;
  /// Each has a phase and a frequency, as Phi_theta and Omega_theta.
  Names angles;
  Names constants;
  /// The constants that have fluxes of their own, as Edot_inf and Edot_hor.
  Names losses;
  /// The orbit at which an inspiral ends.
  std::string edge;

  std::size_t inclination() const { return coordinates.size() - 1; }
  Names coordinate_names() const;
  Names phases() const;
  Names frequencies() const;
  Names fluxes() const;
  /// An inspiral's right-hand side: the rate of each coordinate, the frequencies, and Ydot.
  Names rates() const;
};

const OrbitNames& spherical_names();
const OrbitNames& eccentric_names();

Names operator+(Names first, const Names& second);

}  // namespace kerrflux
