#include <doctest/doctest.h>

#include <map>

#include "kerrflux/frontend/lower.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/statistics.h"
#include "kerrflux/ir/text.h"
#include "kerrflux/runtime/builtin.h"
#include "kerrflux/runtime/compiler/program.h"
#include "support/environment.h"
#include "support/random_formulas.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

/// The passes as far as `stage` are one step: they multiply everything out, to gather it again.
void check_no_pass_is_dearer(ir::Program program, const ir::Options& options = {}) {
  ir::Cost before = ir::cost(program);
  ir::Cost previous = before;
  bool is_staged = false;
  ir::optimise(program, options, {}, [&](const ir::Pass& pass, const ir::Program& now) {
    const ir::Cost after = ir::cost(now);
    INFO(pass.name, ": from ", before.spin, ", ", before.batch, ", ", before.single, " to ",
         after.spin, ", ", after.batch, ", ", after.single);
    // What rescale adds is the price of a right value, which `stage` cannot win back.
    if (pass.name == "rescale")
      before.batch += std::max(after.batch, previous.batch) - previous.batch;
    previous = after;
    if (is_staged) CHECK(!after.exceeds(before));
    if (pass.name == "stage" && !options.derivatives) CHECK(after.batch <= before.batch);
    is_staged = is_staged || pass.name == "stage";
    if (is_staged) before = after;
  });
}

ir::Cost finished_without(ir::Program program, std::string_view left_out) {
  for (const ir::Pass& pass : ir::pipeline()) {
    if (pass.name != left_out) pass.run(program);
  }
  return ir::cost(program);
}

TEST_CASE("no pass makes a random program dearer") {
  for (unsigned seed = 0; seed < 30; ++seed) {
    INFO("seed ", seed);
    check_no_pass_is_dearer(lower(random_quantities(seed)));
    check_no_pass_is_dearer(random_formulas(seed));
  }
}

TEST_CASE("no pass makes a built-in program dearer" * doctest::test_suite("slow")) {
  for (const Request& request : std::vector<Request>{{},
                                                     {.order = Order{4}},
                                                     {.order = Order{8}},
                                                     {.order = Order{16}, .derivatives = true},
                                                     {.order = Order{16}, .errors = true},
                                                     {.order = Order{16}, .rhs = true},
                                                     {.order = Order{16}, .spin = 0.5},
                                                     {.order = Order{12}, .modes = {"l2m2"}},
                                                     {.model = "resum", .order = Order{16}},
                                                     {.model = "full"},
                                                     {.model = "full", .rhs = true}}) {
    INFO(request.model, " ", request.rhs, " ", request.modes.size());
    check_no_pass_is_dearer(load_program(request), pass_options(request));
  }
}

TEST_CASE("each pass that may be left out makes the finished fluxes cheaper" *
          doctest::test_suite("slow")) {
  const ir::Program program = lower(fluxes());
  const ir::Cost with_all = finished_without(program, "");
  for (const auto& entry :
       std::map<std::string, std::size_t ir::Cost::*>{{"combine", &ir::Cost::spin},
                                                      {"share-spin", &ir::Cost::spin},
                                                      {"pack", &ir::Cost::single},
                                                      {"share-point", &ir::Cost::batch}}) {
    const ir::Cost without = finished_without(program, entry.first);
    INFO(entry.first, ": ", without.spin, ", ", without.batch, ", ", without.single);
    CHECK(with_all.*entry.second < without.*entry.second);
    CHECK(with_all.batch <= without.batch);
    CHECK(with_all.single <= without.single);
  }
}

TEST_CASE("a sharing that would cost more than it saves is undone") {
  ir::Program program =
      program_of("(1 + 3 kappa) (a x + ImPsi[0, 1]/p) + a kappa x^2 + kappa ImPsi[0, 1] x^3");
  ir::optimise(program, {}, "combine");
  const std::string before = ir::to_text(program);
  ir::Program forced = program;
  ir::share_spin(forced);
  CHECK(ir::cost(forced).exceeds(ir::cost(program)));
  for (const ir::Pass& pass : ir::pipeline()) {
    if (pass.name == "share-spin") pass.run(program);
  }
  CHECK(ir::to_text(program) == before);
}

TEST_CASE("term for term, each factor counts, and each power and function once") {
  const auto count = [](const std::string& lines) {
    return ir::term_for_term(
        ir::from_text("kerrflux-ir 2\ninput a spin unit\ninput x point unit\n%l = log x\n" + lines +
                          "output f = %f\nend\n",
                      "text"));
  };
  // 3 a x^4 log x + 5 a^2 x^4 log x: six factors, the powers a^2, x^2 and x^4, and a call.
  const std::size_t expected = 6 + 3 + ir::call_operations;
  CHECK(
      count(
          "%0 = product a, x ^ 4, %l\n%1 = product a ^ 2, x ^ 4, %l\n%f = sum 3 * %0, 5 * %1\n") ==
      expected);
  CHECK(count("%0 = product a ^ 2\n%1 = sum 3 * a, 5 * %0\n%2 = product x ^ 4, %l\n%f = sum %1 * "
              "%2\n") == expected);
}

TEST_CASE("--stats gives what each pass saves, and the whole gain") {
  const Scratch scratch;
  scratch.write("f.ir",
                "kerrflux-ir 2\ninput a spin real\ninput x point unit\n%0 = product a, x ^ 2\n"
                "%1 = product a ^ 2, x ^ 2\n%2 = sum 3 * %0, 5 * %1, 1 * x\noutput f = %2\nend\n");
  const std::string table = scratch.output("kerrflux ir --ir f.ir --stats | tr -s ' '");
  // The stage moves a^2, and the two terms that have a, out of the point's work.
  CHECK(contains(table, "\nstage 9 3 3 3 2 -3 4 4\n"));
  CHECK(contains(table, "\nthe program as given, term for term 7\nat a new spin 4 1.8x\n"));
  // 32/5 v^10 - 2494/105 v^12 + (128/5 pi - 1168/15 a x) v^13: five factors, and three orders.
  CHECK(contains(scratch.output("kerrflux ir --order 1.5 -q Edot_inf --stats | tr -s ' '"),
                 "\nthe series as published, term for term 11\n"));
}

TEST_CASE("the manual has the gains that --stats prints" * doctest::test_suite("slow")) {
  const Scratch scratch;
  CHECK(scratch.output("kerrflux ir --stats | tail -4 | tr -cd '0-9\\n'") ==
        scratch.output("grep -A5 '^| For one point' '" KERRFLUX_ROOT
                       "/docs/internals/ir.md' | tail -4 | tr -cd '0-9\\n'"));
}

}  // namespace
}  // namespace kerrflux::test
