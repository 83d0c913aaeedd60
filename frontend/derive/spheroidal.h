#pragma once

#include "kerrflux/frontend/derive/orbit.h"

namespace kerrflux::derive {

/// The spheroidal harmonic S = sum of b_j P_{s,j}, with b_l = 1, as series in eps; c = a eps / 2.
/// It is the eigenvector of j(j+1) + 2 s c z - c^2 z^2 whose eigenvalue starts at l(l+1).
struct Spheroidal {
  Spheroidal(int l, int m, Residue a, int length);

  /// The degree j of b[0]. The b_j that are left out are O(eps^length).
  int first;
  std::vector<Laurent> b;
  /// The integral of S^2 over z.
  Laurent norm;
  /// The separation constant of the radial equation.
  Laurent lambda;
};

}  // namespace kerrflux::derive
