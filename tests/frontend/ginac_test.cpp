#include "kerrflux/frontend/ginac.h"

#include <doctest/doctest.h>

#include "kerrflux/runtime/evaluator.h"
#include "support/environment.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

using GiNaC::ex;
using GiNaC::numeric;

TEST_CASE("series go to GiNaC and back unchanged, as expressions and as text") {
  for (const Quantity& flux : fluxes()) {
    const Series original = flux.through(14).series;
    CHECK(ginac::make_series(ginac::sum(original), Expansion::in_p(), original.precision()) ==
          original);
    const ex parsed = GiNaC::parser()(print(original, Notation::ginac));
    CHECK(ginac::make_series(parsed, Expansion::in_p(), original.precision()) == original);
  }
}

TEST_CASE("the paper's operations work on GiNaC expressions") {
  const ex a = ginac::symbol("a");
  const ex x = ginac::symbol("x");
  const Quantity flux = fluxes()[0].through(8);
  CHECK(ginac::component(flux.series, "A_3/2^S1").is_equal(-numeric(73, 12) * a * x));
  CHECK(ginac::leading_spin_terms(flux).at(0).second.is_equal(-numeric(73, 12) * a * x));
  const Series equatorial =
      ginac::substitute(ginac::in_frequency(flux.series), GiNaC::lst{x == 1, a == numeric(1, 2)});
  CHECK(ginac::coefficient(equatorial, 13)
            .is_equal((numeric(32, 5) * (4 * GiNaC::Pi - numeric(11, 8))).expand()));
  CHECK(ginac::in_radius(ginac::in_frequency(flux.series)) == flux.series);
  CHECK(ginac::normal_form(GiNaC::log(ex(4)) + GiNaC::pow(GiNaC::sqrt(1 - a * a), 3) / (1 - a * a))
            .is_equal(2 * GiNaC::log(ex(2)) + GiNaC::sqrt(1 - a * a)));
}

TEST_CASE("a series of one's own compiles, and agrees with GiNaC's evaluation") {
  const GiNaC::symbol a("a");
  const GiNaC::symbol p("p");
  const GiNaC::symbol q("q");
  const ex terms =
      (1 + a * q * GiNaC::pow(p, numeric(-3, 2)) + GiNaC::zeta(ex(3)) * GiNaC::log(p) / p) /
      (2 + GiNaC::sqrt(1 - a * a));
  const Evaluator evaluator({Quantity::as_written("mine", ginac::make_series(terms))});
  const double expected =
      GiNaC::ex_to<numeric>(terms.subs(GiNaC::lst{a == 0.25, p == 9, q == 3}).evalf()).to_double();
  CHECK(evaluator({0.25, 9, 3})[0] == doctest::Approx(expected).epsilon(1e-15));
  CHECK(contains(refusal([&] { ginac::to_coefficient(0.1 * a); }), "is not exact"));
  CHECK(contains(refusal([&] { ginac::to_coefficient(GiNaC::sin(a)); }),
                 "cannot hold the function sin"));
}

}  // namespace
}  // namespace kerrflux::test
