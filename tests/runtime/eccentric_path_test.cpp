// Eccentric inspirals under the full model.

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "kerrflux/runtime/inspiral/source.h"
#include "support/close_to.h"
#include "support/eccentric_orbits.h"
#include "support/eccentric_paths.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

const InspiralModel& full_eccentric() {
  static const InspiralModel model({}, Orbits::eccentric, no_compiler);
  return model;
}

Inspiral path_of(SourceValues values) {
  values.emplace("mass_ratio", 1e-5);
  return evolution::evolve(full_eccentric(), {values});
}

TEST_CASE("the full model meets the phases of the reference's eccentric inspirals") {
  if (!has_reference()) return;
  for (const CsvRow& row : reference_table("eccentric-inspirals.csv")) {
    const auto at = [&](const char* name) { return std::stod(row.at(name)); };
    const Inspiral inspiral = path_of(
        {{"a", at("a")}, {"p", at("p")}, {"e", at("e")}, {"x", at("x")}, {"to_p", at("p_end")}});
    const EccentricState end = inspiral.eccentric_states().back();
    const double error = std::max({std::abs(end.Phi_r - 1e5 * at("Phi_r")),
                                   std::abs(end.Phi_theta - 1e5 * at("Phi_theta")),
                                   std::abs(end.Phi_prec - 1e5 * at("Phi_prec"))});
    INFO("a = ", at("a"));
    CHECK(error < (at("a") <= 0.9 ? 0.3 : 2));
    CHECK(error < inspiral.phase_error().total());
    CHECK(std::abs(end.e - at("e_end")) < 1e-5);
  }
}

TEST_CASE("2,000 random eccentric inspirals end on the separatrix, or at the highest e") {
  std::mt19937 random(24);
  std::vector<evolution::Source> sources(is_sanitized ? 20 : 2000);
  for (std::size_t i = 0; i < sources.size(); ++i) {
    auto [a, p, e, x] = draw_orbit(random, 0.8, 1e-3, 0.99);
    const double gap = p - kerrflux_separatrix(a, e, x);
    if (i % 7 == 0) a = std::array{0.0, 0.99, -0.99}[random() % 3];
    if (i % 9 == 0) x = std::array{0.0, 1.0, -1.0, 1e-3}[random() % 4];
    if (i % 11 == 0) e = i % 2 == 0 ? 0 : std::pow(10, draw(random, -14, -2));
    p = kerrflux_separatrix(a, e, x) + (i % 50 == 0 ? 1000 * gap : gap);
    sources[i].values = {{"a", a}, {"p", p}, {"e", e}, {"x", x}, {"mass_ratio", 1e-5}};
  }
  const auto outcomes = evolution::evolve_all(full_eccentric(), sources, 0);
  for (std::size_t i = 0; i < sources.size(); ++i) {
    const SourceValues& start = sources[i].values;
    INFO(name_of({start.at("a"), start.at("p"), start.at("e"), start.at("x")}),
         outcomes[i].refusal);
    REQUIRE(outcomes[i].inspiral);
    const Inspiral& inspiral = *outcomes[i].inspiral;
    const EccentricState end = inspiral.eccentric_states().back();
    if (start.at("e") > 0.7 && end.e > 0.8 - 1e-6) continue;
    CHECK(inspiral.end() == Inspiral::End::last_stable_orbit);
    CHECK(end.p == kerrflux_separatrix(start.at("a"), end.e, end.x));
    CHECK((end.e == 0) == (start.at("e") == 0));
    CHECK((std::abs(end.x) == 1) == (std::abs(start.at("x")) == 1));
    CHECK(std::isfinite(inspiral.phase_error().total()));
    CHECK(inspiral.trajectory().steps.size() < 2000);
  }
}

TEST_CASE("an eccentric inspiral converges with its tolerance, and at e = 0 is the spherical one") {
  const SourceValues source = {{"a", 0.9}, {"p", 10}, {"e", 0.5}, {"x", 0.5}};
  const EccentricState end = path_of(source).eccentric_states().back();
  const EccentricState finer =
      path_of(with(source, "step_tolerance", 1e-14)).eccentric_states().back();
  CHECK(end.Phi_r == close_to(finer.Phi_r, 1e-10));
  CHECK(end.e == close_to(finer.e, 1e-8));

  const InspiralState spherical = Inspiral({0.9, 10, 0.5, 1e-5}).states().back();
  CHECK(path_of(with(source, "e", 0)).states().back().Phi_phi ==
        close_to(spherical.Phi_phi, 1e-10));
  CHECK(path_of(with(source, "e", 1e-6)).states().back().Phi_phi ==
        close_to(spherical.Phi_phi, 1e-8));
}

TEST_CASE("an eccentric inspiral finds its start, and runs back from the separatrix") {
  const Inspiral forward = path_of({{"a", 0.7}, {"e", 0.6}, {"Y", -0.4}, {"plunge_in", 1e7}});
  const EccentricState end = forward.eccentric_states().back();
  CHECK(end.t == close_to(1e7, 1e-10));
  const EccentricState start =
      path_of(
          {{"a", 0.7}, {"p", end.p}, {"e", end.e}, {"x", end.x}, {"backward", 1}, {"time", 1e7}})
          .eccentric_states()
          .back();
  CHECK(start.p == close_to(forward.options().p, 1e-8));
  CHECK(start.e == close_to(0.6, 1e-8));
  CHECK(start.Phi_r == close_to(-end.Phi_r, 1e-8));
  // The first guess at its p is so near the separatrix that e passes 0.8 from there.
  CHECK(path_of({{"a", 0}, {"e", 0.795}, {"x", 1}, {"plunge_in", 1e6}}).end() ==
        Inspiral::End::last_stable_orbit);
}

TEST_CASE("an eccentric inspiral stops at the end of the model's domain, and names the solver") {
  const SourceValues source = {{"a", 0.9}, {"p", 10}, {"e", 0.5}, {"x", 0.5}};
  for (const SourceValues& outside : {with(source, "e", 0.81), with(source, "a", -0.995)})
    CHECK(contains(refusal([&] { path_of(outside); }), "--model teukolsky"));
  for (const SourceValues& leaving :
       {with(with(source, "backward", 1), "to_p", 100),
        SourceValues{{"a", 0}, {"p", 7.61}, {"e", 0.7999}, {"x", 1}}}) {
    const Inspiral inspiral = path_of(leaving);
    CHECK(inspiral.end() == Inspiral::End::stalled);
    CHECK(inspiral.eccentric_states().back().e == close_to(0.8, 1e-6));
  }
}

TEST_CASE("an eccentric inspiral lists its resonances") {
  const SourceValues source = {{"a", 0.9}, {"p", 10}, {"e", 0.5}, {"x", 0.5}};
  const Inspiral inspiral = path_of(source);
  const std::vector<Resonance> found = inspiral.resonances();
  REQUIRE(found.size() == 2);
  CHECK(found[0].polar == 3);
  for (const auto& [radial, polar, state] : found) {
    const Angles Omega = eccentric_orbits().exact(0.9, {state.p, state.e, state.x}).frequencies;
    CHECK(polar * Omega[radial_angle] == close_to(radial * Omega[polar_angle], 1e-13));
    CHECK(inspiral.eccentric_state_at(state.t).Phi_r == close_to(state.Phi_r, 1e-12));
  }
  CHECK(path_of(with(source, "p", 7)).resonances().size() == 1);
  CHECK(path_of(with(source, "time", 0)).resonances().empty());
  CHECK(path_of(with(with(with(source, "p", 5.2), "backward", 1), "to_p", 6.5))
            .resonances()
            .at(0)
            .polar == 2);
  CHECK(Inspiral({0.9, 10, 0.5, 1e-5}).resonances().empty());
}

TEST_CASE("the derivatives of an eccentric inspiral are the differences of whole ones") {
  for (const SourceValues& source :
       {SourceValues{{"a", 0.9}, {"p", 10}, {"e", 0.5}, {"x", 0.5}, {"phase_r", 1}},
        {{"a", -0.3}, {"p", 9}, {"e", 0.75}, {"x", -0.002}},
        {{"a", 0.98}, {"p", 5}, {"e", 0.01}, {"x", 0.9}}}) {
    for (const double share : {0.5, 0.9999})
      check_derivatives(full_eccentric(), {with(source, "mass_ratio", 1e-5)}, share, 1e-5);
  }
  const Inspiral circular = path_of({{"a", 0.5}, {"p", 10}, {"e", 0}, {"x", 1}});
  const double t = circular.states().back().t / 2;
  const double grown =
      path_of({{"a", 0.5}, {"p", 10}, {"e", 1e-4}, {"x", 1}}).eccentric_state_at(t).e;
  CHECK(InspiralDerivatives(circular).row_at(t).at(2 * 7 + 1) == close_to(grown / 1e-4, 1e-6));
  CHECK(std::isnan(InspiralDerivatives(circular).row_at(2 * t).at(1)));
}

}  // namespace
}  // namespace kerrflux::test
