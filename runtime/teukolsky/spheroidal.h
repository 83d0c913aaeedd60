#pragma once

#include <vector>

namespace kerrflux::teukolsky {

/// A spheroidal harmonic of spin weight -2, as a sum of spherical ones in Goldberg's convention.
/// 2 pi times the integral of S^2 sin(theta) is 1, and the coefficient of j = l is positive.
struct Spheroidal {
  int m = 0;
  /// The eigenvalue as it enters the radial equation; (l - 1)(l + 2) at c = 0.
  double lambda = 0;
  /// The j of the first coefficient.
  int first = 0;
  std::vector<double> coefficients;

  double operator()(double theta) const;
};

/// The harmonic for c = a omega. Throws InputError unless 2 <= l, |m| <= l, and l and |c| are at
/// most max_multipole.
Spheroidal spheroidal(int l, int m, double c);

/// The spherical harmonics of spin weight -2 at theta, normalised likewise. The index is j, up to
/// `last`; those under max(2, |m|) are zero.
std::vector<double> spherical_harmonics(int m, int last, double theta);

}  // namespace kerrflux::teukolsky
