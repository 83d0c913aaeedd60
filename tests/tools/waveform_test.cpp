#include <doctest/doctest.h>

#include "support/close_to.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

std::string waveform(const std::string& flags) {
  return "kerrflux waveform -a 0.9 -p 10 -x 0.5 --mass-ratio 0.01 --mismatch 0.01 " + flags;
}

TEST_CASE("waveform writes each multiple of the step, in each format") {
  const Scratch scratch;
  const std::string command = waveform("--theta 1 --time 0.3 --dt 0.1");
  const Scratch::Result result = scratch.run(command);
  CHECK(result.out.starts_with("t,h_plus,h_cross\n0,"));
  CHECK(contains(result.err, "modes and their mirrors"));
  // Only that of the mass ratio.
  CHECK(result.err.find("warning") == result.err.rfind("warning"));
  CHECK(contains(result.err, "warning: the mass ratio"));
  const auto rows = parse_csv(result.out);
  REQUIRE(rows.size() == 4);
  CHECK(std::stod(rows[3].at("t")) == close_to(0.3, 1e-15));

  scratch.output(command + " -o h.json && " + command + " -o h.npy");
  CHECK(contains(scratch.read("h.json"), "\"h_cross\": " + rows[3].at("h_cross") + "}\n]"));
  const std::string binary = scratch.read("h.npy");
  CHECK(contains(binary, "'shape': (4, 3)"));
  CHECK(binary.size() == 128 + 12 * sizeof(double));
  CHECK(parse_csv(scratch.output(waveform("--theta 1 --samples 7"))).size() == 7);
}

TEST_CASE("waveform streams more rows than it holds at once" * doctest::test_suite("slow")) {
  const Scratch scratch;
  const std::string command = waveform("--theta 1 --modes l2m2k0 --time 8750 --dt ");
  CHECK(scratch.output(command + "0.0625 | wc -l") == "140002\n");
  const auto last = [&](const std::string& step) {
    return std::stod(
        parse_csv(scratch.output(command + step + " | sed -n '1p;$p'"))[0].at("h_plus"));
  };
  CHECK(last("0.0625") == close_to(last("8750"), 1e-2));
}

TEST_CASE("waveform gives the spectrum at the frequencies of a table") {
  const Scratch scratch;
  scratch.write("f.csv", "f,noise\n0.0234375,1\n-0.0234375,1\n");
  const std::string command = waveform("--theta 1 --modes l2m2k0 ");
  const auto rows = parse_csv(scratch.output(command + "--frequencies f.csv"));
  REQUIRE(rows.size() == 2);
  CHECK(std::abs(std::stod(rows[0].at("h_plus_im"))) > 0.1);
  CHECK(std::stod(rows[1].at("h_plus_im")) == -std::stod(rows[0].at("h_plus_im")));
  CHECK(parse_csv(scratch.output(command + "--df 0.0078125")).at(3) == rows[0]);
  scratch.write("bad.csv", "f\n0.01\nhigh\n");
  CHECK(contains(scratch.run(command + "--frequencies bad.csv").err, "bad.csv:3"));
}

TEST_CASE("waveform converts the unit of a table of frequencies, or refuses it") {
  const Scratch scratch;
  const auto run = [&](const std::string& table, const std::string& flags) {
    scratch.write("f.csv", table);
    return scratch.run(waveform("--theta 1 --modes l2m2k0 --frequencies f.csv " + flags));
  };
  const std::string in_hertz = run("f\n0.004\n", "--mass 1e6").out;
  REQUIRE(std::stod(parse_csv(in_hertz).at(0).at("h_plus_im")) != 0);
  for (const char* table : {"f (Hz)\n0.004\n", "f\nHz\n0.004\n", "f [mHz],noise\n4,1\n"})
    CHECK_MESSAGE(run(table, "--mass 1e6").out == in_hertz, table);
  CHECK(run("f (1/M)\n0.02\n", "").out == run("f\n0.02\n", "").out);
  CHECK(contains(run("f (Hz)\n0.004\n", "").err,
                 "f.csv:1: column 1: the unit of f is '(Hz)', but this command takes it in 1/M; "
                 "convert the column, or give --mass"));
  CHECK(contains(run("f\n1/M\n0.02\n", "--mass 1e6").err, "f.csv:2: column 1: the unit of f"));
}

TEST_CASE("waveform warns of a long step, and refuses what it cannot do") {
  const Scratch scratch;
  const Scratch::Result aliased = scratch.run(waveform("--theta 1 --dt 100"));
  CHECK(aliased.status == 0);
  CHECK(contains(aliased.err, "a step of 100 M is too long for the highest harmonic"));
  scratch.write("old.npy", "kept");
  for (const auto& [flags, cause] : std::map<std::string, std::string>{
           {"--dt 1", "--theta is required"},
           {"--theta 1", "give --dt"},
           {"--theta 45 --dt 1", "in radians"},
           {"--theta north --dt 1", "--theta"},
           {"--theta 1 --dt 1e-9", "the limit is 4e+09"},
           {"--theta 1 --df 1e-15", "GB of memory"},
           {"--theta 1 --dt 1 --df 1", "excludes"},
           {"--theta 1 --dt 1 --distance 1", "requires --mass"},
           {"--theta 1 --dt 1 --modes l2m5", "|m| cannot be more than l"}}) {
    const Scratch::Result result = scratch.run(waveform(flags + " -o old.npy"));
    INFO(result.err);
    CHECK(result.status == 2);
    CHECK(contains(result.err, cause));
  }
  CHECK(scratch.read("old.npy") == "kept");
}

TEST_CASE("a waveform has the modes of every inclination that its orbit passes through" *
          doctest::test_suite("slow")) {
  const Scratch scratch;
  scratch.write("f.model", "base full\nxdot = -0.05");
  const auto rows =
      parse_csv(scratch.output("kerrflux waveform --model f.model -a 0.9 -p 10 -x 0.99 "
                               "--mass-ratio 1e-3 --theta 1 --samples 5"));
  CHECK(std::abs(std::stod(rows.at(2).at("h_plus")) + 0.25732) < 5e-4);
}

}  // namespace
}  // namespace kerrflux::test
