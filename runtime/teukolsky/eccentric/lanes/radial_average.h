#pragma once

#include "kerrflux/runtime/teukolsky/eccentric/lanes/polar_average.h"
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

  void add(Complex first, Complex second, Complex turn, Real weight) {
    value = add_product(value, first + second, turn * weight);
    gross += (size(first) + size(second)) * weight;
  }
};

/// The average over the radial motion.
class RadialAverage {
 public:
  RadialAverage(const Motion& orbit, RadialGrids& grids) : orbit_(orbit), grids_(grids) {}

  /// The midpoint rule errs by the source's harmonic of twice the count. That is at most the
  /// source's size on a line off the real axis, times a factor that falls with the line's depth.
  const RadialGrid& grid_for(const Pack& pack, Real digits, bool wants_horizon) {
    const double m = pack.m;
    const double order = pack.l + 0.5;
    // R_in grows as this power of r at the apoapsis.
    const Real power = sqrt(max(order * order - square(pack.omega * orbit_.apoapsis), Real{})) + 2;
    Real harmonics = all(HUGE_VAL);
    for (const ProbeLine& line : grids_.lines) {
      Real growth = all(-HUGE_VAL);
      for (const Probe& at : line.probes) {
        const Real phase = abs(pack.r * at.angle + pack.omega * at.delay - m * at.lead);
        // Under the potential barrier the radial functions are not waves.
        const Real waviness =
            min((pack.omega * at.by_omega + std::abs(m) * at.by_m) * (0.5 / order), all(1));
        const Real wave = abs(pack.omega * at.tortoise - m * at.twist) * waviness;
        Real amplitude = power * at.outside;
        if (wants_horizon) amplitude = max(amplitude, all(std::max((order + 2) * at.inside, 0.0)));
        growth = max(growth, phase + wave + amplitude + at.rest);
      }
      harmonics = min(harmonics, (growth + digits + 0.0) * (1 / line.depth));
    }
    const double needed = largest(harmonics) / 2 * 1.0;
    if (!(needed < RadialGrids::max_points)) orbit_.refuse("a mode's source turns too quickly");
    const int points = std::max(static_cast<int>(needed) + 1, 2);
    // The orbit's own list takes a lock.
    const auto rung = static_cast<std::size_t>(RadialGrids::rung_of(points));
    if (known_.size() <= rung) known_.resize(rung + 1);
    if (known_[rung] == nullptr) known_[rung] = &grids_.at_least(points);
    return *known_[rung];
  }

  /// `in` and `up` are psi at each point. Each average has the exponent of the point where its
  /// function's walk ended.
  template <bool wants_horizon>
  void take(const Pack& pack, Real lambda, const PolarAverage& polar, const RadialGrid& grid,
            const RadialState* in, const RadialState* up) {
    const double a = orbit_.a;
    const double m = pack.m;
    const std::size_t count = grid.points.size();
    const PolarMoment* moments = polar.moments.data();
    SourceAverage of_in = {}, of_up = {};
    for (std::size_t index = 0; index < count; ++index) {
      const RadialPoint& at = grid.points[index];
      const std::array<double, 2>* separation = &grid.separation[index * grids_.separation_terms];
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
      const Complex wave = unit(pack.r * at.angle + pack.omega * at.delay - m * at.lead);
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

      const Complex turn = unit(pack.omega * at.tortoise - m * at.twist);
      const RadialState& psi = in[index];
      const Complex DR_in = add_product(psi.slope, psi.value,
                                        Complex{all(2 * Delta_slope), -twice_K} * at.over_Delta);
      const double relative_Delta = grid.points.back().over_Delta / at.over_Delta;
      of_in.add(of_R * psi.value, of_DR * DR_in, {turn.re, -turn.im},
                power_of_two(psi.exponent - in[count - 1].exponent) *
                    (at.weight * relative_Delta * relative_Delta));
      if constexpr (wants_horizon) {
        of_up.add(of_R * up[index].value, of_DR * up[index].slope, turn,
                  power_of_two(up[index].exponent - up[0].exponent) * at.weight);
      }
    }
    with_in = of_in;
    with_up = of_up;
  }

  /// Twice the averages. That with R_in is over the square of Delta at the last point.
  SourceAverage with_in, with_up;

 private:
  const Motion& orbit_;
  RadialGrids& grids_;
  std::vector<const RadialGrid*> known_;
};

}  // namespace
}  // namespace kerrflux::teukolsky::eccentric
