#pragma once

// The path that release 0.1.0 installed.
#include "kerrflux/support/budget.h"  // IWYU pragma: export
