#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/ir/error.h"
#include "kerrflux/ir/passes/passes.h"

namespace kerrflux::ir {

const std::vector<Pass>& pipeline() {
  static const std::vector<Pass> passes = {
      {"normalise", normalise},
      {"factor-spin", factor_spin},
      {"share-spin", share_spin},
      {"stage", stage},
      {"pack", pack},
      {"share-point", share_point},
      {"fold", fold},
      {"tabulate", tabulate},
      {"inline-log", inline_log},
      {"horner", horner},
      {"share-products", share_products},
      {"round", round_constants},
  };
  return passes;
}

void optimise(Program& program, std::string_view last,
              const std::function<void(const Pass&, const Program&)>& after) {
  std::vector<std::string_view> names = {"lower"};
  for (const Pass& pass : pipeline()) names.push_back(pass.name);
  if (!last.empty() && std::find(names.begin(), names.end(), last) == names.end()) {
    throw InputError(
        fmt::format("there is no pass '{}'; choose from {}", last, fmt::join(names, ", ")));
  }
  verify(program);
  if (last == "lower") return;
  for (const Pass& pass : pipeline()) {
    pass.run(program);
    if (after) after(pass, program);
    if (pass.name == last) break;
  }
  verify(program);
}

}  // namespace kerrflux::ir
