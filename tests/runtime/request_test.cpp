#include <doctest/doctest.h>

#include <array>
#include <cmath>
#include <set>

#include "kerrflux/runtime/cache.h"
#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/make_evaluator.h"
#include "kerrflux/runtime/precompiled.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

int compilations = 0;

const Compiler& counting_compiler() {
  static const Compiler counting{linked_compiler().fingerprint,
                                 [](const Request& request) {
                                   ++compilations;
                                   return linked_compiler().compile(request);
                                 },
                                 linked_compiler().load};
  return counting;
}

std::string key_of(const Request& request) {
  return linked_compiler().fingerprint(settled(request));
}

TEST_CASE("only a model of version 2 that uses the mass ratio takes it") {
  const auto takes_it = [](const std::string& text) {
    return describe({.model = text}, linked_compiler).takes_mass_ratio;
  };
  CHECK(takes_it("version 2\npdot = pdot*(1+mass_ratio)"));
  CHECK(takes_it("let q = mass_ratio\nversion 2\nversion 2"));
  CHECK(!takes_it("parameter mass_ratio\npdot = pdot*(1 + mass_ratio)"));
  CHECK(!takes_it("version 2\nparameter mass_ratio_2 # mass_ratio\nlet q = mass_ratio_2"));
  CHECK(!takes_it("version 2\nseries s = \"a mass_ratio b.m\""));
}

TEST_CASE("what is built in needs no compiler, however it is asked for") {
  const auto count = [](const Request& request) {
    return make_evaluator(request, no_compiler).outputs().size();
  };
  CHECK(count({}) == 4);
  CHECK(count({.model = "pn", .order = Order::parse("24/2")}) == 4);
  CHECK(count({.watch_errors = true}) == 8);
  CHECK(count({.derivatives = true}) == 16);
  CHECK(count({.watch_errors = true, .derivatives = true}) == 20);
  CHECK(count({.rhs = true, .watch_errors = true}) == 7);
  CHECK(count({.model = "resum", .rhs = true, .errors = true}) == 7);
  for (const Request& request : {Request{.order = Order::parse("max")},
                                 {.quantities = {"Edot_inf"}},
                                 {.errors = true, .derivatives = true},
                                 {.tolerance = 1e-3, .p_min = 20},
                                 {.spin = 0.5},
                                 {.jit = true}})
    CHECK(contains(refusal([&] { count(request); }), "needs the compiler"));
}

TEST_CASE("a request is refused if its model does not take an option") {
  const auto fault = [](const Request& request) { return refusal([&] { settled(request); }); };
  CHECK(contains(fault({.model = "resummed"}), "choose from pn, resum"));
  CHECK(contains(fault({.model = "resum", .modes = {"l2"}}), "'modes'; that is for pn"));
  CHECK(contains(fault({.accuracy = 1e-8}), "pn does not take the option 'accuracy'"));
  CHECK(contains(fault({.tolerance = 1e-8}), "p_min"));
  CHECK(contains(refusal([] { model_name("pn", true); }), "two models"));
}

TEST_CASE("each option and each file's contents change the key of the cache, and a path does not") {
  const Scratch scratch;
  const std::string one = scratch.write("one.m", "p");
  const std::string folder = scratch.write("f/Energy/Infinity.m", "p").parent_path().parent_path();
  std::vector<std::string> keys;
  for (const Request& request : {Request{},
                                 {.model = "resum"},
                                 {.order = Order{4}},
                                 {.order = Order{}},
                                 {.quantities = {"E", "Lz"}},
                                 {.quantities = {"Lz", "E"}},
                                 {.quantities = {"ELz"}},
                                 {.modes = {"l2"}},
                                 {.series = one},
                                 {.series = folder},
                                 {.order = Order{24}, .series = one},
                                 {.ir = one},
                                 {.rhs = true},
                                 {.errors = true},
                                 {.watch_errors = true},
                                 {.derivatives = true},
                                 {.tolerance = 1e-3, .p_min = 20},
                                 {.tolerance = 1e-3, .p_min = 21},
                                 {.tolerance = 2e-3, .p_min = 20},
                                 {.spin = 0.0}})
    keys.push_back(key_of(request));
  CHECK(key_of({.series = one}) == key_of({.series = scratch.write("copy.m", "p")}));
  for (const std::string name : {"Energy/Horizon.m", "Energy/Infinity.m", "Modes/l2m2n2.m"}) {
    for (const std::string text : {"q", "r"}) {
      scratch.write("f/" + name, text);
      keys.push_back(key_of({.modes = {"l2"}, .series = folder}));
    }
  }
  CHECK(std::set(keys.begin(), keys.end()).size() == keys.size());
  CHECK(key_of({.series = "/dev/null"}) == "");
}

TEST_CASE("a request is compiled once, unless its file changes or it declines the cache") {
  const Scratch scratch;
  Request request{.series = scratch.write("s.m", "1 + 37/p")};
  const auto value = [&] { return make_evaluator(request, counting_compiler)({2})[0]; };
  Cache().clear();
  compilations = 0;
  CHECK(value() == 19.5);
  CHECK(value() == 19.5);
  CHECK(compilations == 1);

  const auto saved = fs::last_write_time(*request.series);
  fs::last_write_time(scratch.write("s.m", "1 + 39/p"), saved);
  CHECK(value() == 20.5);
  request.cache = false;
  CHECK(value() == 20.5);
  CHECK(compilations == 3);
}

TEST_CASE("code is not kept if its file changed while it was being compiled") {
  const Scratch scratch;
  const Request request{.series = scratch.write("s.m", "41 p"),
                        .before_compiling = [&](const auto&) { scratch.write("s.m", "43 p"); }};
  Cache().clear();
  CHECK(make_evaluator(request)({1})[0] == 41);
  CHECK(Cache().size().entries == 0);
}

TEST_CASE("code from the cache keeps its domain") {
  const Request request{.order = Order{4}, .tolerance = 1e-3, .p_min = 20, .spin = 0.5};
  const std::vector<double> first = make_evaluator(request)({0.5, 30, 0.2});
  const Evaluator again = make_evaluator(request);
  CHECK(again({0.5, 30, 0.2}) == first);
  CHECK(again.inputs()[0].fixed == 0.5);
  CHECK(again.inputs()[1].least == 20);
  CHECK(std::isnan(again({0.5, 19, 0.2})[0]));
}

TEST_CASE("an evaluator made of a function over rows answers each way of calling") {
  const Evaluator evaluator =
      Evaluator::of_rows(orbit_inputs(), {"sum"}, [](std::size_t count, auto in, auto out, int) {
        for (std::size_t i = 0; i < count; ++i) out[0][i] = in[0][i] + 10 * in[1][i] + in[2][i];
        return std::size_t{0};
      });
  CHECK(evaluator.functions() == nullptr);
  CHECK(evaluator({0.5, 2, 0.25})[0] == 20.75);
  const std::array<double, 2> values = {1, 2};
  std::array<double, 2> sums{};
  evaluator.at_spin(0.5).evaluate_batch(2, std::array{values.data(), values.data()},
                                        std::array{sums.data()});
  CHECK(sums == std::array{11.5, 22.5});
}

}  // namespace
}  // namespace kerrflux::test
