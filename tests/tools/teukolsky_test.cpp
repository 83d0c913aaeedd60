#include <doctest/doctest.h>

#include <cmath>

#include "support/close_to.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

const std::string solve = "kerrflux eval --model teukolsky ";

CsvRow row_of(const std::string& command) {
  return parse_csv(Scratch().output(command + " --format csv")).back();
}

double number(const CsvRow& row, const std::string& name) { return std::stod(row.at(name)); }

TEST_CASE("the solver has the 16PN fluxes at p = 100" * doctest::test_suite("slow")) {
  const Scratch scratch;
  scratch.write("far.csv",
                "a,p,x\n0.9,100,0.5\n0.3,100,-0.8\n0.999,100,1\n-0.6,100,0\n0,100,0.4\n");
  const auto series = parse_csv(scratch.output("kerrflux eval --order max --input far.csv"));
  const auto solved = parse_csv(scratch.output(solve + "--accuracy 1e-13 --input far.csv"));
  REQUIRE(solved.size() == 5);
  for (std::size_t row = 0; row < solved.size(); ++row) {
    const double Edot = number(series[row], "Edot_inf");
    for (const std::string flux : {"Edot_inf", "Edot_hor", "Lzdot_inf", "Lzdot_hor"}) {
      const double error = std::abs(number(solved[row], flux) - number(series[row], flux));
      CHECK(error < 1e-13 * Edot * (flux[0] == 'E' ? 1 : std::pow(100, 1.5)));
      if (flux.ends_with("hor")) CHECK(error < 1e-11 * std::abs(number(series[row], flux)));
    }
  }
}

TEST_CASE("the solver's rates are those of the series, far out") {
  for (const std::string orbit : {"-a 0.9 -p 200 -x 0.3", "-a -0.4 -p 300 -x 0.8"}) {
    const CsvRow series = row_of("kerrflux eval --rhs " + orbit);
    const CsvRow solved = row_of(solve + "--accuracy 1e-13 --rhs " + orbit);
    REQUIRE(solved.size() == series.size());
    for (const auto& [name, text] : series)
      CHECK(number(solved, name) == close_to(std::stod(text), name[0] == 'p' ? 1e-13 : 1e-10));
  }
}

TEST_CASE("solved modes have the names, the order and the convention of the series'" *
          doctest::test_suite("slow")) {
  const Scratch scratch;
  scratch.write("in.csv", "a,x\n0.9,0.5\n0.9,-0.5\n-0.9,0.5\n0.9,0\n");
  const std::string modes = " -p 1e4 --modes l2m1k1,l3m-1n-2,l2m1k3 --input in.csv";
  const std::string series = scratch.output("kerrflux eval --order 8" + modes);
  const std::string solved = scratch.output(solve + modes);
  CHECK(solved.substr(0, solved.find('\n')) == series.substr(0, series.find('\n')));
  for (std::size_t row = 0; row < 4; ++row) {
    const CsvRow expected = parse_csv(series).at(row);
    const CsvRow found = parse_csv(solved).at(row);
    for (const auto& [name, text] : expected) {
      if (!name.starts_with("Z_inf_re") && !name.starts_with("Z_hor_re")) continue;
      const std::string imaginary = name.substr(0, 6) + "im" + name.substr(8);
      INFO("row ", row, ": ", imaginary);
      CHECK(std::hypot(number(found, name) - std::stod(text),
                       number(found, imaginary) - number(expected, imaginary)) <
            1e-4 * std::hypot(std::stod(text), number(expected, imaginary)));
    }
  }
}

TEST_CASE("one orbit that the solver refuses is an error, and a row is NaN") {
  const Scratch scratch;
  const auto one = scratch.run(solve + "-a 0 -p 2.9 -x 1");
  CHECK(one.status == 2);
  CHECK(one.out.empty());
  CHECK(contains(one.err, "light ring"));

  scratch.write("in.csv", "a,p,x\n0.5,20,0.5\n0,3.001,1\n1,20,1\n");
  const auto table = scratch.run(solve + "--input in.csv");
  CHECK(table.status == 0);
  const auto rows = parse_csv(table.out);
  CHECK(number(rows.at(0), "Edot_inf") > 0);
  CHECK(std::isnan(number(rows.at(1), "Edot_inf")));
  CHECK(std::isnan(number(rows.at(2), "Lzdot_hor")));
  CHECK(contains(table.err, "in.csv:3: this row and 1 more lie beyond the solver"));
  CHECK(contains(table.err, "more than 500000 modes"));
}

TEST_CASE("the solver refuses options that it cannot honour") {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"--accuracy 1e-15", "from 1e-13"},
      {"-q Z_inf", "belongs to a mode"},
      {"-q Edot,Edot", "twice"},
      {"-q lmax_err", "no quantity"},
      {"--modes l2m3", "cannot be more"},
      {"--modes l2m0k0", "static"},
      {"--modes l2 -q pdot", "modes have"},
      {"--modes l2m2k0 --errors", "no estimate"},
      {"--modes l401m2k0", "limit of 400"},
      {"-q Z_inf_l2", "one whole mode"},
      {"--derivatives", "does not take"}};
  for (const auto& [flags, cause] : cases) {
    const auto result = Scratch().run(solve + "-a 0.5 -p 20 -x 0.5 " + flags);
    INFO(result.err);
    CHECK(result.status == 2);
    CHECK(contains(result.err, cause));
  }
}

TEST_CASE("a killed table resumes, and gives the bytes of any number of threads" *
          doctest::test_suite("slow")) {
  const Scratch scratch;
  scratch.output("seq 6 0.05 16 >p.txt && sed -i '1i p' p.txt");
  const std::string table = solve + "-a 0.9 -x 0.4 --input p.txt ";
  scratch.output(table + "--jobs 3 -o whole.csv");
  CHECK(!fs::exists(scratch.path() / "whole.csv.partial"));

  scratch.write("out.csv", "old");
  scratch.output(table + "--jobs 1 -o out.csv & while kill -0 $! && " +
                 "! [ $(cat out.csv.partial | wc -l) -gt 6 ]; do sleep 0.01; done; " +
                 "kill -9 $!; wait $!; true");
  CHECK(scratch.read("out.csv") == "old");
  const std::string kept = scratch.read("out.csv.partial");
  const auto other = scratch.run(table + "--accuracy 1e-6 -o out.csv");
  CHECK(other.status == 2);
  CHECK(contains(other.err, "other options"));
  CHECK(scratch.read("out.csv.partial") == kept);

  // One row has a wrong digit, and the last is cut short.
  std::string damaged = kept.substr(0, kept.size() - 30);
  damaged[damaged.find(" 0.4 ") + 12] ^= 1;
  scratch.write("out.csv.partial", damaged);
  const auto resumed = scratch.run(table + "-o out.csv");
  CHECK(contains(resumed.err, "Resuming"));
  CHECK(scratch.read("out.csv") == scratch.read("whole.csv"));
  CHECK(!fs::exists(scratch.path() / "out.csv.partial"));
}

TEST_CASE("a bad row is found before any work, and a stranger's file is left alone") {
  const Scratch scratch;
  scratch.write("bad.csv", "a,p,x\n0.5,20,0.5\n0.5,20,45\n");
  CHECK(contains(scratch.run(solve + "--input bad.csv -o out.csv").err, "bad.csv:3"));
  CHECK(!fs::exists(scratch.path() / "out.csv.partial"));
  scratch.write("good.csv", "a,p,x\n0.5,20,0.5\n");
  scratch.write("out.csv.partial", "notes");
  CHECK(scratch.run(solve + "--input good.csv -o out.csv").status == 2);
  CHECK(scratch.read("out.csv.partial") == "notes");
}

TEST_CASE("inspirals under the solver have the reference's phases" * doctest::test_suite("slow")) {
  if (!has_reference()) return;
  for (const CsvRow& row : reference_table("inspirals.csv")) {
    const CsvRow end =
        row_of("kerrflux inspiral --model teukolsky --mass-ratio 1 -a " + row.at("a") + " -p " +
               row.at("p") + " -x " + row.at("x") + " --to-p " + row.at("p_end"));
    CHECK(number(end, "t") == close_to(number(row, "t"), 1e-10));
    CHECK(number(end, "x") == close_to(number(row, "x_end"), 1e-10));
    CHECK(number(end, "Phi_theta") == close_to(number(row, "Phi_theta"), 1e-10));
  }
}

TEST_CASE("a rough inspiral takes few steps, and one that the solver refuses says why") {
  const Scratch scratch;
  const std::string inspiral = "kerrflux inspiral --model teukolsky --mass-ratio 1e-5 -p 9 -x 0.5 ";
  const auto rough = scratch.run(inspiral + "-a 0.5 --accuracy 1e-4 --format csv");
  CHECK(contains(rough.err, "Reached the last stable orbit"));
  CHECK(parse_csv(rough.out).size() < 30);
  const auto extremal = scratch.run(inspiral + "-a 1");
  CHECK(extremal.status == 2);
  CHECK(contains(extremal.err, "|a| <= 0.999999"));
}

}  // namespace
}  // namespace kerrflux::test
