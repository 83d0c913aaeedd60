#include <doctest/doctest.h>

#include <algorithm>
#include <sstream>

#include "support/environment.h"

namespace kerrflux::test {
namespace {

/// A table of more than two blocks.
void write_long_table(const Scratch& scratch) {
  std::string table = "a,p,x,note\n";
  for (int i = 0; i < 2500; ++i) table += "0.5,20,0.5," + std::string(1000, 'n') + "\n";
  scratch.write("long.csv", table);
}

/// Checks that a NumPy file has the rows and columns of some CSV.
void check_array(const std::string& array, std::string csv) {
  const std::string header = csv.substr(0, csv.find('\n') + 1);
  const std::size_t width = 1 + std::ranges::count(header, ',');
  csv.erase(0, header.size());
  std::ranges::replace(csv, ',', ' ');
  std::vector<double> expected;
  std::istringstream numbers(csv);
  for (double value = 0; numbers >> value;) expected.push_back(value);
  REQUIRE(array.starts_with("\x93NUMPY"));
  CHECK(contains(array.substr(0, 128), "'shape': (" + std::to_string(expected.size() / width) +
                                           ", " + std::to_string(width) + ")"));
  REQUIRE(array.size() == 128 + expected.size() * sizeof(double));
  CHECK(array.substr(128) ==
        std::string(reinterpret_cast<const char*>(expected.data()), array.size() - 128));
}

TEST_CASE("every command that writes a table writes a NumPy file, also to a pipe") {
  const Scratch scratch;
  write_long_table(scratch);
  scratch.write("two.csv", "a,p,x\n0.5,8,0.5\n0.9,7,0.6\n");
  scratch.write("none.csv", "a,p,x\n");
  for (const std::string flags :
       {"eval -a 0.5 -p 20 -x 0.5", "eval --input long.csv", "eval --input none.csv",
        "eval --model teukolsky --input two.csv", "orbit --input two.csv",
        "inspiral -a 0.5 -p 7 -x 0.5 --mass-ratio 1e-5 --samples 2000",
        "inspiral --input two.csv --mass-ratio 1e-5"}) {
    INFO(flags);
    const std::string command = "kerrflux " + flags;
    scratch.output(command + " -o out.npy");
    check_array(scratch.read("out.npy"), scratch.output(command + " --format csv"));
    scratch.output(command + " --format npy | cmp - out.npy");
  }
  CHECK(scratch.output("ls").find("kerrflux-rows") == std::string::npos);
}

TEST_CASE("a NumPy file that cannot be right is refused, and the old one stays") {
  const Scratch scratch;
  scratch.write("old.npy", "kept");
  const std::string eval = "kerrflux eval -a 0 -p 20 -x 1 ";
  const auto exact = scratch.run(eval + "--order 1 --digits 30 -o old.npy");
  CHECK(exact.status == 2);
  CHECK(contains(exact.err, "a NumPy file holds doubles only"));
  write_long_table(scratch);
  const auto late =
      scratch.run("echo 0,-1,0,n >>long.csv; kerrflux eval --input long.csv -o old.npy");
  CHECK(late.status == 2);
  CHECK(scratch.read("old.npy") == "kept");
  const auto piped = scratch.run("TMPDIR=missing " + eval + "--format npy");
  CHECK(piped.status == 3);
  CHECK(piped.out == "");
  CHECK(contains(piped.err, "missing: cannot keep the rows"));
}

TEST_CASE("no command exits 0 on a full disk") {
  const Scratch scratch;
  scratch.write("f.m", "1 + x");
  for (const std::string command :
       {"eval -a 0 -p 10 -x 0", "eval -a 0 -p 10 -x 0 -o /dev/full", "orbit -a 0 -p 10 -x 0",
        "inspiral -a 0 -p 7 -x 1 --mass-ratio 1e-5", "ir --series f.m", "show value --series f.m",
        "diff f.m f.m", "--help", "--version"}) {
    const auto result = scratch.run("kerrflux " + command + " >/dev/full");
    CHECK_MESSAGE(result.status == 3, command);
    CHECK(contains(result.err, "cannot write"));
  }
}

TEST_CASE("a write that fails part of the way leaves the old files, and no others") {
  const Scratch scratch;
  write_long_table(scratch);
  for (const std::string file : {"eval/out.csv", "emit/kf.h", "derive/Energy/Infinity.m"})
    scratch.write(file, "old");
  // The limit on a file's size stands for a disk that fills. It kills a program that heeds SIGXFSZ.
  for (const std::string limit : {"trap '' XFSZ; ulimit -f 1; ", "ulimit -c 0; ulimit -f 1; "}) {
    for (const std::string command : {"eval --input long.csv -o eval/out.csv",
                                      "emit -q E --order 1 -o emit", "derive --order 0 -o derive"})
      CHECK_MESSAGE(scratch.run(limit + "kerrflux " + command).status >= 3, command);
    CHECK(scratch.output("cat $(find eval emit derive -type f)") == "oldoldold");
  }
}

TEST_CASE("a closed pipe never exits 0") {
  const Scratch scratch;
  write_long_table(scratch);
  const std::string run = " kerrflux eval --input long.csv; echo $? >status; } | true; cat status";
  CHECK(scratch.output("{ env --default-signal=PIPE" + run) == "141\n");
  CHECK(scratch.output("{ env --ignore-signal=PIPE" + run) == "3\n");
}

TEST_CASE("Ctrl-C or a kill leaves the old file, and no other") {
  const Scratch scratch;
  write_long_table(scratch);
  scratch.write("out/fluxes.csv", "old");
  scratch.output("mkfifo pipe");
  for (const auto& [signal, status] : {std::pair("INT", "130\n"), std::pair("KILL", "137\n")}) {
    // Once cat is done, the first blocks have been written, and the last is still awaited.
    CHECK(scratch.output("env --default-signal=INT kerrflux eval --input pipe -o out/fluxes.csv & "
                         "exec 3>pipe; cat long.csv >&3; kill -" +
                         std::string(signal) + " $!; wait $!; echo $?") == status);
    CHECK(scratch.output("ls out; cat out/*") == "fluxes.csv\nold");
  }
}

TEST_CASE("a new file keeps the old one's mode and links, and may replace its own input") {
  const Scratch scratch;
  scratch.write("t.csv", "a,p,x\n0,20,1\n");
  const std::string expected = scratch.output("kerrflux eval --input t.csv");
  CHECK(
      scratch.output("echo old >log; kerrflux eval --input t.csv -o /dev/stdout >>log; cat log") ==
      "old\n" + expected);
  scratch.output("chmod 640 t.csv; ln -s t.csv link.csv; kerrflux eval --input t.csv -o link.csv");
  CHECK(scratch.output("stat -c %a t.csv; cat t.csv") == "640\n" + expected);
}

}  // namespace
}  // namespace kerrflux::test
