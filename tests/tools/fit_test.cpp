#include <doctest/doctest.h>

#include <algorithm>

#include "kerrflux/frontend/formats/compression.h"
#include "support/close_to.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

#ifdef KERRFLUX_HAS_MPI
const std::string launcher = "mpirun --allow-run-as-root --oversubscribe -n 2 ";
#else
const std::string launcher;
#endif

TEST_CASE("a coarse fit meets its tolerance, and ranks resume it to the same bytes" *
          doctest::test_suite("slow")) {
  const std::string program = KERRFLUX_FIT;
  if (program.empty()) {
    skip_reason() = "built without Eigen";
    return;
  }
  const Scratch scratch;
  const std::string fit = "'" + program + "' --checkpoint nodes.txt --tolerance ";
  scratch.output(fit + "1e-2 -o first.zst");
  scratch.write("first.ir", decompress(scratch.read("first.zst")));
  for (const std::string orbit : {" -a 0.95 -p 2.7 -x 0.8", " -a -0.4 -p 7.3 -x 0.9"}) {
    const auto flux = [&](const std::string& model) {
      const std::string command = "kerrflux eval --format csv -q Edot_inf " + model + orbit;
      return std::stod(parse_csv(scratch.output(command))[0].at("Edot_inf"));
    };
    CHECK(flux("--ir first.ir") == close_to(flux("--model teukolsky"), 1e-2));
  }

  const auto other = scratch.run(fit + "1e-3 -o other.zst");
  CHECK(other.status == 2);
  CHECK(contains(other.err, "nodes.txt:1: this is not a checkpoint of this fit"));

  // As a kill would leave it, in the middle of a line.
  const std::string nodes = scratch.read("nodes.txt");
  scratch.write("nodes.txt", nodes.substr(0, nodes.rfind(' ', nodes.size() * 4 / 5)));
  scratch.output(launcher + fit + "1e-2 -o second.zst && cmp first.zst second.zst");
}

TEST_CASE("the eccentric fit solves the orbits that it lacks, also on ranks, and repeats itself" *
          doctest::test_suite("slow")) {
  const std::string program = KERRFLUX_FIT;
  if (program.empty()) {
    skip_reason() = "built without Eigen";
    return;
  }
  const Scratch scratch;
  const std::string fit = "'" + program + "' --eccentric --checkpoint orbits.txt -o ";
  const auto few = scratch.run(fit + "none.zst --orbits 2");
  CHECK(few.status == 2);
  CHECK(contains(few.err, "raise --orbits"));

  const std::string stored =
      "head -601 '" KERRFLUX_ROOT "/generated/eccentric-orbits.txt' >orbits.txt && ";
  scratch.output(stored + fit + "first.zst --orbits 606");
  const std::string orbits = scratch.read("orbits.txt");
  CHECK(std::ranges::count(orbits, '\n') == 607);
  scratch.write("orbits.txt", orbits.substr(0, orbits.size() - 300));
  scratch.output(launcher + fit + "second.zst --orbits 606 && cmp first.zst second.zst");
}

}  // namespace
}  // namespace kerrflux::test
