#include <doctest/doctest.h>
#include <fmt/format.h>

#include "support/environment.h"

namespace kerrflux::test {
namespace {

const std::string strict = " -Wall -Wextra -pedantic -Werror ";

TEST_CASE("a path that would end a comment stays text in each language") {
  const Scratch scratch;
  const std::string path = "x*/ no *) no (* \"%\\\n#error no ?\?/f.m";
  scratch.write(path, "SeriesData[p, Infinity, {1, x}, 0, 2, 2]");
  const std::string series = " --series '" + path + "'";
  scratch.output("for l in c asm llvm; do kerrflux emit --orbit --lang $l -o ." + series +
                 "; done");
  CHECK(contains(scratch.read("kf.c"), "#error no"));
  scratch.output("gcc -std=c99 -fsyntax-only" + strict +
                 "kf.c kf_orbit.c && " KERRFLUX_CLANG " -c kf.s && " KERRFLUX_CLANG " -c kf.ll");
  scratch.output("kerrflux show value --format mathematica >back.m" + series);
  scratch.output("kerrflux diff back.m '" + path + "'");
  for (const std::string command : {"show value --format latex", "ir --dot",
                                    "eval -p 4 -x 1 --format json", "eval -p 4 -x 1 --format csv"})
    CHECK_MESSAGE(scratch.output("kerrflux " + command + series).find("no *") == std::string::npos,
                  command);
}

TEST_CASE("a name that is not a plain word is refused before it reaches any output") {
  const Scratch scratch;
  for (const std::string name : {"a*/b", "a\"b", "a\\b", "a}$", "=1+1", "a;b"}) {
    scratch.write("in.ir",
                  fmt::format("kerrflux-ir 1\ninput {0} point real\noutput f = {0}\nend", name));
    scratch.write("out.ir", fmt::format("kerrflux-ir 1\noutput {} = 1\nend", name));
    for (const std::string command : {"ir --dot --after lower --ir in.ir", "eval --ir out.ir"})
      CHECK(contains(scratch.run("kerrflux " + command).err, "is not a valid name"));
  }
  scratch.write("f.m", "\\[Nu] + a$b");
  CHECK(contains(scratch.run("kerrflux show value --format latex --series f.m").err, "a$b is not"));
}

TEST_CASE("a name that a format has a use for stays a name") {
  const Scratch scratch;
  scratch.write("f.ir", "kerrflux-ir 1\ninput node point real\noutput stable = node\nend\n");
  CHECK(scratch.output("kerrflux eval --ir f.ir --set node=2.5 --format json") ==
        "{\"node\": 2.5, \"stable\": 2.5}\n");
  CHECK(scratch.output("kerrflux eval --ir f.ir --set node=1/4 --digits 2 --format json") ==
        "{\"node\": \"1/4\", \"stable\": 2.5e-01}\n");
  if (has_program("dot"))
    CHECK(contains(scratch.output("kerrflux ir --ir f.ir --dot | dot -Tplain"),
                   "edge \"node\" stable"));
}

TEST_CASE("keywords and libm's names serve as variables and as prefixes, in C and C++") {
  const Scratch scratch;
  scratch.write("f.m",
                "Log[log] + Sqrt[sqrt] + Exp[exp - 1] + fma + y0 + gamma + isnan + errno + "
                "double + class + INFINITY + value1/2 + 10^40/(10^40 + 1)");
  for (const std::string prefix : {"int", "log", "fma"}) {
    scratch.write("main.c", fmt::format(R"(#include <math.h>
#include <stdio.h>
#include "{0}.c"
int main(void) {{
  {0}_fluxes f;
  {0}_eval(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, &f);
  printf("%g", f.value);
}})",
                                        prefix));
    const std::string compiler = prefix == "log" ? "g++ -x c++" : "gcc -std=gnu99";
    CHECK(
        scratch.output(fmt::format("kerrflux emit --series f.m --prefix {} -o . && {}{}-I. main.c "
                                   "-lm && ./a.out",
                                   prefix, compiler, strict)) == "11.5");
  }
  for (const std::string prefix : {"float", "stdio", "complex"}) {
    CHECK(contains(scratch.run("kerrflux emit --series f.m -o . --prefix " + prefix).err,
                   "would hide the system's"));
  }
}

}  // namespace
}  // namespace kerrflux::test
