#include <doctest/doctest.h>

#include <complex>
#include <span>

#include "kerrflux/frontend/lower.h"
#include "kerrflux/frontend/modes/mode_series.h"
#include "kerrflux/ir/interpreter.h"
#include "kerrflux/support/files.h"
#include "support/environment.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

using Complex = std::complex<double>;

/// The four fluxes, Z_inf and Z_hor.
using Observables = std::array<Complex, 6>;

Observables gathered(const std::vector<double>& parts) {
  return {parts[0], parts[1], parts[2], parts[3], {parts[4], parts[5]}, {parts[6], parts[7]}};
}

/// The terms of the eight parts from one order on, at a point.
Observables sum_from(std::span<const Quantity> parts, int half_orders, const Point& point) {
  std::vector<Quantity> tails(parts.begin(), parts.end());
  for (Quantity& tail : tails) {
    const auto& all = tail.series.coefficients();
    tail.series = {Expansion::in_p(), {all.lower_bound(tail.origin + half_orders), all.end()}, {}};
  }
  const ir::Program program = lower(tails);
  return gathered(ir::interpret(program.graph, program.roots(&ir::Output::value), exactly(point)));
}

struct Comparison {
  std::string name;
  Observables theirs;
  Observables ours;
  /// The summed sizes of the last three half orders, which stand for the truncation error.
  std::array<double, 6> tail = {};
};

Comparison compare(const CsvRow& row, std::span<const Quantity> parts, int half_orders) {
  const Point point = {std::stod(row.at("a")), std::stod(row.at("p")), std::stod(row.at("x"))};
  std::vector<double> theirs;
  for (const modes::Part& part : modes::parts())
    theirs.push_back(std::stod(row.at(std::string(part.name))));
  Comparison result{parts[0].name + " at x = " + row.at("x"), gathered(theirs),
                    sum_from(parts, 0, point)};
  // The one difference of convention: see docs/guide/conventions.md.
  const double kappa = std::sqrt(1 - point[0] * point[0]);
  result.theirs[5] *=
      std::polar(1.0, std::stoi(row.at("m")) * point[0] * (0.5 + std::log(kappa) / (1 + kappa)));
  Observables later = {};
  for (int order = half_orders; order > half_orders - 3; --order) {
    const Observables from_here = sum_from(parts, order, point);
    for (std::size_t i = 0; i < later.size(); ++i)
      result.tail[i] += std::abs(from_here[i] - later[i]);
    later = from_here;
  }
  return result;
}

TEST_CASE("modes through l = 4 agree with pybhpt in modulus and phase, prograde and retrograde" *
          doctest::test_suite("slow")) {
  constexpr int half_orders = 14;
  const auto table = parse_csv(read_file(KERRFLUX_ROOT "/tests/data/pybhpt/modes.csv"));
  std::vector<modes::Request> requests;
  for (const CsvRow& row : table) {
    for (const modes::Part& part : modes::parts())
      requests.push_back(
          {{std::stoi(row.at("l")), std::stoi(row.at("m")), std::stoi(row.at("k"))}, part});
  }
  const std::vector<Quantity> series = modes::mode_series(requests, half_orders);

  std::vector<Comparison> comparisons;
  std::array<double, 6> largest_tail = {};
  for (std::size_t row = 0; row < table.size(); ++row) {
    comparisons.push_back(compare(table[row], std::span(series).subspan(8 * row, 8), half_orders));
    for (std::size_t i = 0; i < largest_tail.size(); ++i)
      largest_tail[i] = std::max(largest_tail[i], comparisons.back().tail[i]);
  }
  std::array<int, 6> to_four_digits = {};
  for (const Comparison& mode : comparisons) {
    for (std::size_t i = 0; i < largest_tail.size(); ++i) {
      // A mode that starts past this order is smaller than the last terms of the others.
      const double truncation = mode.ours[i] != 0.0 ? mode.tail[i] : largest_tail[i];
      const double rounding_of_table = 1e-9 * std::abs(mode.theirs[i]);
      const double error = std::abs(mode.ours[i] - mode.theirs[i]);
      CHECK_MESSAGE(error <= truncation + rounding_of_table, mode.name, ", observable ", i);
      to_four_digits[i] += error < 1e-4 * std::abs(mode.theirs[i]) ? 1 : 0;
    }
  }
  // Else the bound would say little.
  for (const int count : to_four_digits) CHECK(count >= 30);
}

}  // namespace
}  // namespace kerrflux::test
