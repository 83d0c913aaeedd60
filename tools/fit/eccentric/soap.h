#pragma once

#include <Eigen/Core>

namespace kerrflux::fit::eccentric {

/// The optimiser SOAP (Vyas et al., arXiv:2409.11321) for one matrix: Adam, along the eigenvectors
/// of the gradient's covariances.
class Soap {
 public:
  Soap(Eigen::Index rows, Eigen::Index columns);

  /// Takes in a gradient. The entries of the result are of order 1.
  Eigen::MatrixXf descent(const Eigen::MatrixXf& gradient);

 private:
  Eigen::MatrixXf momentum_, variance_;
  Eigen::MatrixXf of_rows_, of_columns_, row_axes_, column_axes_;
  int steps_ = 0;
};

}  // namespace kerrflux::fit::eccentric
