#pragma once

#include "kerrflux/frontend/ginac.h"
#include "kerrflux/frontend/symbolic/expression.h"

/// What our formulas need of GiNaC beyond its own functions.
namespace kerrflux::symbolic {

using GiNaC::ex;

/// As GiNaC prints it, whatever the locale.
std::string written(const ex& expression);
ex exact(const Rational& value);

/// -1, 0 or 1. This and the next two have a slope of zero, where GiNaC's csgn has none.
ex sign(const ex& value);
/// -1 below zero, and otherwise 1.
ex orientation(const ex& value);
/// 0 at zero, and otherwise 1.
ex nonzero(const ex& value);
/// The value, but with no slope in that input.
ex freeze(const ex& value, const ex& input);
/// A derivative that is not worked out, as a model file's `diff`.
ex later_derivative(const ex& value, const ex& input);

/// The expression with its terms and factors sorted, and with the first term positive in each sum
/// that is a factor. GiNaC chooses both anew in every run. Throws InputError for what is not real.
Expression canonical(const ex& expression);

}  // namespace kerrflux::symbolic
