#include "kerrflux/frontend/derive/flux.h"

#include <algorithm>
#include <memory>
#include <set>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/derive/amplitudes.h"
#include "kerrflux/frontend/derive/source.h"
#include "kerrflux/frontend/modular/reconstruct.h"

namespace kerrflux::derive {
namespace {

using modular::SampledSeries;
using modular::Substitution;

/// The orders of eps that the small denominators of the MST coefficients take.
constexpr int eps_reserve = 6;
constexpr int largest_margin = 12;

/// What is the same at every sample.
struct Job {
  Job(Side side, std::vector<Mode> modes, int half_orders, int margin)
      : side(side), modes(std::move(modes)), half_orders(half_orders), margin(margin) {
    for (const Mode& mode : this->modes) {
      longest = std::max(longest, length(mode));
      while (unaliased_length(mode, point_count) < length(mode)) ++point_count;
      // eps starts as 2 n v^3, or as 4 m a v^6.
      const Polynomial leading =
          mode.n != 0 ? Polynomial(2L * mode.n) : variable("a") * (4L * mode.m);
      log_eps.push_back(logarithm(leading) - log_p * Rational(mode.n != 0 ? 3 : 6, 2));
    }
    point_count = std::max(point_count, longest);
  }

  int length(const Mode& mode) const { return working_length(side, mode, half_orders) + margin; }
  int energy_precision() const { return 11 + half_orders; }
  int momentum_precision() const { return 8 + half_orders; }

  Side side;
  std::vector<Mode> modes;
  int half_orders;
  int margin;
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
    terms = amplitude_terms(mst, job.side);
    factor = 2 * flux_factor(mst, job.side) / harmonic.norm;
  }

  Spheroidal harmonic;
  std::vector<Coulomb> branches;
  std::vector<AmplitudeTerm> terms;
  /// With the mirror mode, and the norm of the harmonic.
  Laurent factor;
};

/// Adds up the modes at one spin and inclination.
class ModeSum {
 public:
  ModeSum(const Job& job, const Orbit& orbit)
      : job_(job),
        orbit_(orbit),
        source_(orbit),
        log_shifted_r_((orbit.r + (orbit.spin.kappa - 1)).log_of_unit()) {}

  void add(std::size_t index, const Wave& wave) {
    const Mode& mode = job_.modes[index];
    const int length = job_.length(mode);
    const Laurent omega =
        (mode.m * orbit_.Omega_prec + mode.n * orbit_.Omega_theta).first_terms(length);
    const Laurent to_momentum = mode.m * omega.inverse();
    const int precision =
        std::max(job_.energy_precision(), job_.momentum_precision() + omega.valuation());
    Substitution eps(2 * omega);
    const int eps_power = omega.valuation();

    const SourceIntegral integral = source_.integral(mode, wave.harmonic, eps, length);
    const std::array<Laurent, 2> sources = {integral(wave.branches[0].at(orbit_, eps, length)),
                                            integral(wave.branches[1].at(orbit_, eps, length))};
    const Laurent factor = eps(wave.factor, eps_power * wave.factor.valuation() + length);

    const auto valuation = [&](const AmplitudeTerm& term) {
      return eps_power * term.weight.rational.valuation() + sources[term.branch].valuation();
    };
    int lowest = Laurent::exact;
    for (const AmplitudeTerm& term : wave.terms) lowest = std::min(lowest, valuation(term));
    std::vector<Transcendental> amplitude;
    for (const AmplitudeTerm& term : wave.terms) {
      const int room = precision - factor.valuation() - lowest - valuation(term);
      if (room > 0)
        amplitude.push_back(in_v(term.weight, eps, job_.log_eps[index], room) *
                            sources[term.branch]);
    }

    // Only the real part is read, so each cross term stands for its conjugate too.
    const auto accumulate = [&](const Monomial& monomial, const Laurent& part) {
      auto& [energy, momentum] = sums_[monomial];
      energy += part;
      momentum += part * to_momentum;
    };
    for (std::size_t i = 0; i < amplitude.size(); ++i) {
      for (std::size_t j = i; j < amplitude.size(); ++j) {
        if (amplitude[i].rational.valuation() + amplitude[j].rational.valuation() +
                factor.valuation() >=
            precision)
          continue;
        (amplitude[i] * conj(amplitude[j]) * (factor * (i == j ? 1 : 2)))
            .expand(precision, accumulate);
      }
    }
  }

  std::vector<SampledSeries> result() && {
    std::vector<SampledSeries> fluxes(2);
    for (auto& [monomial, pair] : sums_) {
      fluxes[0].emplace(monomial, pair.first);
      fluxes[1].emplace(monomial, pair.second);
    }
    return fluxes;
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
  const Orbit& orbit_;
  Source source_;
  Laurent log_shifted_r_;
  std::unordered_map<Monomial, std::pair<Laurent, Laurent>, MonomialHash> sums_;
};

modular::SamplerAtSpin sampler_at(const Job& job, const Spin& spin) {
  const bool has_slow_modes =
      std::any_of(job.modes.begin(), job.modes.end(), [](const Mode& mode) { return mode.n == 0; });
  const bool has_fast_modes =
      std::any_of(job.modes.begin(), job.modes.end(), [](const Mode& mode) { return mode.n != 0; });
  if (has_slow_modes && has_fast_modes)
    throw std::invalid_argument("slow modes must be summed apart from the rest");
  auto waves = std::make_shared<std::map<int, Wave>>();
  for (const Mode& mode : job.modes)
    waves->try_emplace(mode.m, job, mode, spin, has_slow_modes ? 6 : 3);
  return [&job, spin, waves](const Inclination& inclination) {
    // The precession is what is left when the leading terms of phi's rate cancel.
    const Orbit orbit(spin, inclination, job.longest + 2, job.point_count);
    ModeSum sum(job, orbit);
    for (std::size_t index = 0; index < job.modes.size(); ++index)
      sum.add(index, waves->at(job.modes[index].m));
    return std::move(sum).result();
  };
}

/// Whether (a, x) -> (-a, -x), which turns m into -m, maps the modes onto themselves.
bool is_symmetric(const std::vector<Mode>& modes) {
  std::set<std::pair<int, int>> labels;
  for (const Mode& mode : modes) labels.emplace(mode.m, mode.n);
  return std::all_of(modes.begin(), modes.end(), [&](const Mode& mode) {
    return mode.n != 0 && labels.contains({-mode.m, mode.n});
  });
}

}  // namespace

FluxPair mode_sum(Side side, const std::vector<Mode>& modes, int half_orders, int jobs,
                  int margin) {
  for (const Mode& mode : modes) {
    if (mode.l != modes[0].l || mode.l < 2 || std::abs(mode.m) > mode.l || mode.n < 0 ||
        (mode.n == 0 && mode.m <= 0)) {
      throw std::invalid_argument("modes must share one l >= 2, and have |m| <= l and omega > 0");
    }
  }
  for (const int last_margin = margin + largest_margin;; ++margin) {
    const Job job(side, modes, half_orders, margin);
    try {
      // Each power of eps can bring one of 1 / kappa, through tau.
      auto series = modular::reconstruct(
          {.sampler = [&](const Spin& spin) { return sampler_at(job, spin); },
           .outputs = {{job.energy_precision(), false}, {job.momentum_precision(), true}},
           .is_symmetric = is_symmetric(modes),
           .pole_order = job.longest / 3,
           .period = job.point_count,
           .jobs = jobs});
      return {std::move(series[0]), std::move(series[1])};
    } catch (const modular::PrecisionError&) {
      if (margin == last_margin) throw;
    }
  }
}

}  // namespace kerrflux::derive
