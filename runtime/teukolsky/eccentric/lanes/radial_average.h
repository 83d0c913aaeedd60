#pragma once

#include "kerrflux/runtime/teukolsky/eccentric/lanes/quadrature.h"
#include "kerrflux/runtime/teukolsky/lanes/radial.h"

namespace kerrflux::teukolsky::eccentric {
namespace {

/// The average of the source with one radial function, over 2^exponent; and that of its size.
struct SourceAverage {
  Complex value;
  Real gross;

  /// The square of the gross over the net.
  Real cancelled() const {
    const Real share = size(value) / gross;
    return 1 / square(share > rounding ? share : all(rounding));
  }

  void add(Complex first, Complex second, Complex turn, Real weight, double share) {
    value = add_product(value, first + second, turn * (weight * share));
    gross += (size(first) + size(second)) * weight;
  }
};

/// The average over the radial motion.
class RadialAverage {
 public:
  RadialAverage(const Motion& orbit, const RadialGrids& grids) : orbit_(orbit), grids_(grids) {}

  /// The phases at each point. They are a loop of their own, whose long chains then overlap.
  template <int degree>
  void set_waves(const Pack& pack, const RadialQuadrature& rule) {
    if (waves_.size() < rule.points.size()) waves_.resize(rule.points.size());
    const Real r = pack.r;
    const Real omega = pack.omega;
    const double m = pack.m;
    Waves* waves = waves_.data();
    for (const RadialPoint& at : rule.points) {
      *waves++ = {unit<degree>(r * at.angle + omega * at.delay - m * at.lead),
                  unit<degree>(omega * at.tortoise - m * at.twist)};
    }
  }

  /// `in` and `up` are psi at each point. The average with R_in has the exponent of the last
  /// point, and that with R_up of the first.
  template <bool wants_horizon>
  void take(const Pack& pack, Real lambda, const PolarAverage& polar, const RadialQuadrature& rule,
            const RadialState* in, const RadialState* up) {
    const double a = orbit_.a;
    const double m = pack.m;
    const std::size_t count = rule.points.size();
    const PolarMoment* moments = polar.moments.data();
    SourceAverage of_in = {}, of_up = {};
    for (std::size_t index = 0; index < count; ++index) {
      const RadialPoint& at = rule.points[index];
      const std::array<double, 2>* separation =
          &rule.grid->separation[index * grids_.separation_terms];
      // The moments over conj(zeta), and over its square.
      Complex spin = {}, U_S1 = {}, U2_S = {}, U_S1_twice = {}, zU_S_twice = {};
      for (int nu = 0; nu < polar.terms; nu += 2) {
        const PolarMoment& even = moments[nu];
        const PolarMoment& odd = moments[nu + 1];
        const auto [once, twice] = separation[nu];
        const auto [odd_once, odd_twice] = separation[nu + 1];
        spin = spin + Complex{even.spin * once, odd.spin * odd_once};
        U_S1 = U_S1 + Complex{even.U_S1 * once, odd.U_S1 * odd_once};
        U2_S = U2_S + Complex{even.U2_S * once, odd.U2_S * odd_once};
        U_S1_twice = U_S1_twice + Complex{even.U_S1 * twice, odd.U_S1 * odd_twice};
        zU_S_twice = zU_S_twice + Complex{even.zU_S * twice, odd.zU_S * odd_twice};
      }

      // Between the way out and the way in, the wave times V and V^2 averages to g1 and g2.
      const double r = at.r;
      const Complex wave = waves_[index].body;
      const Complex g1 = {wave.re * at.V, wave.im * at.V_outward};
      const Complex g2 = {wave.re * (at.V * at.V + at.V_outward * at.V_outward),
                          wave.im * (2 * at.V * at.V_outward)};
      const Complex by_V2 = times_i(spin) * (-2 * a) + polar.S2;
      const Complex by_V_DR = U_S1 * (-4 * r) + zU_S_twice * (-4 * a * a) + 2 * moments[0].U_S1;
      Complex of_R = add_product(g2 * by_V2, times_i(g1), U_S1_twice * (4 * r));
      Complex of_DR = add_product(U2_S * (-2 * wave.re), times_i(g1), by_V_DR);
      // The radial equation gives D^2 R.
      const Complex curvature = (U2_S * (2 * r) + -moments[0].U2_S) * (wave.re * at.over_Delta);
      const Real twice_K = pack.omega * (2 * (r * r + a * a)) - 2 * a * m;
      const double Delta_slope = 2 * (at.height + orbit_.kappa);
      of_R = add_product(of_R, curvature, {lambda, pack.omega * (6 * r)});
      of_DR = add_product(of_DR, curvature, {all(Delta_slope), -twice_K});

      const Complex turn = waves_[index].field;
      const RadialState& psi = in[index];
      const Complex DR_in = add_product(psi.slope, psi.value,
                                        Complex{all(2 * Delta_slope), -twice_K} * at.over_Delta);
      const double relative_Delta = rule.points.back().over_Delta / at.over_Delta;
      of_in.add(of_R * psi.value, of_DR * DR_in, {turn.re, -turn.im},
                power_of_two(psi.exponent - in[count - 1].exponent) *
                    (at.weight * relative_Delta * relative_Delta),
                rule.shares[index]);
      if constexpr (wants_horizon) {
        of_up.add(of_R * up[index].value, of_DR * up[index].slope, turn,
                  power_of_two(up[index].exponent - up[0].exponent) * at.weight,
                  rule.shares[index]);
      }
    }
    with_in = of_in;
    with_up = of_up;
  }

  /// Twice the averages. That with R_in is over the square of Delta at the last point.
  SourceAverage with_in, with_up;

 private:
  struct Waves {
    /// exp(i (omega t - m phi)), and the phase that the radial functions leave out.
    Complex body, field;
  };

  std::vector<Waves> waves_;
  const Motion& orbit_;
  const RadialGrids& grids_;
};

}  // namespace
}  // namespace kerrflux::teukolsky::eccentric
