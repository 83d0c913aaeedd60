#pragma once

// The path that release 0.1.0 installed.
#include "kerrflux/support/escape.h"  // IWYU pragma: export
