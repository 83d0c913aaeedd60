#include <doctest/doctest.h>
#include <fmt/format.h>

#include <cmath>
#include <sstream>

#include "kerrflux/codegen/emit.h"
#include "kerrflux/codegen/plan.h"
#include "kerrflux/frontend/lower.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/runtime/evaluator.h"
#include "support/close_to.h"
#include "support/series.h"
#include "support/small_stack.h"

namespace kerrflux::test {
namespace {

constexpr std::size_t many = 400;
constexpr Point large_point = {0.75, 9, -0.375};

std::vector<Quantity> many_quantities() {
  std::vector<Quantity> quantities;
  for (std::size_t i = 0; i < many; ++i) {
    quantities.push_back(
        {fmt::format("q{}", i),
         series(fmt::format("(a + {0} x/p)^2 + ({0} + a^2) Log[p] x^{1}/p^{2}", i, i % 5, i % 7))});
  }
  return quantities;
}

/// Prints the status and the outputs of each entry point. With an argument, malloc fails.
std::string large_driver() {
  std::string columns;
  for (std::size_t i = 0; i < many; ++i) columns += fmt::format(", out + {}", i);
  return fmt::format(R"(#include <stdio.h>
#include "kf.h"
static int is_full;
void *__real_malloc(size_t size);
void *__wrap_malloc(size_t size) {{ return is_full ? NULL : __real_malloc(size); }}
static kf_spin spin;
static double out[{0}];
static void print(int status) {{
  printf("%d", status);
  for (int i = 0; i < {0}; ++i) printf(" %.17g", out[i]), out[i] = 0;
  puts("");
}}
int main(int argc, char **argv) {{
  const double a = {1}, p = {2}, x = {3};
  kf_spin_init(&spin, a);
  is_full = argc > 1;
  print(kf_eval(a, p, x, (kf_fluxes *)out));
  print(kf_spin_eval(&spin, p, x, (kf_fluxes *)out));
  print((int)kf_spin_eval_batch(&spin, 1, &p, &x{4}));
  return kf_spin_init(&spin, a) != is_full;
}})",
                     many, large_point[0], large_point[1], large_point[2], columns);
}

TEST_CASE("a model too large for the stack is right in 128 kB of it, and fails without memory" *
          doctest::test_suite("slow")) {
  const std::vector<Quantity> quantities = many_quantities();
  const auto exact = Truth(quantities).at(large_point);
  ir::Program program = lower(quantities);
  ir::optimise(program);
  const codegen::Plan plan = codegen::make_plan(program, true);
  REQUIRE(plan.is_large);
  REQUIRE(plan.single_parts.carry_size > 0);

  on_small_stack([&] {
    const Evaluator evaluator(program);
    const auto [a, p, x] = large_point;
    const std::vector<double> single = evaluator({a, p, x});
    std::vector<double> batch(many);
    std::vector<double*> columns(many);
    for (std::size_t i = 0; i < many; ++i) columns[i] = &batch[i];
    CHECK(evaluator.evaluate_rows(1, std::array{&a, &p, &x}, columns) == 0);
    for (std::size_t i = 0; i < many; ++i)
      CHECK(larger(exact[i].error(single[i]), exact[i].error(batch[i])) <= 1e-14);
  });

  const Scratch scratch;
  scratch.write("driver.c", large_driver());
  for (const std::string language : {"c", "object"}) {
    // Only on request.
    const std::vector<codegen::File> plain = codegen::emit(program, language);
    CHECK(contains(plain[0].bytes, "may need more than 128 kB of stack"));
    CHECK(plain[1].bytes.find("malloc") == std::string::npos);

    for (const codegen::File& file : codegen::emit(program, language, {.heap = true}))
      scratch.write(file.name, file.bytes);
    CHECK(contains(scratch.read("kf.h"), "from malloc"));
    if (language == "c") scratch.output("gcc -std=c99 -Wall -Wextra -pedantic -Werror -c kf.c");
    scratch.output("gcc driver.c kf.o -lm -Wl,--wrap=malloc -o driver");
    for (const bool has_memory : {true, false}) {
      std::istringstream words(scratch.output(std::string("ulimit -s 128 && env -i ./driver") +
                                              (has_memory ? "" : " full")));
      std::size_t count = 0;
      for (std::string word; words >> word; ++count) {
        const std::size_t column = count % (many + 1);
        const double number = std::stod(word);
        if (column == 0) {
          CHECK(number == (has_memory ? 0 : 1));
        } else {
          CHECK((has_memory ? exact[column - 1].error(number) <= 1e-14 : std::isnan(number)));
        }
      }
      CHECK(count == 3 * (many + 1));
    }
  }
}

}  // namespace
}  // namespace kerrflux::test
