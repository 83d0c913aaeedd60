#include "kerrflux/frontend/derive/orbit.h"

#include <algorithm>

namespace kerrflux::derive {
namespace {

/// The integral of a rate over chi is mean * chi + periodic.
struct Integral {
  Laurent mean;
  std::vector<Laurent> periodic;
};

/// The rate is a cosine series in 2 chi whose harmonic h is smaller than the mean by v^(2h).
Integral integrate(const std::vector<Laurent>& rate, const std::vector<OrbitPoint>& points) {
  const int count = static_cast<int>(points.size());
  // The harmonics from count / 2 on cannot be told from lower ones.
  const Laurent aliased = Laurent::remainder(rate[0].valuation() + count);
  const auto harmonic = [&](int h) {
    Laurent sum = aliased;
    for (int k = 0; k < count; ++k) sum.add(rate[k], points[h * k % count].cos_chi);
    return sum * ratio(h == 0 ? 1 : 2, count);
  };
  Integral integral{harmonic(0), std::vector<Laurent>(count, aliased)};
  for (int h = 2; 2 * h < count; h += 2) {
    const Laurent amplitude = harmonic(h) * ratio(1, h);
    for (int k = 0; k < count; ++k)
      integral.periodic[k].add(amplitude, points[h * k % count].sin_chi);
  }
  return integral;
}

}  // namespace

Orbit::Orbit(const Spin& spin, const Inclination& inclination, int length, int point_count)
    : spin(spin),
      inclination(inclination),
      r(Laurent::monomial(-2, length + 2)),
      Delta(r * (r - 2) + spin.a * spin.a) {
  solve_radial_equation(length + 2);
  solve_polar_motion(point_count);
}

void Orbit::set_constants(const Laurent& energy, const Laurent& momentum) {
  const Residue a = spin.a;
  E = energy;
  L_hat = momentum;
  beta = a * a * (1 - square(E));
  P = E * (square(r) + a * a) - a * inclination.x * L_hat;
  Q = inclination.y * inclination.y * (beta + square(L_hat));
}

/// R(r) = R'(r) = 0, by Newton's method with the Newtonian orbit's Jacobian.
void Orbit::solve_radial_equation(int length) {
  set_constants(Laurent::monomial(0, length), Laurent::monomial(-1, length));
  for (int step = 0; step <= length; ++step) {
    const Laurent bracket = square(r) + square(inclination.x * L_hat - spin.a * E) + Q;
    const Laurent R = (square(P) - Delta * bracket).shifted(8);  // over r^4
    const Laurent R_prime =
        (4 * E * r * P - 2 * (r - 1) * bracket - 2 * r * Delta).shifted(6);  // over r^3
    const Laurent E_step = (2 * R - R_prime) * ratio(1, 4);
    const Laurent L_step = (4 * R - R_prime).shifted(-3) * ratio(1, 4);
    if (E_step.vanishes() && L_step.vanishes()) return set_constants(E + E_step, L_hat + L_step);
    set_constants((E + E_step).padded(length), (L_hat + L_step).padded(length - 1));
  }
  throw std::logic_error("the orbit's constants do not converge");
}

void Orbit::solve_polar_motion(int point_count) {
  const auto [a, kappa] = spin;
  const auto [x, y] = inclination;
  const Laurent P_over_Delta = P / Delta;
  const Laurent t_radial = (square(r) + a * a) * P_over_Delta + a * x * L_hat;
  const Laurent phi_radial = a * (P_over_Delta - E);
  const Laurent L_squared = square(L_hat);

  // Rates are per unit of chi.
  std::vector<Laurent> t_rate;
  std::vector<Laurent> phi_rate;
  const Residue step = Residue::root_of_unity(point_count);
  for (int k = 0; k < point_count; ++k) {
    OrbitPoint& point = points.emplace_back();
    point.e_chi = step.pow(k);
    point.cos_chi = (point.e_chi + conj(point.e_chi)) * ratio(1, 2);
    point.sin_chi = (conj(point.e_chi) - point.e_chi) * Residue::i() * ratio(1, 2);
    point.z = y * point.cos_chi;
    const Residue sin_squared = 1 - point.z * point.z;
    point.chi_dot = sqrt_of_unit(L_squared + beta * sin_squared).shifted(-1);
    const Laurent over_chi_dot = point.chi_dot.inverse();
    t_rate.push_back((t_radial - a * a * sin_squared * E) * over_chi_dot);
    phi_rate.push_back((phi_radial - x * beta / (point.chi_dot + L_hat)) * over_chi_dot);
  }
  const Integral t = integrate(t_rate, points);
  const Integral phi = integrate(phi_rate, points);
  Omega_theta = t.mean.inverse();
  Omega_prec = phi.mean * Omega_theta;
  for (int k = 0; k < point_count; ++k) {
    points[k].delta_t = t.periodic[k];
    points[k].delta_phi = phi.periodic[k];
  }
}

}  // namespace kerrflux::derive
