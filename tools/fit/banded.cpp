#include "kerrflux/tools/fit/banded.h"

#include <Eigen/Cholesky>
#include <stdexcept>

namespace kerrflux::fit {

using Eigen::Index;
using Eigen::MatrixXd;

/// The lower triangle, and then its Cholesky factor.
struct BandedNormalEquations::Blocks {
  /// For each row of blocks, the one on the diagonal and then those before it.
  std::vector<std::vector<MatrixXd>> rows;

  MatrixXd& at(std::size_t row, std::size_t column) { return rows[row][row - column]; }
  std::size_t first_column(std::size_t row) const { return row + 1 - rows[row].size(); }
};

BandedNormalEquations::BandedNormalEquations(const std::vector<std::size_t>& block_sizes,
                                             std::size_t band)
    : blocks_(std::make_unique<Blocks>()) {
  for (std::size_t i = 0; i < block_sizes.size(); ++i) {
    std::vector<MatrixXd>& row = blocks_->rows.emplace_back();
    for (std::size_t back = 0; back < band && back <= i; ++back) {
      row.emplace_back(MatrixXd::Zero(static_cast<Index>(block_sizes[i]),
                                      static_cast<Index>(block_sizes[i - back])));
    }
  }
}

BandedNormalEquations::~BandedNormalEquations() = default;

void BandedNormalEquations::add_row(std::span<const Part> row) {
  for (std::size_t i = 0; i < row.size(); ++i) {
    for (const Part& earlier : row.first(i + 1)) {
      MatrixXd& block = blocks_->at(row[i].block, earlier.block);
      for (const auto& [column, right] : earlier.entries) {
        double* entries = block.col(static_cast<Index>(column)).data();
        for (const auto& [index, left] : row[i].entries) entries[index] += left * right;
      }
    }
  }
}

void BandedNormalEquations::factor(double damping) {
  // An unknown that no row touches stays at zero.
  constexpr double least_diagonal = 1e-40;
  for (std::size_t i = 0; i < blocks_->rows.size(); ++i) {
    MatrixXd& diagonal = blocks_->at(i, i);
    diagonal.diagonal() = diagonal.diagonal().array() * (1 + damping) + least_diagonal;
    for (std::size_t j = blocks_->first_column(i); j < i; ++j) {
      MatrixXd& block = blocks_->at(i, j);
      if (block.size() == 0) continue;
      for (std::size_t k = blocks_->first_column(i); k < j; ++k)
        block.noalias() -= blocks_->at(i, k) * blocks_->at(j, k).transpose();
      blocks_->at(j, j).transpose().triangularView<Eigen::Upper>().solveInPlace<Eigen::OnTheRight>(
          block);
      diagonal.selfadjointView<Eigen::Lower>().rankUpdate(block, -1);
    }
    if (Eigen::LLT<Eigen::Ref<MatrixXd>>(diagonal).info() != Eigen::Success)
      throw std::runtime_error("the normal equations are too lightly damped");
  }
}

void BandedNormalEquations::solve(std::vector<std::vector<double>>& blocks,
                                  std::size_t width) const {
  // Side by side, the right-hand sides are rows: this solves X L L^T = B.
  std::vector<MatrixXd> sides;
  const auto view = [&](std::size_t i) {
    return Eigen::Map<MatrixXd>(blocks[i].data(), static_cast<Index>(width),
                                static_cast<Index>(blocks[i].size() / width));
  };
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    MatrixXd& side = sides.emplace_back(view(i));
    if (side.size() == 0) continue;
    for (std::size_t j = blocks_->first_column(i); j < i; ++j)
      side.noalias() -= sides[j] * blocks_->at(i, j).transpose();
    blocks_->at(i, i).transpose().triangularView<Eigen::Upper>().solveInPlace<Eigen::OnTheRight>(
        side);
  }
  for (std::size_t i = blocks.size(); i-- > 0;) {
    if (sides[i].size() == 0) continue;
    blocks_->at(i, i).triangularView<Eigen::Lower>().solveInPlace<Eigen::OnTheRight>(sides[i]);
    for (std::size_t j = blocks_->first_column(i); j < i; ++j)
      sides[j].noalias() -= sides[i] * blocks_->at(i, j);
    view(i) = sides[i];
  }
}

}  // namespace kerrflux::fit
