#pragma once

#include "kerrflux/frontend/symbolic/sheet.h"

namespace kerrflux::symbolic {

/// From a sheet's formulas to exact series in v = p^(-1/2).
class Expander {
 public:
  /// A root, a quotient or a function is known for `length` powers from its leading term. Some
  /// inputs may be given exact values, which `in_series` puts into a series.
  Expander(Sheet& sheet, int length, std::map<std::string, Polynomial> given = {},
           std::function<Series(const Quantity&)> in_series = {})
      : sheet_(sheet),
        length_(length),
        given_(std::move(given)),
        in_series_(std::move(in_series)) {}

  /// Takes this for a symbol, in place of its definition.
  void assign(const ex& symbol, Series series);
  /// Throws InputError, with the cause, if the formula is no series in half powers and logarithms.
  Series series(const ex& formula);

 private:
  Series defined(const Definition& definition) const;
  Series imported(const Definition& definition) const;
  Series derivative(const Definition& definition) const;
  Series expand(const Expression& expression) const;
  Series raised(const Series& base, const Series& exponent) const;
  Series call(const Expression& call) const;
  Series cut(const Series& series) const;
  Series exp(const Series& series) const;

  Sheet& sheet_;
  int length_;
  std::map<std::string, Polynomial> given_;
  std::function<Series(const Quantity&)> in_series_;
  std::map<std::size_t, Series> values_;
};

}  // namespace kerrflux::symbolic
