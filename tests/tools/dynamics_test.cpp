#include <doctest/doctest.h>

#include "support/close_to.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

double number(const CsvRow& row, const std::string& name) { return std::stod(row.at(name)); }

TEST_CASE("orbit matches the reference geodesics") {
  if (!has_reference()) return;
  const Scratch scratch;
  const std::string command = "kerrflux orbit -i '" + reference("reference/orbits.csv").string();
  const auto rows = parse_csv(scratch.output(command + "'"));
  const auto by_Y = parse_csv(scratch.output(command + "' --by-Y"));
  const auto expected = reference_table("orbits.csv");
  REQUIRE(rows.size() == expected.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (const auto& column : expected[i]) {
      CHECK(number(rows[i], column.first) == close_to(std::stod(column.second), 1e-14));
      CHECK(number(by_Y[i], column.first) == close_to(std::stod(column.second), 1e-14));
    }
    CHECK(rows[i].at("stable") == "1");
  }
}

TEST_CASE("orbit says where an orbit is unstable, and where there is none") {
  const Scratch scratch;
  CHECK(contains(scratch.output("kerrflux orbit -a 0 -p 6 -Y 1 --format json"),
                 "\"x\": 1, \"p_lso\": 6, \"stable\": true}"));
  const auto none = scratch.run("kerrflux orbit -a 0 -p 3 -x 1");
  CHECK(none.status == 2);
  CHECK(contains(none.err, "no circular or spherical orbit exists"));
  const auto table = scratch.run("printf 'p\\n4\\n2.5\\n7\\n' | kerrflux orbit -a 0 -x 1 -i -");
  CHECK(contains(table.out, "\n0,2.5,1,nan,nan,nan,nan,nan,nan,nan,6,0\n"));
  CHECK(parse_csv(table.out)[0].at("E") == "1");
  CHECK(contains(table.err, ":2: this row lies inside the last stable orbit"));
  CHECK(contains(table.err, ":3: this row lies at or inside the light ring"));
  CHECK(scratch.run("kerrflux orbit -a 0 -p 7 -x 1 -Y 1").status == 2);
}

TEST_CASE("orbit matches the reference's eccentric geodesics") {
  if (!has_reference()) return;
  const std::string table = reference("reference/eccentric.csv").string();
  const auto rows = parse_csv(Scratch().output("kerrflux orbit -i '" + table + "'"));
  const auto expected = reference_table("eccentric.csv");
  REQUIRE(rows.size() == expected.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (const char* name : {"e", "E", "Lz", "Q", "Omega_r", "Omega_theta", "Omega_prec"})
      CHECK(number(rows[i], name) == close_to(number(expected[i], name), 2e-14));
  }
}

TEST_CASE("orbit takes an eccentricity from a flag or a column, and then gives Omega_r") {
  const Scratch scratch;
  const std::string command = "kerrflux orbit --format csv -a 0.9 -p 6 ";
  const std::string by_flag = scratch.output(command + "-e 0.5 -x 0.5");
  CHECK(by_flag.starts_with(
      "a,p,e,x,E,Lz,Q,Omega_theta,Omega_phi,Omega_prec,Omega_r,Y,p_lso,stable\n"));
  CHECK(scratch.output("printf 'x,e\\n0.5,0.5\\n' | " + command + "-i -") == by_flag);
  const CsvRow by_Y =
      parse_csv(scratch.output(command + "-e 0.5 -Y " + parse_csv(by_flag)[0].at("Y")))[0];
  CHECK(number(by_Y, "x") == close_to(0.5, 1e-15));

  CsvRow at_zero = parse_csv(scratch.output(command + "--eccentric -e 0 -x 0.5"))[0];
  CHECK(at_zero.erase("e") + at_zero.erase("Omega_r") == 2);
  CHECK(at_zero == parse_csv(scratch.output(command + "-x 0.5"))[0]);
}

TEST_CASE("orbit says where there is no eccentric orbit") {
  const Scratch scratch;
  for (const auto& refused : std::map<std::string, std::string>{
           {"-p 6.9 -e 0.5 -x 1", "no eccentric orbit exists; the least p is 7\n"},
           {"-p 6.9 -e 0.5 -Y 1", "no eccentric orbit exists\n"},
           {"-p 10 -e 1 -x 1", "e = 1 is outside [0, 1)"},
           {"-p 10 -e -0.1 -x 1", "e = -0.1 is outside [0, 1)"},
           {"-p 10 --eccentric -x 1", "e has no value"}}) {
    const auto result = scratch.run("kerrflux orbit -a 0 " + refused.first);
    CHECK(result.status == 2);
    CHECK(contains(result.err, refused.second));
  }
  const auto table =
      scratch.run("printf 'p,e\\n7,0.5\\n7,0.75\\n7,1\\n4,0\\n' | kerrflux orbit -a 0 -x 1 -i -");
  CHECK(contains(table.out, ",0,0,1,7,1\n0,7,0.75,1,nan,nan,nan,nan,nan,nan,nan,nan,7.5,0\n"));
  CHECK(contains(table.err, ":3: this row lies inside the separatrix"));
  CHECK(contains(table.err, ":4: this row lies at e = 1"));
  CHECK(contains(table.err, ":5: this row lies inside the last stable orbit"));
}

TEST_CASE("eval gives estimates if asked, and warns once of a large one") {
  const Scratch scratch;
  CHECK(scratch.run("kerrflux eval -a 0.9 -p 10 -x 1").err.empty());
  for (const std::string flags : {"", "-q Edot_hor", "--digits 5", "--order 8 --derivatives"}) {
    const auto result =
        scratch.run("printf 'p\\n40\\n7\\n4\\n' | kerrflux eval -a 0.9 -x 1 -i - " + flags);
    CHECK(result.out.find("_err") == std::string::npos);
    CHECK(contains(result.err, ":3: this row and 1 more lie where the estimated truncation"));
    CHECK(result.err.find('\n') + 1 == result.err.size());
  }
  const std::string command = "kerrflux eval -a 0.9 -p 10 -x 1 --format csv ";
  const CsvRow all = parse_csv(scratch.output(command + "--errors"))[0];
  const CsvRow one = parse_csv(scratch.output(command + "-q Edot_hor_err"))[0];
  CHECK(all.size() == 11);
  CHECK(one.size() == 4);
  CHECK(number(one, "Edot_hor_err") == close_to(number(all, "Edot_hor_err"), 1e-12));
}

TEST_CASE("without spin, the energy flux does not vary with x, even on the last stable orbit") {
  const Scratch scratch;
  const auto result = scratch.run("printf 'x\\n1\\n0\\n-0.37\\n' | kerrflux eval -a 0 -p 6 -i -");
  CHECK(result.err.find("last stable orbit") == std::string::npos);
  const auto rows = parse_csv(result.out);
  for (const CsvRow& row : rows) {
    for (const std::string name : {"Edot_inf", "Edot_hor"})
      CHECK(number(row, name) == close_to(number(rows[0], name), 1e-14));
  }
}

TEST_CASE("inspiral takes geometric units, or solar masses and years") {
  const Scratch scratch;
  const std::string command = "kerrflux inspiral -a 0.9 -p 12 -x 0.5 --format csv ";
  const auto years =
      parse_csv(scratch.output(command + "--mass 1e6 --small-mass 10 --time 1 --samples 5"));
  REQUIRE(years.size() == 5);
  CHECK(number(years[1], "t") == 0.25);
  // A year is 31,557,600 s, and the Sun's G M / c^3 is 4.925490947641 microseconds.
  const auto geometric =
      parse_csv(scratch.output(command + "--mass-ratio 1e-5 --time 6406995.83766617"));
  CHECK(number(geometric.back(), "Phi_phi") == close_to(number(years.back(), "Phi_phi"), 1e-12));

  const auto whole = scratch.run(command + "--mass-ratio 1e-5 --model pn --error-limit 1e-3");
  CHECK(whole.status == 0);
  CHECK(contains(whole.err, "error of pdot passes 0.001 of it at t = "));
  CHECK(contains(whole.err, "Reached the last stable orbit"));
  const auto own = parse_csv(scratch.output(command + "--mass-ratio 1e-5 --to-p 11 --order 4"));
  CHECK(own.back().at("p") == "11");
  CHECK(contains(scratch.run(command).err, "--mass-ratio"));
  CHECK(scratch.run(command + "--mass-ratio 1e-5 --to-p 13").status == 2);
}

TEST_CASE("emitted C has the right-hand side and the orbits, with libm alone") {
  const Scratch scratch;
  scratch.write("main.c", R"(#include <stdio.h>
#include "emri.h"
#include "emri_orbit.h"
int main(void) {
  emri_fluxes rates;
  emri_orbit orbit;
  emri_eval(0.9, 10, emri_x_from_Y(0.9, 10, 0), &rates);
  emri_orbit_at(0.9, 10, 0, &orbit);
  return printf("xdot,Omega_phi,exact\n%.17g,%.17g,%.17g\n", rates.xdot, rates.Omega_phi, orbit.Omega_phi) < 0;
}
)");
  const CsvRow expected = parse_csv(scratch.output(
      "kerrflux eval -a 0.9 -p 10 -x 0 --order 4 -q xdot --digits 20 --format csv"))[0];
  for (const std::string build : {"-o . && cc -std=c99 emri.c", "-o . && c++ -x c++ emri.c",
                                  "--lang object -o . && cc emri.o"}) {
    const CsvRow row = parse_csv(
        scratch.output("kerrflux emit --order 4 --rhs --orbit --prefix emri " + build +
                       " -Wall -Wextra -pedantic -Werror emri_orbit.c main.c -lm && ./a.out"))[0];
    CHECK(number(row, "xdot") == close_to(number(expected, "xdot"), 1e-13));
    CHECK(number(row, "Omega_phi") == close_to(number(row, "exact"), 1e-14));
  }
}

}  // namespace
}  // namespace kerrflux::test
