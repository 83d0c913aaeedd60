#include <doctest/doctest.h>
#include <fmt/format.h>

#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/support/budget.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

std::string repeated(const std::string& text, int count) {
  std::string all;
  for (int i = 0; i < count; ++i) all += text;
  return all;
}

/// Runs the program in 2 GB, unless a sanitizer needs terabytes of addresses.
Scratch::Result run_capped(const Scratch& scratch, const std::string& arguments) {
  return scratch.run((is_sanitized ? "kerrflux " : "ulimit -v 2000000; kerrflux ") + arguments);
}

void check_refused(const Scratch& scratch, const std::string& arguments,
                   const std::string& message) {
  const auto result = run_capped(scratch, arguments);
  CHECK_MESSAGE(result.status == 2, arguments);
  CHECK(contains(result.err, message));
}

TEST_CASE("a series past a limit is refused in 2 GB") {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"(1+a+x)^100000", "f.m:1:1: an exponent is above the limit of 10000"},
      {"10^10^10", "f.m:1:1: an exponent is above the limit of 10000"},
      {"1*^99999", "its exponent is past the limit"},
      {"(10^10000)^10000", "more than 1048576 bits"},
      {repeated("(", 100000), "f.m:1:402: nested deeper than the limit of 400"},
      {repeated("f[", 100000), "nested deeper than the limit"},
      {repeated("-", 100000) + "1", "nested deeper than the limit"},
      {repeated("x^", 100000) + "1", "nested deeper than the limit"},
      {"f[n_] := f[n + 1]; f[1]", "refers to itself"},
      {"u = (1 + b + c + d + e + f + g + h)^7; u u", "the limit of 5000000 terms"},
      {"PolyGamma[21, 1]", "from 0 to 20"},
      {"PolyGamma[0, 65]", "up to 64"},
      {"Zeta[1001]", "from 2 to 1000"}};
  const Scratch scratch;
  for (const auto& [text, message] : cases) {
    scratch.write("f.m", text);
    check_refused(scratch, "emit --series f.m -o out", message);
  }
  CHECK(!fs::exists(scratch.path() / "out"));
}

TEST_CASE("flags, files and rows past a limit are refused in 2 GB") {
  const Scratch scratch;
  for (const char* command : {"eval -a 0 -p 10 -x 0", "emit -o out", "derive -o out", "show E"})
    check_refused(scratch, command + std::string(" --order 1000"), "above the limit of 30");
  check_refused(scratch, "eval -a 0 -p 10 -x 0 --digits 10001", "10000");
  check_refused(scratch, "show E --order 1 -a '10^10^10'", "above the limit");
  scratch.output("truncate -s 3G huge");
  check_refused(scratch, "ir --series huge", "huge: larger than the limit of 256 MiB");
  check_refused(scratch, "ir --ir huge", "huge: larger than the limit of 256 MiB");
  check_refused(scratch, "eval --input huge", "huge:1: a row is longer than the limit of 1 MiB");
  scratch.write("t.csv", "a,p,x\n0." + repeated("3", 100000) + "x,10,0\n");
  check_refused(scratch, "eval --input t.csv", "t.csv:2: column 1: a is longer than the limit");
}

/// Each is within the other limits, and would take minutes or gigabytes.
std::vector<std::string> costly_series() {
  std::string calls = "f0[n_] := Log[n 2^61 - 1];";
  for (int i = 0; i < 40; ++i) calls += fmt::format("f{}[n_] := f{}[n] + f{}[n];", i + 1, i, i);
  return {"u = 10^10000/3;" + repeated("u = u u;", 40) + "u",
          "1/SeriesData[y, 0, {1, 1}, 0, 10000, 1]",
          "Log[" + repeated("10^10000 ", 10000) + "+ 1]",
          "a^10000",
          "u = x;" + repeated("u = Log[u];", 30000) + "u",
          "u = (1 + x)^99;" + repeated("u + ", 300000) + "u",
          calls + "f40[1]"};
}

TEST_CASE("each way to make work counts against the budget") {
  for (const std::string& text : costly_series()) {
    const Budget budget(100000);
    CHECK(contains(refusal([&] { mathematica::read(text, "f.m"); }),
                   "passes the limit of 100000 steps"));
  }
}

TEST_CASE("a series that uses up its budget is refused in 2 GB" * doctest::test_suite("slow")) {
  const Scratch scratch;
  for (const std::string& text : costly_series()) {
    scratch.write("f.m", text);
    check_refused(scratch, "ir --series f.m", "limit");
  }
}

TEST_CASE("nesting up to the limit compiles") {
  const Scratch scratch;
  scratch.write("f.m", repeated("1 + x (", 399) + "1" + repeated(")", 399));
  CHECK(scratch.output("kerrflux eval --series f.m -x 1") == "value  4.0000000000000e+02\n");
  scratch.write("f.m", repeated("Sqrt[2 + ", 399) + "x" + repeated("]", 399));
  CHECK(scratch.output("kerrflux eval --series f.m -x 1") == "value  2.0000000000000e+00\n");
}

/// Each level uses the one above twice, so the tree has 2^levels leaves.
std::string shared_graph(int levels) {
  std::string text = "kerrflux-ir 1\ninput x point unit\n%0 = sqrt x\n";
  for (int i = 0; i < 3 * levels; i += 3) {
    text += fmt::format(
        "%{1} = sqrt %{0}\n%{2} = product %{0}, %{1}\n%{3} = sum 1/2 * %{1}, 1/2 * %{2}\n", i,
        i + 1, i + 2, i + 3);
  }
  return text + fmt::format("output f = %{}\nend\n", 3 * levels);
}

TEST_CASE("a deep and heavily shared graph compiles without being expanded") {
  const Scratch scratch;
  scratch.write("f.ir", shared_graph(300));
  CHECK(scratch.output("kerrflux eval --ir f.ir -x 1") == "f  1.0000000000000e+00\n");
  CHECK(scratch.output("kerrflux eval --ir f.ir -x 1 --digits 3") == "f  1.00e+00\n");
  // Twice the depth gives twice the code, whose names may be one digit longer.
  scratch.write("half.ir", shared_graph(150));
  scratch.output("kerrflux emit --ir f.ir -o . && kerrflux emit --ir half.ir --prefix hf -o .");
  CHECK(10 * scratch.read("kf.c").size() < 21 * scratch.read("hf.c").size());
}

TEST_CASE("sums and products that would double at each level are not multiplied out") {
  for (const char* step : {"sum %u{0} * %s{0}, %u{0} * %t{0}", "product %u{0}, %mean{0}"}) {
    std::string text = "kerrflux-ir 1\ninput x point unit\n%u0 = sqrt x\n%t-1 = sqrt x\n";
    for (int i = 0; i < 40; ++i) {
      text += fmt::format(
          "%s{0} = sqrt %t{1}\n%t{0} = sqrt %s{0}\n%mean{0} = sum 1 * %s{0}, 1 * %t{0}\n%u{2} = ",
          i, i - 1, i + 1);
      text += fmt::format(fmt::runtime(step), i) + "\n";
    }
    const Scratch scratch;
    scratch.write("f.ir", text + "output f = %u40\nend\n");
    CHECK(scratch.output("kerrflux eval --ir f.ir -x 1 --format csv") == "x,f\n1,1099511627776\n");
  }
}

}  // namespace
}  // namespace kerrflux::test
