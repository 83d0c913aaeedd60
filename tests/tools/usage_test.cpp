// What the program says and takes, beside its results.

#include <doctest/doctest.h>

#include "support/environment.h"

namespace kerrflux::test {
namespace {

std::string complaint(const std::string& arguments) {
  const auto result = Scratch().run("kerrflux " + arguments);
  CHECK(result.status == 2);
  return result.err;
}

TEST_CASE("--model names the plain series or the resummed one") {
  const Scratch scratch;
  for (const std::string command :
       {"kerrflux eval -a 0.9 -p 6 -x 0.5", "kerrflux ir --order 6 --after lower",
        "kerrflux inspiral -a 0.5 -p 9 -x 0.5 --mass-ratio 1e-3"})
    CHECK(scratch.output(command + " --model resum") == scratch.output(command + " --resum"));
  const std::string eval = "eval -a 0.9 -p 6 -x 0.5 ";
  CHECK(scratch.output("kerrflux " + eval + "--model pn") == scratch.output("kerrflux " + eval));
  CHECK(contains(complaint(eval + "--model pn --resum"), "two models"));
  CHECK(contains(complaint(eval + "--model resum --modes l2"), "does not take"));
  CHECK(contains(complaint(eval + "--model nonesuch"), "pn, resum"));
}

TEST_CASE("a slip gets a suggestion, and a refusal has no internal name") {
  CHECK(contains(complaint("evl"), "did you mean 'eval'?"));
  CHECK(contains(complaint("plot"), "choose from eval, orbit"));
  CHECK(contains(complaint("eval --oder 3"), "Did you mean --order?"));
  CHECK(contains(complaint("eval -a 0.9 -p 10 -x 0.5 --order 4 --resum"),
                 "Edot_inf ends at order 4, and resummation needs order 6"));
}

TEST_CASE("eval takes Y in place of x") {
  const Scratch scratch;
  const auto row = [&](const std::string& command) {
    return parse_csv(scratch.output(command + " --format csv")).at(0);
  };
  const std::string x = row("kerrflux orbit -a 0.9 -p 12 -Y -0.5").at("x");
  CsvRow expected = row("kerrflux eval -a 0.9 -p 12 -x " + x);
  expected["Y"] = "-0.5";
  CHECK(row("kerrflux eval -a 0.9 -p 12 -Y -0.5") == expected);
  CHECK(row("printf 'p,Y\\n12,-0.5\\n' | kerrflux eval -a 0.9 --by-Y --input -") == expected);
  CHECK(contains(complaint("eval -a 0.9 -p 12 -Y 0.5 -x 0.5"), "given twice"));
  CHECK(contains(complaint("eval -a 0.9 -p 1 -Y 0.5"), "no orbit"));
  scratch.write("own.m", "2 Y");
  CHECK(row("kerrflux eval --series own.m -Y 3").at("value") == "6");
}

TEST_CASE("each command that takes an orbit takes -e 0, and gives what it does without") {
  const Scratch scratch;
  for (const std::string command : {"eval", "orbit", "inspiral --mass-ratio 1e-3 --to-p 19"}) {
    const std::string arguments = command + " -a 0.9 -p 20 -x 0.5";
    CHECK(scratch.output("kerrflux " + arguments + " -e 0") ==
          scratch.output("kerrflux " + arguments));
  }
}

TEST_CASE("named by n, a retrograde mode's amplitude gains (-1)^m, and its flux nothing") {
  const auto rows = parse_csv(Scratch().output(
      "printf 'x\\n0.5\\n-0.5\\n' | kerrflux eval -a 0.9 -p 20 --input - --order 3 "
      "-q Z_inf,Edot_inf --modes l2m1k0,l2m1n1,l2m1n-1"));
  for (const std::string part : {"Z_inf_re", "Z_inf_im", "Edot_inf"}) {
    const auto ratio = [&](std::size_t row, const std::string& mode) {
      return std::stod(rows.at(row).at(part + mode)) / std::stod(rows.at(row).at(part + "_l2m1k0"));
    };
    CHECK(ratio(0, "_l2m1n1") == doctest::Approx(1).epsilon(1e-12));
    CHECK(ratio(1, "_l2m1nm1") == doctest::Approx(part == "Edot_inf" ? 1 : -1).epsilon(1e-12));
  }
}

TEST_CASE("a long run shows progress on a terminal, and only there" * doctest::test_suite("slow")) {
  if (!has_program("script")) return;
  const Scratch scratch;
  scratch.write("slow",
                "(echo a,p,x; sleep 3; echo 0.9,20,0.5) | kerrflux eval --input - -o out.csv");
  scratch.output("sh slow 2>piped & script -qec 'sh slow' /dev/null >shown; wait");
  CHECK(contains(scratch.read("shown"), "\rkerrflux: running eval; 2 s so far"));
  CHECK(scratch.read("shown").ends_with(" \r"));
  CHECK(scratch.read("piped") == "");
}

}  // namespace
}  // namespace kerrflux::test
