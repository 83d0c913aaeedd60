// tools/sanitize also builds this file alone, under the thread sanitizer.

#include <doctest/doctest.h>

#include <array>
#include <latch>
#include <thread>

#include "kerrflux/generated/kerrflux.h"
#include "kerrflux/runtime/precompiled.h"

namespace kerrflux::test {
namespace {

using Results = std::vector<double>;

/// The fluxes of some orbits, by each way of calling an evaluator.
Results call_each_way(const Evaluator& evaluator, const Evaluator::AtSpin& at_spin, double p) {
  // Enough rows for evaluate_rows to start threads of its own.
  constexpr std::size_t count = 4200;
  Results spins(count, 0.5);
  Results radii(count);
  for (std::size_t i = 0; i < count; ++i) radii[i] = p + static_cast<double>(i) / 64;
  const Results cosines(count, -0.25);
  Results results(4 * count);
  const std::array outputs = {&results[0], &results[count], &results[2 * count],
                              &results[3 * count]};
  const std::array<const double*, 3> inputs = {spins.data(), radii.data(), cosines.data()};
  evaluator.evaluate_rows(count, inputs, outputs, 2);
  at_spin.evaluate_batch(37, std::span(inputs).subspan(1), outputs);
  for (const Results& more : {at_spin({p, 0.5}), Evaluator(evaluator)({1 / p, p, 0.5})})
    results.insert(results.end(), more.begin(), more.end());
  return results;
}

TEST_CASE("threads that share one evaluator get what one thread does") {
  const Evaluator evaluator = evaluator_of(KERRFLUX_EMITTED(kerrflux));
  const Evaluator::AtSpin at_spin = evaluator.at_spin(0.9);
  std::array<Results, 4> results;
  std::latch start(results.size());
  {
    std::vector<std::thread> threads;
    threads.reserve(results.size());
    for (std::size_t i = 0; i < results.size(); ++i) {
      threads.emplace_back([&, i] {
        start.arrive_and_wait();
        results[i] = call_each_way(evaluator, at_spin, 10.0 + static_cast<double>(i));
      });
    }
    for (std::thread& thread : threads) thread.join();
  }
  for (std::size_t i = 0; i < results.size(); ++i) {
    CHECK(results[i][0] > 0);
    CHECK(results[i] == call_each_way(evaluator, at_spin, 10.0 + static_cast<double>(i)));
  }
}

}  // namespace
}  // namespace kerrflux::test
