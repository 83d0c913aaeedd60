#pragma once

#include "kerrflux/frontend/symbolic/sheet.h"

/// The physics of every compiled model, as GiNaC expressions.
namespace kerrflux::model {

using symbolic::ex;
using symbolic::Sheet;

/// The exact spherical orbit, in closed form; docs/methods/geodesics.md derives it. Sigma and Delta
/// are divided by p^2, and s and T by sqrt(p), so that each tends to 1.
struct Geodesic {
  explicit Geodesic(Sheet& sheet) : Geodesic(sheet, sheet.keep(sheet.input("p") - 1)) {}
  Geodesic(Sheet& sheet, const ex& p_less_1);

  Sheet& sheet;
  ex a, p, x, v, u, y2;
  ex Sigma, Delta, s, T, pull, norm, U;
  ex E, L, Lz, Q, Y, drag, binding, beta;
  ex slope, stability;
  /// 0 at a = 0, and otherwise 1.
  ex spinning;
};

/// Omega_theta, Omega_prec, and Omega_r / sqrt(stability), by the midpoint rule in 2 chi. In
/// doubles 4 points are exact to rounding on every stable orbit, and 6 on every orbit.
std::array<ex, 3> polar_averages(const Geodesic& orbit, int points);

/// Exact to rounding in doubles, on every stable orbit.
struct Frequencies {
  explicit Frequencies(const Geodesic& orbit);

  ex theta, prec, phi;
};

}  // namespace kerrflux::model
