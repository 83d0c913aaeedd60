#include "kerrflux/tools/fit/eccentric/regression.h"

#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace kerrflux::fit::eccentric {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

constexpr int highest_degree = 40;
/// The domain fills only part of its box, so the products are nearly dependent. This penalty on a
/// coefficient keeps the normal equations within a double's digits, and the fit tame at the edges.
constexpr double ridge = 2e-7;
constexpr double ridge_growth = 1.2;
/// A product whose square has less than this outside the span of the others is lost in rounding.
constexpr double least_novelty = 1e-14;
constexpr Index largest_block = 120;
constexpr Index points_per_product = 3;
/// Of many candidates, the best gains about this many times the variance by chance.
constexpr double chance_gain = 5;
constexpr int envelope_degree = 5;

double penalty(const Product& product) {
  return std::pow(
      ridge * std::pow(ridge_growth, std::reduce(product.degrees.begin(), product.degrees.end())),
      2);
}

Eigen::Map<const VectorXd> vector_of(std::span<const double> values) {
  return {values.data(), std::ssize(values)};
}

/// The values of any product at some points.
class Columns {
 public:
  explicit Columns(std::span<const Point> points) : factors(std::ssize(points), factor_count) {
    for (MatrixXd& table : chebyshev_) table.setOnes(std::ssize(points), highest_degree + 1);
    for (Index i = 0; i < factors.rows(); ++i) {
      for (std::size_t k = 0; k < factor_count; ++k) factors(i, Index(k)) = points[i].factors[k];
      for (std::size_t k = 0; k < dimensions; ++k) chebyshev_[k](i, 1) = points[i].coordinates[k];
    }
    for (MatrixXd& table : chebyshev_) {
      for (Index n = 2; n <= highest_degree; ++n)
        table.col(n) = 2 * table.col(1).cwiseProduct(table.col(n - 1)) - table.col(n - 2);
    }
  }

  MatrixXd of(std::span<const Product> products) const {
    MatrixXd all(factors.rows(), std::ssize(products));
    for (Index j = 0; j < all.cols(); ++j) {
      all.col(j) = factors.col(products[j].factor);
      for (std::size_t k = 0; k < dimensions; ++k)
        all.col(j).array() *= chebyshev_[k].col(products[j].degrees[k]).array();
    }
    return all;
  }

  MatrixXd factors;

 private:
  std::array<MatrixXd, dimensions> chebyshev_;
};

/// Calls `work` on parts of the points that are small enough to have all their columns at once.
template <class Work>
std::vector<double> in_parts(std::span<const Point> points, const Work& work) {
  constexpr std::size_t part = 1024;
  std::vector<double> all;
  for (std::size_t start = 0; start < points.size(); start += part) {
    const VectorXd values =
        work(Columns(points.subspan(start, std::min(part, points.size() - start))));
    all.insert(all.end(), values.begin(), values.end());
  }
  return all;
}

}  // namespace

std::vector<double> Expansion::at(std::span<const Point> points) const {
  return in_parts(points, [&](const Columns& columns) -> VectorXd {
    return columns.of(products) * vector_of(coefficients);
  });
}

/// A Cholesky factorisation of the normal equations that chooses its pivots by what they gain. The
/// first `chosen` products are the fit's, and the rest are candidates.
class GreedyFit::Work {
 public:
  Work(std::span<const Point> points, std::span<const double> values,
       std::span<const double> weights)
      : columns_(points),
        target_(vector_of(values).cwiseProduct(vector_of(weights))),
        residual_(target_) {
    columns_.factors = vector_of(weights).asDiagonal() * columns_.factors;
    scales = columns_.factors.colwise().norm().cwiseInverse();
    columns_.factors *= scales.asDiagonal();
    for (std::size_t k = 0; k < factor_count; ++k) offer({static_cast<int>(k)});
  }

  void run(double least_change) {
    const auto count = static_cast<double>(target_.size());
    // A few products may have to come before the next that gains.
    for (int idle = 0; idle < 3 && chosen < target_.size() / points_per_product;) {
      admit_candidates();
      const double before = residual_.squaredNorm();
      const Index added = choose(std::clamp<Index>(chosen / 10, 4, largest_block));
      if (added == 0) return;
      solve();
      const double after = residual_.squaredNorm();
      const double least_gain =
          std::max(count * least_change * least_change,
                   chance_gain * after / (count - static_cast<double>(chosen)));
      idle = before - after < least_gain * static_cast<double>(added) ? idle + 1 : 0;
      for (Index j = chosen - added; j < chosen; ++j) offer_neighbours(products[j]);
    }
  }

  auto upper() const {
    return factor_.topLeftCorner(chosen, chosen).triangularView<Eigen::Upper>();
  }
  auto lower() const {
    return factor_.topLeftCorner(chosen, chosen).transpose().triangularView<Eigen::Lower>();
  }

  std::vector<Product> products;
  Index chosen = 0;
  VectorXd coefficients;
  /// What each factor was multiplied by, to make the norm of its weighted values 1.
  VectorXd scales;

 private:
  void offer(const Product& product) {
    if (offered_.insert(product).second) products.push_back(product);
  }

  void offer_neighbours(Product product) {
    for (int& degree : product.degrees) {
      for (const int step : {-1, 1}) {
        degree += step;
        if (degree >= 0 && degree <= highest_degree) offer(product);
        degree -= step;
      }
    }
  }

  void admit_candidates() {
    const Index total = std::ssize(products);
    if (total > values_.cols()) {
      values_.conservativeResize(target_.size(), total + total / 2);
      factor_.conservativeResize(values_.cols(), values_.cols());
      novelty_.conservativeResize(values_.cols());
    }
    const Index count = total - admitted_;
    auto fresh = values_.middleCols(admitted_, count);
    fresh = columns_.of(std::span(products).subspan(admitted_));
    auto overlap = factor_.block(0, admitted_, chosen, count);
    if (chosen > 0 && count > 0) {
      overlap.noalias() = values_.leftCols(chosen).transpose() * fresh;
      lower().solveInPlace(overlap);
    }
    for (Index j = 0; j < count; ++j, ++admitted_) {
      novelty_[admitted_] =
          fresh.col(j).squaredNorm() + penalty(products[admitted_]) - overlap.col(j).squaredNorm();
    }
  }

  static double gain(double slope, double novelty) {
    return novelty > least_novelty ? slope * slope / novelty : -1;
  }

  void exchange(Index i, Index j) {
    std::swap(products[i], products[j]);
    values_.col(i).swap(values_.col(j));
    factor_.col(i).head(chosen).swap(factor_.col(j).head(chosen));
    std::swap(novelty_[i], novelty_[j]);
  }

  /// Brings the candidates that gain most to the front, and returns their slopes.
  VectorXd shortlist(Index length) {
    VectorXd slopes = values_.middleCols(chosen, admitted_ - chosen).transpose() * residual_;
    length = std::min(length, slopes.size());
    for (Index i = 0; i < length; ++i) {
      Index best = i;
      for (Index j = i + 1; j < slopes.size(); ++j) {
        if (gain(slopes[j], novelty_[chosen + j]) > gain(slopes[best], novelty_[chosen + best]))
          best = j;
      }
      exchange(chosen + i, chosen + best);
      std::swap(slopes[i], slopes[best]);
    }
    return slopes.head(length);
  }

  /// Takes up to so many candidates, each for what it gains beside those before it.
  Index choose(Index wanted) {
    VectorXd slopes = shortlist(3 * wanted);
    const Index length = slopes.size();
    MatrixXd gram = MatrixXd::Zero(length, length);
    gram.selfadjointView<Eigen::Lower>().rankUpdate(values_.middleCols(chosen, length).transpose());
    if (chosen > 0) {
      gram.selfadjointView<Eigen::Lower>().rankUpdate(
          factor_.block(0, chosen, chosen, length).transpose(), -1);
    }
    gram = gram.selfadjointView<Eigen::Lower>();
    gram.diagonal() = novelty_.segment(chosen, length);

    Index added = 0;
    for (; added < std::min(wanted, length); ++added) {
      Index best = added;
      for (Index j = added + 1; j < length; ++j)
        best = gain(slopes[j], gram(j, j)) > gain(slopes[best], gram(best, best)) ? j : best;
      if (gain(slopes[best], gram(best, best)) < 0) break;
      exchange(chosen + added, chosen + best);
      std::swap(slopes[added], slopes[best]);
      gram.row(added).swap(gram.row(best));
      gram.col(added).swap(gram.col(best));
      const Index rest = length - added - 1;
      const double pivot = gram(added, added) = std::sqrt(gram(added, added));
      const auto row = gram.row(added).tail(rest) /= pivot;
      gram.bottomRightCorner(rest, rest).noalias() -= row.transpose() * row;
      slopes.tail(rest) -= row.transpose() * (slopes[added] / pivot);
    }
    extend_factor(gram.topLeftCorner(added, added));
    return added;
  }

  void extend_factor(const MatrixXd& block) {
    const Index added = block.rows();
    const Index rest = admitted_ - chosen - added;
    factor_.block(chosen, chosen, added, added) = block;
    MatrixXd overlap =
        values_.middleCols(chosen, added).transpose() * values_.middleCols(chosen + added, rest);
    overlap.noalias() -= factor_.block(0, chosen, chosen, added).transpose() *
                         factor_.block(0, chosen + added, chosen, rest);
    block.transpose().triangularView<Eigen::Lower>().solveInPlace(overlap);
    factor_.block(chosen, chosen + added, added, rest) = overlap;
    novelty_.segment(chosen + added, rest) -= overlap.colwise().squaredNorm();
    chosen += added;
  }

  /// The second round corrects the rounding of the normal equations.
  void solve() {
    coefficients.conservativeResizeLike(VectorXd::Zero(chosen));
    for (int round = 0; round < 2; ++round) {
      VectorXd step = values_.leftCols(chosen).transpose() * residual_;
      for (Index j = 0; j < chosen; ++j) step[j] -= penalty(products[j]) * coefficients[j];
      lower().solveInPlace(step);
      upper().solveInPlace(step);
      coefficients += step;
      residual_ = target_ - values_.leftCols(chosen) * coefficients;
    }
  }

  Columns columns_;
  VectorXd target_, residual_;
  std::set<Product> offered_;
  /// So many products have their weighted values here, and their columns of the factor.
  Index admitted_ = 0;
  MatrixXd values_, factor_;
  /// For a candidate, the square of its part outside the span of those that are chosen.
  VectorXd novelty_;
};

GreedyFit::GreedyFit(std::span<const Point> points, std::span<const double> values,
                     std::span<const double> weights, double least_change)
    : work_(std::make_unique<Work>(points, values, weights)) {
  work_->run(least_change);
}

GreedyFit::~GreedyFit() = default;

Expansion GreedyFit::expansion() const {
  Expansion result;
  for (Index j = 0; j < work_->chosen; ++j) {
    const Product& product = result.products.emplace_back(work_->products[j]);
    result.coefficients.push_back(work_->coefficients[j] * work_->scales[product.factor]);
  }
  return result;
}

std::vector<double> GreedyFit::leverages(std::span<const Point> points,
                                         std::span<const double> weights) const {
  std::vector<double> all = in_parts(points, [&](Columns columns) -> VectorXd {
    columns.factors *= work_->scales.asDiagonal();
    MatrixXd values = columns.of(std::span(work_->products).first(work_->chosen));
    work_->upper().solveInPlace<Eigen::OnTheRight>(values);
    return values.rowwise().squaredNorm();
  });
  for (std::size_t i = 0; i < all.size(); ++i) all[i] *= weights[i] * weights[i];
  return all;
}

Expansion log_envelope(std::span<const Point> points, std::span<const double> sizes, double share) {
  Expansion envelope;
  constexpr int base = envelope_degree + 1;
  for (int code = 0; code < base * base * base * base; ++code) {
    const std::array degrees = {code % base, code / base % base, code / base / base % base,
                                code / base / base / base};
    if (std::reduce(degrees.begin(), degrees.end()) <= envelope_degree)
      envelope.products.push_back({0, degrees});
  }
  const MatrixXd columns = Columns(points).of(envelope.products);
  MatrixXd gram = columns.transpose() * columns;
  gram.diagonal().array() += 1e-3;
  const Eigen::LLT<MatrixXd> solver(gram);
  const Eigen::ArrayXd logs = (vector_of(sizes).array() + 1e-300).log();
  // Fisher's scoring for the mean of an exponential distribution, with its steps kept short.
  VectorXd coefficients = solver.solve(columns.transpose() * logs.matrix());
  const auto excess = [&] { return Eigen::ArrayXd(logs - (columns * coefficients).array()); };
  for (int round = 0; round < 100; ++round) {
    const VectorXd step = solver.solve(columns.transpose() * (excess().exp() - 1).matrix());
    coefficients += step / std::max(2.0, (columns * step).cwiseAbs().maxCoeff());
  }
  Eigen::ArrayXd sorted = excess();
  std::sort(sorted.begin(), sorted.end());
  coefficients[0] += sorted[static_cast<Index>(share * static_cast<double>(sorted.size() - 1))];
  envelope.coefficients.assign(coefficients.begin(), coefficients.end());
  return envelope;
}

}  // namespace kerrflux::fit::eccentric
