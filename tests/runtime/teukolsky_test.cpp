#include <doctest/doctest.h>

#include <cmath>
#include <numbers>
#include <random>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/teukolsky/search.h"
#include "kerrflux/support/parallel.h"
#include "support/close_to.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

using namespace teukolsky;

double uniform(std::mt19937& random, double low, double high) {
  return low + (high - low) * std::ldexp(random(), -32);
}

/// From just inside the last stable orbit outwards, and mostly close in at high spin.
Orbit random_orbit(std::mt19937& random, double farthest = 0.1) {
  const double a = 1 - std::pow(uniform(random, 0.1, 1), 3);
  const double x = uniform(random, -1, 1);
  const double closeness = uniform(random, farthest, 1.05);
  return {a, 1 + (kerrflux_last_stable_orbit(a, x) - 1) / (closeness * closeness), x};
}

using Fluxes = std::array<double, 4>;

Fluxes fluxes_of(const Solution& s) { return {s.Edot_inf, s.Edot_hor, s.Lzdot_inf, s.Lzdot_hor}; }

double error_of(const Solution& solution, const Fluxes& truth) {
  double error = 0;
  for (int index = 0; index < 4; ++index) {
    const double lever = index < 2 ? 1 : solution.Omega_theta;
    const double part = lever * std::abs(fluxes_of(solution)[index] - truth[index]);
    error = larger(error, part);
  }
  return error / (truth[0] + truth[1]);
}

Orbit orbit_of(const CsvRow& row) {
  return {std::stod(row.at("a")), std::stod(row.at("p")), std::stod(row.at("x"))};
}

TEST_CASE("the solver has the fluxes of pybhpt") {
  // The well-known flux of Schwarzschild's last stable orbit.
  const Solution lso = solve({0, 6, 1});
  CHECK(lso.Edot_inf + lso.Edot_hor == close_to(9.4034e-4, 1e-5));
  if (!has_reference()) return;
  for (const CsvRow& row : reference_table("teukolsky-strong.csv")) {
    const Orbit orbit = orbit_of(row);
    if (orbit.p < 7) continue;
    const Solution solution = solve(orbit);
    const auto check = [&](double value, const std::string& flux, const std::string& side) {
      // The table's tail is a share of the flux at infinity, and only the size of its error.
      const double scale = std::abs(std::stod(row.at(flux + "_inf")));
      CHECK(std::abs(value - std::stod(row.at(flux + side))) <=
            (3 * std::stod(row.at("tail")) + 1e-10) * scale);
    };
    check(solution.Edot_inf, "Edot", "_inf");
    check(solution.Edot_hor, "Edot", "_hor");
    check(solution.Qdot_inf, "Qdot", "_inf");
    check(solution.Qdot_hor, "Qdot", "_hor");
  }
}

TEST_CASE("every reference orbit is within the accuracy and the estimate" *
          doctest::test_suite("slow")) {
  if (!has_reference()) return;
  for (const CsvRow& row : reference_table("teukolsky-numerical.csv")) {
    const Solution solution = solve(orbit_of(row), {.accuracy = 1e-11});
    const double error =
        error_of(solution, {std::stod(row.at("Edot_inf")), std::stod(row.at("Edot_hor")),
                            std::stod(row.at("Lzdot_inf")), std::stod(row.at("Lzdot_hor"))});
    INFO(row.at("a"), ", ", row.at("p"), ", ", row.at("x"));
    CHECK(solution.error <= 1e-11);
    CHECK(error <= solution.error);
  }
}

TEST_CASE("equatorial fluxes are those of bhpwave" * doctest::test_suite("slow")) {
  if (!has_reference()) return;
  for (const CsvRow& row : reference_table("equatorial-bhpwave.csv")) {
    const Solution solution = solve(orbit_of(row), {.accuracy = 1e-11});
    CHECK(solution.Edot_inf + solution.Edot_hor == close_to(std::stod(row.at("Edot")), 3e-9));
  }
}

TEST_CASE("the estimate is twice the error or more, at every accuracy" *
          doctest::test_suite("slow")) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 60; ++trial) {
    Orbit orbit = random_orbit(random);
    if (trial % 6 == 0) orbit = {orbit.a, 1.01 * kerrflux_last_stable_orbit(orbit.a, 1), 1};
    const Solution truth = solve(orbit, {.accuracy = 1e-13});
    for (const double accuracy : {1e-2, 1e-6, 1e-8, 1e-10}) {
      const Solution rough = solve(orbit, {.accuracy = accuracy});
      INFO(orbit.a, ", ", orbit.p, ", ", orbit.x, " to ", accuracy);
      CHECK(rough.error <= accuracy);
      CHECK(2 * error_of(rough, fluxes_of(truth)) <= rough.error);
      for (const auto rate :
           {&Rates::Edot_inf, &Rates::Edot_hor, &Rates::Lzdot_inf, &Rates::Lzdot_hor,
            &Rates::Qdot_inf, &Rates::Qdot_hor, &Rates::pdot, &Rates::xdot, &Rates::Ydot}) {
        CHECK(std::abs(rough.*rate - truth.*rate) <= rough.errors.*rate);
      }
    }
  }
}

TEST_CASE("far out, each flux has its leading term, relative to itself") {
  for (const double p : {1e12, 1e20, max_radius}) {
    for (const double a : {1e-3, 0.9, max_spin}) {
      const double x = 0.5;
      const Solution solution = solve({a, p, x});
      CHECK(solution.error < 1e-13);
      const double Edot = 6.4 * std::pow(p, -5);
      CHECK(solution.Edot_inf == close_to(Edot, 10 / p + solution.error));
      CHECK(solution.Lzdot_inf == close_to(x * Edot * std::pow(p, 1.5), 10 / p + solution.error));
      // The first term of the published series.
      const double absorbed = -a * x * (8 + 9 * a * a + 15 * a * a * x * x) / 32;
      CHECK(solution.Edot_hor == close_to(Edot * std::pow(p, -2.5) * absorbed, 30 / p + 1e-13));
    }
  }
}

TEST_CASE("without spin nothing depends on the inclination") {
  std::mt19937 random(2);
  for (int trial = 0; trial < 4; ++trial) {
    const double p = uniform(random, 5, 20);
    const double x = trial == 0 ? 0 : uniform(random, -1, 1);
    const Solution flat = solve({0, p, 1});
    const Solution tilted = solve({0, p, x});
    CHECK(error_of(tilted, {flat.Edot_inf, flat.Edot_hor, x * flat.Lzdot_inf, x * flat.Lzdot_hor}) <
          flat.error + tilted.error);
    CHECK(tilted.pdot == close_to(flat.pdot, 2e-10));
    CHECK(tilted.xdot == 0);
    CHECK(flat.Qdot_inf == 0);
  }
}

TEST_CASE("the mirror in a and x turns the angular momentum round") {
  std::mt19937 random(3);
  for (int trial = 0; trial < 4; ++trial) {
    const Orbit orbit = random_orbit(random);
    const Solution one = solve(orbit, {.accuracy = 1e-8});
    const Solution other = solve({-orbit.a, orbit.p, -orbit.x}, {.accuracy = 1e-8});
    CHECK(error_of(one, {other.Edot_inf, other.Edot_hor, -other.Lzdot_inf, -other.Lzdot_hor}) <
          one.error);
    CHECK(std::abs(one.xdot + other.xdot) < one.errors.xdot);
  }
}

TEST_CASE("fluxes and amplitudes are smooth through x = 0") {
  std::mt19937 random(4);
  for (int trial = 0; trial < 2; ++trial) {
    const double a = uniform(random, 0.3, 0.999);
    const double p = uniform(random, 6, 10);
    const std::array<Label, 2> labels = {{{2, 1, 2}, {3, -2, 1}}};
    // A jump in the value or in any of three derivatives would show in the fourth difference.
    const std::array<double, 5> weights = {1, -4, 6, -4, 1};
    Fluxes bump = {};
    std::array<std::complex<double>, 2> amplitude_bump = {};
    for (int index = 0; index < 5; ++index) {
      const Orbit orbit = {a, p, 1e-3 * (index - 2)};
      const Solution solution = solve(orbit, {.accuracy = 1e-11});
      const std::vector<Mode> modes = solve_modes(orbit, labels);
      for (int part = 0; part < 4; ++part) bump[part] += weights[index] * fluxes_of(solution)[part];
      for (int part = 0; part < 2; ++part)
        amplitude_bump[part] += weights[index] * modes[part].Z_inf;
    }
    const Solution polar = solve({a, p, 0});
    for (int part = 0; part < 4; ++part)
      CHECK(std::abs(bump[part]) * (part < 2 ? 1 : polar.Omega_theta) < 3e-11 * polar.Edot_inf);
    const std::vector<Mode> modes = solve_modes({a, p, 0}, labels);
    for (int part = 0; part < 2; ++part)
      CHECK(std::abs(amplitude_bump[part]) < 1e-9 * std::abs(modes[part].Z_inf));
  }
}

void check_wronskian(double a, int l, int m, double omega, double inner, double outer) {
  for (const Instructions& instructions : available_instructions()) {
    INFO(instructions.name, ": a = ", a, ", l = ", l, ", m = ", m, ", omega = ", omega);
    const double lambda = instructions.spheroidal(l, m, a * omega).lambda;
    const auto at = [&](double p) {
      return instructions.wronskian(Geodesic({a, p, 1}), m, omega, lambda);
    };
    CHECK(std::abs(at(outer) / at(inner) - 1.0) < 1e-11);
  }
}

TEST_CASE("the Wronskian is the same at every radius, with every set of instructions") {
  std::mt19937 random(5);
  for (int trial = 0; trial < 2000; ++trial) {
    const double a = 1 - std::pow(10, uniform(random, -5.9, 0));
    const int l = 2 + static_cast<int>(random() % 30);
    const int m = static_cast<int>(random() % (2 * l + 1)) - l;
    const double omega = l * std::pow(10, uniform(random, -3, 0));
    // Far past the barrier both functions are outgoing waves, and the Wronskian's terms cancel.
    const double gap = std::min(20.0, l / omega) * std::pow(10, uniform(random, -3, 0));
    const double p = kerrflux_last_stable_orbit(a, 1);
    check_wronskian(a, l, m, omega, p, p + gap);
  }
}

TEST_CASE("the Wronskian is the same on both sides of the potential barrier's peak") {
  // A thin barrier that is far from the horizon, as for a mode against the spin.
  check_wronskian(0.999994, 26, -26, 3.21935, kerrflux_last_stable_orbit(0.999994, 1), 4);
  check_wronskian(0.999917, 31, -28, 5.04115, 1.495, 4);
  check_wronskian(0.99719, 90, -88, 12.6, 1.42, 4);
  // An orbit that is under the barrier, near its inner edge.
  check_wronskian(0.994925, 103, 102, 12.0604, 1.642, 4);
}

TEST_CASE("a quick mode of a close orbit is within its tolerance") {
  // R_up comes down outside the orbit, and then walks inwards as an outgoing wave.
  const Orbit orbit = {0.99192, 2.605451, 0.740734};
  const Label label = {5, 5, 11};
  const std::complex<double> truth = solve_modes(orbit, {&label, 1})[0].Z_inf;
  for (const double tolerance : {1e-3, 1e-4, 3e-5, 1e-5, 1e-7, 1e-9})
    CHECK(std::abs(solve_modes(orbit, {&label, 1}, tolerance)[0].Z_inf / truth - 1.0) <
          5 * tolerance);
}

TEST_CASE("every set of instructions gives the same fluxes") {
  const Geodesic orbit({0.95, 3.5, 0.7});
  const Options options = {.accuracy = 1e-8};
  const Solution best = solve(orbit, options);
  for (const Instructions& instructions : available_instructions())
    CHECK(error_of(sum_modes(orbit, options, instructions), fluxes_of(best)) < best.error / 10);
}

TEST_CASE("threads share nothing") {
  const Orbit orbit = {0.9, 8, 0.3};
  const Fluxes alone = fluxes_of(solve(orbit));
  std::array<Fluxes, 4> together;
  parallel_for(
      4, [&](std::size_t index) { together[index] = fluxes_of(solve(orbit)); }, 4);
  for (const Fluxes& fluxes : together) CHECK(fluxes == alone);
}

TEST_CASE("the modes kept sum to the totals, and are those given on request") {
  const Orbit orbit = {0.99, 3, 0.6};
  const Solution solution = solve(orbit, {.accuracy = 1e-7, .keep_modes = true});
  REQUIRE(solution.modes.size() == solution.mode_count);
  Fluxes sum = {};
  std::vector<Label> labels;
  for (const Mode& mode : solution.modes) {
    sum = {sum[0] + 2 * mode.Edot_inf, sum[1] + 2 * mode.Edot_hor, sum[2] + 2 * mode.Lzdot_inf,
           sum[3] + 2 * mode.Lzdot_hor};
    labels.push_back(mirror(mode).label);
  }
  CHECK(error_of(solution, sum) < 1e-13);

  const std::vector<Mode> exact = solve_modes(orbit, labels);
  double mismatch = 0;
  for (std::size_t index = 0; index < labels.size(); ++index) {
    const Mode kept = mirror(solution.modes[index]);
    REQUIRE(exact[index].omega == kept.omega);
    mismatch += exact[index].Edot_inf * std::norm(kept.Z_inf / exact[index].Z_inf - 1.0) +
                std::abs(exact[index].Edot_hor) * std::norm(kept.Z_hor / exact[index].Z_hor - 1.0);
  }
  CHECK(mismatch < 1e-3 * solution.error * solution.Edot_inf);
}

TEST_CASE("a static mode radiates nothing") {
  const std::array<Label, 2> labels = {{{2, 0, 0}, {2, 2, 0}}};
  const std::vector<Mode> still = solve_modes({0, 10, 0.5}, labels);
  const std::vector<Mode> slow = solve_modes({1e-9, 10, 0.5}, labels);
  for (int index = 0; index < 2; ++index) {
    CHECK(still[index].Z_inf == 0.0);
    CHECK(still[index].Edot_hor == 0);
    CHECK(still[index].Lzdot_hor == 0);
    CHECK(std::abs(slow[index].Z_hor / still[index].Z_hor - 1.0) < 1e-8);
  }
}

TEST_CASE("spheroidal harmonics solve their equation, and have the right number of nodes") {
  std::mt19937 random(6);
  for (int trial = 0; trial < 40; ++trial) {
    const int l = 2 + static_cast<int>(random() % 12);
    const int m = static_cast<int>(random() % (2 * l + 1)) - l;
    const double c = trial == 0 ? 0 : uniform(random, -12, 12);
    const Spheroidal S = spheroidal(l, m, c);
    INFO("l = ", l, ", m = ", m, ", c = ", c);
    const int count = 200;
    double norm = 0;
    double last = 0;
    int nodes = 0;
    for (int index = 0; index < count; ++index) {
      const double theta = std::numbers::pi * (index + 0.5) / count;
      const double value = S(theta);
      norm += 2 * std::pow(std::numbers::pi * value, 2) * std::sin(theta) / count;
      if (std::abs(value) < 1e-13) continue;
      nodes += last * value < 0 ? 1 : 0;
      last = value;
    }
    CHECK(norm == close_to(1, 5e-3));
    CHECK(nodes == l - std::max(2, std::abs(m)));

    const double theta = uniform(random, 0.5, 2.6);
    const double h = 1e-4;
    const double z = std::cos(theta);
    const double potential = c * c * (z * z - 1) + 4 * c * z + 2 * m * c + S.lambda - 2 -
                             std::pow((m - 2 * z) / std::sin(theta), 2);
    const double residual = (S(theta + h) - 2 * S(theta) + S(theta - h)) / (h * h) +
                            (S(theta + h) - S(theta - h)) / (2 * h * std::tan(theta)) +
                            potential * S(theta);
    CHECK(std::abs(residual) < 1e-4);
  }
}

TEST_CASE("harmonics whose eigenvalues nearly coincide are told apart") {
  struct Known {
    int l, m;
    double c, lambda, north, south;
  };
  // From mpmath, with 40 + 2 |c| digits: power series about both poles, matched at the equator.
  for (const auto& [l, m, c, lambda, north, south] :
       {Known{2, -2, 20, 198.9302890283823, 0.28736557232294, 0.89280094175541},
        Known{3, -2, 20, 198.9302890284412, -0.28736557232409, 0.89280094175711},
        Known{2, -2, 30, 298.955287676242, 0.59396607390412, 0.77869899421337},
        Known{3, -2, 30, 298.955287676242, -0.59396607390412, 0.77869899421337},
        Known{2, 2, -12, 118.8733264813364, 0.93021974082542, 0.12015961942231},
        Known{5, 0, 60, 588.802434218157, 1.0016859188548, 1.1351393086022},
        Known{2, -2, 100, 998.9872433100903, 1.4100836927075, 0.12210720888778}}) {
    const std::string mode =
        "l = " + std::to_string(l) + ", m = " + std::to_string(m) + ", c = " + std::to_string(c);
    for (const Instructions& instructions : available_instructions()) {
      INFO(instructions.name, ": ", mode);
      const Spheroidal S = instructions.spheroidal(l, m, c);
      CHECK(S.lambda == close_to(lambda, 1e-13));
      CHECK(std::abs(S(0.25)) == close_to(std::abs(north), 1e-11));
      CHECK(S(2.875) / S(0.25) == close_to(south / north, 1e-11));
    }
  }
}

double overlap(const Spheroidal& one, const Spheroidal& other) {
  double sum = 0;
  for (std::size_t index = 0; index < one.coefficients.size(); ++index) {
    const int place = one.first + static_cast<int>(index) - other.first;
    if (place >= 0 && place < std::ssize(other.coefficients))
      sum += one.coefficients[index] * other.coefficients[place];
  }
  return sum;
}

TEST_CASE("neighbouring harmonics are orthogonal, at every c that is allowed") {
  const auto check = [](int l, int m, double c) {
    INFO("l = ", l, ", m = ", m, ", c = ", c);
    const Spheroidal S = spheroidal(l, m, c);
    CHECK(overlap(S, S) == close_to(1, 1e-13));
    CHECK(std::abs(overlap(S, spheroidal(l + 1, m, c))) < 1e-10);
  };
  // At these, rows of the matrix far below l still count.
  check(245, -127, 388.526);
  check(295, 182, -292.793);
  std::mt19937 random(7);
  for (int trial = 0; trial < 100; ++trial) {
    const int size = trial % 2 == 0 ? 30 : max_multipole;
    const int l = 2 + static_cast<int>(random() % (size - 2));
    const int m = static_cast<int>(random() % (2 * l + 1)) - l;
    check(l, m, uniform(random, -size, size));
  }
}

TEST_CASE("a mode of very high n has the right harmonic, beside modes of low n") {
  const std::array<Label, 3> labels = {{{2, -2, 500}, {2, 2, 2}, {2, 2, -500}}};
  std::vector<Spheroidal> harmonics;
  const std::vector<Mode> modes = solve_modes({0.9, 6, 0.6}, labels, 1e-3, &harmonics);
  REQUIRE(modes[0].omega > 25);
  for (int index = 0; index < 3; ++index) {
    const Spheroidal direct = spheroidal(2, labels[index].m, 0.9 * modes[index].omega);
    for (const double theta : {0.3, 2.8})
      CHECK(std::abs(harmonics[index](theta) - direct(theta)) < 1e-10);
  }
}

TEST_CASE("a mode comes with its harmonic, at either sign of frequency") {
  const std::array<Label, 3> labels = {{{3, 2, 3}, {3, -2, -3}, {4, 1, -2}}};
  std::vector<Spheroidal> harmonics;
  const std::vector<Mode> modes = solve_modes({0.9, 4, 0.6}, labels, 0, &harmonics);
  for (int index = 0; index < 3; ++index) {
    const Spheroidal direct =
        spheroidal(labels[index].l, labels[index].m, 0.9 * modes[index].omega);
    CHECK(harmonics[index](1) == close_to(direct(1), 1e-13));
  }
}

TEST_CASE("the solver refuses what it cannot do, and says why") {
  const auto cause = [](const Orbit& orbit, double accuracy = default_accuracy) {
    return refusal([&] { solve(orbit, {.accuracy = accuracy}); });
  };
  CHECK(
      contains(cause({0, 3, 1}), "a = 0, p = 3, x = 1: there is no orbit at or inside the light"));
  CHECK(contains(cause({0.9, 1.2, 1}), "light ring"));
  CHECK(contains(cause({0.9, 0.3, 0.1}), "light ring"));
  CHECK(contains(cause({0, 3.0001, 1}), "more than 500000 modes"));
  CHECK(contains(cause({1, 10, 1}), "|a| <= 0.999999"));
  CHECK(contains(cause({0, 10, 45}), "cosine"));
  for (const double p : {-1.0, 1e31, HUGE_VAL, std::nan("")})
    CHECK(contains(cause({0, p, 1}), "0 < p <="));
  for (const double accuracy : {0.0, 1e-14, 1.0, std::nan("")})
    CHECK(contains(cause({0, 10, 1}, accuracy), "the accuracy must be"));
  const std::array<Label, 1> label = {{{2, 3, 0}}};
  CHECK(contains(refusal([&] { solve_modes({0, 10, 1}, label); }), "|m| <= l"));
  CHECK(contains(refusal([] { spheroidal(2, 2, std::nan("")); }), "a omega"));
}

TEST_CASE("a solve can be interrupted") {
  int calls = 0;
  const auto poll = [&] {
    if (++calls == 3) throw std::logic_error("stop");
  };
  CHECK_THROWS_AS(solve({0.9, 5, 0.5}, {.poll = poll}), std::logic_error);
}

}  // namespace
}  // namespace kerrflux::test
