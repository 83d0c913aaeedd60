#include "kerrflux/frontend/modular/problem.h"

#include <algorithm>
#include <numeric>

#include "kerrflux/frontend/algebra/atom.h"
#include "kerrflux/frontend/modular/interpolate.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux::modular {
namespace {

constexpr std::size_t highest_degree = 400;
/// Samples between two tests of whether there are enough.
constexpr std::size_t samples_per_round = 4;

struct Reading {
  Residue point;
  std::vector<Word> values;
};

/// The powers, from `lowest` up, that occur in some polynomials which `read` samples.
std::vector<int> find_powers(const Field& in, int jobs, int lowest,
                             const std::function<Reading(std::size_t)>& read) {
  std::vector<Residue> points;
  Rows values;
  while (points.size() < highest_degree) {
    const std::size_t known = points.size();
    points.resize(known + samples_per_round);
    values.resize(points.size());
    parallel_for(
        samples_per_round,
        [&](std::size_t i) {
          field = in;
          Reading reading = read(known + i);
          points[known + i] = reading.point;
          values[known + i] = std::move(reading.values);
        },
        jobs);
    std::vector<int> powers(points.size());
    std::iota(powers.begin(), powers.end(), lowest);
    const Rows coefficients = interpolate(points, powers, values);
    std::erase_if(powers, [&](int power) {
      const auto& row = coefficients[power - lowest];
      return std::all_of(row.begin(), row.end(), [](Word value) { return value == 0; });
    });
    if (powers.empty() || powers.back() < lowest + static_cast<int>(points.size()) - 1)
      return powers;
  }
  throw std::logic_error("a series is not a polynomial in kappa, 1 / kappa and x");
}

bool is_odd(const Problem::Output& output, const Monomial& monomial) {
  int parity = output.is_odd ? 1 : 0;
  for (const Factor& factor : monomial) {
    if (atom_of(factor.atom).kind == AtomKind::psi_im) parity += factor.exponent;
  }
  return parity % 2 != 0;
}

}  // namespace

Shape::Shape(const Problem& problem, const Field& in)
    : outputs_(problem.outputs), ranges_(outputs_.size()) {
  field = in;
  const SamplerAtSpin at_first_spin = problem.sampler(sample_spin(0));
  const std::vector<SampledSeries> first = at_first_spin(sample_inclination(0));
  for (std::size_t output = 0; output < outputs_.size(); ++output) {
    for (const auto& [monomial, series] : first[output]) {
      int power = series.valuation();
      while (power < outputs_[output].precision && series[power].real() == 0) ++power;
      ranges_[output][monomial] = {columns_.size(), power};
      for (; power < outputs_[output].precision; ++power)
        columns_.push_back({output, monomial, power, is_odd(outputs_[output], monomial)});
    }
  }
  if (columns_.empty()) return;

  x_powers_ = find_powers(in, problem.jobs, 0, [&](std::size_t index) {
    const Inclination inclination = sample_inclination(index);
    return Reading{inclination.x, {fingerprint(at_first_spin(inclination)).real()}};
  });
  kappa_powers_ = find_powers(in, problem.jobs, -problem.pole_order, [&](std::size_t index) {
    const Spin spin = sample_spin(index);
    const auto [x, y] = sample_inclination(0);
    const SamplerAtSpin at_spin = problem.sampler(spin);
    const Residue here = fingerprint(at_spin({x, y}));
    // A new spin costs several times as much as a new inclination.
    const Residue mirrored = problem.is_symmetric
                                 ? fingerprint(at_spin({-x, y}), true)
                                 : fingerprint(problem.sampler({-spin.a, spin.kappa})({x, y}));
    return Reading{spin.kappa, {(here + mirrored).real(), ((here - mirrored) / spin.a).real()}};
  });
}

std::vector<Word> Shape::flatten(const std::vector<SampledSeries>& sample) const {
  std::vector<Word> values(columns_.size());
  for (std::size_t output = 0; output < outputs_.size(); ++output) {
    for (const auto& [monomial, series] : sample[output]) {
      const auto range = ranges_[output].find(monomial);
      for (int power = series.valuation(); power < outputs_[output].precision; ++power) {
        const Word value = series[power].real();
        if (value == 0) continue;
        if (range == ranges_[output].end() || power < range->second.first_power) {
          throw std::logic_error("a sample has a term that the first one lacked");
        }
        values[range->second.first_column + power - range->second.first_power] = value;
      }
    }
  }
  return values;
}

Residue Shape::fingerprint(const std::vector<SampledSeries>& sample, bool negates_odd) const {
  const std::vector<Word> values = flatten(sample);
  Residue sum;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const auto value = static_cast<long>(values[i]);
    sum = sum + sample_number(i) * (negates_odd && columns_[i].is_odd ? -value : value);
  }
  return sum;
}

}  // namespace kerrflux::modular
