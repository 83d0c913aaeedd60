#include "kerrflux/codegen/prelude/polygamma.h"

#include <doctest/doctest.h>

#include <random>

#include "kerrflux/ir/ball.h"
#include "kerrflux/support/limits.h"

namespace kerrflux::test {
namespace {

double by_arb(ir::Op part, int order, double y, double k) {
  constexpr long bits = 400;
  return ir::scaled_polygamma(part, order, {Rational::from_double(y), bits},
                              {Rational::from_double(k), bits}, bits)
      .midpoint();
}

/// Each part must be right relative to itself. Near a zero of a part nothing can be, and so the
/// size of a part is the largest that it has within 5% of the argument.
void check_sweep(int order, double y, double k, double tolerance) {
  std::vector<double> parts(2 * std::size_t{limits::polygamma_order} + 2);
  kfrt_polygamma(order, y, k, parts.data());
  for (int i = 0; i < 2 * order + 2; ++i) {
    const ir::Op part = i % 2 == 0 ? ir::Op::psi_re : ir::Op::psi_im;
    const double exact = by_arb(part, i / 2, y, k);
    const double error = std::abs(parts[i] - exact);
    if (error <= tolerance * std::abs(exact)) continue;
    const double size = std::max(std::abs(by_arb(part, i / 2, 0.95 * y, k)),
                                 std::abs(by_arb(part, i / 2, 1.05 * y, k)));
    CHECK_MESSAGE(error <= tolerance * size, "order ", i / 2, ", part ", i % 2, ", y ", y, ", k ",
                  k);
  }
  CHECK(std::isfinite(parts[0]));
}

TEST_CASE("both parts of every polygamma agree with Arb from a = 0 to 1") {
  std::mt19937 random(5);
  std::uniform_real_distribution<double> uniform;
  std::vector<double> spins = {0, 1, -1, 1e-200, 1 - 0x1p-53};
  for (int i = 0; i < 40; ++i) {
    spins.insert(spins.end(),
                 {2 * uniform(random) - 1, std::pow(10, -12 * uniform(random)),
                  1 - std::pow(10, -15 * uniform(random)), 1 - std::pow(10, -3 * uniform(random))});
  }
  for (const double a : spins) {
    const double kappa = std::sqrt((1 - a) * (1 + a));
    const int sigma = 1 + static_cast<int>(random() % 7);
    check_sweep(static_cast<int>(random() % 8), sigma * a, kappa, 2e-14);
  }
}

TEST_CASE("the highest order holds on both sides of the change of method") {
  for (const double t : {0.3, 4.0, 29.99, 30.01, 1e6})
    check_sweep(limits::polygamma_order, t, 1, 2e-14);
}

}  // namespace
}  // namespace kerrflux::test
