#include "kerrflux/runtime/teukolsky/kernel.h"

#include "kerrflux/runtime/vectors/begin_baseline.h"
//
#include "kerrflux/runtime/teukolsky/lanes/modes.h"

namespace kerrflux::teukolsky {

Instructions baseline_instructions() { return {"baseline", new_kernel, one_harmonic, wronskian}; }

}  // namespace kerrflux::teukolsky
