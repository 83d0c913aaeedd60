#include "kerrflux/frontend/modular/convolution.h"

#include <algorithm>
#include <array>
#include <utility>

namespace kerrflux::modular {
namespace {

/// For a sum that may have more than Field::lazy_products products.
[[gnu::always_inline]] inline Word reduce_long_sum(const Field& in, DoubleWord sum) {
  const auto high = static_cast<Word>(sum >> 64U);
  return in.reduce(high < in.prime ? sum
                                   : DoubleWord{high % in.prime} << 64U | static_cast<Word>(sum));
}

/// The pairs of columns that make one column of a product.
struct Diagonal {
  const Residue* left;
  /// Its columns run down, as those of `left` run up.
  const Residue* right;
  std::ptrdiff_t left_step, right_step;
  int count;

  Diagonal(const Grid& first, const Grid& second, int column)
      : left_step(first.width), right_step(second.width) {
    const int low = std::max(first.first, column + 1 - second.width);
    count = std::min(first.width - 1, column - second.first) + 1 - low;
    left = first.values + low;
    right = second.values + (column - low);
  }
};

/// Writes the terms from `first` to `end` of a column, `step` apart. A loop over so few columns is
/// several times as slow unless its length is a constant, which 0 stands for the lack of.
template <int Count>
void sum_diagonal(const Diagonal& pairs, int first, int end, Residue* out, std::ptrdiff_t step) {
  const Field in = field;
  const int count = Count == 0 ? pairs.count : Count;
  const std::ptrdiff_t left_step = pairs.left_step;
  const std::ptrdiff_t right_step = pairs.right_step;
  for (int term = first; term < end; ++term, out += step) {
    DoubleWord plus = 0;
    DoubleWord minus = 0;
    for (int i = 0; i <= term; ++i) {
      const Residue* left = pairs.left + i * left_step;
      const Residue* right = pairs.right + (term - i) * right_step;
#pragma GCC unroll 17
      for (int d = 0; d < count; ++d) {
        plus += DoubleWord{left[d].plus} * right[-d].plus;
        minus += DoubleWord{left[d].minus} * right[-d].minus;
      }
    }
    *out = {reduce_long_sum(in, plus), reduce_long_sum(in, minus)};
  }
}

template <int... Counts>
constexpr auto unrolled_sums(std::integer_sequence<int, Counts...> /*unused*/) {
  return std::array{sum_diagonal<Counts>...};
}

auto sum_for(const Diagonal& pairs) {
  static constexpr auto sums = unrolled_sums(std::make_integer_sequence<int, 18>());
  return sums[pairs.count > 0 && pairs.count < static_cast<int>(sums.size()) ? pairs.count : 0];
}

}  // namespace

Grid Grid::without_zeros(int length) const {
  Grid grid = *this;
  for (; grid.first < width; ++grid.first) {
    for (int at = grid.first; at < length * width; at += width) {
      if (!values[at].is_zero()) return grid;
    }
  }
  return grid;
}

Residue convolve(const Grid& left, const Grid& right, int term, int column) {
  const Diagonal pairs(left, right, column);
  Residue sum;
  sum_for(pairs)(pairs, term, term + 1, &sum, 0);
  return sum;
}

void multiply(const Grid& left, const Grid& right, int length, int width, Residue* product) {
  for (int column = left.first + right.first; column < width; ++column) {
    const Diagonal pairs(left, right, column);
    sum_for(pairs)(pairs, 0, length, product + column, width);
  }
}

}  // namespace kerrflux::modular
