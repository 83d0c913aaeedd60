#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <string_view>

#include "kerrflux/support/budget.h"
#include "kerrflux/support/error.h"

/// What each libFuzzer target shares. Any exception but InputError is a finding.
namespace kerrflux::fuzz {

/// Each target defines this.
void check(std::string_view input);

inline void require(bool holds, const char* claim) {
  if (holds) return;
  std::fprintf(stderr, "This does not hold: %s\n", claim);
  std::abort();
}

/// The result of `read`; nothing if it refuses the input. The budget is far below the program's, so
/// that inputs which use it all up take a moment, and a timeout shows work that it does not count.
template <class Read>
auto accepted(const Read& read) -> std::optional<decltype(read())> {
  try {
    const Budget budget(30000);
    return read();
  } catch (const InputError& error) {
    require(*error.what() != '\0', "a refusal has a cause");
    return std::nullopt;
  }
}

}  // namespace kerrflux::fuzz

// NOLINTNEXTLINE(misc-definitions-in-headers): each target is one source file.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  kerrflux::fuzz::check({reinterpret_cast<const char*>(data), size});
  return 0;
}
