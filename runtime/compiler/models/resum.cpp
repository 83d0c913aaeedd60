#include "kerrflux/runtime/compiler/program.h"

namespace kerrflux {

ir::Program lower_resum(const Request& request, Orbits /*orbits*/, const model::ModelFile* file) {
  return lower_series(request, dynamics::Summation::resummed, file);
}

}  // namespace kerrflux
