#include <doctest/doctest.h>

#include <sstream>

#include "kerrflux/support/files.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

TEST_CASE("the commands in the docs run" * doctest::test_suite("slow")) {
  int blocks = 0;
  for (const auto& entry : fs::recursive_directory_iterator(KERRFLUX_ROOT "/docs")) {
    // The tutorial's blocks build on each other, and Python's tests run it whole.
    if (entry.path().extension() != ".md" || entry.path().stem() == "tutorial") continue;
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

TEST_CASE("each page of help ends with an example that runs" * doctest::test_suite("slow")) {
  const Scratch scratch;
  std::vector<std::string> commands = {""};
  const std::string overview = scratch.output("kerrflux --help");
  std::istringstream lines(overview.substr(0, overview.find("Example:")));
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("  ") && std::islower(line[2]) != 0)
      commands.push_back(line.substr(2, line.find(' ', 2) - 2));
  }
  CHECK(commands.size() > 10);
  for (const std::string& command : commands) {
    const std::string help = scratch.output("kerrflux " + command + " --help");
    REQUIRE(contains(help, "Example:\n"));
    const std::string example = help.substr(help.find('\n', help.find("Example:")));
    CHECK(contains(example, "kerrflux " + command));
    scratch.output("set -e" + example);
  }
}

}  // namespace
}  // namespace kerrflux::test
