// Eccentric inspirals from a few solved orbits. Most cases use a formula in place of the solver, so
// that the same fluxes can also be integrated directly.

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <random>
#include <stdexcept>

#include "kerrflux/runtime/inspiral/derivatives.h"
#include "kerrflux/runtime/inspiral/model.h"
#include "kerrflux/runtime/inspiral/solved_path.h"
#include "kerrflux/runtime/inspiral/source.h"
#include "kerrflux/support/text.h"
#include "support/close_to.h"
#include "support/eccentric_paths.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

using evolution::Losses;
using evolution::PlacedOrbit;
using SolvedOrbit = teukolsky::eccentric::Orbit;

/// The quadrupole's losses, with invented corrections that grow in the strong field. Through the
/// frequencies they have a logarithm at the separatrix, as the true ones do.
Losses invented_losses(const PlacedOrbit& at) {
  const auto [a, p, e, x] = at.orbit;
  const double Omega = at.frequencies[polar_angle];
  const double ratio = at.frequencies[radial_angle] / Omega;
  const double spin = a / std::pow(p, 1.5);
  const double polar = 6.4 * Omega / (p * p) * (1 + 0.875 * e * e) *
                       (1 + (3 * e * e - 1 + 2 * ratio) / p - 3 * spin * x + 9 / (p * p));
  const double radial = 23.5 / (std::pow(p, 3.5) * std::sqrt(ratio * ratio + e * (1 - ratio))) *
                        (1 + 0.2 * e * e - (2 + ratio) / p - spin * x * x * x + 5 / (p * p));
  return {{radial, polar, polar * spin * (0.6 + e * e)}, 0};
}

/// Gives those losses with noise, as the solver does, and counts its calls.
struct NoisySolver {
  std::mt19937 random{1};
  int calls = 0;

  Losses operator()(const SolvedOrbit& orbit, double accuracy) {
    ++calls;
    const Coordinates at = {orbit.p, orbit.e, orbit.x};
    Losses losses = invented_losses({orbit, 0, eccentric_orbits().exact(orbit.a, at).frequencies});
    std::uniform_real_distribution<double> noise(-0.3 * accuracy, 0.3 * accuracy);
    for (double* part : {&losses.actions.radial, &losses.actions.polar, &losses.actions.torque})
      *part *= 1 + noise(random);
    losses.error = accuracy;
    return losses;
  }
};

evolution::Course eccentric_course(SourceValues values) {
  values.emplace("mass_ratio", 1);
  return evolution::Source{values}.course(eccentric_orbits());
}

/// Returns the path from the nodes.
evolution::Trajectory check_against_direct(const SourceValues& values, double accuracy) {
  std::string source;
  for (const auto& value : values) source += message("{} = {}, ", value.first, value.second);
  INFO(source, "accuracy = ", accuracy);
  const evolution::Course course = eccentric_course(values);
  NoisySolver solver;
  evolution::Trajectory path = solve_path(course, std::ref(solver), accuracy);
  const auto direct = trace(course, evolution::eccentric_field(course.a, invented_losses));
  CHECK(path.end == direct.end);
  CHECK(path.end != Inspiral::End::stalled);
  CHECK(path.course.p == close_to(direct.course.p, accuracy));
  CHECK(solver.calls < 150);

  const auto& [t, orbit, phases] = direct.moments.back();
  const evolution::Moment& last = path.moments.back();
  CHECK(last.t == close_to(t, accuracy));
  for (std::size_t k = 0; k < orbit.size(); ++k)
    CHECK(std::abs(last.orbit[k] - orbit[k]) <= 2 * accuracy * std::max(1.0, orbit[k]));
  const double estimate = estimate_phase_error(path).total();
  CHECK(estimate <= 20 * accuracy * std::abs(phases[polar_angle]));
  const evolution::Moment midway = direct.at(t / 2);
  for (const std::size_t k : {polar_angle, precession_angle, radial_angle}) {
    const double error = std::abs(last.phases[k] - phases[k]);
    CHECK(error <= accuracy * std::abs(phases[polar_angle]));
    // A step may also be off by its tolerance in absolute terms.
    CHECK(error <= estimate + course.tolerance);
    CHECK(std::abs(path.at(t / 2).phases[k] - midway.phases[k]) <=
          accuracy * std::abs(phases[polar_angle]));
  }
  return path;
}

TEST_CASE("nodes give the eccentric inspiral that direct integration gives") {
  std::mt19937 random(23);
  const auto between = [&](double low, double high) {
    return std::uniform_real_distribution(low, high)(random);
  };
  for (int i = 0; i < 6; ++i) {
    const double a = between(-0.95, 0.95), e = between(0, 0.8), x = between(-1, 1);
    const double edge = eccentric_orbits().least_p(a, {0, e, x});
    const double p = edge + std::exp(between(-2, 3));
    SourceValues values = {{"a", a}, {"p", p}, {"e", e}, {"x", x}};
    if (i % 3 == 1) values["to_p"] = std::lerp(edge, p, between(0, 1));
    if (i % 3 == 2) values["time"] = between(0, 0.01) * std::pow(p - edge, 2) * p * p;
    check_against_direct(values, i % 2 == 0 ? 1e-6 : 1e-8);
  }
}

TEST_CASE("nodes serve eccentric inspirals at the edges of the domain") {
  const auto end_of = [](double a, double p, double e, double x) {
    return check_against_direct({{"a", a}, {"p", p}, {"e", e}, {"x", x}}, 1e-6)
        .moments.back()
        .orbit;
  };
  CHECK(end_of(0.9, 8, 0, 0.5)[1] == 0);
  CHECK(end_of(0.9, 8, 1e-7, 0.5)[1] > 0);
  CHECK(end_of(0.9, 8, 0.3, 1)[2] == 1);
  CHECK(end_of(0.9, 12, 0.3, -1)[2] == -1);
  CHECK(end_of(0.9, 12, 0.3, 0.002)[2] < 0);
  CHECK(end_of(0, 10, 0.3, 0.4)[2] == 0.4);
  CHECK(end_of(0.5, 100, 0.9, 0.3)[1] < 0.1);
  CHECK(end_of(0.5, 8, 0.97, 0.3)[1] > 0.9);
  CHECK(end_of(0, 7.03, 0.5, 0.3)[1] > 0.5);
}

TEST_CASE("nodes serve eccentric inspirals that run backward, or whose start is to be found") {
  const SourceValues source = {
      {"a", 0.9}, {"e", 0.5}, {"Y", 0.5}, {"plunge_in", 100}, {"step_tolerance", 1e-9}};
  const evolution::Trajectory forward = check_against_direct(source, 1e-5);
  const evolution::Moment& end = forward.moments.back();
  CHECK(end.t == close_to(100, 1e-7));
  CHECK(eccentric_orbits().exact(0.9, forward.course.start()).Y == close_to(0.5, 1e-10));

  SourceValues back = {
      {"a", 0.9}, {"p", end.orbit[0]}, {"e", end.orbit[1]}, {"x", end.orbit[2]}, {"backward", 1}};
  back["time"] = 100;
  const Coordinates start = check_against_direct(back, 1e-7).moments.back().orbit;
  for (std::size_t k = 0; k < start.size(); ++k)
    CHECK(start[k] == close_to(forward.course.start()[k], 1e-5));
  back.erase("time");
  back["to_p"] = 9;
  check_against_direct(back, 1e-5);
}

TEST_CASE("an eccentric inspiral may be short, or end at once") {
  NoisySolver solver;
  const auto end_of = [&](const SourceValues& more) {
    SourceValues values = more;
    values.insert({{"a", 0}, {"p", 10}, {"e", 0.5}, {"x", 0.5}});
    return solve_path(eccentric_course(values), std::ref(solver), 1e-8).moments.back();
  };
  CHECK(end_of({{"time", 0}, {"phase_r", 2}}).phases[radial_angle] == 2);
  CHECK(end_of({{"p", eccentric_orbits().least_p(0, {0, 0.5, 0.5})}}).t == 0);
  const Coordinates plunge = end_of({{"p", 7 + 1e-5}}).orbit;
  CHECK(plunge[0] == close_to(6 + 2 * plunge[1], 1e-14));
  // At the separatrix, the apoapsis stands still.
  CHECK(plunge[0] / (1 - plunge[1]) == close_to(2 * (7 + 1e-5), 1e-8));
  const double Omega_r = eccentric_orbits().exact(0, {10, 0.5, 0.5}).frequencies[radial_angle];
  for (const double time : {1e-9, 1e-6, 1e-4})
    CHECK(end_of({{"time", time}}).phases[radial_angle] == close_to(Omega_r * time, 1e-6));
  CHECK(solver.calls < 150);
}

TEST_CASE("more nodes resolve a narrow feature, and fluxes that jump are refused") {
  const evolution::Course course =
      eccentric_course({{"a", 0.5}, {"p", 12}, {"e", 0.4}, {"x", 0.5}});
  const auto with = [](Losses losses, double factor) {
    losses.actions.polar *= factor;
    return losses;
  };
  const auto bump = [](double p) { return 1 + 0.01 / (1 + (p - 9) * (p - 9)); };
  NoisySolver solver;
  const auto path = solve_path(
      course,
      [&](const SolvedOrbit& at, double accuracy) {
        return with(solver(at, accuracy), bump(at.p));
      },
      1e-6);
  const auto direct = trace(course, evolution::eccentric_field(0.5, [&](const PlacedOrbit& at) {
                              return with(invented_losses(at), bump(at.orbit.p));
                            }));
  CHECK(path.moments.back().phases[polar_angle] ==
        close_to(direct.moments.back().phases[polar_angle], 1e-6));

  const auto jumping = [&](const SolvedOrbit& at, double accuracy) {
    return with(solver(at, accuracy), at.p > 9 ? 1 : 1.01);
  };
  CHECK(contains(refusal([&] { solve_path(course, jumping, 1e-6); }), "ask for less accuracy"));
}

TEST_CASE("an inspiral is refused where it passes the solver's highest eccentricity") {
  NoisySolver solver;
  const auto refusal_of = [&](const SourceValues& values) {
    return refusal([&] { solve_path(eccentric_course(values), std::ref(solver), 1e-6); });
  };
  CHECK(
      refusal_of({{"a", 0}, {"p", 10}, {"e", 0.995}}) ==
      message("the solver ends at e = {}, and e = 0.995", teukolsky::eccentric::max_eccentricity));
  CHECK(contains(refusal_of({{"a", 0}, {"p", 10}, {"e", 0.8}, {"backward", 1}, {"to_p", 50}}),
                 "which this inspiral passes near p = "));
  CHECK(contains(refusal_of({{"a", 0}, {"p", 6.9}, {"e", 0.5}}), "is inside the separatrix"));
  CHECK(solver.calls == 0);
}

TEST_CASE("the solver meets the reference's equatorial eccentric inspiral" *
          doctest::test_suite("slow")) {
  if (!has_reference()) return;
  const CsvRow row = reference_table("eccentric-inspirals.csv").at(0);
  const auto value = [&](const char* name) { return std::stod(row.at(name)); };
  const InspiralModel model({.model = "teukolsky"}, Orbits::eccentric);
  const Inspiral inspiral = model.evolve_eccentric({.a = value("a"),
                                                    .p = value("p"),
                                                    .x = value("x"),
                                                    .mass_ratio = 1e-5,
                                                    .final_p = value("p_end")},
                                                   {.e = value("e")});
  const EccentricState end = inspiral.eccentric_states().back();
  CHECK(end.e == close_to(value("e_end"), 1e-7));
  CHECK(end.t == close_to(1e5 * value("t"), 1e-8));
  const double error = std::max({std::abs(end.Phi_r - 1e5 * value("Phi_r")),
                                 std::abs(end.Phi_theta - 1e5 * value("Phi_theta")),
                                 std::abs(end.Phi_prec - 1e5 * value("Phi_prec"))});
  CHECK(error < 0.01);
  CHECK(error < inspiral.phase_error().total());
}

TEST_CASE("at e = 0 the eccentric solver's inspiral is that of the spherical model") {
  const InspiralOptions options = {.a = 0.5, .p = 9, .x = 0.6, .mass_ratio = 1e-5};
  const InspiralModel model({.model = "teukolsky", .accuracy = 1e-5}, Orbits::eccentric);
  const Inspiral inspiral = model.evolve(options);
  const EccentricState end = inspiral.eccentric_states().back();
  const InspiralState expected = Inspiral(options).states().back();
  CHECK(inspiral.end() == Inspiral::End::last_stable_orbit);
  CHECK(end.e == 0);
  CHECK(end.x == close_to(expected.x, 1e-6));
  CHECK(end.Phi_phi == close_to(expected.Phi_phi, 1e-5));
  CHECK(contains(refusal([&] { InspiralDerivatives{inspiral}; }), "has no derivatives"));
  CHECK_THROWS_AS(inspiral.drive()->right_hand_side(0.5), std::invalid_argument);
  CHECK_THROWS_AS(Inspiral(options).eccentric_state_at(0), std::invalid_argument);
  CHECK_THROWS_AS(InspiralModel().evolve_eccentric(options, {.e = 0.1}), std::invalid_argument);
}

TEST_CASE("an eccentric inspiral does not depend on threads, and can be interrupted") {
  const Request request = {.model = "teukolsky", .accuracy = 1e-4};
  const InspiralOptions options = {.a = 0.5, .p = 20, .mass_ratio = 1e-5, .final_p = 18};
  const InspiralModel model(request, Orbits::eccentric);
  const Inspiral one = model.evolve_eccentric(options, {.e = 0.2});
  const Inspiral three = model.evolve_eccentric(options, {.e = 0.2, .phase_r = 1, .jobs = 3});
  CHECK(three.eccentric_state_at(1e6).Phi_phi == one.eccentric_state_at(1e6).Phi_phi);
  CHECK(three.eccentric_state_at(1e6).Phi_r == one.eccentric_state_at(1e6).Phi_r + 1);

  int polls = 0;
  const InspiralModel stopping(request, Orbits::eccentric, linked_compiler, [&] {
    if (++polls == 5) throw std::range_error("stop");
  });
  CHECK_THROWS_AS(stopping.evolve_eccentric(options, {.e = 0.2}), std::range_error);
}

}  // namespace
}  // namespace kerrflux::test
