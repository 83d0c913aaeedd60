#include <doctest/doctest.h>

#include "kerrflux/frontend/quantity.h"
#include "support/close_to.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

const std::string orbit = " -a 0.998 -p 2 -x 0.9 --format csv";

void check_same(const CsvRow& found, const CsvRow& expected, double tolerance) {
  for (const std::string& name : flux_names())
    CHECK(std::stod(found.at(name)) == close_to(std::stod(expected.at(name)), tolerance));
}

TEST_CASE("where the series fails, eval names the full model, which is right and silent") {
  const Scratch scratch;
  CHECK(contains(scratch.run("kerrflux eval" + orbit).err, "--model full"));
  const auto result = scratch.run("kerrflux eval --model full" + orbit);
  CHECK(result.err.empty());
  check_same(parse_csv(result.out)[0],
             parse_csv(scratch.output("kerrflux eval --model teukolsky" + orbit))[0], 1e-6);
}

TEST_CASE("outside the full model's domain, eval names the solver") {
  const Scratch scratch;
  for (const std::string flags : {"-a 0.9999 -p 10 -x 0.5", "-a 0.9 -p 3 -x 0.5"}) {
    const auto result = scratch.run("kerrflux eval --model full " + flags);
    CHECK(result.status == 2);
    CHECK(contains(result.err, "--model teukolsky"));
  }
  scratch.write("in.csv", "a,p,x\n0.9,10,0.5\n0.9999,10,0.5\n");
  const auto result = scratch.run("kerrflux eval --model full --input in.csv");
  CHECK(result.status == 0);
  CHECK(parse_csv(result.out)[1].at("Edot_inf") == "nan");
  CHECK(contains(result.err, "in.csv:3"));
  CHECK(contains(result.err, "--model teukolsky"));
  CHECK(contains(scratch.run("kerrflux emit --model full --spin 0.9999 -o .").err, "outside"));
  CHECK(contains(scratch.run("kerrflux eval --model full --order 8" + orbit).err, "order"));
}

TEST_CASE("a formula with no value gives NaN in its own outputs alone, with the cause" *
          doctest::test_suite("slow")) {
  const Scratch scratch;
  const auto evaluate = [&](const std::string& factor, const std::string& flags) {
    scratch.write("f.model", "base full\nparameter B = 0\npdot = pdot*(1 + " + factor + ")");
    return scratch.run("kerrflux eval --model f.model --format csv -q pdot -a 0.5 " + flags);
  };
  const auto root = evaluate("B*sqrt(1-x^2)", "-p 10 -x 1 --derivatives");
  const CsvRow row = parse_csv(root.out).at(0);
  for (const char* name : {"pdot", "dpdot_da", "dpdot_dp", "dpdot_dB"})
    CHECK(std::isfinite(std::stod(row.at(name))));
  CHECK(row.at("dpdot_dx") == "nan");
  CHECK(contains(root.err, "dpdot_dx has no finite value, because a formula of the model"));

  const auto step = evaluate("step(sqrt(6-p) - 1)", "-p 10 -x 0.5");
  CHECK(parse_csv(step.out).at(0).at("pdot") == "nan");
  CHECK(contains(evaluate("B", "-p 2 -x 0.5").err, "this orbit is outside the domain"));
  const auto logistic = evaluate("0.01/(1 + exp((p-8)/0.01))", "-p 16 -x 0.5 --derivatives");
  CHECK(std::stod(parse_csv(logistic.out).at(0).at("dpdot_dp")) ==
        close_to(6.3004869887797e-4, 1e-11));
}

TEST_CASE("the full model is the same through the interpreter, its IR, and C for one spin" *
          doctest::test_suite("slow")) {
  const Scratch scratch;
  const CsvRow builtin = parse_csv(scratch.output("kerrflux eval --model full" + orbit))[0];
  for (const std::string command :
       {"kerrflux eval --model full --digits 15",
        "kerrflux ir --model full >full.ir && kerrflux eval --ir full.ir"}) {
    check_same(parse_csv(scratch.output(command + orbit))[0], builtin, 1e-12);
  }
  const auto rows = parse_csv(
      scratch.output("kerrflux emit --model full --spin 0.998 -o . && gcc -O1 -I. '" KERRFLUX_ROOT
                     "/tests/data/driver.c' kf.c -lm -o driver && echo 0.998 2 0.9 | ./driver"));
  REQUIRE(rows.size() == 4);
  for (const CsvRow& row : rows) check_same(row, builtin, 1e-12);
  CHECK(scratch.read("kf.c").size() < 1000000);
}

TEST_CASE("emit says that the default series fails close in, unless it was chosen") {
  const Scratch scratch;
  CHECK(contains(scratch.run("kerrflux emit -q Edot_inf -o .").err, "--model full"));
  CHECK(scratch.run("kerrflux emit --order 2 -o .").err.empty());
  CHECK(contains(scratch.read("kf.h"), "--model full"));
}

}  // namespace
}  // namespace kerrflux::test
