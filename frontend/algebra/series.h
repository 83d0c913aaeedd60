#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "kerrflux/frontend/algebra/atom.h"

namespace kerrflux {

/// What a series is expanded in. Its small parameter is variable^(1/2), or variable^(-1/2) about
/// infinity: v = p^(-1/2) for the fluxes. Powers count that parameter, so one is half a PN order.
struct Expansion {
  std::string variable;  ///< Empty for a plain expression, whose only power is zero.
  bool at_infinity = false;

  static Expansion in_p() { return {"p", true}; }
  /// The small parameter to the given power.
  Polynomial parameter(int power) const;
  bool operator==(const Expansion&) const = default;
};

/// An exact truncated series. Its coefficients are in normal form, and may hold the logarithm of
/// the variable. ginac.h gives and takes them as GiNaC expressions.
class Series {
 public:
  using Coefficients = std::map<int, Polynomial>;

  /// A plain expression.
  Series(const Polynomial& value = {}) : Series({}, {{0, value}}, std::nullopt) {}
  /// `precision` is the first power that is not known; nothing if the series is exact. Powers of
  /// the variable within a coefficient move to where they belong. In a truncated series, its
  /// other functions are expanded, but for its logarithm; InputError names one that cannot be.
  Series(Expansion expansion, Coefficients coefficients, std::optional<int> precision);

  const Expansion& expansion() const { return expansion_; }
  /// Those that are not zero.
  const Coefficients& coefficients() const { return coefficients_; }
  std::optional<int> precision() const { return precision_; }
  /// Throws InputError for a power that is not known.
  const Polynomial& coefficient(int power) const;
  /// The first power that may be nonzero.
  int leading_power() const;
  /// The names of its variables: a, then the expansion's, then the rest in order.
  std::vector<std::string> variables() const;

  /// Without the powers from `precision` on.
  Series truncated(int precision) const;
  /// With `change` applied to every coefficient.
  Series map(const std::function<Polynomial(const Polynomial&)>& change) const;
  /// The sum of the known terms.
  Polynomial sum() const;

  /// A result is known only as far as its operands allow.
  friend Series operator+(const Series& left, const Series& right);
  friend Series operator*(const Series& left, const Series& right);
  friend Series operator-(const Series& left, const Series& right) {
    return left + right * Polynomial(-1);
  }
  /// Any rational power if the leading term is 1; otherwise a multiple of 1/2.
  Series pow(const Rational& exponent) const;
  /// The leading term must be 1.
  Series log() const;
  bool operator==(const Series&) const = default;

 private:
  /// For this = f = 1 + ..., the series g with g_0 = first and
  /// n g_n = sum over k from 1 to n of weight(n, k) f_k g_{n-k}, plus `source` times n f_n.
  Series solve_recurrence(long first, long source,
                          const std::function<Rational(int, int)>& weight) const;

  Expansion expansion_;
  Coefficients coefficients_;
  std::optional<int> precision_;
};

}  // namespace kerrflux
