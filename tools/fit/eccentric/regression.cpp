#include "kerrflux/tools/fit/eccentric/regression.h"

#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>
#include <numeric>

namespace kerrflux::fit::eccentric {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

constexpr double last_factor_share = 0.72;
/// The domain fills only part of its box, so the products are nearly dependent. This penalty on a
/// coefficient keeps the normal equations within a double's digits, and the fit tame at the edges.
constexpr double ridge = 1e-7;
constexpr double ridge_growth = 1.04;
constexpr double envelope_degree = 5;
constexpr double envelope_degree_of_last_factor = 3;

double penalty(const Product& product) {
  const int degree = std::reduce(product.degrees.begin(), product.degrees.end());
  return std::pow(ridge * std::pow(ridge_growth, degree), 2);
}

Eigen::Map<const VectorXd> vector_of(std::span<const double> values) {
  return {values.data(), std::ssize(values)};
}

/// The values of any product at some points.
class Columns {
 public:
  explicit Columns(std::span<const Point> points) : factors_(std::ssize(points), factor_count) {
    for (MatrixXd& table : chebyshev_) table.setOnes(std::ssize(points), highest_degree + 1);
    for (Index i = 0; i < factors_.rows(); ++i) {
      for (std::size_t k = 0; k < factor_count; ++k) factors_(i, Index(k)) = points[i].factors[k];
      for (std::size_t k = 0; k < dimensions; ++k) chebyshev_[k](i, 1) = points[i].coordinates[k];
    }
    for (MatrixXd& table : chebyshev_) {
      for (Index n = 2; n < table.cols(); ++n)
        table.col(n) = 2 * table.col(1).cwiseProduct(table.col(n - 1)) - table.col(n - 2);
    }
  }

  MatrixXd of(std::span<const Product> products) const {
    MatrixXd all(factors_.rows(), std::ssize(products));
    for (Index j = 0; j < all.cols(); ++j) {
      all.col(j) = factors_.col(products[j].factor);
      for (std::size_t k = 0; k < dimensions; ++k)
        all.col(j).array() *= chebyshev_[k].col(products[j].degrees[k]).array();
    }
    return all;
  }

 private:
  MatrixXd factors_;
  std::array<MatrixXd, dimensions> chebyshev_;
};

/// Calls work(start, columns) on parts of the points that are small enough to have all at once.
template <class Work>
void in_parts(std::span<const Point> points, std::span<const Product> products, const Work& work) {
  constexpr std::size_t part = 1024;
  for (std::size_t start = 0; start < points.size(); start += part) {
    MatrixXd columns =
        Columns(points.subspan(start, std::min(part, points.size() - start))).of(products);
    work(static_cast<Index>(start), columns);
  }
}

/// The normal equations, factorised.
struct Problem {
  std::span<const Product> products;
  std::span<const Point> points;
  std::span<const double> weights;
  VectorXd penalties;
  Eigen::LLT<MatrixXd> solver;

  Problem(std::span<const Product> products, std::span<const Point> points,
          std::span<const double> weights)
      : products(products), points(points), weights(weights), penalties(products.size()) {
    MatrixXd gram = MatrixXd::Zero(penalties.size(), penalties.size());
    weighted([&](Index, const MatrixXd& columns) {
      gram.selfadjointView<Eigen::Lower>().rankUpdate(columns.transpose());
    });
    // Each factor's first product is the factor alone.
    for (Index j = 0, first = 0; j < penalties.size(); ++j) {
      if (products[j].factor != products[first].factor) first = j;
      penalties[j] = penalty(products[j]) * gram(first, first);
    }
    for (const VectorXd diagonal = gram.diagonal();; penalties *= 4) {
      gram.diagonal() = diagonal + penalties;
      if (solver.compute(gram).info() == Eigen::Success) break;
    }
  }

  template <class Work>
  void weighted(const Work& work) const {
    in_parts(points, products, [&](Index start, MatrixXd& columns) {
      columns.array().colwise() *= vector_of(weights).segment(start, columns.rows()).array();
      work(start, columns);
    });
  }

  void make_orthonormal(MatrixXd& columns) const {
    solver.matrixU().solveInPlace<Eigen::OnTheRight>(columns);
  }
};

void add_products(int factor, double budget, const std::array<double, dimensions>& costs,
                  std::vector<Product>& products) {
  const auto is_within = [&](const Product& product) {
    return std::inner_product(costs.begin(), costs.end(), product.degrees.begin(), 0.0) <=
           budget * (1 + 1e-12);
  };
  // As an odometer counts.
  for (Product product = {factor}; is_within(product);) {
    products.push_back(product);
    for (std::size_t k = 0; k < dimensions; ++k) {
      ++product.degrees[k];
      if (is_within(product) || k + 1 == dimensions) break;
      product.degrees[k] = 0;
    }
  }
}

}  // namespace

std::vector<double> Expansion::at(std::span<const Point> points) const {
  VectorXd values(points.size());
  in_parts(points, products, [&](Index start, const MatrixXd& columns) {
    values.segment(start, columns.rows()) = columns * vector_of(coefficients);
  });
  return {values.begin(), values.end()};
}

std::vector<Product> products_within(double budget, const std::array<double, dimensions>& costs) {
  std::vector<Product> products;
  for (std::size_t factor = 0; factor < factor_count; ++factor) {
    add_products(static_cast<int>(factor),
                 budget * (factor + 1 == factor_count ? last_factor_share : 1), costs, products);
  }
  return products;
}

Regression regress(std::vector<Product> products, std::span<const Point> points,
                   std::span<const double> values, std::span<const double> weights) {
  const Problem problem(products, points, weights);
  // The later rounds correct the rounding of the normal equations.
  const VectorXd targets = vector_of(values).cwiseProduct(vector_of(weights));
  VectorXd coefficients = VectorXd::Zero(std::ssize(products));
  for (int round = 0; round < 4; ++round) {
    VectorXd slope = -problem.penalties.cwiseProduct(coefficients);
    problem.weighted([&](Index start, const MatrixXd& columns) {
      slope +=
          columns.transpose() * (targets.segment(start, columns.rows()) - columns * coefficients);
    });
    coefficients += problem.solver.solve(slope);
  }

  Regression result = {{{}, {coefficients.begin(), coefficients.end()}}};
  problem.weighted([&](Index start, MatrixXd& columns) {
    const VectorXd fitted = columns * coefficients;
    problem.make_orthonormal(columns);
    const VectorXd leverages = columns.rowwise().squaredNorm();
    for (Index i = 0; i < columns.rows(); ++i) {
      result.residuals.push_back(values[start + i] - fitted[i] / weights[start + i]);
      result.leverages.push_back(leverages[i]);
    }
  });
  result.expansion.products = std::move(products);
  return result;
}

std::vector<float> orthonormal_columns(std::span<const Product> products,
                                       std::span<const Point> points,
                                       std::span<const double> weights) {
  const Problem problem(products, points, weights);
  std::vector<float> all(points.size() * products.size());
  problem.weighted([&](Index start, MatrixXd& columns) {
    problem.make_orthonormal(columns);
    Eigen::MatrixXf::Map(all.data(), std::ssize(points), columns.cols())
        .middleRows(start, columns.rows()) = columns.cast<float>();
  });
  return all;
}

Expansion log_envelope(std::span<const Point> points, std::span<const double> sizes, double share) {
  Expansion envelope;
  add_products(0, envelope_degree, {1, 1, 1, 1}, envelope.products);
  add_products(factor_count - 1, envelope_degree_of_last_factor, {1, 1, 1, 1}, envelope.products);
  const MatrixXd columns = Columns(points).of(envelope.products);
  MatrixXd gram = columns.transpose() * columns;
  gram.diagonal().array() += 1e-3;
  const Eigen::LLT<MatrixXd> solver(gram);
  const Eigen::ArrayXd logs = (vector_of(sizes).array().abs() + 1e-300).log();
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
