#include "kerrflux/runtime/compiler/eccentric_series.h"
#include "kerrflux/runtime/compiler/program.h"

namespace kerrflux {

ir::Program lower_pn(const Request& request, Orbits orbits, const model::ModelFile* file) {
  return orbits == Orbits::eccentric ? lower_eccentric_series(request, file)
                                     : lower_series(request, dynamics::Summation::plain, file);
}

}  // namespace kerrflux
