#include "kerrflux/runtime/compiler/program.h"

namespace kerrflux {

ir::Program lower_pn(const Request& request, Orbits /*orbits*/, const model::ModelFile* file) {
  return lower_series(request, dynamics::Summation::plain, file);
}

}  // namespace kerrflux
