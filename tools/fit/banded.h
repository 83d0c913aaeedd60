#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace kerrflux::fit {

/// The normal equations of a least-squares problem whose unknowns come in blocks, where a row
/// touches only a few blocks that are neighbours.
class BandedNormalEquations {
 public:
  /// The part of a row in one block.
  struct Part {
    std::size_t block;
    std::vector<std::pair<std::size_t, double>> entries;
  };

  BandedNormalEquations(const std::vector<std::size_t>& block_sizes, std::size_t band);
  BandedNormalEquations(const BandedNormalEquations&) = delete;
  BandedNormalEquations& operator=(const BandedNormalEquations&) = delete;
  ~BandedNormalEquations();

  /// The parts are in order of block.
  void add_row(std::span<const Part> row);
  /// Raises the diagonal by this fraction, which holds what the rows leave open, and factors.
  void factor(double damping);
  /// Replaces `width` right-hand sides, which lie side by side in each block, by the solutions.
  void solve(std::vector<std::vector<double>>& blocks, std::size_t width) const;

 private:
  struct Blocks;
  std::unique_ptr<Blocks> blocks_;
};

}  // namespace kerrflux::fit
