// The commands, on the series of eccentric orbits.

#include <doctest/doctest.h>

#include "support/close_to.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

const std::string stored_folder = " " KERRFLUX_ROOT "/generated/series-eccentric ";
const std::string wide_orbit = " -a 0.9 -p 40 -e 0.3 -x 0.5 ";

TEST_CASE("derive writes eccentric series that every command reads, and resumes") {
  const Scratch scratch;
  const std::string derive = "kerrflux derive --eccentric --order 1.5 --e-order 4 -o mine";
  scratch.output(derive + " && cp -r mine first");
  const std::string report = scratch.output("kerrflux diff mine" + stored_folder);
  for (const char* name : {"Qdot_hor", "Omega_r", "Edot_inf"})
    CHECK(contains(report, name + std::string(": equal through order 1.5 and e^4")));
  CHECK(contains(scratch.output("kerrflux diff mine " KERRFLUX_ROOT "/generated/series"),
                 "Lzdot_hor: equal through order 1.5 and e^0"));
  CHECK(scratch.output("kerrflux show Qdot_inf --series mine") ==
        scratch.output("kerrflux show Qdot_inf --order 1.5 --e-order 4"));
  CHECK(scratch.output("kerrflux eval --series mine -a 0.9 -p 99 -x 0.5") ==
        scratch.output("kerrflux eval --order 1.5 -a 0.9 -p 99 -x 0.5"));

  const auto resumed = scratch.run("rm mine/checkpoints/*l3.txt && " + derive + " --jobs 1");
  CHECK(contains(resumed.err, "e4-infinity-l2: read from its checkpoint"));
  CHECK(contains(resumed.err, "e4-infinity-l3: derived"));
  CHECK(scratch.run("diff -r first mine").status == 0);

  const auto changed =
      scratch.run("sed -i 's|292/15|293/15|' mine/Energy/Infinity.m; kerrflux diff mine first");
  CHECK(changed.status == 1);
  CHECK(contains(changed.out, "coefficient of e^2: 293/15 against 292/15"));
  CHECK(contains(scratch
                     .run("sed -i 's|32/5|33/5|' mine/Energy/Infinity.m; "
                          "kerrflux eval --series mine -q edot" +
                          wide_orbit)
                     .err,
                 "at e = 0 they change the eccentricity"));
}

TEST_CASE("show prints eccentric series with their factor") {
  const Scratch scratch;
  CHECK(scratch.output("kerrflux show Edot_inf --eccentric --order 0") ==
        "Edot_inf = (1 - e^2)^(3/2) [p^(-5) (32/5 + 292/15 e^2 + 37/15 e^4)\n"
        "  + O(p^(-11/2)) + O(e^18)]\n");
  CHECK(contains(scratch.output("kerrflux show edot --order 0"), "(-304/15 e - 121/15 e^3)"));
  CHECK(contains(scratch.output("kerrflux show Omega_r --order 0 -e 3/5"), "(64/125)"));
  // Dividing by e costs one of the known powers.
  scratch.write("m.model", "version 2\noutput slope = edot/e\n");
  CHECK(contains(scratch.output("kerrflux show slope --model m.model --eccentric --order 1.5"),
                 "O(e^16)"));
}

TEST_CASE("the eccentric series have digits, derivatives, warnings and inspirals" *
          doctest::test_suite("slow")) {
  const Scratch scratch;
  const auto first_row = [&](const std::string& command) {
    return parse_csv(scratch.output("kerrflux " + command + " --format csv")).at(0);
  };
  // Peters and Mathews: (16/25)^(3/2) (32/5 + 292/15 e^2 + 37/15 e^4) / 10^5.
  CHECK(first_row("eval --order 0 -a 0 -p 10 -e 3/5 -x 1 --digits 30").at("Edot_inf") ==
        "7.02857216000000000000000000000e-05");
  CHECK(first_row("eval --order 3 -q edot --digits 40" + wide_orbit).at("edot").substr(0, 13) ==
        first_row("eval --order 3 -q edot" + wide_orbit).at("edot").substr(0, 13));

  const auto flux_at = [&](const char* e) {
    return std::stod(
        first_row(std::string("eval --order 3 -a 0.9 -p 40 -x 0.5 -e ") + e).at("Qdot_inf"));
  };
  CHECK(std::stod(first_row("eval --order 3 --derivatives" + wide_orbit).at("dQdot_inf_de")) ==
        close_to((flux_at("0.30001") - flux_at("0.29999")) / 2e-5, 1e-7));

  CHECK(scratch.run("kerrflux eval --model pn" + wide_orbit).err == "");
  CHECK(contains(scratch.run("kerrflux eval --model pn -a 0.9 -p 6 -e 0.5 -x 0.5").err,
                 "--model full does better"));
  const auto last_e = [&](const std::string& model) {
    const std::string rows = scratch.output(
        "kerrflux inspiral --format csv --mass-ratio 0.1 "
        "--to-p 30 --model " +
        model + wide_orbit);
    return std::stod(parse_csv(rows).back().at("e"));
  };
  CHECK(last_e("pn") == close_to(last_e("full"), 1e-5));
  CHECK(contains(scratch.output("kerrflux ir --eccentric --order 3 --shared"), "poly_e_1 = "));
}

TEST_CASE("emitted eccentric series give what eval gives" * doctest::test_suite("slow")) {
  const Scratch scratch;
  scratch.write("main.c",
                "#include <stdio.h>\n#include \"kf.c\"\n"
                "int main(void) { kf_fluxes f; kf_eval(0.9, 40, 0.3, 0.5, &f);\n"
                "  return printf(\"%.17g\", f.Qdot_hor) < 0; }\n");
  const std::string printed = scratch.output(
      "kerrflux emit --eccentric --order 4 -o . && cc -std=c99 -Wall -Werror main.c -lm && "
      "./a.out");
  const CsvRow row =
      parse_csv(scratch.output("kerrflux eval --order 4 --format csv" + wide_orbit))[0];
  CHECK(std::stod(printed) == close_to(std::stod(row.at("Qdot_hor")), 1e-13));
}

TEST_CASE("bad requests for eccentric series are refused with their cause") {
  const Scratch scratch;
  scratch.output("cp -r" + stored_folder + "bad && sed -i '/EOrder/d' bad/Energy/Horizon.m");
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"derive --eccentric --order 2 -o out", "needs --e-order"},
      {"derive --order 20 --e-order 30 -o out", "hours of one core, and the limit is 1000"},
      {"derive --order 2 --e-order 2 --modes l2 -o out", "excludes"},
      {"eval --order 8" + wide_orbit, "they end at order 7"},
      {"eval --model pn --modes l2m2k0r1" + wide_orbit, "--model teukolsky"},
      {"eval --eccentric --series " KERRFLUX_ROOT "/generated/series" + wide_orbit,
       "is no folder of eccentric series"},
      {"eval --series bad" + wide_orbit, "Energy/Horizon.m: an eccentric series needs the key"},
      {"show Edot_inf --e-order 18", "it ends at e^16"},
      {"show A_4 --eccentric", "belong to the series of spherical orbits"}};
  for (const auto& [command, cause] : cases) {
    const auto result = scratch.run("kerrflux " + command);
    CAPTURE(result.err);
    CHECK(result.status == 2);
    CHECK(contains(result.err, cause));
  }
  CHECK(!fs::exists(scratch.path() / "out"));
}

}  // namespace
}  // namespace kerrflux::test
