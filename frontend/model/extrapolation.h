#pragma once

#include "kerrflux/frontend/model/geodesic.h"

namespace kerrflux::model {

/// Regularised reduced-rank extrapolation. The limit of
/// a sum of h_n r^n is taken to be a weighted mean of its last partial sums. The weights are those
/// of the recurrence that the last h_n come nearest to obeying. Their matrix is positive definite,
/// so unlike a Pade approximant the result has no pole.
class Extrapolation {
 public:
  using Sequence = std::vector<ex>;

  /// The sequences are of one length, and share one recurrence. Their terms should be of like size.
  Extrapolation(Sheet& sheet, const std::vector<Sequence>& sequences, const ex& r);

  /// For any sequence that obeys the same recurrence. It is linear in the sequence.
  ex limit(const Sequence& terms) const;
  /// From how far shorter recurrences move the limit, and how much the weights would magnify a
  /// misfit of the terms.
  ex error(const Sequence& terms) const;

 private:
  /// Row j has the entries up to the diagonal.
  using Triangle = std::vector<Sequence>;

  Triangle gram_matrix(const std::vector<Sequence>& sequences) const;
  /// As L D L^T, with a unit diagonal in L.
  void factorise(const Triangle& matrix);
  Sequence solve_lower(const Sequence& right) const;
  /// The longest first.
  Sequence last_sums(const Sequence& terms) const;

  Sheet& sheet_;
  int last_;
  /// The number of weights.
  int size_;
  Sequence powers_;
  ex mean_diagonal_;
  Triangle lower_;
  Sequence inverse_pivots_;
  /// L^-1 times the powers of r.
  Sequence reduced_powers_;
  /// The coefficients of the recurrence; times the powers of r, the weights; and 1 / their sum.
  Sequence recurrence_;
  Sequence weights_;
  ex scale_;
};

}  // namespace kerrflux::model
