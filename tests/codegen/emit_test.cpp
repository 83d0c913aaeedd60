#include "kerrflux/codegen/emit.h"

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <cmath>

#include "kerrflux/frontend/lower.h"
#include "kerrflux/ir/passes/passes.h"
#include "support/environment.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

const std::string strict = " -Wall -Wextra -pedantic -Werror ";
const std::string clang = KERRFLUX_CLANG;

void emit(const Scratch& scratch, ir::Program program, const std::string& language = "c",
          const codegen::EmitOptions& options = {}) {
  ir::optimise(program);
  for (const codegen::File& file : codegen::emit(program, language, options))
    scratch.write(file.name, file.bytes);
}

struct Case {
  Point point;
  std::vector<Truth::Value> exact;
};

std::vector<Case> random_cases(const std::vector<Quantity>& quantities) {
  const Truth truth(quantities);
  std::mt19937 random(11);
  std::vector<Case> cases(25);
  for (Case& entry : cases) {
    entry.point = random_point(random);
    entry.exact = truth.at(entry.point);
  }
  return cases;
}

/// Links kf.o with the driver and libm alone, and checks every entry point.
void check_object(const Scratch& scratch, const std::vector<Case>& cases) {
  std::string input;
  for (const Case& entry : cases)
    input += fmt::format("{} {} {}\n", entry.point[0], entry.point[1], entry.point[2]);
  scratch.write("points", input + "1.5 10 0\n0.5 0 0\n0.5 10 nan\n");
  const auto rows = parse_csv(scratch.output(
      "gcc -I. '" KERRFLUX_ROOT "/tests/data/driver.c' kf.o -lm -o driver && ./driver <points"));
  REQUIRE(rows.size() == 4 * (cases.size() + 3));
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const bool is_inside = row / 4 < cases.size();
    CHECK(rows[row].at("status") == (is_inside ? "0" : row % 4 < 2 ? "1" : "37"));
    for (std::size_t i = 0; i < 4; ++i) {
      const double flux = std::strtod(rows[row].at(flux_names()[i]).c_str(), nullptr);
      CHECK((is_inside ? cases[row / 4].exact[i].error(flux) <= 1e-13 : std::isnan(flux)));
    }
  }
}

std::vector<Quantity> short_fluxes() {
  std::vector<Quantity> quantities;
  for (const Quantity& flux : fluxes()) quantities.push_back(flux.through(13));
  return quantities;
}

TEST_CASE("emitted C builds clean, and is right, with each compiler and each kind of vector") {
  const Scratch scratch;
  const auto cases = random_cases(short_fluxes());
  emit(scratch, lower(short_fluxes()));
  for (const std::string& compiler : std::vector<std::string>{
           "gcc -std=c99 -O2", "gcc -std=c99 -O0", "gcc -std=c99 -O3 -march=native",
           "gcc -std=c99 -O2 -DKFRT_PORTABLE", "g++ -x c++ -std=c++11 -O2 -march=native",
           clang + " -std=c99 -O2", clang + " -x c++ -O2 -march=native"}) {
    INFO(compiler);
    scratch.output(compiler + strict + "-c kf.c");
    check_object(scratch, cases);
    // Nothing writable, and nothing that allocates.
    CHECK(scratch.output("nm -f sysv kf.o | grep -E '\\|\\.(bss|data)$|alloc' || true").empty());
  }
#ifdef __x86_64__
  scratch.output("gcc -std=c99 -O2 -mavx512f -mfma -S kf.c" + strict);
  CHECK(contains(scratch.read("kf.s"), "vsqrtpd\t%zmm"));
  scratch.output(clang + " -std=c99 -O2 -mavx2 -mfma -S kf.c" + strict);
  CHECK(contains(scratch.read("kf.s"), "vsqrtpd\t%ymm"));
#endif
}

TEST_CASE("LLVM IR, assembly and object code need libm alone, and are right") {
  const auto cases = random_cases(short_fluxes());
  for (const auto& [language, command] : std::map<std::string, std::string>{
           {"llvm", clang + " -O2 -fPIC -Wno-override-module -c kf.ll"},
           {"asm", "gcc -c kf.s"},
           {"object", "true"}}) {
    const Scratch scratch;
    emit(scratch, lower(short_fluxes()), language);
    scratch.output(command);
    check_object(scratch, cases);
  }
}

TEST_CASE("emitted C matches the reference table, from the published series" *
          doctest::test_suite("slow")) {
  if (!has_reference()) return;
  std::vector<Case> cases;
  for (const CsvRow& row : reference_table("series.csv")) {
    cases.push_back({{std::stod(row.at("a")), std::stod(row.at("p")), std::stod(row.at("x"))}, {}});
    for (const std::string& name : flux_names())
      cases.back().exact.push_back({std::stod(row.at(name)), std::stod(row.at("scale_" + name))});
  }
  const Scratch scratch;
  emit(scratch, lower(published_fluxes()));
  for (const char* flags : {"-O2", "-O3 -march=native"}) {
    scratch.output("gcc -std=c99 -c kf.c" + strict + flags);
    check_object(scratch, cases);
  }
}

TEST_CASE("code for one spin, with derivatives, agrees with the general code" *
          doctest::test_suite("slow")) {
  for (const std::string language : {"c", "object"}) {
    const Scratch scratch;
    scratch.output(
        "kerrflux emit --order 5 --derivatives -o . && kerrflux emit --order 5 --derivatives "
        "--spin -0.5 --prefix one -o . --lang " +
        language);
    scratch.write("main.c", R"(#include <math.h>
#include "kf.h"
#include "one.h"
int main(void) {
  kf_fluxes all;
  one_fluxes fixed, again;
  one_spin spin;
  if (kf_eval(-0.5, 9, 0.3, &all) || one_eval(-0.5, 9, 0.3, &fixed)) return 1;
  if (one_spin_init(&spin, -0.5) || one_spin_eval(&spin, 9, 0.3, &again)) return 2;
  if (!(fabs(fixed.dLzdot_hor_da / all.dLzdot_hor_da - 1) < 1e-13) || again.Edot_inf != fixed.Edot_inf) return 3;
  return one_eval(0.5, 9, 0.3, &fixed) && isnan(fixed.Edot_inf) ? 0 : 4;
}
)");
    CHECK(scratch.run("gcc -std=c99 -O1" + strict + "main.c kf.c one.[co] -lm && ./a.out").status ==
          0);
  }
}

TEST_CASE("awkward series and names still make good C") {
  struct Awkward {
    std::string series;
    std::string arguments;
    std::string expected;
  };
  for (const Awkward& entry : std::vector<Awkward>{
           {"7/2", "", "3.5"},
           {"a/2", "0.5,", "0.25"},
           {"x", "-1,", "-1"},
           {"10^30 x/(10^30 + 1)", "0.5,", "0.5"},
           {"int + 2 log + 4 n + 8 out + 16 NAN", "1, 1, 1, 1, 1,", "31"},
           {"Exp[u] + Log[1 + u] + Sign[u] + 1/(1 + u) + Sqrt[4 + u]", "0,", "4"}}) {
    const Scratch scratch;
    emit(scratch, program_of(entry.series), "c", {"double", "a name with */ and ?\?/ in it\\"});
    scratch.write("main.c",
                  fmt::format("#include <stdio.h>\n#include \"double.c\"\nint main(void) {{ "
                              "double_fluxes f; double_eval({} &f); printf(\"%g\", f.value); }}\n",
                              entry.arguments));
    CHECK(scratch.output("gcc -std=c99 -O1" + strict + "main.c -lm && ./a.out") == entry.expected);
  }
}

TEST_CASE("the prefix starts every symbol, and a bad one is refused") {
  const Scratch scratch;
  emit(scratch, program_of("ImPsi[0, 1] + x"), "c", {"two"});
  CHECK(
      scratch
          .output(
              "gcc -c two.c && nm --defined-only two.o | grep -v ' two_' | grep ' [A-Z] ' || true")
          .empty());
  CHECK(contains(refusal([&] { emit(scratch, program_of("x"), "c", {"a-b"}); }), "not a C name"));
  CHECK(contains(refusal([&] { emit(scratch, program_of("x"), "c", {"math"}); }), "would hide"));
}

TEST_CASE("emitted C builds clean without its batch") {
  const Scratch scratch;
  emit(scratch, lower(short_fluxes()));
  for (const std::string& compiler : std::vector<std::string>{"gcc", clang}) {
    scratch.output(compiler + " -std=c99 -DKFRT_NO_BATCH" + strict + "-c kf.c");
    CHECK(scratch.output("nm -gj --defined-only kf.o") == "kf_eval\nkf_spin_eval\nkf_spin_init\n");
  }
}

TEST_CASE("a batch by points gives what the vector batch does, also outside the domain") {
  const Scratch scratch;
  emit(scratch, lower(short_fluxes()));
  scratch.write("main.c", R"(#include <stdio.h>
#include "kf.h"
int main(void) {
  static kf_spin spin;
  double p[] = {10, -1, 30}, x[] = {0.5, 0, -1}, out[4][3];
  kf_spin_init(&spin, 0.9);
  printf("%zu", kf_spin_eval_batch(&spin, 3, p, x, out[0], out[1], out[2], out[3]));
  for (int i = 0; i < 12; ++i) printf(" %.9e", out[i / 3][i % 3]);
  return 0;
})");
  const std::string build = " -std=c99" + std::string(strict) + "main.c kf.c -lm && ./a.out";
  const std::string by_vectors = scratch.output("gcc" + build);
  CHECK(by_vectors.starts_with("1 "));
  CHECK(scratch.output("gcc -DKFRT_BATCH_BY_POINTS" + build) == by_vectors);
}

TEST_CASE("the C of two prefixes compiles as one unit, with their orbits") {
  const Scratch scratch;
  emit(scratch, program_of("ImPsi[0, 1] + x"), "c", {"one"});
  emit(scratch, program_of("RePsi[1, 2] x^2"), "c", {"two"});
  for (const char* prefix : {"one", "two"}) {
    for (const codegen::File& file : codegen::emit_eccentric_orbit({prefix}))
      scratch.write(file.name, file.bytes);
  }
  scratch.write("both.c", R"(#include "one.c"
#include "one_orbit.c"
#include "two_orbit.c"
#include "two.c"
)");
  for (const std::string flags : {"-std=c99", "-std=c99 -DKFRT_PORTABLE", "-x c++"})
    CHECK(scratch.run("gcc " + flags + strict + "-fsyntax-only both.c").err == "");
}

TEST_CASE("the C of eccentric orbits is added to that of spherical ones, and only if asked for") {
  const std::vector<codegen::File> spherical = codegen::emit_orbit();
  const std::vector<codegen::File> both = codegen::emit_eccentric_orbit();
  for (std::size_t i = 0; i < 2; ++i) {
    CHECK(both.at(i).name == spherical.at(i).name);
    CHECK(both[i].bytes.starts_with(spherical[i].bytes));
    CHECK(contains(both[i].bytes, "kf_eccentric_orbit_at"));
    CHECK(spherical[i].bytes.find("eccentric") == std::string::npos);
  }
}

#ifdef __x86_64__
TEST_CASE("the bisections of the exact orbits end with x87 arithmetic") {
  const Scratch scratch;
  for (const codegen::File& file : codegen::emit_eccentric_orbit())
    scratch.write(file.name, file.bytes);
  scratch.write("main.c", R"(#include <stdio.h>
#include "kf_orbit.h"
int main(void) {
  printf("%.9f %.9f ", kf_last_stable_orbit(0.9, 0.5), kf_x_from_Y(0.9, 7, 0.4));
  printf("%.9f %.9f", kf_separatrix(0.9, 0.3, 0.5), kf_eccentric_x_from_Y(0.9, 7, 0.3, 0.4));
})");
  const auto results = [&](const std::string& flags) {
    return scratch.output("gcc -O2 " + flags + " main.c kf_orbit.c -lm -o run && timeout 20 ./run");
  };
  CHECK(results("-mfpmath=387") == results(""));
}
#endif

}  // namespace
}  // namespace kerrflux::test
