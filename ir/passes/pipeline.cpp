#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "kerrflux/ir/passes/memory.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/support/error.h"

namespace kerrflux::ir {

namespace {

std::vector<Pass> exact_passes(const Options& options) {
  std::vector<Pass> passes = {{"normalise", options == Options() ? normalise_compactly : normalise},
                              {"factor-spin", factor_spin},
                              {"limit-logs", limit_logs}};
  if (options.tolerance) {
    passes.push_back({"truncate", [=](Program& program) {
                        truncate(program, *options.tolerance, options.spin);
                      }});
  }
  if (options.derivatives) passes.push_back({"differentiate", differentiate});
  if (options.spin)
    passes.push_back({"specialise", [=](Program& program) { specialise(program, *options.spin); }});
  return passes;
}

}  // namespace

std::vector<Pass> pipeline(const Options& options) {
  std::vector<Pass> passes = exact_passes(options);
  passes.insert(passes.end(), {
                                  {"stage", stage},
                                  {"share-spin", share_spin},
                                  {"combine", combine},
                                  {"pack", pack},
                                  {"share-point", share_point},
                                  {"fold", fold},
                                  {"tabulate", tabulate},
                                  {"inline-log", inline_log},
                                  {"horner", horner},
                                  {"share-products", share_products},
                                  {"round", round_constants},
                              });
  return passes;
}

void prepare(Program& program, const Options& options) {
  optimise(program, options, exact_passes(options).back().name);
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
  // Some of what reading freed is on the heaps of other threads, which the passes cannot reuse.
  if (is_large(program)) release_free_memory();
  for (const Pass& pass : passes) {
    pass.run(program);
    if (after) after(pass, program);
    if (pass.name == last) break;
  }
  if (last.empty() && is_large(program)) drop_dead_nodes(program);
  verify(program);
}

}  // namespace kerrflux::ir
