#include <atomic>
#include <cmath>

#include "kerrflux/runtime/models/teukolsky_outputs.h"
#include "kerrflux/runtime/precompiled.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux {

Evaluator solve_teukolsky(const Request& request, Orbits orbits) {
  if (orbits == Orbits::eccentric)
    throw InputError("the solver for eccentric orbits is not linked");
  const auto outputs = std::make_shared<const teukolsky::Outputs>(request);
  const auto rows = [outputs](std::size_t count, std::span<const double* const> in,
                              std::span<double* const> out, int jobs) {
    std::atomic<std::size_t> refused = 0;
    const auto solve_row = [&](std::size_t row) {
      std::vector<double> values;
      try {
        values = outputs->at({in[0][row], in[1][row], in[2][row]});
      } catch (const teukolsky::Unsolvable&) {
        values.assign(out.size(), std::nan(""));
        ++refused;
      }
      for (std::size_t column = 0; column < out.size(); ++column) out[column][row] = values[column];
    };
    parallel_for(count, solve_row, jobs);
    return refused.load();
  };
  const auto refusal = [outputs](std::span<const double> in) -> std::string {
    try {
      outputs->at({in[0], in[1], in[2]});
      return {};
    } catch (const teukolsky::Unsolvable& error) {
      return error.what();
    }
  };
  return Evaluator::of_rows(orbit_inputs(), outputs->names(), rows,
                            Evaluator::Solver{refusal, outputs->accuracy()});
}

}  // namespace kerrflux
