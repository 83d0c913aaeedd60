#pragma once

#include <string>
#include <string_view>

#include "kerrflux/frontend/algebra/series.h"

namespace kerrflux {

enum class Notation : std::uint8_t { text, latex, mathematica, ginac };

/// A coefficient, in powers of a as the paper prints them. A long one is broken over lines; LaTeX
/// breaks suit an align environment.
std::string print(const Polynomial& coefficient, Notation notation,
                  std::string_view series_variable = "");

/// A product of atoms as text, just as it is: kappa keeps its power.
std::string print_monomial(const Monomial& monomial);

/// A series, one order at a time. Mathematica gets a SeriesData; GiNaC, the sum of the known terms.
std::string print(const Series& series, Notation notation);

/// An equation that stands alone: an align* environment in LaTeX, and "name = ..." in text.
std::string print_equation(std::string_view name, const Series& series, Notation notation);

}  // namespace kerrflux
