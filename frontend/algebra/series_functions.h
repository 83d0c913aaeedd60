#pragma once

#include "kerrflux/frontend/algebra/series.h"

/// Functions of a truncated series, each known as far as its argument allows. They throw InputError
/// where the result is not a series in half powers and logarithms.
namespace kerrflux {

/// The series divided by its leading term, so that it starts with 1.
Series over_leading_term(const Series& series);

Series series_logarithm(const Series& series);
Series series_exponential(const Series& series);
/// The sign near the point that the series is about.
Polynomial series_sign(const Series& series);

}  // namespace kerrflux
