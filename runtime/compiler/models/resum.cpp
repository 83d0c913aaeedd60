#include "kerrflux/runtime/compiler/program.h"

namespace kerrflux {

ir::Program lower_resum(const Request& request) {
  return lower_series(request, dynamics::Summation::resummed);
}

}  // namespace kerrflux
