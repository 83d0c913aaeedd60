#include <doctest/doctest.h>

#include "kerrflux/frontend/lower.h"
#include "kerrflux/frontend/transform/compare.h"
#include "kerrflux/frontend/transform/components.h"
#include "kerrflux/frontend/transform/reexpand.h"
#include "kerrflux/ir/interpreter.h"
#include "kerrflux/ir/passes/passes.h"
#include "support/environment.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

std::string digits_of(const Quantity& quantity, const std::map<std::string, Rational>& values) {
  ir::Program program = lower({quantity});
  ir::prepare(program);
  std::vector<Rational> inputs;
  inputs.reserve(program.inputs.size());
  for (const ir::Input& input : program.inputs) inputs.push_back(values.at(input.name));
  return ir::interpret_digits(program, inputs, 30)[0];
}

TEST_CASE("an exact spin put in gives the value at that spin") {
  for (const Quantity& flux : fluxes()) {
    const Quantity shorter = flux.through(flux.name.ends_with("inf") ? 22 : 15);
    for (const Rational& a :
         {Rational(0), Rational(1), Rational(-1), Rational(9, 10), Rational(-3, 5)}) {
      const std::map<std::string, Rational> point = {{"a", a}, {"p", 7}, {"x", Rational(2, 7)}};
      CHECK(digits_of(at_spin(shorter, a), point) == digits_of(shorter, point));
    }
  }
}

TEST_CASE("limits are taken where they exist, and refused where they do not") {
  CHECK(substitute(value("a^2 Log[a] + 3"), "a", 0) == 3);
  CHECK(contains(refusal([] { substitute(value("Log[a]"), "a", 0); }), "no limit at a = 0"));
  CHECK(contains(refusal([] { substitute(value("1/kappa"), "a", 1); }), "no limit at |a| = 1"));
  CHECK(contains(refusal([] { substitute(value("RePsi[0, 1]"), "a", 1); }), "no limit at |a| = 1"));
  CHECK(contains(refusal([] { substitute(value("a"), "a", 2); }), "outside [-1, 1]"));
}

TEST_CASE("re-expansion in the frequency and back is the identity") {
  for (const Direction direction : {Direction::prograde, Direction::retrograde, Direction::polar}) {
    const Series frequency = azimuthal_frequency(direction, 13);
    for (const Quantity& flux : fluxes()) {
      const Series original = restrict_to(flux.through(12).series, direction);
      CHECK(in_radius(in_frequency(original, frequency), frequency) == original);
    }
    const Series itself = in_frequency(frequency, frequency);
    CHECK(itself == series(direction == Direction::polar ? "SeriesData[u, 0, {2 a}, 6, 19, 2]"
                                                         : "SeriesData[y, 0, {1}, 3, 16, 2]"));
  }
}

TEST_CASE("the components add up to the flux") {
  const std::vector<std::string> prefactors = {"p^-5", "p^(-15/2)", "x p^(-7/2)", "x p^-6"};
  for (std::size_t i = 0; i < 4; ++i) {
    const Quantity flux = fluxes()[i].through(15);
    Series::Coefficients sums;
    for (const auto& [component, part] : all_components(flux)) {
      CHECK(Component::parse(component.name()) == component);
      sums[component.half_orders] =
          sums[component.half_orders] + part * value("Logp").pow(component.log_power);
    }
    const Series total =
        Series(Expansion::in_p(), sums, std::nullopt) * series("32/5 " + prefactors[i]);
    CHECK(total.coefficients() == flux.series.coefficients());
  }
}

TEST_CASE("leading-spin terms run through a^12 at 12PN") {
  for (const std::size_t i : {0, 2}) {
    const ComponentList terms = leading_spin_components(fluxes()[i]);
    REQUIRE(terms.size() == 12);
    for (int k = 1; k <= 12; ++k)
      CHECK(terms[k - 1].first == Component{i == 0 ? 'A' : 'C', 2 * k + k % 2, 0, k});
  }
}

TEST_CASE("names of components are read with or without braces") {
  CHECK(Component::parse("A_{9/2L1}^{S1}") == Component{'A', 9, 1, 1});
  CHECK(Component::parse("D_6L2^(0)") == Component{'D', 12, 2, Component::schwarzschild});
  CHECK(Component::parse("B3.5") == Component{'B', 7});
  for (const char* bad : {"A", "E_4", "A_1/3", "A_4Lx", "A_4^S", "A_4^(1)", "Bogus"})
    CHECK(!Component::parse(bad));
}

TEST_CASE("differences are found as far as both series are known") {
  const auto found = differences(series("SeriesData[p, Infinity, {1, 2 a + x, 5}, 0, 3, 2]"),
                                 series("SeriesData[p, Infinity, {1, 3 a + x}, 0, 2, 2]"));
  REQUIRE(found.size() == 1);
  CHECK(found[0].power == 1);
  CHECK(print_monomial(found[0].monomial) == "a");
  CHECK(found[0].left == 2);
  CHECK(found[0].right == 3);
}

}  // namespace
}  // namespace kerrflux::test
