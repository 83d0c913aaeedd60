// The last stable orbit cuts across the grid, and no fluxes are known behind it. So the fit cannot
// go one axis at a time: it is one sparse problem, in blocks along xi.

#include "kerrflux/tools/fit/least_squares.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include "kerrflux/tools/fit/banded.h"

namespace kerrflux::fit {
namespace {

using Part = BandedNormalEquations::Part;

using Row = std::vector<Part>;
using Solution = std::vector<std::vector<double>>;
using Index = std::array<std::size_t, 3>;

/// The samples leave open how the spline goes on behind the cut, and it would go wild there and
/// between them. So a jump in its highest derivative, scaled as an eighth difference, counts as a
/// misfit of this size: about the ratio of an interpolant's error to that difference. It is least
/// along xi, whose resonances it would otherwise blunt.
constexpr std::array<double, 3> stiffness = {1e-6, 2e-7, 2e-6};
/// Just enough for Cholesky's method.
constexpr double damping = 1e-13;
/// Each round takes out more of what rounding and damping left.
constexpr int rounds = 3;

/// The terms s^k x^n that an even function of (a, x) may have through s^2. The fluxes' term in a^k
/// is a polynomial of degree k in x.
constexpr std::array<std::array<int, 2>, 4> mirrored_terms = {{{0, 0}, {1, 1}, {2, 0}, {2, 2}}};
constexpr std::size_t unused = -1;

Channels product(const Row& row, const Solution& solution) {
  Channels sums = {};
  for (const Part& part : row) {
    for (const auto& [index, weight] : part.entries) {
      for (std::size_t j = 0; j < channels; ++j)
        sums[j] += weight * solution[part.block][index * channels + j];
    }
  }
  return sums;
}

/// For each inner break, how the highest derivative of each B-spline that spans it jumps there.
std::vector<std::vector<double>> jumps_of(const ir::SplineAxis& axis) {
  std::vector<std::vector<double>> jumps(axis.cells() - 1, std::vector<double>(axis.degree + 2));
  for (std::size_t cell = 0; cell < axis.cells(); ++cell) {
    const auto polynomials = axis.polynomials(cell);
    for (std::size_t i = 0; i < polynomials.size(); ++i) {
      const double highest = polynomials[i].back().to_double();
      if (cell > 0) jumps[cell - 1][i + 1] += highest;
      if (cell < jumps.size()) jumps[cell][i] -= highest;
    }
  }
  for (std::vector<double>& jump : jumps) {
    double size = 0;
    for (const double weight : jump) size += std::abs(weight);
    for (double& weight : jump) weight *= std::exp2(axis.degree + 1) / size;
  }
  return jumps;
}

/// Numbers the unknowns of each block: the mirrored terms, and then the other coefficients.
class Unknowns {
 public:
  explicit Unknowns(const Bases& bases)
      : bases_(bases),
        index_(bases[0].size() * bases[1].size() * bases[2].size(), unused),
        sizes_(bases[1].size()) {
    const std::vector<bool> is_live = live_coefficients();
    for (std::size_t block = 0; block < sizes_.size(); ++block) {
      for (std::size_t i = 0; i < bases[0].size(); ++i) {
        for (std::size_t k = 0; k < bases[2].size(); ++k) {
          if (!is_live[flat({i, block, k})]) continue;
          if (i < mirrored_planes) sizes_[block] = mirrored_terms.size();
          index_[flat({i, block, k})] = i < mirrored_planes ? 0 : sizes_[block]++;
        }
      }
    }
    find_mirrored_terms();
  }

  const std::vector<std::size_t>& sizes() const { return sizes_; }

  /// What each unknown adds at a place.
  Row value_at(const Place& place) const {
    const auto [first_s, along_s] = bases_[0].weights(place[0]);
    const auto [first_block, along_xi] = bases_[1].weights(place[1]);
    const auto [first_x, along_x] = bases_[2].weights(place[2]);
    Row row;
    for (std::size_t j = 0; j < along_xi.size(); ++j) {
      for (std::size_t i = 0; i < along_s.size(); ++i) {
        for (std::size_t k = 0; k < along_x.size(); ++k)
          add(row, {first_s + i, first_block + j, first_x + k},
              along_s[i] * along_xi[j] * along_x[k]);
      }
    }
    return row;
  }

  /// Gives `take` each jump across a break, along each line of coefficients.
  void for_each_jump(const std::function<void(const Row&)>& take) const {
    for (std::size_t axis = 0; axis < bases_.size(); ++axis) {
      const std::vector<std::vector<double>> jumps = jumps_of(bases_[axis].axis());
      for (std::size_t at = 0; at < index_.size(); ++at) {
        Index index = unflat(at);
        if (index[axis] >= jumps.size()) continue;
        Row row;
        const std::vector<double>& weights = jumps[index[axis]];
        const bool is_live = std::all_of(weights.begin(), weights.end(), [&](double weight) {
          if (index_[flat(index)] == unused) return false;
          add(row, index, stiffness[axis] * weight);
          ++index[axis];
          return true;
        });
        if (is_live) take(row);
      }
    }
  }

  std::vector<double> coefficients(const Solution& solution) const {
    std::vector<double> all(index_.size() * channels);
    for (std::size_t at = 0; at < index_.size(); ++at) {
      if (index_[at] == unused) continue;
      Row row;
      add(row, unflat(at), 1);
      const Channels values = product(row, solution);
      std::copy(values.begin(), values.end(), &all[at * channels]);
    }
    return all;
  }

 private:
  std::size_t flat(const Index& index) const {
    return (index[0] * bases_[1].size() + index[1]) * bases_[2].size() + index[2];
  }

  Index unflat(std::size_t at) const {
    const std::size_t line = at / bases_[2].size();
    return {line / bases_[1].size(), line % bases_[1].size(), at % bases_[2].size()};
  }

  /// Adds a multiple of one coefficient. They must come in order of block.
  void add(Row& row, const Index& index, double weight) const {
    if (row.empty() || row.back().block != index[1]) row.push_back({index[1], {}});
    auto& entries = row.back().entries;
    if (index[0] >= mirrored_planes) {
      entries.emplace_back(index_[flat(index)], weight);
      return;
    }
    for (std::size_t term = 0; term < mirrored_terms.size(); ++term) {
      if (term == entries.size()) entries.emplace_back(term, 0);
      entries[term].second += weight * in_s_[term][index[0]] * in_x_[term][index[2]];
    }
  }

  /// Those of each cell that has a corner among the samples, or nearly so.
  std::vector<bool> live_coefficients() const {
    std::vector<bool> is_live(index_.size());
    const ir::SplineAxis& s = bases_[0].axis();
    const ir::SplineAxis& xi = bases_[1].axis();
    const ir::SplineAxis& x = bases_[2].axis();
    const auto mark = [&](std::size_t i, std::size_t block, std::size_t k) {
      for (std::size_t row = i; row <= i + s.degree; ++row) {
        for (std::size_t column = block; column <= block + xi.degree; ++column) {
          std::fill_n(is_live.begin() + static_cast<long>(flat({row, column, k})), x.degree + 1,
                      true);
        }
      }
    };
    for (std::size_t i = 0; i < s.cells(); ++i) {
      for (std::size_t block = 0; block < xi.cells(); ++block) {
        for (std::size_t k = 0; k < x.cells(); ++k) {
          const auto reaches = [&](std::size_t row) {
            return is_within({s.breaks[row], xi.breaks[block], x.breaks[k + 1]},
                             sample_depth - 0.002);
          };
          if (reaches(i) || reaches(i + 1)) mark(i, block, k);
        }
      }
    }
    return is_live;
  }

  void find_mirrored_terms() {
    const auto taylor = bases_[0].axis().polynomials(0);
    for (std::size_t term = 0; term < mirrored_terms.size(); ++term) {
      const auto [power_of_s, power_of_x] = mirrored_terms[term];
      // B-spline i starts at s^i, so the equations for the first three are triangular.
      std::array<Rational, mirrored_planes> exact;
      for (std::size_t i = 0; i < mirrored_planes; ++i) {
        Rational rest = std::cmp_equal(i, power_of_s) ? 1 : 0;
        for (std::size_t j = 0; j < i; ++j) rest -= exact[j] * taylor[j][i];
        exact[i] = rest / taylor[i][i];
        in_s_[term][i] = exact[i].to_double();
      }
      for (const double x : bases_[2].nodes()) in_x_[term].push_back(std::pow(x, power_of_x));
      if (power_of_x > 0) bases_[2].interpolate(in_x_[term], 1);
    }
  }

  const Bases& bases_;
  /// For each coefficient, its place in its block.
  std::vector<std::size_t> index_;
  std::vector<std::size_t> sizes_;
  /// The coefficients of each mirrored term's two factors.
  std::array<std::array<double, mirrored_planes>, mirrored_terms.size()> in_s_{};
  std::array<std::vector<double>, mirrored_terms.size()> in_x_;
};

}  // namespace

std::vector<double> least_squares(const Bases& bases, const std::vector<Place>& places,
                                  const std::vector<Sample>& samples) {
  const Unknowns unknowns(bases);
  const auto for_each_row = [&](const std::function<void(const Row&, const Channels&)>& take) {
    for (std::size_t i = 0; i < places.size(); ++i)
      take(unknowns.value_at(places[i]), samples[i].values);
    unknowns.for_each_jump([&](const Row& row) { take(row, {}); });
  };
  BandedNormalEquations equations(unknowns.sizes(), bases[1].axis().degree + 2);
  for_each_row([&](const Row& row, const Channels& /*target*/) { equations.add_row(row); });
  equations.factor(damping);

  Solution zero;
  for (const std::size_t size : unknowns.sizes()) zero.emplace_back(size * channels);
  Solution solution = zero;
  for (int round = 0; round < rounds; ++round) {
    Solution step = zero;
    for_each_row([&](const Row& row, const Channels& target) {
      const Channels found = product(row, solution);
      for (const Part& part : row) {
        for (const auto& [index, weight] : part.entries) {
          for (std::size_t j = 0; j < channels; ++j)
            step[part.block][index * channels + j] += weight * (target[j] - found[j]);
        }
      }
    });
    equations.solve(step, channels);
    for (std::size_t block = 0; block < step.size(); ++block) {
      for (std::size_t i = 0; i < step[block].size(); ++i) solution[block][i] += step[block][i];
    }
  }
  return unknowns.coefficients(solution);
}

}  // namespace kerrflux::fit
