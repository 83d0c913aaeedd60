// Scoping, definitions, patterns, rules and numbers mean what they do in the Wolfram Language.

#include <doctest/doctest.h>

#include "kerrflux/frontend/formats/mathematica.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

using Cases = std::vector<std::pair<std::string, std::string>>;

Series read(const std::string& text) { return mathematica::read(text, "f.m"); }

void check_values(const Cases& cases) {
  for (const auto& entry : cases) {
    const std::string error =
        refusal([&] { CHECK_MESSAGE(read(entry.first) == read(entry.second), entry.first); });
    CHECK_MESSAGE(error == "", entry.first);
  }
}

void check_refusals(const Cases& cases) {
  for (const auto& entry : cases) {
    const std::string error = refusal([&] { read(entry.first); });
    CHECK_MESSAGE(contains(error, entry.second), entry.first, " gave: ", error);
  }
}

TEST_CASE("Module and With are lexical, and Block is dynamic") {
  check_values({
      {"f[n_]:=n q; Module[{q=2}, f[p]]", "p q"},
      {"f[n_]:=n q; With[{q=2}, f[p]]", "p q"},
      {"f[n_]:=n q; Block[{q=2}, f[p]]", "2 p"},
      {"u := q; Module[{q = 2}, u q]", "2 q"},
      {"u = q; Block[{q = 2}, u] + u", "2 + q"},
      {"q = 3; Block[{q}, u = q^2]; q = 4; u", "16"},
      {"q = 3; Block[{q}, q^2]", "9"},
      {"q = 3; Module[{q}, q = 5] + q", "8"},
      {"q = 3; Module[{q = 1, r = q}, r]", "3"},
      {"f[n_] := 1; Module[{f}, f[n_] := 2; f[0]] + 10 f[0]", "12"},
      {"f[n_] := 1; Block[{f}, f[n_] := 2; f[0]] + 10 f[0]", "12"},
      {"f[n_] := Module[{q = 2}, n q]; f[q]", "2 q"},
      {"f[n_] := With[{q = 2}, n q]; f[q + 1]", "2 q + 2"},
      {"f[n_] := Block[{q = 2}, n q]; f[q]", "4"},
      {"g[m_] := m n; f[n_] := g[2]; f[5]", "2 n"},
      {"Module[{q = 2}, f[n_] := n q]; q = 7; f[p]", "2 p"},
      {"With[{u = x}, f[x_] := u x]; f[3]", "3 x"},
      {"f[n_] := Module[{t}, t = n; t = t + 1; t]; f[1] + f[2]", "5"},
      {"k = 0; f[n_] := (k = k + n); f[1] + f[1]", "3"},
      {"Module[{y}, SeriesData[y, 0, {Logy}, 0, 1, 1]]", "SeriesData[y, 0, {Logy}, 0, 1, 1]"},
      {"Module[{E = 2}, E p]", "2 p"},
  });
  check_refusals({
      {"Module[{q}, q] - q", "a local q is left without a value"},
      {"With[{q}, q]", "expected a local of With"},
      {"Module[{q = 1, q = 2}, q]", "named twice"},
  });
}

TEST_CASE("= evaluates at once, := at each use, and a stored value is evaluated again") {
  check_values({
      {"q=2; f[x_]=q x; q=3; f[p]", "2 p"},
      {"q=2; f[x_]:=q x; q=3; f[p]", "3 p"},
      {"q=2; f[x_]:=Evaluate[q x]; q=3; f[p]", "2 p"},
      {"f[x_] = q x; q = 3; f[p]", "3 p"},
      {"x = 5; f[x_] = x^2; f[2]", "25"},
      {"u = x^2; f[x_] = u; f[3]", "9"},
      {"u = x^2; f[x_] := u; f[3]", "x^2"},
      {"u = q; q = 2; v = u; q = 3; 10 u + v", "32"},
      {"u = v = 2; u v", "4"},
      {"(u = 2) + u", "4"},
      {"u = f[2]; f[n_] := n p; u", "2 p"},
      {"q = 1; c = {q, 2}; q = 5; SeriesData[y, 0, c, 0, 2, 1]",
       "SeriesData[y, 0, {1, 2}, 0, 2, 1]"},
      {"q = 2; u = HoldForm[q]; v = ReleaseHold[u]; q = 3; 10 u + v", "32"},
      {"g = Log; g[x]", "Log[x]"},
      {"s := 2 p", "2 p"},
      {"Coth[z_] := 1; Coth[x]", "Coth[x]"},
      {"<|\"Series\" -> 1, \"Series\" -> 2|>", "2"},
      {"q = 1; r = <|\"Series\" :> q|>; q = 2; r", "2"},
  });
  check_refusals({
      {"E = 5; E p", "E is Mathematica's own"},
      {"Log[x_] := x; Log[p]", "Log is Mathematica's own"},
      {"t = t + 1; t", "refers to itself"},
      {"f = 2; f[1]", "f has a value, so it is not a function"},
      {"x + y = 2; x", "this cannot be defined"},
      {"x = 1; x--y", "'--' changes a variable"},
      {"x = 1; 2 ++x", "'++' changes a variable"},
  });
}

TEST_CASE("a long run of assignments is not too deep") {
  std::string text = "s = 0;";
  for (int i = 0; i < 3000; ++i) text += "s = s + p;";
  CHECK(read(text + "s") == read("3000 p"));
}

TEST_CASE("the most special definition that matches applies") {
  check_values({
      {"f[n_Integer]:=1; f[n_]:=2; f[3] p", "p"},
      {"f[n_]:=2; f[n_Integer]:=1; f[3] + 10 f[1/2] + 100 f[3.] + 1000 f[p]", "2221"},
      {"f[_Rational] := 1; f[_Real] := 2; f[_Symbol] := 3; f[_] := 4;"
       "f[2/4] + 10 f[2`20] + 100 f[p] + 1000 f[4/2] + 10000 f[p + 1]",
       "44321"},
      {"f[n_] := 1; f[m_] := 2; f[0]", "2"},
      {"f[n_] := n f[n - 1]; f[0] = 1; f[5]", "120"},
      {"f[0] = 0; f[1] = 1; f[n_] := f[n] = f[n - 1] + f[n - 2]; f[50]", "12586269025"},
      {"f[n_, 1] := 1; f[-1, m_] := 2; f[-1, 1] + 10 f[-1, 2]", "21"},
      {"f[n_] := 1; f[n_, m_] := 2; f[x] + 10 f[x, x]", "21"},
      {"g[n_Integer] := 1; g[n_] := 2; f[x_] = g[x]; f[3]", "2"},
      {"g[n_Integer] := 1; f[x_] = g[x]; f[3]", "1"},
  });
  check_refusals({
      {"f[n_Integer] := 1; f[p]", "no definition of f matches"},
      {"f[n_, n_] := 1; f[1, 2]", "repeats n_"},
      {"f[n_List] := 1; f[1]", "the pattern _List is not supported"},
      {"f[n_?EvenQ] := 1; f[1]", "a pattern test"},
      {"f[n_] := 1 /; n; f[1]", "a condition"},
      {"f[n__] := 1; f[1]", "a sequence pattern"},
      {"f[n_.] := 1; f[1]", "an optional pattern"},
      {"f[n_^2] := 1; f[1]", "a parameter must be"},
      {"f[n_Integer] := 1; f[n_] := 2; f[(x + 1)^2 - x^2 - 2 x]", "how it is simplified"},
  });
}

TEST_CASE("rules replace all at once, and the first that matches applies") {
  check_values({
      {"x + 2 q /. {x -> q, q -> x}", "q + 2 x"},
      {"x /. x -> q /. q -> 2", "2"},
      {"x /. {x -> q, q -> 2}", "q"},
      {"x //. {x -> q, q -> 2}", "2"},
      {"x/.5", "2 x"},
      {"g[1] + g[x] /. {g[n_] :> 5, g[1] -> 7}", "10"},
      {"r = {q -> 2}; u = q^2; u /. r", "4"},
      {"Normal[SeriesData[y, 0, {1, 2}, 0, 2, 1]] /. y -> 1/p", "1 + 2/p"},
      {"Normal[SeriesData[y, 0, {1}, 0, 2, 1] + q] /. q -> y^5", "1 + y^5"},
      {"f[y_] = SeriesData[y, 0, {1, 2}, 0, 2, 1] // Normal; f[3]", "7"},
      {"SeriesData[e, 0, {1, 2}, 0, 2, 1] /. e -> t", "SeriesData[t, 0, {1, 2}, 0, 2, 1]"},
      {R"(<|"Series" -> f[x], "ExtraFunctions" -> {f[t_] := (1 + e^2 /. {e -> t})}|>)", "1 + x^2"},
      {R"(<|"ExtraFunctions" -> {f[t_] :> (k e /. e -> t), k -> 3}, "Series" -> f[x]|>)", "3 x"},
      {R"(<|"ExtraFunctions" -> {f[n_] :> 1, f[0] :> 2}, "Series" -> f[0]|>)", "1"},
      {R"(<|"ExtraFunctions" -> {g[t_] := Series[BesselJ[1, e], {e, 0, 2}]/.{e->t}},
            "Series" -> 2|>)",
       "2"},
  });
  check_refusals({
      {"x^4 /. x^2 -> q", "a rule for Power is not supported"},
      {"x /. {{x -> 1}}", "a list of lists"},
      {"x /. 2", "expected a rule"},
      {"x //. x -> x + 1", "limit"},
      {"SeriesData[y, 0, {1}, 0, 1, 1] /. y -> 2", "a plain variable"},
  });
}

TEST_CASE("a mark of precision or accuracy does not change a number") {
  check_values({
      {"0``-3.5 + p", "p"},
      {"0``+3.5 + p", "p"},
      {"1.5``20.25*^2", "150"},
      {"2``-\\\n3.5*^3", "2000"},
      {"1.5`-p", "3/2 - p"},
      {"1.5` - 1", "1/2"},
      {"1.5`20-1", "1/2"},
      {"1.5`p", "3/2 p"},
  });
  check_refusals({
      {"1.5`-3", "part of the precision"},
      {"1.5`` + p", "must follow the accuracy mark"},
      {"1.5`2`3", "a second precision mark"},
      {"1.5e+3", "reads this letter as a symbol"},
  });
}

TEST_CASE("named letters are written back as they were read") {
  for (const std::string name : {"\\[Gamma]", "\\[Beta]", "\\[Zeta]", "\\[CapitalGamma]",
                                 "\\[Chi]1", "Delta\\[Psi]", "\\[ScriptL]", "Rho"}) {
    const Series inside = read("SeriesData[p, Infinity, {" + name + "}, 0, 1, 1]");
    const std::string written = mathematica::write(inside, "f", "a test");
    CHECK_MESSAGE(contains(written, " " + name + "}"), written);
    CHECK(read(written) == inside);
  }
  const Series around = read("SeriesData[γ, 0, {Log[γ]}, 0, 1, 1]");
  const std::string written = mathematica::write(around, "f", "a test");
  CHECK(contains(written, "SeriesData[\\[Gamma], 0"));
  CHECK(contains(written, "Log\\[Gamma]}"));
  CHECK(read(written) == around);
  check_values({{"Gamma", "\\[Gamma]"}, {"\\[Nu] = 2; Nu \\[Nu]", "2 Nu"}});
  check_refusals({
      {"\\[Nu] - Nu", "\\[Nu] and Nu would both be the variable Nu"},
      {"one`x - two`x", "would both be the variable x"},
  });
}

}  // namespace
}  // namespace kerrflux::test
