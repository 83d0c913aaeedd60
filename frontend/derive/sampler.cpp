#include "kerrflux/frontend/derive/sampler.h"

#include <algorithm>
#include <memory>
#include <numeric>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/derive/amplitudes.h"
#include "kerrflux/frontend/derive/bound_sampler.h"
#include "kerrflux/frontend/derive/source_integral.h"
#include "kerrflux/frontend/modular/reconstruct.h"

namespace kerrflux::derive {
namespace {

using modular::Substitution;

/// The orders of eps that the small denominators of the MST coefficients take.
constexpr int eps_reserve = 6;
constexpr int largest_margin = 12;

/// What is the same at every sample.
struct Job : ModeProblem {
  Job(const ModeProblem& problem, const RadialProblem& radial, int extra_margin)
      : ModeProblem(problem), radial(radial) {
    margin += extra_margin;
    for (std::size_t i = 0; i < modes.size(); ++i) {
      const BoundMode mode = mode_at(i);
      longest = std::max(longest, length(mode));
      while (unaliased_length(modes[i], point_count) < length(mode)) ++point_count;
      const Polynomial leading = (mode.omega_power() == nodal ? variable("a") : 1) * 2;
      log_eps.push_back(logarithm(leading * mode.omega_multiple()) -
                        log_p * Rational(mode.omega_power(), 2));
    }
    point_count = std::max(point_count, longest);
  }

  BoundMode mode_at(std::size_t index) const {
    return {modes[index], radial.harmonics.empty() ? 0 : radial.harmonics[index]};
  }

  int length(const BoundMode& mode) const {
    return working_length(side, mode, half_orders, observable) + margin;
  }

  const RadialProblem& radial;
  int longest = 0;
  int point_count = 4;
  Polynomial log_p = logarithm(variable("p"));
  /// For each mode, the logarithm of the leading term of eps.
  std::vector<Polynomial> log_eps;
};

/// All that the modes of one (l, m) share at one spin: series in eps.
struct Wave {
  Wave(const Job& job, const Mode& mode, const Spin& spin, int eps_power)
      : harmonic(mode.l, mode.m, spin.a, job.longest / eps_power + 1 + eps_reserve + job.margin) {
    const Mst mst(mode.l, mode.m, spin, harmonic.lambda,
                  (job.longest + Branch::slack * eps_power) / 2 + 1);
    branches = {Coulomb({mst, 1}, job.longest, eps_power),
                Coulomb({mst, -1}, job.longest, eps_power)};
    terms = amplitude_terms(mst, job.side, job.observable);
    factor = job.observable == Observable::flux
                 ? flux_factor(mst, job.side) / harmonic.norm
                 : 2 * (mst.eps * sqrt_of_unit(harmonic.norm)).inverse();
  }

  Spheroidal harmonic;
  std::vector<Coulomb> branches;
  std::vector<AmplitudeTerm> terms;
  /// With the norm of the harmonic.
  Laurent factor;
};

/// Samples the modes on one orbit.
class ModeSampler {
 public:
  ModeSampler(const Job& job, const BoundOrbit& orbit)
      : job_(job),
        orbit_(orbit),
        polar_(orbit, orbit.polar_delay),
        radial_(orbit),
        log_shifted_r_((orbit.r + (orbit.spin.kappa - 1)).log_of_unit()) {}

  ModeSample sample(std::size_t index, const Wave& wave) {
    const BoundMode mode = job_.mode_at(index);
    const bool is_flux = job_.observable == Observable::flux;
    const int length = job_.length(mode);
    const int eps_power = mode.omega_power();
    const Laurent omega =
        (mode.m * orbit_.Omega_prec + mode.n * orbit_.Omega_theta + mode.r * orbit_.Omega_r)
            .first_terms(length)
            .columns(0, radial_.width(mode));
    Substitution eps(2 * omega);
    Substitution w = Coulomb::argument(orbit_, eps, length);

    const SourceIntegral integral =
        source_integral(orbit_, mode.m, omega, eps(wave.harmonic.lambda, length),
                        polar_.of(mode, wave.harmonic, eps, length), radial_.of(mode, length));
    const std::array<Laurent, 2> sources = {integral(wave.branches[0].at(orbit_, eps, w, length)),
                                            integral(wave.branches[1].at(orbit_, eps, w, length))};
    ModeSample sample{
        .index = index,
        .orbit = orbit_,
        .omega = omega,
        .factor = eps(wave.factor, eps_power * wave.factor.valuation() + length),
        .precision = needed_precision(job_.side, mode, job_.half_orders, job_.observable)};
    if (!is_flux) sample.factor = sample.factor * wave.branches[0].phase(orbit_, eps, length);

    const auto valuation = [&](const AmplitudeTerm& term) {
      return eps_power * term.weight.rational.valuation() + sources[term.branch].valuation();
    };
    int lowest = Laurent::exact;
    for (const AmplitudeTerm& term : wave.terms) lowest = std::min(lowest, valuation(term));
    for (const AmplitudeTerm& term : wave.terms) {
      const int room =
          sample.precision - sample.factor.valuation() - (is_flux ? lowest : 0) - valuation(term);
      if (room > 0)
        sample.terms.push_back(in_v(term.weight, eps, job_.log_eps[index], room) *
                               sources[term.branch]);
    }
    return sample;
  }

 private:
  /// `length` terms of a weight as a series in v, with its two stand-in logarithms written out.
  Transcendental in_v(const Transcendental& weight, Substitution& eps,
                      const Polynomial& log_leading_eps, int length) const {
    Transcendental result{
        eps(weight.rational, eps.inner().valuation() * weight.rational.valuation() + length)};
    Laurent rational_exponent = Laurent::remainder(length);
    for (const auto& [constant, in_eps] : weight.exponent) {
      const Laurent series = eps(in_eps, length);
      if (series.valuation() >= length) continue;
      if (constant.atom == log_eps_atom()) {
        result.times_exp(log_leading_eps, series);
        rational_exponent += series * eps.inner().log_of_unit();
      } else if (constant.atom == log_shifted_r_atom()) {
        result.times_exp(job_.log_p, series);
        rational_exponent += series * log_shifted_r_;
      } else {
        result.exponent[constant] += series;
      }
    }
    return std::move(result) * exp(rational_exponent);
  }

  const Job& job_;
  const BoundOrbit& orbit_;
  PolarAverage polar_;
  RadialAverage radial_;
  Laurent log_shifted_r_;
};

modular::SamplerAtSpin sampler_at(const Job& job, const Spin& spin) {
  auto waves = std::make_shared<std::map<int, Wave>>();
  for (const Mode& mode : job.modes)
    waves->try_emplace(mode.m, job, mode, spin, job.mode_at(0).omega_power());
  return [&job, spin, waves](const Inclination& inclination) {
    // The precession is what is left when the leading terms of phi's rate cancel.
    const BoundOrbit orbit(spin, inclination, job.longest + 2, job.point_count, job.radial.e_order);
    ModeSampler sampler(job, orbit);
    std::vector<modular::SampledSeries> outputs(job.outputs.size());
    for (std::size_t index = 0; index < job.modes.size(); ++index)
      job.add(sampler.sample(index, waves->at(job.modes[index].m)), outputs);
    if (job.radial.finish) job.radial.finish(orbit, outputs);
    return outputs;
  };
}

}  // namespace

std::vector<Series> solve(const ModeProblem& problem) {
  for (const Mode& mode : problem.modes) {
    if (mode.l != problem.modes[0].l || mode.l < 2 || std::abs(mode.m) > mode.l || mode.n < 0 ||
        (mode.n == 0 && mode.m <= 0)) {
      throw std::invalid_argument("modes must share one l >= 2, and have |m| <= l and omega > 0");
    }
    if (mode.omega_power() != problem.modes[0].omega_power())
      throw std::invalid_argument("slow modes must be derived apart from the rest");
  }
  return solve(problem, {});
}

std::vector<Series> solve(const ModeProblem& problem, const RadialProblem& radial) {
  for (int extra_margin = 0;; ++extra_margin) {
    const Job job(problem, radial, extra_margin);
    try {
      // Each power of eps can bring one of 1 / kappa, through tau.
      return modular::reconstruct(
          {.sampler = [&](const Spin& spin) { return sampler_at(job, spin); },
           .outputs = job.outputs,
           .is_symmetric = job.is_symmetric,
           .pole_order = job.longest / 3,
           .period = std::lcm(job.point_count, BoundOrbit::radial_point_count(radial.e_order)),
           .jobs = job.jobs});
    } catch (const modular::PrecisionError&) {
      if (extra_margin == largest_margin) throw;
    }
  }
}

modular::SampledSeries with_powers_of_e(const modular::SampledSeries& series, int width) {
  static const AtomId e = variable_atom("e");
  modular::SampledSeries result;
  for (const auto& [monomial, part] : series) {
    for (int column = 0; column < width; ++column) {
      Monomial with_e = monomial;
      multiply(with_e, e, 2 * column);
      result.emplace(std::move(with_e), part.columns(column, 1));
    }
  }
  return result;
}

}  // namespace kerrflux::derive
