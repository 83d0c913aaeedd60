#include "kerrflux/runtime/inspiral.h"

#include <doctest/doctest.h>

#include <boost/math/quadrature/gauss.hpp>
#include <cmath>

#include "kerrflux/frontend/dynamics/outputs.h"
#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/evaluator.h"
#include "support/close_to.h"
#include "support/environment.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

using End = Inspiral::End;

kerrflux_orbit orbit_at(double a, const InspiralPoint& point) {
  kerrflux_orbit orbit;
  kerrflux_orbit_at(a, point.p, point.x, &orbit);
  return orbit;
}

/// Over time, through the dense output. With t = end - w^2, the last stable orbit is smooth.
double integral(const Inspiral& inspiral, const std::function<double(const InspiralPoint&)>& rate) {
  const std::vector<InspiralPoint>& points = inspiral.points();
  const double end = points.back().t;
  double sum = 0;
  for (std::size_t i = 1; i < points.size(); ++i) {
    sum += boost::math::quadrature::gauss<double, 7>::integrate(
        [&](double w) { return 2 * w * rate(inspiral.at(end - w * w)); },
        std::sqrt(end - points[i].t), std::sqrt(end - points[i - 1].t));
  }
  return sum;
}

TEST_CASE("an inspiral loses what the fluxes carry away, and its phases follow the frequencies") {
  ir::Program program = dynamics::lower_outputs(
      fluxes(), {"Edot_inf", "Edot_hor", "Lzdot_inf", "Lzdot_hor", "Lzdot", "Qdot"});
  ir::optimise(program);
  const Evaluator evaluator(program);
  double worst = 0;
  for (const InspiralOptions& options : std::vector<InspiralOptions>{{0.9, 12, 0.5, 1e-5},
                                                                     {0.5, 14, -0.7, 1e-4},
                                                                     {0, 10, 0.3, 1e-5},
                                                                     {-0.7, 9, -1, 1e-6},
                                                                     {0.9, 15, 0.005, 1e-5},
                                                                     {0.9, 60, 0.4, 1e-5, 30}}) {
    const Inspiral inspiral(options, builtin_right_hand_side(options.a));
    const InspiralPoint& last = inspiral.points().back();
    const kerrflux_orbit before = orbit_at(options.a, inspiral.points()[0]);
    const kerrflux_orbit after = orbit_at(options.a, last);
    const auto at_spin = evaluator.at_spin(options.a);
    const auto lost = [&](const std::vector<int>& outputs) {
      return options.mass_ratio * integral(inspiral, [&](const InspiralPoint& at) {
               double sum = 0;
               for (const int output : outputs) sum += at_spin({at.p, at.x})[output];
               return sum;
             });
    };
    const auto check = [&](double change, double expected) {
      CHECK(change == close_to(expected, 1e-10));
      worst = larger(worst, expected == 0 ? 0 : std::abs(change / expected - 1));
    };
    check(before.E - after.E, lost({0, 1}));
    check(before.Lz - after.Lz, lost({4}));
    check(before.Q - after.Q, lost({5}));
    // The two series for Lz differ by a truncation error, which is small only far out.
    if (options.final_p > 0) check(before.Lz - after.Lz, lost({2, 3}));
    check(last.Phi_theta, integral(inspiral, [&](const InspiralPoint& at) {
            return orbit_at(options.a, at).Omega_theta;
          }));
    check(last.Phi_phi, integral(inspiral, [&](const InspiralPoint& at) {
            return orbit_at(options.a, at).Omega_phi;
          }));
    check(inspiral.states().back().Phi_prec, integral(inspiral, [&](const InspiralPoint& at) {
            return orbit_at(options.a, at).Omega_prec;
          }));
  }
  MESSAGE("worst relative error: ", worst);
}

TEST_CASE("an inspiral ends at the last stable orbit, a given p or a given time") {
  InspiralOptions options{0.9, 12, 0.5, 1e-5};
  const Inspiral whole(options);
  const InspiralPoint& last = whole.points().back();
  CHECK(whole.end() == End::last_stable_orbit);
  CHECK(last.p == kerrflux_last_stable_orbit(0.9, last.x));

  options.final_p = 8;
  const Inspiral to_p(options);
  CHECK(to_p.end() == End::final_p);
  CHECK(to_p.points().back().p == 8);
  CHECK(whole.at(to_p.points().back().t).p == close_to(8, 1e-13));

  options.final_time = 1000;
  const Inspiral to_time(options);
  CHECK(to_time.end() == End::final_time);
  CHECK(to_time.points().back().t == 1000);
  CHECK(to_time.points().back().Phi_theta == close_to(whole.at(1000).Phi_theta, 1e-13));

  options.final_p = 1;
  options.final_time = 1e99;
  CHECK(Inspiral(options).points().back().t == last.t);
  CHECK(Inspiral({0, 6, 1, 1e-5}).points().size() == 1);
  CHECK(contains(refusal([&] { whole.at(2 * last.t); }), "outside the inspiral"));
}

TEST_CASE("a wide inspiral takes Peters' time") {
  const Inspiral inspiral({0.5, 1e12, 0.2, 1e-3});
  CHECK(inspiral.points().back().t == close_to(5.0 / 256 * 1e48 / 1e-3, 1e-10));
}

TEST_CASE("random inspirals keep x in its range, and time and p in order") {
  std::mt19937 random(21);
  for (int i = 0; i < 100; ++i) {
    const Point start = random_point(random);
    const double tolerance = i % 2 == 0 ? 1e-12 : 1e-4;
    const Inspiral inspiral(
        {.a = start[0], .p = 11, .x = start[2], .mass_ratio = 1e-5, .tolerance = tolerance});
    const std::vector<InspiralPoint>& points = inspiral.points();
    INFO("a = ", start[0], ", x = ", start[2]);
    bool is_sound = true;
    for (std::size_t k = 1; k < points.size(); ++k) {
      is_sound = is_sound && points[k].t >= points[k - 1].t && points[k].p <= points[k - 1].p &&
                 std::abs(points[k].x) <= 1 && std::isfinite(points[k].Phi_phi);
    }
    CHECK(is_sound);
    if (start[0] == 0 || std::abs(start[2]) == 1) CHECK(points.back().x == start[2]);
    if (std::abs(start[0]) <= 0.999) CHECK(inspiral.end() == End::last_stable_orbit);
  }
}

TEST_CASE("an inspiral passes through a polar orbit, and may start on one") {
  const Inspiral through({0.9, 20, 0.001, 1e-5});
  CHECK(through.points().back().x < 0);
  // A polar start is the limit of retrograde ones, since that is where it goes.
  const InspiralPoint polar = Inspiral({0.9, 10, 0, 1e-5}).points().back();
  const InspiralPoint beside = Inspiral({0.9, 10, -1e-13, 1e-5}).points().back();
  CHECK(polar.Phi_phi == close_to(beside.Phi_phi, 1e-10));
  CHECK(polar.x == close_to(beside.x, 1e-9));
  CHECK(Inspiral({0, 10, 0, 1e-5}).points().back().Phi_phi == 0);
}

TEST_CASE("an inspiral says where its series came into doubt, and where it stalled") {
  const Inspiral inspiral({0.9, 12, 1, 1e-5}, builtin_right_hand_side(0.9));
  const InspiralPoint doubt = inspiral.first_doubt().value_or(InspiralPoint{});
  const OrbitRates rates = builtin_right_hand_side(0.9)(doubt.p, doubt.x);
  CHECK(rates.pdot_err == close_to(-1e-3 * rates.pdot, 1e-9));
  CHECK(!Inspiral({0.9, 30, 1, 1e-5, 12}).first_doubt());

  const Inspiral stalled({0.9, 12, 1, 1e-5},
                         [](double p, double) { return OrbitRates{10 - p, 0, 1, 1, 0, 0, 0}; });
  CHECK(stalled.end() == End::stalled);
  CHECK(stalled.points().back().p == close_to(10, 1e-5));
}

TEST_CASE("a stall is not taken for the last stable orbit, at any tolerance") {
  for (const double tolerance : {1e-3, 1e-6, 1e-9, 1e-12}) {
    const Inspiral inspiral(
        {.a = 0.9, .p = 9, .x = 0.7, .mass_ratio = 1e-5, .tolerance = tolerance},
        builtin_right_hand_side(0.9));
    CHECK(inspiral.end() == End::stalled);
  }
}

TEST_CASE("an inspiral run backward and then forward returns") {
  std::mt19937 random(16);
  double worst = 0;
  for (int i = 0; i < 60; ++i) {
    const Point point = random_point(random);
    const double a = 0.999 * point[0];
    const double x = point[2];
    const double p = kerrflux_last_stable_orbit(a, x) * (i % 3 == 0 ? 1 : 1 + 0.02 * i);
    INFO("a = ", a, ", p = ", p, ", x = ", x);
    const Inspiral back(
        {.a = a, .p = p, .x = x, .mass_ratio = 1e-5, .final_time = 2e7, .backward = true});
    const InspiralState past = back.states().back();
    REQUIRE(past.t == -2e7);
    InspiralOptions again{a, past.p, past.x, 1e-5};
    // On the last stable orbit, p goes as the root of the time that is left.
    if (i % 3 != 0) again.final_time = 2e7;
    const Inspiral forth(again);
    const InspiralState now = forth.states().back();
    const InspiralState middle = back.state_at(-5e6);
    for (const double miss :
         {now.t / 2e7 - 1, now.p / p - 1, now.x - x, now.Phi_theta / past.Phi_theta + 1,
          (now.Phi_phi + past.Phi_phi) / now.Phi_theta,
          (now.Phi_prec + past.Phi_prec) / now.Phi_theta, forth.at(1.5e7).p / middle.p - 1}) {
      CHECK(std::abs(miss) < 1e-9);
      worst = larger(worst, std::abs(miss));
    }
  }
  MESSAGE("worst miss: ", worst);
}

TEST_CASE("a backward inspiral ends at a given p, and may cross x = 0") {
  const InspiralState end = Inspiral({0.9, 20, 0.001, 1e-5, 7}).states().back();
  const Inspiral back(
      {.a = 0.9, .p = 7, .x = end.x, .mass_ratio = 1e-5, .final_p = 20, .backward = true});
  CHECK(back.end() == End::final_p);
  CHECK(back.points().back().x == close_to(0.001, 1e-9));
  CHECK(back.points().back().Phi_phi == close_to(-end.Phi_phi, 1e-9));
  CHECK(!back.contains(1));
}

TEST_CASE("an inspiral finds the p from which it plunges in a given time") {
  std::mt19937 random(17);
  for (int i = 0; i < 48; ++i) {
    const Point point = random_point(random);
    const double time = std::pow(10, 2 + i / 3);
    INFO("a = ", 0.999 * point[0], ", x = ", point[2], ", time = ", time);
    const Inspiral found(
        {.a = 0.999 * point[0], .x = point[2], .mass_ratio = 1e-5, .plunge_in = time});
    CHECK(found.end() == End::last_stable_orbit);
    CHECK(found.points().back().t == close_to(time, 1e-10));
    CHECK(found.points()[0].x == point[2]);
    CHECK(Inspiral(found.options()).points().back().t == found.points().back().t);
  }
  const Inspiral part(
      {.a = 0.9, .x = 0.5, .mass_ratio = 1e-5, .final_time = 1e6, .plunge_in = 1e7});
  CHECK(part.end() == End::final_time);
}

TEST_CASE("an inspiral refuses what it cannot start from") {
  const auto cause = [](const InspiralOptions& options) {
    return refusal([&] { const Inspiral inspiral(options); });
  };
  CHECK(contains(cause({0, 5.9, 1, 1e-5}), "last stable orbit, which is at p = 6"));
  CHECK(contains(cause({0, 10, 1, 1e5}), "mass ratio"));
  CHECK(contains(cause({NAN, 10, 1, 1e-5}), "a = nan"));
  CHECK(contains(cause({0, 10, 1, 1e-5, 11}), "final p"));
  InspiralOptions back{.a = 0, .p = 10, .x = 1, .mass_ratio = 1e-5, .backward = true};
  CHECK(contains(cause(back), "give a time"));
  back.final_time = 1e300;
  CHECK(contains(cause(back), "past p = 1e+30"));
  back.final_p = 9;
  CHECK(contains(cause(back), "going backward"));
  back.plunge_in = 1;
  CHECK(contains(cause(back), "forward"));
  CHECK(contains(cause({.mass_ratio = 1e-5, .plunge_in = 1e300}), "too long"));
  CHECK(contains(cause({.mass_ratio = 1e-5, .plunge_in = 1e-300}), "too short"));
}

}  // namespace
}  // namespace kerrflux::test
