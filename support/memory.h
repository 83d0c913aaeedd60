#pragma once

#include <string_view>

namespace kerrflux {

/// The bytes that this process could still fill: the least that the machine, its container and its
/// own limit leave.
double usable_memory();

/// Throws InputError unless that many bytes fit. `what` is plural, as "1000 samples".
void check_memory(double bytes, std::string_view what, std::string_view remedy);

}  // namespace kerrflux
