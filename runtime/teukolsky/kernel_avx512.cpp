#include "kerrflux/runtime/teukolsky/kernel.h"

#ifdef __x86_64__
#include "kerrflux/runtime/vectors/begin_avx512.h"
//
#include "kerrflux/runtime/teukolsky/lanes/modes.h"
//
#include "kerrflux/runtime/vectors/end.h"

namespace kerrflux::teukolsky {

Instructions avx512_instructions() { return {"AVX-512", new_kernel, one_harmonic, wronskian}; }

}  // namespace kerrflux::teukolsky
#endif
