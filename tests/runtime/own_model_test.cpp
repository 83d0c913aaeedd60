// What follows from a model file's changes: rates, errors and inspirals.

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>
#include <thread>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/ir/text.h"
#include "kerrflux/runtime/compiler/program.h"
#include "kerrflux/runtime/inspiral/derivatives.h"
#include "kerrflux/runtime/inspiral/model.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"
#include "support/close_to.h"
#include "support/environment.h"
#include "support/models.h"

namespace kerrflux::test {
namespace {

const std::string dipole_and_drag = R"(
parameter B = 0
parameter A = 0
parameter n = 8
let boost = 1 + B*p
Edot_inf = boost*Edot_inf
Lzdot_inf = boost*Lzdot_inf
pdot = pdot*(1 + A*(p/10)^n)
)";

const std::vector<std::string> all_rates = {"Edot_inf", "Edot_hor", "Lzdot_inf", "Lzdot_hor",
                                            "Qdot_inf", "Qdot_hor", "pdot",      "xdot",
                                            "Ydot",     "Edot",     "Lzdot",     "Qdot"};

Named random_orbit(std::mt19937& random) {
  std::uniform_real_distribution<double> unit(-1, 1);
  const double a = 0.99 * unit(random);
  const double x = unit(random);
  return {{"a", a}, {"p", 10 + 40 * std::abs(unit(random))}, {"x", x}};
}

TEST_CASE("with its parameters at zero, a model is its base" * doctest::test_suite("slow")) {
  for (const std::string base : {"pn", "resum", "full"}) {
    Request request{.model = base, .quantities = all_rates, .errors = true};
    if (base != "full") request.order = Order{14};
    const Evaluator plain = make_evaluator(request);
    request.model = "base " + base + dipole_and_drag;
    const Evaluator changed = make_evaluator(request);
    std::mt19937 random(1);
    for (int i = 0; i < 200; ++i) {
      Named orbit = random_orbit(random);
      if (i % 10 == 0) orbit["x"] = i / 10 % 3 - 1;
      if (i % 7 == 0) orbit["a"] = 0;
      const Named expected = results_of(plain, orbit);
      const Named found = results_of(changed, orbit);
      for (const std::string& name : all_rates) {
        INFO(base, " ", name, " at ", orbit["a"], ", ", orbit["p"], ", ", orbit["x"]);
        CHECK(found.at(name) == close_to(expected.at(name), 1e-12));
        if (base == "full" || name.ends_with("dot_inf"))
          CHECK(std::abs(found.at(name + "_err") - expected.at(name + "_err")) <=
                1e-6 * expected.at(name + "_err") + 1e-12 * std::abs(expected.at(name)));
      }
    }
  }
}

TEST_CASE("a model's rates balance its fluxes on the exact orbit") {
  const std::string balance = R"(
output energy = -diff(E, p)*pdot - diff(E, x)*xdot
output momentum = -diff(Lz, p)*pdot - diff(Lz, x)*xdot
output carter = -diff(Q, p)*pdot - diff(Q, x)*xdot
output tilt = diff(Y, p)*pdot + diff(Y, x)*xdot
output both_E = Edot_inf + Edot_hor
output both_Lz = Lzdot_inf + Lzdot_hor
)";
  std::vector<std::string> names = all_rates;
  names.insert(names.end(), {"energy", "momentum", "carter", "tilt", "both_E", "both_Lz"});
  const std::string fluxes = "Edot_inf = 1.5*Edot_inf\nLzdot_hor = Lzdot_hor + (2 + x)/p^4\n";
  for (const std::string rates : {"", "pdot = 2*pdot\nxdot = xdot + a/p^4\n"}) {
    const Evaluator evaluator = make_evaluator(
        {.model = message("base full\n{}{}{}", fluxes, rates, balance), .quantities = names});
    std::mt19937 random(2);
    for (int i = 0; i < 50; ++i) {
      const Named at = results_of(evaluator, random_orbit(random));
      CHECK(at.at("Edot") == close_to(at.at("energy"), 1e-11));
      CHECK(at.at("Lzdot") == close_to(at.at("momentum"), 1e-11));
      CHECK(at.at("Qdot") == close_to(at.at("carter"), 1e-11));
      CHECK(at.at("Ydot") == close_to(at.at("tilt"), 1e-11));
      if (!rates.empty()) continue;
      CHECK(at.at("Edot") == close_to(at.at("both_E"), 1e-13));
      CHECK(at.at("Lzdot") == close_to(at.at("both_Lz"), 1e-13));
    }
  }
}

TEST_CASE("a change to a rate applies to the fluxes as the file leaves them") {
  const Named orbit = {{"a", 0.7}, {"p", 12}, {"x", 0.4}};
  const auto pdot = [&](const std::string& text) {
    return results_of(make_evaluator(short_model(text, {"pdot"})), orbit).at("pdot");
  };
  const std::string fluxes = "Edot_inf = 2*Edot_inf\nLzdot_inf = 2*Lzdot_inf\n";
  const std::string rate = "let k = 3\npdot = k*pdot\nk = 5\n";
  CHECK(pdot(fluxes + rate) == close_to(3 * pdot(fluxes), 1e-14));
  CHECK(pdot(rate + fluxes) == close_to(3 * pdot(fluxes), 1e-14));
}

TEST_CASE("an equatorial orbit stays equatorial, whatever a model changes") {
  const Evaluator plain = make_evaluator(short_model("", {"pdot", "xdot"}));
  const std::string no_horizon = "Edot_hor = 0\nLzdot_hor = 0\n";
  const Evaluator outward = make_evaluator(short_model(no_horizon, {"pdot"}));
  for (const double x : {1.0, -1.0}) {
    const Named orbit = {{"a", 0.7}, {"p", 12}, {"x", x}};
    const auto changed = [&](const std::string& text) {
      Request request = short_model(text, {"pdot", "xdot", "Ydot"});
      request.errors = true;
      Named found = results_of(make_evaluator(request), orbit);
      CHECK(found.at("xdot") == 0);
      CHECK(found.at("Ydot") == 0);
      return found;
    };
    const double pdot = results_of(outward, orbit).at("pdot");
    for (const std::string flux : {"Edot_inf", "Lzdot_inf"})
      CHECK(changed(message("{}{} = 3*{}", no_horizon, flux, flux)).at("pdot") ==
            close_to(3 * pdot, 1e-13));
    CHECK(changed("xdot = 1").at("pdot") == close_to(results_of(plain, orbit).at("pdot"), 1e-14));
    // The energy flux decides, and the estimate owns up to the rest.
    const Named both = changed(no_horizon + "Edot_inf = 2*Edot_inf\nLzdot_inf = 30*Lzdot_inf");
    CHECK(both.at("pdot") == close_to(2 * pdot, 1e-13));
    CHECK(both.at("pdot_err") > 28 * std::abs(pdot));
  }
}

TEST_CASE("a model that scales both fluxes is smooth at the equator, even on a short series") {
  Request request = short_model(dipole_and_drag, {"xdot"});
  request.derivatives = true;
  const Evaluator evaluator = make_evaluator(request);
  const auto at = [&](double x) {
    return results_of(evaluator, {{"a", 0.9}, {"p", 8}, {"x", x}, {"B", 0.1}});
  };
  CHECK(at(1).at("dxdot_dx") == close_to(at(1 - 1e-7).at("dxdot_dx"), 1e-6));
  CHECK(at(1 - 1e-7).at("xdot") == close_to(-1e-7 * at(1).at("dxdot_dx"), 1e-5));
}

TEST_CASE("a model's errors follow its formulas") {
  Request request = short_model("Edot_inf = -3*Edot_inf\noutput f = Edot_inf^2\noutput g = E",
                                {"Edot_inf", "f", "g"});
  request.errors = true;
  const Named orbit = {{"a", 0.7}, {"p", 12}, {"x", 0.4}};
  const Named found = results_of(make_evaluator(request), orbit);
  const Named base = results_of(make_evaluator({.order = Order{6}, .errors = true}), orbit);
  CHECK(found.at("Edot_inf_err") == close_to(3 * base.at("Edot_inf_err"), 1e-14));
  CHECK(found.at("f_err") == close_to(18 * base.at("Edot_inf") * base.at("Edot_inf_err"), 1e-14));
  CHECK(found.at("g_err") == 0);
}

TEST_CASE("a model file drives inspirals" * doctest::test_suite("slow")) {
  const InspiralModel model({.model = "base full" + dipole_and_drag});
  const InspiralOptions options{.a = 0.9, .p = 9, .x = 0.5, .mass_ratio = 1e-5};
  const InspiralPoint base = Inspiral(options).points().back();
  CHECK(model.evolve(options).points().back().Phi_phi == close_to(base.Phi_phi, 1e-11));

  // With n = 0, pdot is just larger by a constant.
  const InspiralOptions flat{.a = 0.9, .p = 9, .x = 1, .mass_ratio = 1e-5};
  CHECK(model.evolve(flat, {{"A", 1}, {"n", 0}}).points().back().t ==
        close_to(Inspiral(flat).points().back().t / 2, 1e-11));

  const double time = base.t / 2;
  const auto phase = [&](double B) { return model.evolve(options, {{"B", B}}).at(time).Phi_phi; };
  const InspiralDerivatives derivatives(model.evolve(options), {});
  const auto& names = derivatives.parameters();
  const auto place = std::find(names.begin(), names.end(), "B") - names.begin();
  CHECK(derivatives.at(time).at(place).Phi_phi ==
        close_to((phase(1e-5) - phase(-1e-5)) / 2e-5, 1e-6));
  CHECK(contains(refusal([&] { model.evolve(options, {{"b", 1}}); }), "no parameter 'b'"));
  CHECK(contains(refusal([&] { model.evolve({.a = 1, .p = 9, .x = 1, .mass_ratio = 1}); }),
                 "base resum"));
}

TEST_CASE("an orbit that a model drives to the equator ends there" * doctest::test_suite("slow")) {
  const InspiralModel model({.model = "base full\nparameter B = 0\nEdot_inf = (1 + B)*Edot_inf"});
  std::mt19937 random(3);
  int flattened = 0;
  for (int i = 0; i < 100; ++i) {
    const Named orbit = random_orbit(random);
    const double x = std::copysign(1 - std::pow(10, -1 - i % 8), orbit.at("x"));
    const Inspiral inspiral =
        model.evolve({.a = orbit.at("a"), .p = orbit.at("p"), .x = x, .mass_ratio = 1e-5},
                     {{"B", std::pow(10, -i % 5)}});
    INFO(i);
    CHECK(inspiral.end() == Inspiral::End::last_stable_orbit);
    CHECK(std::abs(inspiral.points().back().x) <= 1);
    flattened += std::abs(inspiral.points().back().x) == 1 ? 1 : 0;
  }
  CHECK(flattened > 30);

  // Flattened at once, it is an equatorial orbit throughout.
  const auto from = [&](double x) {
    return model.evolve({.a = 0.9, .p = 9, .x = x, .mass_ratio = 1}, {{"B", 1}});
  };
  CHECK(from(1 - 1e-10).points().back().Phi_phi == close_to(from(1).points().back().Phi_phi, 1e-9));
  CHECK(contains(refusal([&] { InspiralDerivatives(from(0.999), {}); }), "flattens this orbit"));
}

TEST_CASE("an inspiral crosses a step in a model, and stops where the model does") {
  const InspiralOptions options{.a = 0.5, .p = 30, .x = 1, .mass_ratio = 1, .final_p = 20};
  const auto evolve = [&](const std::string& factor) {
    return InspiralModel(short_model("pdot = -(" + factor + ")")).evolve(options);
  };
  CHECK(evolve("1 + 9*step(p - 25)").points().back().t == close_to(5.5, 5 * options.tolerance));
  for (const std::string factor :
       {"p - 25", "1 + sqrt(p - 25)", "(p - 25)^2", "abs(p - 25)", "sqrt(abs(p - 25))"}) {
    const Inspiral inspiral = evolve(factor);
    CHECK(inspiral.end() == Inspiral::End::stalled);
    CHECK(inspiral.points().back().p == close_to(25, 1e-5));
  }
}

TEST_CASE("an inspiral's derivatives see what is narrower than its steps") {
  // The orbit falls at unit speed, so each derivative is an integral that is known.
  const auto slopes_at_end = [](const std::string& text, const Parameters& values = {}) {
    const InspiralOptions options{.a = 0.5, .p = 30, .x = 1, .mass_ratio = 1, .final_p = 20};
    const Inspiral inspiral = InspiralModel(short_model(text)).evolve(options, values);
    return InspiralDerivatives(inspiral).at(inspiral.points().back().t);
  };
  enum Place : std::uint8_t { spin, first_own = 4, second_own };

  const std::string jump = "parameter A = 0\nparameter r = 25\npdot = -(1 + A*step(p - r - a))";
  CHECK(slopes_at_end(jump)[first_own].p == close_to(-4.5, 1e-6));
  const auto moved = slopes_at_end(jump, {{"A", 9}});
  CHECK(moved[first_own].p == close_to(-0.045, 1e-6));
  CHECK(moved[second_own].p == close_to(0.9, 1e-6));
  CHECK(moved[spin].p == close_to(0.9, 1e-6));

  // Wherever it is, an orbit that feels only its tail must not set the parameter's step.
  const std::string bump =
      "parameter A = 0\nparameter r = 0\npdot = -(1 + 1e8*A*exp(-(10*(p - r))^2))";
  for (int place = 0; place < 12; ++place) {
    CHECK(slopes_at_end(bump, {{"r", 21 + 0.7 * place}})[first_own].p ==
          close_to(-1e7 * std::sqrt(std::numbers::pi), 1e-6));
  }

  CHECK_THROWS_WITH_AS(slopes_at_end("parameter A = 0\npdot = -(1 + A*sin(1e7*p))"),
                       doctest::Contains("changes too quickly"), InputError);
}

TEST_CASE("a model on the plain series is resummed where that stalls" *
          doctest::test_suite("slow")) {
  const InspiralOptions options{.a = 0.9354, .p = 4.1, .x = 0.6377, .mass_ratio = 1e-5};
  const Inspiral found = InspiralModel({.model = dipole_and_drag}).evolve(options);
  const Inspiral expected = InspiralModel({.model = "pn"}).evolve(options);
  CHECK(found.model() == "resum");
  CHECK(found.drive()->values().size() == 3);
  CHECK(found.points().back().t == close_to(expected.points().back().t, 1e-9));
}

TEST_CASE("threads may lower models at once, and each gets the same program") {
  const Request request = short_model(dipole_and_drag, {"pdot", "Ydot", "pdot_err"});
  const auto lowered = [&] { return ir::to_text(load_program(request)); };
  std::vector<std::string> texts(12);
  std::vector<std::thread> threads;
  threads.reserve(texts.size());
  for (std::string& text : texts) threads.emplace_back([&] { text = lowered(); });
  for (std::thread& thread : threads) thread.join();
  CHECK(std::count(texts.begin(), texts.end(), lowered()) == texts.size());
}

}  // namespace
}  // namespace kerrflux::test
