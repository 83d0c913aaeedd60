#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <memory>
#include <random>
#include <string>
#include <vector>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/teukolsky/eccentric/search.h"
#include "support/close_to.h"
#include "support/eccentric_orbits.h"
#include "support/environment.h"

namespace kerrflux::teukolsky::eccentric {
namespace {

using test::close_to;
using test::contains;
using test::CsvRow;
using test::draw;
using test::draw_orbit;
using test::larger;
using test::name_of;
using test::refusal;

constexpr std::array<double Rates::*, 6> fluxes = {&Rates::Edot_inf,  &Rates::Edot_hor,
                                                   &Rates::Lzdot_inf, &Rates::Lzdot_hor,
                                                   &Rates::Qdot_inf,  &Rates::Qdot_hor};
constexpr std::array<double Rates::*, 4> rates = {&Rates::pdot, &Rates::edot, &Rates::xdot,
                                                  &Rates::Ydot};

Options to(double accuracy) {
  Options options;
  options.accuracy = accuracy;
  return options;
}

double cell(const CsvRow& row, const char* name) { return std::stod(row.at(name)); }

Orbit orbit_in(const CsvRow& row) {
  return {cell(row, "a"), cell(row, "p"), cell(row, "e"), cell(row, "x")};
}

/// Each flux and rate is that of `truth`, within this share of its own estimate.
void check_within_estimate(const Solution& solution, const Rates& truth, double share = 1) {
  for (const auto flux : fluxes)
    CHECK(std::abs(solution.*flux - truth.*flux) <= share * solution.errors.*flux);
  for (const auto rate : rates)
    CHECK(std::abs(solution.*rate - truth.*rate) <= share * solution.errors.*rate);
}

TEST_CASE("far out, an eccentric orbit decays as Peters and Mathews found") {
  const double p = 1e10;
  for (const double e : {0.3, test::is_sanitized ? 0.1 : 0.9}) {
    const Solution solution = solve({0.5, p, e, 1}, to(1e-7));
    const double e2 = e * e;
    const double common = std::pow(1 - e2, 1.5) / 5;
    CHECK(solution.Edot_inf ==
          close_to(32 * common * (1 + 73 * e2 / 24 + 37 * e2 * e2 / 96) / std::pow(p, 5), 1e-7));
    CHECK(solution.Lzdot_inf == close_to(32 * common * (1 + 7 * e2 / 8) / std::pow(p, 3.5), 1e-7));
    CHECK(solution.pdot == close_to(-64 * common * (1 + 7 * e2 / 8) / std::pow(p, 3), 1e-7));
    CHECK(solution.edot ==
          close_to(-304.0 / 3 * common * e * (1 + 121 * e2 / 304) / std::pow(p, 4), 1e-7));
  }
}

TEST_CASE("every eccentric reference orbit is within the accuracy and the estimate" *
          doctest::test_suite("slow")) {
  if (!test::has_reference()) return;
  for (const CsvRow& row : test::reference_table("eccentric.csv")) {
    INFO(name_of(orbit_in(row)));
    const Solution s = solve(orbit_in(row), to(1e-8));
    const double Q_scale = 2 * std::sqrt(std::pow(cell(row, "Lz"), 2) + cell(row, "Q"));
    double error = 0;
    for (const double part :
         {s.Edot_inf - cell(row, "Edot_inf"), s.Edot_hor - cell(row, "Edot_hor"),
          (s.Lzdot_inf - cell(row, "Lzdot_inf")) * s.Omega_theta,
          (s.Lzdot_hor - cell(row, "Lzdot_hor")) * s.Omega_theta,
          (s.Qdot_inf + s.Qdot_hor - cell(row, "Qdot")) * s.Omega_theta / Q_scale})
      error = larger(error, std::abs(part) / (s.Edot_inf + s.Edot_hor));
    CHECK(s.error <= 1e-8);
    CHECK(error <= s.error);
    CHECK(s.pdot == close_to(cell(row, "pdot"), 1e-6));
    CHECK(s.edot == close_to(cell(row, "edot"), 1e-6));
    // Where symmetry makes it zero, the table has its own error.
    if (s.xdot != 0) CHECK(s.xdot == close_to(cell(row, "xdot"), 1e-6));
    if (s.xdot == 0) CHECK(std::abs(cell(row, "xdot")) < 1e-12);
    CHECK(s.Omega_r == close_to(cell(row, "Omega_r"), 1e-12));
    CHECK(s.Omega_theta == close_to(cell(row, "Omega_theta"), 1e-12));
  }
}

TEST_CASE("an eccentric orbit's modes are those of pybhpt") {
  if (!test::has_reference()) return;
  for (const CsvRow& row : test::reference_table("eccentric-pybhpt.csv")) {
    const Orbit orbit = orbit_in(row);
    const auto index = [&](const char* name) { return std::stoi(row.at(name)); };
    const int m = index("m");
    const Label label = {index("l"), m, index("k") + (orbit.x < 0 ? -m : m), index("n")};
    INFO(name_of(orbit), ": ", label.l, ", ", m, ", ", label.n, ", ", label.r);
    const Mode mode = solve_modes(orbit, {&label, 1})[0];
    const double sign = orbit.x < 0 && m % 2 != 0 ? -1 : 1;
    const std::complex<double> Z(cell(row, "Z_inf_re"), cell(row, "Z_inf_im"));
    CHECK(std::abs(sign * mode.Z_inf / Z - 1.0) < 1e-9);
    CHECK(mode.Edot_hor == close_to(cell(row, "Edot_hor"), 1e-9));
    CHECK(std::abs(mode.Qdot_inf - cell(row, "Qdot_inf")) <
          1e-9 * mode.Edot_inf * orbit.p * orbit.p);
  }
}

TEST_CASE("the eccentric solver's estimate covers its error" * doctest::test_suite("slow")) {
  std::mt19937 random(1);
  std::vector<Orbit> orbits = {{0.9, 6, 0.9, 1},
                               {0, 7.0001, 0.5, 1},
                               {0.999, 1.9, 0.3, 1},
                               {0.5, 12, 0.8, -0.9999},
                               {0.9, 300, 0.5, 0}};
  while (orbits.size() < 25) orbits.push_back(draw_orbit(random, 0.6));
  for (const Orbit& orbit : orbits) {
    const Solution truth = solve(orbit, to(1e-9));
    for (const double accuracy : {1e-2, 1e-6}) {
      INFO(name_of(orbit), " at ", accuracy);
      const Solution solution = solve(orbit, to(accuracy));
      CHECK(solution.error <= accuracy);
      check_within_estimate(solution, truth);
    }
  }
}

TEST_CASE("as e goes to zero the fluxes meet the spherical solver's, and edot / e has a limit" *
          doctest::test_suite("slow")) {
  std::mt19937 random(2);
  for (int trial = 0; trial < 6; ++trial) {
    Orbit orbit = draw_orbit(random, 0, 0.3);
    const Rates truth = {teukolsky::solve({orbit.a, orbit.p, orbit.x}, {.accuracy = 1e-12}), 0};
    INFO(name_of(orbit));
    check_within_estimate(solve(orbit, to(1e-9)), truth);
    orbit.e = 1e-5;
    const Solution limit = solve(orbit);
    CHECK(limit.Edot_inf == close_to(truth.Edot_inf, 2e-8));
    for (const double e : {1e-6, 1e-8, 1e-100}) {
      orbit.e = e;
      CHECK(std::abs(solve(orbit).edot / e - limit.edot / 1e-5) <
            1e-7 * std::abs(truth.pdot) / orbit.p);
    }
  }
}

TEST_CASE("xdot / (1 - x^2) has a limit on the equator" * doctest::test_suite("slow")) {
  for (const double sign : {1, -1}) {
    const auto growth = [&](double tilt) {
      const double x = sign * (1 - tilt);
      return solve({0.9, 11, 0.4, x}).xdot / ((1 - x) * (1 + x));
    };
    const double limit = growth(1e-9);
    for (const double tilt : {1e-12, 2e-16}) CHECK(growth(tilt) == close_to(limit, 1e-6));
    CHECK(solve({0.9, 11, 0.4, sign}).xdot == 0);
  }
}

TEST_CASE("without spin nothing depends on the inclination" * doctest::test_suite("slow")) {
  std::mt19937 random(3);
  for (int trial = 0; trial < 5; ++trial) {
    const double e = draw(random, 0, 0.6);
    const double p = 6 + 2 * e + draw(random, 0.1, 10);
    const double x = trial == 0 ? 0 : draw(random, -1, 1);
    INFO(name_of({0, p, e, x}));
    Rates truth = solve({0, p, e, 1}, to(1e-11));
    // Q is (1 - x^2) L^2.
    const double Q_by_L = 2 * (1 - x * x) * p / std::sqrt(p - 3 - e * e);
    truth.Qdot_inf = Q_by_L * truth.Lzdot_inf;
    truth.Qdot_hor = Q_by_L * truth.Lzdot_hor;
    truth.Lzdot_inf *= x;
    truth.Lzdot_hor *= x;
    check_within_estimate(solve({0, p, e, x}), truth);
  }
}

TEST_CASE("an eccentric orbit's mirror in (a, x) has its fluxes" * doctest::test_suite("slow")) {
  std::mt19937 random(4);
  for (int trial = 0; trial < 5; ++trial) {
    const Orbit orbit = draw_orbit(random, 0.6, 0.5);
    INFO(name_of(orbit));
    Rates image = solve({-orbit.a, orbit.p, orbit.e, -orbit.x}, to(1e-7));
    for (double* odd : {&image.Lzdot_inf, &image.Lzdot_hor, &image.xdot, &image.Ydot}) *odd = -*odd;
    check_within_estimate(solve(orbit, to(1e-7)), image, 0.5);
  }
}

/// The middle one of five evenly spaced orbits is what the cubic through the others gives.
void check_smooth(const std::array<Orbit, 5>& orbits) {
  std::array<Solution, 5> s;
  std::ranges::transform(orbits, s.begin(), [](const Orbit& one) { return solve(one, to(1e-9)); });
  Rates between = {};
  const auto interpolate = [&](double Rates::*value) {
    between.*value = (4 * (s[1].*value + s[3].*value) - s[0].*value - s[4].*value) / 6;
  };
  std::ranges::for_each(fluxes, interpolate);
  std::ranges::for_each(rates, interpolate);
  check_within_estimate(s[2], between);
}

TEST_CASE("eccentric fluxes are smooth through x = 0 and through a resonance" *
          doctest::test_suite("slow")) {
  std::mt19937 random(5);
  const double a = draw(random, 0.5, 0.9);
  const double e = draw(random, 0.2, 0.4);
  const double x = draw(random, 0.2, 0.8);
  double low = kerrflux_separatrix(a, e, x);
  double high = 20;
  for (int halving = 0; halving < 60; ++halving) {
    const Motion middle({a, (low + high) / 2, e, x});
    (3 * middle.Omega_r < 2 * middle.Omega_theta ? low : high) = middle.p;
  }
  std::array<Orbit, 5> polar, resonant;
  for (int place = 0; place < 5; ++place) {
    polar[place] = {a, 12, e, 1e-3 * (place - 2)};
    resonant[place] = {a, low + 1e-3 * (place - 2), e, x};
  }
  check_smooth(polar);
  check_smooth(resonant);
}

TEST_CASE("an eccentric orbit's threads change no result") {
  const Orbit orbit = {0.9, test::is_sanitized ? 100 : 9.0, 0.2, 0.9};
  Options options = to(1e-4);
  const Solution alone = solve(orbit, options);
  options.jobs = 3;
  const Solution together = solve(orbit, options);
  for (const auto flux : fluxes) CHECK(together.*flux == alone.*flux);
  for (const auto rate : rates) CHECK(together.*rate == alone.*rate);
  CHECK(together.error == alone.error);
  CHECK(together.mode_count == alone.mode_count);
}

TEST_CASE("every set of instructions gives the same eccentric fluxes" *
          doctest::test_suite("slow")) {
  for (const Orbit& orbit : {Orbit{0.9, 7, 0.3, 0.5}, Orbit{0.7, 9, 0.85, 1}}) {
    const Solution truth = solve(orbit, to(1e-8));
    for (const KernelMaker kernel : available_kernels())
      check_within_estimate(sum_modes(orbit, to(1e-6), kernel), truth);
  }
}

TEST_CASE("an eccentric orbit's kept modes sum to the totals, and are those given on request" *
          doctest::test_suite("slow")) {
  for (const Orbit& orbit : {Orbit{0.9, 8, 0.7, 0.9}, Orbit{0.9, 8, 1e-9, 0.5}}) {
    Options options = to(1e-6);
    options.keep_modes = true;
    const Solution solution = solve(orbit, options);
    REQUIRE(solution.modes.size() == solution.mode_count);
    CHECK(std::ranges::is_sorted(solution.modes, {}, &Mode::label));
    double Edot = 0, Lzdot = 0, Qdot = 0;
    std::vector<Mode> large;
    std::vector<Label> mirrors;
    for (const Mode& mode : solution.modes) {
      Edot += 2 * mode.Edot_inf;
      Lzdot += 2 * mode.Lzdot_hor;
      Qdot += 2 * mode.Qdot_inf;
      if (mode.Edot_inf < 1e-4 * solution.Edot_inf && mode.label != Label{2, 2, 2, 1}) continue;
      large.push_back(mirror(mode));
      mirrors.push_back(large.back().label);
    }
    CHECK(Edot == close_to(solution.Edot_inf, 1e-10));
    CHECK(Lzdot == close_to(solution.Lzdot_hor, 1e-10));
    CHECK(Qdot == close_to(solution.Qdot_inf, 1e-10));
    const std::vector<Mode> chosen = solve_modes(orbit, mirrors);
    for (std::size_t index = 0; index < chosen.size(); ++index) {
      CHECK(chosen[index].omega == close_to(large[index].omega, 1e-10));
      CHECK(std::abs(chosen[index].Z_inf / large[index].Z_inf - 1.0) < 1e-4);
      CHECK(std::abs(chosen[index].Z_hor / large[index].Z_hor - 1.0) < 1e-4);
    }
  }
}

TEST_CASE("a mode does not depend on those that are asked for with it") {
  const Orbit orbit = {0.9, 10, 0.9, 0.5};
  const std::vector<Label> labels = {{2, 2, 2, -2}, {2, 2, 2, 0}, {2, 2, 2, 60}, {2, 2, 2, 150}};
  const std::vector<Mode> together = solve_modes(orbit, labels);
  for (std::size_t index = 0; index < labels.size(); ++index) {
    const Mode alone = solve_modes(orbit, {&labels[index], 1})[0];
    CHECK(std::abs(together[index].Z_inf / alone.Z_inf - 1.0) < 1e-10);
    CHECK(std::abs(together[index].Z_hor / alone.Z_hor - 1.0) < 1e-10);
  }
}

TEST_CASE("without eccentricity the modes are the spherical ones, at the horizon too") {
  for (const Label& label : {Label{2, 2, 2, 0}, Label{5, -3, 4, 0}, Label{3, 1, -2, 0}}) {
    const teukolsky::Label spherical = {label.l, label.m, label.n};
    const auto truth = teukolsky::solve_modes({0.9, 6, 0.4}, {&spherical, 1})[0];
    const Mode mode = solve_modes({0.9, 6, 0, 0.4}, {&label, 1})[0];
    CHECK(std::abs(mode.Z_inf / truth.Z_inf - 1.0) < 1e-12);
    CHECK(std::abs(mode.Z_hor / truth.Z_hor - 1.0) < 1e-12);
  }
}

TEST_CASE("a rough radial average is within its tolerance of what is averaged" *
          doctest::test_suite("slow")) {
  std::mt19937 random(6);
  for (int trial = 0; trial < 40; ++trial) {
    Orbit orbit = draw_orbit(random, 0.93);
    const Motion motion(orbit);
    RadialGrids grids(motion);
    const std::unique_ptr<Kernel> kernel = available_kernels().back()(motion, grids);
    for (int sample = 0; sample < 10; ++sample) {
      const int l = 2 + static_cast<int>(random() % 20);
      const int m = static_cast<int>(std::lround(l * orbit.x));
      const int r =
          static_cast<int>(draw(random, 0, 1.5) * l * orbit.e / std::pow(1 - orbit.e, 1.5));
      Task rough = {{m, l, rounding, true}, r, rounding, 1e-7};
      Task fine = {{m, l, rounding, true}, r, rounding, rounding};
      kernel->solve(l, {&rough, 1});
      kernel->solve(l, {&fine, 1});
      INFO(name_of(orbit), ": ", l, ", ", r);
      CHECK(std::abs(rough.Z_inf / fine.Z_inf - 1.0) <
            1e-7 * std::sqrt(rough.gross_inf / fine.action_inf));
      CHECK(std::abs(rough.Z_hor / fine.Z_hor - 1.0) <
            1e-7 * std::sqrt(rough.gross_hor / std::abs(fine.action_hor)));
    }
  }
}

/// A kernel whose averages have failed: every mode is as loud as the first.
struct LoudKernel final : Kernel {
  void solve(int /*l*/, std::span<Task> tasks) override {
    for (Task& task : tasks)
      task.action_inf = task.action_hor = task.gross_inf = task.gross_hor = 1;
  }
};

TEST_CASE("the search ends in an error where every mode looks loud") {
  const KernelMaker loud = [](const Motion&, RadialGrids&) -> std::unique_ptr<Kernel> {
    return std::make_unique<LoudKernel>();
  };
  CHECK(contains(refusal([&] { sum_modes({0.9, 8, 0.3, 0.5}, {}, loud); }), "did not converge"));
  CHECK(contains(refusal([&] { sum_modes({0.9, 8, 0.3, 1}, {}, loud); }), "r above 20000"));
}

TEST_CASE("the eccentric solver says why it refuses an orbit") {
  const auto why = [](Orbit orbit, double accuracy = 1e-8) {
    return refusal([&] { solve(orbit, to(accuracy)); });
  };
  CHECK(
      contains(why({0, 6.9, 0.5, 1}), "a = 0, p = 6.9, e = 0.5, x = 1: there is no stable orbit"));
  CHECK(contains(why({0.9, 1, 0.5, 0.2}), "no stable orbit"));
  CHECK(contains(why({0, 7 + 1e-13, 0.5, 1}), "too near the separatrix"));
  for (const double e : {-0.1, 1.0, std::nan("")}) CHECK(contains(why({0, 20, e, 1}), "[0, 1)"));
  CHECK(contains(why({0, 20, 0.98, 1}), "e <= 0.97"));
  CHECK(contains(why({1, 20, 0.5, 1}), "|a| <="));
  CHECK(contains(why({0, 20, 0.5, 1.1}), "[-1, 1]"));
  CHECK(contains(why({0, 20, 0.5, 1}, 0), "accuracy"));
  CHECK(contains(why({0.99, 4, 0.97, 0.7}, 1e-12), "more than 10000000 modes"));
  const Label far = {2, 2, 2, 20'001};
  CHECK(contains(refusal([&] { solve_modes({0, 20, 0.5, 1}, {&far, 1}); }), "|r| <= 20000"));
}

}  // namespace
}  // namespace kerrflux::teukolsky::eccentric
