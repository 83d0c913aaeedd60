#include <doctest/doctest.h>

#include "kerrflux/support/files.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

TEST_CASE("the commands in the docs run" * doctest::test_suite("slow")) {
  int blocks = 0;
  for (const auto& entry : fs::directory_iterator(KERRFLUX_ROOT "/docs")) {
    if (entry.path().extension() != ".md") continue;
    const std::string text = read_file(entry.path());
    for (auto start = text.find("```sh\n"); start != std::string::npos;
         start = text.find("```sh\n", start)) {
      start += 6;
      const Scratch scratch;
      fs::create_directory_symlink(KERRFLUX_ROOT "/generated", scratch.path() / "generated");
      scratch.output("set -e\n" + text.substr(start, text.find("```", start) - start));
      ++blocks;
    }
  }
  CHECK(blocks >= 5);
}

}  // namespace
}  // namespace kerrflux::test
