#include <doctest/doctest.h>

#include "kerrflux/runtime/make_evaluator.h"
#include "support/close_to.h"

namespace kerrflux::test {
namespace {

TEST_CASE("the code of a model file links to the fitted table, and holds no copy of its 7 MB") {
  const std::string code = linked_compiler().compile(
      settled({.model = "base full\nEdot_inf = 2*Edot_inf\n", .errors = true}));
  CHECK(code.size() < 600000);
  const std::vector<double> doubled = linked_compiler().load(code)({0.9, 4, 0.7});
  const std::vector<double> plain =
      make_evaluator({.model = "full", .errors = true})({0.9, 4, 0.7});
  for (const std::size_t i : {0, 4}) CHECK(doubled[i] == close_to(2 * plain[i], 1e-13));
}

}  // namespace
}  // namespace kerrflux::test
