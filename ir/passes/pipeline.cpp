#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/ir/error.h"
#include "kerrflux/ir/passes/passes.h"

namespace kerrflux::ir {

std::vector<Pass> pipeline(const Options&) {
  return {
      {"normalise", normalise},
      {"factor-spin", factor_spin},
      {"limit-logs", limit_logs},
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
}

void optimise(Program& program, const Options& options, std::string_view last,
              const std::function<void(const Pass&, const Program&)>& after) {
  const std::vector<Pass> passes = pipeline(options);
  std::vector<std::string_view> names = {"lower"};
  for (const Pass& pass : passes) names.push_back(pass.name);
  if (!last.empty() && std::find(names.begin(), names.end(), last) == names.end()) {
    throw InputError(
        fmt::format("there is no pass '{}'; choose from {}", last, fmt::join(names, ", ")));
  }
  verify(program);
  if (last == "lower") return;
  for (const Pass& pass : passes) {
    pass.run(program);
    if (after) after(pass, program);
    if (pass.name == last) break;
  }
  verify(program);
}

}  // namespace kerrflux::ir
