#pragma once

#include "kerrflux/frontend/quantity.h"

/// The ways to sum a model's series, and what those series allow.
namespace kerrflux::model {

enum class Summation : std::uint8_t { plain, resummed };

/// Null if there is none of that name.
const Quantity* find_series(const std::vector<Quantity>& series, std::string_view name);

/// Whether the series is a truncated PN series, in p or y, and so has an estimate of its error.
bool has_estimate(const Quantity& quantity);
/// Whether a horizon flux has too few terms to judge its error by, and takes on its partner's.
bool is_too_short(const std::vector<Quantity>& series);

}  // namespace kerrflux::model
