#pragma once

#include "kerrflux/runtime/waveform/sums/kernel.h"

namespace kerrflux::waves {

/// The times origin + index * step.
struct Grid {
  double origin, step;

  double time(std::int64_t index) const { return origin + static_cast<double>(index) * step; }
};

/// The indices from `first` up to `last`.
struct Range {
  std::int64_t first, last;

  std::int64_t size() const { return last - first; }
  Range within(const Range& other) const {
    const std::int64_t start = std::max(first, other.first);
    return {start, std::max(start, std::min(last, other.last))};
  }
};

/// How the samples of a piece are cut into windows. It depends on the grid alone, and not on which
/// samples are asked for, so that a signal is the same whether it is taken whole or in parts.
class Windows {
 public:
  /// It refers to the piece.
  Windows(const Signal& signal, const Piece& piece, const Grid& grid);

  /// Those that belong to the piece.
  static Range samples_of(const Signal& signal, const Piece& piece, const Grid& grid);

  /// Whether the direct sum would be quicker.
  bool lose_to_direct_sum() const;
  /// Those that have some of these samples of the piece.
  Range covering(const Range& samples) const;
  /// The samples that a window gives, about its centre.
  Range samples(std::int64_t window) const;
  std::int64_t centre(std::int64_t window) const;
  Window at(std::int64_t window) const;
  std::size_t size() const { return size_; }
  /// One over the taper, by the distance from the centre in samples.
  std::span<const double> untaper() const;

 private:
  bool holds_chirps(std::int64_t window, std::span<const Band> bands) const;

  const Piece& piece_;
  Grid grid_;
  Range samples_;
  std::size_t harmonics_;
  std::size_t size_;
  /// Each window but the last gives this many samples.
  std::int64_t hop_ = 1;
};

}  // namespace kerrflux::waves
