#include "kerrflux/runtime/teukolsky/spheroidal.h"

#include <numbers>
#include <numeric>

#include "kerrflux/runtime/teukolsky/kernel.h"

namespace kerrflux::teukolsky {

double Spheroidal::operator()(double theta) const {
  const auto Y = spherical_harmonics(m, first + static_cast<int>(coefficients.size()) - 1, theta);
  return std::inner_product(coefficients.begin(), coefficients.end(), Y.begin() + first, 0.0);
}

Spheroidal spheroidal(int l, int m, double c) {
  check_label({l, m, 0});
  if (!(std::abs(c) <= max_multipole))
    throw InputError("a spheroidal harmonic needs |a omega| <= " + std::to_string(max_multipole));
  return best_instructions().spheroidal(l, m, c);
}

std::vector<double> spherical_harmonics(int m, int last, double theta) {
  std::vector<double> Y(std::max(last + 1, 0));
  const SphericalFamily family{-2, m};
  if (last < family.first()) return Y;
  const double z = std::cos(theta);
  const double half = family.pole() > 0 ? std::cos(theta / 2) : std::sin(theta / 2);
  Y[family.first()] = family.norm() * std::pow(std::sin(theta), family.sine_power()) *
                      std::pow(2 * half * half, family.pole_power()) /
                      std::sqrt(2 * std::numbers::pi);
  double below = 0;
  for (int j = family.first(); j < last; ++j) {
    const double above = family.F(j);
    Y[j + 1] = ((z - family.H(j)) * Y[j] - below * Y[j - 1]) / above;
    below = above;
  }
  return Y;
}

}  // namespace kerrflux::teukolsky
