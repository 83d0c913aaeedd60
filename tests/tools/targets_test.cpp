#include <doctest/doctest.h>

#include "support/environment.h"

// tools/test-machines runs such code, under qemu.
namespace kerrflux::test {
namespace {

const std::string emit_short = "kerrflux emit --order 2 -o . ";

TEST_CASE("each file for another machine is of its kind, and says what it was made for" *
          doctest::test_suite("slow")) {
  struct Machine {
    std::string flags;
    std::string name;
    /// Bytes near the start of its objects, and an instruction that only it has.
    std::string mark;
    std::string instruction;
  };
  using namespace std::string_literals;
  const std::vector<Machine> machines = {
      {"--target aarch64-linux-gnu --cpu neoverse-v1",
       "aarch64-unknown-linux-gnu, processor neoverse-v1", "\1\0\xB7\0"s, "fmla"},
      {"--target arm64-apple-macos13", "arm64-apple-macos13, processor apple-m1",
       "\xCF\xFA\xED\xFE\x0C", "fmla.2d"},
      {"--target powerpc64le-linux-gnu", "powerpc64le-unknown-linux-gnu, processor ppc64le",
       "\1\0\x15\0"s, "xvmadd"},
      {"--target riscv64-linux-gnu", "riscv64-unknown-linux-gnu, processor generic-rv64",
       "\1\0\xF3\0"s, "fmadd.d"},
      {"--target x86_64-linux-gnu --cpu skylake-avx512",
       "x86_64-unknown-linux-gnu, processor skylake-avx512", "\1\0\x3E\0"s, "%zmm"},
      {"--target x86_64-pc-windows-msvc --cpu haswell", "x86_64-pc-windows-msvc, processor haswell",
       "\x64\x86", "%ymm"}};
  for (const Machine& machine : machines) {
    INFO(machine.flags);
    const Scratch scratch;
    for (const char* language : {"asm", "object", "llvm"}) {
      const auto result = scratch.run(emit_short + machine.flags + " --lang " + language);
      CHECK(result.status == 0);
      CHECK(result.err.empty());
    }
    for (const char* file : {"kf.h", "kf.s", "kf.o", "kf.ll"}) {
      CHECK(contains(scratch.read(file), "Made for: " + machine.name));
      CHECK(contains(scratch.read(file), machine.flags));
    }
    CHECK(contains(scratch.read("kf.o").substr(0, 20), machine.mark));
    CHECK(contains(scratch.read("kf.s"), machine.instruction));
  }
}

TEST_CASE("a target alone gives code for its oldest processor, whatever this one has") {
  const Scratch scratch;
  scratch.output(emit_short + "--lang asm --target x86_64-linux-gnu");
  const std::string code = scratch.read("kf.s");
  CHECK(contains(code, "mulpd"));
  CHECK(code.find("vmul") == std::string::npos);
  CHECK(code.find("vfmadd") == std::string::npos);
  scratch.output(emit_short + "--lang object");
  CHECK(contains(scratch.read("kf.o"), "Made for: "));
}

TEST_CASE("a machine that no code can be made for is refused, and nothing is written") {
  const std::vector<std::pair<std::string, std::string>> refusals = {
      {"--target banana", "does not start with x86_64, aarch64"},
      {"--target i686-linux-gnu", "does not start with"},
      {"--target aarch64_be-linux-gnu", "does not start with"},
      {"--target aarch64", "does not name linux"},
      {"--target riscv64-apple-macos", "does not name linux or freebsd"},
      {"--target x86_64-linux-gnux32", "32-bit pointers"},
      {"--target 'aarch64-linux-gnu*/'", "a character that no triple has"},
      {"--target aarch64-linux-gnu --cpu neovers-v1", "did you mean neoverse-v1?"},
      {"--target aarch64-linux-gnu --cpu haswell", "no processor 'haswell' for aarch64"},
      {"--target x86_64-linux-gnu --cpu pentium4", "choose from"},
      {"--target riscv64-linux-gnu --cpu sifive-e20", "no processor"},
      {"--target riscv64-linux-gnu --cpu native", "this processor is not one for riscv64"},
      {"--cpu help", "no processor 'help'"}};
  const Scratch scratch;
  for (const auto& each : refusals) {
    INFO(each.first);
    const auto result = scratch.run(emit_short + "--lang object " + each.first);
    CHECK(result.status == 2);
    CHECK(contains(result.err, each.second));
  }
  CHECK(contains(scratch.run(emit_short + "--target aarch64-linux-gnu").err, "need --lang asm"));
  CHECK(!fs::exists(scratch.path() / "kf.h"));
}

}  // namespace
}  // namespace kerrflux::test
