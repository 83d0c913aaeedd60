#pragma once

#include "kerrflux/frontend/algebra/series.h"

namespace kerrflux {

/// A term of the normal form whose coefficient is not the same in two series.
struct Difference {
  int power;
  Monomial monomial;
  Rational left;
  Rational right;
};

/// Every such term, lowest power first, as far as both series are known. Throws InputError if they
/// are not expansions in the same thing.
std::vector<Difference> differences(const Series& left, const Series& right);

}  // namespace kerrflux
