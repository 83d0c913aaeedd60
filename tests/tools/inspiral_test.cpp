#include <doctest/doctest.h>

#include <cmath>

#include "support/close_to.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

const std::string masses = " --mass 1e6 --small-mass 10 ";

double value(const CsvRow& row, const std::string& name) { return std::stod(row.at(name)); }

std::vector<CsvRow> inspiral(const Scratch& scratch, const std::string& flags) {
  return parse_csv(scratch.output("kerrflux inspiral --format csv " + flags));
}

TEST_CASE("inspiral names its model and its error, and warns only of a large one") {
  const Scratch scratch;
  const std::string command = "kerrflux inspiral -p 10 -x 0.5" + masses;
  const std::string usual = scratch.run(command + "-a 0.9").err;
  CHECK(contains(usual, "The model is full, and the estimated error in phase is "));
  CHECK(!contains(usual, "warning"));
  const std::string plain = scratch.run(command + "-a 0.9 --order 12").err;
  CHECK(contains(plain, "warning: with the model pn, the phases may be off by"));
  CHECK(contains(plain, "--model full"));
  CHECK(!contains(scratch.run(command + "-a 0.9 --order 12 --phase-limit 1e9").err, "warning"));
  CHECK(contains(scratch.run(command + "-a 0.9995").err, "resummed instead"));
  CHECK(scratch.run(command + "-a 0.9995 --model full").status == 2);
}

TEST_CASE("neither a time nor a loose tolerance hides a stall of the plain series") {
  const Scratch scratch;
  const CsvRow parked =
      inspiral(scratch,
               "--order 12 -a 0.9354 -p 4.1 -x 0.6377 --mass 1e6 --small-mass 1.5874 --time 2")
          .back();
  CHECK(value(parked, "t") == close_to(0.174, 1e-3));
  const CsvRow loose =
      inspiral(scratch, "--order 12 -a 0.9 -p 9 -x 0.7 --step-tolerance 1e-6" + masses).back();
  CHECK(value(loose, "p") ==
        close_to(value(inspiral(scratch, "-a 0.9 -p 9 -x 0.7" + masses).back(), "p"), 1e-4));
  // Where the series is still good, it stands, whatever comes later.
  CHECK(
      contains(scratch.run("kerrflux inspiral --order 12 -a 0.9 -p 9 -x 0.7 --time 1" + masses).err,
               "The model is pn"));
}

TEST_CASE("inspiral finds the start of a plunge, and runs back to it") {
  const Scratch scratch;
  const auto rows = inspiral(scratch, "-a 0.9 -x 0.5 --plunge-in 4 --frequencies" + masses);
  CHECK(value(rows.back(), "t") == close_to(4, 1e-11));
  const CsvRow& end = rows.back();
  CHECK(value(end, "Phi_phi") == close_to(value(end, "Phi_prec") + value(end, "Phi_theta"), 1e-14));
  const CsvRow orbit = parse_csv(scratch.output("kerrflux orbit --format csv -a 0.9 -p " +
                                                end.at("p") + " -x " + end.at("x")))[0];
  for (const char* name : {"Omega_phi", "Omega_theta", "Omega_prec"})
    CHECK(end.at(name) == orbit.at(name));

  const auto back = inspiral(scratch, "-a 0.9 --backward --time 4 --samples 3 -p " + end.at("p") +
                                          " -x " + end.at("x") + masses);
  CHECK(back[0].at("t") == "0");
  CHECK(value(back[1], "t") == close_to(-2, 1e-15));
  CHECK(value(back[2], "p") == close_to(value(rows[0], "p"), 1e-9));

  const CsvRow by_Y = inspiral(scratch, "-a 0.9 -Y 0.5 --plunge-in 4" + masses)[0];
  const double Lz = value(by_Y, "Lz");
  CHECK(Lz / std::sqrt(Lz * Lz + value(by_Y, "Q")) == close_to(0.5, 1e-12));
  for (const std::string flags : {"-p 9 --plunge-in 1", "-p 9 --backward", "--plunge-in 0",
                                  "--plunge-in 1 --backward", "-p 9 --set B=1"})
    CHECK(scratch.run("kerrflux inspiral -a 0.9 -x 0.5" + masses + flags).status == 2);
}

TEST_CASE("inspiral takes a table of sources") {
  const Scratch scratch;
  scratch.write("sources.csv",
                "a,p,x,mass,small_mass\n0.9,10,0.5,1e6,10\n0.5,3,1,1e6,10\n0.9995,12,-1,2e6,30\n");
  const auto result = scratch.run("kerrflux inspiral -i sources.csv --by-mass --time 1");
  const auto rows = parse_csv(result.out);
  REQUIRE(rows.size() == 3);
  const CsvRow alone = inspiral(scratch, "-a 0.9 -p 10 -x 0.5 --time 1" + masses).back();
  CHECK(rows[0].at("Phi_phi") == alone.at("Phi_phi"));
  CHECK(rows[0].at("p_end") == alone.at("p"));
  CHECK(std::isnan(value(rows[1], "t")));
  CHECK(contains(result.err, "sources.csv:3"));
  CHECK(contains(result.err, "inside the last stable orbit"));
  CHECK(contains(result.err, "resummed instead"));

  scratch.write("spins.csv", "a\n0.1\n0.9\n");
  const auto plunges = inspiral(scratch, "-i spins.csv -x 0.5 --mass-ratio 1e-5 --plunge-in 1e7");
  CHECK(value(plunges.at(1), "t") == close_to(1e7, 1e-11));
  CHECK(value(plunges[1], "p") < value(plunges[0], "p"));
}

TEST_CASE("a table of sources may give each its own end, and Y with a time to the plunge") {
  const Scratch scratch;
  scratch.write("ends.csv", "p,time,to_p\n10,1,5\n10,2,9.5\n");
  const auto rows = inspiral(scratch, "-i ends.csv -a 0.9 -x 0.5" + masses);
  CHECK(value(rows.at(0), "t") == 1);
  CHECK(value(rows.at(1), "p_end") == 9.5);
  CHECK(scratch.run("kerrflux inspiral -i ends.csv -a 0.9 -x 0.5 --time 1" + masses).status == 2);

  scratch.write("spins.csv", "a\n0.9\n");
  const std::string flags = " -Y 0.5 --plunge-in 4" + masses;
  const CsvRow row = inspiral(scratch, "-i spins.csv" + flags).at(0);
  CHECK(row.at("p") == inspiral(scratch, "-a 0.9" + flags).at(0).at("p"));
  CHECK(!row.contains("time"));
  CHECK(scratch.run("kerrflux inspiral -i spins.csv -p 9 -x 1 --backward" + masses).status == 2);
}

TEST_CASE("inspiral says that it is adiabatic, and warns of a large mass ratio") {
  const Scratch scratch;
  const std::string command = "kerrflux inspiral -a 0.9 -p 12 -x 0.5 --mass 1e6 --small-mass ";
  CHECK(contains(scratch.run(command + "1e4").err, "warning: the mass ratio is above 0.001"));
  CHECK(contains(scratch.run(command + "1e3").err, "rad, in the adiabatic part alone"));
}

TEST_CASE("inspiral names a model file's fault, and the file" * doctest::test_suite("slow")) {
  const Scratch scratch;
  const auto complaint = [&](const std::string& text, const std::string& flags) {
    scratch.write("f.model", text);
    return scratch.run("kerrflux inspiral --model f.model " + flags + masses);
  };
  const std::string start = "--order 2 -a 0 -p 30 -x 1 ";
  const auto clash = complaint("parameter mass = 1", start + "--time 1 --derivatives");
  CHECK(clash.status == 2);
  CHECK(contains(clash.err, "each have a parameter mass"));
  const auto reversal = complaint("pdot = pdot*(1 - 1.5*exp(-((p - 28)/0.003)^2))", start);
  CHECK(reversal.status == 3);
  CHECK(contains(reversal.err, "the model f.model stops shrinking the orbit there"));
  CHECK(contains(complaint("pdot = pdot*(1 + sqrt(p - 28))", start).err, "has no value beyond"));
  CHECK(contains(complaint("let b = 1", "-a 0.9354 -p 4.1 -x 0.6377").err,
                 "The model is f.model (resummed),"));
}

TEST_CASE("inspiral takes a series' own parameter, asks for it, and differentiates in it") {
  const Scratch scratch;
  scratch.output(R"(mkdir -p mine/Energy mine/AngularMomentum && cd mine &&
    echo 'SeriesData[p, Infinity, {32/5 B, 0, 32/5}, 8, 11, 2]' > Energy/Infinity.m &&
    echo 'SeriesData[p, Infinity, {32/5 B x, 0, 32/5 x}, 5, 8, 2]' > AngularMomentum/Infinity.m &&
    echo 'SeriesData[p, Infinity, {}, 11, 11, 2]' > Energy/Horizon.m &&
    echo 'SeriesData[p, Infinity, {}, 8, 8, 2]' > AngularMomentum/Horizon.m)");
  const std::string flags = "--series mine -a 0.5 -p 12 -x 0.5 --time 1" + masses;
  const auto missing = scratch.run("kerrflux inspiral " + flags);
  CHECK(missing.status == 2);
  CHECK(contains(missing.err, "--set B="));
  const auto phase = [&](const std::string& B) {
    return value(inspiral(scratch, flags + "--set B=" + B).back(), "Phi_phi");
  };
  const CsvRow row = inspiral(scratch, flags + "--set B=0 --derivatives").back();
  CHECK(value(row, "dPhi_phi_dB") == close_to((phase("1e-4") - phase("-1e-4")) / 2e-4, 1e-6));
  scratch.write("B.csv", "B\n1e-4\n");
  CHECK(value(inspiral(scratch, flags + "-i B.csv").at(0), "Phi_phi") == phase("1e-4"));
}

TEST_CASE("inspiral takes an eccentricity from a flag or a column") {
  const Scratch scratch;
  const std::string flags = " -a 0 -x 1 --mass-ratio 1e-4 --model teukolsky --accuracy 1e-5 ";
  const auto run = scratch.run("kerrflux inspiral --format csv -p 8 -e 0.2 --phase-r -1" + flags);
  CHECK(run.out.starts_with("t,p,e,x,Phi_phi,Phi_theta,Phi_r,E,Lz,Q\n0,8,0.2,1,0,0,-1,"));
  CHECK(contains(run.err, "Reached the separatrix at t = "));
  const CsvRow end = parse_csv(run.out).back();
  CHECK(value(end, "p") == close_to(6 + 2 * value(end, "e"), 1e-14));

  const auto table = scratch.run(
      R"(printf 'p,e\n8,0.2\n8,0\n7,0.6\n' | kerrflux inspiral -i - --phase-r -1)" + flags);
  const std::vector<CsvRow> rows = parse_csv(table.out);
  REQUIRE(rows.size() == 3);
  CHECK(rows[0].at("Phi_r") == end.at("Phi_r"));
  CHECK(rows[0].at("e_end") == end.at("e"));
  CHECK(value(rows[1], "p_end") == 6);
  CHECK(std::isnan(value(rows[2], "Phi_r")));
  CHECK(contains(table.err, "p = 7 is inside the separatrix, which is at p = 7.2"));
}

TEST_CASE("inspiral says why it cannot take an eccentricity") {
  const Scratch scratch;
  for (const auto& example : std::map<std::string, std::string>{
           {"-e 0.3 --resum", "the model resum takes no eccentricity; give --model full"},
           {"--phase-r 1", "--phase-r is for an eccentric inspiral"},
           {"--model teukolsky --eccentric", "e has no value; give -e"},
           {"--model teukolsky -e -0.1", "e = -0.1 is outside [0, 1"},
           {"--model teukolsky -e 0.995", "the solver ends at e = "},
           {"--model teukolsky -e 0.3 --phase-r inf", "--phase-r"},
           {"--model teukolsky -e 0.3 --derivatives", "has no derivatives"}}) {
    const auto run =
        scratch.run("kerrflux inspiral -a 0 -p 10 -x 1 --mass-ratio 1e-5 " + example.first);
    CHECK(run.status == 2);
    CHECK(contains(run.err, example.second));
  }
}

}  // namespace
}  // namespace kerrflux::test
