#pragma once

#include <stdexcept>
#include <vector>

#include "kerrflux/frontend/modular/terms.h"

namespace kerrflux::modular {

/// A term was asked for that truncation had already lost.
class PrecisionError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A truncated Laurent series of residues that knows how far it is known. Every operation gives
/// just the precision that its operands justify.
///
/// Each term may itself be a truncated series in the eccentricity, of width() residues. A series of
/// width 1 is free of e. Of two wider operands, the narrower gives the result its width.
class Laurent {
 public:
  /// The precision of an exact zero.
  static constexpr int exact = 1 << 20;

  /// An exact zero.
  Laurent() : valuation_(exact) {}
  /// The series t^power, with `length` terms known.
  static Laurent monomial(int power, int length);
  /// O(t^precision).
  static Laurent remainder(int precision);
  /// From the terms of power 0, 1, ...
  explicit Laurent(const std::vector<Residue>& terms);

  /// The first power that may be nonzero.
  int valuation() const { return valuation_; }
  /// The first power that is not known.
  int precision() const { return valuation_ + length(); }
  int length() const { return width_ == 1 ? terms_.size() : terms_.size() / width_; }
  int width() const { return width_; }
  /// Whether no known term is nonzero.
  bool vanishes() const { return terms_.size() == 0; }
  /// At e = 0. Throws PrecisionError at or past the precision.
  Residue operator[](int power) const;

  Laurent truncated(int precision) const;
  Laurent first_terms(int count) const { return truncated(valuation_ + count); }
  /// Declares the unknown terms below `precision` to be zero: for a trial value, never for a
  /// result.
  Laurent padded(int precision) const;
  /// Times t^power.
  Laurent shifted(int power) const;
  /// Has `width` columns: those at first, first + step, ... of the series in e. One that this does
  /// not have is zero.
  Laurent columns(int first, int width, int step = 1) const;

  /// Adds factor * other.
  Laurent& add(const Laurent& other, Residue factor);
  Laurent& operator+=(const Laurent& other);
  Laurent& operator-=(const Laurent& other);
  friend Laurent operator+(Laurent left, const Laurent& right) { return left += right; }
  friend Laurent operator-(Laurent left, const Laurent& right) { return left -= right; }
  friend Laurent operator*(const Laurent& left, const Laurent& right) {
    return product(left, right, exact);
  }
  friend Laurent operator/(const Laurent& left, const Laurent& right) {
    return left * right.inverse();
  }
  /// The product, computed no further than `precision`.
  friend Laurent product(const Laurent& left, const Laurent& right, int precision);

  friend Laurent operator+(Laurent series, Residue constant);
  friend Laurent operator*(Laurent series, Residue factor);
  friend Laurent operator+(Residue constant, const Laurent& series) { return series + constant; }
  friend Laurent operator-(const Laurent& series, Residue constant) { return series + -constant; }
  friend Laurent operator-(Residue constant, const Laurent& series) { return -series + constant; }
  friend Laurent operator*(Residue factor, const Laurent& series) { return series * factor; }
  Laurent operator-() const { return *this * -1; }
  friend Laurent conj(Laurent series);

  Laurent inverse() const;
  Laurent pow(int exponent) const;
  /// The series must vanish with t and e.
  friend Laurent exp(const Laurent& series);
  /// The logarithm of the series divided by its leading term at e = 0.
  Laurent log_of_unit() const;

 private:
  friend class Combination;

  /// Gives `length` zero terms from `valuation` on.
  Laurent(int valuation, int length, int width = 1);
  /// Each residue becomes operation(itself, that of `other`), which must have the same width.
  template <class Operation>
  Laurent& combine(const Laurent& other, Operation operation);
  Laurent& add_other_width(const Laurent& other, Residue factor);
  Laurent& drop_leading_zeros();
  /// Each residue times weight(its power of t, from `first` up, plus its place in that term).
  template <class Weight>
  Laurent weighted_by_degree(int first, Weight weight) const;
  static Laurent wide_product(const Laurent& left, const Laurent& right, int precision);

  int valuation_;
  int width_ = 1;
  Terms terms_;
};

/// A sum of up to Field::lazy_products series times numbers, which is reduced only at the end.
class Combination {
 public:
  /// No series may start below `valuation`, and the sum is wanted no further than `precision`.
  Combination(int valuation, int precision);
  /// For series that are this wide, or wider, or free of e.
  Combination(int valuation, int precision, int width);
  void add(const Laurent& series, Residue factor);
  Laurent total() const;

 private:
  using Sum = std::array<DoubleWord, 2>;

  int valuation_;
  int precision_;
  int width_;
  std::vector<Sum> spilled_;
  std::array<Sum, Terms::capacity> sums_;
};

inline Laurent square(const Laurent& series) { return series * series; }
/// The leading term must be 1 at e = 0.
inline Laurent sqrt_of_unit(const Laurent& series) {
  return exp(series.log_of_unit() * ratio(1, 2));
}

/// Puts one series into others, keeping its powers for the next time.
class Substitution {
 public:
  /// `inner` must start above the power 0.
  explicit Substitution(const Laurent& inner);
  const Laurent& inner() const { return positive_[1]; }
  /// outer(inner), computed no further than `precision`.
  Laurent operator()(const Laurent& outer, int precision = Laurent::exact);
  const Laurent& power(int exponent);

 private:
  std::vector<Laurent> positive_;
  std::vector<Laurent> negative_;
};

}  // namespace kerrflux::modular
