#pragma once

#include "kerrflux/runtime/teukolsky/eccentric/lanes/modes.h"
#include "kerrflux/runtime/teukolsky/lanes/modes.h"
#include "kerrflux/runtime/waveform/sums/lanes/all.h"
