#pragma once

#include "kerrflux/frontend/quantity.h"

namespace kerrflux {

/// The terms for which `keep` is true. It may change them too.
Series with_terms(const Series& series, const std::function<bool(Term&)>& keep);

/// The terms that are even in x, for a parity of 0, or else odd.
Quantity with_parity(Quantity quantity, int parity);

}  // namespace kerrflux
