// Arithmetic and functions of series, as the reader takes them.

#include <doctest/doctest.h>

#include <cmath>

#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/frontend/lower.h"
#include "kerrflux/ir/interpreter.h"
#include "kerrflux/ir/passes/passes.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

Series read(const std::string& text) { return mathematica::read(text, "f.m"); }

/// The arguments are in the order of Series::variables.
double value_at(const Series& series, const std::vector<std::string>& arguments) {
  ir::Program program = lower({Quantity::as_written("value", series)});
  ir::prepare(program);
  std::vector<Rational> inputs;
  inputs.reserve(arguments.size());
  for (const std::string& text : arguments) inputs.push_back(Rational::parse(text).value_or(0));
  REQUIRE(inputs.size() == program.inputs.size());
  return ir::interpret(program.graph, {program.outputs[0].value}, inputs)[0];
}

TEST_CASE("whatever holds the variable of a series is expanded") {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"SeriesData[p,Infinity,{1},0,2,1]/(1-2/p)^2 + 5", "SeriesData[p,Infinity,{6,4},0,2,1]"},
      {"SeriesData[y,0,{1},0,3,1]/(1-y)", "SeriesData[y,0,{1,1,1},0,3,1]"},
      {"Log[SeriesData[p,Infinity,{1,1},0,3,1]]", "SeriesData[p,Infinity,{1,-1/2},1,3,1]"},
      {"SeriesData[p,Infinity,{1},0,2,1]/(p-2)", "SeriesData[p,Infinity,{1,2},1,3,1]"},
      {"SeriesData[p,Infinity,{1},0,2,1] Sqrt[p+2]", "SeriesData[p,Infinity,{1,0,1},-1,3,2]"},
      {"SeriesData[p,Infinity,{},2,2,1] + Log[p+2]", "SeriesData[p,Infinity,{Logp,2},0,2,1]"},
      {"SeriesData[y,0,{1/(1-y),Exp[y]},0,3,1]", "SeriesData[y,0,{1,2,2},0,3,1]"},
      {"SeriesData[y,0,{1},0,2,1] (Exp[y]-1-y)", "SeriesData[y,0,{1/2,1/6},2,4,1]"},
      {"SeriesData[y,0,{1},0,1,1]/(Exp[y^5]-1)", "SeriesData[y,0,{1},-5,-4,1]"},
      {"SeriesData[y,0,{1},0,2,1] (1+y)^q", "SeriesData[y,0,{1,q},0,2,1]"},
      {"SeriesData[y,0,{1},0,2,1] y^y", "SeriesData[y,0,{1,Logy},0,2,1]"},
      {"SeriesData[y,0,{1},0,2,1] Exp[2 Logy]", "SeriesData[y,0,{1},2,4,1]"},
      {"SeriesData[y,0,{1},0,2,1] Abs[y-1]", "SeriesData[y,0,{1,-1},0,2,1]"},
      {"SeriesData[y,0,{1},0,2,1]/(x+y)", "SeriesData[y,0,{1/x,-1/x^2},0,2,1]"},
      {"SeriesData[a,0,{1},0,3,1] (a^2 + Sqrt[1-a^2])", "SeriesData[a,0,{1,0,1/2},0,3,1]"},
      {"2^SeriesData[y,0,{1},1,2,1]", "SeriesData[y,0,{1,Log[2]},0,2,1]"},
      {"Exp[SeriesData[y,0,{1},1,3,1]]", "SeriesData[y,0,{1,1,1/2},0,3,1]"},
      {"Log[SeriesData[y,0,{2,2},1,3,1]]", "SeriesData[y,0,{Log[2 y],1},0,2,1]"},
      {"Abs[SeriesData[y,0,{-2,1},0,2,1]]", "SeriesData[y,0,{2,-1},0,2,1]"},
      {"Re[SeriesData[y,0,{1,I},0,2,1]]", "SeriesData[y,0,{1},0,2,1]"},
      {"Coth[SeriesData[y,0,{1},1,5,1]]", "SeriesData[y,0,{1,0,1/3},-1,3,1]"},
      {"Rational[1, SeriesData[y,0,{1,1},0,2,1]]", "SeriesData[y,0,{1,-1},0,2,1]"},
      {"SeriesData[y,0,{1,SeriesData[y,0,{2},0,1,1],3},0,5,1]", "SeriesData[y,0,{1,2},0,2,1]"},
      {"SeriesData[y,0,{(SeriesData[e,0,{1},0,1,1] + e + Exp[e])/(1-e)},0,1,1]",
       "SeriesData[y,0,{(1 + Exp[e])/(1-e)},0,1,1]"},
      {"SeriesData[y,0,{1,0,2},2,6,4]", "SeriesData[y,0,{1,2},1,3,2]"},
      {"ResummedSeriesData[1/(1-e), SeriesData[e,0,{1,2},0,2,1]]", "(1+2 e)/(1-e)"},
  };
  for (const auto& entry : cases) {
    const std::string error =
        refusal([&] { CHECK_MESSAGE(read(entry.first) == read(entry.second), entry.first); });
    CHECK_MESSAGE(error == "", entry.first);
  }
  CHECK(value_at(read(cases[0].first), {"100"}) == 6.04);
  CHECK(Quantity::as_written("f", read(cases[1].first)).through(0).series.sum() == 1);
}

TEST_CASE("what is not a series in half powers is refused by name") {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"SeriesData[p,Infinity,{1},0,2,1] Exp[p]", "Exp of what may grow"},
      {"SeriesData[y,0,{1},0,2,1] y^q", "not a multiple of 1/2"},
      {"SeriesData[y,0,{1},0,2,1] Sqrt[y + Sqrt[y]]", "not a series in half orders"},
      {"SeriesData[y,0,{1,1},0,2,4]", "whole or half powers"},
      {"PolyGamma[SeriesData[y,0,{1},0,2,1]]", "PolyGamma of a series"},
      {"Zeta[SeriesData[y,0,{3},0,2,1]]", "Zeta of a series"},
      {"SeriesData[a,0,{Re[PolyGamma[1 + I a/Sqrt[1-a^2]]]},0,2,1]", "cannot be expanded in a"},
      {"Log[SeriesData[y,0,{},2,2,1]]", "leading term"},
      {"SeriesData[y,0,{1},0,2,1]/(Exp[y]^2 - Exp[2 y])", "has no leading term"},
      {"Im[Sqrt[x]]", "Im of a root"},
      {"0^0", "0^0 has no value"},
  };
  for (const auto& entry : cases) {
    const std::string error = refusal([&] { read(entry.first); });
    CHECK_MESSAGE(contains(error, entry.second), entry.first, " gave: ", error);
  }
}

TEST_CASE("hyperbolic functions have the values of the C library") {
  const double z = 2 * M_PI * 0.6 / 0.8;
  const std::string spin = "[2 a Pi/(Sqrt[1 - a] Sqrt[1 + a])]";
  const std::vector<std::pair<std::string, double>> cases = {
      {"Sinh[q]", std::sinh(0.6)},       {"Cosh[q]", std::cosh(0.6)},
      {"Tanh[q]", std::tanh(0.6)},       {"Coth[q]", 1 / std::tanh(0.6)},
      {"Sech[q]", 1 / std::cosh(0.6)},   {"Csch[q]^2", std::pow(std::sinh(0.6), -2)},
      {"ArcSinh[q]", std::asinh(0.6)},   {"ArcCosh[1 + q]", std::acosh(1.6)},
      {"ArcTanh[q]", std::atanh(0.6)},   {"ArcCoth[1 + q]", std::atanh(1 / 1.6)},
      {"Coth" + spin, 1 / std::tanh(z)}, {"Coth[-a Pi/Sqrt[1 - a^2]]", -1 / std::tanh(z / 2)},
      {"Csch" + spin, 1 / std::sinh(z)}, {"Csch" + spin + "^2", std::pow(std::sinh(z), -2)},
  };
  for (const auto& entry : cases) {
    CHECK_MESSAGE(std::abs(value_at(read(entry.first), {"0.6"}) / entry.second - 1) < 1e-14,
                  entry.first);
  }
  CHECK(value_at(read("a Coth" + spin), {"0"}) == doctest::Approx(0.5 / M_PI).epsilon(1e-15));
  CHECK(value_at(read("Coth" + spin), {"1"}) == 1);
}

TEST_CASE("published series with hyperbolic functions and resummed terms have their values" *
          doctest::test_suite("slow")) {
  if (!has_reference()) return;
  const auto check = [](const std::string& file, const std::vector<std::string>& point,
                        double expected) {
    const double value = value_at(mathematica::read(reference("refused/" + file)), point);
    CHECK_MESSAGE(std::abs(value / expected - 1) < 1e-12, file, " gave ", value);
  };
  check("HorizonS2.m", {"0.7", "0.05"}, -7.909132670376e-12);
  check("HorizonElecQuad.m", {"0.7", "0.05"}, -2.900701569940e-15);
  check("EHorizon.m", {"0.05", "0.1"}, 1.049397952727e-9);
}

}  // namespace
}  // namespace kerrflux::test
