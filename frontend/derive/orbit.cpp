#include "kerrflux/frontend/derive/orbit.h"

#include "kerrflux/frontend/derive/periodic.h"

namespace kerrflux::derive {

Orbit::Orbit(const Spin& spin, const Inclination& inclination, int length, const Laurent& e2)
    : spin(spin),
      inclination(inclination),
      r(Laurent::monomial(-2, length + 2)),
      Delta(r * (r - 2) + spin.a * spin.a) {
  solve_radial_equation(length + 2, e2);
}

Orbit::Orbit(const Spin& spin, const Inclination& inclination, int length, int point_count)
    : Orbit(spin, inclination, length, Laurent()) {
  solve_polar_motion(point_count, radial_rates(r, Delta, P));
}

void Orbit::set_constants(const Laurent& energy, const Laurent& momentum) {
  const Residue a = spin.a;
  E = energy;
  L_hat = momentum;
  beta = a * a * (1 - square(E));
  P = E * (square(r) + a * a) - a * inclination.x * L_hat;
  Q = inclination.y * inclination.y * (beta + square(L_hat));
}

/// R / r^4 vanishes at 1 / r = (1 +- e) / p. Its parts that are even and odd in e are solved by
/// Newton's method, with the Newtonian orbit's Jacobian.
void Orbit::solve_radial_equation(int length, const Laurent& e2) {
  const Residue a = spin.a;
  const Laurent u = r.inverse();
  set_constants(Laurent::monomial(0, length), Laurent::monomial(-1, length));
  for (int step = 0; step <= length; ++step) {
    // Its terms in 1 / r^2 to 1 / r^4, at r = p.
    const Laurent Lz = inclination.x * L_hat;
    const Laurent second = -(beta + square(Lz) + Q).shifted(4);
    const Laurent third = 2 * (square(a * E - Lz) + Q).shifted(6);
    const Laurent fourth = -a * a * Q.shifted(8);
    const Laurent odd = 2 * (u + second) + third * e2 + 3 * third + 4 * (fourth * e2 + fourth);
    const Laurent even = square(E) - 1 + 2 * u + second + third + fourth +
                         e2 * (second + 3 * third + 6 * fourth + e2 * fourth);
    const Laurent E_step = (odd + e2 * odd - 2 * even) * ratio(1, 4);
    const Laurent L_step = odd.shifted(-3) * ratio(1, 4);
    if (E_step.vanishes() && L_step.vanishes()) return set_constants(E + E_step, L_hat + L_step);
    set_constants((E + E_step).padded(length), (L_hat + L_step).padded(length - 1));
  }
  throw std::logic_error("the orbit's constants do not converge");
}

Orbit::RadialRates Orbit::radial_rates(const Laurent& radius, const Laurent& Delta_there,
                                       const Laurent& P_there) const {
  const Laurent P_over_Delta = P_there / Delta_there;
  return {(square(radius) + spin.a * spin.a) * P_over_Delta, spin.a * P_over_Delta};
}

void Orbit::solve_polar_motion(int point_count, const RadialRates& mean) {
  const auto [a, kappa] = spin;
  const auto [x, y] = inclination;
  const Laurent t_radial = mean.t + a * x * L_hat;
  const Laurent phi_radial = mean.phi - a * E;
  const Laurent L_squared = square(L_hat);

  // Rates are per unit of chi.
  std::vector<Laurent> t_rate;
  std::vector<Laurent> phi_rate;
  const Circle circle(point_count);
  for (int k = 0; k < point_count; ++k) {
    OrbitPoint& point = points.emplace_back();
    point.e_chi = circle.turn(k);
    point.cos_chi = circle.cos(k);
    point.sin_chi = circle.sin(k);
    point.z = y * point.cos_chi;
    const Residue sin_squared = 1 - point.z * point.z;
    point.chi_dot = sqrt_of_unit(L_squared + beta * sin_squared).shifted(-1);
    const Laurent over_chi_dot = point.chi_dot.inverse();
    t_rate.push_back((t_radial - a * a * sin_squared * E) * over_chi_dot);
    phi_rate.push_back((phi_radial - x * beta / (point.chi_dot + L_hat)) * over_chi_dot);
  }
  const Integral t = integrate_polar(t_rate);
  const Integral phi = integrate_polar(phi_rate);
  Omega_theta = t.mean.inverse();
  Omega_prec = phi.mean * Omega_theta;
  for (int k = 0; k < point_count; ++k) {
    points[k].delta_t = t.periodic[k];
    points[k].delta_phi = phi.periodic[k];
  }
}

}  // namespace kerrflux::derive
