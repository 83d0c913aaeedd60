#include "kerrflux/runtime/evaluator.h"

#include <doctest/doctest.h>

#include <cmath>
#include <limits>

#include "kerrflux/runtime/builtin.h"
#include "kerrflux/support/parallel.h"
#include "support/environment.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

using Columns = std::vector<std::vector<double>>;

std::vector<double*> pointers(Columns& columns) {
  std::vector<double*> result;
  for (auto& column : columns) result.push_back(column.data());
  return result;
}

Columns evaluate_rows(const Evaluator& evaluator, const std::vector<Point>& points, int jobs = 0) {
  Columns inputs(3);
  for (const Point& point : points) {
    for (std::size_t i = 0; i < 3; ++i) inputs[i].push_back(point[i]);
  }
  Columns outputs(evaluator.outputs().size(), std::vector<double>(points.size()));
  evaluator.evaluate_rows(points.size(), pointers(inputs), pointers(outputs), jobs);
  return outputs;
}

/// The single call and the batch, against the interpreter.
void check_accuracy(const std::vector<Evaluator>& evaluators, const Truth& truth, unsigned seed,
                    int count) {
  std::mt19937 random(seed);
  for (int trial = 0; trial < count; ++trial) {
    const Point point = random_point(random);
    INFO("seed ", seed, ": a = ", point[0], ", p = ", point[1], ", x = ", point[2]);
    const auto exact = truth.at(point);
    for (const Evaluator& evaluator : evaluators) {
      const auto single = evaluator({point[0], point[1], point[2]});
      const Columns batch = evaluate_rows(evaluator, {point});
      for (std::size_t i = 0; i < exact.size(); ++i) {
        CHECK(exact[i].error(single[i]) <= 1e-13);
        CHECK(exact[i].error(batch[i][0]) <= 1e-13);
      }
    }
  }
}

TEST_CASE("the JIT and the built-in C give the fluxes to 1e-13 of their scale across the domain" *
          doctest::test_suite("slow")) {
  check_accuracy({Evaluator(fluxes()), builtin_evaluator()}, Truth(fluxes()), 1, 100);
}

TEST_CASE("the JIT agrees with the interpreter on random series") {
  for (unsigned seed = 0; seed < 12; ++seed) {
    const auto quantities = random_quantities(seed);
    check_accuracy({Evaluator(quantities)}, Truth(quantities), seed, 12);
  }
}

TEST_CASE("the JIT matches the reference table, from the published series" *
          doctest::test_suite("slow")) {
  if (!has_reference()) return;
  const Evaluator evaluator(published_fluxes());
  for (const CsvRow& row : reference_table("series.csv")) {
    const Point point = {std::stod(row.at("a")), std::stod(row.at("p")), std::stod(row.at("x"))};
    const auto single = evaluator({point[0], point[1], point[2]});
    const Columns batch = evaluate_rows(evaluator, {point});
    for (std::size_t i = 0; i < 4; ++i) {
      const Truth::Value exact{std::stod(row.at(flux_names()[i])),
                               std::stod(row.at("scale_" + flux_names()[i]))};
      CHECK(exact.error(single[i]) <= 1e-13);
      CHECK(exact.error(batch[i][0]) <= 1e-13);
    }
  }
}

TEST_CASE("the inlined logarithm is good to 2 units in the last place, for subnormals too") {
  const auto log =
      Evaluator({Quantity::as_written("f", series("SeriesData[y, 0, {Logy}, 0, 1, 1]"))})
          .at_spin(0);
  std::mt19937 random(2);
  std::vector<double> points = {1,         5e-324,   1e-310, 1.7e308, std::sqrt(2), std::sqrt(0.5),
                                1 + 1e-15, 1 - 1e-15};
  while (points.size() < 3000)
    points.push_back(
        std::exp(std::normal_distribution<double>(0, points.size() % 2 == 0 ? 0.5 : 100)(random)));
  std::vector<double> batch(points.size());
  log.evaluate_batch(points.size(), std::array{std::as_const(points).data()},
                     std::array{batch.data()});
  for (std::size_t i = 0; i < points.size(); ++i) {
    const long double exact = std::log(static_cast<long double>(points[i]));
    CHECK(std::abs(batch[i] - exact) <= 0x1p-51 * std::abs(exact));
    CHECK(log({points[i]})[0] == batch[i]);
  }
}

TEST_CASE("outside the domain the results are NaN, and the rest of a batch is computed") {
  for (const Evaluator& evaluator : {builtin_evaluator(), Evaluator(builtin_series({}, 6))}) {
    for (const Point& bad : std::vector<Point>{{1.0000001, 9, 0},
                                               {not_a_number, 9, 0},
                                               {0, 0, 0},
                                               {0, -1, 0},
                                               {0, infinity, 0},
                                               {0, 9, -1.0000001},
                                               {0, 9, not_a_number}}) {
      for (const double flux : evaluator({bad[0], bad[1], bad[2]})) CHECK(std::isnan(flux));
    }
    for (std::size_t count = 0; count < 70; ++count) {
      Columns inputs = {std::vector<double>(count, 10), std::vector<double>(count, 0.5)};
      for (std::size_t i = 2; i < count; i += 3) inputs[i % 2][i] = -2;
      // One place more than is asked for, to catch a write past the end.
      Columns outputs(4, std::vector<double>(count + 1, 7));
      CHECK(evaluator.at_spin(0.9).evaluate_batch(count, pointers(inputs), pointers(outputs)) ==
            count / 3);
      for (std::size_t i = 0; i < count; ++i)
        CHECK((i % 3 == 2 ? std::isnan(outputs[3][i]) : outputs[3][i] == outputs[3][0]));
      CHECK(outputs[3][count] == 7);
      CHECK(evaluator.at_spin(2).evaluate_batch(count, pointers(inputs), pointers(outputs)) ==
            count);
    }
    CHECK_THROWS_AS(evaluator({0.9, 10}), std::invalid_argument);
  }
}

TEST_CASE("a batch of many tiles gives each point what it gets alone, also in place") {
  constexpr std::size_t count = 7001;
  for (const Evaluator& evaluator : {builtin_evaluator(), Evaluator(builtin_series({}, 18))}) {
    const Evaluator::AtSpin at_spin = evaluator.at_spin(0.7);
    std::mt19937 random(6);
    Columns inputs(2);
    for (std::size_t i = 0; i < count; ++i) {
      const Point point = random_point(random);
      inputs[0].push_back(i == 4000 || i == 4500 ? -1 : point[1]);
      inputs[1].push_back(point[2]);
    }
    Columns together = {inputs[0], inputs[1], inputs[0], inputs[1]};
    const std::vector<double*> columns = pointers(together);
    CHECK(at_spin.evaluate_batch(count, std::span(columns).first(2), columns) == 2);
    Columns alone(4, std::vector<double>(1));
    std::size_t differences = 0;
    for (std::size_t i = 0; i < count; ++i) {
      at_spin.evaluate_batch(1, std::array{&inputs[0][i], &inputs[1][i]}, pointers(alone));
      for (std::size_t j = 0; j < 4; ++j) {
        const bool is_same =
            std::isnan(alone[j][0]) ? std::isnan(together[j][i]) : alone[j][0] == together[j][i];
        differences += is_same ? 0 : 1;
      }
    }
    CHECK(differences == 0);
  }
}

TEST_CASE("a row's result depends on neither its neighbours nor the threads") {
  const Evaluator evaluator = builtin_evaluator();
  std::mt19937 random(3);
  std::vector<Point> points(5000);
  for (Point& point : points) point = random_point(random);
  const Columns together = evaluate_rows(evaluator, points, 3);
  CHECK(evaluate_rows(evaluator, points, 1) == together);
  std::vector<double> alone(50);
  parallel_for(
      alone.size(),
      [&](std::size_t i) { alone[i] = evaluate_rows(evaluator, {points[i]}, 1)[1][0]; }, 4);
  CHECK(alone == std::vector(together[1].begin(), together[1].begin() + 50));
}

TEST_CASE("negative spin mirrors the orbit, and Omega_phi is right for either sign of x") {
  const Evaluator evaluator(
      builtin_series({"Lzdot_inf", "Edot_inf", "Omega_phi", "Omega_theta", "Omega_prec"}, 22));
  const auto ahead = evaluator({0.7, 8, -0.3});
  CHECK(evaluator({-0.7, 8, 0.3}) ==
        std::vector{-ahead[0], ahead[1], -ahead[2], ahead[3], -ahead[4]});
  CHECK(ahead[2] == doctest::Approx(ahead[4] - ahead[3]).scale(0).epsilon(1e-14));
  const auto polar = evaluator({0.7, 8, 0});
  CHECK(polar[2] == doctest::Approx(polar[4]).scale(0).epsilon(1e-14));
}

}  // namespace
}  // namespace kerrflux::test
