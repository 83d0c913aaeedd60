#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <random>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/inspiral/model.h"
#include "support/close_to.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

using End = Inspiral::End;
using Source = InspiralModel::Source;

/// To the last stable orbit from p up to 20, at a mass ratio of 1e-5. Every other one has a spin
/// above 0.9, and some lie on the edges of the domain.
std::vector<Source> random_sources(std::size_t count, unsigned seed) {
  std::mt19937 random(seed);
  const auto uniform = [&] { return static_cast<double>(random()) / std::mt19937::max(); };
  std::vector<Source> sources;
  for (std::size_t i = 0; i < count; ++i) {
    double a = i % 2 == 0 ? 0.999 * uniform() : 1 - std::pow(10, -1 - 2 * uniform());
    double x = 2 * uniform() - 1;
    if (i % 23 == 0) a = i % 3 == 0 ? 0 : 0.999;
    if (i % 19 == 0) x = std::round(x);
    if (uniform() < 0.5) a = -a;
    const double p = std::lerp(kerrflux_last_stable_orbit(a, x), 20, uniform());
    sources.push_back({{a, p, x, 1e-5}});
  }
  return sources;
}

double true_error(const Inspiral& inspiral, const Inspiral& truth) {
  const InspiralPoint& one = inspiral.points().back();
  const InspiralPoint& other = truth.points().back();
  return larger(std::abs(one.Phi_phi - other.Phi_phi), std::abs(one.Phi_theta - other.Phi_theta));
}

/// Every other one ends at a time instead, which is nine tenths of its own.
InspiralOptions with_some_times(const std::vector<Source>& sources, std::size_t i) {
  InspiralOptions options = sources[i].options;
  if (i % 4 < 2) options.final_time = 0.9 * Inspiral(options).points().back().t;
  return options;
}

TEST_CASE("an inspiral takes the full model unless another is asked for, or the spin is past it") {
  const InspiralModel usual;
  const InspiralOptions options{0.999, 10, 0.5, 1e-5};
  CHECK(Inspiral(options).model() == "full");
  CHECK(usual.warnings(Inspiral(options), Spelling::flags).empty());
  CHECK(InspiralModel({.order = Order{24}}).name_at(0.5) == "pn");
  CHECK(InspiralModel({.series = "mine"}).name_at(0.5) == "pn");
  CHECK(InspiralModel({.model = "resum"}).evolve(options).model() == "resum");

  const InspiralOptions beyond{-0.9991, 10, 0.5, 1e-5};
  const Inspiral resummed(beyond);
  CHECK(resummed.model() == "resum");
  CHECK(contains(usual.warnings(resummed, Spelling::flags).at(0), "resummed instead"));
  CHECK(contains(refusal([&] { InspiralModel({.model = "full"}).evolve(beyond); }), "teukolsky"));
  CHECK(contains(refusal([&] { usual.evolve(options, {{"B", 1}}); }), "no parameter 'B'"));
}

TEST_CASE("the default inspiral has no jump where the plain series starts to stall") {
  const auto phase = [](double a) { return Inspiral({a, 10, 0.7, 1e-5}).points().back().Phi_phi; };
  CHECK(std::abs(phase(0.8858602882) - phase(0.8858602878)) < 1e-3);
}

TEST_CASE("the default inspiral has the phases of the reference") {
  if (!has_reference()) return;
  for (const CsvRow& row : reference_table("inspirals.csv")) {
    const auto value = [&](const char* name) { return std::stod(row.at(name)); };
    const Inspiral inspiral({value("a"), value("p"), value("x"), 1e-5, value("p_end")});
    const InspiralState& end = inspiral.states().back();
    const double miss = larger(std::abs(end.Phi_theta - value("Phi_theta") / 1e-5),
                               std::abs(end.Phi_prec - value("Phi_prec") / 1e-5));
    MESSAGE("off by ", miss, " rad; estimated ", inspiral.phase_error().total());
    CHECK(miss < 0.01);
    CHECK(miss < inspiral.phase_error().total());
    CHECK(end.t == close_to(value("t") / 1e-5, 1e-8));
    CHECK(end.x == close_to(value("x_end"), 1e-8));
  }
}

TEST_CASE("a warning of the phase names its remedy") {
  const auto warning = [](const std::string& name, const InspiralOptions& options) {
    const InspiralModel model({.model = name});
    const auto texts = model.warnings(model.evolve(options), Spelling::keywords);
    return texts.empty() ? "" : texts.back();
  };
  CHECK(contains(warning("pn", {0.5, 10, 0.5, 1e-5}), "model=\"full\""));
  CHECK(contains(warning("resum", {0.9995, 10, 0.5, 1e-5}), "model=\"teukolsky\""));
  CHECK(contains(warning("full", {.p = 10, .mass_ratio = 1e-5, .tolerance = 1e-4}), "tolerance"));
  // The estimated error of pdot passes 0.1% here, but there are few turns to go wrong.
  const InspiralModel plain({.model = "pn"});
  const auto texts = plain.warnings(plain.evolve({0.5, 5.5, 0.5, 1e-1}), Spelling::flags);
  REQUIRE(texts.size() == 1);
  CHECK(contains(texts[0], "the mass ratio is above 0.001, and the inspiral is only adiabatic"));
  CHECK(warning("pn", {0.9, 30, 0.5, 1e-5, 0, 1e7}).empty());
}

TEST_CASE("many inspirals in one call are those of one call each") {
  std::vector<Source> sources = random_sources(20, 3);
  sources[7].options.p = 1;
  const auto outcomes = InspiralModel().evolve_all(sources, 3);
  CHECK(contains(outcomes[7].refusal, "inside the last stable orbit"));
  for (std::size_t i = 0; i < sources.size(); ++i) {
    const std::optional<Inspiral>& inspiral = outcomes[i].inspiral;
    CHECK(inspiral.has_value() == (i != 7));
    if (inspiral) CHECK(true_error(*inspiral, Inspiral(sources[i].options)) == 0);
  }
}

TEST_SUITE("slow") {
  TEST_CASE("of 2,000 random inspirals, none stalls, fails or warns") {
    const InspiralModel model;
    double worst = 0;
    for (const auto& [inspiral, refusal] : model.evolve_all(random_sources(2000, 14))) {
      CHECK(refusal.empty());
      if (!inspiral) continue;
      const InspiralOptions& options = inspiral->options();
      INFO("a = ", options.a, ", p = ", options.p, ", x = ", options.x);
      CHECK(inspiral->end() == End::last_stable_orbit);
      CHECK(model.warnings(*inspiral, Spelling::flags).empty());
      CHECK(!inspiral->first_doubt());
      worst = larger(worst, inspiral->phase_error().total());
    }
    MESSAGE("largest estimate: ", worst, " rad");
  }

  TEST_CASE("the estimated error in phase covers that of the series, and that of the steps") {
    const std::vector<Source> sources = random_sources(300, 5);
    for (const auto& [name, tolerance] : std::vector<std::pair<std::string, double>>{
             {"pn", 1e-12}, {"resum", 1e-12}, {"full", 1e-4}, {"full", 1e-6}}) {
      const InspiralModel model({.model = name});
      std::vector<double> ratios;
      for (std::size_t i = 0; i < sources.size(); ++i) {
        InspiralOptions options = with_some_times(sources, i);
        const Inspiral truth(options);
        options.tolerance = tolerance;
        const Inspiral inspiral = model.evolve(options);
        if (inspiral.end() != truth.end() || inspiral.model() != name) continue;
        ratios.push_back(inspiral.phase_error().total() / true_error(inspiral, truth));
        INFO(inspiral.model(), ": a = ", options.a, ", p = ", options.p, ", x = ", options.x);
        CHECK(ratios.back() > 0.1);
      }
      std::ranges::sort(ratios);
      MESSAGE(name, " at ", tolerance, ": over the true error, the least of ", ratios.size(),
              " is ", ratios[0], ", and the median ", ratios[ratios.size() / 2]);
      CHECK(ratios[ratios.size() / 100] > 1);
      if (name != "full") CHECK(ratios[ratios.size() / 2] < 100);
    }
  }

  TEST_CASE("the estimated error in phase covers that of the full model") {
    const InspiralModel solved({.model = "teukolsky"});
    for (const InspiralOptions& options : std::vector<InspiralOptions>{
             {0.3, 14, -0.6, 1e-5, 12}, {0.95, 9, 0.8, 1e-5, 0, 5e6}, {0.7, 5, 1, 1e-5}}) {
      const Inspiral inspiral(options);
      const double error = true_error(inspiral, solved.evolve(options));
      MESSAGE("off by ", error, " rad; estimated ", inspiral.phase_error().total());
      CHECK(error < inspiral.phase_error().total());
    }
  }

  TEST_CASE("whether the plain series is resummed does not depend on the tolerance") {
    const InspiralModel plain({.model = "pn"});
    for (Source source : random_sources(300, 6)) {
      INFO("a = ", source.options.a, ", p = ", source.options.p, ", x = ", source.options.x);
      const Inspiral fine = plain.evolve(source.options);
      source.options.tolerance = 1e-6;
      CHECK(plain.evolve(source.options).model() == fine.model());
      CHECK(fine.end() == End::last_stable_orbit);
    }
  }
}

}  // namespace
}  // namespace kerrflux::test
