// Model files on the command line, the examples, and series that have a parameter.

#include <doctest/doctest.h>

#include <cmath>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/runtime/builtin.h"
#include "support/close_to.h"
#include "support/environment.h"
#include "support/models.h"

namespace kerrflux::test {
namespace {

const std::string example_models = KERRFLUX_ROOT "/examples/models/";

/// A column of the last row.
double last_value(const Scratch& scratch, const std::string& command, const std::string& name) {
  return std::stod(parse_csv(scratch.output(command + " --format csv")).back().at(name));
}

TEST_CASE("a parameter comes from a flag, a column or the file, and compiles nothing") {
  const Scratch scratch;
  scratch.write("f.model", "parameter B = 2\nparameter q = 5\noutput f = B*p + q + x\n");
  scratch.write("in.csv", "a,p,x,B,Q\n0,10,0,3,7\n");
  const std::string eval =
      "XDG_CACHE_HOME=$PWD/cache kerrflux eval --model f.model --order 0 -q f ";
  CHECK(last_value(scratch, eval + "-a 0 -p 10 -x 0", "f") == 25);
  const std::string stored = scratch.output("ls -R cache");
  CHECK(!stored.empty());
  CHECK(last_value(scratch, eval + "-a 0 -p 10 -Y 1 --set B=4", "f") == 46);
  CHECK(last_value(scratch, eval + "--input in.csv --set q=1", "f") == 31);
  CHECK(last_value(scratch, eval + "--input in.csv", "f") == 35);
  CHECK(contains(scratch.run(eval + "--input in.csv").err, "Q is not used"));
  CHECK(scratch.output("ls -R cache") == stored);

  CHECK(last_value(scratch, eval + "-a 0 -p 10 -x 0 --derivatives", "df_dB") == 10);
  CHECK(contains(scratch.output(eval + "-a 0 -p 10 -x 1/3 --set B=0.1 --digits 25"),
                 "6.333333333333333333333333"));
  const auto misspelt = scratch.run(eval + "-a 0 -p 10 -x 0 --set b=4");
  CHECK(misspelt.status == 2);
  CHECK(contains(misspelt.err, "no parameter 'b'"));
  CHECK(last_value(scratch,
                   "cat f.model | kerrflux eval --model /dev/stdin --order 0 -q f -a 0 -p 10 -x 0",
                   "f") == 25);
}

TEST_CASE("a model's imports lie beside it, and a change to one is noticed") {
  const Scratch scratch;
  fs::create_directory(scratch.path() / "in");
  scratch.write("in/f.model",
                "parameter c = 3\nlet y = Omega_phi^(2/3)\nseries s = \"s.m\"\noutput f = s\n");
  const std::string eval =
      "XDG_CACHE_HOME=$PWD/cache kerrflux eval --model in/f.model --order 0 -q f -a 0 -p 16 -x 1";
  scratch.write("in/s.m", "SeriesData[y, 0, {1, c}, 0, 2, 1]");
  CHECK(last_value(scratch, eval, "f") == close_to(1 + 3.0 / 16, 1e-14));
  CHECK(contains(scratch.run(eval).err, "truncation error is large"));
  CHECK(contains(scratch.run(eval + " --digits 30").err, "exact in doubles only"));
  scratch.write("in/s.m", "SeriesData[y, 0, {2, c}, 0, 2, 1]");
  CHECK(last_value(scratch, eval, "f") == close_to(2 + 3.0 / 16, 1e-14));
  scratch.write("in/s.m", "z + 1");
  CHECK(contains(scratch.run(eval).err, "in/f.model:3:12: this series has a variable z"));
  scratch.write("in/s.m", "1 +");
  CHECK(contains(scratch.run(eval).err, "in/f.model:3:12: in/s.m:1:"));
}

TEST_CASE("a model's words stay text in emitted C") {
  const Scratch scratch;
  scratch.write(
      "a*\\?\?.model",
      "# */ system(\"false\"); /*\nparameter n = 1\nparameter double = 2\nparameter out = 3\n"
      "let main = n*double # */ oops\noutput int = main + out\n");
  scratch.write("main.c",
                "#include \"kf.c\"\nint main(void) {\n  kf_fluxes f;\n"
                "  return kf_eval(0, 9, 0, kf_USUAL_n, 5, 7, &f) || f.v_int_ != 12;\n}\n");
  scratch.output(
      "kerrflux emit --model a*.model --order 0 -q int -o . && "
      "cc -std=c99 -Wall -Wextra -pedantic -Werror main.c -lm && ./a.out");
  CHECK((scratch.read("kf.c") + scratch.read("kf.h")).find("oops") == std::string::npos);
}

TEST_CASE("a model's IR has its names, and is the same in every run") {
  const Scratch scratch;
  scratch.write("f.model",
                "parameter B = 0\nlet boost = (B - p)*(x - a)/(a - B)^3 + cos(asin(x))^2*(p - x)\n"
                "Edot_inf = boost*Edot_inf\nxdot = xdot - (Y - x)*(E - 1)\n");
  const std::string command =
      "kerrflux ir --model f.model --rhs --errors --series " + short_fluxes();
  const std::string first = scratch.output(command);
  CHECK(contains(first, "boost"));
  for (int run = 0; run < 8; ++run) CHECK(scratch.output(command) == first);
}

TEST_CASE("show gives a model's series, or else its formulas") {
  const Scratch scratch;
  scratch.write("f.model",
                "parameter B = 0\nparameter n = 1\nEdot_inf = (1 + B*p^n)*Edot_inf\n"
                "output f = sin(1/p)*p + diff(log(p)*x^2, x)\noutput g = p^(3/2)*Omega_theta\n"
                "output h = diff(Edot_hor, p)\n");
  const std::string show = "kerrflux show --model f.model ";
  CHECK(scratch.output(show + "pdot --order 3 --set B=0 --set n=0") ==
        scratch.output("kerrflux show pdot --order 3"));
  CHECK(contains(scratch.output(show + "Edot_inf --order 1 --set n=1"),
                 "p^(-4) (32/5 B)\n  + p^(-5) (32/5 - 2494/105 B)"));
  CHECK(contains(scratch.output(show + "f --order 3"), "f = 1 + 2 x log(p)\n  + p^(-2) (-1/6)"));
  CHECK(contains(scratch.output(show + "g --order 2 -x 1"), "p^(-3/2) (-3 a)"));
  CHECK(contains(scratch.output(show + "h --order 2.5 -a 1 -x 1"), "p^(-17/2) (48)"));
  const auto formulas = scratch.run(show + "Edot_inf --order 1");
  CHECK(formulas.out == "Edot_inf = (1 + B*p^n)*Edot_inf\n");
  CHECK(contains(formulas.err, "is no series"));
  CHECK(
      contains(scratch.output(show + "Edot_inf --order 1 --format latex"), "\\dot{E}_\\infty &= "));
}

TEST_CASE("a model takes only the options of its base") {
  const Scratch scratch;
  const std::string eval = "kerrflux eval -a 0 -p 9 -x 1 --model ";
  const std::string dipole = example_models + "dipole.model";
  for (const auto& one : std::map<std::string, std::string>{
           {dipole + " --order 4",
            "has the base full, and the model full does not take the option 'order'"},
           {dipole + " --resum", "two models are asked for"},
           {dipole + " --modes l2", "does not take the option 'modes'"},
           {dipole + " -q boost", "there is no quantity 'boost'"},
           {"absent.model", "absent.model"},
           {"ful", "there is no model 'ful'"}}) {
    const auto result = scratch.run(eval + one.first);
    INFO(result.err);
    CHECK(result.status == 2);
    CHECK(contains(result.err, one.second));
  }
}

TEST_CASE("the dipole and the disk shorten an inspiral as theory says" *
          doctest::test_suite("slow")) {
  const Scratch scratch;
  const auto time = [&](const std::string& flags) {
    return last_value(
        scratch, "kerrflux inspiral -a 0.5 -p 2e6 --to-p 1e6 -x 1 --mass-ratio 1 " + flags, "t");
  };
  // Far out, dt/dp is -5 p^3 / 64 over the boost; the next order moves the ratio by about 2e-6.
  const double plain = time("");
  const auto dipole = [](double u) { return u * u * u / 3 - u * u / 2 + u - std::log(1 + u); };
  CHECK(time("--set B=1e-6 --model " + example_models + "dipole.model") / plain ==
        close_to((dipole(2) - dipole(1)) / 3.75, 1e-5));
  CHECK(time("--set A=1e-20 --set n=4 --model " + example_models + "disk.model") / plain ==
        close_to(std::log(17.0 / 2) / 15, 1e-5));

  scratch.write("in.csv", "a,p,x,A\n0.9,8,1,0\n0.9,8,1,1e-3\n");
  const std::string disk = " --model " + example_models + "disk.model";
  const auto rows =
      parse_csv(scratch.output("kerrflux inspiral --input in.csv --mass-ratio 1e-5" + disk));
  CHECK(std::stod(rows[1].at("Phi_phi")) < std::stod(rows[0].at("Phi_phi")) - 1);
  CHECK(std::stod(rows[1].at("phase_error")) < 0.01);
  const std::string wave =
      "kerrflux waveform -a 0.9 -p 8 -x 1 --mass-ratio 1e-3 --theta 1 --phi 0 --dt 50 --time 5000";
  const double strain = last_value(scratch, wave, "h_plus");
  CHECK(last_value(scratch, wave + disk, "h_plus") == close_to(strain, 1e-8));
  CHECK(last_value(scratch, wave + disk + " --set A=10", "h_plus") != close_to(strain, 1e-2));
}

TEST_CASE("the scalar charge radiates as Larmor says" * doctest::test_suite("slow")) {
  const Scratch scratch;
  fs::copy(example_models + "scalar.model", scratch.path());
  const std::string flags = " --model scalar.model --set q=0.01 -a 0.9 ";
  CHECK(last_value(scratch, "kerrflux eval -q scalar_flux -p 1e6 -x 0.5" + flags, "scalar_flux") ==
        close_to(1e-4 / 3e24 * (1 - 2e-6), 1e-8));
  const std::string inspiral = "kerrflux inspiral -p 200 --to-p 100 -x 1 --mass-ratio 1";
  // The dipole is B = 5 q^2 / 96, and the next order is some 2/p of that.
  const double plain = last_value(scratch, inspiral + " -a 0.9", "t");
  const double dipole = last_value(
      scratch, inspiral + " -a 0.9 --set B=5.20833e-6 --model " + example_models + "dipole.model",
      "t");
  CHECK(last_value(scratch, inspiral + flags, "t") - plain == close_to(dipole - plain, 0.02));
  CHECK(last_value(scratch, inspiral + flags, "x") == 1);
}

TEST_CASE("the scalar charge has the first terms of the published series" *
          doctest::test_suite("slow")) {
  if (!has_reference()) return;
  const Scratch scratch;
  const std::string point = " -a 0.9 -p 20 -x 0.4";
  const std::string model = "kerrflux eval --model " + example_models + "scalar.model" + point;
  for (const auto& [flux, file] :
       {std::pair{"Edot_inf", "Energy"}, {"Lzdot_inf", "AngularMomentum"}}) {
    const std::string series =
        reference("published/Kerr/Spherical/ScalarFlux") / file / "Infinity.m";
    const double published =
        last_value(scratch, "kerrflux eval --order 2 --series " + series + point, "value");
    CHECK(last_value(scratch, model + " --set q=1", flux) - last_value(scratch, model, flux) ==
          close_to(5.0 / 32 * published, 1e-11));
  }
}

TEST_CASE("a series with a parameter at zero is the series without it" *
          doctest::test_suite("slow")) {
  const Scratch scratch;
  std::vector<Quantity> fluxes = builtin_series();
  const Polynomial a = variable("a");
  const Polynomial x = variable("x");
  const Series dipole(Expansion::in_p(), {{8, variable("B") * Rational(32, 5)}}, std::nullopt);
  fluxes[0].series = fluxes[0].series + dipole;
  fluxes[2].series = fluxes[2].series +
                     dipole * Series(Expansion::in_p(), {{-3, x}, {0, a * x * x}}, std::nullopt);
  write_fluxes(scratch.path() / "with", fluxes, "a test");

  const std::string point = " -a 0.9 -p 5 -x 0.5 --resum";
  const double plain = last_value(scratch, "kerrflux eval" + point, "Edot_inf");
  CHECK(plain == close_to(1.6317713e-3, 1e-7));
  const std::string with = "kerrflux eval --series with" + point;
  CHECK(last_value(scratch, with + " --set B=0", "Edot_inf") == close_to(plain, 1e-11));
  CHECK(last_value(scratch, with + " --set B=1e-9", "Edot_inf") - plain ==
        close_to(6.4e-9 / 625, 1e-3));
  const std::string alone = "kerrflux eval --set B=0" + point + " --series ";
  CHECK(last_value(scratch, alone + "with/Energy/Infinity.m", "value") ==
        close_to(last_value(scratch, alone + KERRFLUX_ROOT "/generated/series/Energy/Infinity.m",
                            "value"),
                 1e-11));

  const std::string inspiral =
      "kerrflux inspiral -a 0.9 -p 12 --to-p 10 -x 0.5 --mass-ratio 1e-5 --order 4";
  const double time = last_value(scratch, inspiral, "t");
  CHECK(last_value(scratch, inspiral + " --series with --set B=0", "t") == close_to(time, 1e-11));
  CHECK(last_value(scratch, inspiral + " --series with --set B=1e-3", "t") < 0.995 * time);
  CHECK(contains(scratch.run(inspiral + " --series with").err, "give --set B=VALUE"));
}

}  // namespace
}  // namespace kerrflux::test
