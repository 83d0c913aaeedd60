#include "kerrflux/frontend/model/extrapolation.h"

namespace kerrflux::model {
namespace {

/// Added to the diagonal, as a share of its mean. It bounds the matrix's condition number.
constexpr int ridge_divisor = 1000000;
/// How many shorter recurrences the error looks at.
constexpr int shorter_recurrences = 4;
/// They err in much the same way as the longest, so their spread is far below its error.
constexpr int margin = 15;

}  // namespace

Extrapolation::Extrapolation(Sheet& sheet, const std::vector<Sequence>& sequences, const ex& r)
    : sheet_(sheet), last_(static_cast<int>(sequences[0].size()) - 1), size_(last_ * 7 / 16 + 1) {
  for (int n = 0; n <= last_ + 1; ++n) powers_.push_back(pow(r, n));
  factorise(gram_matrix(sequences));

  // The least misfit with weights that sum to 1 is at G^-1 times the powers, scaled.
  reduced_powers_ = solve_lower(powers_);
  recurrence_.resize(size_);
  weights_.resize(size_);
  ex total;
  for (int j = size_ - 1; j >= 0; --j) {
    ex value = sheet.whole(reduced_powers_[j] * inverse_pivots_[j]);
    for (int i = size_ - 1; i > j; --i) value = sheet.keep(value - lower_[i][j] * recurrence_[i]);
    recurrence_[j] = value;
    weights_[j] = sheet.whole(value * powers_[j]);
    total = sheet.keep(total + weights_[j]);
  }
  scale_ = 1 / total;
}

Extrapolation::Triangle Extrapolation::gram_matrix(const std::vector<Sequence>& sequences) const {
  const int rows = sequences.size() == 1 ? size_ + 1 : size_ - 4;
  // Adds what the misfit that ends at term n has for the columns j and l.
  const auto add = [&](ex sum, int n, int j, int l, int sign) {
    for (const Sequence& h : sequences) {
      if (n >= j) sum = sheet_.keep(sum + h[n - j] * h[n - l] * sign);
    }
    return sum;
  };
  Triangle matrix(size_);
  for (int j = size_ - 1; j >= 0; --j) {
    for (int l = 0; l <= j; ++l) {
      ex entry;
      if (j == size_ - 1) {
        for (int n = last_ - rows + 1; n <= last_; ++n) entry = add(entry, n, j, l, 1);
      } else {
        // Along a diagonal, the window moves by one term.
        entry = add(add(matrix[j + 1][l + 1], last_ - rows, j, l, -1), last_, j, l, 1);
      }
      matrix[j].push_back(entry);
    }
  }
  return matrix;
}

void Extrapolation::factorise(const Triangle& matrix) {
  for (int j = 0; j < size_; ++j) mean_diagonal_ = sheet_.keep(mean_diagonal_ + matrix[j][j]);
  mean_diagonal_ = mean_diagonal_ / size_;
  const ex ridge = sheet_.whole(mean_diagonal_ / ridge_divisor);
  for (int j = 0; j < size_; ++j) {
    Sequence scaled;  // The row of L D.
    Sequence row;
    ex pivot = sheet_.keep(matrix[j][j] + ridge);
    for (int l = 0; l < j; ++l) {
      ex entry = matrix[j][l];
      for (int i = 0; i < l; ++i) entry = sheet_.keep(entry - scaled[i] * lower_[l][i]);
      scaled.push_back(entry);
      row.push_back(sheet_.whole(entry * inverse_pivots_[l]));
      pivot = sheet_.keep(pivot - entry * row.back());
    }
    lower_.push_back(std::move(row));
    inverse_pivots_.push_back(1 / pivot);
  }
}

Extrapolation::Sequence Extrapolation::solve_lower(const Sequence& right) const {
  Sequence solution;
  for (int j = 0; j < size_; ++j) {
    ex value = right[j];
    for (int l = 0; l < j; ++l) value = sheet_.keep(value - lower_[j][l] * solution[l]);
    solution.push_back(value);
  }
  return solution;
}

Extrapolation::Sequence Extrapolation::last_sums(const Sequence& terms) const {
  Sequence sums(size_);
  ex sum;
  for (int n = 0; n <= last_; ++n) {
    sum = sheet_.keep(sum + terms[n] * powers_[n]);
    if (last_ - n < size_) sums[last_ - n] = sum;
  }
  return sums;
}

ex Extrapolation::limit(const Sequence& terms) const {
  const Sequence sums = last_sums(terms);
  ex mean;
  for (int j = size_ - 1; j >= 0; --j) mean = sheet_.keep(mean + weights_[j] * sums[j]);
  return mean * scale_;
}

ex Extrapolation::error(const Sequence& terms) const {
  // The leading rows of the factors are those of each shorter recurrence.
  const ex best = sheet_.whole(limit(terms));
  Sequence offsets = last_sums(terms);
  for (int j = 0; j < size_; ++j)
    offsets[j] = sheet_.whole(sheet_.keep(offsets[j] - best) * powers_[j]);
  offsets = solve_lower(offsets);
  ex moved;
  ex total;
  ex spread;
  ex length;
  for (int j = 0; j < size_; ++j) {
    const ex weight = sheet_.whole(reduced_powers_[j] * inverse_pivots_[j]);
    moved = sheet_.keep(moved + weight * offsets[j]);
    total = sheet_.keep(total + weight * reduced_powers_[j]);
    length = sheet_.keep(length + recurrence_[j] * recurrence_[j]);
    if (j < size_ - 1 && j >= size_ - 1 - shorter_recurrences)
      spread = sheet_.keep(spread + pow(sheet_.whole(moved / total), 2));
  }
  const ex next = sheet_.whole(powers_[last_ + 1] * scale_);
  const ex misfit = sheet_.whole(mean_diagonal_ * length) * next * next;
  return sheet_.keep(sqrt(margin * margin * spread + misfit / 10000));
}

}  // namespace kerrflux::model
