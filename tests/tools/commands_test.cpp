#include <doctest/doctest.h>

#include "support/environment.h"

namespace kerrflux::test {
namespace {

TEST_CASE("bad usage and bad input exit with status 2, a cause, and no files") {
  const Scratch scratch;
  scratch.write("bad.m", "1 +\n Foo[x]");
  scratch.write("short.m", "SeriesData[p, Infinity, {1, x}, 0, 2, 2]");
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"", "subcommand is required"},
      {"eval --bogus", "--bogus"},
      {"eval -a 0.9 -p 10", "x has no value"},
      {"eval -a 1.5 -p 10 -x 0", "a = 1.5 is outside [-1, 1]"},
      {"eval -a 0 -p 0 -x 0", "p = 0 is not above zero"},
      {"eval -a 0 -p inf -x 0", "not a finite number"},
      {"eval -a 1.00000000000000000001 -p 10 -x 0 --digits 5 --order 0", "outside [-1, 1]"},
      {"eval -a 0 -p 10 -x 0 -e 0.3 --resum", "takes no eccentricity"},
      {"eval -a 0 -p 10 -x 0 --order 17", "order 17 is more than the built-in"},
      {"eval -a 0 -p 10 -x 0 --order 1/3", "is not an order"},
      {"eval -a 0 -p 10 -x 0 -q Pdot", "there is no quantity 'Pdot'"},
      {"eval --input missing.csv", "missing.csv: cannot read: No such file"},
      {"emit --series bad.m -o out", "bad.m:2:2: unknown function Foo"},
      {"emit --series short.m --order 1 -o out",
       "short.m: order 1 is more than value has: it ends at order 0.5"},
      {"emit --series . -o out", "this folder has none of"},
      {"emit --series short.m --prefix 1x -o out", "not a C name"},
      {"emit --series short.m -o bad.m/out", "cannot make this folder"},
      {"derive --order 1000 -o out", "above the limit"},
      {"ir --series short.m --after nothing", "there is no pass"},
      {"show A_17", "order 17 is more"},
      {"show C_3/2 -x 0", "division by zero"},
      {"diff short.m missing.m", "missing.m: cannot read"}};
  for (const auto& [arguments, message] : cases) {
    const std::string command = "kerrflux " + arguments;
    const auto result = scratch.run(command);
    CHECK_MESSAGE(result.status == 2, command);
    CHECK(contains(result.err, message));
    CHECK(result.out.empty());
  }
  CHECK(!fs::exists(scratch.path() / "out"));
}

TEST_CASE("a failed write exits with status 3, and leaves the old files") {
  const Scratch scratch;
  CHECK(scratch.run("kerrflux eval -a 0 -p 10 -x 0 >/dev/full").status == 3);
  scratch.write("out/kf.h", "old");
  // The header fits under this limit on file size, and the source does not.
  CHECK(scratch.run("trap '' XFSZ; ulimit -f 8; kerrflux emit -q E -o out").status == 3);
  CHECK(scratch.output("ls out; cat out/kf.h") == "kf.h\nold");
}

TEST_CASE("ir prints text that eval reads, and a table of counts") {
  const Scratch scratch;
  const std::string eval = "kerrflux eval -a -0.5 -p 20 -x 0.3 ";
  scratch.output(
      "kerrflux ir --order 5 --after stage >staged.ir && kerrflux ir --order 5 >final.ir");
  CHECK(scratch.output(eval + "--digits 30 --ir staged.ir") ==
        scratch.output(eval + "--digits 30 --order 5"));
  CHECK(scratch.output(eval + "--ir final.ir -q Edot_inf") ==
        scratch.output(eval + "--order 5 -q Edot_inf"));
  CHECK(scratch.output("kerrflux ir --ir final.ir --after lower") == scratch.read("final.ir"));
  CHECK(contains(scratch.output("kerrflux ir -q E --stats"), "\nhorner "));
  CHECK(scratch.output("kerrflux ir -q E --dot").starts_with("digraph"));
}

TEST_CASE("emit writes the same bytes every time, which are those of generated/") {
  const Scratch scratch;
  fs::create_directory_symlink(KERRFLUX_ROOT "/generated", scratch.path() / "generated");
  // A file's first line is the command that made it. tools/regenerate --check does the others.
  scratch.output("sed -n '1s|/\\* Made by: \\(.*\\)|\\1 -o out|p' generated/kerrflux.c | sh -e");
  for (const std::string file : {"kerrflux.c", "kerrflux.h", "kerrflux_orbit.c"})
    CHECK_MESSAGE(scratch.run("cmp out/" + file + " generated/" + file).status == 0, file);
}

TEST_CASE("show prints series, components and limits") {
  const Scratch scratch;
  CHECK(scratch.output("kerrflux show Edot_inf --order 1") ==
        "Edot_inf = p^(-5) (32/5)\n  + p^(-6) (-2494/105)\n  + O(p^(-13/2))\n");
  CHECK(scratch.output("kerrflux show pdot --order 0") ==
        "pdot = p^(-3) (-64/5)\n  + O(p^(-7/2))\n");
  CHECK(scratch.output("kerrflux show A_3/2") == "A_3/2 = -73/12 a x + 4 pi\n");
  CHECK(scratch.output("kerrflux show A_3L --format ginac") == "856/105\n");
  CHECK(scratch.output("kerrflux show C_3/2^S1 -a -1/2 -x 1") == "C_3/2^S1 = 61/24\n");
  CHECK(contains(scratch.output("kerrflux show Edot_inf --order 1.5 -x 1 --in y"),
                 "y^(13/2) (-88/5 a + 128/5 pi)"));
  CHECK(contains(scratch.output("kerrflux show Omega_phi --order 2 --direction polar"),
                 "p^(-3) (2 a)"));
  CHECK(contains(scratch.output("kerrflux show A --leading-spin"), "A_12^S12 = "));
  scratch.output("kerrflux show Edot_hor --order 6 --format mathematica >p.m");
  scratch.output(
      "kerrflux show value --series p.m --in y --direction retrograde --format mathematica >y.m");
  scratch.output(
      "kerrflux show value --series y.m --in p --direction retrograde --format mathematica "
      ">back.m");
  CHECK(scratch.output("kerrflux diff p.m back.m") == "value: equal through order 3.5\n");
}

TEST_CASE("the LaTeX that show prints compiles, and fits the page") {
  if (!has_program("pdflatex")) return;
  const Scratch scratch;
  scratch.write("t.tex",
                "\\documentclass{article}\\usepackage{amsmath}\\textwidth=18cm\\begin{document}"
                "\\input{body}\\end{document}\n");
  scratch.output(
      "for what in 'Edot_inf --order 7' 'Lzdot_hor --order 7' 'B --order 6' 'C --leading-spin' "
      "Omega_phi 'Edot_hor --order 4 -a 9/10'"
      " 'Lzdot_inf --order 4 -x 0 --in y'; do kerrflux show $what --format latex || exit; done "
      ">body.tex");
  const std::string log = scratch.output("pdflatex -interaction=nonstopmode -halt-on-error t.tex");
  CHECK(contains(log, "Output written on t.pdf"));
  CHECK(log.find("Overfull \\hbox") == std::string::npos);
}

TEST_CASE("diff names the first terms that differ, through the lower order") {
  const Scratch scratch;
  scratch.write("one.m", "SeriesData[p, Infinity, {1, 0, a^2 x, 7}, 10, 14, 2]");
  scratch.write("same.m", "SeriesData[p, Infinity, {1, 0, x - x Sqrt[1 - a^2]^2}, 10, 13, 2]");
  scratch.write("other.m", "SeriesData[p, Infinity, {1, 0, a^2 x + Pi/3}, 10, 13, 2]");
  CHECK(scratch.output("kerrflux diff one.m same.m") == "value: equal through order 1\n");
  const auto result = scratch.run("kerrflux diff one.m other.m");
  CHECK(result.status == 1);
  CHECK(contains(result.out, "order 1, p^(-6), coefficient of pi: 0 against 1/3"));
  CHECK(scratch.run("kerrflux diff one.m other.m --order 0.5").status == 0);
}

TEST_CASE("derive gives the same bytes after a kill, after damage, and with any number of jobs" *
          doctest::test_suite("slow")) {
  const Scratch scratch;
  scratch.output("kerrflux derive --order 5 -o whole --jobs 3");
  CHECK(contains(scratch.output("kerrflux diff whole '" KERRFLUX_ROOT "/generated/series'"),
                 "Lzdot_hor: equal through order 5"));

  scratch.run(
      "kerrflux derive --order 5 -o cut --jobs 1 & job=$!\n"
      "for i in $(seq 3000); do [ -e cut/checkpoints/5pn-horizon-l2.txt ] && break; sleep 0.01; "
      "done; kill -9 $job; wait $job");
  REQUIRE(!fs::exists(scratch.path() / "cut/Energy"));
  const std::string compare = "diff -r --exclude='*.tmp' whole cut";
  const auto resumed = scratch.run("kerrflux derive --order 5 -o cut --jobs 1 && " + compare);
  CHECK(resumed.status == 0);
  CHECK(contains(resumed.err, "infinity-l2: read from its checkpoint"));
  CHECK(contains(resumed.err, " left\n"));

  scratch.output(
      "cd cut/checkpoints && sed -i 's,32/5,33/5,' 5pn-infinity-l2.txt && truncate -s 100 "
      "5pn-horizon-l2.txt &&"
      " cp 5pn-infinity-l4.txt 5pn-infinity-l3.txt");
  const auto repaired = scratch.run("kerrflux derive --order 5 -o cut && " + compare);
  CHECK(repaired.status == 0);
  for (const char* name : {"infinity-l2", "horizon-l2", "infinity-l3"})
    CHECK(contains(repaired.err, name + std::string(": derived again")));
}

}  // namespace
}  // namespace kerrflux::test
