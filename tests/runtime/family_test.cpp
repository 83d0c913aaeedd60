// Inspirals, their derivatives and their tables work from the description of a family of orbits.

#include <doctest/doctest.h>

#include <cmath>

#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/inspiral/columns.h"
#include "kerrflux/runtime/orbit_tables/inspirals.h"
#include "support/close_to.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

/// It has a coordinate z and a phase Phi_z more than spherical orbits, and ends at p = 2 + z.
const OrbitFamily& toy_orbits() {
  static const OrbitFamily family = {
      {.family = "toy",
       .coordinates = {{"p", 0, HUGE_VAL}, {"z", 0, 1}, {"x", -1, 1}},
       .angles = {"phi", "theta", "prec", "z"},
       .constants = {"E"},
       .losses = {"E"},
       .edge = "the toy's edge"},
      [](double, const Coordinates& at) { return at[0] >= 2 + at[1]; },
      [](double, const Coordinates& at) { return 2 + at[1]; },
      [](double a, const Coordinates& at) {
        return ExactOrbit{{-1 / at[0]}, {at[0] + a, at[0], a, at[1]}, at[2] / 2};
      },
      [](double, const Coordinates& at) { return 2 * at[2]; }};
  return family;
}

/// p falls at unit speed, z as exp(-k t), and x at the speed a z.
const InspiralModel& toy_model() {
  static const InspiralModel model = [] {
    std::vector<ir::Input> inputs = toy_orbits().inputs();
    inputs.push_back({.name = "k", .usual = 0.25});
    const auto rows = [](std::size_t count, auto in, auto out, int) {
      for (std::size_t i = 0; i < count; ++i) {
        const double a = in[0][i], p = in[1][i], z = in[2][i], k = in[4][i];
        std::size_t column = 0;
        for (const double rate : {-1.0, -k * z, -a * z, p + a, p, a, z, 0.0, 0.0})
          out[column++][i] = rate;
      }
      return std::size_t{0};
    };
    ModelDescription description;
    description.family = &toy_orbits();
    return InspiralModel(Evaluator::of_rows(inputs, toy_orbits().rates() + Names{"pdot_err"}, rows)
                             .described(description));
  }();
  return model;
}

const evolution::Source toy_source = {
    {{"a", 0.1}, {"p", 10}, {"z", 0.5}, {"x", 0.8}, {"mass_ratio", 1}}};

/// The integral of z, and so Phi_z.
double swept(double t) { return 0.5 * (1 - std::exp(-0.25 * t)) / 0.25; }

TEST_CASE("a family with one more coordinate and phase is evolved to its own edge") {
  const Inspiral inspiral = evolution::evolve(toy_model(), toy_source);
  const auto [t, orbit, phases] = inspiral.trajectory().moments.back();
  CHECK(inspiral.end() == Inspiral::End::last_stable_orbit);
  CHECK(orbit[0] == close_to(10 - t, 1e-11));
  CHECK(orbit[0] == 2 + orbit[1]);
  CHECK(orbit[1] == close_to(0.5 * std::exp(-0.25 * t), 1e-10));
  CHECK(orbit[2] == close_to(0.8 - 0.1 * swept(t), 1e-11));
  CHECK(phases[3] == close_to(swept(t), 1e-11));
  CHECK(phases[azimuthal_angle] == close_to(10.1 * t - t * t / 2, 1e-11));

  // What a pickle stores repeats it, and Y and the time to the plunge find its start.
  evolution::Source again = evolution::Source::of(inspiral.trajectory().course);
  CHECK(evolution::evolve(toy_model(), again).trajectory().moments.back().phases == phases);
  again.values = {{"a", 0.1}, {"plunge_in", t}, {"z", 0.5}, {"Y", 0.4}, {"mass_ratio", 1}};
  const Coordinates start = evolution::evolve(toy_model(), again).trajectory().course.start();
  CHECK(start[0] == close_to(10, 1e-11));
  CHECK(start[2] == 0.8);

  again.values["z"] = -0.1;
  CHECK(refusal([&] { evolution::evolve(toy_model(), again); }) == "z = -0.1 is outside [0, 1]");
  CHECK(evolution::fault_in({"a", "p", "x", "mass_ratio"}, toy_orbits(), Spelling::flags) ==
        "z has no value; give -z");
}

TEST_CASE("such a family is differentiated and written in its own columns") {
  const Scratch scratch;
  evolution::Source source = toy_source;
  source.values["time"] = 4;
  tables::write_inspiral(evolution::evolve(toy_model(), source), {}, {3, true, true},
                         {"csv", scratch.path() / "out.csv"});
  CHECK(
      scratch.read("out.csv").starts_with("t,p,z,x,Phi_phi,Phi_theta,Phi_z,E,Phi_prec,Omega_phi,"
                                          "Omega_theta,Omega_prec,Omega_z,dp_da,"));
  const CsvRow row = parse_csv(scratch.read("out.csv")).at(1);
  const double decay = std::exp(-0.5);
  const double swept_in_k = (2 * 0.5 * decay - swept(2)) / 0.25;
  for (const auto& [name, expected] :
       std::map<std::string, double>{{"t", 2},
                                     {"E", -1.0 / 8},
                                     {"Omega_z", 0.5 * decay},
                                     {"dz_dz", decay},
                                     {"dz_dk", -decay},
                                     {"dx_da", -swept(2)},
                                     {"dx_dz", -0.1 * swept(2) / 0.5},
                                     {"dx_dk", -0.1 * swept_in_k},
                                     {"dPhi_z_dz", swept(2) / 0.5},
                                     {"dPhi_z_dk", swept_in_k},
                                     {"dPhi_z_dmass_ratio", 2 * 0.5 * decay - swept(2)},
                                     {"dPhi_phi_dp", 2}}) {
    const std::string column = name;
    INFO(column);
    CHECK(std::stod(row.at(column)) == close_to(expected, 1e-8));
  }
}

TEST_CASE("a table of such sources has the end of each") {
  const Scratch scratch;
  scratch.write("in.csv", "a,p,z,x,k\n0.1,10,0.5,0.8,0.25\n0,7,1,0.5,0\n");
  tables::Options options{{"csv", scratch.path() / "out.csv"}, {}, scratch.path() / "in.csv"};
  tables::Tabulation tabulation(options);
  tabulate_inspirals(toy_model(), tabulation, toy_orbits().inputs(), {{{"mass_ratio", 1}}}, 1, 0);
  const std::vector<CsvRow> rows = parse_csv(scratch.read("out.csv"));
  REQUIRE(rows.size() == 2);
  CHECK(std::stod(rows[0].at("Phi_z")) == close_to(swept(std::stod(rows[0].at("t"))), 1e-11));
  CHECK(std::stod(rows[1].at("t")) == close_to(4, 1e-11));
  CHECK(rows[1].at("p_end") == "3");
  CHECK(rows[1].at("z_end") == "1");
}

}  // namespace
}  // namespace kerrflux::test
