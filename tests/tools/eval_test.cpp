#include <doctest/doctest.h>
#include <fmt/format.h>

#include "support/environment.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

const std::string first_example =
    "Edot_inf   5.4209931120042e-05\nEdot_hor  -6.2612107126499e-08\nLzdot_inf  "
    "9.5420269325351e-04\nLzdot_hor -3.8534746260672e-06\n";

Rational exact(const std::string& text) { return Rational::parse(text).value_or(-1); }

TEST_CASE("eval gives the fluxes, built in and through the JIT") {
  const Scratch scratch;
  CHECK(scratch.output("kerrflux eval -a 0.9 -p 10 -x 0.5") == first_example);
  CHECK(scratch.output("kerrflux eval -a 0.9 -p 10 -x 0.5 --series '" KERRFLUX_ROOT
                       "/generated/series'") == first_example);
}

TEST_CASE("eval has formats, orders and exact digits") {
  const Scratch scratch;
  const std::string newtonian = "kerrflux eval -a 0 -p 16 -x -1 --order 0 -q Lzdot_inf,E ";
  CHECK(scratch.output(newtonian + "--format csv") ==
        "a,p,x,Lzdot_inf,E\n0,16,-1,-0.000390625,1\n");
  CHECK(scratch.output(newtonian + "--format json") ==
        "{\"a\": 0, \"p\": 16, \"x\": -1, \"Lzdot_inf\": -0.000390625, \"E\": 1}\n");
  CHECK(scratch.output("kerrflux eval -a 0 -p 30/2 -x 1 --order 2/2 -q E --digits 20") ==
        "E  9.6666666666666666667e-01\n");
  scratch.write("own.m", "SeriesData[y, 0, {q, 0, 3}, 2, 5, 2]");
  CHECK(scratch.output("kerrflux eval --series own.m -y 0.25 --set q=2 --format csv") ==
        "y,q,value\n0.25,2,0.6875\n");
  CHECK(
      contains(scratch.run("kerrflux eval -a 0 -p 5.9 -x 1").err, "inside the last stable orbit"));
  CHECK(scratch.run("kerrflux eval -a 0 -p 6.1 -x 1 --error-limit 1").err.empty());
}

TEST_CASE("25 digits agree with the reference table at the exact values of its doubles" *
          doctest::test_suite("slow")) {
  if (!has_reference()) return;
  const auto table = reference_table("series.csv");
  std::string input = "a,p,x\n";
  for (const CsvRow& row : table) {
    for (const char* name : {"a", "p", "x"})
      input +=
          Rational::from_double(std::stod(row.at(name))).to_string() + (*name == 'x' ? "\n" : ",");
  }
  const Scratch scratch;
  scratch.write("in.csv", input);
  const auto rows = parse_csv(scratch.output("kerrflux eval --digits 25 --input in.csv --series " +
                                             reference("published/Kerr/Spherical/Flux").string()));
  REQUIRE(rows.size() == table.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (const std::string& name : flux_names()) {
      const std::string& ours = rows[i].at(name);
      const Rational last_place = Rational(10).pow(std::stol(ours.substr(ours.find('e') + 1)) - 24);
      CHECK_MESSAGE((exact(ours) - exact(table[i].at(name))).abs() <=
                        (exact(ours).is_zero() ? 0 : last_place / 2),
                    ours);
    }
  }
}

// Each term is about 1e-12 of the one before, so the last one stands for them all.
TEST_CASE("far out, the series differ from numerical Teukolsky fluxes only past their order" *
          doctest::test_suite("slow")) {
  if (!has_reference()) return;
  const auto table = reference_table("teukolsky-far.csv");
  const auto through = [](const std::string& order) {
    return parse_csv(Scratch().output("kerrflux eval --digits 450 --order " + order + " --input " +
                                      reference("reference/teukolsky-far.csv").string()));
  };
  for (const auto& [order, before] : {std::pair("12", "11.5"), {"max", "15.5"}}) {
    const auto whole = through(order);
    const auto shorter = through(before);
    for (std::size_t i = 0; i < table.size(); ++i) {
      for (const std::string& name : flux_names()) {
        const Rational last_term = exact(whole.at(i).at(name)) - exact(shorter.at(i).at(name));
        CHECK((exact(whole[i].at(name)) - exact(table[i].at(name))).abs() * 100000000 <
              last_term.abs());
      }
    }
  }
}

TEST_CASE("a table may come from standard input, and may have no rows") {
  const Scratch scratch;
  scratch.write("t.csv", "a,p,x\n0.9,10,-0.5\n");
  CHECK(scratch.output("kerrflux eval --input - -o out.csv <t.csv && cat out.csv") ==
        scratch.output("kerrflux eval -a 0.9 -p 10 -x -0.5 --format csv"));
  CHECK(scratch.output("echo a,p,x | kerrflux eval --input - --format json") == "[\n\n]\n");
}

TEST_CASE("a long table keeps its order, across blocks and threads") {
  std::string table = "a,p,x\r\n";
  constexpr std::size_t count = 150000;
  for (std::size_t i = 0; i < count; ++i) table += fmt::format("0.{},{},0.25\r\n", i % 3, 10 + i);
  const Scratch scratch;
  scratch.write("t.csv", table);
  scratch.output(
      "kerrflux eval --input t.csv -j 1 -o one.csv && kerrflux eval --input t.csv -j 3 -o "
      "three.csv && cmp one.csv three.csv");
  CHECK(scratch.output("awk -F, 'NR > 1 && $2 == NR + 8 { ++n } END { print n }' one.csv") ==
        fmt::format("{}\n", count));
}

}  // namespace
}  // namespace kerrflux::test
