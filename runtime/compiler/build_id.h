#pragma once

#include <string>

namespace kerrflux {

/// Bytes that tell the program or shared library that holds the compiler from every other build of
/// it; empty if there are none. They cover the built-in series too, which are part of the binary.
std::string build_id();

}  // namespace kerrflux
