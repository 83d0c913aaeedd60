#include <doctest/doctest.h>

#include "support/environment.h"

namespace kerrflux::test {
namespace {

using namespace std::string_literals;

const std::string clean = "a,p,x\n0.9,10,-0.5\n0.9,12.5,1\n";

Scratch::Result evaluate(const std::string& table, const std::string& flags = "") {
  const Scratch scratch;
  scratch.write("t.csv", table);
  return scratch.run("kerrflux eval --error-limit 1 --input t.csv " + flags);
}

void check_same(std::initializer_list<std::string> tables, const std::string& flags = "") {
  static const std::string expected = evaluate(clean).out;
  REQUIRE(parse_csv(expected).size() == 2);
  for (const std::string& table : tables) {
    const auto result = evaluate(table, flags);
    CHECK_MESSAGE(result.out == expected, table);
    CHECK(result.err == "");
  }
}

TEST_CASE("a table may have any delimiter, and its header another") {
  check_same({"a;p;x\r\n0,9;10;-0,5\r\n0,9;12,5;1\r\n", "a|p|x\n0.9|10|-0.5\n0.9|12.5|1\n",
              "a\tp\tx\n0,900\t10,000\t-0,500\n0,900\t12,500\t1,000\n",
              "a,p,x\n\"0,9\",10,\"-0,5\"\n\"0,9\",\"12,5\",1\n",
              "a\t\tp\tx\n0.9\t10\t-0.5\n0.9\t12.5\t1\n",
              "# a p x\n9.0e-01  1.0e+01 -5.0e-01\n9.0e-01  1.25e+01 1.0e+00 # the last\n",
              "# a,p,x\n0.9 10 -0.5\n0.9 12.5 1\n", "# a p x\n0.9,10,-0.5\n0.9,12.5,1\n",
              "% a p x\n% from MATLAB\n0.9 10 -0.5\n0.9 12.5 1\n"});
}

TEST_CASE("a row of units under the header is skipped, if they are ours") {
  const std::string rows = "0.9,10,-0.5\n0.9,12.5,1\n";
  check_same({"a,p,x\n-,M,-\n" + rows, "a,p,x\n[M],[GM/c^2],[1]\n" + rows, "a,p,x\n,(M),\n" + rows,
              "a,p,x\n\n1,M,1\n" + rows, "a,p,x\ndimensionless,r_g,cos(i)\n" + rows,
              "a p x\n  [M]\n0.9 10 -0.5\n0.9 12.5 1\n",
              "t;a;p;x;e\nyr;-;M;-;-\n1;0,9;10;-0,5;0\n2;0,9;12,5;1;0\n"});
  for (const std::string units : {"-,M,deg", "[-],[km],[-]", "M,m,-"})
    CHECK(contains(evaluate("a,p,x\n" + units + "\n" + rows).err, "the unit of"));
  for (const std::string bad : {"NA,NA,NA", "1,-,1", "0.9,M,0.5", "0.9,10,1\n-,M,-"})
    CHECK(contains(evaluate("a,p,x\n" + bad + "\n" + rows).err, "is not a finite number"));
}

TEST_CASE("a header may give units, if they are ours") {
  const std::string rows = "0.9,10,-0.5\n0.9,12.5,1\n";
  check_same({"a [-],p (M),x (cos i)\n" + rows, "a,p/M,x\n" + rows,
              "# a p [M] x\n0.9 10 -0.5\n0.9 12.5 1\n", "# a,p (M),x\na,p,x\n" + rows,
              "p (km),a,p,x\n1,0.9,10,-0.5\n1,0.9,12.5,1\n"});
  for (const std::string header : {"a,p (km),x", "a,p,x_deg", "# a,p,x\n# -,M,deg"})
    CHECK(contains(evaluate(header + "\n" + rows).err, "the unit of"));
}

TEST_CASE("a warning counts the rows that it is for") {
  CHECK(contains(evaluate("a,p,x\n0,9,1\n0,5,1\n").err, "t.csv:3: this row lies inside the last"));
  CHECK(contains(evaluate("a,p,x\n0,5,1\n0,5,1\n").err, "t.csv:2: this row and 1 more lie inside"));
}

TEST_CASE("a table's columns may have any order and case, with others among them") {
  check_same(
      {"X\tP\tA\n-0.5\t10\t0.9\n1\t12.5\t0.9", ",a,p,x\n0,0.9,10,-0.5\n1,0.9,12.5,1\n",
       "\"a\", \"note\", 'p', x, e\n0.9,\"two,\n\"\"lines\",10,-0.5,0\n0.9,5\" disk,12.5,1,0.0\n",
       "a,p,x,\n0.9,10,-0.5,a note\n0.9,12.5,1,\n",
       "id,a,p,x\n\"#1\",0.9,10,-0.5\n# 2,0,9,1\n#N/A,0.9,12.5,1\n",
       "a,p,x,E,Lz,edot\n0.9,10,-0.5,0.96,-1.9,1\n0.9,12.5,1,0.96,3.8,1\n"});
  check_same({"p,x\n10,-0.5\n12.5,1\n", "Orbits for a test\np x\n10 -0.5\n12.5 1\n"}, "-a 0.9");
  CHECK(evaluate("p\n12,5\n", "-a 0.9 -x 1").out == evaluate("a,p,x\n0.9,12.5,1\n").out);
}

TEST_CASE("a table may have titles, comments and blank rows") {
  check_same({"A grid in a p x\nMade in 2024\n\n" + clean,
              "sep=,\nRun,5,\n,,\n" + clean + ",,\n\x1A", "# 0,9,1\n  # a \"quote\n" + clean,
              "a,p,x\n# a p x are as usual\n" + clean.substr(6),
              "a,p,x,\r0.9,10,-.5,\r#0.9,11,0,\r\r0.9,12.5,1,\r"});
}

TEST_CASE("a table may have any encoding, and any spelling of its numbers") {
  check_same({"\xEF\xBB\xBF" + clean, "a,p,x\n9/10,1D+01,−0.5\n.9`20.,1.25*^1,+1.\n",
              "a,p,x\n0.9,1.*^1,–5d-1\n0.9\xC2\xA0,125E−1,1\n",
              "Donn\xE9"
              "es\na,p,x\n0.9,10\xA0,\x96.5\n\xA0.9,12.5,1\n"});
  const Scratch scratch;
  scratch.write("t.csv", "a,p,x,ω\r\n0.9,10,−0.5,1\r\n0.9,12.5,1,2\r\n");
  for (const char* encoding : {"UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32"})
    check_same({scratch.output("iconv -f UTF-8 t.csv -t "s + encoding)});
}

TEST_CASE("a column E is taken for the energy aloud") {
  const auto result = evaluate("a,p,x,E\n0.9,10,-0.5,0.96\n0.9,12.5,1,0.96\n");
  CHECK(result.out == evaluate(clean).out);
  CHECK(contains(result.err, "t.csv:1: column 4: E is taken for the energy"));
}

TEST_CASE("inputs whose names differ in case do not share a column") {
  const Scratch scratch;
  scratch.write("f.m", "q + 2 Q");
  CHECK(contains(scratch.run("printf 'q\\n1\\n' | kerrflux eval --series f.m --input -").err,
                 "there is no column Q"));
}

TEST_CASE("a bad or ambiguous table is refused by line and column, and the old output stays") {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"a,p,x\n0,10,0\n0,10,45\n", "3: column 3: x = 45 is outside [-1, 1]; x is the cosine"},
      {"a,p,x\n0,ten,0\n", "2: column 2: p = 'ten' is not a finite number"},
      {"a,p,x\n0,1\0\x1B[m,0\n"s, "2: column 2: p = '1??[m' is not a finite number"},
      {"a,p,x\n0,,0\n", "2: column 2: p has no value"},
      {"a,p,x\n0,9,10,0,5\n", "2: column 4: this row has 5 field(s), but the header has 3"},
      {"a;p;x\n0;10\n", "2: column 3: this row has 2 field(s)"},
      // None of these rows may pass for a comment, a title or the inside of a quote.
      {"a,p,x\n#N/A,10,0\n", "2: column 1: a = '#N/A'"},
      {"a,p,x\n#REF!,#REF!,#REF!\n", "2: column 1: a = '#REF!'"},
      {"id,a,p,x\n#1,0,10,0\n", "2: column 1: '#1' may be a label or start a comment"},
      {"0,10,0\n" + clean, "1: this row is above the header, which is on line 2"},
      {"a,p,x\n0,ten,0\n" + clean, "2: column 2: p = 'ten'"},
      {"a,p,x,n\n0,10,0,\"\n0,11,0,\"\n", "2: a quote on this line is closed only in a later row"},
      {"a,p,x\n\"0,10,0\n", "2: a quote is never closed"},
      {"a\tp\tx\n0\t1,000\t0\n",
       "2: column 2: the comma in '1,000' may mark decimals or thousands"},
      {"a;p;x\n0.5;1,000;0\n", "2: column 2: the comma in '1,000' may mark"},
      {"a;p;x\n0;1.000;0\n0,5;10;0\n", "2: column 2: the point in '1.000' may mark"},
      {"a,p,x\n#x,p,a\n0,10,1\n", "1: this line and line 2 could each be the header"},
      {"a,p,e,x\n0,10,0.1,0\n", "2: column 3: the eccentricity is '0.1'"},
      {"A,P,E,X\n0,10,0.7,0\n", "2: column 3: the eccentricity is '0.7'"},
      {"a,p,E,x\n0,10,0.1,0\n", "2: column 3: the eccentricity is '0.1' (no energy is so low)"},
      {"a,p,x,e,e0\n0,10,0,0.1,0\n", "2: column 4: the eccentricity"},
      {"a,p,x,e [-]\n0,10,0,0.1\n", "2: column 4: the eccentricity"},
      {"a;p;x;Ecc_0\n0;10;0;0,1\n", "2: column 4: the eccentricity"},
      {"a,p\n0,10\n", "1: there is no column x; add one, or give -x VALUE"},
      {"a,p,x,x\n", "1: columns 3 and 4 are both named x"},
      {"0,10,0\n", "1: no header"},
      {"", "1: no header"},
      {"PK\x03\x04 \"", "1: this is a spreadsheet or a zip archive, not text"}};
  const Scratch scratch;
  scratch.write("out.csv", "old");
  for (const auto& [table, message] : cases) {
    scratch.write("t.csv", table);
    const auto result = scratch.run("kerrflux eval --model resum --input t.csv -o out.csv");
    CHECK(result.status == 2);
    CHECK(contains(result.err, "t.csv:" + message));
    CHECK(scratch.output("cat out.csv*") == "old");
  }
  CHECK(contains(evaluate(clean, "-a 0").err, "a is both a column and a flag"));
}

}  // namespace
}  // namespace kerrflux::test
