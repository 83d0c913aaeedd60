// Files that a release wrote must open in every later one. Add a file for each new version of a
// format, and never change one.

#include <doctest/doctest.h>

#include "support/environment.h"

namespace kerrflux::test {
namespace {

const std::string stored = "'" KERRFLUX_ROOT "/tests/data/formats'";

TEST_CASE("series of version 1 open") {
  CHECK(contains(
      Scratch().output(
          "kerrflux show Edot_hor --format mathematica --order 5 >now.m && kerrflux diff now.m " +
          stored + "/series-1.m"),
      "equal through order 1.5"));
}

TEST_CASE("IR text of each version opens") {
  const Scratch scratch;
  const std::string eval = "kerrflux eval -a -0.7 -p 9 -x 0.4 --digits 12 ";
  CHECK(scratch.output(eval + "--ir " + stored + "/program-1.ir") ==
        scratch.output(eval + "--order 4"));
  CHECK(scratch.output(eval + "--ir " + stored + "/program-2.ir") ==
        scratch.output(eval + "--order 7.5 -q Edot_hor"));
}

TEST_CASE("the finished rows of a table, of version 1, open") {
  const Scratch scratch;
  scratch.write("in.csv", "a,p,x\n0.9,10,0.5\n0,2,1\n0.5,20,-1\n");
  const auto result =
      scratch.run("cp " + stored + "/rows-1.partial out.csv.partial && " +
                  "kerrflux eval --model teukolsky -q Edot,pdot --input in.csv -o out.csv");
  CHECK(result.status == 0);
  CHECK(contains(result.err, "2 of 3 rows are in out.csv.partial"));
  CHECK(contains(scratch.read("out.csv"), "0.9,10,0.5,5.414749944160214e-05,"));
}

TEST_CASE("IR text of version 3 opens, with its spline") {
  // The table holds a^2 x^2, and the second output is its derivative in x.
  CHECK(Scratch().output("kerrflux eval -a 0.5 -x -0.75 --format csv --digits 6 --ir " + stored +
                         "/program-3.ir") == "a,x,f,slope\n0.5,-0.75,1.40625e-01,-3.75000e-01\n");
}

TEST_CASE("IR text of version 4 opens, with its functions") {
  // 6 asin(a) + p^n is pi + 8.
  CHECK(contains(Scratch().output("echo a,p,n >in.csv && echo 0.5,2,3 >>in.csv && kerrflux eval "
                                  "--input in.csv --digits 6 --ir " +
                                  stored + "/program-4.ir"),
                 "1.11416e+01"));
}

TEST_CASE("IR text of version 5 opens, with its least eccentricity") {
  const std::string eval = "kerrflux eval --format csv --ir " + stored + "/program-5.ir -e ";
  CHECK(Scratch().output(eval + "0.25") == "e,f\n0.25,0.5\n");
  CHECK(Scratch().run(eval + "-0.25").status == 2);
}

TEST_CASE("model files of version 2 open") {
  CHECK(Scratch().output("kerrflux eval -a 0.5 -p 16 -e 0.5 -x 0.5 --set mass_ratio=0 --set B=0.5 "
                         "--format csv -q gain --model " +
                         stored + "/model-2.model") ==
        "a,p,e,x,B,mass_ratio,gain\n0.5,16,0.5,0.5,0.5,0,10\n");
}

TEST_CASE("eccentric series and their checkpoints of version 1 open") {
  const Scratch scratch;
  const std::string ours = " '" KERRFLUX_ROOT "/generated/series-eccentric'";
  CHECK(contains(scratch.output("kerrflux diff " + stored + "/eccentric-1" + ours),
                 "Qdot_inf: equal through order 0.5 and e^2"));
  const auto result = scratch.run("cp -r " + stored +
                                  "/eccentric-1 out && kerrflux derive --eccentric "
                                  "--order 0.5 --e-order 2 -o out && kerrflux diff out" +
                                  ours);
  CHECK(result.status == 0);
  CHECK(contains(result.err, "e2-infinity-l2: read from its checkpoint"));
}

TEST_CASE("checkpoints of version 1 open") {
  const Scratch scratch;
  const auto result = scratch.run("mkdir out && cp -r " + stored +
                                  "/checkpoints-1 out/checkpoints && kerrflux derive --order 1 -o "
                                  "out && kerrflux diff out '" KERRFLUX_ROOT "/generated/series'");
  CHECK(result.status == 0);
  CHECK(contains(result.err, "infinity-l2: read from its checkpoint"));
  CHECK(contains(result.err, "infinity-l3: read from its checkpoint"));
}

}  // namespace
}  // namespace kerrflux::test
