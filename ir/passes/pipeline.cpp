#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "kerrflux/ir/passes/memory.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/statistics.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/parallel.h"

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

/// A pass that is there for speed alone, undone where it would add to any count of operations.
/// Nodes never change, so the old roots are all of the old program.
std::function<void(Program&)> if_no_dearer(void (*pass)(Program&)) {
  return [pass](Program& program) {
    std::vector<Output> other = program.outputs;
    pass(program);
    const auto is_same = [](const Output& left, const Output& right) {
      return left.value == right.value && left.single == right.single;
    };
    if (std::equal(other.begin(), other.end(), program.outputs.begin(), is_same)) return;
    // Counting a large spin stage takes as long as the pass, whose own estimate is good at that
    // size.
    const Stage earliest = is_large(program) ? Stage::point : Stage::spin;
    const Cost after = cost(program, earliest);
    std::swap(program.outputs, other);
    if (!after.exceeds(cost(program, earliest))) std::swap(program.outputs, other);
  };
}

}  // namespace

std::vector<Pass> pipeline(const Options& options) {
  std::vector<Pass> passes = exact_passes(options);
  passes.insert(passes.end(), {
                                  {"rescale", rescale},
                                  {"guard-tables", guard_tables},
                                  {"stage", stage},
                                  {"combine", if_no_dearer(combine)},
                                  {"share-spin", if_no_dearer(share_spin)},
                                  {"pack", pack},
                                  {"share-point", if_no_dearer(share_point)},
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
    run_on_deep_stack([&] { pass.run(program); });
    if (after) after(pass, program);
    if (pass.name == last) break;
  }
  if (last.empty() && is_large(program)) drop_dead_nodes(program);
  verify(program);
}

}  // namespace kerrflux::ir
