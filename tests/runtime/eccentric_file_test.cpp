// Model files of version 2.

#include <doctest/doctest.h>

#include <cmath>

#include "kerrflux/frontend/model_text.h"
#include "kerrflux/runtime/inspiral/columns.h"
#include "support/close_to.h"
#include "support/eccentric_orbits.h"
#include "support/eccentric_paths.h"
#include "support/models.h"

namespace kerrflux::test {
namespace {

const std::string version_2 = "version 2\nbase full\n";
const Names drifts = {"pdot", "edot", "xdot", "Ydot", "Edot", "Lzdot", "Qdot"};

Evaluator file_of(const std::string& statements, Names quantities) {
  return make_evaluator({.model = version_2 + statements, .quantities = std::move(quantities)},
                        Orbits::eccentric);
}

Named point_of(const teukolsky::eccentric::Orbit& orbit, Named parameters = {}) {
  parameters.insert({{"a", orbit.a}, {"p", orbit.p}, {"e", orbit.e}, {"x", orbit.x}});
  return parameters;
}

/// Checks that the rates of p, e and x change E, Lz, Q and Y as the totals say.
void check_balance(const Named& point, const Named& found) {
  const double h = 1e-5 / std::abs(found.at("pdot"));
  const auto moved = [&](double t) {
    return eccentric_orbits().exact(
        point.at("a"), {point.at("p") + t * found.at("pdot"), point.at("e") + t * found.at("edot"),
                        point.at("x") + t * found.at("xdot")});
  };
  const Names totals = {"Edot", "Lzdot", "Qdot"};
  for (std::size_t k = 0; k < totals.size(); ++k) {
    const double lost = (moved(-h).constants[k] - moved(h).constants[k]) / (2 * h);
    CHECK(std::abs(lost - found.at(totals[k])) < 1e-13 / h);
  }
  CHECK(std::abs((moved(h).Y - moved(-h).Y) / (2 * h) - found.at("Ydot")) < 1e-13 / h);
}

TEST_CASE("a file that changes the fluxes of E and Lz needs no identity" *
          doctest::test_suite("slow")) {
  const std::string statements =
      "parameter A = 1\nparameter B = 1\nparameter C = 1\nparameter D = 0\n"
      "Edot_inf = A*Edot_inf\nLzdot_inf = B*Lzdot_inf + D*e^2*x/p^4\n"
      "Edot_hor = C*Edot_hor\nLzdot_hor = C*Lzdot_hor\n";
  const Evaluator file = file_of(statements, drifts + eccentric_names().fluxes());
  const Evaluator first = make_evaluator(
      {.model = "base full\nlet e = 0\n" + statements, .quantities = {"pdot", "xdot", "Qdot"}});
  std::mt19937 random(5);
  for (int i = 0; i < 100; ++i) {
    auto orbit = draw_orbit(random, 0.7, 0.3);
    orbit.e += 0.05;
    if (i % 4 == 0) orbit.x = orbit.x > 0 ? 1 : -1;
    orbit.p = std::max(orbit.p, kerrflux_separatrix(orbit.a, orbit.e, orbit.x) + 0.3);
    INFO(name_of(orbit));
    const auto at = [&](const Named& parameters) {
      return results_of(file, point_of(orbit, parameters));
    };
    const Named plain = at({});
    const Named tripled = at({{"A", 3}, {"B", 3}, {"C", 3}});
    for (const std::string& name : drifts)
      CHECK(std::abs(tripled.at(name) - 3 * plain.at(name)) <
            1e-9 * (std::abs(plain.at(name)) + plain.at("Edot")));
    const Named no_horizon = at({{"C", 0}});
    CHECK(no_horizon.at("Qdot_inf") == close_to(plain.at("Qdot_inf"), 1e-12));
    CHECK(std::abs(no_horizon.at("Qdot_hor")) <= 1e-8 * std::abs(plain.at("Qdot_hor")));

    // A change that vanishes with e is obeyed on the equator too.
    const Named changes =
        std::abs(orbit.x) == 1 ? Named{{"D", 0.5}} : Named{{"A", 1.1}, {"B", 0.9}, {"D", 0.5}};
    const Named changed = at(changes);
    CHECK(changed.at("Edot") == close_to(changed.at("Edot_inf") + changed.at("Edot_hor"), 1e-12));
    CHECK(changed.at("Lzdot") ==
          close_to(changed.at("Lzdot_inf") + changed.at("Lzdot_hor"), 1e-10));
    CHECK((changed.at("xdot") == 0) == (std::abs(orbit.x) == 1));
    check_balance(point_of(orbit, changes), changed);

    const Named broken = {{"A", 1.1}, {"B", 0.9}, {"C", 2}};
    const Named spherical = results_of(first, point_of(orbit, broken));
    for (const double e : {0.0, 1e-9, 1e-4}) {
      orbit.e = e;
      const Named nearly = at(broken);
      for (const auto& rate : spherical)
        CHECK(std::abs(nearly.at(rate.first) - rate.second) <=
              1e-6 * std::abs(spherical.at("pdot")));
      CHECK(std::abs(nearly.at("edot")) <= 10 * e * std::abs(nearly.at("pdot")));
    }
  }
}

TEST_CASE("on the equator, the one flux that a file changes drives an eccentric orbit" *
          doctest::test_suite("slow")) {
  for (const std::string stem : {"Edot", "Lzdot"}) {
    const std::string statement = stem + "_inf = 1.2*" + stem + "_inf\n";
    const Evaluator file = file_of(statement, {stem, stem + "_inf", stem + "_hor", "pdot", "xdot"});
    const Evaluator first =
        make_evaluator({.model = "base full\n" + statement, .quantities = {"pdot"}});
    for (const double x : {1.0, -1.0, 0.3}) {
      const std::vector<double> found = file({0.8, 12, 0.4, x});
      CHECK(found[0] == close_to(found[1] + found[2], 1e-12));
      CHECK((found[4] == 0) == (x != 0.3));
      CHECK(file({0.8, 12, 1e-5, x})[3] == close_to(first({0.8, 12, x})[0], 1e-8));
    }
  }
}

TEST_CASE("a file that changes a flux of Q is taken at its word" * doctest::test_suite("slow")) {
  const std::string statements =
      "parameter k = 1\nparameter A = 1\n"
      "Edot_inf = k*Edot_inf\nLzdot_inf = k*Lzdot_inf\nQdot_inf = A*k*Qdot_inf\n";
  const Evaluator file =
      file_of(statements, drifts + eccentric_names().fluxes() + Names{"pdot_err"});
  const Named point = point_of({0.9, 7, 0.4, 0.5}, {{"k", 2}, {"A", 1.05}});
  const Named plain = results_of(file, point_of({0.9, 7, 0.4, 0.5}));
  const Named found = results_of(file, point);
  CHECK(found.at("Qdot_inf") == close_to(2.1 * plain.at("Qdot_inf"), 1e-13));
  for (const std::string stem : {"Edot", "Lzdot", "Qdot"})
    CHECK(found.at(stem) == close_to(found.at(stem + "_inf") + found.at(stem + "_hor"), 1e-11));
  check_balance(point, found);
  CHECK(results_of(file, with(point, "x", 1)).at("xdot") == 0);

  // A circular orbit cannot obey it, and says so.
  const Named circular = results_of(file, with(point, "e", 0));
  const Named spherical = results_of(
      make_evaluator({.model = version_2 + statements, .quantities = {"pdot", "pdot_err", "edot"}}),
      point);
  for (const Named& rates : {circular, spherical}) {
    CHECK(rates.at("edot") == 0);
    CHECK(rates.at("pdot") ==
          close_to(results_of(file, with(with(point, "e", 0), "A", 1)).at("pdot"), 1e-12));
    CHECK(rates.at("pdot_err") > 0.01 * std::abs(rates.at("pdot")));
  }

  const InspiralModel model({.model = version_2 + statements}, Orbits::eccentric);
  const Inspiral rounded = model.evolve_eccentric({0.9, 10, 0.5, 1e-5}, {.e = 0.1}, {{"A", 0.9}});
  CHECK(rounded.end() == Inspiral::End::last_stable_orbit);
  CHECK(rounded.eccentric_states().back().e == 0);
  CHECK(contains(refusal([&] { InspiralDerivatives{rounded}; }), "makes this orbit circular"));
}

TEST_CASE("a file changes the rates of p, e and x, and the totals follow" *
          doctest::test_suite("slow")) {
  const Evaluator file = file_of(
      "parameter A = 0\nedot = edot*(1 + 3*A) + A*pdot/p\npdot = pdot*(1 + A)\nxdot = xdot + "
      "A*pdot/p\n"
      "Edot_inf = (1 + A)*Edot_inf\nLzdot_inf = (1 + A)*Lzdot_inf\noutput slope = diff(E, e)\n",
      drifts + Names{"slope"});
  const Named point = point_of({-0.6, 11, 0.5, 0.3}, {{"A", 0.1}});
  const Named found = results_of(file, point);
  check_balance(point, found);
  const auto energy = [](double e) {
    return eccentric_orbits().exact(-0.6, {11, e, 0.3}).constants[0];
  };
  CHECK(found.at("slope") == close_to((energy(0.50001) - energy(0.49999)) / 2e-5, 1e-8));
  CHECK(results_of(file, with(point, "e", 0)).at("edot") == 0);
  CHECK(results_of(file, with(with(point, "x", -1), "a", 0)).at("xdot") == 0);
}

TEST_CASE("a file adds terms of higher order in the mass ratio" * doctest::test_suite("slow")) {
  const std::string statements =
      "parameter c = 0\nOmega_phi = Omega_phi*(1 + c*mass_ratio)\n"
      "Omega_theta = Omega_theta*(1 + 2*c*mass_ratio)\nOmega_r = Omega_r*(1 + 3*c*mass_ratio)\n"
      "pdot = pdot*(1 + 4*c*mass_ratio)\nedot = edot*(1 + 4*c*mass_ratio)\n"
      "xdot = xdot*(1 + 4*c*mass_ratio)\n";
  for (const Orbits orbits : {Orbits::spherical, Orbits::eccentric}) {
    const InspiralModel model({.model = version_2 + statements}, orbits);
    CHECK(model.parameters().size() == 1);
    // It passes x = 0.
    evolution::Source source{{{"a", 0.9}, {"p", 11}, {"x", 0.004}, {"mass_ratio", 1e-3}},
                             {{"c", 0}}};
    if (orbits == Orbits::eccentric) source.values["e"] = 0.3;
    const Inspiral plain = evolution::evolve(model, source);
    source.parameters["c"] = 5;
    const Inspiral changed = evolution::evolve(model, source);
    const Angles& before = plain.trajectory().moments.back().phases;
    const Angles& after = changed.trajectory().moments.back().phases;
    CHECK(changed.states().back().x < 0);
    CHECK(after[azimuthal_angle] == close_to(before[azimuthal_angle] * 1.005 / 1.02, 1e-7));
    CHECK(after[polar_angle] == close_to(before[polar_angle] * 1.01 / 1.02, 1e-9));
    CHECK(after[radial_angle] == close_to(before[radial_angle] * 1.015 / 1.02, 1e-9));
    const auto first_frequency = [](const Inspiral& inspiral) {
      double Omega = 0;
      evolution::Columns(inspiral, {"Omega_theta"}).fill(inspiral.trajectory().moments[0], &Omega);
      return Omega;
    };
    CHECK(first_frequency(changed) == close_to(1.01 * first_frequency(plain), 1e-13));
    check_derivatives(model, source, 0.9, 1e-5);
  }
}

TEST_CASE("an eccentric inspiral allows for a step in e" * doctest::test_suite("slow")) {
  const InspiralModel model(
      {.model = version_2 + "parameter edge = 0.3\nedot = edot*(1 + step(e - edge))\n"},
      Orbits::eccentric);
  const evolution::Source source{
      {{"a", 0.5}, {"p", 12}, {"e", 0.4}, {"x", 0.5}, {"mass_ratio", 1e-5}}, {{"edge", 0.3}}};
  check_derivatives(model, source, 0.8, 1e-5);
}

TEST_CASE("each version of model files has its own names") {
  const auto complaint = [](const std::string& text, Orbits orbits = Orbits::spherical) {
    return refusal([&] {
      make_evaluator(
          orbits == Orbits::spherical ? short_model(text) : Request{.model = text + "\n"}, orbits);
    });
  };
  for (const char* text :
       {"pdot = e*pdot", "edot = 0", "Omega_phi = 1", "Qdot_inf = 0", "let q = mass_ratio"})
    CHECK(contains(complaint(text), "`version 2`"));
  for (const std::string name : {"e", "edot", "mass_ratio", "Omega_r"}) {
    CHECK(contains(complaint("version 2\nparameter " + name),
                   "<text>:2:11: " + name + " is built in"));
    const Evaluator own =
        make_evaluator(short_model("parameter " + name + "\noutput f = 2*" + name, {"f"}));
    CHECK(own({0, 10, 1, 3})[0] == 6);
  }
  CHECK(contains(complaint("version 2\nOmega_prec = 0"), "Omega_prec cannot be changed"));
  CHECK(contains(complaint("version 2\nlet f = diff(E, e)"), "needs an eccentric orbit"));
  CHECK(contains(complaint("version 1\nversion 2"), "<text>:2:9: the version is given twice"));
  CHECK(contains(complaint("base full", Orbits::eccentric), "it needs `version 2`"));
  CHECK(contains(complaint("version 2\nbase resum", Orbits::eccentric), "`base full`"));

  // Without an eccentricity, e is zero.
  ginac::ModelText text("pn", 2);
  text.change("edot", 1 / ginac::symbol("e"));
  text.output("f", 1 + ginac::symbol("e") + ginac::symbol("edot"));
  const std::vector<double> found =
      make_evaluator(short_model(text.text(), {"f", "Omega_r"}))({0, 12, 1});
  CHECK(found[0] == 1);
  CHECK(found[1] == close_to(std::sqrt(0.5 / (12 * 12 * 12)), 1e-14));
}

}  // namespace
}  // namespace kerrflux::test
