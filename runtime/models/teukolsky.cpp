#include <atomic>
#include <bit>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <map>
#include <mutex>

#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/models/teukolsky_outputs.h"
#include "kerrflux/runtime/row_threads.h"

namespace kerrflux {
namespace {

/// The outputs, with a memory of the orbits that took long to refuse: whoever gets NaN comes back
/// for its cause.
class SolvedOrbits {
 public:
  SolvedOrbits(const Request& request, Orbits orbits) : outputs(request, orbits) {}

  /// Throws Unsolvable.
  std::vector<double> at(std::span<const double> orbit, int jobs) {
    std::vector<std::uint64_t> key;
    key.reserve(orbit.size());
    for (const double value : orbit) key.push_back(std::bit_cast<std::uint64_t>(value));
    if (const std::lock_guard lock(mutex_); causes_.contains(key))
      throw teukolsky::Unsolvable(causes_.at(key));
    const auto start = std::chrono::steady_clock::now();
    try {
      return outputs.at(orbit, jobs);
    } catch (const teukolsky::Unsolvable& error) {
      const std::lock_guard lock(mutex_);
      if (std::chrono::steady_clock::now() - start > std::chrono::milliseconds(100))
        causes_.emplace(key, error.what());
      throw;
    }
  }

  const teukolsky::Outputs outputs;

 private:
  std::mutex mutex_;
  std::map<std::vector<std::uint64_t>, std::string> causes_;
};

}  // namespace

Evaluator solve_teukolsky(const Request& request, Orbits orbits) {
  const auto solved = std::make_shared<SolvedOrbits>(request, orbits);
  const auto rows = [solved](std::size_t count, std::span<const double* const> in,
                             std::span<double* const> out, int jobs) {
    std::atomic<std::size_t> refused = 0;
    const auto solve_row = [&](std::size_t row, int threads) {
      std::vector<double> orbit;
      orbit.reserve(in.size());
      for (const double* column : in) orbit.push_back(column[row]);
      std::vector<double> values;
      try {
        values = solved->at(orbit, threads);
      } catch (const teukolsky::Unsolvable&) {
        values.assign(out.size(), std::nan(""));
        ++refused;
      }
      for (std::size_t column = 0; column < out.size(); ++column) out[column][row] = values[column];
    };
    share_threads(count, jobs, solve_row);
    return refused.load();
  };
  const auto refusal = [solved](std::span<const double> in) -> std::string {
    try {
      solved->at(in, 0);
      return {};
    } catch (const teukolsky::Unsolvable& error) {
      return error.what();
    }
  };
  std::vector<ir::Input> inputs = family_of(orbits).inputs();
  // With e > 1 the orbit is unbound, which the solver refuses row by row.
  if (orbits == Orbits::eccentric) inputs[2].domain = ir::Domain::real;
  return Evaluator::of_rows(std::move(inputs), solved->outputs.names(), rows,
                            Evaluator::Solver{refusal, solved->outputs.accuracy()});
}

}  // namespace kerrflux
