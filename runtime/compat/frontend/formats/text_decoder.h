#pragma once

// The path that release 0.1.0 installed.
#include "kerrflux/support/text_decoder.h"  // IWYU pragma: export
