#pragma once

#include <random>
#include <vector>

#include "kerrflux/runtime/teukolsky/eccentric.h"
#include "kerrflux/tools/fit/solutions.h"

/// The eccentric orbits that the full model is fitted to.
namespace kerrflux::fit::eccentric {

using teukolsky::eccentric::ActionFluxes;
using teukolsky::eccentric::Orbit;

struct Solved {
  Orbit orbit;
  /// To infinity, and into the horizon.
  std::array<ActionFluxes, 2> sides;
};

/// What the solver is asked for. Its errors are about an eighth of this.
double accuracy_at(const Orbit& orbit);
Solved solve(const Orbit& orbit);

/// In (0, 1), from the generator's own bits, which are the same on every platform.
double uniform(std::mt19937_64& random);

/// An orbit of the domain. Most are near the separatrix, and many are prograde at a high spin,
/// where the fluxes vary most.
Orbit random_orbit(std::mt19937_64& random);

/// The file of solved orbits. A line has a, p, e and x, and then the fluxes of each side.
class SolvedOrbits {
 public:
  SolvedOrbits(std::filesystem::path path, Workers workers);

  std::vector<Solved> all() const;
  bool has(const Orbit& orbit) const {
    return solutions_.known().contains({orbit.a, orbit.p, orbit.e, orbit.x});
  }
  void add(const std::vector<Orbit>& orbits);

 private:
  Solutions solutions_;
};

}  // namespace kerrflux::fit::eccentric
