#pragma once

#include <functional>
#include <unordered_map>
#include <vector>

#include "kerrflux/frontend/modular/laurent.h"
#include "kerrflux/ir/polynomial.h"

namespace kerrflux::modular {

/// a^2 + kappa^2 = 1.
struct Spin {
  Residue a;
  Residue kappa;
};

/// x^2 + y^2 = 1.
struct Inclination {
  Residue x;
  Residue y;
};

/// Pseudo-random points in this thread's field, which depend on the index alone.
Residue sample_number(Word index);
Spin sample_spin(Word index);
Inclination sample_inclination(Word index);

/// A series in v at one spin and inclination. Each monomial in the other atoms (pi, log p, the
/// polygammas and so on) has a series of its own, of which only the real part counts.
using SampledSeries = std::unordered_map<Monomial, Laurent, MonomialHash>;

/// Several series at once. What depends on the spin alone is done by the outer function.
using SamplerAtSpin = std::function<std::vector<SampledSeries>(const Inclination&)>;
using Sampler = std::function<SamplerAtSpin(const Spin&)>;

}  // namespace kerrflux::modular
