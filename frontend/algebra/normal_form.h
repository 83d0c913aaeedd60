#pragma once

#include "kerrflux/frontend/algebra/atom.h"

namespace kerrflux {

/// The one form that coefficients are kept in; docs/methods/derivation.md lists its rules.
Polynomial normal_form(Polynomial polynomial);

/// An equal polynomial in powers of a, as the paper prints them: kappa has no power above 1.
Polynomial in_powers_of_spin(const Polynomial& polynomial);

}  // namespace kerrflux
