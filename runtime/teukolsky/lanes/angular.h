#pragma once

#include "kerrflux/runtime/vectors/arithmetic.h"

namespace kerrflux::teukolsky {
namespace {

/// Spheroidal harmonics of one l: eigenvectors of j (j + 1) - 4 c z - c^2 z^2 in the spherical
/// ones, which has five diagonals. Only the band of j that matters is kept.
class AngularSolver {
 public:
  /// The coefficients are good to `tolerance` of that of j = `reach`, where that is above l.
  void solve(int l, Real m, Real c, Real reach, Real tolerance) {
    l_ = l;
    const bool has_large_c = !all_less(abs(c), all(large_c()));
    choose_band(m, c, reach, has_large_c ? all(rounding * rounding) : tolerance);
    Real shift = first_guess();
    const Real target = l - max(abs(m), all(bottom_));
    const Real gap = l / (1 + square(square(square(c * (1.0 / l)))));
    bool found = false;
    for (int round = 0; round < 6 && !has_large_c; ++round) {
      const Step step = iterate(shift);
      shift += step.change;
      if (!all_less((step.turn + 3e-8) * abs(step.change), tolerance * gap)) continue;
      // It is the right eigenvalue if the right number lie below it.
      found = all_less(abs(step.below - (step.change < 0 ? target + 1 : target)), all(0.5));
      break;
    }
    if (!found) shift = bisect(target, c);
    if (has_large_c) separate_pair(shift, target, m, c);
    lambda = shift + (l - 1.0) * (l + 2) + c * (c - 2 * m);
    scale_ = row(l).b < 0 ? -scale_ : scale_;
  }

  double coefficient(int j, int lane) const { return rows_[j].b[lane] * scale_[lane]; }
  /// The coefficients are these times scale().
  double unscaled(int j, int lane) const { return rows_[j].b[lane]; }
  Real unscaled(int j) const { return rows_[j].b; }
  /// The band of all lanes together.
  int bottom() const { return bottom_; }
  int top() const { return top_; }
  Real scale() const { return scale_; }

  Spheroidal harmonic(int m, int lane) const {
    Spheroidal result{m, lambda[lane], static_cast<int>(first[lane]), {}};
    for (int j = result.first; j <= last[lane]; ++j)
      result.coefficients.push_back(coefficient(j, lane));
    return result;
  }

  Real lambda;
  /// Each lane's band.
  Real first, last;

 private:
  struct alignas(sizeof(Real)) Row {
    /// The entries (j, j), less l (l + 1); (j, j + 1); and (j, j + 2).
    Real diagonal, next, second;
    Real F, H;
    /// The factors of L D L^T, and the forward substitution over D.
    Real l1, l2, forward;
    Real b;
  };
  struct Step {
    /// The Rayleigh quotient less the shift; the sine of the angle that the vector turned through;
    /// and the number of eigenvalues under the shift.
    Real change, turn, below;
  };

  Row& row(int j) { return rows_[j]; }

  /// From this |c| on, the bounds in choose_band are too low, and eigenvalues may come in close
  /// pairs. The modes that carry an orbit's flux stay below it, so it may take a slower method.
  double large_c() const { return std::min<double>(l_, 0.5 * l_ + 4); }

  void set_couplings(int j, Real m) {
    while (static_cast<int>(rows_.size()) <= j) {
      const int k = static_cast<int>(rows_.size());
      rows_.emplace_back();
      const SphericalFamily family{-2, 0};
      couplings_.push_back({family.F(k) / (k + 1), k == 0 ? 0 : 2 / (k * (k + 1.0))});
    }
    row(j).F = sqrt(max((j + 1.0) * (j + 1) - m * m, Real{})) * couplings_[j][0];
    row(j).H = m * couplings_[j][1];
  }

  /// Needs the couplings of j - 1, j and j + 1.
  void set_entries(int j, Real m, Real c) {
    Row& here = row(j);
    const Real z2 = square(here.F) + square(row(j - 1).F) + square(here.H);
    const Real diagonal = (j - l_) * (j + l_ + 1.0) - c * (4 * here.H + c * z2);
    here.diagonal = abs(m) > j ? all(1e30) : diagonal;
    here.next = -c * here.F * (4 + c * (here.H + row(j + 1).H));
    here.second = -c * c * here.F * row(j + 1).F;
  }

  /// Grows the matrix from j = l until a bound on the coefficients is under the tolerance.
  void choose_band(Real m, Real c, Real reach, Real tolerance) {
    for (int j = l_ + 1; j >= l_ - 1; --j) set_couplings(j, m);
    set_entries(l_, m, c);
    Real near = all(1);
    Real far = {};
    first = all(l_);
    const Real kept_from = abs(c) < large_c() ? all(l_) : abs(m);
    for (bottom_ = l_; bottom_ > 2;) {
      const int j = --bottom_;
      set_couplings(j - 1, m);
      set_entries(j, m, c);
      const Real bound =
          (abs(row(j).next) * near + abs(row(j).second) * far) * (1 / ((l_ - j) * (j + l_ + 1.0)));
      far = near;
      near = kept_from <= j ? all(1) : min(bound, all(1));
      first = near > tolerance ? all(j) : first;
      if (all_less(near + far, 2 * tolerance)) break;
    }
    while (all_less(all(bottom_), first)) ++bottom_;

    near = all(1);
    far = Real{};
    last = all(l_);
    for (top_ = l_;;) {
      const int j = ++top_;
      set_couplings(j + 1, m);
      set_entries(j, m, c);
      Real bound = abs(row(j - 1).next) * near;
      if (j > l_ + 1) bound += abs(row(j - 2).second) * far;
      // Where c is large, the gap to j opens only slowly.
      const Real gap =
          max((j - l_) * (j + l_ + 1.0) - square(c) * abs(c) / (abs(c) + 4 * j), all(j));
      far = near;
      near = reach >= j ? all(1) : min(bound / gap, all(1));
      last = near > tolerance ? all(j) : last;
      if (all_less(near + far, 2 * tolerance)) break;
    }
    while (all_less(last, all(top_))) --top_;
  }

  /// Perturbation theory: the vector to first order, and the eigenvalue to second.
  Real first_guess() {
    for (int j = bottom_; j <= top_; ++j) row(j).b = Real{};
    row(l_).b = all(1);
    Real shift = row(l_).diagonal;
    Real length = all(1);
    for (int j = std::max(bottom_, l_ - 2); j <= std::min(top_, l_ + 2); ++j) {
      if (j == l_) continue;
      const Row& upper = row(std::min(j, l_));
      const Real entry = std::abs(j - l_) == 1 ? upper.next : upper.second;
      row(j).b = entry * (1 / ((l_ - j) * (j + l_ + 1.0)));
      shift += entry * row(j).b;
      length += square(row(j).b);
    }
    scale_ = 1 / sqrt(length);
    return shift;
  }

  /// One step of inverse iteration.
  Step iterate(Real shift) {
    Real below = {};
    // What the rows so far take from the next row's entries and right side, and from the one after.
    Real pivot_loss = {}, next_loss = {}, side_loss = {}, later_pivot_loss = {},
         later_side_loss = {};
    for (int j = bottom_; j <= top_; ++j) {
      Row& here = row(j);
      // The tiny term keeps an exact eigenvalue from dividing by zero.
      const Real pivot = here.diagonal - shift - pivot_loss + 1e-40;
      const Real reciprocal = 1 / pivot;
      const Real next = here.next - next_loss;
      const Real side = here.b * scale_ - side_loss;
      below += pivot < 0 ? all(1) : Real{};
      here.l1 = next * reciprocal;
      here.l2 = here.second * reciprocal;
      here.forward = side * reciprocal;
      pivot_loss = later_pivot_loss + next * next * reciprocal;
      later_pivot_loss = here.second * here.l2;
      next_loss = next * here.l2;
      side_loss = later_side_loss + here.l1 * side;
      later_side_loss = here.l2 * side;
    }
    Real near = {}, far = {}, length = {}, overlap = {};
    for (int j = top_; j >= bottom_; --j) {
      Row& here = row(j);
      const Real value = here.forward - here.l2 * far - here.l1 * near;
      far = near;
      near = value;
      length += value * value;
      overlap += value * here.b;
      here.b = value;
    }
    overlap *= scale_;
    const Real reciprocal = 1 / length;
    scale_ = sqrt(reciprocal);
    return {overlap * reciprocal, sqrt(abs(1 - overlap * overlap * reciprocal)), below};
  }

  /// The number of eigenvalues under the shift. It starts the vector afresh.
  Real count_below(Real shift) {
    for (int j = bottom_; j <= top_; ++j) row(j).b = all(1.0 / j);
    scale_ = all(1);
    return iterate(shift).below;
  }

  /// The slow, sure way, for when the first guess leads to a neighbour.
  Real bisect(Real target, Real c) {
    Real high = 4 * abs(c) + 1;
    Real low = -high - c * c;
    for (int round = 0; round < 60; ++round) {
      const Real middle = (low + high) / 2;
      const Real below = count_below(middle);
      high = below > target ? middle : high;
      low = below > target ? low : middle;
    }
    iterate(low);
    return low + iterate(low).change;
  }

  /// At large c the harmonics gather at the poles, and those of l and l + 1 may be the sum and the
  /// difference of the same two parts. Their eigenvalues then differ by about exp(-2 c), so
  /// rounding lets inverse iteration mix them. Their parity still tells them apart.
  void separate_pair(Real eigenvalue, Real target, Real m, Real c) {
    const Real close = 0.02 * max(abs(c), all(l_));
    const Real partner_below = target - count_below(eigenvalue - close);
    const Real partner_above = count_below(eigenvalue + close) - target - 1;
    // From this far off, on the side away from the partner, rounding favours neither of the two.
    const Real shift = eigenvalue + (partner_below > 0 ? close : -close) * 0.1;
    for (int round = 0; round < 20; ++round) {
      iterate(shift);
      for (int lane = 0; lane < lanes; ++lane) {
        if (partner_below[lane] + partner_above[lane] > 0)
          keep_parity(lane, static_cast<int>(m[lane]), c[lane]);
      }
    }
  }

  /// The Teukolsky-Starobinsky identity: (eth - c sin(theta))^4 takes the harmonic to that of spin
  /// weight 2, which is (-1)^l times its mirror image in the equator. So the vector plus its
  /// reflected image has nothing of l - 1 or l + 1.
  void keep_parity(int lane, int m, double c) {
    const int end = top_ + 5;
    std::vector<double> image(end + 1);
    for (int j = bottom_; j <= top_; ++j) image[j] = coefficient(j, lane);
    for (int s = -2; s < 2; ++s) {
      const SphericalFamily from{s, m}, to{s + 1, m};
      const auto eth = [s](int j) { return std::sqrt(std::max((j - s) * (j + s + 1.0), 0.0)); };
      std::vector<double> raised(end + 1);
      // sin(theta) is the commutator of eth and z.
      for (int j = to.first(); j < end; ++j) {
        double sine = eth(j) * (from.H(j) - to.H(j)) * image[j] +
                      (eth(j) * from.F(j) - to.F(j) * eth(j + 1)) * image[j + 1];
        if (j > 0) sine += (eth(j) * from.F(j - 1) - to.F(j - 1) * eth(j - 1)) * image[j - 1];
        raised[j] = eth(j) * image[j] - c * sine;
      }
      image.swap(raised);
    }
    double image_length = 0;
    for (const double part : image) image_length += part * part;
    const double factor = 1 / (std::sqrt(image_length) * scale_[lane]);
    double length = 0;
    for (int j = bottom_; j <= top_; ++j) {
      row(j).b[lane] += ((j + l_) % 2 == 0 ? factor : -factor) * image[j];
      length += row(j).b[lane] * row(j).b[lane];
    }
    scale_[lane] = 1 / std::sqrt(length);
  }

  std::vector<Row> rows_;
  /// F_j and H_j without their factors in m.
  std::vector<std::array<double, 2>> couplings_;
  Real scale_;
  int l_ = 0, bottom_ = 0, top_ = 0;
};

}  // namespace
}  // namespace kerrflux::teukolsky
