#include "kerrflux/runtime/teukolsky/eccentric/kernel.h"

#include "kerrflux/runtime/vectors/begin_baseline.h"
//
#include "kerrflux/runtime/teukolsky/eccentric/lanes/modes.h"

namespace kerrflux::teukolsky::eccentric {

KernelMaker baseline_kernel() { return new_kernel; }

}  // namespace kerrflux::teukolsky::eccentric
