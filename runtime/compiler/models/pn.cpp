#include "kerrflux/runtime/compiler/program.h"

namespace kerrflux {

ir::Program lower_pn(const Request& request) {
  return lower_series(request, dynamics::Summation::plain);
}

}  // namespace kerrflux
