#include "kerrflux/runtime/teukolsky/eccentric/kernel.h"

#ifdef __x86_64__
#include "kerrflux/runtime/vectors/begin_avx2.h"
//
#include "kerrflux/runtime/teukolsky/eccentric/lanes/modes.h"
//
#include "kerrflux/runtime/vectors/end.h"

namespace kerrflux::teukolsky::eccentric {

KernelMaker avx2_kernel() { return new_kernel; }

}  // namespace kerrflux::teukolsky::eccentric
#endif
