#include <doctest/doctest.h>

#include "kerrflux/support/orbit/names.h"
#include "support/close_to.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

const std::string eccentric_orbit = " -a 0.9 -p 6 -e 0.5 -x 0.5 --format csv";
const std::string eccentric_source =
    "kerrflux inspiral -a 0.5 -p 12 -e 0.6 -x -0.5 --mass-ratio 1e-5 --format csv";

TEST_CASE(
    "an eccentricity makes the full model the default, which names the solver outside its domain") {
  const Scratch scratch;
  const auto result = scratch.run("kerrflux eval" + eccentric_orbit);
  CHECK(result.err.empty());
  CHECK(result.out == scratch.output("kerrflux eval --model full" + eccentric_orbit));
  for (const std::string flags :
       {"-a 0.995 -p 10 -e 0.1", "-a 0.9 -p 10 -e 0.85", "-a 0 -p 6.9 -e 0.5"}) {
    const auto outside = scratch.run("kerrflux eval -x 0.5 " + flags);
    CHECK(outside.status == 2);
    CHECK(contains(outside.err, "--model teukolsky"));
  }
  scratch.write("in.csv", "a,p,e,x\n0.9,10,0.1,0.5\n0.9,10,0.9,0.5\n");
  const auto table = scratch.run("kerrflux eval --input in.csv");
  CHECK(parse_csv(table.out).at(1).at("Qdot_hor") == "nan");
  CHECK(contains(table.err, "in.csv:3"));
  CHECK(contains(scratch.run("kerrflux emit --eccentric --spin 0.995 -o .").err, "outside"));
}

TEST_CASE("the eccentric model is the same through its IR and its C, which is under 5 MB" *
          doctest::test_suite("slow")) {
  const Scratch scratch;
  const CsvRow builtin = parse_csv(scratch.output("kerrflux eval" + eccentric_orbit)).at(0);
  const CsvRow read =
      parse_csv(scratch.output("kerrflux ir --eccentric >full.ir && kerrflux eval --ir full.ir" +
                               eccentric_orbit))
          .at(0);
  for (const std::string& name : eccentric_names().fluxes())
    CHECK(std::stod(read.at(name)) == close_to(std::stod(builtin.at(name)), 1e-9));
  for (const std::string flags : {"", "--rhs --errors"}) {
    scratch.output("kerrflux emit --eccentric -o . " + flags);
    CHECK(scratch.read("kf.c").size() < 5000000);
  }
  scratch.write("main.c", R"(#include <stdio.h>
#include "kf.h"
int main(void) {
  kf_fluxes out;
  if (kf_eval(0.9, 6, 0.81, 0.5, &out) == 0 || out.Edot_inf == out.Edot_inf) return 1;
  return kf_eval(0.9, 6, 0.5, 0.5, &out) || printf("%.17g", out.Qdot_hor) < 0;
})");
  CHECK(std::stod(scratch.output(
            "kerrflux emit --eccentric --spin 0.9 -o . && gcc -std=c99 -Wall -Wextra -pedantic "
            "-Werror -DKFRT_NO_BATCH main.c kf.c -lm -o main && ./main")) ==
        close_to(std::stod(builtin.at("Qdot_hor")), 1e-9));
}

TEST_CASE("an eccentric inspiral reports its resonances, and where it leaves the domain") {
  const Scratch scratch;
  const auto result = scratch.run(eccentric_source + " --resonances");
  CHECK(contains(result.err, "Omega_r : Omega_theta = 1 : 2"));
  CHECK(contains(result.err, "Reached the separatrix"));
  CHECK_FALSE(contains(result.err, "warning"));
  const auto rows = parse_csv(result.out);
  REQUIRE(rows.size() == 1);
  CHECK(rows[0].at("resonance") == "0.5");
  const CsvRow end =
      parse_csv(scratch.output("printf 'p\\n12\\n' | kerrflux inspiral -a 0.5 -e 0.6 -x -0.5 "
                               "--mass-ratio 1e-5 --resonances --input -"))
          .at(0);
  CHECK(end.at("t_1_2") == rows[0].at("t"));
  CHECK(end.at("t_2_3") == "nan");
  CHECK(parse_csv(scratch.output(eccentric_source + " --resonances --time 1")).empty());

  const auto back = scratch.run(eccentric_source + " --backward --to-p 50");
  CHECK(back.status != 0);
  CHECK(contains(back.err, "ends at e = 0.8; --model teukolsky goes further"));
  CHECK(std::stod(parse_csv(back.out).back().at("e")) == close_to(0.8, 1e-6));
}

}  // namespace
}  // namespace kerrflux::test
