#include "kerrflux/frontend/derive/flux.h"

#include <algorithm>
#include <set>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/derive/amplitudes.h"
#include "kerrflux/frontend/derive/bound_flux.h"
#include "kerrflux/frontend/derive/bound_sampler.h"

namespace kerrflux::derive {
namespace {

using modular::SampledSeries;

/// Adds a mode's fluxes of energy and of angular momentum, times `scale`. With a `width` above 1,
/// a third sum takes its flux of the radial action.
void add_fluxes(const ModeSample& mode, int m, Residue scale, SampledSeries* sums, int r = 0,
                int width = 1) {
  const Laurent factor = mode.factor * scale;
  const Laurent over_omega = mode.omega.inverse();
  const auto accumulate = [&](const Monomial& monomial, const Laurent& part) {
    const Laurent action = (part * over_omega).columns(-std::abs(r), width);
    sums[0][monomial] += part.columns(-std::abs(r), width);
    sums[1][monomial].add(action, m);
    if (width > 1) sums[2][monomial].add(action, r);
  };
  // Only the real part is read, so each cross term stands for its conjugate too.
  const std::vector<Transcendental>& terms = mode.terms;
  for (std::size_t i = 0; i < terms.size(); ++i) {
    for (std::size_t j = i; j < terms.size(); ++j) {
      if (terms[i].rational.valuation() + terms[j].rational.valuation() + factor.valuation() <
          mode.precision)
        (terms[i] * conj(terms[j]) * (factor * (i == j ? 1 : 2)))
            .expand(mode.precision, accumulate);
    }
  }
}

/// Adds the real and the imaginary part of a mode's amplitude, times `scale`.
void add_amplitude(const ModeSample& mode, Residue scale, SampledSeries& real,
                   SampledSeries& imaginary) {
  for (const Transcendental& term : mode.terms) {
    (term * (mode.factor * scale))
        .expand(mode.precision, [&](const Monomial& monomial, const Laurent& part) {
          real[monomial] += part;
          imaginary[monomial] += part * -Residue::i();
        });
  }
}

/// Near an equatorial orbit an amplitude goes as y^|k|. Sampling without this factor saves the
/// samples that its degree in x would take.
template <class Number>
Number equatorial_zeros(const Mode& mode, Observable observable, const Number& x, const Number& y) {
  const int prograde = std::abs(mode.n - mode.m);
  const int retrograde = std::abs(mode.n + mode.m);
  if (observable == Observable::flux) return (1 - x).pow(prograde) * (1 + x).pow(retrograde);
  return (1 - x).pow(prograde / 2) * (1 + x).pow(retrograde / 2) * y.pow(prograde % 2);
}

/// Whether (a, x) -> (-a, -x), which turns m into -m, maps the modes onto themselves.
bool is_symmetric(const std::vector<BoundMode>& modes) {
  std::set<std::array<int, 3>> labels;
  for (const BoundMode& mode : modes) labels.insert({mode.m, mode.n, mode.r});
  return std::all_of(modes.begin(), modes.end(), [&](const BoundMode& mode) {
    return mode.omega_power() != nodal && labels.contains({-mode.m, mode.n, mode.r});
  });
}

/// From the fluxes of energy, angular momentum and radial action to the three that are stored.
void finish_eccentric(const BoundOrbit& orbit, std::vector<SampledSeries>& sums) {
  const Residue a = orbit.spin.a;
  const Laurent offset = orbit.inclination.x * orbit.L_hat - a * orbit.E;
  const Laurent of_energy = 2 * (orbit.mean_t_rate + a * offset);
  const Laurent of_momentum = -2 * (orbit.mean_phi_rate + offset);
  for (auto& [monomial, action] : sums[2]) {
    action = of_energy * sums[0].at(monomial) + of_momentum * sums[1].at(monomial) -
             2 * orbit.Upsilon_r * action;
  }
  const Laurent scale = orbit.kepler_factor().inverse();
  for (SampledSeries& sum : sums) {
    for (auto& part : sum) part.second = part.second * scale;
    sum = with_powers_of_e(sum, orbit.width());
  }
}

}  // namespace

std::vector<Series> bound_mode_sum(Side side, const std::vector<BoundMode>& modes, int half_orders,
                                   int e_order, int jobs, int margin) {
  const auto [energy, momentum] = precisions(side, Observable::flux, half_orders);
  ModeProblem problem{.side = side,
                      .observable = Observable::flux,
                      .half_orders = half_orders,
                      .outputs = {{energy, false}, {momentum, true}},
                      .is_symmetric = is_symmetric(modes),
                      .jobs = jobs,
                      .margin = margin};
  for (const BoundMode& mode : modes) problem.modes.push_back({mode.l, mode.m, mode.n});
  problem.add = [&](const ModeSample& sample, std::vector<SampledSeries>& sums) {
    const BoundMode& mode = modes[sample.index];
    add_fluxes(sample, mode.m, 2, sums.data(), mode.r, e_order / 2 + 1);
  };
  if (e_order == 0) return solve(problem);

  RadialProblem radial{.e_order = e_order, .finish = finish_eccentric};
  for (const BoundMode& mode : modes) radial.harmonics.push_back(mode.r);
  problem.outputs.push_back({momentum - 1, false});
  return solve(problem, radial);
}

FluxPair mode_sum(Side side, const std::vector<Mode>& modes, int half_orders, int jobs,
                  int margin) {
  auto series = bound_mode_sum(side, {modes.begin(), modes.end()}, half_orders, 0, jobs, margin);
  return {std::move(series[0]), std::move(series[1])};
}

std::vector<Series> each_mode(Side side, Observable observable, const std::vector<Mode>& modes,
                              int half_orders, int jobs) {
  ModeProblem problem{.side = side,
                      .observable = observable,
                      .modes = modes,
                      .half_orders = half_orders,
                      .jobs = jobs};
  for (std::size_t i = 0; i < modes.size(); ++i) {
    for (const int precision : precisions(side, observable, half_orders))
      problem.outputs.push_back({precision});
  }
  problem.add = [&](const ModeSample& sample, std::vector<SampledSeries>& outputs) {
    const Mode& mode = modes[sample.index];
    const auto [x, y] = sample.orbit.inclination;
    const Residue scale = equatorial_zeros(mode, observable, x, y).inverse();
    SampledSeries* own = &outputs[2 * sample.index];
    if (observable == Observable::flux) {
      add_fluxes(sample, mode.m, scale, own);
    } else {
      add_amplitude(sample, scale, own[0], own[1]);
    }
  };
  std::vector<Series> series = solve(problem);
  const Polynomial x = variable("x");
  for (std::size_t i = 0; i < series.size(); ++i) {
    const Mode& mode = modes[i / 2];
    series[i] = series[i] * (equatorial_zeros(mode, observable, x, square_root(1 - x * x)) *
                             (observable == Observable::flux ? 1 : amplitude_scale(mode)));
  }
  return series;
}

}  // namespace kerrflux::derive
