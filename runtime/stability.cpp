#include "kerrflux/runtime/stability.h"

#include <array>
#include <cmath>

namespace kerrflux {

bool is_stable_orbit(double a, double p, double x) {
  // The last stable orbit is furthest out, at p = 9, for a retrograde orbit about a = 1.
  if (p > 9) return true;
  if (p <= 1 + std::sqrt((1 - a) * (1 + a))) return false;

  // The radial potential is R = f E^2 - 2 g E L - h L^2 - d, with L = L_z / x .
  // Each array holds a function of r and its first two derivatives.
  const double a2 = a * a;
  const double z2 = (1 - x) * (1 + x);
  const double Delta = p * (p - 2) + a2;
  const double slope = 2 * (p - 1);
  const double sigma = p * p + a2 * z2;
  const std::array f = {p * p * p * p + a2 * (p * (p + 2) + z2 * Delta),
                        4 * p * p * p + a2 * (2 * p + 2 + z2 * slope),
                        12 * p * p + 2 * a2 * (1 + z2)};
  const std::array g = {2 * a * x * p, 2 * a * x, 0.0};
  const std::array h = {p * (p - 2) + a2 * z2, slope, 2.0};
  const std::array d = {sigma * Delta, 2 * p * Delta + sigma * slope,
                        2 * Delta + 4 * p * slope + 2 * sigma};

  // R = R' = 0 is a quadratic for L / E.
  const auto cross = [&](const std::array<double, 3>& u) { return u[0] * d[1] - u[1] * d[0]; };
  const double ratio = cross(f) / (cross(g) + std::sqrt(cross(g) * cross(g) + cross(f) * cross(h)));
  const auto form = [&](int k) { return f[k] - 2 * g[k] * ratio - h[k] * ratio * ratio; };
  // E^2 = d / form(0) is below 1 on a bound orbit, and R'' < 0 on a stable one.
  return ratio > 0 && form(0) > d[0] && d[0] * form(2) < d[2] * form(0);
}

}  // namespace kerrflux
