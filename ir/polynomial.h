#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "kerrflux/ir/rational.h"

namespace kerrflux {

/// Names an indeterminate: a node of a graph in the IR, an entry of the atom table in the frontend.
using AtomId = std::uint32_t;

struct Factor {
  AtomId atom;
  int exponent;
  bool operator==(const Factor&) const = default;
  bool operator<(const Factor& other) const {
    return atom != other.atom ? atom < other.atom : exponent < other.exponent;
  }
};

/// Factors in increasing order of atom. Exponents may be negative and are never zero.
using Monomial = std::vector<Factor>;
using AtomFilter = std::function<bool(AtomId)>;

Monomial operator*(const Monomial& left, const Monomial& right);
Monomial power(Monomial monomial, int exponent);
int exponent_of(const Monomial& monomial, AtomId atom);
/// Multiplies `monomial` by atom^exponent.
void multiply(Monomial& monomial, AtomId atom, int exponent);

struct FactorHash {
  std::size_t operator()(Factor factor) const {
    return (std::size_t{factor.atom} << 32U) + factor.exponent;
  }
};

struct MonomialHash {
  std::size_t operator()(const Monomial& monomial) const;
};

struct Term {
  Monomial monomial;
  Rational coefficient;
  bool operator==(const Term&) const = default;
};

/// A sparse Laurent polynomial over the rationals. FLINT's own needs its variables in advance and
/// has no negative exponents.
class Polynomial {
 public:
  Polynomial() = default;
  Polynomial(const Rational& constant) : Polynomial(Term{{}, constant}) {}
  Polynomial(long constant) : Polynomial(Rational(constant)) {}
  explicit Polynomial(Term term);
  /// Sorts the terms and adds those that are alike.
  explicit Polynomial(std::vector<Term> terms);
  static Polynomial atom(AtomId atom, int exponent = 1);

  const std::vector<Term>& terms() const { return terms_; }
  std::vector<Term> take_terms() && { return std::move(terms_); }
  std::size_t size() const { return terms_.size(); }
  bool is_zero() const { return terms_.empty(); }
  /// The value, if no atom occurs.
  std::optional<Rational> as_number() const;
  bool contains(AtomId atom) const;
  /// The atoms that occur, in increasing order.
  std::vector<AtomId> atoms() const;

  friend Polynomial operator+(const Polynomial& left, const Polynomial& right);
  friend Polynomial operator-(const Polynomial& left, const Polynomial& right);
  /// Throws InputError where the product would pass limits::expanded_terms.
  friend Polynomial operator*(const Polynomial& left, const Polynomial& right);
  Polynomial operator-() const { return *this * -1; }
  bool operator==(const Polynomial&) const = default;
  /// The exponent may be negative only if there is a single term.
  Polynomial pow(int exponent) const;

  /// Writes this as a sum of (monomial in the atoms that `outer` accepts) * (polynomial in the
  /// rest).
  std::map<Monomial, Polynomial> collect(const AtomFilter& outer) const&;
  std::map<Monomial, Polynomial> collect(const AtomFilter& outer) &&;
  /// The coefficient of each power of one atom.
  std::map<int, Polynomial> by_power(AtomId atom) const;
  /// Replaces each factor for which `rule` gives a polynomial. The rule is asked once a factor.
  Polynomial substitute(const std::function<std::optional<Polynomial>(Factor)>& rule) const;
  /// The exact quotient, found by long division in `atom`; nothing if there is a remainder or
  /// the divisor's leading coefficient is not a single term.
  std::optional<Polynomial> divide(const Polynomial& divisor, AtomId atom) const;

 private:
  std::vector<Term> terms_;
};

/// Adds up many products with one sort at the end, where repeated + would take quadratic time.
class PolynomialSum {
 public:
  void add(Polynomial summand);
  void add(Term summand);
  void add(const Polynomial& summand, const Term& factor);
  void add(Polynomial&& summand, const Term& factor);
  void add(const Polynomial& left, const Polynomial& right);
  Polynomial total() && { return Polynomial(std::move(terms_)); }

 private:
  void merge_if_large();

  std::vector<Term> terms_;
  std::size_t merged_size_ = 0;
};

/// With root = sqrt(1 - base^2), rewrites base^2 as 1 - root^2 until base has no power above 1.
Polynomial eliminate_square(Polynomial polynomial, AtomId base, AtomId root);

}  // namespace kerrflux
