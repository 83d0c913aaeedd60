#pragma once

#include <string>

#include "kerrflux/runtime/request.h"

namespace kerrflux {

/// As Compiler::fingerprint. It reads the request's files, and parses none.
std::string fingerprint(const Request& request);

}  // namespace kerrflux
