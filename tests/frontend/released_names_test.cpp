// The algebras of release 0.1.0 still give the formulas, which are now GiNaC's.

#include <doctest/doctest.h>

#include "kerrflux/frontend/dynamics/extrapolation.h"
#include "kerrflux/frontend/dynamics/outputs.h"
#include "kerrflux/frontend/dynamics/resummation.h"
#include "kerrflux/frontend/lower.h"
#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/runtime/builtin.h"
#include "kerrflux/runtime/evaluator.h"
#include "support/close_to.h"

namespace kerrflux::test {
namespace {

TEST_CASE("the released algebras still compile and expand the formulas") {
  using namespace dynamics;
  const std::vector<Quantity> fluxes = builtin_series({"Edot_inf", "Lzdot_inf"}, 12);
  const Losses losses(fluxes[0], fluxes[1]);
  ir::Program program = lower_outputs(fluxes, {"Qdot_inf"}, Summation::resummed);
  const Compiled algebra(program);
  const Geodesic orbit(algebra);
  const Weights<Polynomial> weight = weights(Rate::Q, orbit);
  const Weights<Estimated> sums = resum(algebra, losses);
  Extrapolation::Sequence terms;
  for (long n = 0; n <= 12; ++n) terms.push_back(algebra.whole(orbit.x.pow(static_cast<int>(n))));
  const std::vector<Polynomial> values = {
      weight.energy * sums.energy.value + weight.tilt * sums.tilt.value, orbit.E, orbit.x * orbit.L,
      frequencies(orbit).theta, Extrapolation(algebra, {terms}, orbit.a).limit(terms)};
  for (const Polynomial& value : values)
    program.add_output("f" + std::to_string(program.outputs.size()),
                       program.graph.polynomial(value));
  ir::optimise(program);

  const std::vector<double> found = Evaluator(program)({0.5, 9, 0.9});
  kerrflux_orbit exact{};
  kerrflux_orbit_at(0.5, 9, 0.9, &exact);
  CHECK(found[1] == close_to(found[0], 1e-13));
  CHECK(found[2] == close_to(exact.E, 1e-14));
  CHECK(found[3] == close_to(exact.Lz, 1e-14));
  CHECK(found[4] == close_to(exact.Omega_theta, 1e-14));
  CHECK(found[5] == close_to(1 / (1 - 0.45), 1e-8));

  const Expanded series(13);
  const Geodesic expanded(series);
  CHECK(expanded.E.truncated(13) == builtin_series({"E"}, 12)[0].series);
}

}  // namespace
}  // namespace kerrflux::test
