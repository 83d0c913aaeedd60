#include <doctest/doctest.h>

#include <cmath>
#include <random>

#include "kerrflux/runtime/make_evaluator.h"
#include "kerrflux/runtime/orbits.h"
#include "kerrflux/runtime/row_threads.h"
#include "kerrflux/runtime/teukolsky/eccentric.h"
#include "kerrflux/support/text.h"
#include "support/close_to.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

namespace eccentric = teukolsky::eccentric;

const std::string rough = "kerrflux eval --model teukolsky --accuracy 1e-4 ";
/// It is wide and nearly circular, so it has few modes.
const std::string easy_orbit = "-a 0.5 -p 200 -e 0.1 -x 0.6 ";

std::string header_of(const std::string& table) { return table.substr(0, table.find('\n')); }

std::string refusal_by(const std::string& command) {
  const auto result = Scratch().run(command);
  INFO(command, ": ", result.err);
  CHECK(result.status == 2);
  CHECK(result.out.empty());
  return result.err;
}

TEST_CASE("an eccentric evaluator gives each of the solver's numbers under its name") {
  const eccentric::Solution s = eccentric::solve({0.5, 200, 0.1, -0.6});
  const std::vector<std::pair<std::string, double>> expected = {
      {"Edot_inf", s.Edot_inf},
      {"Edot_hor", s.Edot_hor},
      {"Lzdot_inf", s.Lzdot_inf},
      {"Lzdot_hor", s.Lzdot_hor},
      {"Qdot_inf", s.Qdot_inf},
      {"Qdot_hor", s.Qdot_hor},
      {"Qdot", s.Qdot_inf + s.Qdot_hor},
      {"pdot", s.pdot},
      {"edot", s.edot},
      {"xdot", s.xdot},
      {"Ydot", s.Ydot},
      {"Omega_r", s.Omega_r},
      {"Omega_theta", s.Omega_theta},
      {"Omega_prec", s.Omega_prec},
      {"Omega_phi", s.Omega_prec - s.Omega_theta},
      {"error", s.error},
      {"lmax", s.lmax},
      {"mode_count", s.mode_count},
      {"edot_err", s.errors.edot},
      {"Qdot_hor_err", s.errors.Qdot_hor}};
  Request request = {.model = "teukolsky"};
  for (const auto& output : expected) request.quantities.push_back(output.first);
  const Evaluator model = make_evaluator(request, Orbits::eccentric, no_compiler);
  CHECK(model.solver()->accuracy == eccentric::default_accuracy);
  const std::vector<double> values = model({0.5, 200, 0.1, -0.6});
  for (std::size_t i = 0; i < values.size(); ++i) {
    INFO(expected[i].first);
    CHECK(values[i] == expected[i].second);
  }
}

TEST_CASE("eccentric orbits have their own columns, and e = 0 alone changes none") {
  const Scratch scratch;
  const auto header = [&](const std::string& flags) {
    return header_of(scratch.output(rough + "--format csv " + flags));
  };
  const std::string six = "a,p,e,x,Edot_inf,Edot_hor,Lzdot_inf,Lzdot_hor,Qdot_inf,Qdot_hor";
  CHECK(header(easy_orbit) == six);
  CHECK(header("-a 0.5 -p 200 -e 0 -x 0.6 --eccentric") == six);
  CHECK(header("-a 0.5 -p 200 -e 0 -x 0.6") == "a,p,x,Edot_inf,Edot_hor,Lzdot_inf,Lzdot_hor");
  CHECK(header(easy_orbit + "-q edot,Omega_r --errors") == "a,p,e,x,edot,Omega_r,edot_err");
  CHECK(header(easy_orbit + "--rhs") ==
        "a,p,e,x,pdot,edot,xdot,Omega_phi,Omega_theta,Omega_prec,Omega_r,Ydot");
  CHECK(header(easy_orbit + "--modes l2m2k0r-1-0 -q Qdot_hor") ==
        "a,p,e,x,Qdot_hor_l2m2k0rm1,Qdot_hor_l2m2k0r0");
}

TEST_CASE("Y gives the inclination of an eccentric orbit") {
  const Scratch scratch;
  const std::string orbit = " -a 0.9 -p 9 -e 0.5 --format csv ";
  const std::string Y = number_text(eccentric_orbits().exact(0.9, {9, 0.5, 0.3}).Y);
  const auto rows = parse_csv(scratch.output(rough + "-q Edot_inf_l2m2k0r1 -Y " + Y + orbit));
  CHECK(std::stod(rows.at(0).at("x")) == close_to(0.3, 1e-12));
}

TEST_CASE("eccentric modes are named as the spherical ones, which they meet at e = 0") {
  const auto modes = [](const std::string& name, Orbits orbits) {
    return make_evaluator({.model = "teukolsky", .quantities = {"Z_inf", "Z_hor"}, .modes = {name}},
                          orbits);
  };
  std::mt19937 random(23);
  std::uniform_real_distribution<double> unit(-0.95, 0.95);
  for (const std::string name : {"l2m2k0", "l2m1k1", "l3m-1n2", "l3m3km1", "l2m0n1", "l3m-1k0"}) {
    for (const double direction : {1, -1}) {
      const double a = unit(random);
      const double x = direction * std::abs(unit(random));
      const auto spherical = modes(name, Orbits::spherical)({a, 12, x});
      const auto found = modes(name + "r0", Orbits::eccentric)({a, 12, 0, x});
      INFO(name, " at a = ", a, ", x = ", x);
      for (const std::size_t re : {0, 2}) {
        CHECK(std::hypot(found[re] - spherical[re], found[re + 1] - spherical[re + 1]) <
              1e-8 * std::hypot(spherical[re], spherical[re + 1]));
      }
    }
  }
}

TEST_CASE("modes named with k and r have pybhpt's amplitudes and fluxes") {
  if (!has_reference()) return;
  for (const CsvRow& row : reference_table("eccentric-pybhpt.csv")) {
    const auto at = [&](const std::string& name) { return std::stod(row.at(name)); };
    const std::string name =
        message("l{}m{}k{}r{}", row.at("l"), row.at("m"), row.at("k"), row.at("n"));
    const auto found = make_evaluator(
        {.model = "teukolsky", .quantities = {"Z_inf", "Edot_hor", "Qdot_inf"}, .modes = {name}},
        Orbits::eccentric)({at("a"), at("p"), at("e"), at("x")});
    INFO(name, " at p = ", at("p"));
    CHECK(std::hypot(found[0] - at("Z_inf_re"), found[1] - at("Z_inf_im")) <
          1e-8 * std::hypot(at("Z_inf_re"), at("Z_inf_im")));
    CHECK(found[2] == close_to(at("Edot_hor"), 1e-7));
    CHECK(std::abs(found[3] - at("Qdot_inf")) <
          1e-7 * at("Edot_inf") * std::sqrt(at("p")) / std::abs(at("omega")));
  }
}

TEST_CASE("what takes no eccentricity says what does") {
  const std::string source = easy_orbit + "--mass-ratio 1e-3 ";
  const std::string model_file = "printf 'base pn\\n' >m.model; printf '2 p' >s.m; ";
  const std::string seen = "waveform --theta 1 --dt 9 ";
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"eval --resum " + easy_orbit, "e = 0.1, but the model resum takes no eccentricity"},
      {"eval --resum " + easy_orbit, "give --model full or --model teukolsky"},
      {"eval --digits 20 " + easy_orbit, "leave out --digits"},
      {"eval --model m.model " + easy_orbit, "`version 2`"},
      {"eval --model m.model --eccentric " + easy_orbit, "it needs `version 2`"},
      {"eval --series s.m -p 2 -e 0.1", "spherical orbits"},
      {"inspiral --resum " + source, "--model full"},
      {"ir --eccentric --resum", "--model full"},
      {seen + "--resum " + source, "--model full"}};
  for (const auto& [command, advice] : cases)
    CHECK(contains(refusal_by(model_file + "kerrflux " + command), advice));
  CHECK(contains(refusal([] { make_evaluator({.model = "resum"}, Orbits::eccentric); }),
                 "model=\"full\""));
}

TEST_CASE("a series or a model file keeps its own e") {
  const Scratch scratch;
  scratch.write("s.m", "2 e");
  scratch.write("m.model", "parameter e = 0\noutput twice = 2*e\n");
  scratch.write("in.csv", "e\n-3\n");
  for (const std::string model :
       {"--series s.m", "--model m.model --order 0 -q twice -a 0 -p 99 -x 1"}) {
    CHECK(scratch.output("kerrflux eval --format csv -e 3 " + model).ends_with("3,6\n"));
    CHECK(scratch.output("kerrflux eval --input in.csv " + model).ends_with("-3,-6\n"));
  }
}

TEST_CASE("bad requests for eccentric orbits are refused with their cause") {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"-e 0.1 --modes l2m2k0n1", "the literature's radial n is our r"},
      {"-e 0.1 --modes l2m2n1k0", "the literature's radial n is our r"},
      {"-e 0.1 -q Z_inf_l2m2k0n1", "the literature's radial n is our r"},
      {"--modes l2m2k0n1", "the literature's radial n is our r"},
      {"-e 0.1 --modes l2m2k0", "as l2m2k0r1"},
      {"-e 0.1 --modes l2m2k0r", "expected l"},
      {"-e 0.1 --modes l2m0k0r0", "static"},
      {"-e 0.1 --modes l2m2k0r20001", "limit of 20000"},
      {"-e 0.1 --modes l2-9r-20000-20000", "ask for fewer"},
      {"-e 0.1 -q Z_inf_l2m2kr1", "one whole mode"},
      {"-e 0.1 -q Z_inf", "Z_inf_l2m2k0r1"},
      {"-e 0.1 --derivatives", "does not take"},
      {"--modes l2m2k0r1", "only eccentric orbits"},
      {"-q edot", "--eccentric"},
      {"--eccentric", "-e VALUE"},
      {"-e -0.1", "e = -0.1 is outside [0, 1)"},
      {"-e half", "not a finite number"}};
  for (const auto& [flags, cause] : cases) {
    const std::string complaint = refusal_by(rough + "-a 0.5 -p 20 -x 0.5 " + flags);
    INFO(complaint);
    CHECK(contains(complaint, cause));
  }
}

TEST_CASE("an eccentric orbit that plunges or escapes is an error, and in a table NaN") {
  CHECK(contains(refusal_by(rough + "-a 0 -p 6.9 -e 0.5 -x 1"), "separatrix"));
  CHECK(contains(refusal_by(rough + "-a 0 -p 20 -e 1.2 -x 1"), "e = 1.2"));
  const Scratch scratch;
  scratch.write("in.csv", "p,e\n200,0.1\n6.9,0.5\n20,1.2\n");
  const auto table = scratch.run(rough + "-a 0 -x 1 --input in.csv");
  CHECK(table.status == 0);
  const auto rows = parse_csv(table.out);
  CHECK(std::stod(rows.at(0).at("Edot_inf")) > 0);
  CHECK(rows.at(1).at("Qdot_hor") == "nan");
  CHECK(rows.at(2).at("Edot_inf") == "nan");
  CHECK(contains(table.err, "in.csv:3: this row and 1 more lie beyond the solver"));
}

TEST_CASE("a column e that is not zero makes a table eccentric") {
  const Scratch scratch;
  const std::string mode = rough + "-q Edot_inf_l2m2k0r1 --input ";
  scratch.write("clean.csv", "a,p,e,x\n0.5,20,0,0.5\n0.5,20,0.25,0.5\n");
  const std::string expected = scratch.output(mode + "clean.csv --eccentric");
  CHECK(scratch.output("cat clean.csv | " + mode + "-") == expected);
  for (const std::string table :
       {"A,P,E,X\n0.5,20,0,0.5\n0.5,20,0.25,0.5\n",
        "Orbits with e > 0\nx;e [-];p [M];a\n0,5;0;20;0,5\n0,5;0,25;20;0,5\n",
        "# a p E e x e0\n0.5 20 0.97 0 0.5 0.7\n\n0.5 20 0.97 1/4 0.5 0.7\n"}) {
    scratch.write("t.csv", table);
    CHECK(scratch.output(mode + "t.csv") == expected);
  }
  scratch.write("t.csv", "e\n0\n0.25\n");
  CHECK(scratch.output(mode + "t.csv -a 0.5 -p 20 -x 0.5") == expected);

  scratch.write("t.csv", "a,p,e,x\n1,M,1,1\n0.5,20,0,0.5\n");
  CHECK(header_of(scratch.output("kerrflux eval -q Edot_inf --input t.csv")) == "a,p,x,Edot_inf");
}

TEST_CASE("no column that may be an eccentricity is passed over, and an energy is not one") {
  const auto complaint = [](const std::string& table, const std::string& flags) {
    return refusal_by("printf '" + table + "' | " + rough + "--input - " + flags);
  };
  CHECK(contains(complaint("a,p,ecc,x\\n0,20,0.2,1\\n", ""), "only a column named e is read"));
  CHECK(contains(complaint("a,p,e0,x\\n0,20,0.2,1\\n", "-e 0.3"), "only a column named e is read"));
  CHECK(contains(complaint("a,p,e,x\\n0,20,0.2,1\\n", "-e 0.3"), "both a column and a flag"));
  CHECK(contains(complaint("a,p,e,x\\n0,20,0.2,1\\n", "-e 0"), "the eccentricity is '0.2'"));
  CHECK(contains(complaint("a,p,E,x\\n0,20,0.97,1\\n", "--eccentric"), "there is no column e"));

  const std::string late =
      refusal_by("(echo p,e,note; yes 200,0,$(printf %02000d 0) | head -600; echo 200,0.1,0) | " +
                 rough + "-a 0 -x 1 --input -");
  CHECK(contains(late, "standard input:602: column 2: the eccentricity is '0.1'"));
  CHECK(contains(late, "give --eccentric"));
}

TEST_CASE("an eccentric table resumes, and gives the bytes of any number of threads") {
  const Scratch scratch;
  scratch.write("in.csv", "p,e\n200,0.1\n300,0.05\n");
  const std::string table = rough + "-a 0.5 -x 0.6 -q Edot_inf,pdot --input in.csv ";
  const std::string whole = scratch.output(table + "--jobs 1");
  CHECK(scratch.output(table + "--jobs 5") == whole);

  // The results of this row are made up, which shows that it is not solved for again.
  const std::string heading = "kerrflux rows, version 1\n";
  scratch.write(
      "out.csv.partial",
      heading + "eccentric, accuracy 0.0001: Edot_inf pdot\n0.5 200 0.1 0.6 1 2 913831905\n");
  CHECK(contains(scratch.run(table + "-o out.csv").err, "Resuming: 1 of 2"));
  CHECK(parse_csv(scratch.read("out.csv")).at(0).at("pdot") == "2");
  CHECK(parse_csv(scratch.read("out.csv")).at(1) == parse_csv(whole).at(1));

  // The rows of spherical orbits are as earlier releases wrote them, and are not for this table.
  scratch.write("out.csv.partial",
                heading + "accuracy 0.0001: Edot_inf pdot\n0.5 200 0.6 1 2 1896734200\n");
  CHECK(contains(scratch.run(table + "-o out.csv").err, "other options"));
  scratch.write("in.csv", "p,e\n200,0\n");
  scratch.output(table + "-o out.csv");
  CHECK(scratch.read("out.csv") == "a,p,x,Edot_inf,pdot\n0.5,200,0.6,1,2\n");
}

TEST_CASE("threads that no row takes work within the rows") {
  const auto shares = [](std::size_t rows, int jobs) {
    std::vector<int> threads(rows);
    share_threads(rows, jobs, [&](std::size_t row, int share) { threads[row] = share; });
    return threads;
  };
  CHECK(shares(1, 4) == std::vector{4});
  CHECK(shares(3, 5) == std::vector{2, 2, 1});
  CHECK(shares(3, 2) == std::vector{1, 1, 1});
  CHECK(shares(0, 2).empty());
}

}  // namespace
}  // namespace kerrflux::test
