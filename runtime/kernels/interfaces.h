#pragma once

// Each source file of this folder builds every kernel for one instruction set, as
// vectors/instruction_set.h describes. These headers include all that the kernels need.
#include "kerrflux/runtime/teukolsky/eccentric/kernel.h"
#include "kerrflux/runtime/teukolsky/kernel.h"
#include "kerrflux/runtime/waveform/sums/kernel.h"
