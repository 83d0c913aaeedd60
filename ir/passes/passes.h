#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "kerrflux/ir/program.h"

/// Each pass is one file in this folder; docs/ir.md has more.
namespace kerrflux::ir {

/// These keep the value of every output.
void normalise(Program& program);
void factor_spin(Program& program);
void limit_logs(Program& program);
void share_spin(Program& program);
void stage(Program& program);
void pack(Program& program);
void share_point(Program& program);
void fold(Program& program);
void tabulate(Program& program);
void inline_log(Program& program);
void horner(Program& program);
void share_products(Program& program);
void round_constants(Program& program);

/// What to compile, beyond the program as it stands.
struct Options {
  bool operator==(const Options&) const = default;
};

struct Pass {
  std::string_view name;
  std::function<void(Program&)> run;
};

/// The passes, in order.
std::vector<Pass> pipeline(const Options& options = {});

/// After this pass the program is still exact, and has a value wherever the series has a limit.
constexpr std::string_view last_pass_for_interpreter = "limit-logs";

/// Runs the pipeline through the pass named `last`, and calls `after` after each pass. An empty
/// name runs all of it, and "lower" none. Throws InputError if there is no such pass.
void optimise(Program& program, const Options& options = {}, std::string_view last = {},
              const std::function<void(const Pass&, const Program&)>& after = {});

}  // namespace kerrflux::ir
