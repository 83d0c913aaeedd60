#include "kerrflux/frontend/derive/bound_orbit.h"

namespace kerrflux::derive {
namespace {

/// The variable of the columns, e or e^2.
Laurent column_variable(int length, int width) {
  return Laurent::monomial(0, length).columns(-1, width);
}

/// A series in e^2 as one in e.
Laurent in_e(const Laurent& series, int e_order) {
  Laurent result;
  for (int column = 0; column < series.width(); ++column)
    result += series.columns(column, 1).columns(-2 * column, e_order + 1);
  return result;
}

}  // namespace

BoundOrbit::BoundOrbit(const Spin& spin, const Inclination& inclination, int length,
                       int point_count, int e_order)
    : Orbit(spin, inclination, length,
            e_order == 0 ? Laurent() : column_variable(length + 2, e_order / 2 + 1)),
      e_order(e_order) {
  if (e_order > 0) {
    solve_both_motions(point_count);
    return;
  }
  solve_polar_motion(point_count, radial_rates(r, Delta, P));
  const Laurent V = P / Delta;
  radial_points.push_back({.weights = {Laurent::monomial(0, V.length()), V, square(V)}});
}

Laurent BoundOrbit::kepler_factor() const {
  return sqrt_of_unit(1 - column_variable(modular::Terms::capacity, width())).pow(3);
}

/// A term of order e^k has no harmonic above the k-th, and one past e_order / 2 cannot reach a
/// flux. So the harmonics that the points confuse do no harm.
void BoundOrbit::solve_both_motions(int point_count) {
  const Residue a = spin.a;
  const Laurent e = column_variable(r.length(), e_order + 1);
  const Laurent energy = in_e(E, e_order);
  const Laurent Lz = inclination.x * in_e(L_hat, e_order);
  const Laurent carter = in_e(Q, e_order);
  // (d psi / d lambda)^2 = A - B / r + D / r^2
  const Laurent A = ((1 - square(energy)) / (1 - square(e))).shifted(-4);
  const Laurent D = a * a * carter;
  const Laurent B = 2 * (square(a * energy - Lz) + carter - D.shifted(2));

  // Rates are per unit of psi.
  const Circle circle(radial_point_count(e_order));
  std::vector<Laurent> lambda_rate;
  std::vector<Laurent> t_rate;
  std::vector<Laurent> phi_rate;
  std::vector<Laurent> V;
  for (int k = 0; k < circle.size(); ++k) {
    const Laurent u = Laurent::monomial(0, r.length()).add(e, circle.cos(k)).shifted(2);
    const Laurent radius = u.inverse();
    const Laurent psi_dot = sqrt_of_unit(A - u * (B - D * u)).shifted(-1);
    const Laurent Delta_there = radius * (radius - 2) + a * a;
    const Laurent P_there = energy * (square(radius) + a * a) - a * Lz;
    const RadialRates rates = radial_rates(radius, Delta_there, P_there);
    lambda_rate.push_back(psi_dot.inverse());
    t_rate.push_back(rates.t * lambda_rate.back());
    phi_rate.push_back(rates.phi * lambda_rate.back());
    V.push_back((P_there + (square(radius) * e * psi_dot).shifted(2) * circle.sin(k)) /
                Delta_there);
  }
  const Integral lambda = circle.integrate(lambda_rate, 1);
  const Integral t = circle.integrate(t_rate, 1);
  const Integral phi = circle.integrate(phi_rate, 1);
  const Laurent Upsilon = lambda.mean.inverse();
  const RadialRates mean = {t.mean * Upsilon, phi.mean * Upsilon};
  Upsilon_r = Upsilon.columns(0, width(), 2);
  mean_t_rate = mean.t.columns(0, width(), 2);
  mean_phi_rate = mean.phi.columns(0, width(), 2);

  solve_polar_motion(point_count, {mean_t_rate, mean_phi_rate});
  std::vector<Laurent> over_chi_dot;
  for (const OrbitPoint& point : points) over_chi_dot.push_back(point.chi_dot.inverse());
  const Integral polar_lambda = integrate_polar(over_chi_dot);
  Omega_r = Upsilon_r * polar_lambda.mean * Omega_theta;
  for (int k = 0; k < point_count; ++k)
    polar_delay.push_back(Omega_r * points[k].delta_t - Upsilon_r * polar_lambda.periodic[k]);

  const std::array<Laurent, 3> Omega = {in_e(Omega_theta, e_order), in_e(Omega_r, e_order),
                                        in_e(Omega_prec, e_order)};
  for (int k = 0; 2 * k < circle.size(); ++k) {
    const Laurent delay = t.periodic[k] - mean.t * lambda.periodic[k];
    const Laurent weight = Upsilon * lambda_rate[k] * ratio(2, circle.size());
    radial_points.push_back(
        {.weights = {weight, weight * V[k], weight * square(V[k])},
         .polar_phase = Omega[0] * delay,
         .radial_phase = Omega[1] * delay + Upsilon * lambda.periodic[k],
         .azimuthal_phase = Omega[2] * delay - phi.periodic[k] + mean.phi * lambda.periodic[k]});
  }
}

}  // namespace kerrflux::derive
