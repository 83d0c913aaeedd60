#include "kerrflux/tools/fit/eccentric/soap.h"

#include <Eigen/Eigenvalues>
#include <cmath>

namespace kerrflux::fit::eccentric {
namespace {

using Eigen::MatrixXd;
using Eigen::MatrixXf;

constexpr float momentum_decay = 0.97F;
constexpr float variance_decay = 0.99F;
constexpr int steps_per_axes = 10;
/// Just after the axes turn, the variance along one may be far too small.
constexpr float longest_step = 3;

MatrixXf axes_of(const MatrixXf& covariance) {
  return Eigen::SelfAdjointEigenSolver<MatrixXd>(covariance.cast<double>())
      .eigenvectors()
      .cast<float>();
}

}  // namespace

Soap::Soap(Eigen::Index rows, Eigen::Index columns)
    : momentum_(MatrixXf::Zero(rows, columns)),
      variance_(momentum_),
      of_rows_(MatrixXf::Zero(rows, rows)),
      of_columns_(MatrixXf::Zero(columns, columns)) {}

MatrixXf Soap::descent(const MatrixXf& gradient) {
  const auto blend = [](MatrixXf& mean, const MatrixXf& value, float decay) {
    mean = decay * mean + (1 - decay) * value;
  };
  blend(of_rows_, gradient * gradient.transpose(), variance_decay);
  blend(of_columns_, gradient.transpose() * gradient, variance_decay);
  if (steps_++ % steps_per_axes == 0) {
    row_axes_ = axes_of(of_rows_);
    column_axes_ = axes_of(of_columns_);
  }
  const auto turned = [&](const MatrixXf& matrix) -> MatrixXf {
    return row_axes_.transpose() * matrix * column_axes_;
  };
  blend(momentum_, gradient, momentum_decay);
  blend(variance_, turned(gradient).cwiseAbs2(), variance_decay);
  const auto filled = [&](float decay) { return 1 - std::pow(decay, static_cast<float>(steps_)); };
  const MatrixXf step = (turned(momentum_).array() / filled(momentum_decay)) /
                        (variance_.array() / filled(variance_decay) + 1e-20F).sqrt();
  return -row_axes_ * step.cwiseMax(-longest_step).cwiseMin(longest_step) *
         column_axes_.transpose();
}

}  // namespace kerrflux::fit::eccentric
