// The library in a caller's process: with its stacks, its locale and its cores.

#include <doctest/doctest.h>
#include <sched.h>

#include <cmath>
#include <locale>
#include <mutex>
#include <set>
#include <thread>

#include "kerrflux/codegen/emit.h"
#include "kerrflux/frontend/derive/derive.h"
#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/frontend/formats/printer.h"
#include "kerrflux/frontend/lower.h"
#include "kerrflux/frontend/transform/substitute.h"
#include "kerrflux/ir/interpreter.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/text.h"
#include "kerrflux/runtime/make_evaluator.h"
#include "kerrflux/support/limits.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/text.h"
#include "support/series.h"
#include "support/small_stack.h"

namespace kerrflux::test {
namespace {

// tests/python/test_stack.py has the solver, inspirals and waveforms.
TEST_CASE("each step of the compiler fits in 128 kB of stack" * doctest::test_suite("slow")) {
  const double expected = make_evaluator({})({0.9, 10, 0.5})[0];
  on_small_stack([&] {
    const auto is_right = [&](double flux) { return std::abs(flux / expected - 1) < 1e-13; };
    ir::Program program = ir::from_text(ir::to_text(lower(fluxes())), "text");
    CHECK(is_right(std::stod(ir::interpret_digits(program, exactly({0.9, 10, 0.5}), 1000)[0])));
    ir::optimise(program);
    CHECK(is_right(Evaluator(program)({0.9, 10, 0.5})[0]));
    CHECK(codegen::emit(program, "c").size() == 2);
    CHECK(!mathematica::write(fluxes()[0].series, "flux", "a test").empty());
    CHECK(derive::fluxes(8, {}).size() == 4);

    std::string deep = "p";
    for (int depth = 0; depth < limits::nesting / 2 - 2; ++depth) deep = "Log[2 + " + deep + "]";
    const Series nested = mathematica::read(deep, "deep.m");
    const double fixed_point = 1.1461932206205825;
    CHECK(Evaluator({{"deep", nested}}, {.derivatives = true})({3})[0] ==
          doctest::Approx(fixed_point));
    CHECK(print(substitute(nested, "p", 3), Notation::text).starts_with("log("));
    CHECK(contains(mathematica::write(nested, "deep", "a test"), "Log["));
  });
}

TEST_CASE("work that needs a deep stack gets one, and its exception comes back") {
  const auto own = [] { return on_deep_stack([] { return std::this_thread::get_id(); }); };
  on_small_stack([&] {
    CHECK(own() != std::this_thread::get_id());
    run_on_deep_stack([&] { CHECK(own() == std::this_thread::get_id()); });
    CHECK_THROWS_AS(run_on_deep_stack([] { throw std::range_error("deep"); }), std::range_error);
  });
}

/// Reads and prints numbers in each way that the library has.
std::string numbers_read_and_printed() {
  ir::Program program = lower({{"f", mathematica::read("-1234.5 p + 2.5*^-3 Sqrt[p]", "f.m")}});
  std::string text = ir::interpret_digits(program, {Rational::parse("10.25").value()}, 20)[0] +
                     ir::interpret_digits(program, {Rational::parse("1/1000").value()}, 1)[0] +
                     message(" {} {} ", 1234.5, 1234567) + number_text(1234.5678, 6);
  ir::optimise(program);
  text += ir::to_text(ir::from_text(ir::to_text(program), "text"));
  for (const char* language : {"c", "llvm", "asm"})
    text += codegen::emit(program, language)[1].bytes;
  return text + number_text(Evaluator(program)({10.25})[0]);
}

TEST_CASE("a locale with a decimal comma changes no number" * doctest::test_suite("slow")) {
  const Scratch scratch;
  if (scratch.run("localedef -i de_DE -f ISO-8859-1 ./de_DE").status != 0) {
    skip_reason() = "no source of a German locale";
    return;
  }
  const std::string plain = numbers_read_and_printed();
  CHECK(plain.starts_with("-1.2653616996094703209e+04-1e+00 1234.5 1234567 1234.57"));
  setenv("LOCPATH", scratch.path().c_str(), 1);
  const std::locale before = std::locale::global(std::locale("de_DE"));
  unsetenv("LOCPATH");
  CHECK(std::to_string(0.5) == "0,500000");
  std::string german;
  CHECK_NOTHROW(german = numbers_read_and_printed());
  std::locale::global(before);
  CHECK(german == plain);
}

#ifdef __linux__
TEST_CASE("a process that may use one core starts no thread") {
  on_small_stack([] {
    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET(sched_getcpu(), &one);
    REQUIRE(sched_setaffinity(0, sizeof one, &one) == 0);
    CHECK(usable_cores() == 1);
    std::mutex mutex;
    std::set<std::thread::id> threads;
    parallel_for(20, [&](std::size_t) {
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
      const std::lock_guard lock(mutex);
      threads.insert(std::this_thread::get_id());
    });
    CHECK(threads.size() == 1);
  });
}
#endif

}  // namespace
}  // namespace kerrflux::test
