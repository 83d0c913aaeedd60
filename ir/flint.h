#pragma once

// The one door to FLINT and Arb. Their macros break LLVM's headers, so only source files and
// private headers may include this.

#include <gmp.h>
#include <mpfr.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>
#include <flint/ulong_extras.h>

#if __FLINT_VERSION >= 3
#include <flint/acb.h>
#else
#include <acb.h>
#endif

#include "kerrflux/ir/rational.h"

namespace kerrflux {

static_assert(sizeof(Rational) == sizeof(fmpq));

inline fmpq* raw(Rational& number) { return reinterpret_cast<fmpq*>(&number); }
inline const fmpq* raw(const Rational& number) { return reinterpret_cast<const fmpq*>(&number); }

}  // namespace kerrflux
